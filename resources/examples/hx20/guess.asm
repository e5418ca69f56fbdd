; Guess: find the hidden letter, with hints after each key
;
; KEYIN sleeps until you type. The timer counts all the while, so the moment of
; your first key picks a letter that nobody could foretell.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
KEYIN   EQU     $FF9A           ; Firmware: wait for a key; its code is in A
FRC     EQU     $09             ; The timer: two bytes that count every cycle

        ORG     $1000
START   CLRB
        JSR     DSPLCN          ; Clear the LCD
        LDX     #TITLE
        BSR     SHOW
        LDX     #$0002          ; Guesses are listed from column 0 of row 2
        STX     CELL
        BSR     LETTER

        PSHA
        LDD     FRC
        LDAB    #26
        MUL                     ; A = the high byte of (0-255) * 26, so 0-25
        ADDA    #'A'
        STAA    SECRET
        PULA

JUDGE   LDX     CELL
        JSR     DSPLCH          ; List the guess
        STX     CELL
        CMPA    SECRET
        BEQ     WON
        BHI     EARLIER
        LDX     #LATER_TEXT
        BRA     HINT
EARLIER LDX     #EARLIER_TEXT
HINT    BSR     SHOW
        BSR     LETTER
        BRA     JUDGE

WON     LDX     #WON_TEXT       ; SHOW's RTS will end the program

; Shows one row of text.
; Takes:    X = address of column, row and 20 characters
; Destroys: A, B, X
SHOW    LDAB    #20
        JMP     DSPLCN

; Waits for a letter, and ignores all other keys.
; Returns:  A = the letter, as a capital
; Destroys: B
LETTER  JSR     KEYIN
        ANDA    #%11011111      ; Small letters differ only in this bit
        CMPA    #'A'
        BCS     LETTER
        CMPA    #'Z'
        BHI     LETTER
        RTS

TITLE   FCB     0,0
        FCC     "Guess my letter, A-Z"
LATER_TEXT
        FCB     0,1
        FCC     "It comes later.     "
EARLIER_TEXT
        FCB     0,1
        FCC     "It comes earlier.   "
WON_TEXT
        FCB     0,1
        FCC     "That's it!          "

SECRET  RMB     1
CELL    RMB     2
