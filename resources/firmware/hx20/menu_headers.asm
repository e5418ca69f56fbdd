; The menu: finding the programs. menu.asm has the layout of a header.

; Selects a bank of the expansion unit.
; Takes:    B = 0 for bank 0, or else bank 1
; Destroys: A
SELECT_BANK
        LDAA    BANK_0
        TSTB
        BEQ     .done
        LDAA    BANK_1
.done   RTS

; Tells whether there is a header at an address. One of kind E is an end mark.
; Takes:    X = the address
; Returns:  C set if there is none
; Destroys: A
CHECK_HEADER
        CPX     #INTCLK         ; To read a port could change something
        BCS     .done
        CPX     #$FFFF-HEAD_NAME-NAME_LENGTH
        BHI     .none
        LDAA    HEAD_MARK,X
        ANDA    #$7F
        CMPA    #':'
        BNE     .none
        LDAA    HEAD_KIND,X
        ANDA    #$7F
        CMPA    #'A'
        BEQ     .done
        CMPA    #'B'
        BEQ     .done
.none   SEC
.done   RTS

; Tells where the ROM of MENU_BIT has its header.
; Returns:  X = the address
; Destroys: A, B
ROM_ADDRESS
        LDX     #OWN_HEADER
        LDAB    MENU_BIT
        CMPB    #OWN_ROM_BIT
        BEQ     .done
        LDAA    #-$20
.bit    ADDA    #$20            ; 8 KB for each bit
        LSRB
        BNE     .bit
        XGDX
.done   RTS

; Notes in BITMP0 and BITMP1 which ROMs begin with a header. What looks the same
; in both banks is not switched, and counts for bank 0.
; Destroys: A, B, X
FIND_ROMS
        LDAA    BITMP0
        ANDA    #USER_ROM_BIT
        CLRB
        STD     BITMP0          ; And BITMP1
        LDAA    #OWN_ROM_BIT
        STAA    MENU_BIT
.rom    BSR     ROM_ADDRESS
        LDAA    BANK_0
        BSR     CHECK_HEADER
        BCS     .other
        LDAA    BITMP0
        ORAA    MENU_BIT
        STAA    BITMP0
.other  LDAA    BANK_1
        BSR     CHECK_HEADER
        BCS     .next
        LDAB    #HEAD_NAME+NAME_LENGTH
.byte   LDAA    BANK_0
        LDAA    0,X
        TST     BANK_1
        CMPA    0,X
        BNE     .differs
        INX
        DECB
        BNE     .byte
        BRA     .next
.differs
        LDAA    BITMP1
        ORAA    MENU_BIT
        STAA    BITMP1
.next   LSR     MENU_BIT
        TIM     #USER_ROM_BIT,MENU_BIT
        BEQ     .rom
        RTS

; Calls FOUND_PROGRAM for the programs in the ROMs from the top down, then for
; those that LNKTBL leads to, then for BASIC's.
; Takes:    A = MENU_WANTED
; Returns:  MENU_COUNT; bank 0 is selected
; Destroys: A, B, X
WALK_PROGRAMS
        STAA    MENU_WANTED
        CLRA
        CLRB
        STAA    MENU_COUNT
        STAA    MENU_AREA
        STD     BASIC_ENTRY
        LDAA    #OWN_ROM_BIT
        STAA    MENU_BIT
.rom    LDAA    BITMP0
        CLRB
        BSR     .bank
        LDAA    BITMP1
        LDAB    #IN_BANK_1
        BSR     .bank
        LSR     MENU_BIT
        BNE     .rom
        CLR     MENU_BANK
        LDX     #LNKTBL
        BSR     WALK_CHAIN
        JMP     WALK_TITLES

.bank   BITA    MENU_BIT
        BNE     .fitted
        RTS
.fitted STAB    MENU_BANK
        JSR     ROM_ADDRESS

; Calls FOUND_PROGRAM for each listed header of a chain. The chain ends where a
; link leads to no header, or to one that it has passed.
; Takes:    X = the first header; MENU_BANK
; Destroys: A, B, X
WALK_CHAIN
        STX     MENU_CHAIN
        CLR     MENU_LINKS
        LDAB    MENU_BANK
        JSR     SELECT_BANK
.header JSR     CHECK_HEADER
        BCS     .done
        STX     MENU_HEADER
        LDAA    MENU_LINKS
        CMPA    #MOST_LINKS
        BCC     .done
        LDX     MENU_CHAIN
.passed DECA
        BMI     .new
        CPX     MENU_HEADER
        BEQ     .done
        PSHA
        BSR     NEXT_HEADER
        PULA
        BRA     .passed

.new    TST     HEAD_MARK,X
        BPL     .next
        LDD     HEAD_ENTRY,X
        BSR     HEADER_ADDRESS
        STX     MENU_ENTRY
        LDX     MENU_HEADER
        TIM     #'A'&~'B',HEAD_KIND,X
        BNE     .found
        LDD     MENU_ENTRY
        STD     BASIC_ENTRY
        LDAA    MENU_BANK
        STAA    BASIC_BANK
.found  LDAB    #HEAD_NAME
        ABX
        LDAB    #NAME_LENGTH
        JSR     FOUND_PROGRAM
.next   INC     MENU_LINKS
        LDX     MENU_HEADER
        BSR     NEXT_HEADER
        BRA     .header
.done   RTS

; Follows a link.
; Takes:    X = a header
; Returns:  X = the next, or 0 after the last
; Destroys: A, B
NEXT_HEADER
        LDD     HEAD_NEXT,X
        ADDD    #1
        BEQ     GIVE_ADDRESS
        LDD     HEAD_NEXT,X

; Makes an address in a header absolute.
; Takes:    X = the header; D = the address as it stands there
; Returns:  X = the address
; Destroys: A, B
HEADER_ADDRESS
        TST     HEAD_KIND,X
        BPL     GIVE_ADDRESS
        PSHX
        TSX
        ADDD    0,X
        PULX
GIVE_ADDRESS
        XGDX
        RTS

; Calls FOUND_PROGRAM for each of BASIC's programs that has a title, if there is
; a BASIC to run it. Each begins with its length and its title.
; Destroys: A, B, X
WALK_TITLES
        LDX     BASIC_ENTRY
        BEQ     .done
        STX     MENU_ENTRY
        LDAA    BASIC_BANK
        STAA    MENU_BANK
        LDAA    INITAB
        BPL     .done           ; BASIC has never run
        LDX     BASIC_PROGRAMS
.area   CPX     #INTCLK
        BCS     .done
        CPX     RMBADR
        BCC     .done
        STX     MENU_HEADER
        INC     MENU_AREA
        INX
        INX
        LDAA    0,X
        CMPA    #' '
        BLS     .next
        LDAB    #TITLE_LENGTH
        JSR     FOUND_PROGRAM
.next   LDX     MENU_HEADER
        LDD     0,X
        BLE     .done
        ADDD    MENU_HEADER
        XGDX
        LDAA    MENU_AREA
        CMPA    #BASIC_AREAS
        BNE     .area
.done   RTS
