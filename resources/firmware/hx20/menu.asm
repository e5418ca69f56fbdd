; The start screen: a greeting, and a line on which to try the keys.

ECHO_START      EQU     $0102   ; Column 1 of row 2
ECHO_END        EQU     $1302

; Abandons whatever was running, and echoes keys for ever.
DO_MENU LDS     #STACK_TOP
        LDAA    #RUN_MENU
        STAA    RUNMOD
        JSR     RSTRIO
.start  LDX     #GREETING
        LDAB    #COLUMNS*ROWS
        JSR     DSPLCN
        LDX     #ECHO_START

.next   LDAA    #'_'            ; X is the cell of the cursor
        PSHX
        JSR     DISPIT
        PULX
        JSR     KEYIN
        BCS     DO_MENU
        CMPA    #CODE_RETURN
        BEQ     .start
        CMPA    #CODE_CLEAR
        BEQ     .start
        BSR     SHOW_CODE
        CMPA    #CODE_DEL
        BEQ     .delete
        CMPA    #' '
        BCS     .next
        CMPA    #FONT_LAST
        BHI     .next
        CPX     #ECHO_END
        BEQ     .next
        JSR     DSPLCH
        BRA     .next

.delete CPX     #ECHO_START
        BEQ     .next
        LDAA    #' '
        JSR     DSPLCH          ; Rub out the cursor, which moves X on by one
        XGDX
        SUBA    #2
        XGDX
        PSHX
        JSR     DSPLCH
        PULX
        BRA     .next

; Shows on the bottom row what KEYIN has returned.
; Takes:    A, B from KEYIN
; Destroys: B
SHOW_CODE
        PSHX
        PSHA
        PSHB
        PSHA
        LDX     #CODE_TEXT
        JSR     SHOW_TEXT
        PULA
        LDX     #$0A03
        JSR     SHOW_BYTE
        CMPA    #CODE_PF
        PULA
        BNE     .done
        LDX     #$0E03
        JSR     SHOW_BYTE
        LDAA    #'$'
        LDX     #$0D03
        JSR     DSPLCH
.done   PULA
        PULX
        RTS

GREETING
        FCB     0,0
        FCC     " HX-20 on Hexbench  "
        FCC     "Ready. Try the keys:"
        FCC     ">                   "
        FCC     "                    "

CODE_TEXT
        FCB     16,0,3
        FCC     "Key code $      "
