; The monitor: the commands that show and change memory and registers.

; An item of X or A
ITEM_LETTER     EQU     0
ITEM_IS_WORD    EQU     1
ITEM_ADDRESS    EQU     2
ITEM_CELL       EQU     4       ; Where SHOW_REGISTERS puts it
ITEM_SIZE       EQU     6

; Ends the command in hand if an address is that of a port, since even to read
; one can change something. Bit 7 of SFTSWH allows it.
; Takes:    X = the address
; Destroys: nothing
GUARD_PORTS
        CPX     #PORTS_END
        BCC     .done
        TIM     #PORTS_ALLOWED,SFTSWH
        BNE     .done
        LDX     #PROTECTED_TEXT
        JSR     SAY_MESSAGE
        JMP     MONITOR_PROMPT
.done   RTS

PROTECTED_TEXT
        FCC     "Protected"
        FCB     0

; D address: shows 15 bytes. The D stays on the line, so that RETURN goes on,
; and so does an address alone. Another command may follow it too.
COMMAND_DUMP
        JSR     READ_NUMBER
        BCC     .given
        JSR     NEXT_CHARACTER
        BEQ     .dump
        DEC     MON_READ
        PULX
        JMP     MONITOR_OBEY
.given  JSR     NEXT_CHARACTER
        SEC
        BNE     .done
        STX     MON_ADDRESS
.dump   LDAB    #1
.row    PSHB
        BSR     DUMP_ROW
        PULB
        INCB
        CMPB    #ROWS
        BNE     .row
        JSR     START_LINE
        LDAA    #'D'
        JSR     SAY
        PULX
        JMP     MONITOR_EDIT
.done   RTS

; Shows MON_ADDRESS and the bytes from there, and moves it on.
; Takes:    B = the row
; Destroys: A, B, X
DUMP_ROW
        LDX     MON_ADDRESS
        BSR     GUARD_PORTS
        CLRA
        STD     MON_CELL
        LDD     MON_ADDRESS
        JSR     SAY_WORD
        LDAA    #':'
        JSR     SAY
        LDAB    #DUMP_WIDTH
.byte   BSR     GUARD_PORTS
        JSR     SAY_SPACE
        LDAA    0,X
        JSR     SAY_BYTE
        INX
        DECB
        BNE     .byte
        STX     MON_ADDRESS
        RTS

; S address: shows byte after byte, and takes a new value for each. RETURN alone
; keeps the byte, and anything that is no number ends the command.
COMMAND_SET
        JSR     READ_NUMBER
        BCS     .value
        STX     MON_ADDRESS
.value  JSR     READ_LAST_NUMBER
        BCC     .store          ; The first value is on the line already
        BNE     .done
.ask    LDX     MON_ADDRESS
        JSR     GUARD_PORTS
        LDAA    #'S'
        JSR     START_COMMAND
        LDD     MON_ADDRESS
        JSR     SAY_WORD
        JSR     SAY_SPACE
        LDAA    0,X
        JSR     SAY_BYTE
        JSR     EDIT_ANSWER
        JSR     READ_NUMBER
        BCC     .store
        JSR     NEXT_CHARACTER
        BNE     .done
        BRA     .next
.store  XGDX
        LDX     MON_ADDRESS
        JSR     GUARD_PORTS
        STAB    0,X
.next   LDX     MON_ADDRESS
        INX
        STX     MON_ADDRESS
        BRA     .ask
.done   RTS

; X: goes round the registers as S goes through memory.
COMMAND_REGISTERS
        LDX     #REGISTER_ITEMS
        BRA     EDIT_ITEMS

; A: the same for the addresses that R, W and V use.
COMMAND_ADDRESSES
        LDX     #ADDRESS_ITEMS

; Shows item after item, and takes a new value for each.
; Takes:    X = the command's letter, and then its items
; Destroys: A, B, X
EDIT_ITEMS
        STX     MON_LIST
        JSR     NEXT_CHARACTER
        SEC
        BNE     .done
.first  LDX     MON_LIST
        INX
.item   TST     ITEM_LETTER,X
        BEQ     .first
        STX     MON_ITEM
        BSR     SHOW_REGISTERS
        LDX     MON_LIST
        LDAA    0,X
        JSR     START_COMMAND
        LDX     MON_ITEM
        BSR     SAY_ITEM
        JSR     EDIT_ANSWER
        JSR     READ_LAST_NUMBER
        BCC     .store
        BEQ     .next
        CLC
.done   RTS
.store  XGDX
        LDX     MON_ITEM
        TST     ITEM_IS_WORD,X
        BEQ     .byte
        LDX     ITEM_ADDRESS,X
        STD     0,X
        BRA     .next
.byte   LDX     ITEM_ADDRESS,X
        STAB    0,X
.next   LDX     MON_ITEM
        LDAB    #ITEM_SIZE
        ABX
        BRA     .item

; Shows an item as in A=12.
; Takes:    X = the item
; Destroys: A, B, X
SAY_ITEM
        LDAA    ITEM_LETTER,X
        JSR     SAY
        LDAA    #'='
        JSR     SAY
        LDAB    ITEM_IS_WORD,X
        LDX     ITEM_ADDRESS,X
        LDAA    0,X
        TSTB
        BNE     .word
        JMP     SAY_BYTE
.word   LDAB    1,X
        JMP     SAY_WORD

; Shows the registers in the last two rows, and blanks that of the messages.
; Destroys: A, B, X
SHOW_REGISTERS
        LDX     #PSBUF+COLUMNS
        LDAB    #1
.row    PSHB                    ; Rows with registers start with a space, and
        LDAA    0,X             ; need no blanking
        CMPA    #' '
        BEQ     .blank
        JSR     BLANK_ROW
.blank  LDAB    #COLUMNS
        ABX
        PULB
        INCB
        CMPB    #ROWS
        BNE     .row

        LDX     #REGISTER_ITEMS+1
.item   LDD     ITEM_CELL,X
        STD     MON_CELL
        PSHX
        BSR     SAY_ITEM
        PULX
        LDAB    #ITEM_SIZE
        ABX
        TST     ITEM_LETTER,X
        BNE     .item
        RTS

REGISTER_ITEMS
        FCB     'X'
        FDB     'A'*256+0,FRAME_A,$0102
        FDB     'B'*256+0,FRAME_B,$0602
        FDB     'X'*256+1,FRAME_X,$0D02
        FDB     'C'*256+0,FRAME_CC,$0103
        FDB     'S'*256+1,FRAME_SP,$0603
        FDB     'P'*256+1,FRAME_PC,$0D03
        FCB     0

ADDRESS_ITEMS
        FCB     'A'
        FDB     'T'*256+1,FILE_TOP,0
        FDB     'L'*256+1,FILE_LAST,0
        FDB     'O'*256+1,FILE_OFFSET,0
        FDB     'E'*256+1,FILE_ENTRY,0
        FCB     0
