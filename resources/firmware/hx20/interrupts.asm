; The default interrupt handlers. The processor has saved every register on the
; stack, so they may use them all. The output compare belongs to keyboard.asm.

; IRQ1 is shared: finds the source and goes on to its handler.
DO_IRQINT
        TIM     #IRQ_KEY,PORT1
        BNE     .notKey
        JMP     KEY_INTERRUPT
.notKey LDAA    RTCC            ; Reading the flags also clears them
        BPL     .notClock
        JMP     INTCLK
.notClock
        TIM     #IRQ_EXTERNAL,PORT1
        BNE     .done
        JMP     INTEXT
.done   RTI

; Notes that the clock has interrupted.
DO_CLKINT
        OIM     #IO_CLOCK,MIOSTS
        RTI

; Only the owner of an external device knows how to serve it.
DO_IRQI80
        RTI

; Clears the overflow flag, so that a program can use it to end a SLEEP.
DO_TOFINT
        LDD     TCSR            ; The read of TCSR and then of FRC clears it
        RTI

; An interrupt that nobody serves would come back for ever, so each of these
; two disables its source.
DO_SERINT
        AIM     #$FF-SERIAL_IRQS,TRCSR
        RTI

DO_ICFINT
        AIM     #$FF-CAPTURE_IRQ,TCSR
        RTI
