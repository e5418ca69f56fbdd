; The keyboard.
;
; At rest all eight lines are selected, so that any key raises IRQ1. From then
; on the timer samples the matrix every 20 ms, until all keys are up again.
; keycodes.asm turns each new key into a code, which waits in CHRSTK for KEYIN.

AUTO_SIZE       EQU     18

; Empties the key queue, restores the keyboard's settings and hooks, and begins
; to type the automatic keys, if there are any.
; Destroys: A, B, X
DO_INITKY
        TPA
        PSHA
        SEI
        LDX     #NEWKTB
.clear  CLR     0,X
        INX
        CPX     #KYISAD
        BNE     .clear
        CLR     STKCNT
        CLR     KEYMOD
        LDAA    #8
        STAA    KSTKSZ
        LDD     #40*256+6
        STD     KICNT1          ; And KICNT2
        LDD     #12288
        STD     KICNTM
        LDX     #KYISTK
        STX     KYISAD
        LDX     #BRKIN
        STX     BRKADR
        LDX     #MENU
        STX     MENADR
        LDX     #JUST_RETURN
        STX     PAUADR
        STX     CT3ADR
        STX     CT4ADR
        STX     CT5ADR
        CLR     KYISPN
        LDAA    KYISFL
        CMPA    #AUTO_STORED
        BNE     .scan
        INC     KYISFL          ; AUTO_TYPING
.scan   JSR     DO_KEYSCN       ; For the switches
        JSR     AWAIT_KEY
        PULA
        TAP
        RTS

; Tells how many bytes wait for KEYIN.
; Returns:  A = the count, and Z set if it is 0; C set if I/O is stopped
; Destroys: nothing
DO_KEYSTS
        JSR     CHECK_STOPPED
        LDAA    STKCNT
        RTS

; Takes the next key. If there is none it sleeps, and that enables interrupts.
; Returns:  A = its code; for a PF key A = $FE and B = $F1-$FA
;           C set if I/O is stopped
; Destroys: B
DO_KEYIN
        PSHX
.look   TPA
        PSHA
        SEI                     ; No key may slip in between look and sleep
        JSR     CHECK_STOPPED
        BCS     .done
        BSR     TAKE_BYTE
        BCC     .got
        INS
        JSR     DO_SLEEP
        BRA     .look
.got    CLRB
        CMPA    #CODE_PF
        BNE     .good
        BSR     TAKE_BYTE
        TAB
        LDAA    #CODE_PF
.good   CLC
.done   TSX
        TIM     #FLAG_I,0,X     ; Were interrupts masked before?
        INS
        PULX
        BNE     .masked
        CLI
.masked BITA    #$FF            ; Z and N tell of the code
        RTS

; Takes the next automatic key, or else the oldest byte of the queue.
; Interrupts must be masked.
; Returns:  A = the byte, or C set if there is none
; Destroys: B, X
TAKE_BYTE
        LDAA    KYISFL
        CMPA    #AUTO_TYPING
        BNE     .queue
        LDAB    KYISPN
        CMPB    KYISCN
        BCC     .typed
        INC     KYISPN
        LDX     KYISAD
        ABX
        LDAA    0,X
        CLC
        RTS
.typed  DEC     KYISFL          ; Back to AUTO_STORED

.queue  SEC
        LDAB    STKCNT
        BEQ     .done
        DEC     STKCNT
        LDX     #CHRSTK
        LDAA    0,X
        PSHA
.move   DECB                    ; The others move up
        BEQ     .moved
        LDAA    1,X
        STAA    0,X
        INX
        BRA     .move
.moved  PULA
        CLC
.done   RTS

; Adds a byte to the queue, unless that is full.
; Takes:    A = the byte
; Destroys: B, X
QUEUE_BYTE
        LDAB    STKCNT
        CMPB    KSTKSZ
        BCC     .done
        INC     STKCNT
        LDX     #CHRSTK
        ABX
        STAA    0,X
.done   RTS

; Skips the rest of the automatic keys.
; Destroys: A
END_AUTO_KEYS
        LDAA    KYISCN
        STAA    KYISPN
        RTS

; Stores the keys that are typed automatically after each reset.
; Takes:    X = address of the text; B = its length, 0 to 18
; Destroys: A, B, X
DO_KYSSTK
        CLR     KYISFL
        CLR     KYISPN
        CMPB    #AUTO_SIZE
        BLS     .fits
        LDAB    #AUTO_SIZE
.fits   STAB    KYISCN
        BEQ     .done
        ABX
.copy   DEX                     ; From the last to the first
        PSHX
        LDAA    0,X
        LDX     #KYISTK-1
        ABX
        STAA    0,X
        PULX
        DECB
        BNE     .copy
        LDAA    #AUTO_STORED
        STAA    KYISFL
.done   RTS

; Notes in NEWKTB which keys are down: a byte for D0-D7 of each line, then a
; byte for D8 and one for D9, in which each line has a bit.
; Destroys: A, B, X
DO_KEYSCN
        TPA
        PSHA
        SEI                     ; The scan itself would raise key interrupts
        LDX     #NEWKTB
        LDAB    #%11111110      ; Line L0
.line   STAB    KSC
        LDAA    #6              ; Let the returns settle for 40 microseconds
.settle DECA
        BNE     .settle
        LDAA    KRTN07
        COMA
        STAA    0,X
        LDAA    KRTN89
        COMA
        LSRA
        ROR     NEWKTB+8
        LSRA
        ROR     NEWKTB+9
        INX
        SEC
        ROLB                    ; The 0 moves on to the next line
        BCS     .line
        CLRA
        STAA    KSC             ; All lines again

        LDAA    NEWKTB+9        ; SDIPS2 can overrule the real switches
        LDAB    SDIPS2
        BITB    #$10
        BEQ     .printer
        EORA    SDIPS2
        ANDA    #$F0            ; Bits 0-3 come from SDIPS2
        EORA    SDIPS2
.printer
        BITB    #$20
        BEQ     .store
        EORA    SDIPS2
        ANDA    #$7F            ; Bit 7 comes from SDIPS2
        EORA    SDIPS2
.store  STAA    NEWKTB+9
        PULA
        TAP
        RTS

; Stops sampling, and lets the next key raise IRQ1.
; Destroys: A, B
AWAIT_KEY
        AIM     #$FF-COMPARE_IRQ,TCSR
        LDAA    #KEYS_IDLE
        STAA    ONKFLG
        LDD     #KEY_IRQ_ON*256+KEY_IRQ_ON
        JMP     DO_WRTP26

; The handler of IRQ1 from the keyboard: the timer takes over.
KEY_INTERRUPT
        LDD     #KEY_IRQ_ON*256
        JSR     DO_WRTP26
        OIM     #COMPARE_IRQ,TCSR

; The handler of the output compare: takes one sample.
DO_OCFINT
        LDAA    TCSR            ; This read and the write to OCR clear the flag
        LDD     FRC
        ADDD    KICNTM
        STD     OCR
        BSR     DO_KEYSCN

        CLRB                    ; Collects every key that is down
        LDX     #NEWKTB
.byte   LDAA    OLDKTB-NEWKTB,X
        COMA
        ANDA    0,X
        STAA    CHKKTB-NEWKTB,X ; Down now, and not before
        LDAA    0,X
        STAA    OLDKTB-NEWKTB,X
        INX
        CPX     #NEWKTB+10
        BEQ     .compared       ; SHIFT, CTRL and the switches do not count
        ORAB    OLDKTB-NEWKTB-1,X
        BRA     .byte
.compared
        ORAB    HOT_WAITING     ; That needs further samples too
        BNE     .keys
        BSR     AWAIT_KEY
        RTI
.keys   BSR     REPEAT_KEY

; Presses each key that is marked in CHKKTB. This can come on top of any call,
; so it keeps little on the stack.
        CLRB                    ; The key's number: 8 * byte + bit
.eight  PSHB
        LSRB
        LSRB
        LSRB
        LDX     #CHKKTB
        ABX
        PULB
        LDAA    0,X
.bit    LSRA
        BCC     .next
        PSHB
        PSHA
        STAB    KEYRPT
        CLR     ONKFLG          ; Until the key turns out to be one that repeats
        LDAA    KICNT1
        STAA    KPRFLG
        JSR     PRESS_KEY
        PULA
        PULB
.next   INCB
        TSTA
        BNE     .bit
        ADDB    #7              ; On to the first key of the next byte
        ANDB    #$F8
        CMPB    #KEY_SWITCHES
        BNE     .eight
        JMP     HOT_KEYS

; Types the held key again when its time has come.
; Destroys: A, B, X
REPEAT_KEY
        LDAA    ONKFLG
        CMPA    #KEYS_REPEATING
        BNE     .done
        LDAB    KEYRPT
        LDX     #NEWKTB
        LSRB
        LSRB
        LSRB
        ABX
        LDAA    0,X             ; The byte with its bit
        LDAB    KEYRPT
        ANDB    #7
.shift  LSRA
        DECB
        BPL     .shift
        BCC     .released
        DEC     KPRFLG
        BNE     .done
        LDAA    KICNT2
        STAA    KPRFLG
        LDAB    KEYRPT
        JMP     PRESS_KEY
.released
        CLR     ONKFLG
.done   RTS
