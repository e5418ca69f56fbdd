; The virtual screen: what characters and control codes do to the page.
;
; The routines named CONTROL_... take nothing, and destroy A, B and X.

CONTINUED       EQU     $FF     ; The flag of a line that continues another
TAB_MASK        EQU     7
WINDOW_MIDDLE   EQU     9

CODE_WINDOW_UP  EQU     $10
CODE_WINDOW_DOWN EQU    $11
CODE_RIGHT      EQU     $1C
CODE_LEFT       EQU     $1D
CODE_UP         EQU     $1E
CODE_DOWN       EQU     $1F

; Acts on a code, and shows the result.
; Takes:    A = the code
; Destroys: A, B, X
PUT_CODE
        CMPA    #' '
        BCC     PUT_CHARACTER
        TAB
        LDX     #CONTROLS
        ABX
        ABX
        LDX     0,X
        BEQ     .show
        JSR     0,X
.show   JMP     SHOW_TYPING

CONTROLS
        FDB     0,CONTROL_FAR_LEFT,0,0                          ; $00
        FDB     CONTROL_PAN_RIGHT,CONTROL_ERASE_LINE            ; $04
        FDB     CONTROL_FAR_RIGHT,0                             ; $06
        FDB     CONTROL_DELETE,CONTROL_TAB                      ; $08
        FDB     CONTROL_LINE_FEED,CONTROL_HOME                  ; $0A
        FDB     CLEAR_PAGE,CONTROL_RETURN,0,0                   ; $0C
        FDB     CONTROL_PAN_UP,CONTROL_PAN_DOWN                 ; $10
        FDB     CONTROL_INSERT,CONTROL_PAN_LEFT,0,0             ; $12
        FDB     CONTROL_CURSOR_ON,CONTROL_CURSOR_OFF,0,0        ; $16
        FDB     CONTROL_ERASE_PAGE,0                            ; $1A
        FDB     CONTROL_RIGHT,CONTROL_LEFT                      ; $1C
        FDB     CONTROL_UP,CONTROL_DOWN                         ; $1E

; Stores a character at the cursor, and moves on. After the last column the
; logical line goes on in the next line. Unless something scrolls, only the
; character and the cursor are drawn.
; Takes:    A = the character
; Destroys: A, B, X
PUT_CHARACTER
        PSHA
        JSR     CURSOR_ADDRESS
        PULA
        STAA    0,X
        JSR     CHECK_HELD
        BNE     .move
        LDX     CURX
        JSR     DSPLCH
.move   LDX     WIN_X
        PSHX
        BSR     .advance
        PULX
        CPX     WIN_X
        BNE     .all
        JSR     CHECK_HELD
        BNE     .all
        LDAB    DISSTS
        BITB    #SCR_SCROLLED
        BNE     .all
        JMP     SHOW_CURSOR
.all    JMP     SHOW_TYPING

.advance
        JSR     CURSOR_PLACE
        CMPA    VSCRX
        BCS     CONTROL_RIGHT
        BSR     CONTROL_FAR_LEFT
        BSR     CONTROL_LINE_FEED
        JSR     CURSOR_PLACE
        JSR     FLAG_ADDRESS
        LDAA    #CONTINUED
        STAA    0,X
        RTS

; $0D: ends the logical line with this line, and goes to its first column.
CONTROL_RETURN
        JSR     CURSOR_PLACE
        CMPB    VSCRY
        BCC     CONTROL_FAR_LEFT
        JSR     FLAG_ADDRESS
        CLR     1,X

; $01: to the first column.
CONTROL_FAR_LEFT
        CLR     WIN_X
        CLR     CURX
        RTS

; $09: right to the next column that is a multiple of 8.
CONTROL_TAB
        BSR     CONTROL_RIGHT
        JSR     CURSOR_PLACE
        BITA    #TAB_MASK
        BNE     CONTROL_TAB
        RTS

; $1C: one column right. In the margin the window moves instead, while it can.
CONTROL_RIGHT
        JSR     CURSOR_PLACE
        CMPA    VSCRX
        BCS     .along
        BSR     CONTROL_FAR_LEFT
        BRA     CONTROL_DOWN
.along  LDAA    WIN_X
        ADDA    #COLUMNS-1
        CMPA    VSCRX
        BCC     .cursor
        LDAA    #COLUMNS-1
        SUBA    CURX            ; The columns to the right of the cursor
        BSR     CHECK_MARGIN
        BCS     .window
.cursor INC     CURX
        RTS
.window INC     WIN_X
        RTS

; Tells whether the cursor is in the margin. With the list flag that is one wide.
; Takes:    A = the columns between the cursor and the window's edge
; Returns:  C set if so
; Destroys: B
CHECK_MARGIN
        CMPA    #1
        BCS     .done
        LDAB    DISSTS
        BITB    #SCR_LIST
        BNE     .done
        CMPA    CURMRG
.done   RTS

; $0A: one line down. On the last line the page scrolls instead.
CONTROL_LINE_FEED
        JSR     CURSOR_PLACE
        CMPB    VSCRY
        BCS     CONTROL_DOWN
        JMP     SCROLL_PAGE

; $1F: one line down.
CONTROL_DOWN
        JSR     CURSOR_PLACE
        CMPB    VSCRY
        BCC     .done
        LDAA    CURY
        CMPA    #ROWS-1
        BCC     .window
        INC     CURY
.done   RTS
.window INC     WIN_Y
        JMP     NOTE_SCROLL

; $1D: one column left. In the margin the window moves instead, while it can.
CONTROL_LEFT
        JSR     CURSOR_PLACE
        TSTA
        BNE     .along
        BSR     CONTROL_FAR_RIGHT
        BRA     CONTROL_UP
.along  TST     WIN_X
        BEQ     .cursor
        LDAA    CURX
        BSR     CHECK_MARGIN
        BCS     .window
.cursor DEC     CURX
        RTS
.window DEC     WIN_X
        RTS

; $1E: one line up.
CONTROL_UP
        TST     CURY
        BEQ     .window
        DEC     CURY
.done   RTS
.window TST     WIN_Y
        BEQ     .done
        DEC     WIN_Y
        JMP     NOTE_SCROLL

; $06: to the last column.
CONTROL_FAR_RIGHT
        LDAA    #COLUMNS-1
        STAA    CURX
        LDAA    VSCRX
        BRA     PAN_ACROSS

; $04: the window goes right by a step, with the cursor in its middle.
CONTROL_PAN_RIGHT
        LDAA    WIN_X
        ADDA    LRMODE
        BCC     PAN_AND_CENTRE
        LDAA    VSCRX
        BRA     PAN_AND_CENTRE

; $13: the same to the left.
CONTROL_PAN_LEFT
        LDAA    WIN_X
        SUBA    LRMODE
        BCC     PAN_AND_CENTRE
        CLRA
PAN_AND_CENTRE
        LDAB    #WINDOW_MIDDLE
        STAB    CURX
PAN_ACROSS
        LDAB    WIN_Y
        JMP     MOVE_WINDOW

; $11: the window goes down by a step. The cursor keeps its place on the LCD.
CONTROL_PAN_DOWN
        LDD     WIN_X
        ADDB    UDMOD
        BCC     PAN_UPRIGHT
        LDAB    VSCRY
        BRA     PAN_UPRIGHT

; $10: the same upwards.
CONTROL_PAN_UP
        LDD     WIN_X
        SUBB    UDMOD
        BCC     PAN_UPRIGHT
        CLRB
PAN_UPRIGHT
        JMP     MOVE_WINDOW

; $08: deletes the character before the cursor or, at the start of a logical
; line, the one under it.
CONTROL_DELETE
        JSR     CURSOR_PLACE
        TSTA
        BNE     .back
        JSR     FLAG_ADDRESS
        TST     0,X
        BEQ     .delete
.back   JSR     CONTROL_LEFT
.delete JSR     REST_OF_LINE
        JMP     CLOSE_GAP

; $12: inserts a space. A logical line that is full grows by a line.
CONTROL_INSERT
        JSR     REST_OF_LINE
        INX
        CPX     SCR_END
        BEQ     .full           ; The cursor is in its last cell
        LDX     SCR_END
        DEX
        CMPA    0,X
        BEQ     .insert
.full   JSR     LAST_LINE
        CMPB    VSCRY
        BCS     .grow
        JSR     CURSOR_PLACE    ; There is no line below, so the page scrolls
        TSTB
        BEQ     .insert         ; Unless the cursor's line would be lost
        JSR     SCROLL_PAGE
        JSR     CONTROL_UP
        LDAB    VSCRY
        DECB
.grow   INCB
        PSHB
        JSR     TEXT_FROM
        JSR     OPEN_GAP
        PULB
        JSR     FLAGS_FROM
        LDAA    #CONTINUED
        JSR     OPEN_GAP
.insert JSR     REST_OF_LINE
        JMP     OPEN_GAP

; $05: blanks the rest of the logical line.
CONTROL_ERASE_LINE
        JSR     REST_OF_LINE
        JMP     FILL_STRETCH

; $0B: to the first cell of the page.
CONTROL_HOME
        LDX     #0
        STX     WIN_X           ; And WIN_Y
        STX     CURX            ; And CURY
        RTS

; $0C: blanks the LCD and the page, and goes to its first cell.
; Destroys: A, B, X
CLEAR_PAGE
        CLRB
        JSR     DSPLCN
        BSR     CONTROL_HOME
        STX     DISPX
        LDX     SCRBOT
        CLR     1,X             ; The first line's flag

; $1A: blanks the rest of the page.
CONTROL_ERASE_PAGE
        JSR     CURSOR_PLACE
        INCB
        JSR     FLAGS_FROM
        JSR     FILL_STRETCH
        LDX     SCRBOT
        INX
        STX     SCR_END
        JSR     CURSOR_ADDRESS
        LDAA    #' '
        JMP     FILL_STRETCH

; $16: shows the cursor. This code and the next draw nothing else, and so do not
; return to PUT_CODE.
CONTROL_CURSOR_ON
        PULX
        LDX     #DISSTS
        OIM     #SCR_CURSOR,0,X
        JMP     SHOW_CURSOR

; $17: hides the cursor.
CONTROL_CURSOR_OFF
        PULX
        LDX     #DISSTS
        AIM     #$FF-SCR_CURSOR,0,X
        JMP     HIDE_CURSOR
