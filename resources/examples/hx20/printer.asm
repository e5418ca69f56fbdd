; Printer: prints a heading and the graph of a parabola
;
; The paper is in the Printer dock. A line on it is 24 characters or 144 dots.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
KEYSCN  EQU     $FF6A           ; Firmware: read the keys and switches
NDFEED  EQU     $FF8E           ; Firmware: feed A lines of dots
PRTDOT  EQU     $FF91           ; Firmware: print a line of dots from X
CHPRNT  EQU     $FF97           ; Firmware: add A to the line; a line feed prints
SWITCH  EQU     $014E           ; Bit 7 is the printer's switch

        ORG     $1000
START   CLRB
        JSR     DSPLCN
        JSR     KEYSCN
        TST     SWITCH
        BMI     PRINT
        LDX     #ADVICE
        LDAB    #20
        JSR     DSPLCN
WAIT    JSR     KEYSCN
        TST     SWITCH
        BPL     WAIT

PRINT   LDX     #TITLE
LETTER  LDAA    0,X
        JSR     CHPRNT
        INX
        CMPA    #10             ; The line feed is the last one
        BNE     LETTER

        LDAA    #-23            ; x runs down the paper, from -23 to 23
POINT   PSHA
        TSTA
        BPL     SQUARE
        NEGA
SQUARE  TAB
        MUL                     ; D = x * x
        LSRD
        LSRD
        BSR     BAR
        PULA
        INCA
        CMPA    #24
        BNE     POINT
        LDAA    #20
        JMP     NDFEED          ; Its RTS ends our program too

; Prints a bar from the left edge.
; Takes:    B = its length - 1, in dots
; Destroys: A, B, X
BAR     LDX     #DOTS
        INCB
BYTE    CLRA                    ; Each byte has six dots, with bit 0 on the left
DOT     TSTB
        BEQ     STORE
        DECB
        SEC
        ROLA
        CMPA    #%111111
        BNE     DOT
STORE   STAA    0,X
        INX
        CPX     #DOTS+24
        BNE     BYTE
        LDX     #DOTS
        JMP     PRTDOT

TITLE   FCC     "y = x * x / 4"
        FCB     10
ADVICE  FCB     0,1
        FCC     "Turn the printer on."
DOTS    RMB     24
