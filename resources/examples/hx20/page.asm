; Page: a times table on the virtual screen, larger than the LCD
;
; The arrow keys move the cursor, and the window follows it. SHIFT with an arrow
; goes up or down, and SCRN scrolls. You can type, too. RETURN ends the program.

        CPU     6301

DSPSCR  EQU     $FF4F           ; Firmware: put A on the virtual screen
SCRFNC  EQU     $FF5E           ; Firmware: do the screen function in packet X
KEYIN   EQU     $FF9A           ; Firmware: wait for a key, and return it in A
BINDEC  EQU     $FF28           ; Firmware: D to five digits at X

WIDTH   EQU     40
LINES   EQU     9
LF      EQU     $0A
HOME    EQU     $0B
CR      EQU     $0D

        ORG     $1000
START   LDX     #DEVICE
        JSR     SCRFNC
        LDAA    #WIDTH-1        ; The function's result replaces this byte
        STAA    SIZE+1
        LDX     #SIZE
        JSR     SCRFNC
        LDX     #MARGIN
        JSR     SCRFNC
        LDX     #HOLD           ; It is quicker to fill the page while the LCD
        JSR     SCRFNC          ; does not follow the cursor sideways

        LDAA    #1
ROW     LDAB    #1
CELL    BSR     PRODUCT
        INCB
        CMPB    #9
        BLS     CELL
        INCA
        CMPA    #LINES
        BHI     READY
        PSHA
        LDAA    #CR
        JSR     DSPSCR
        LDAA    #LF
        JSR     DSPSCR
        PULA
        BRA     ROW

READY   LDX     #FOLLOW
        JSR     SCRFNC
        LDAA    #HOME
ECHO    JSR     DSPSCR          ; The editing keys give the control codes
        JSR     KEYIN
        CMPA    #CR
        BNE     ECHO
        RTS

; Shows A times B as two digits and two spaces. Destroys X.
PRODUCT PSHA
        PSHB
        MUL
        LDX     #DIGITS
        JSR     BINDEC
        LDAA    DIGITS+3
        JSR     DSPSCR
        LDAA    DIGITS+4
        JSR     DSPSCR
        LDAA    #' '
        JSR     DSPSCR
        LDAA    #' '
        JSR     DSPSCR
        PULB
        PULA
        RTS

DEVICE  FCB     $84,$22         ; Use the LCD
SIZE    FCB     $87,0,LINES-1   ; The page's last column and line...
        FDB     BUFFER          ; ...and where it is kept
MARGIN  FCB     $C3,4           ; Scroll when the cursor is this near an edge
HOLD    FCB     $C5             ; List flag on...
FOLLOW  FCB     $C6             ; ...and off

DIGITS  RMB     5
BUFFER  RMB     (WIDTH+1)*LINES+1
