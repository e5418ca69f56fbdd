; The link to the slave processor, and the speaker.
;
; The slave answers each byte with one byte, at 38,400 bits a second. A job for
; it goes like this:
;
;       DO_SNSCOM       for the command. It first pauses RS-232C reception
;       DO_SNSCOM       for each parameter, or SLAVE_PAIR for any two bytes
;       SLAVE_SEND      for a byte whose answer is not to be waited for...
;       SLAVE_RECEIVE   ...and later for that answer, or for streamed data
;       DO_CHKRS        at the end, to let RS-232C reception go on
;
; Once I/O is stopped each of them returns at once with C set, so it is enough
; to test C after the last of a row. Only an interrupt can stop I/O.

SLAVE_READY     EQU     $00
SLAVE_INIT      EQU     $02
SLAVE_BREAK     EQU     $0C
SLAVE_TONE      EQU     $30
SLAVE_RS_START  EQU     $45
SLAVE_RS_STOP   EQU     $46
SLAVE_PLUG_IN   EQU     $50

ANSWER_READY    EQU     $01
ANSWER_BREAK    EQU     $02

PLUG_BITS       EQU     $07     ; Of PLGSTS

; Plays a tone. The slave goes on with it after the return.
; Takes:    A = tone; B = tenths of a second
; Returns:  C set if I/O is stopped
; Destroys: nothing
DO_SOUND
        PSHA
        LDAA    #SLAVE_TONE
        BSR     DO_SNSCOM
        PULA
        PSHA
        BSR     SLAVE_PAIR
        PULA

; Lets RS-232C reception go on, if a command to the slave has paused it.
; Destroys: nothing, not even the flags
DO_CHKRS
        PSHA
        TPA
        PSHA
        TIM     #RS_PAUSED,SRSTS
        BEQ     .done
        LDAA    #SLAVE_RS_START
        BSR     DO_SNSCOM
        BCS     .done
        AIM     #$FF-RS_PAUSED-SCI_MODES,SRSTS
        OIM     #SCI_RS232,SRSTS
        OIM     #RECEIVE_IRQ,TRCSR
.done   AIM     #$FF-LINK_IN_USE,LINK_STATE
        PULA
        TAP
        PULA
        RTS

; Sends two bytes to the slave, and waits for the answer to each.
; Takes:    A = the first; B = the second
; Returns:  A = the second answer; C set if I/O is stopped
; Destroys: nothing
SLAVE_PAIR
        BSR     DO_SNSCOM
        TBA

; Sends a byte to the slave, and waits for its answer.
; Takes:    A = the byte
; Returns:  A = the answer, and Z and N for it; C set if I/O is stopped
; Destroys: nothing
DO_SNSCOM
        BSR     PAUSE_RECEPTION
        BSR     SLAVE_FLUSH
        BSR     SLAVE_SEND

; Waits for a byte from the slave.
; Returns:  A = the byte, and Z and N for it; C set if I/O is stopped
; Destroys: nothing
SLAVE_RECEIVE
        JSR     CHECK_STOPPED
        BCS     .done
        TIM     #RECEIVED+OVERRUN,TRCSR
        BEQ     SLAVE_RECEIVE
        LDAA    RDR
.done   RTS

; Sends a byte to the slave, and does not wait for an answer.
; Takes:    A = the byte
; Returns:  C set if I/O is stopped
; Destroys: nothing
SLAVE_SEND
        OIM     #LINK_IN_USE,LINK_STATE
        JSR     CHECK_STOPPED
        BCS     SCI_SENT

; Sends a byte through the serial interface, even if I/O is stopped.
; Takes:    A = the byte
; Destroys: nothing, and keeps C
SCI_SEND
        TIM     #SEND_EMPTY,TRCSR
        BEQ     SCI_SEND
        STAA    TDR
SCI_SENT
        RTS

; Drops a byte that nobody has read.
; Destroys: nothing
SLAVE_FLUSH
        TST     TRCSR           ; The two reads together clear the flags
        TST     RDR
        RTS

; Stops the slave from sending RS-232C characters, which would pass for answers.
; Destroys: nothing
PAUSE_RECEPTION
        PSHA
        LDAA    SRSTS
        ANDA    #RS_OPEN+RS_PAUSED
        DECA
        BNE     .done
        OIM     #RS_PAUSED,SRSTS
        AIM     #$FF-RECEIVE_IRQ,TRCSR
        PSHX
        LDAA    #SLAVE_RS_STOP
        BSR     SLAVE_SEND
.byte   BSR     SLAVE_RECEIVE
        BCS     .stopped
        LDX     #50             ; The answer is the byte that no other follows
.quiet  DEX
        BEQ     .stopped
        TST     TRCSR
        BPL     .quiet
        JSR     STORE_RECEIVED
        BRA     .byte
.stopped
        PULX
.done   PULA
        RTS

; Finds out what is plugged in beside the LCD, and notes it in PLGSTS.
; Returns:  A = 0 for a ROM cartridge, 2 for nothing, and bit 2 set for the
;           microcassette drive; C set if I/O is stopped
; Destroys: nothing
DO_CHKPLG
        LDAA    #SLAVE_PLUG_IN
        BSR     DO_SNSCOM
        BCS     .done
        ANDA    #3
        TST     PORT1           ; Only the microcassette drive raises P17
        BPL     .known
        ORAA    #4
.known  AIM     #$FF-PLUG_BITS,PLGSTS
        PSHA
        ORAA    PLGSTS
        STAA    PLGSTS
        PULA
        TSTA
.done   JMP     DO_CHKRS

; Connects the serial interface to the slave, with its interrupts off.
; Destroys: A
SLAVE_CONNECT
        LDAA    #RATE_38400
        STAA    RMCR
        OIM     #TO_SLAVE,PORT2
        LDAA    #SCI_ON
        STAA    TRCSR
        RTS

; Makes the slave give up its job. A byte that overruns another does that.
; Returns:  C set if it does not answer
; Destroys: A, B, X
SLAVE_CANCEL
        BSR     SLAVE_CONNECT
        TIM     #RS_OPEN,SRSTS
        BEQ     .cancel
        OIM     #RS_PAUSED,SRSTS
.cancel AIM     #$FF-SLAVE_SILENT-LINK_IN_USE,LINK_STATE
        LDD     #SLAVE_BREAK*256+ANSWER_BREAK
        BSR     .insist
        BCS     .done
        LDD     #SLAVE_READY*256+ANSWER_READY
.insist LDX     #120            ; Tries, of 3 ms each
.try    JSR     SLAVE_FLUSH
        JSR     SCI_SEND
        PSHX
        LDX     #500
.pause  DEX                     ; Not DELAY: BREAK comes here on a deep stack
        BNE     .pause
        PULX
        TST     TRCSR
        BPL     .again
        CMPB    RDR
        BEQ     .done
.again  DEX
        BNE     .try
        OIM     #SLAVE_SILENT,LINK_STATE
        SEC
.done   RTS
