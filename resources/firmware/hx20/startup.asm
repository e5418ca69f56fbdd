; Start-up.

; Where the processor starts after a reset. It ends in the menu.
RESET   LDS     #STACK_TOP
        CLRA
        STAA    P26
        STAA    LATCH           ; No LCD controller, no key interrupt
        LDAA    #TXD+TO_SLAVE
        STAA    PORT2
        STAA    DDR2
        BSR     RESET_INTERRUPTS
        LDX     RMBADR          ; Zero only in RAM that has never been used
        BNE     .warm
        BSR     COLD_START
.warm   JSR     DO_INITIO
        JMP     ROM2_MENU

; Disables the interrupts of clock, timer and serial interface, and gives the
; hooks their default handlers.
; Destroys: A, X
RESET_INTERRUPTS
        LDAA    #TXD_MARK
        STAA    TCSR
        AIM     #$FF-SERIAL_IRQS,TRCSR
        AIM     #$FF-RTC_IRQS,RTCB
        LDAA    RTCC            ; Forget any old clock interrupt

        LDX     #CLKINT         ; Copy the eight default jumps to the hooks
.hook   LDAA    0,X
        PSHX
        XGDX                    ; (This parks A in X)
        SUBD    #CLKINT-INTCLK
        XGDX
        STAA    0,X
        PULX
        INX
        CPX     #IRQINT+3
        BNE     .hook
        RTS

; Sets the clock's mode, and finds the end of RAM without changing any of it.
; Destroys: A, B, X
COLD_START
        LDD     #RTC_CRYSTAL*256+RTC_24_HOURS
        STD     RTCA
        LDX     #$4000
.page   LDAA    0,X
        COM     0,X
        CMPA    0,X
        BEQ     .end            ; It did not change, so it is not RAM
        STAA    0,X
        XGDX
        INCA                    ; On by 256 bytes
        XGDX
        CPX     #$8000
        BNE     .page
.end    STX     RMBADR
        STX     BSWTAD
        RTS
