; The menu. It lists the programs that have a header, and starts one.
;
; It keeps no list: WALK_PROGRAMS goes through the headers once to count them,
; once to show them, and once more to start the one that is wanted.

MENU_HEADER     EQU     $80     ; The header in hand
MENU_CHAIN      EQU     $82     ; The first header of its chain
MENU_COUNT      EQU     $84     ; Programs found so far
MENU_WANTED     EQU     $85     ; The number of the one to start, or as below
MENU_BIT        EQU     $86     ; The bit of the ROM in hand in the bit maps
MENU_BANK       EQU     $87     ; 0, or IN_BANK_1
MENU_ENTRY      EQU     $88     ; Where the program in hand starts
MENU_LINKS      EQU     $8A     ; Headers passed in this chain
MENU_AREA       EQU     $8B     ; The number of a titled BASIC program, or 0
BASIC_ENTRY     EQU     $8C     ; 0 until BASIC's header has been seen
BASIC_BANK      EQU     $8E
MENU_TEXT       EQU     $8F     ; Where the next character of the list goes

MENU_PAGE       EQU     $02D0
BASIC_PROGRAMS  EQU     $0136   ; Address of the first of BASIC's programs
BANK_1          EQU     $30     ; Reading one of these selects the bank
BANK_0          EQU     $32

; MENU_WANTED
WANT_LIST       EQU     0
WANT_COUNT      EQU     $FF

; A header
HEAD_MARK       EQU     0       ; ':', plus $80 if the program is to be listed
HEAD_KIND       EQU     1       ; 'A' or 'B', plus $80 if addresses are relative
HEAD_NEXT       EQU     2
HEAD_ENTRY      EQU     4
HEAD_NAME       EQU     6
NAME_LENGTH     EQU     16
TITLE_LENGTH    EQU     8

; INITAB
MENU_READY      EQU     $01
NEEDS_COMPACTING EQU    $40

; SFTSWH
IN_BANK_1       EQU     $10
WAS_BANK_1      EQU     $20

MOST_PROGRAMS   EQU     19      ; With a longer page the stack would be at risk
MOST_LINKS      EQU     64
BASIC_AREAS     EQU     5
OWN_ROM_BIT     EQU     $40
USER_ROM_BIT    EQU     $02     ; $2000 is RAM, so only its owner sets this bit

; The second ROM's own header.
OWN_HEADER
        FCB     ':'+$80,'A'
        FDB     $FFFF,MON
        FCC     "MONITOR"
        FCB     0

; Abandons whatever was running, shows the menu and waits for a choice.
DO_MENU LDS     #STACK_TOP
        LDAA    #RUN_MENU
        STAA    RUNMOD
        JSR     RSTRIO
        JSR     REMOVE_BREAKPOINT
        TIM     #IN_BANK_1,SFTSWH
        BEQ     .table
        EIM     #IN_BANK_1,SFTSWH
        OIM     #WAS_BANK_1,SFTSWH
.table  LDX     #LNKTBL
        JSR     CHECK_HEADER
        BCC     .linked
        LDD     #':'*256+'E'    ; An end mark
        STD     HEAD_MARK,X
        LDD     #$FFFF
        STD     HEAD_NEXT,X
.linked OIM     #MENU_READY,INITAB
        JSR     FIND_ROMS
        BSR     SHOW_MENU

.key    JSR     KEYIN
        BCS     DO_MENU
        TSTA
        BEQ     .initialize
        CMPA    #CODE_UP
        BEQ     .arrow
        CMPA    #CODE_DOWN
        BNE     .scroll
.arrow  SUBA    #CODE_UP-CODE_WINDOW_UP
.scroll TAB
        ORAB    #1
        CMPB    #CODE_WINDOW_DOWN
        BNE     .choice
        JSR     DSPSCR
        BRA     .key
.choice JSR     TO_CAPITAL
        SUBA    #'0'
        BLS     .key
        CMPA    #9
        BLS     .start
        SUBA    #'A'-'0'
        BCS     .key
        ADDA    #10
.start  JSR     WALK_PROGRAMS   ; It returns only if there is no such program
        BRA     .key

.initialize
        JMP     REQINI

; Defines a page with a line for each program, and rolls through it.
; Destroys: A, B, X
SHOW_MENU
        LDAA    #WANT_COUNT
        JSR     WALK_PROGRAMS
        LDAA    #DEVICE_LCD
        STAA    SCR_DEVICE
        LDX     #CHAR_PACKET-4
        LDD     #MENU_PAGE
        STD     3,X
        CLRA                    ; As narrow as can be
        LDAB    MENU_COUNT
        JSR     FUNCTION_SET_PAGE
        CLR     DISSTS          ; No cursor
        LDD     #4*256+2
        STD     LRMODE          ; And UDMOD
        LDD     #1*256+FULL_SPEED-1
        STD     CURMRG          ; And SSPEED

        LDX     #MENU_PAGE
        STX     MENU_TEXT
        LDX     #MENU_TITLE
        LDAB    #COLUMNS
        JSR     LIST_NAME
        LDAA    #WANT_LIST
        JSR     WALK_PROGRAMS
.roll   JSR     KEYSTS
        BEQ     .down
        LDAA    #FULL_SPEED     ; The user has chosen already
        STAA    SSPEED
.down   LDAA    #CODE_DOWN
        JSR     DSPSCR
        DEC     MENU_COUNT
        BNE     .roll
        LDAA    #FULL_SPEED
        STAA    SSPEED
        JSR     CURSOR_ADDRESS  ; The cursor belongs after the last name
        STX     SCR_FIRST
        LDD     MENU_TEXT
        SUBD    SCR_FIRST
        STAB    CURX
        RTS

MENU_TITLE
        FCC     "CTRL/@ Initialize"
        FCB     0

; Counts a program, and lists it or starts it if that is wanted.
; Takes:    X = its name; B = the most characters that this can have;
;           MENU_ENTRY, MENU_BANK and MENU_AREA
; Destroys: A, B, X
FOUND_PROGRAM
        LDAA    MENU_COUNT
        CMPA    #MOST_PROGRAMS
        BCC     .done
        INCA
        STAA    MENU_COUNT
        CMPA    MENU_WANTED
        BEQ     START_PROGRAM
        TST     MENU_WANTED
        BEQ     .list
.done   RTS
.list   PSHB
        PSHX
        TAB
        CLRA
        JSR     CELL_ADDRESS
        LDAA    MENU_COUNT
        CMPA    #10
        BCS     .digit
        ADDA    #'A'-'0'-10
.digit  ADDA    #'0'
        STAA    0,X
        INX
        INX
        STX     MENU_TEXT
        PULX
        PULB

; Copies a name to MENU_TEXT, and moves that on.
; Takes:    X = the name, which a 0 can end; B = the most characters
; Destroys: A, B, X
LIST_NAME
        LDAA    0,X
        BEQ     .done
        PSHX
        LDX     MENU_TEXT
        STAA    0,X
        INX
        STX     MENU_TEXT
        PULX
        INX
        DECB
        BNE     LIST_NAME
.done   RTS

; Lets the last program put its files in order if it has asked to, and calls the
; chosen one with X = its entry and A = MENU_AREA. That returns to the menu.
; Takes:    MENU_ENTRY, MENU_BANK and MENU_AREA
START_PROGRAM
        LDS     #STACK_TOP
        LDX     #MENU
        PSHX
        LDX     MENU_ENTRY      ; The last program may use these variables
        PSHX
        LDAA    MENU_AREA
        LDAB    MENU_BANK
        PSHA
        PSHB
        TIM     #NEEDS_COMPACTING,INITAB
        BEQ     .call
        LDAB    SFTSWH
        ANDB    #WAS_BANK_1
        JSR     SELECT_BANK
        LDX     CNDADR
        CPX     #INTCLK
        BCS     .call
        LDAA    0,X             ; Its ROM may have been taken out: then there
        INCA                    ; is $FF, or 0 in blank RAM
        CMPA    #1
        BLS     .call
        JSR     0,X
.call   AIM     #$FF-NEEDS_COMPACTING,INITAB
        PULB
        JSR     SELECT_BANK
        AIM     #$FF-IN_BANK_1-WAS_BANK_1,SFTSWH
        ORAB    SFTSWH
        STAB    SFTSWH
        PULA
        PULX
        CLRB
        JMP     0,X
