; The default interrupt handlers. The processor has saved every register on the
; stack, so they may use them all. The output compare belongs to keyboard.asm,
; and the serial interface to rs232.asm.

; IRQ1 is shared: finds the source and goes on to its handler.
DO_IRQINT
        TIM     #POWER_ON,KRTN89
        BEQ     POWER_INTERRUPT
        TIM     #IRQ_BATTERY,PORT1
        BEQ     BATTERY_INTERRUPT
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

; The power switch is off. An interpreter calls PWROFF when it is ready.
POWER_INTERRUPT
        LDAA    #IO_POWER_OFF+IO_BREAK
        JSR     STOP_IO
        LDAA    PWRFLG
        SUBA    #$10
        CMPA    #$20
        BCC     .off            ; Its high digit is neither 1 nor 2
        LDX     POFADR
        JSR     0,X
.off    TST     RUNMOD
        BMI     RETURN_MASKED
        JMP     DO_PWROFF

; The battery is low. An interpreter calls PWRDWN when it is ready.
BATTERY_INTERRUPT
        LDAA    #IO_LOW_BATTERY
        JSR     STOP_IO
        TST     RUNMOD
        BMI     RETURN_MASKED
        OIM     #IO_BREAK,MIOSTS
        JSR     DO_PWRDWN
        LDX     BRKADR          ; It has recovered, but the I/O is lost
        JSR     0,X
        RTI

; Only the owner of an external device can make it let go of IRQ1. So the
; program goes on with interrupts masked. Whenever it enables them, IRQ1 would
; come before the timer; the keyboard gets its turn here instead.
DO_IRQI80
        TSX
        OIM     #FLAG_I,0,X
        LDAA    TCSR
        COMA
        BITA    #COMPARED+COMPARE_IRQ
        BNE     RETURN_MASKED
        JMP     INTOCF

; Ends a handler whose source cannot be silenced, and would interrupt for ever.
RETURN_MASKED
        TSX
        OIM     #FLAG_I,0,X
        RTI

; Notes that the clock has interrupted.
DO_CLKINT
        OIM     #IO_CLOCK,MIOSTS
        RTI

; Clears the overflow flag, so that a program can use it to end a SLEEP, and
; keeps the microcassette's counter.
DO_TOFINT
        LDD     TCSR            ; The read of TCSR and then of FRC clears it
        JSR     SAMPLE_REEL
        RTI

; An interrupt that nobody serves would come back for ever, so this one
; disables its source.
DO_ICFINT
        AIM     #$FF-CAPTURE_IRQ,TCSR
        RTI
