; Hello: writes a greeting on the LCD, one character at a time
;
; Run it, or step through it and watch A, B and X change.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: with B = 0, clear the LCD
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on

        ORG     $1000
START   CLRB
        JSR     DSPLCN          ; Clear the LCD
        CLRB                    ; B counts the characters
        LDX     #$0301          ; The first cell: column 3, row 1

NEXT    PSHX                    ; Put the cell aside, as X is needed...
        LDX     #TEXT
        ABX                     ; ...to point at character number B
        LDAA    0,X
        PULX
        BEQ     DONE            ; A zero ends the text
        JSR     DSPLCH
        INCB
        BRA     NEXT
DONE    RTS

TEXT    FCC     "Hello, HX-20!"
        FCB     0
