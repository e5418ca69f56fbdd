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

; Starts keyboard and LCD afresh, and then all other I/O. Enables interrupts.
; Destroys: A, B, X
DO_INITIO
        JSR     DO_INITKY
        JSR     LCD_INIT
        BSR     DO_RSTRIO

; Starts the slave and all I/O afresh, apart from keyboard and LCD. The slave
; first finishes what it is doing.
; Destroys: A, B, X
DO_HSTRIO
        BSR     FORGET_IO
        AIM     #$FF-RS_DRIVER,SRSTS
        TIM     #SLAVE_SILENT,LINK_STATE
        BEQ     INIT_SLAVE

; Starts the slave afresh whatever it is doing, if it answers at all.
; Destroys: A, B, X
RESTART_SLAVE
        JSR     SLAVE_CANCEL
        BCS     SYSTEM_DONE
INIT_SLAVE
        LDX     #0
        STX     DRIVE_STATE     ; And REEL_WATCHED
        CLR     MTOFCN
        LDAA    #SLAVE_INIT
        JSR     DO_SNSCOM
        JMP     DO_CHKPLG

; Forgets all I/O in progress, and enables interrupts.
; Destroys: A, B
DO_RSTRIO
        PSHX
        BSR     FORGET_IO
        PULX
        CLI
SYSTEM_DONE
        RTS

; Marks every device as idle and every file as closed.
; Destroys: A, B, X
FORGET_IO
        JSR     SLAVE_CONNECT
        AIM     #$FF-RS_STATE,SRSTS
        AIM     #SLAVE_SILENT,LINK_STATE
        JSR     CLEAR_PRINT_LINE
        CLRA
        STD     SIOSTS          ; And MIOSTS
        STAA    HOT_WAITING
        STAA    CSMOD
        STAA    MSMOD
        STAA    PRMSTS
        RTS

; Stops the slave, and marks I/O as stopped by BREAK.
; Destroys: A, B, X
DO_BREKIO
        LDAA    #IO_BREAK

; Stops the slave, and marks I/O as stopped.
; Takes:    A = the reason, as a bit of MIOSTS
; Destroys: A, B, X
STOP_IO PSHA
        JSR     SLAVE_CANCEL
        BCS     .mark
        JSR     DRIVE_ABORT
        TST     PLGSTS
        BPL     .mark
        CLRA
        JSR     DO_RSONOF
.mark   LDAA    #IO_BREAK
        PULB
        ORAB    MIOSTS
        STD     SIOSTS          ; And MIOSTS
        RTS

; Takes BREAK's mark away again, lets RS-232C reception go on, and enables
; interrupts.
; Destroys: nothing
DO_CONTIO
        AIM     #$FF-IO_BREAK,SIOSTS
        AIM     #$FF-IO_BREAK,MIOSTS
        CLI
        JMP     DO_CHKRS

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
