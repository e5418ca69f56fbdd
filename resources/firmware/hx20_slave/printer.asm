; Commands 10-12: the printer.
;
; The head makes one pass for each line of dots, and the paper moves on as it
; comes back. To leave no gap the motor must not stop, so the next line is taken
; from the master, into the other half of the buffer, between the head's steps.

stepLevel = work                ; PORT1 at the last step
heldState = work+1              ; What the link is at: one of the three below
heldByte  = work+2
fillAt    = work+3              ; Where in the buffer the next dots go
lineAt    = work+4              ; Where the line starts that is printed next
column    = work+5              ; Counts the six bytes under each solenoid
dotsLeft  = work+6              ; In those bytes
solenoid  = work+7

WANT_COMMAND = 0
WANT_DOTS    = 1
HOLDING      = $80              ; heldByte is a command that must wait

DOTS_COMMAND = $10
FEED_COMMAND = $11
QUARTER      = LINE_BYTES/4

; 10: takes six dots, with the leftmost in bit 0. The 24th starts the printer.
DO_DOTS JSR     ACCEPT
TAKE_DOTS
        JSR     GET_BYTE
        LDAB    dotCount
        LDX     #buffer
        ABX
        STAA    0,X
        INCB
        STAB    dotCount
        CMPB    #LINE_BYTES
        BEQ     .start
        RTS
.start  STAB    fillAt
        CLR     lineAt
        CLR     heldState
        AIM     #$FF-MOTOR_OFF,PORT1

.pass   LDAA    PORT1           ; Wait for the head to leave home and come back
        BITA    #HEAD_HOME
        BEQ     .away
        BSR     SERVE
        BRA     .pass
.away   BSR     SERVE
        LDAB    dotCount
        SUBB    #LINE_BYTES
        BCC     .look
        LDX     heldState       ; A feed follows on without a stop
        CPX     #HOLDING*256+FEED_COMMAND
        BEQ     .held
.look   LDAA    PORT1
        BITA    #HEAD_HOME
        BEQ     .away
        STAA    stepLevel
        LDAB    dotCount
        CMPB    #LINE_BYTES
        BLO     .stop
        JSR     PRINT_LINE
        BRA     .pass

.stop   LDAA    lineAt          ; Keep the start of a line, in case more comes
        BEQ     .brake
        LDX     #buffer
.move   LDAA    LINE_BYTES,X
        STAA    0,X
        INX
        CPX     #buffer+LINE_BYTES
        BNE     .move
.brake  JSR     STOP_PRINTER
        LDAA    heldState
        BMI     .held
        BEQ     .idle
        JMP     TAKE_DOTS       ; Its command has been answered already
.idle   TIM     #RDRF,TRCSR
        BEQ     .empty
        TST     dotCount
        BEQ     .empty
        RTS
.empty  JMP     EMPTY_BUFFER
.held   JSR     EMPTY_BUFFER
        LDAA    heldByte
        JMP     EXECUTE

; Takes a byte from the master, if there is one and there is room for it.
; Destroys: A, B
SERVE   LDAA    TRCSR
        BITA    #RDRF|ORFE
        BEQ     .done
        BITA    #ORFE
        BNE     .cancel
        LDAA    heldState
        BMI     .done
        BNE     .dots
        LDAB    RDR
        LDAA    #HOLDING
        STD     heldState
        CMPB    #DOTS_COMMAND
        BNE     .done
        LDAA    #WANT_DOTS
.answer STAA    heldState
        JMP     ACCEPT
.cancel JMP     CANCEL
.dots   LDAB    dotCount
        CMPB    #BUFFER_SIZE
        BEQ     .done
        INC     dotCount
        PSHX
        LDX     #buffer
        LDAB    fillAt
        ABX
        LDAA    RDR
        STAA    0,X
        PULX
        INCB
        CMPB    #BUFFER_SIZE
        BNE     .noted
        CLRB
.noted  STAB    fillAt
        LDAA    #WANT_COMMAND
        BRA     .answer
.done   RTS

; Prints the oldest line in the buffer. The solenoids take turns, one a step.
; Destroys: A, B, X
PRINT_LINE
        CLR     column
.column LDAA    #6
        STAA    dotsLeft
.dot    LDX     #buffer
        LDAB    lineAt
        ADDB    column
        ABX
        LDAA    #$08
        STAA    solenoid
.next   BSR     WAIT_STEP
        CLRA
        LSR     0,X
        BCC     .fire
        LDAA    solenoid
.fire   STAA    PORT1           ; The motor stays on
        LDAB    #QUARTER
        ABX
        LSR     solenoid
        BNE     .next
        DEC     dotsLeft
        BNE     .dot
        INC     column
        LDAA    column
        CMPA    #QUARTER
        BNE     .column
        BSR     WAIT_STEP
        CLRA
        STAA    PORT1
        EIM     #LINE_BYTES,lineAt
        LDAA    dotCount
        SUBA    #LINE_BYTES
        STAA    dotCount
        RTS

; Serves the master until the head takes its next step.
; Destroys: A, B
WAIT_STEP
        JSR     SERVE
        LDAA    PORT1
        EORA    stepLevel
        BPL     WAIT_STEP
        EIM     #HEAD_STEP,stepLevel
        RTS

; 11: feeds the paper by some lines of dots.
DO_FEED JSR     ACCEPT_BYTE
        STAA    params
        BSR     EMPTY_BUFFER
        TST     params
        BNE     .start
        TIM     #MOTOR_OFF,PORT1
        BNE     .done
        INC     params          ; A line has just been printed: finish its pass
.start  AIM     #$FF-MOTOR_OFF,PORT1
.home   BSR     .pause
        BNE     .home
.away   BSR     .pause
        BEQ     .away
        DEC     params
        BNE     .home
        BRA     STOP_PRINTER
.pause  LDD     #256            ; Returns Z clear if the head is at home
        JSR     DELAY
        TIM     #HEAD_HOME,PORT1
.done   RTS

; Stops the motor, and brakes it for 0.1 s or until the master sends more.
; Destroys: A, B
STOP_PRINTER
        OIM     #MOTOR_OFF,PORT1
        OIM     #BRAKE,PORT4
        LDD     #TENTH
        JSR     NAP
        AIM     #$FF-BRAKE,PORT4
        RTS

; Forgets the dots in the buffer, and leaves an empty melody there.
; Destroys: A
EMPTY_BUFFER
        CLR     dotCount
        LDAA    #MELODY_END
        STAA    buffer
        RTS

; 12: runs the motor for 0.12 s. The master repeats this while FEED is held.
DO_FEED_KEY
        JSR     ACCEPT
        AIM     #$FF-MOTOR_OFF,PORT1
        LDD     #36000
        JSR     DELAY
        LDD     #36000
        JSR     DELAY
        OIM     #MOTOR_OFF,PORT1
        RTS
