; The monitor: writing on the LCD, and editing and reading the command line.
; The line has no buffer but the first row of PSBUF.

; The monitor does not use the virtual screen, and borrows its scratch bytes.
MON_CELL        EQU     $0296   ; Where the next character goes: column, row
MON_READ        EQU     $0298   ; The next column to be read
MON_START       EQU     $0299   ; The first column that can be edited
MON_ITEM        EQU     $029C   ; What the command in hand is working on
MON_LIST        EQU     $029E

; Shows a character at MON_CELL, and moves that on.
; Takes:    A = the character
; Destroys: nothing
SAY     PSHX
        LDX     MON_CELL
        JSR     DSPLCH
        STX     MON_CELL
        PULX
        RTS

; Shows a space.
; Destroys: A
SAY_SPACE
        LDAA    #' '
        BRA     SAY

; Shows a number as four hex digits.
; Takes:    D = the number
; Destroys: A
SAY_WORD
        BSR     SAY_BYTE
        TBA

; Shows a number as two hex digits.
; Takes:    A = the number
; Destroys: A
SAY_BYTE
        PSHA
        LSRA
        LSRA
        LSRA
        LSRA
        BSR     .digit
        PULA
.digit  ANDA    #$0F
        CMPA    #10
        BCS     .decimal
        ADDA    #'A'-'0'-10
.decimal
        ADDA    #'0'
        BRA     SAY

; Shows a text alone in the row for messages.
; Takes:    X = the text, which a 0 ends
; Returns:  C clear
; Destroys: A, B, X
SAY_MESSAGE
        LDAB    #1
        BSR     BLANK_ROW
.next   LDAA    0,X
        BEQ     .done
        BSR     SAY
        INX
        BRA     .next
.done   CLC
        RTS

; Blanks a row, and puts MON_CELL at its start.
; Takes:    B = the row
; Destroys: A, B
BLANK_ROW
        CLRA
        STD     MON_CELL

; Blanks a row from MON_CELL on, and leaves MON_CELL as it is.
; Destroys: A, B
BLANK_REST
        LDD     MON_CELL
        PSHA
        PSHB
.cell   BSR     SAY_SPACE
        TST     MON_CELL
        BNE     .cell
        PULB
        PULA
        STD     MON_CELL
        RTS

; Blanks the command line, and shows the prompt.
; Destroys: A, B
START_LINE
        CLRB
        BSR     BLANK_ROW
        LDAA    #'-'
        BRA     SAY

; Starts the command line with a command's letter and a space.
; Takes:    A = the letter
; Destroys: A, B
START_COMMAND
        PSHA
        BSR     START_LINE
        PULA
        BSR     SAY
        BRA     SAY_SPACE

; Shows the cursor at MON_CELL until a key comes.
; Returns:  A and B as from KEYIN
; Destroys: X
MONITOR_KEY
        JSR     FLIP_UNDERLINE
        LDD     MON_CELL
        JSR     REDRAW_CELL
        JSR     FLIP_UNDERLINE
        JSR     KEYIN
        BCC     .got
        JMP     MENU
.got    PSHA
        PSHB
        LDD     MON_CELL
        JSR     REDRAW_CELL
        PULB
        PULA
        RTS

; Shows a space, and lets the user answer after it.
; Destroys: A, B, X
EDIT_ANSWER
        JSR     SAY_SPACE
        LDAA    MON_CELL

; Lets the user type from MON_CELL on, until RETURN.
; Takes:    A = the first column that can be changed
; Returns:  MON_READ = that column
; Destroys: A, B, X
EDIT_LINE
        STAA    MON_START
        STAA    MON_READ
.key    BSR     MONITOR_KEY
        LDAB    MON_CELL
        CMPA    #CODE_RETURN
        BEQ     .done
        CMPA    #CODE_CLEAR
        BEQ     .clear
        CMPA    #CODE_DEL
        BEQ     .back
        CMPA    #CODE_LEFT
        BEQ     .back
        CMPB    #COLUMNS-1
        BCC     .key
        CMPA    #CODE_RIGHT
        BEQ     .right
        CMPA    #' '
        BLT     .key            ; So are the codes from $80 on
        JSR     SAY
        BSR     TO_CAPITAL
        CMPA    #'K'
        BNE     .key
        LDX     PSBUF           ; K is a command after the prompt, and after
        DECB                    ; the D that a dump leaves there
        BEQ     .keys
        DECB
        BNE     .key
        CPX     #'-'*256+'D'
        BNE     .key
.keys   JMP     COMMAND_KEYS

.right  INC     MON_CELL
        BRA     .key
.back   CMPB    MON_START
        BLS     .key
        DEC     MON_CELL
        CMPA    #CODE_DEL
        BNE     .key
        JSR     SAY_SPACE
        DEC     MON_CELL
        BRA     .key
.clear  LDAA    MON_START
        STAA    MON_CELL
        JSR     BLANK_REST
        BRA     .key
.done   RTS

; Turns a small letter into a capital.
; Takes:    A = a character
; Returns:  A
; Destroys: nothing
TO_CAPITAL
        CMPA    #'a'
        BCS     .done
        CMPA    #'z'
        BHI     .done
        SUBA    #'a'-'A'
.done   RTS

; Takes the next character of the line as it stands.
; Returns:  A = the character, or 0 and Z set at the end
; Destroys: B
RAW_CHARACTER
        PSHX
        LDAB    MON_READ
        INC     MON_READ
        CLRA
        CMPB    #COLUMNS
        BCC     .done
        LDX     #PSBUF
        ABX
        LDAA    0,X
.done   PULX
        TSTA
        RTS

; Takes the next character of the line that is not a space.
; Returns:  A = the character as a capital, or 0 and Z set at the end; C clear
; Destroys: B
NEXT_CHARACTER
        BSR     RAW_CHARACTER
        CMPA    #' '
        BEQ     NEXT_CHARACTER
        BSR     TO_CAPITAL
        TSTA
        RTS

; Takes a number in hex from the line. Its last four digits count.
; Returns:  X = the number, or C set if there is none
; Destroys: A, B
READ_NUMBER
        LDX     #0
        BSR     NEXT_CHARACTER
        BSR     .value
        BCS     .end
.digit  XGDX
        ASLD
        ASLD
        ASLD
        ASLD
        XGDX
        ABX
        BSR     RAW_CHARACTER
        BSR     TO_CAPITAL
        BSR     .value
        BCC     .digit
        CLC
.end    DEC     MON_READ        ; That character was not a digit
        RTS

.value  TAB                     ; Gives a digit's value in B, or sets C
        LDAA    #'0'
        PSHX
        JSR     HEXBIN
        PULX
        LSRB
        TAB
        RTS

; Takes a number that ends the line.
; Returns:  X = the number; or C set, and then Z is set if the line was empty
; Destroys: A, B
READ_LAST_NUMBER
        BSR     READ_NUMBER
        BCS     .none
        BSR     NEXT_CHARACTER
        BNE     .wrong
        RTS
.none   BSR     NEXT_CHARACTER
.wrong  SEC
        RTS

; K: takes keys as they come until CTRL+@, and has them typed at each start.
COMMAND_KEYS
        LDAA    #'K'
        JSR     START_COMMAND
        DEC     MON_CELL
        CLR     MON_READ        ; Counts them
.key    JSR     MONITOR_KEY
        TSTA
        BEQ     .store
        CMPA    #CODE_DEL
        BEQ     .delete
        CMPA    #CODE_PF
        BNE     .one
        LDAA    MON_READ
        CMPA    #AUTO_SIZE-1
        BCC     .key
        LDAA    #CODE_PF
        BSR     .add
        TBA
.one    BSR     .add
        BRA     .key
.delete LDAA    MON_READ
        BEQ     .key
        DEC     MON_READ
        INCA
        CLRB
        STD     MON_CELL
        JSR     BLANK_REST
        BRA     .key
.store  LDX     #PSBUF+2
        LDAB    MON_READ
        JSR     KYSSTK
        JMP     MONITOR_PROMPT

.add    LDX     MON_CELL
        CPX     #1              ; The row is full, and the cursor is in the next
        BEQ     .full
        INC     MON_READ
        JMP     SAY
.full   RTS
