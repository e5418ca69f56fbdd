; Commands 40-4D: the line drivers, RS-232C reception and the CRC.

; lineMode
IGNORE_CARRIER = $04
WANT_RTS       = $08
ODD_PARITY     = $40
NO_PARITY      = $80

; lineStatus
CARRIER_LOST  = $01
PARITY_ERROR  = $02
FRAMING_ERROR = $08

; 40 and 4C: switch the line drivers on.
DO_DRIVERS_ON
        OIM     #DRIVERS_ON,PORT3
        JMP     ACCEPT

; 41: switches them off.
DO_DRIVERS_OFF
        AIM     #$FF-DRIVERS_ON,PORT3
        JMP     ACCEPT

; 42: sets the bit time, the word length and the mode.
DO_LINE_MODE
        LDX     #bitTime
        LDAB    #4
        JSR     ACCEPT_BYTES
        ANDA    #WANT_RTS
        BRA     SET_RTS

; 4D: sets RTS from bit 0 of the parameter.
DO_RTS  JSR     ACCEPT_BYTE
        ANDA    #1

; Switches RTS off if Z is set, and otherwise on.
SET_RTS BEQ     .off
        AIM     #$FF-RTS_OFF,PORT3
        RTS
.off    OIM     #RTS_OFF,PORT3
        RTS

; 43: answers with the errors of reception.
DO_LINE_STATUS
        LDAA    lineStatus
        JMP     SEND

; 44: forgets them.
DO_CLEAR_LINE
        CLR     lineStatus
        AIM     #$FF-ERROR_FLAG,PORT3
        JMP     ACCEPT

; 48 and 49: set the polynomial, and the CRC so far.
DO_POLYNOMIAL
        JSR     ACCEPT_WORD
        STD     polynomial
        RTS
DO_SET_CRC
        JSR     ACCEPT_WORD
        STD     crc
        RTS

; 4A and 4B: answer with the high and the low byte of the CRC.
DO_CRC_HIGH
        LDAA    crc
        JMP     SEND
DO_CRC_LOW
        LDAA    crc+1
        JMP     SEND

; Takes the bit in C into the CRC.
; Destroys: A, B
CRC_BIT LDD     crc
        BCC     .shift
        EORB    #1
.shift  LSRD
        BCC     .store
        EORA    polynomial
        EORB    polynomial+1
.store  STD     crc
        RTS

received = work
bitMask  = work+1               ; Where the next bit goes in it
bitCount = work+2               ; Bits in a character, with its parity bit
bitsLeft = work+3
ones     = work+4               ; Bit 0 is set after an odd number of them
firstBit = work+5               ; From the start bit's edge to the middle of bit 0

CARRIER_POLL = 6144

; 45: sends each character that arrives to the master, until the next command.
; A parity bit that fits in the byte is passed on, for the master to check.
DO_LISTEN
        AIM     #$FF-PLUG_SELECT,PORT4
        JSR     DO_CLEAR_LINE
        LDAA    lineMode
        ASLA
        LDAA    wordLength
        SBCA    #$FF            ; One more, unless NO_PARITY went into C
        STAA    bitCount
        LDD     bitTime
        LSRD
        ADDD    bitTime
        STD     firstBit
        LDAA    TCSR
        LDD     ICR             ; Forget any old edge
.idle   LDAA    #EICI
        STAA    TCSR
        TIM     #IGNORE_CARRIER,lineMode
        BNE     .sleep
        LDD     #CARRIER_POLL
        JSR     START_TIMER
        TIM     #CARRIER_OFF,PORT4
        BEQ     .sleep
        LDAA    #CARRIER_LOST
        BSR     LINE_ERROR
        SLP
        LDAA    TCSR
        LDAA    ICR             ; Without a carrier an edge is only noise
        TIM     #RDRF|ORFE,TRCSR
        BEQ     .idle
        BRA     END_LISTENING
.sleep  SLP
        TIM     #RDRF|ORFE,TRCSR
        BNE     END_LISTENING
        LDAA    TCSR
        BPL     .idle
        BSR     GET_CHARACTER
        BRA     .idle
END_LISTENING
        AIM     #$FF-ERROR_FLAG,PORT3
        JMP     IDLE

; Notes the errors in A, and raises the flag.
; Destroys: A
LINE_ERROR
        ORAA    lineStatus
        STAA    lineStatus
        OIM     #ERROR_FLAG,PORT3
        RTS

; Reads the character whose start bit has been captured, and sends it on.
; Destroys: A, B
GET_CHARACTER
        LDD     ICR
        ADDD    firstBit
        STD     OCR
        TST     TCSR
        STD     OCR
        LDAA    #EOCI
        STAA    TCSR
        LDD     #$0001
        STD     received
        STAA    ones
        LDAA    bitCount
        STAA    bitsLeft
.bit    BSR     SAMPLE
        BCC     .crc
        INC     ones
        LDAA    received
        ORAA    bitMask
        STAA    received
.crc    LDAA    bitMask
        BEQ     .next           ; A ninth bit is no part of the byte
        JSR     CRC_BIT
        ASL     bitMask
.next   DEC     bitsLeft
        BNE     .bit
        BSR     SAMPLE          ; The stop bit
        LDAA    TCSR
        LDAA    ICR             ; The next edge is a start bit
        BCS     .parity
        LDAA    #FRAMING_ERROR
        BSR     LINE_ERROR
.parity LDAA    bitCount
        CMPA    #9
        BNE     .send
        LDAA    lineMode        ; ODD_PARITY into bit 0
        ROLA
        ROLA
        ROLA
        EORA    ones
        LSRA
        BCC     .send
        LDAA    #PARITY_ERROR
        BSR     LINE_ERROR
.send   LDAA    received
        JMP     SEND

; Waits for the middle of a bit. A byte from the master ends the command.
; Returns:  C = the bit
; Destroys: A, B
SAMPLE  SLP
        TIM     #RDRF|ORFE,TRCSR
        BNE     .leave
        TIM     #OCF,TCSR
        BEQ     SAMPLE
        LDD     OCR
        ADDD    bitTime
        STD     OCR
        LDAA    PORT2
        LSRA
        RTS
.leave  JMP     END_LISTENING
