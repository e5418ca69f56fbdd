; Sleep, the output latch, and starting and stopping I/O.

; Stops the processor until the next interrupt. Enables interrupts, so that it
; is served.
; Destroys: nothing
DO_SLEEP
        SEI
        SLP                     ; A masked interrupt wakes the processor too
        CLI
        NOP                     ; CLI takes effect after a short delay
        NOP
        RTS

; Changes some bits of LATCH. It cannot be read, so P26 keeps a copy.
; Takes:    A = a 1 for each bit to change; B = their new values
; Destroys: nothing
DO_WRTP26
        PSHX
        PSHB
        PSHA
        TSX
        TPA
        SEI                     ; The key interrupt uses the latch too
        EORB    P26             ; The bits that differ...
        ANDB    0,X             ; ...and are to change
        EORB    P26
        STAB    P26
        STAB    LATCH
        TAP
        PULA
        PULB
        PULX
        RTS

; Starts keyboard and LCD afresh, and then all other I/O.
; Destroys: A, B, X
DO_INITIO
        JSR     DO_INITKY
        JSR     LCD_INIT

; Starts the slave and all I/O afresh, apart from keyboard and LCD.
; Destroys: A, B, X
DO_HSTRIO
        BSR     FORGET_IO
        JSR     SLAVE_CANCEL
        BCS     DO_RSTRIO
        LDAA    #SLAVE_INIT
        JSR     DO_SNSCOM
        JSR     DO_CHKPLG

; Forgets all I/O in progress, and enables interrupts.
; Destroys: A, B
DO_RSTRIO
        BSR     FORGET_IO
        CLI
        RTS

; Marks every device as idle and every file as closed.
; Destroys: A, B
FORGET_IO
        CLRA
        CLRB
        STD     SIOSTS          ; And MIOSTS
        AIM     #$F8,SRSTS      ; No RS-232C reception
        RTS

; Stops the slave, and marks I/O as stopped by BREAK.
; Destroys: A, B, X
DO_BREKIO
        JSR     SLAVE_CANCEL
        LDAA    #IO_BREAK
        STAA    SIOSTS
        OIM     #IO_BREAK,MIOSTS
        RTS

; Takes that mark away again, and enables interrupts.
; Destroys: nothing
DO_CONTIO
        AIM     #$FF-IO_BREAK,SIOSTS
        AIM     #$FF-IO_BREAK,MIOSTS
        CLI
        RTS

; The default subroutine of the BREAK key. It does not return.
DO_BRKIN
        BSR     DO_RSTRIO
        JMP     ROM2_MENU

; Tells whether I/O has been stopped.
; Returns:  C set if so
; Destroys: nothing
CHECK_STOPPED
        CLC
        TIM     #IO_STOPPED,MIOSTS
        BEQ     .done
        SEC
.done   RTS
