; Clock: shows the date and time, and sleeps between the seconds
;
; The clock chip interrupts after each of its updates, which ends the SLEEP.
; Any key stops the program.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
GETCLK  EQU     $FF31           ; Firmware: copy the date and time to X
KEYSTS  EQU     $FF9D           ; Firmware: Z is clear if a key is waiting
SLEEP   EQU     $FFA9           ; Firmware: stop until the next interrupt
RTCB    EQU     $4B             ; The clock chip's control register B...
UPDATES EQU     %00010000       ; ...and its bit for an interrupt each second

        ORG     $1000
START   LDX     #FRAME
        LDAB    #80
        JSR     DSPLCN
        OIM     #UPDATES,RTCB

TICK    LDX     #MONTH
        JSR     GETCLK
        LDX     #$0601          ; Column 6, row 1
        LDAA    HOUR
        BSR     DIGITS
        LDAA    MINUTE
        BSR     DIGITS
        LDAA    SECOND
        BSR     DIGITS
        LDX     #$0602
        LDAA    YEAR
        BSR     DIGITS
        LDAA    MONTH
        BSR     DIGITS
        LDAA    DAY
        BSR     DIGITS
        JSR     KEYSTS
        BNE     STOP
        JSR     SLEEP
        BRA     TICK

STOP    AIM     #$FF-UPDATES,RTCB
        RTS

; Shows a BCD number, in which each half of the byte is one decimal digit.
; Takes:    A = the number; X = the cell
; Returns:  X = three cells further on
; Destroys: A, B
DIGITS  TAB
        LSRA
        LSRA
        LSRA
        LSRA
        ADDA    #'0'
        JSR     DSPLCH          ; The tens
        TBA
        ANDA    #$0F
        ADDA    #'0'
        JSR     DSPLCH          ; The units
        XGDX
        INCA                    ; Step over the : or - that follows
        XGDX
        RTS

; Characters from $80 are graphics; these ones draw a box.
FRAME   FCB     0,0
        FCC     "    "
        FCB     $87,$85,$85,$85,$85,$85,$85,$85,$85,$85,$85,$88
        FCC     "        "
        FCB     $86
        FCC     "   :  :   "
        FCB     $86
        FCC     "        "
        FCB     $86
        FCC     "   -  -   "
        FCB     $86
        FCC     "        "
        FCB     $89,$85,$85,$85,$85,$85,$85,$85,$85,$85,$85,$8A
        FCC     "    "

MONTH   RMB     1               ; In the order in which GETCLK fills them
DAY     RMB     1
YEAR    RMB     1
HOUR    RMB     1
MINUTE  RMB     1
SECOND  RMB     1
