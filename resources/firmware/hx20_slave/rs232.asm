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
