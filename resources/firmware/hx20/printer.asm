; The microprinter. A line is 144 dots, which go to the slave six at a time with
; bit 0 on the left. The slave prints a line when it has all of it.

SLAVE_DOTS      EQU     $10
SLAVE_FEED      EQU     $11
SLAVE_MOTOR     EQU     $12
PRINTER_COLUMNS EQU     24
PRINTER_SWITCH  EQU     NEWKTB+9 ; Bit 7
LINE_GAP        EQU     2
CODE_LINE_FEED  EQU     $0A

PRINT_SHAPE     EQU     $0190   ; Six columns of dots on their way to the paper
PRINT_TEXT      EQU     $50     ; R0: the line that LNPRNT prints

; Adds a character to the line in CHRDAT. A line feed prints the line, and so
; does a character for which it has no room.
; Takes:    A = the character
; Returns:  C set if I/O is stopped
; Destroys: nothing
DO_CHPRNT
        PSHX
        PSHB
        LDAB    COLCNT
        CMPA    #CODE_RETURN
        BNE     .notReturn
        CLR     COLCNT
.notReturn
        CMPA    #CODE_LINE_FEED
        BEQ     .print
        CMPA    #' '
        BCS     .done
        CMPB    #PRINTER_COLUMNS
        BCS     .add
.print  LDX     #CHRDAT
        BSR     DO_LNPRNT
        BSR     CLEAR_PRINT_LINE
        CMPA    #CODE_LINE_FEED
        BEQ     .done
.add    LDX     #CHRDAT
        ABX
        STAA    0,X
        INC     COLCNT
.done   PULB
        PULX
        JMP     CHECK_STOPPED

; Fills CHRDAT with spaces.
; Returns:  B = 0
; Destroys: X
CLEAR_PRINT_LINE
        LDX     #CHRDAT+PRINTER_COLUMNS
        LDAB    #' '
.space  DEX
        STAB    0,X
        CPX     #CHRDAT
        BNE     .space
        CLRB
        STAB    COLCNT
        RTS

; Prints a line of text.
; Takes:    X = address of 24 characters
; Returns:  C set if I/O is stopped
; Destroys: nothing
DO_LNPRNT
        STX     PRINT_TEXT
        BSR     PRINT_JOB
        LDAB    #1              ; The bit of this row of dots
.row    LDX     PRINT_TEXT
        LDAA    #PRINTER_COLUMNS
.column PSHX
        PSHA
        PSHB
        LDAA    0,X
        LDX     #PRINT_SHAPE
        JSR     DO_CHRGEN
        PULB
        BSR     PRINT_SLICE
        PULA
        PULX
        INX
        DECA
        BNE     .column
        ASLB
        BNE     .row
        LDAB    #LINE_GAP
FEED_LINES
        LDAA    #SLAVE_FEED
        JMP     SLAVE_PAIR

; Feeds the paper.
; Takes:    A = number of dot lines
; Returns:  C set if I/O is stopped
; Destroys: nothing
DO_NDFEED
        BSR     PRINT_JOB
        TAB
        BRA     FEED_LINES

; Prints a line of dots.
; Takes:    X = address of 24 bytes
; Returns:  C set if I/O is stopped
; Destroys: nothing
DO_PRTDOT
        BSR     PRINT_JOB
        TSX
        LDX     4,X             ; The caller's X
        LDAB    #PRINTER_COLUMNS
.next   LDAA    0,X
        BSR     PRINT_DOTS
        INX
        DECB
        BNE     .next
        RTS

; Runs the motor for a moment, which feeds the paper.
; Destroys: nothing
FEED_PAPER
        BSR     PRINT_JOB
        LDAA    #SLAVE_MOTOR
        JMP     DO_SNSCOM

; What all jobs for the printer share. It runs the rest of the routine that has
; called it, but only if the printer is switched on, and then returns for that
; routine. The job gets A, finds X at 4,SP, and may destroy any register.
; Returns:  C set if I/O is stopped
; Destroys: nothing
PRINT_JOB
        PSHX
        PSHB
        PSHA
        JSR     DO_KEYSCN
        TST     PRINTER_SWITCH
        BPL     .done
        OIM     #IO_PRINTER,SIOSTS
        TSX
        LDAA    0,X
        LDX     4,X
        JSR     0,X
        AIM     #$FF-IO_PRINTER,SIOSTS
        JSR     DO_CHKRS
.done   PULA
        PULB
        PULX
        INS
        INS
        JMP     CHECK_STOPPED

; Prints one row of the six columns in PRINT_SHAPE.
; Takes:    B = the bit of that row
; Destroys: A, X
PRINT_SLICE
        LDX     #PRINT_SHAPE+CELL_WIDTH
        CLRA
.column DEX
        ASLA
        BITB    0,X
        BEQ     .blank
        INCA
.blank  CPX     #PRINT_SHAPE
        BNE     .column

; Prints six dots.
; Takes:    A = the dots
; Destroys: A
PRINT_DOTS
        PSHA
        LDAA    #SLAVE_DOTS
        JSR     DO_SNSCOM
        PULA
        JMP     DO_SNSCOM

; Prints what the LCD shows. The keyboard's interrupt calls this too, so it
; leaves the scratch bytes and the LCD's variables alone.
; Returns:  C set if I/O is stopped
; Destroys: nothing
DO_SCRCPY
        BSR     PRINT_JOB
        CLRB                    ; The row of text
.row    LDAA    #1              ; The bit of a row of dots in it
.line   PSHA
        CLRA                    ; The column of dots
.cell   LDX     #PRINT_SHAPE
.column JSR     LCD_READ
        INCA
        INX
        CPX     #PRINT_SHAPE+CELL_WIDTH
        BNE     .column
        PSHB
        PSHA
        TSX
        LDAB    2,X
        BSR     PRINT_SLICE
        PULA
        PULB
        CMPA    #PRINTER_COLUMNS*CELL_WIDTH
        BNE     .cell
        PULA
        JSR     CHECK_STOPPED
        BCS     .done
        ASLA
        BNE     .line
        INCB
        CMPB    #ROWS
        BNE     .row
        LDAA    #SLAVE_READY    ; Its answer tells that the last line is out
        JSR     DO_SNSCOM
.done   JMP     LCD_RELEASE
