; The virtual screen: a page of text in RAM, of which the LCD shows a window.
;
; This file has the entry points and the functions. The page's buffer holds the
; text line after line, then a flag for each line, then one byte more.

WIN_X           EQU     $028C   ; The window's corner on the page, worked out...
WIN_Y           EQU     $028D   ; ...from DISTOP at each call
SCR_DEVICE      EQU     $028E
CHAR_PACKET     EQU     $0293   ; DSPSCR's packet, with four free bytes in front
SCR_PACKET      EQU     $0296   ; The caller's packet
SCR_FIRST       EQU     $0298   ; A stretch of the buffer: its first byte...
SCR_END         EQU     $029A   ; ...and the one after its last

DEVICE_HX20     EQU     $20
DEVICE_LCD      EQU     $22

FN_DEVICE       EQU     $84
FN_PUT          EQU     $92
FN_NO_REPLY     EQU     $C0     ; From here on, functions have no result
FN_REFUSED      EQU     $FF

; DISSTS
SCR_LIST        EQU     $01
SCR_SCROLLED    EQU     $10
SCR_UNDERLINE   EQU     $20
SCR_CURSOR      EQU     $40

; Puts a character or a control code on the virtual screen.
; Takes:    A = the code
; Returns:  X = the cursor's column * 256 + line; A and C as from SCRFNC
; Destroys: nothing
DO_DSPSCR
        STAA    CHAR_PACKET+1
        LDAA    #FN_PUT
        LDX     #CHAR_PACKET
        STAA    0,X
        BSR     DO_SCRFNC
        LDX     1,X
        BITA    #$FF            ; Z tells of A, and C stays
        RTS

; Carries out a function of the virtual screen.
; Takes:    X = address of the function's code and its arguments
; Returns:  the results in place of the arguments; A = 0, or an error of SEROUT
; Destroys: nothing
DO_SCRFNC
        PSHB
        PSHX
        STX     SCR_PACKET
        LDAA    0,X
        CMPA    #FN_DEVICE
        BHI     .find
        BNE     .good
        LDAA    1,X
        STAA    SCR_DEVICE
        BRA     .good

.find   LDX     #FUNCTIONS-4
.next   LDAB    #4
        ABX
        CMPA    0,X
        BHI     .next
        BNE     .good           ; There is no such function
        LDAB    SCR_DEVICE
        CMPB    #DEVICE_LCD
        BNE     .external
        LDX     2,X
        BEQ     .good
        BSR     RUN_FUNCTION
.good   CLRA
.done   PULX
        PULB
        RTS

.external
        LDAB    1,X
        BSR     SEND_FUNCTION
        BRA     .done

; Goes to the code of a function, and gives it the packet in X and the first
; two arguments in A and B. So do all the routines named FUNCTION_...
; Takes:    X = address of the code
; Destroys: A, B, X
RUN_FUNCTION
        PSHX
        JSR     FIND_WINDOW
        LDX     SCR_PACKET
        LDD     1,X
        RTS

; Sends a function to the external display. The packet becomes a message of
; EPSP, whose header ends where the function's code was.
; Takes:    A = the function; B = number of its arguments - 1
; Returns:  A and C from SEROUT
; Destroys: B, X
SEND_FUNCTION
        LDX     SCR_PACKET
        DEX
        DEX
        DEX
        DEX
        STD     3,X             ; FNC and SIZ
        LDAB    #DEVICE_HX20
        STAB    2,X
        LDAB    SCR_DEVICE
        STAB    1,X
        CLR     0,X
        CMPA    #FN_NO_REPLY
        LDAA    #0
        ROLA                    ; 1 asks for the reply too
        JMP     SEROUT

; In rising order: the function, its SIZ on the line, and its code for the LCD.
FUNCTIONS
        FDB     $8500,0
        FDB     $8600,FUNCTION_GET_DEVICE
        FDB     $8703,FUNCTION_SET_PAGE
        FDB     $8800,FUNCTION_GET_PAGE
        FDB     $8900,FUNCTION_GET_SIZE
        FDB     $8A00,FUNCTION_GET_WINDOW
        FDB     $8C00,FUNCTION_GET_CURSOR
        FDB     $8D00,FUNCTION_GET_MARGIN
        FDB     $8E00,FUNCTION_GET_STEPS
        FDB     $8F03,FUNCTION_GET_DOT
        FDB     $9100,FUNCTION_GET_LINES
        FDB     $9200,FUNCTION_PUT
        FDB     $9302,0
        FDB     $9500,0
        FDB     $9702,FUNCTION_GET_TEXT
        FDB     $9800,FUNCTION_PUT_LINES
        FDB     $C001,FUNCTION_SET_WINDOW
        FDB     $C201,FUNCTION_SET_CURSOR
        FDB     $C300,FUNCTION_SET_MARGIN
        FDB     $C401,FUNCTION_SET_STEPS
        FDB     $C500,FUNCTION_LIST_ON
        FDB     $C600,FUNCTION_LIST_OFF
        FDB     $C704,FUNCTION_SET_DOT
        FDB     $C808,FUNCTION_LINE
        FDB     $C900,FUNCTION_START_LINE
        FDB     $CA00,FUNCTION_CLEAR_DOTS
        FDB     $CB00,FUNCTION_SET_SPEED
        FDB     $CD01,0
        FDB     $CE01,0
        FDB     $CF00,0
        FDB     $D400,0
        FDB     $FF00,0         ; Ends the search

; $86: which device is selected.
FUNCTION_GET_DEVICE
        LDAA    SCR_DEVICE
        STAA    1,X
        RTS

; $87: defines the page. One that is smaller than the LCD is made as large.
FUNCTION_SET_PAGE
        CMPA    #COLUMNS
        BCC     .wide
        LDAA    #COLUMNS-1
.wide   CMPB    #ROWS
        BCC     .high
        LDAB    #ROWS-1
.high   STD     SCR_FIRST
        INCA
        BEQ     .oversize
        INCB
        BEQ     .oversize
        MUL
        ADDD    3,X
        BCS     .oversize
        STD     SCR_END         ; Where the flags begin
        ADDB    SCR_FIRST+1
        ADCA    #0
        BCS     .oversize
        CLR     1,X
        LDX     3,X
        STX     SCRTOP
        STX     DISTOP
        LDX     SCR_END
        DEX
        STX     SCRBOT
        LDD     SCR_FIRST
        STD     VSCRX           ; And VSCRY
        ABX
        LDAA    #1
        STAA    2,X             ; The byte after the flags
        LDAA    #SCR_CURSOR
        STAA    DISSTS
        JMP     CLEAR_PAGE
.oversize
        LDAA    #FN_REFUSED
        STAA    1,X
        RTS

; $88: the page's last column and line.
FUNCTION_GET_PAGE
        LDD     VSCRX
        BRA     GIVE_PAIR

; $89: the window's last column and line.
FUNCTION_GET_SIZE
        LDD     #(COLUMNS-1)*256+ROWS-1
        BRA     GIVE_PAIR

; $8A: where the window is.
FUNCTION_GET_WINDOW
        LDD     WIN_X
        BRA     GIVE_PAIR

; $8D: the cursor's margin.
FUNCTION_GET_MARGIN
        LDAA    CURMRG
        STAA    1,X
        RTS

; $8E: the scroll steps.
FUNCTION_GET_STEPS
        LDD     LRMODE
        BRA     GIVE_PAIR

; $92: puts a character, and tells where the cursor is then.
FUNCTION_PUT
        JSR     PUT_CODE

; $8C: where the cursor is.
FUNCTION_GET_CURSOR
        JSR     CURSOR_PLACE

; Stores the first two results.
; Takes:    A, B
; Returns:  X = the packet
; Destroys: nothing
GIVE_PAIR
        LDX     SCR_PACKET
        STD     1,X
        RTS

; $91: the first and the last cell of the cursor's logical line.
FUNCTION_GET_LINES
        JSR     FIRST_LINE
        CLRA
        BSR     GIVE_PAIR
        LDAA    VSCRX
        BRA     GIVE_LAST_LINE

; $98: as $92, and the first and the last line of the logical line.
FUNCTION_PUT_LINES
        BSR     FUNCTION_PUT
        JSR     FIRST_LINE
        TBA

; Stores the third result, and the logical line's last line as the fourth.
; Takes:    A = the third result
; Destroys: B, X
GIVE_LAST_LINE
        PSHA
        JSR     LAST_LINE
        PULA
        LDX     SCR_PACKET
        STD     3,X
        RTS

; $97: copies text from the page over the arguments.
FUNCTION_GET_TEXT
        PSHX
        JSR     CELL_ADDRESS
        STX     SCR_FIRST
        PULX
        LDAB    3,X
        BEQ     .done
.copy   PSHX
        LDX     SCR_FIRST
        LDAA    0,X
        INX
        STX     SCR_FIRST
        PULX
        INX
        STAA    0,X
        DECB
        BNE     .copy
.done   RTS

; $C0: moves the window. The cursor keeps its place on the LCD.
FUNCTION_SET_WINDOW
        JSR     MOVE_WINDOW
        JMP     SHOW_WINDOW

; $C2: moves the cursor. If that is outside the window, the window follows.
FUNCTION_SET_CURSOR
        CMPA    VSCRX
        BLS     .column
        LDAA    VSCRX
.column CMPB    VSCRY
        BLS     .line
        LDAB    VSCRY
.line   STD     1,X
        BSR     .inside
        BCS     .show
        LDD     1,X
        JSR     MOVE_WINDOW
        BSR     .inside
.show   STD     CURX            ; And CURY
        JMP     SHOW_WINDOW

.inside LDD     1,X             ; Gives the place in the window, and C if it is
        SUBA    WIN_X           ; one
        SUBB    WIN_Y
        CMPA    #COLUMNS
        BCC     .known
        CMPB    #ROWS
.known  RTS

; $C3: sets the cursor's margin.
FUNCTION_SET_MARGIN
        STAA    CURMRG
        RTS

; $C4: sets the scroll steps.
FUNCTION_SET_STEPS
        STD     LRMODE          ; And UDMOD
        RTS

; $C5: to the left edge of the page, which the LCD shows from now on.
FUNCTION_LIST_ON
        LDX     #DISSTS
        OIM     #SCR_LIST,0,X
        CLR     WIN_X
        JMP     SHOW_WINDOW

; $C6: the LCD follows the window again, from the next change on.
FUNCTION_LIST_OFF
        LDX     #DISSTS
        AIM     #$FF-SCR_LIST,0,X
        RTS

; $C9: makes a line the first of a logical line.
FUNCTION_START_LINE
        TAB
        CMPB    VSCRY
        BHI     .done
        JSR     FLAG_ADDRESS
        CLR     0,X
.done   RTS

; $CB: sets the speed of scrolling.
FUNCTION_SET_SPEED
        STAA    SSPEED
        RTS
