; The virtual screen: finding places on the page, moving its text, and showing
; the window on the LCD.

FULL_SPEED      EQU     9
PAUSE_LOOPS     EQU     7270    ; 130 ms in rounds of 11 cycles

; Works out WIN_X and WIN_Y from DISTOP.
; Destroys: A, B
FIND_WINDOW
        CLR     WIN_Y
        LDD     DISTOP
        SUBD    SCRTOP
.line   STAB    WIN_X
        SEC                     ; A line is one longer than VSCRX
        SBCB    VSCRX
        SBCA    #0
        BCS     .done
        INC     WIN_Y
        BNE     .line
.done   RTS

; Moves the window to a place, or as near as the page allows.
; Takes:    A = column; B = line
; Destroys: A, B
MOVE_WINDOW
        STD     WIN_X
        LDD     VSCRX
        SUBA    #COLUMNS-1
        SUBB    #ROWS-1
        CMPA    WIN_X
        BCC     .line
        STAA    WIN_X
.line   CMPB    WIN_Y
        BCC     .done
        STAB    WIN_Y
.done   RTS

; Tells where the cursor is on the page.
; Returns:  A = column; B = line
; Destroys: nothing
CURSOR_PLACE
        LDD     WIN_X
        ADDA    CURX
        ADDB    CURY
        RTS

; Finds the cursor's character in the buffer.
; Returns:  X = its address
; Destroys: A, B
CURSOR_ADDRESS
        BSR     CURSOR_PLACE

; Finds a character in the buffer.
; Takes:    A = column; B = line
; Returns:  X = its address
; Destroys: A, B
CELL_ADDRESS
        LDX     SCRTOP
        ABX                     ; A line is one longer than VSCRX
        PSHX
        PSHA
        LDAA    VSCRX
        MUL
        TSX
        ADDB    0,X
        ADCA    #0
        ADDD    1,X
        INS
        PULX
        XGDX
        RTS

; Finds the flag of a line, which is not 0 if the line continues the one above.
; Takes:    B = line
; Returns:  X = its address
; Destroys: nothing
FLAG_ADDRESS
        LDX     SCRBOT
        INX
        ABX
        RTS

; Finds the first line of the cursor's logical line.
; Returns:  B = the line
; Destroys: A, X
FIRST_LINE
        BSR     CURSOR_PLACE
        TSTB
        BEQ     .done
.up     BSR     FLAG_ADDRESS
        TST     0,X
        BEQ     .done
        DECB
        BNE     .up
.done   RTS

; Finds the last line of the cursor's logical line.
; Returns:  B = the line
; Destroys: A, X
LAST_LINE
        BSR     CURSOR_PLACE
.down   CMPB    VSCRY
        BCC     .done
        BSR     FLAG_ADDRESS
        TST     1,X
        BEQ     .done
        INCB
        BRA     .down
.done   RTS

; Marks the stretch from the cursor to the end of its logical line.
; Returns:  X = its first byte, and SCR_END; A = a space; B = 1
; Destroys: nothing
REST_OF_LINE
        BSR     LAST_LINE
        INCB
        CLRA
        BSR     CELL_ADDRESS
        STX     SCR_END
        BSR     CURSOR_ADDRESS
        LDD     #' '*256+1
        RTS

; Marks the text from a line to the end of the page.
; Takes:    B = the line
; Returns:  X = its first byte, and SCR_END; A = a space; B = a line's length
; Destroys: nothing
TEXT_FROM
        LDX     SCRBOT
        INX
        STX     SCR_END
        CLRA
        BSR     CELL_ADDRESS
        LDAA    #' '
        LDAB    VSCRX
        INCB
        RTS

; Marks the flags from that of a line to the last.
; Takes:    B = the line
; Returns:  X = its flag, and SCR_END; A = 0; B = 1
; Destroys: nothing
FLAGS_FROM
        PSHB
        LDAB    VSCRY
        INCB
        BSR     FLAG_ADDRESS
        STX     SCR_END
        PULB
        BSR     FLAG_ADDRESS
        LDD     #1
        RTS

; Takes bytes out at the start of a stretch, and moves the rest up to there.
; Takes:    X and SCR_END = the stretch; B = how many; A = what fills its end
; Destroys: X
CLOSE_GAP
        PSHA
.move   PSHX
        ABX
        CPX     SCR_END
        BCC     .moved
        LDAA    0,X
        PULX
        STAA    0,X
        INX
        BRA     .move
.moved  PULX
        PULA

; Fills a stretch.
; Takes:    X and SCR_END = the stretch; A = the byte
; Destroys: X
FILL_STRETCH
        CPX     SCR_END
        BCC     .done
        STAA    0,X
        INX
        BRA     FILL_STRETCH
.done   RTS

; Makes room at the start of a stretch. As much is lost at its end.
; Takes:    X and SCR_END = the stretch; B = how many bytes; A = what fills them
; Destroys: B, X
OPEN_GAP
        STX     SCR_FIRST
        PSHA
        PSHB
        TSX
        LDD     SCR_END
        SUBB    0,X
        SBCA    #0
        XGDX
        PULB
.move   CPX     SCR_FIRST
        BLS     .moved
        DEX
        LDAA    0,X
        PSHX
        ABX
        STAA    0,X
        PULX
        BRA     .move
.moved  PULA
        LDX     SCR_FIRST
.fill   STAA    0,X
        INX
        DECB
        BNE     .fill
        RTS

; Moves the page's text up by a line. The top line is lost.
; Destroys: A, B, X
SCROLL_PAGE
        CLRB
        BSR     TEXT_FROM
        BSR     CLOSE_GAP
        CLRB
        BSR     FLAGS_FROM
        BSR     CLOSE_GAP
        LDX     SCRBOT
        CLR     1,X             ; The new top line continues none

; Notes that the text moves up or down, so that SHOW_WINDOW takes its time.
; Destroys: X
NOTE_SCROLL
        LDX     #DISSTS
        OIM     #SCR_SCROLLED,0,X
        RTS

; Makes the LCD show the window again, after something else has used it.
; Destroys: A, B, X
DO_LCRECV
        JSR     FIND_WINDOW

; Brings DISTOP and the LCD up to date. Only cells that differ from PSBUF are
; drawn, and those of the cursor, so graphics in the others stay.
; Destroys: A, B, X
SHOW_WINDOW
        JSR     SCROLL_PAUSE
        BSR     STORE_WINDOW
        LDX     #PSBUF
        STX     SCR_END
        CLRB
.row    PSHB
        BSR     SHOW_ROW
        PULB
        INCB
        CMPB    #ROWS
        BNE     .row

; Moves the underline to the cursor, if that is to be shown.
; Destroys: A, B, X
SHOW_CURSOR
        LDAA    DISSTS
        BITA    #SCR_CURSOR
        BEQ     .done
        BSR     HIDE_CURSOR
        JSR     CURSOR_ADDRESS
        LDAA    0,X
        LDX     CURX
        STX     DISPX
        BSR     FLIP_UNDERLINE
        JSR     DSPLCH
        BRA     FLIP_UNDERLINE
.done   RTS

; Starts or ends the drawing of characters with the cursor under them.
; Destroys: nothing
FLIP_UNDERLINE
        PSHX
        LDX     #DISSTS
        EIM     #SCR_UNDERLINE,0,X
        PULX
        RTS

; Does as SHOW_WINDOW, unless the LCD is to stand still.
; Destroys: A, B, X
SHOW_TYPING
        BSR     CHECK_HELD
        BEQ     SHOW_WINDOW

; Works out DISTOP from WIN_X and WIN_Y.
; Destroys: A, B, X
STORE_WINDOW
        LDD     WIN_X
        JSR     CELL_ADDRESS
        STX     DISTOP
        RTS

; Tells whether the list flag holds the LCD still, as it does while the window is
; away from the left edge of the page.
; Returns:  Z clear if so
; Destroys: B
CHECK_HELD
        LDAB    DISSTS
        ANDB    #SCR_LIST
        BEQ     .done
        LDAB    WIN_X
.done   RTS

; Draws the cell in which the cursor was shown last, without the cursor.
; Destroys: A, B, X
HIDE_CURSOR
        LDD     DISPX

; Draws a cell afresh from PSBUF.
; Takes:    A = column; B = row
; Destroys: A, B, X
REDRAW_CELL
        PSHB
        PSHA
        LDAA    #COLUMNS
        MUL
        LDX     #PSBUF
        ABX
        PULB
        PSHB
        ABX
        LDAA    0,X
        PULX
        JMP     DISPIT

; Draws the cells of one row that have changed.
; Takes:    B = the row; SCR_END = its address in PSBUF
; Returns:  SCR_END = that of the next row
; Destroys: A, B, X
SHOW_ROW
        STAB    SCR_FIRST+1     ; SCR_FIRST will be the cell
        ADDB    WIN_Y
        LDAA    WIN_X
        JSR     CELL_ADDRESS
        CLRB
.cell   LDAA    0,X
        INX
        PSHX
        LDX     SCR_END
        ABX
        CMPA    0,X
        BEQ     .same
        STAB    SCR_FIRST
        LDX     SCR_FIRST
        JSR     DSPLCH
.same   PULX
        INCB
        CMPB    #COLUMNS
        BNE     .cell
        LDX     SCR_END
        ABX
        STX     SCR_END
        RTS

; If the text has scrolled, waits 130 ms for each step that SSPEED is below 9.
; BREAK ends the wait.
; Destroys: A, B, X
SCROLL_PAUSE
        LDX     #DISSTS
        TIM     #SCR_SCROLLED,0,X
        BEQ     .done
        AIM     #$FF-SCR_SCROLLED,0,X
        LDAB    SSPEED
.step   CMPB    #FULL_SPEED
        BCC     .done
        LDX     #PAUSE_LOOPS
.wait   TIM     #IO_STOPPED,MIOSTS
        BNE     .done
        DEX
        BNE     .wait
        INCB
        BRA     .step
.done   RTS
