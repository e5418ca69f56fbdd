; The LCD.
;
; Six controllers hold its dots, each 40 across and two rows of text down:
;
;       1 2 3
;       4 5 6
;
; A byte is a column of eight dots, and travels to its controller bit by bit.

CHIP_WIDTH      EQU     40
CURSOR_ON       EQU     $20     ; DISSTS: characters are drawn with a line under
UNDERLINE       EQU     $80
USER_FIRST      EQU     $E0     ; The first character that FNTGPN shapes

; Commands of the controllers
CMD_DISPLAY_ON  EQU     $09
CMD_FRAME_RATE  EQU     $10
CMD_FOLLOW_SYNC EQU     $1C     ; 16 rows, in step with another controller
CMD_LEAD_SYNC   EQU     $1E     ; 16 rows, and set the pace
CMD_READ        EQU     $60     ; Give out each byte, and move one column right
CMD_WRITE       EQU     $64     ; Store each byte, and move one column right
CMD_ADDRESS     EQU     $80     ; Plus the column, plus LOWER_BANK
LOWER_BANK      EQU     $40

; Shows a text, or clears the LCD.
; Takes:    B = number of characters, or 0 to clear
;           X = address of column, row and then the characters
; Destroys: A, B, X
DO_DSPLCN
        TSTB
        BEQ     LCD_CLEAR
        LDAA    0,X
        STAA    LCD_COLUMN
        LDAA    1,X
        STAA    LCD_ROW
.next   LDAA    2,X
        PSHX
        LDX     LCD_COLUMN
        BSR     DO_DSPLCH       ; Leaves the next cell in LCD_COLUMN too
        PULX
        INX
        DECB
        BNE     .next
        RTS

; Clears the LCD and fills PSBUF with spaces.
; Destroys: A, B, X
LCD_CLEAR
        LDX     #PSBUF+COLUMNS*ROWS
        LDAA    #' '
.space  DEX
        STAA    0,X
        CPX     #PSBUF
        BNE     .space
        LDAB    #ROWS-1
        STAB    LCD_ROW
.row    CLRA
.chip   STAA    LCD_DOT
        JSR     LCD_AIM
        LDAB    #CHIP_WIDTH
        CLRA
.dots   JSR     LCD_SEND
        DECB
        BNE     .dots
        LDAA    LCD_DOT
        ADDA    #CHIP_WIDTH
        CMPA    #3*CHIP_WIDTH
        BNE     .chip
        DEC     LCD_ROW
        BPL     .row
        JMP     LCD_RELEASE

; Shows one character, and notes it in PSBUF.
; Takes:    A = character; X = column * 256 + row
; Returns:  X = the next cell
; Destroys: nothing
DO_DSPLCH
        PSHB
        PSHA
        BSR     SET_CELL
        LDAA    #COLUMNS
        MUL
        ADDB    LCD_COLUMN      ; 20 * row + column
        LDX     #PSBUF
        ABX
        PULA
        STAA    0,X
        PULB
        LDX     LCD_COLUMN

; Shows one character.
; Takes:    A = character; X = column * 256 + row
; Returns:  X = the next cell
; Destroys: nothing
DO_DISPIT
        PSHB
        PSHA
        BSR     SET_CELL
        LDX     #CHRPTN
        JSR     DO_CHRGEN
        BSR     DRAW_CELL
        LDD     LCD_COLUMN      ; A = column, B = row
        INCA
        CMPA    #COLUMNS
        BCS     .next
        CLRA
        INCB
        ANDB    #ROWS-1
.next   STD     LCD_COLUMN
        XGDX
        PULA
        PULB
        RTS

; Makes a cell the current one. One that is off the LCD is brought back on.
; Takes:    X = column * 256 + row
; Returns:  B = the row
; Destroys: B
SET_CELL
        STX     LCD_COLUMN
        LDAB    LCD_COLUMN
        CMPB    #COLUMNS
        BCS     .row
        LDAB    #COLUMNS-1
        STAB    LCD_COLUMN
.row    LDAB    LCD_ROW
        ANDB    #ROWS-1
        STAB    LCD_ROW
        RTS

; Sends CHRPTN to the current cell, which may straddle two controllers.
; Destroys: A, B, X
DRAW_CELL
        LDAA    LCD_COLUMN
        LDAB    #CELL_WIDTH
        MUL
        STAB    LCD_DOT
        LDX     #CHRPTN
.aim    BSR     LCD_AIM
.column LDAA    0,X
        LDAB    DISSTS
        BITB    #CURSOR_ON
        BEQ     .send
        CPX     #CHRPTN+CELL_WIDTH-1
        BEQ     .send
        ORAA    #UNDERLINE
.send   BSR     LCD_SEND
        INX
        CPX     #CHRPTN+CELL_WIDTH
        BEQ     LCD_RELEASE
        INC     LCD_DOT
        LDAB    LCD_DOT
        CMPB    #CHIP_WIDTH
        BEQ     .aim
        CMPB    #2*CHIP_WIDTH
        BEQ     .aim
        BRA     .column

; Selects no controller, which saves power.
; Destroys: A, B
LCD_RELEASE
        LDAB    #LCD_COMMAND
        BRA     LCD_SELECT

; Gets the right controller ready to take dots for LCD_DOT in LCD_ROW.
; Destroys: A, B
LCD_AIM LDAA    LCD_DOT
        LDAB    LCD_ROW
        BSR     DO_LCADDR
        PSHA
        LDAA    #CMD_WRITE

; The end of LCD_AIM and of a start to read: sends the mode in A, and the
; address that is on the stack.
LCD_SET_MODE
        BSR     LCD_SEND
        PULA
        ORAA    #CMD_ADDRESS
        BSR     LCD_SEND
        ANDB    #LCD_CHIPS      ; The same controller, now for data

; Selects a controller.
; Takes:    B = controller (1-6, or 0 for none), plus LCD_COMMAND for commands
; Destroys: A
LCD_SELECT
        LDAA    #LCD_LINES

; Does as WRTP26, once the selected controller has finished its work.
; Takes:    A = a 1 for each bit to change; B = their new values
; Destroys: nothing
DO_DATMOD
        PSHB
        LDAB    #64             ; Not for ever: a dot that has been read back
.wait   TST     KRTN89          ; stays on this line, and may pass for busy
        BMI     .ready
        DECB
        BNE     .wait
.ready  PULB
        JMP     DO_WRTP26

; Selects, for commands, the controller that holds a column of dots.
; Takes:    A = the column (0-119); B = the row of text (0-3)
; Returns:  A = its address in the controller; B = controller + LCD_COMMAND
; Destroys: nothing
DO_LCADDR
        PSHB
        ANDB    #2              ; Controllers 1-3 have rows 0 and 1
        BEQ     .count
        INCB
.count  INCB
        SUBA    #CHIP_WIDTH
        BCC     .count
        ADDA    #CHIP_WIDTH
        ORAB    #LCD_COMMAND
        PSHX
        TSX
        TIM     #1,2,X
        BEQ     .upper
        ORAA    #LOWER_BANK     ; An odd row
.upper  PULX
        INS
        PSHA
        BSR     LCD_SELECT
        PULA
        RTS

; Sends a byte to the selected controller.
; Takes:    A = the byte
; Destroys: nothing
DO_LCDMOD
LCD_SEND
        TST     KRTN89          ; Bit 7 is 0 while the controller is busy
        BPL     LCD_SEND
        STAA    LCDDAT
        CPX     LCDDAT          ; Each read of $2A or $2B sends one bit. CPX
        CPX     LCDDAT          ; reads both, and changes no register
        CPX     LCDDAT
        CPX     LCDDAT
        RTS

; Reads a column of dots back. Those of a row must be read in turn from the
; left, and on past the edge of the LCD, where they are blank.
; Takes:    A = the column; B = the row of text; X = where to put the dots
; Destroys: nothing
LCD_READ
        PSHB
        PSHA
        CLR     0,X
        CMPA    #3*CHIP_WIDTH
        BCC     .done
.edge   SUBA    #CHIP_WIDTH
        BCC     .edge
        ADDA    #CHIP_WIDTH
        BNE     .read           ; The controller moves on by itself
        PULA
        PSHA
        BSR     DO_LCADDR
        BSR     .mode
.read   LDAB    #8
.bit    LDAA    LCDDAT          ; Each read brings the next bit to KRTN89
        LDAA    KRTN89
        ASLA
        ROL     0,X
        DECB
        BNE     .bit
.done   PULA
        PULB
        RTS
.mode   PSHA
        LDAA    #CMD_READ
        JMP     LCD_SET_MODE

; Sets up the six controllers and clears the LCD.
; Destroys: A, B, X
LCD_INIT
        CLR     DISSTS
        LDAB    #LCD_COMMAND+1
.chip   LDAA    #LCD_LINES
        JSR     DO_WRTP26
        LDAA    #CMD_FRAME_RATE
        BSR     LCD_SEND
        LDAA    #CMD_FOLLOW_SYNC
        CMPB    #LCD_COMMAND+1
        BNE     .mode
        LDAA    #CMD_LEAD_SYNC
.mode   BSR     LCD_SEND
        LDAA    #CMD_DISPLAY_ON
        BSR     LCD_SEND
        INCB
        CMPB    #LCD_COMMAND+7
        BNE     .chip
        JMP     LCD_CLEAR

; Fetches the shape of a character. One that has none is blank.
; Takes:    A = character; X = address of six bytes to fill
; Destroys: A, B, X
DO_CHRGEN
        PSHX
        LDX     FNTGPN
        BEQ     .ours           ; The user has given no shapes
        CMPA    #USER_FIRST
        BCS     .ours
        SUBA    #USER_FIRST
        BRA     .index
.ours   JSR     SHAPE_NUMBER
        LDX     #FONT
.index  TAB
        ABX                     ; X + 6 * B
        ABX
        ABX
        ABX
        ABX
        ABX
        LDD     4,X             ; X is needed for the destination, so the
        PSHB                    ; bytes travel on the stack
        PSHA
        LDD     2,X
        PSHB
        PSHA
        LDD     0,X
        TSX
        LDX     4,X             ; The destination
        STD     0,X
        PULA
        PULB
        STD     2,X
        PULA
        PULB
        STD     4,X
        PULX
        RTS
