; Start-up. RAM has a battery, so a reset keeps what it holds if that makes
; sense, and otherwise starts cold.

FIRST_VARIABLE  EQU     $004E
USER_RAM        EQU     $0A40
EXPANSION       EQU     $4000
RAM_LIMIT       EQU     $8000
EMPTY_CHAIN     EQU     $3A45   ; ":E", the header that ends a chain of programs
SOFT_SWITCHES   EQU     $30     ; SDIPS2: the real switches are overruled
DATE_TYPED      EQU     PSBUF+2*COLUMNS+1
DATE_DIGITS     EQU     12

; Where the processor starts after a reset. It ends in the menu.
RESET   LDS     #STACK_TOP
        CLRA
        STAA    P26
        STAA    LATCH           ; No LCD controller, no key interrupt
        LDAA    #TXD+TO_SLAVE
        STAA    PORT2
        STAA    DDR2
        JSR     FIND_RAM_END
        BSR     CHECK_RAM
        BCC     .warm

        XGDX                    ; D keeps the end of RAM
        LDX     #USER_RAM       ; The user's own RAM stays as it is
.clear  DEX
        CLR     0,X
        CPX     #FIRST_VARIABLE
        BNE     .clear
        STD     RMBADR
        STD     BSWTAD
        LDX     #EMPTY_CHAIN    ; The menu looks for programs in ROM, since
        STX     LNKTBL          ; INIFL1 is now 0
        COM     LNKTBL+2        ; $FFFF: no header follows
        COM     LNKTBL+3
        LDAA    RTCC            ; There is no routine to wake

.warm   LDX     WAKADR
        LDAA    RTCC
        ANDA    RTCB
        BITA    #RTC_ALARM
        BNE     .woken          ; It is the alarm that has switched the power on
        LDX     #JUST_RETURN
.woken  PSHX
        LDX     #JUST_RETURN
        STX     WAKADR
        STX     POFADR
        BSR     RESET_INTERRUPTS
        AIM     #$FF-SOFT_SWITCHES,SDIPS2
        CLRA
        STAA    SRSTS
        STAA    RUNMOD
        JSR     DO_SRINIT
        LDD     #RS_DEFAULTS
        JSR     DO_RSMST
        JSR     DO_INITKY
        JSR     LCD_INIT
        JSR     FORGET_IO
        JSR     RESTART_SLAVE
        PULX
        JSR     0,X             ; Still masked, for the power switch may be off
        CLI
        JMP     ROM2_MENU

; Tells whether the variables that describe RAM make sense. RAM that has been
; added is taken into use, unless files lie at the old end.
; Takes:    X = the end of RAM
; Returns:  C set if they do not
; Destroys: A, B
CHECK_RAM
        LDD     LNKTBL
        ANDA    #$7F
        ANDB    #$78            ; Its letter is A, B or E
        SUBD    #EMPTY_CHAIN&$7F78
        SEC
        BNE     .done
        CPX     RMBADR
        BCS     .done
        LDD     BSWTAD
        SUBD    #USER_RAM
        BCS     .done
        LDD     RMBADR
        SUBD    BSWTAD
        BNE     .done           ; C is set if the files lie beyond the end
        LDD     RMBADR
        ANDA    #$1F
        SUBD    #0
        BNE     .done           ; A program has moved the end, to hide above it
        STX     RMBADR
        STX     BSWTAD
.done   RTS

; Disables the interrupts of clock, timer and serial interface, and gives the
; hooks their default handlers.
; Destroys: A, B, X
RESET_INTERRUPTS
        LDAA    #TXD_MARK
        STAA    TCSR
        AIM     #$FF-SERIAL_IRQS,TRCSR
        LDD     #RTC_CRYSTAL*256+RTC_24_HOURS
        STD     RTCA            ; And RTCB
        LDX     #INTSWI         ; Copy the eight default jumps to the hooks
.hook   DEX
        PSHX
        XGDX
        ADDD    #CLKINT-INTCLK
        XGDX
        LDAA    0,X
        PULX
        STAA    0,X
        CPX     #INTCLK
        BNE     .hook
JUST_RETURN
        RTS

; Finds the end of RAM without changing any of it.
; Returns:  X = its last address + 1
; Destroys: A, B
FIND_RAM_END
        LDX     #EXPANSION
        LDAB    #128
.page   LDAA    0,X
        COM     0,X
        CMPA    0,X
        BEQ     .end            ; It did not change, so it is not RAM
        STAA    0,X
        ABX
        ABX
        CPX     #RAM_LIMIT
        BNE     .page
.end    RTS

; Asks for the date and time, sets the clock, clears all RAM and starts cold.
; BREAK leads to the menu instead. It does not return.
DO_REQINI
        JSR     LCD_CLEAR
        LDX     #DATE_PROMPT
        LDAB    #DATE_PROMPT_END-DATE_PROMPT-2
        JSR     DO_DSPLCN
        LDX     LCD_COLUMN      ; The cell after the prompt
.key    JSR     DO_KEYIN
        BCC     .typed
        JMP     DO_BRKIN
.typed  CMPA    #CODE_DEL
        BEQ     DO_REQINI       ; Begin again
        CPX     #(DATE_DIGITS+1)*256+2
        BEQ     .full
        CMPA    #'0'
        BCS     .key
        CMPA    #'9'
        BHI     .key
        JSR     DO_DSPLCH
        BRA     .key
.full   CMPA    #CODE_RETURN
        BNE     .key

        SEI
        LDX     #DATE_TYPED+DATE_DIGITS
.pack   DEX                     ; PSBUF has the digits. They go on the stack
        DEX                     ; in BCD, from the last to the first
        LDD     0,X
        JSR     DO_HEXBIN
        PSHA
        CPX     #DATE_TYPED
        BNE     .pack
        TSX
        JSR     DO_SETCLK
        BSR     FIND_RAM_END
        CLRA
.clear  DEX
        STAA    0,X
        CPX     #FIRST_VARIABLE
        BNE     .clear
        JMP     RESET

DATE_PROMPT
        FCB     0,0
        FCC     "Enter DATE and TIME "
        FCC     "as MMDDYYhhmmss     "
        FCC     "="
DATE_PROMPT_END
