; Commands 24, 25, 64 and 65: writing to tape.

deckPin  = tapeWork             ; TAPE_OUT, or 0 for the microcassette
microPin = tapeWork+1           ; OLVL, or 0 for the external cassette
repeats  = tapeWork+2

SHORT_GAP  = 15                 ; In bytes
LEADER     = 625
SYNC_ZEROS = 80

; 24 and 64: write a block, taking each byte from the master as it is needed.
DO_WRITE_BLOCK
        LDAB    #4
        BSR     START_WRITING
        LDAA    startMode
        BSR     WRITE_GAP
        LDAA    #SYNC_ZEROS
        STAA    tapeBits
.zero   JSR     WRITE_ZERO
        DEC     tapeBits
        BNE     .zero
        JSR     WRITE_ONE
        LDD     #$FF*256+SYNC_BYTE
        JSR     WRITE_PAIR
        CLRA
        CLRB
        STD     crc
        LDX     length
.data   BEQ     .crc
        LDAA    deckPin         ; For the microcassette, the master holds its
        BNE     .take           ; latch bit high while what it sends is data
        TIM     #LATCH_BIT,PORT4
        BEQ     .quit
.take   TIM     #RDRF|ORFE,TRCSR
        BEQ     .late
        JSR     GET_BYTE
        JSR     WRITE_BYTE
        LDX     length
        DEX
        STX     length
        BRA     .data
.quit   BSR     END_WRITING
        JSR     STOP_DRIVE
        JMP     WARN            ; The master's next byte overruns any stale data
.late   LDAA    #DATA_LATE
        JMP     TAPE_FAILED
.crc    LDAA    crc+1
        LDAB    crc
        BSR     WRITE_PAIR
        LDD     #SYNC_BYTE*256
        BSR     WRITE_PAIR
        LDAA    endMode
        BSR     WRITE_GAP
        BSR     END_WRITING
        LDAA    endMode         ; 00 and FF stop the tape
        INCA
        LSRA
        BNE     .done
        JMP     STOP_TAPE
.done   RTS

; Accepts the command with B parameters, and makes ready for the first pulse.
; Destroys: A, B, X
START_WRITING
        LDAA    #DRIVE_RECORD
        JSR     START_TAPE
        LDD     #256
        JSR     START_TIMER
        LDD     #TAPE_OUT*256
        TIM     #MICRO,command
        BEQ     .pins
        LDD     #OLVL
        OIM     #OLVL,TCSR
.pins   STD     deckPin
        RTS

; Writes the gap of mode A: 00 is long, FF a leader, and any other short.
; Destroys: A, B, X
WRITE_GAP
        LDX     longGap
        TSTA
        BEQ     WRITE_ONES
        LDX     #LEADER
        INCA
        BEQ     WRITE_ONES
        LDX     #SHORT_GAP

; Writes X times eight ones.
; Destroys: A, B, X
WRITE_ONES
        STX     repeats
        BEQ     .done
        LDAA    #8
        STAA    tapeBits
.one    BSR     WRITE_ONE
        DEC     tapeBits
        BNE     .one
        LDX     repeats
        DEX
        BRA     WRITE_ONES
.done   RTS

; 25 and 65: write a gap of some bytes, and leave the tape running.
DO_WRITE_GAP
        LDAB    #2
        BSR     START_WRITING
        LDX     params
        BSR     WRITE_ONES

; Lets the last pulse end, with the pin low.
END_WRITING
        AIM     #$FF-OLVL,TCSR
        JMP     WAIT_TIMER

; Writes the byte in A, then the one in B.
; Destroys: A, B, X
WRITE_PAIR
        PSHB
        BSR     WRITE_BYTE
        PULA

; Writes the byte in A, and takes it into the CRC.
; Destroys: A, B, X
WRITE_BYTE
        LDAB    #8
        STD     shifter         ; And tapeBits
.bit    LSR     shifter
        BCS     .one
        JSR     CRC_BIT
        BSR     WRITE_ZERO
        BRA     .next
.one    JSR     CRC_BIT
        BSR     WRITE_ONE
.next   DEC     tapeBits
        BNE     .bit

; These two write one bit. They return as its low half begins.
; Destroys: A, B, X
WRITE_ONE
        LDX     #oneHigh
        BSR     WRITE_EDGE
        LDX     #oneLow
        BRA     WRITE_EDGE
WRITE_ZERO
        LDX     #zeroHalf
        BSR     WRITE_EDGE

; Waits for the time of the next edge, and makes it. The microcassette's pin is
; moved by the timer itself.
; Takes:    X = address of the time from this edge to the next
; Destroys: A, B
WRITE_EDGE
        JSR     WAIT_TIMER
        LDAA    PORT3
        EORA    deckPin
        STAA    PORT3
        LDAA    TCSR
        EORA    microPin
        STAA    TCSR
        LDD     OCR
        ADDD    0,X
        STD     OCR
        RTS
