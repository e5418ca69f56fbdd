; Television: writes text on the external display, then draws on it in colour
;
; The display controller is a computer of its own, at the far end of the serial
; cable. You tell it what to do by sending messages: a function and its data.
; Choose Machine > Serial Line > Display Controller to connect it.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
KEYIN   EQU     $FF9A           ; Firmware: wait for a key
SRINIT  EQU     $FF1C           ; Firmware: with A = 0, be master of the cable
SERONF  EQU     $FF73           ; Firmware: switch the cable on (A = 1) or off
SEROUT  EQU     $FF70           ; Firmware: send message X; Z is set if it arrived

DISPLAY EQU     $30             ; The numbers of the two devices
HX20    EQU     $20

RESET   EQU     $85             ; The display's functions
PUTCHAR EQU     $92
SETMODE EQU     $93
LINE    EQU     $C8

LONGEST EQU     14              ; Bytes in our longest message
BLUE    EQU     2               ; Green is 0, yellow 1 and red 3

        ORG     $1000
START   LDX     #CALLING
        JSR     TELL
        CLRA
        JSR     SRINIT
        LDAA    #1
        JSR     SERONF
        LDX     #AFRESH
        JSR     SEND
        BNE     MISSING

        LDX     #TEXT           ; The text: one message for each character
NEXT    LDAA    0,X
        BEQ     WAIT            ; A zero ends it
        STAA    CHAR
        PSHX
        LDX     #WRITE
        JSR     SEND
        PULX                    ; This leaves the flags as they are
        BNE     MISSING
        INX
        BRA     NEXT

WAIT    LDX     #PRESS
        BSR     TELL
        JSR     KEYIN
        LDX     #COLOURS
        JSR     SEND
        BNE     MISSING

        CLRA                    ; The drawing: rays to every 8th dot at the top
RAYS    STAA    TO_X+1          ; The low byte of that word
        LDX     #RAY
        JSR     SEND
        BNE     MISSING
        LDAA    INK
        EORA    #%10            ; Yellow becomes red, and red yellow
        STAA    INK
        LDAA    TO_X+1
        ADDA    #8
        CMPA    #128
        BLS     RAYS

        LDX     #DONE
        BRA     FINISH
MISSING LDX     #ADVICE
FINISH  BSR     TELL
        CLRA
        JSR     SERONF          ; Off again, to spare the battery
        JMP     KEYIN           ; Its RTS ends the program

; Clears the LCD and shows a notice.
; Takes:    X = address of the notice's length, column, row and characters
; Destroys: A, B, X
TELL    PSHX
        CLRB
        JSR     DSPLCN
        PULX
        LDAB    0,X
        INX
        JMP     DSPLCN

; Sends a message to the display. A reply takes the place of its message, so
; this sends a copy.
; Takes:    X = address of the message
; Returns:  Z set if it arrived
; Destroys: A, B, X
SEND    CLRB
COPY    LDAA    0,X
        INX
        PSHX
        LDX     #PACKET
        ABX
        STAA    0,X
        PULX
        INCB
        CMPB    #LONGEST
        BNE     COPY
        LDX     #PACKET
        CLRA
        LDAB    3,X             ; Functions below $C0 have a reply...
        CMPB    #$C0
        BHS     OUT
        INCA                    ; ...and A = 1 waits for it
OUT     JMP     SEROUT

; A message is: 0, to whom, from whom, the function, the number of data bytes
; less one, and the data.
AFRESH  FCB     0,DISPLAY,HX20,RESET,0
        FCB     0               ; Not used, but every message has a byte

WRITE   FCB     0,DISPLAY,HX20,PUTCHAR,0
CHAR    FCB     0

COLOURS FCB     0,DISPLAY,HX20,SETMODE,2
        FCB     0,1,BLUE        ; No text; 128 x 64 dots; the background

RAY     FCB     0,DISPLAY,HX20,LINE,8
        FDB     64,63           ; From the middle of the bottom edge...
TO_X    FDB     0,0             ; ...to this x and y
INK     FCB     1

TEXT    FCC     "Hello, television!"
        FCB     13,10,10        ; To the left edge, and down two lines
        FCC     "Press a key on the HX-20."
        FCB     0

CALLING FCB     19,0,1
        FCC     "Calling the display"
PRESS   FCB     19,0,1
        FCC     "Press a key to draw"
DONE    FCB     18,0,1
        FCC     "Press a key to end"
ADVICE  FCB     80,0,0
        FCC     "No display answers. "
        FCC     "Choose Machine >    "
        FCC     "Serial Line >       "
        FCC     "Display Controller. "

PACKET  RMB     LONGEST
