; Blocks on tape. The slave makes and reads the pulses and works out the CRC;
; the master says what goes into each block, and records it twice.
;
; The external cassette and the microcassette have work areas of the same form,
; and commands that differ in one bit. So one routine serves both, and in the
; three tape files X is CSMOD or MSMOD unless a contract says otherwise.

; The fields of a work area
DECK_MODE       EQU     0
DECK_BLOCK      EQU     1       ; Number of the last block read, or next to write
DECK_CRC        EQU     3
DECK_RUNS_ON    EQU     7       ; 0: the tape stops between blocks
DECK_STATUS     EQU     8
DECK_BUFFER     EQU     9
DECK_BUFFER_END EQU     11
DECK_SIZE       EQU     13
DECK_IN         EQU     15      ; Where the next byte written goes
DECK_OUT        EQU     17      ; Where the next byte read comes from
DECK_COUNT      EQU     19
DECK_MOST_TRIES EQU     21
DECK_TRIES      EQU     22

; DECK_STATUS
DECK_AT_END     EQU     $01
DECK_STALLED    EQU     $10
DECK_BAD_WRITE  EQU     $20
DECK_BAD_READ   EQU     $40

; A block starts with its type (H, D or E), its number and which copy it is.
BLOCK_NUMBER    EQU     1
BLOCK_COPY      EQU     3
BLOCK_DATA      EQU     4
LABEL_SIZE      EQU     84      ; A header or an end block
DATA_SIZE       EQU     260

; Scratch variables
BLOCK_AT        EQU     $50     ; The block being read or written
BLOCK_END       EQU     $52
BLOCK_GAPS      EQU     $54     ; Before it and after it
FAULT_MASK      EQU     $56     ; TAPE_FAULT while reading, and otherwise 0

; The slave's commands for the cassette
TAPE_START      EQU     $22
TAPE_STOP       EQU     $23
TAPE_WRITE      EQU     $24
TAPE_FIND_HEAD  EQU     $26
TAPE_FIND_END   EQU     $27
TAPE_READ       EQU     $28
TAPE_POLARITY   EQU     $2B
TAPE_CRC_HIGH   EQU     $4A
TAPE_CRC_LOW    EQU     $4B
TAPE_ON_MICRO   EQU     $40     ; Added to $24-$28
TAPE_REFUSED    EQU     $0F     ; The low half of such an answer

; Gaps. The tape stops after any but the short one.
GAP_LONG        EQU     $00
GAP_SHORT       EQU     $01
GAP_FILE        EQU     $FF

TAPE_FAULT      EQU     $04     ; PORT1: the slave has lost the signal
WRITE_PERMIT    EQU     $80     ; LATCH: Epson's slave needs it for the microcassette
BUSY_CASSETTE   EQU     $02     ; SIOSTS
BUSY_MICRO      EQU     $04

; Records both copies of the block at BLOCK_AT, with the next number.
; Takes:    A = its type; BLOCK_GAPS
; Returns:  A = 0 and C clear, or TAPE_WRITE_ERROR and C set
; Destroys: B
WRITE_BLOCK
        PSHX
        PSHA
        LDD     DECK_BLOCK,X
        LDX     BLOCK_AT
        STD     BLOCK_NUMBER,X
        CLR     BLOCK_COPY,X
        PULA
        STAA    0,X
        PULX
        LDAA    BLOCK_GAPS+1
        PSHA
        LDAA    #GAP_SHORT
        STAA    BLOCK_GAPS+1
        BSR     WRITE_COPY
        PULB
        BCS     .failed
        LDAA    #GAP_SHORT
        STD     BLOCK_GAPS
        BSR     WRITE_COPY
        BCS     .failed
        LDD     DECK_BLOCK,X
        ADDD    #1
        STD     DECK_BLOCK,X
        CLRA
        RTS
.failed LDD     #TAPE_WRITE_ERROR*256+DECK_BAD_WRITE

; Gives up a transfer and stops the deck.
; Takes:    B = a bit to set in DECK_STATUS
; Returns:  C set
; Destroys: B
TAPE_FAILED
        ORAB    DECK_STATUS,X
        STAB    DECK_STATUS,X
        PSHA
        PSHX
        JSR     SLAVE_CANCEL
        PULX
        JSR     RELEASE_DECK
        PULA
        SEC
        RTS

; Records the block at BLOCK_AT once, and counts its BLOCK_COPY up.
; Returns:  C set if that failed
; Destroys: A, B
WRITE_COPY
        LDAB    #WRITE_PERMIT
        BSR     SET_PERMIT
        LDD     #TAPE_WRITE*256
        BSR     START_BLOCK
        PSHX
        LDX     BLOCK_AT
        BCS     .done
.byte   LDAA    0,X
        JSR     SLAVE_SEND
        BSR     TAPE_RECEIVE
        BCS     .done
        ORAA    #$FF-TAPE_REFUSED
        ADDA    #1              ; Carries if the byte came too late
        BCS     .done
        INX
        CPX     BLOCK_END
        BNE     .byte
        LDX     BLOCK_AT
        INC     BLOCK_COPY,X
.done   PULX
END_PERMIT
        LDAB    #0              ; CLRB would clear C

; Sets WRITE_PERMIT as in B.
; Destroys: A, and keeps C
SET_PERMIT
        LDAA    #WRITE_PERMIT
        JMP     DO_WRTP26

; Gives the slave a command to read or write a block, and enables interrupts.
; Takes:    A = the command; B = FAULT_MASK; BLOCK_GAPS; the type at BLOCK_AT
; Returns:  C set if it is refused, or if I/O is stopped
; Destroys: A, B
START_BLOCK
        CLI
        STAB    FAULT_MASK
        LDAB    #BUSY_CASSETTE
        CPX     #MSMOD
        BNE     .send
        LDAB    #DRIVE_IN_USE
        STAB    DRIVE_STATE
        ORAA    #TAPE_ON_MICRO
        LDAB    #BUSY_MICRO
.send   ORAB    SIOSTS
        STAB    SIOSTS
        JSR     DO_SNSCOM
        BCS     .done
        NEGA
        CMPA    #-ANSWER_READY  ; Any other answer sets C
        BCS     .done
        LDD     BLOCK_GAPS
        JSR     SLAVE_PAIR
        BSR     MEASURE_BLOCK
        JSR     SLAVE_PAIR
        BCS     .done
        JMP     DRIVE_WATCH
.done   RTS

; Sets BLOCK_END to suit the type of the block at BLOCK_AT.
; Returns:  D = its size
; Destroys: nothing
MEASURE_BLOCK
        PSHX
        LDX     BLOCK_AT
        LDAA    0,X
        LDX     #LABEL_SIZE
        CMPA    #'H'
        BEQ     .known
        CMPA    #'E'
        BEQ     .known
        LDX     #DATA_SIZE
.known  PSHX
        XGDX
        ADDD    BLOCK_AT
        STD     BLOCK_END
        PULA
        PULB
        PULX
        RTS

; Waits for a byte from the slave, for as long as one can still come.
; Returns:  A = the byte, or C set
; Destroys: nothing
TAPE_RECEIVE
        JSR     CHECK_STOPPED
        BCS     .done
        TIM     #BUSY_MICRO,SIOSTS
        BEQ     .look
        LDAA    MTOFCN
        BEQ     .lost           ; The reel stands still
.look   LDAA    PORT1
        ANDA    FAULT_MASK
        BNE     .lost
        LDAA    TRCSR
        BPL     TAPE_RECEIVE
        ASLA                    ; OVERRUN goes to C: a byte has been missed
        ASLA
        LDAA    RDR
.done   RTS
.lost   SEC
        RTS

; Reads blocks to BLOCK_AT until one is sound.
; Takes:    A = the slave's command; B = the type expected
; Returns:  C set after too many bad ones, or if no more can come
; Destroys: A, B
READ_BLOCK
        PSHB
        PSHA
        BSR     READ_COPY
        BCC     .done
        JSR     CHECK_STOPPED
        BCS     .done
        TIM     #BUSY_MICRO,SIOSTS
        BEQ     .moving
        LDAA    MTOFCN
        BEQ     .stalled
.moving LDAA    #SLAVE_READY    ; Any byte ends what the slave is sending
        JSR     DO_SNSCOM
        PSHX
        LDX     BLOCK_AT
        LDAA    0,X
        LDAB    BLOCK_COPY,X
        PULX
        SUBD    #'E'*256+1      ; That was the file's very last block
        BEQ     .hopeless
        INC     DECK_TRIES,X
        LDAA    DECK_TRIES,X
        CMPA    DECK_MOST_TRIES,X
        BCC     .hopeless
        PULA
        PULB
        BRA     READ_BLOCK
.stalled
        OIM     #DECK_STALLED,DECK_STATUS,X
.hopeless
        SEC
.done   PULA
        PULB
        RTS

; Reads one copy of a block to BLOCK_AT, and leaves the tape running.
; Takes:    A = the slave's command; B = the type expected
; Returns:  C set if it is bad
; Destroys: A, B
READ_COPY
        PSHX
        LDX     BLOCK_AT
        STAB    0,X
        CLR     BLOCK_COPY,X
        LDX     #GAP_SHORT*256+GAP_SHORT
        STX     BLOCK_GAPS
        PULX
        LDAB    #TAPE_FAULT
        JSR     START_BLOCK
        PSHX
        LDX     BLOCK_AT
        BCS     .done
.byte   BSR     TAPE_RECEIVE
        BCS     .done
        CPX     BLOCK_END
        BEQ     .check          ; After the block comes an end code
        STAA    0,X
        INX
        JSR     MEASURE_BLOCK   ; The type that came may be another
        BRA     .byte
.check  PULX
        LDAA    #TAPE_CRC_LOW
        JSR     DO_SNSCOM
        TAB
        LDAA    #TAPE_CRC_HIGH
        JSR     DO_SNSCOM
        BCS     .bad
        STD     DECK_CRC,X
        ADDD    #$FFFF          ; Carries unless the CRC came to 0
.bad    RTS
.done   PULX
        RTS
