; The serial link to the master, and the timer.
;
; Interrupts stay masked. A request that is masked still ends a SLP, so every
; wait can sleep, and none needs a handler.

RESET   LDS     #STACK
        LDX     #STACK
.clear  CLR     0,X
        DEX
        CPX     #buffer-1
        BNE     .clear
        LDAA    #MOTOR_OFF      ; Levels first, so that nothing twitches
        STAA    PORT1
        LDD     #(REMOTE_OFF|WAND_OFF)*256
        STD     PORT3
        LDD     #(SOLENOIDS|MOTOR_OFF|SPEAKER)*256+(MICRO_OUT|LINK_OUT)
        STD     DDR1
        LDD     #($FF-TAPE_IN)*256+(BRAKE|PLUG_PINS|PLUG_SELECT)
        STD     DDR3
        LDD     #RATE_38400*256+(RIE|RE|TE)
        STD     RMCR
        COM     buffer          ; An empty melody
        JSR     SET_DEFAULTS

; Waits for a command and carries it out. A command ends with RTS, or by
; jumping here from any depth.
IDLE    LDS     #STACK
        JSR     REST_DRIVE
        AIM     #$FF-EOCI-EICI,TCSR
        BSR     RECEIVE

; Carries out command A.
EXECUTE LDS     #STACK
        STAA    command
        CMPA    #COMMAND_COUNT
        BHS     REFUSE
        TAB
        LSRB
        LSRB
        LSRB
        LSRB
        LDX     #REPLIES
        ABX
        LDAB    0,X
        STAB    reply
        TAB
        LDX     #COMMANDS
        ABX
        ABX
        LDX     0,X
        JSR     0,X
        BRA     IDLE

; Abandons the command with the answer NAK, or A, and a second's warning tone.
REFUSE  LDAA    #NAK
FAIL    LDS     #STACK
        BSR     SEND
WARN    LDD     #WARNING_NOTE
        JSR     PLAY_NOTE
        BRA     IDLE

; Abandons the command because a second byte came before the first was read.
; That is how the master breaks in.
CANCEL  LDS     #STACK
        JSR     STOP_DEVICES
        LDAB    #60             ; It sends three in a row: let the last come in
.pause  DECB
        BNE     .pause
        LDD     TRCSR           ; Reading it and then RDR clears the overrun
        LDAA    #ACK_BREAK
        BSR     SEND
        BRA     IDLE

; Waits for a byte from the master.
; Returns:  A = the byte
RECEIVE LDAA    TRCSR
        BITA    #ORFE
        BNE     CANCEL
        TSTA
        BMI     .ready
        SLP
        BRA     RECEIVE
.ready  LDAA    RDR
        RTS

; Takes a parameter and answers it.
; Returns:  A = the parameter
GET_BYTE
        BSR     RECEIVE
        PSHA
        LDAA    reply
        BSR     SEND
        PULA
        RTS

; Accepts the command, and takes its one parameter.
; Returns:  A = the parameter
ACCEPT_BYTE
        BSR     ACCEPT
        BRA     GET_BYTE

; Accepts the command, and takes its first two parameters.
; Returns:  A = the first, B = the second
ACCEPT_WORD
        BSR     ACCEPT
GET_WORD
        BSR     GET_BYTE
        TAB
        BSR     GET_BYTE
        PSHA
        TBA
        PULB
        RTS

; Accepts the command, and stores its parameters.
; Takes:    B = how many; X = where
; Destroys: A, B, X
ACCEPT_BYTES
        BSR     ACCEPT
.next   BSR     GET_BYTE
        STAA    0,X
        INX
        DECB
        BNE     .next
        RTS

; Answers ACK.
; Destroys: A
ACCEPT  LDAA    #ACK

; Sends A to the master.
SEND    TIM     #TDRE,TRCSR
        BEQ     SEND
        STAA    TDR
        RTS

; Sets the timer to run out in D cycles, which must be 30 or more.
; Destroys: A, B
START_TIMER
        OIM     #EOCI,TCSR
        ADDD    FRC
        STD     OCR             ; The old time cannot come round any more,
        TST     TCSR            ; so now its flag can be cleared for good
        STD     OCR
        RTS

; Sleeps for D cycles, or until the master sends a byte.
; Returns:  Z clear if it has
; Destroys: A, B
NAP     BSR     START_TIMER
.sleep  SLP
        TIM     #RDRF|ORFE,TRCSR
        BNE     .done
        TIM     #OCF,TCSR
        BEQ     .sleep
        CLRA
.done   RTS

; Sleeps for D cycles.
; Destroys: A, B
DELAY   BSR     START_TIMER

; Sleeps until the timer runs out. The next write to OCR clears its flag.
WAIT_TIMER
        SLP
        TIM     #ORFE,TRCSR
        BNE     CANCEL
        TIM     #OCF,TCSR
        BEQ     WAIT_TIMER
        RTS
