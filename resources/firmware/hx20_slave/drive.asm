; Commands 63 and 6D-7D: the microcassette's motors, head and counter.
;
; The drive's motors follow a register, which is shifted in while it has no
; power. Its clock also chooses what its two outputs show:
;
;       clock   P20                     P46
;       low     the tape                the counter signal
;       high    may be written          the head is on the tape

DRIVE_PLAY   = $01
DRIVE_REWIND = $0A
DRIVE_WIND   = $11
DRIVE_BRAKE  = $18
DRIVE_HEAD   = $20              ; Turns the cam that loads and unloads the head
DRIVE_RECORD = $81

headGoal  = work                ; PLUG_SENSE or 0
lastSense = work+1
patience  = work+2              ; Looks that are left before giving up
countStep = work+4              ; 1 or -1

LOOK_TIME  = 1024               ; Cycles between two looks at the drive
LOOK_LIMIT = 600                ; Which makes a second

COUNTER_HIGH = $6E
COUNTER_LOW  = $6F

; Shifts A into the drive, and leaves it without power and with the clock high.
; Destroys: A, B
SHIFT_DRIVE
        CLR     driveState
        SEC
        ROLA                    ; The 1 behind the last bit marks the end
.bit    LDAB    #PLUG_SELECT
        BCC     .clock
        ORAB    #DRIVE_DATA
.clock  STAB    PORT4
        OIM     #DRIVE_CLOCK,PORT4
        ASLA
        BNE     .bit
        RTS

; Runs the motors that A names.
; Destroys: A, B
RUN_DRIVE
        PSHA
        BSR     SHIFT_DRIVE
        LDAA    #PLUG_SELECT|DRIVE_POWER
        STAA    PORT4
        PULA
        STAA    driveState
        RTS

; 7B: stops the tape.
DO_STOP JSR     ACCEPT

; Brakes the tape. The drive keeps its power, because the master would take the
; loss of the counter signal for a count.
; Destroys: A, B
STOP_DRIVE
        LDAA    #DRIVE_BRAKE
        CMPA    driveState
        BNE     RUN_DRIVE
        RTS

; 7D: stops the tape, and switches the drive off.
DO_DRIVE_OFF
        BSR     DO_STOP
        BSR     LOOK_PAUSE
        JMP     PLUG_OFF

; Switches a drive that stands still off, if no command comes within a second.
; Destroys: A, B, X
REST_DRIVE
        LDAA    driveState
        CMPA    #DRIVE_BRAKE
        BNE     .done
        LDX     #10
.tenth  LDD     #TENTH
        JSR     NAP
        BNE     .done
        DEX
        BNE     .tenth
        JMP     PLUG_OFF
.done   RTS

; Sleeps until it is time for the next look.
; Destroys: A, B
LOOK_PAUSE
        LDD     #LOOK_TIME
        JMP     DELAY

; 7C: gives the drive power, so that the master too can see the counter signal,
; and answers with that signal in bit 7.
DO_COUNTER_LEVEL
        LDAA    driveState
        BNE     .on
        BSR     STOP_DRIVE
.on     LDAA    PORT4
        ANDA    #PLUG_SENSE
        ASLA
        JMP     SEND

; 70: answers 00 if the cassette may be written, and otherwise FF.
DO_PROTECTED
        BSR     SENSE_DRIVE
        LDAA    PORT2
        ANDA    #DATA_IN
        DECA
        JSR     SEND
        JMP     PLUG_OFF

; Stops the drive, and lets its outputs show the two switches.
; Destroys: A, B
SENSE_DRIVE
        BSR     STOP_DRIVE
        CLRA
        BRA     SHIFT_DRIVE

; Makes the drive ready to play or record, as A says, or abandons the command.
; Destroys: A, B, X
PREPARE_DRIVE
        CLR     tapeStatus
        CMPA    driveState
        BNE     .check
        RTS
.check  CMPA    #DRIVE_RECORD
        BNE     LOAD_HEAD
        BSR     SENSE_DRIVE
        TIM     #DATA_IN,PORT2
        BNE     LOAD_HEAD
        LDAA    #PROTECTED
        JMP     TAPE_FAILED

; These two move the head, or abandon the command.
; Destroys: A, B, X
UNLOAD_HEAD
        CLRA
        BRA     MOVE_HEAD
LOAD_HEAD
        LDAA    #PLUG_SENSE
MOVE_HEAD
        STAA    headGoal
        BSR     STOP_DRIVE
        LDAA    #DRIVE_HEAD
        JSR     SHIFT_DRIVE
        LDX     #LOOK_LIMIT
.look   LDAA    PORT4
        ANDA    #PLUG_SENSE
        CMPA    headGoal
        BEQ     .there
        OIM     #DRIVE_POWER,PORT4
        BSR     LOOK_PAUSE
        DEX
        BNE     .look
        LDAA    #HEAD_ERROR
        JMP     TAPE_FAILED
.there  JMP     STOP_DRIVE

; 76 and 77: load and unload the head, and only then answer.
DO_LOAD_HEAD
        BSR     LOAD_HEAD
        JMP     ACCEPT
DO_UNLOAD_HEAD
        BSR     UNLOAD_HEAD
        JMP     ACCEPT

; Takes the head off the tape, and starts to wind or rewind, as A says.
; Destroys: A, B, X
START_WINDING
        PSHA
        BSR     UNLOAD_HEAD
        PULA

; Runs the motors that A names, and makes ready for WATCH_COUNTER.
; Destroys: A, B, X
START_COUNTING
        LDX     #1
        CMPA    #DRIVE_REWIND
        BNE     .run
        LDX     #$FFFF
.run    STX     countStep
        PSHA
        JSR     STOP_DRIVE
        LDAA    PORT4
        STAA    lastSense
        LDX     #LOOK_LIMIT
        STX     patience
        PULA
        JMP     RUN_DRIVE

; Takes one look at the counter signal. If that has stood still for a second,
; the tape is at its end: it is stopped, and the command ends.
; Returns:  C set if the counter has moved
; Destroys: A, B, X
WATCH_COUNTER
        JSR     LOOK_PAUSE
COUNT_CHANGE
        LDAA    PORT4
        EORA    lastSense
        ANDA    #PLUG_SENSE
        BEQ     .still
        EIM     #PLUG_SENSE,lastSense
        LDD     counter
        ADDD    countStep
        STD     counter
        LDX     #LOOK_LIMIT
        STX     patience
        SEC
        RTS
.still  LDX     patience
        DEX
        STX     patience
        BEQ     END_WINDING
        CLC
        RTS

; 71 and 72: rewind and wind BY a number of counts.
DO_REWIND_BY
        LDAA    #DRIVE_REWIND
        BRA     WIND_BY
DO_WIND_BY
        LDAA    #DRIVE_WIND
WIND_BY PSHA
        JSR     ACCEPT_WORD
        STD     params
        PULA
        LDX     params
        BEQ     END_WINDING
        BSR     START_WINDING
.watch  BSR     WATCH_COUNTER
        BCC     .watch
        LDX     params
        DEX
        STX     params
        BNE     .watch
END_WINDING
        JSR     STOP_DRIVE
        JMP     IDLE

; 73: rewinds to the start of the tape.
DO_REWIND_ALL
        JSR     ACCEPT
        LDAA    #DRIVE_REWIND
        BSR     START_WINDING
.watch  BSR     WATCH_COUNTER
        BRA     .watch

; 78, 79 and 7A: rewind, wind and play until the next command. Commands that
; only ask for the counter do not stop the tape.
DO_REWIND
        LDAA    #DRIVE_REWIND
        BRA     WIND_FREELY
DO_WIND LDAA    #DRIVE_WIND
WIND_FREELY
        JSR     START_WINDING
        BRA     RUN_FREELY
DO_PLAY LDAA    #DRIVE_PLAY
        JSR     START_COUNTING
RUN_FREELY
        JSR     ACCEPT
.watch  BSR     WATCH_COUNTER
        TIM     #RDRF,TRCSR
        BEQ     .watch
        JSR     RECEIVE
        CMPA    #COUNTER_HIGH
        BEQ     .high
        CMPA    #COUNTER_LOW
        BEQ     .low
        PSHA
        JSR     STOP_DRIVE
        INC     patience        ; This last look must not end the command
        JSR     COUNT_CHANGE
        PULA
        JMP     EXECUTE
.high   BSR     DO_COUNTER_HIGH
        BRA     .watch
.low    BSR     DO_COUNTER_LOW
        BRA     .watch

; 6D, 6E and 6F: set the counter; answer with its high byte, and its low byte.
DO_SET_COUNTER
        JSR     ACCEPT_WORD
        STD     counter
        RTS
DO_COUNTER_HIGH
        LDAA    counter
        JMP     SEND
DO_COUNTER_LOW
        LDAA    counter+1
        JMP     SEND

; 74 and 75: answer with the drive's errors; forget them.
DO_TAPE_STATUS
        LDAA    tapeStatus
        JMP     SEND
DO_CLEAR_TAPE
        CLR     tapeStatus
        JMP     ACCEPT

; 63: plays past some bytes, each taken as nine times the threshold.
DO_SKIP LDD     #DRIVE_PLAY*256+2
        JSR     START_TAPE
        LDX     params
        BEQ     .done
        LDD     #256
        JSR     START_TIMER
.byte   LDAA    #9
        STAA    tapeBits
.bit    JSR     WAIT_TIMER
        LDD     OCR
        ADDD    threshold
        STD     OCR
        DEC     tapeBits
        BNE     .bit
        DEX
        BNE     .byte
.done   JMP     STOP_DRIVE
