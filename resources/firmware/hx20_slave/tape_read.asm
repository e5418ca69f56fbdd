; Commands 26-28 and 66-68: reading from tape.
;
; A pulse is timed from one edge to the next but one, so halves of unequal
; length do no harm. Which edges begin the pulses is found anew in each block.

inputPin   = oneLow             ; Reading has no use for the times of writing
level      = oneLow+1           ; Of that pin, since the last edge
inputPort  = oneHigh
inBlock    = zeroHalf           ; Not zero once the master is being sent data
setThreshold = longGap
lastEdge   = tapeWork
edgeBefore = tapeWork+2
span       = tapeWork+4
shortest   = span

LABEL_LENGTH = 84               ; Of a header or an end block, whatever is asked
FIND_HEADER  = $06              ; The low digit of the command
FIND_END     = $07
SYNC_EDGES   = 80               ; 40 of the 80 zeros are enough
TIMED_EDGES  = 16               ; Of them, and of the ten ones that follow
FIXED        = $02              ; polarity; the microcassette's are two bits higher
REVERSED     = $01

; 26 and 66 find a header, 27 and 67 an end block, and 28 and 68 any block. Its
; bytes go to the master, then 22 or 62. The CRC is then 0 if the block is good.
DO_READ_BLOCK
        LDD     #DRIVE_PLAY*256+4
        JSR     START_TAPE
        LDX     #PORT3
        LDAA    #TAPE_IN
        TIM     #MICRO,command
        BEQ     .input
        LDX     #PORT2
        LDAA    #DATA_IN
.input  STX     inputPort
        CLRB
        STD     inputPin
        STAB    inBlock
        LDD     threshold
        STD     setThreshold

SEARCH  LDS     #STACK
        BSR     FIND_BLOCK
        JSR     READ_BYTE
        LDAB    command
        ANDB    #$0F
        CMPA    #'H'
        BEQ     .header
        CMPA    #'E'
        BEQ     .end
        CMPB    #FIND_END
        BLS     SEARCH
        BRA     .found
.end    CMPB    #FIND_HEADER
        BRA     .label
.header CMPB    #FIND_END
.label  BEQ     SEARCH
        LDX     #LABEL_LENGTH
        STX     length
.found  INC     inBlock
.send   JSR     SEND
        LDD     length
        SUBD    #1
        STD     length
        BLS     .crc
        JSR     READ_BYTE
        BRA     .send
.crc    JSR     READ_BYTE
        JSR     READ_BYTE
        LDAA    reply
        INCA
        JSR     SEND
END_READING
        LDAA    endMode
        BNE     .idle
        JSR     STOP_TAPE
.idle   JMP     IDLE

; Reads up to the first byte of a block, and clears the CRC.
; Returns:  X = inputPort
; Destroys: A, B
FIND_BLOCK
        LDX     inputPort
        CLRA
        CLRB
        STD     crc
.start  LDD     setThreshold
        STD     threshold
        LDAA    #SYNC_EDGES-TIMED_EDGES
        STAA    tapeBits
.zeros  JSR     NEXT_EDGE
        BCC     .start
        DEC     tapeBits
        BNE     .zeros
        LDD     lastEdge
        STD     span
        LDAA    #TIMED_EDGES
        STAA    tapeBits
.timed  JSR     NEXT_EDGE
        BCC     .start
        DEC     tapeBits
        BNE     .timed
        LDD     lastEdge
        SUBD    span
        STD     span
.more   JSR     NEXT_EDGE
        BCS     .more
        LDD     span
        SUBD    lastEdge
        STD     span
        LDAA    #TIMED_EDGES
        STAA    tapeBits
.ones   JSR     NEXT_EDGE
        BCS     .start
        DEC     tapeBits
        BNE     .ones
        LDD     lastEdge        ; Eight zeros and eight ones: their mean is the
        ADDD    span            ; best threshold at this tape's speed
        LSRD
        LSRD
        LSRD
        LSRD
        STD     threshold
.rest   BSR     NEXT_EDGE
        BCC     .rest

; The first bit of AA is a 0 between ones. Of all the pairs of halves around it
; the shortest is that bit itself, which shows where the pulses begin.
        STD     shortest
        BSR     NEXT_EDGE
        SUBD    shortest
        BCC     .inside
        BSR     NEXT_EDGE
.inside BSR     NEXT_EDGE       ; The end of the second bit
        LDAA    polarity
        TIM     #MICRO,command
        BEQ     .check
        LSRA
        LSRA
.check  BITA    #FIXED
        BEQ     .sync
        LDAB    level           ; High now, unless the pulses are reversed
        NEGB
        ADCA    #0
        LSRA
        BCC     .again
.sync   LDD     #7              ; Six more bits of AA, and its stop bit
        STD     shifter
.bit    BSR     NEXT_EDGE
        BSR     NEXT_EDGE
        ROL     shifter
        DEC     tapeBits
        BNE     .bit
        LDAA    shifter
        CMPA    #%1010100       ; As read here, a short pulse is a 1
        BNE     .again
        RTS
.again  JMP     .start

; Waits for the input to change. A byte from the master ends the command.
; Takes:    X = inputPort
; Returns:  D = the last two halves together, less the threshold, plus $8000
;           C set if they make a 0
NEXT_EDGE
        LDAB    inputPin
        CLRA                    ; Gives up after 256 turns, or 7 ms
        COM     level
        BEQ     .fall
.rise   BITB    0,X
        BNE     .edge
        TIM     #RDRF|ORFE,TRCSR
        BNE     .leave
        DECA
        BNE     .rise
        BRA     .lost
.fall   BITB    0,X
        BEQ     .edge
        TIM     #RDRF|ORFE,TRCSR
        BNE     .leave
        DECA
        BNE     .fall
.lost   LDAA    inBlock
        BNE     .error
        JMP     SEARCH
.error  OIM     #ERROR_FLAG,PORT3
        LDAA    #READ_ERROR
        JSR     NOTE_TAPE_ERROR
        JMP     END_READING
.leave  JMP     IDLE
.edge   LDD     FRC
        LDX     lastEdge
        STD     lastEdge
        SUBD    edgeBefore
        STX     edgeBefore
        LDX     inputPort
        SUBD    threshold
        EORA    #$80
        RTS

; Reads a byte, and takes it into the CRC.
; Returns:  A = the byte
; Destroys: B, X
READ_BYTE
        LDX     inputPort
        LDAA    #8
        STAA    tapeBits
.bit    BSR     NEXT_EDGE
        BSR     NEXT_EDGE
        ASLA                    ; Bit 15 is the bit
        ROR     shifter
        LDAA    shifter
        ASLA
        JSR     CRC_BIT
        DEC     tapeBits
        BNE     .bit
        BSR     NEXT_EDGE       ; The stop bit
        BSR     NEXT_EDGE
        LDAA    shifter
        RTS
