; Tells the user why a program cannot go on.

FRAME_CC        EQU     0       ; How an interrupt stacks the registers
FRAME_B         EQU     1
FRAME_A         EQU     2
FRAME_X         EQU     3
FRAME_PC        EQU     5
FRAME_SIZE      EQU     7

; The handler of an undefined opcode: shows where it was, and the registers.
; It does not return.
DO_TRPINT
        BSR     SAVE_FRAME
        LDX     SAVED_FRAME+FRAME_PC
        CPX     #INTSWI
        BEQ     .swi
        LDS     #STACK_TOP
        LDX     #TRAP_TEXT
        BRA     .show

; An SWI with no handler runs into the blank hook and traps there. Its own
; frame, the next on the stack, says more.
.swi    LDS     SAVED_SP
        BSR     SAVE_FRAME
        LDX     SAVED_FRAME+FRAME_PC
        DEX
        STX     SAVED_FRAME+FRAME_PC
        LDS     #STACK_TOP
        LDX     #SWI_TEXT

.show   JSR     SHOW_TEXT
        LDX     #REGISTER_TEXT
        JSR     SHOW_TEXT
        LDD     SAVED_FRAME+FRAME_PC
        LDX     #$0800
        BSR     SHOW_WORD
        LDAA    SAVED_FRAME+FRAME_A
        LDX     #$0201
        BSR     SHOW_BYTE
        LDAA    SAVED_FRAME+FRAME_B
        LDX     #$0701
        BSR     SHOW_BYTE
        LDD     SAVED_FRAME+FRAME_X
        LDX     #$0C01
        BSR     SHOW_WORD
        LDD     SAVED_SP
        LDX     #$0302
        BSR     SHOW_WORD
        LDAA    SAVED_FRAME+FRAME_CC
        LDX     #$0B02
        BSR     SHOW_BYTE
        JMP     GIVE_UP

; Copies the registers that an interrupt has stacked, just above the return
; address, to SAVED_FRAME, and the stack pointer from before it to SAVED_SP.
; Destroys: A, B, X
SAVE_FRAME
        TSX
        LDD     2,X
        STD     SAVED_FRAME
        LDD     4,X
        STD     SAVED_FRAME+2
        LDD     6,X
        STD     SAVED_FRAME+4
        LDAA    8,X
        STAA    SAVED_FRAME+6
        LDAB    #FRAME_SIZE+1
        ABX
        STX     SAVED_SP
        RTS

; Shows a number as four hex digits.
; Takes:    D = the number; X = column * 256 + row
; Returns:  X = the next cell
; Destroys: A
SHOW_WORD
        BSR     SHOW_BYTE
        TBA

; Shows a number as two hex digits.
; Takes:    A = the number; X = column * 256 + row
; Returns:  X = the next cell
; Destroys: nothing
SHOW_BYTE
        PSHA
        LSRA
        LSRA
        LSRA
        LSRA
        BSR     .digit
        PULA
.digit  PSHA
        ANDA    #$0F
        CMPA    #10
        BCS     .decimal
        ADDA    #'A'-'0'-10
.decimal
        ADDA    #'0'
        JSR     DSPLCH
        PULA
        RTS

; Shows a text.
; Takes:    X = address of its length, column, row and characters
; Destroys: A, B, X
SHOW_TEXT
        LDAB    0,X
        INX
        JMP     DSPLCN

; Says that a call is not in this firmware. It does not return.
; Takes:    after the JSR, the call's address and its name of six characters
MISSING SEI
        PULX
        LDS     #STACK_TOP
        PSHX
        LDX     #MISSING_TEXT
        BSR     SHOW_TEXT
        PULX
        LDD     0,X
        STX     SAVED_FRAME
        LDX     #$0000
        BSR     SHOW_WORD
        LDAB    #2
.name   LDX     SAVED_FRAME
        ABX
        LDAA    0,X
        PSHB
        PSHA
        TBA
        ADDA    #3              ; The name starts in column 5...
        CLRB                    ; ...of row 0
        XGDX
        PULA
        PULB
        JSR     DSPLCH
        INCB
        CMPB    #2+6
        BNE     .name

; Waits for a key and goes to the menu. The program may have been stopped
; halfway through changing the interrupts, so these are put right first.
GIVE_UP LDX     #PROMPT_TEXT
        BSR     SHOW_TEXT
        JSR     RESET_INTERRUPTS
        JSR     INITKY
        JSR     END_AUTO_KEYS
        JSR     RSTRIO
        JSR     KEYIN
        JMP     DO_MENU

TRAP_TEXT
        FCB     20,0,0
        FCC     "Trap at             "
SWI_TEXT
        FCB     20,0,0
        FCC     " SWI at             "
REGISTER_TEXT
        FCB     40,0,1
        FCC     "A=   B=   X=        "
        FCC     "SP=     CC=         "
MISSING_TEXT
        FCB     60,0,0
        FCC     "            is not  "
        FCC     "in this firmware.   "
        FCC     "                    "
PROMPT_TEXT
        FCB     20,0,3
        FCC     "Press a key.        "
