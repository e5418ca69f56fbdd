; Conversions between numbers and text.

; Turns two hex digits into a byte.
; Takes:    A = high digit; B = low digit
; Returns:  A = the byte; B = 0 and Z set, or B = 1 if a digit is wrong
; Destroys: nothing
DO_HEXBIN
        BSR     DIGIT_VALUE
        BCC     .wrong
        ASLA
        ASLA
        ASLA
        ASLA
        PSHA
        TBA
        BSR     DIGIT_VALUE
        PULB
        BCC     .wrong
        ABA
        CLRB
        RTS
.wrong  LDAB    #1
        RTS

; Turns a hex digit into its value.
; Takes:    A = the character
; Returns:  C set, and A = 0-15, if it is one of 0-9 and A-F
; Destroys: A
DIGIT_VALUE
        SUBA    #'0'
        CMPA    #10
        BCS     .done
        SUBA    #'A'-'0'
        CMPA    #6
        BCC     .done
        ADDA    #10
        SEC
.done   RTS

; Turns a number into five decimal digits.
; Takes:    D = the number; X = address of five bytes to fill
; Returns:  X = the address after them
; Destroys: A, B
DO_BINDEC
        BSR     .start
.p10000 INC     0,X             ; A digit counts how often its power of ten can
        SUBD    #10000          ; be taken away
        BCC     .p10000
        ADDD    #10000
        BSR     .next
.p1000  INC     0,X
        SUBD    #1000
        BCC     .p1000
        ADDD    #1000
        BSR     .next
.p100   INC     0,X
        SUBD    #100
        BCC     .p100
        ADDB    #100
        BSR     .next
.p10    INC     0,X
        SUBB    #10
        BCC     .p10
        ADDB    #10+'0'
        STAB    1,X
        INX
        INX
        RTS

.next   INX
.start  CLR     0,X             ; The count goes one too far, so it starts one
        OIM     #'0'-1,0,X      ; below the character 0
        RTS
