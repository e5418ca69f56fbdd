; ROM cartridge: lists its files, and shows the start of the one that you choose
;
; The LCD has room for the first six entries of the directory. Press the number
; of one. The Plug-in Bay dock builds a ROM from any files of yours.

        CPU     6301

DIRPRM  EQU     $FEE3           ; Firmware: copy entry A of the directory to X
CLSPRM  EQU     $FEE6           ; Firmware: close the file
REDPRM  EQU     $FEE9           ; Firmware: read A; Z is clear at the end
OPNPRM  EQU     $FEEC           ; Firmware: open the file whose name is at X
DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
KEYIN   EQU     $FF9A           ; Firmware: wait for a key

        ORG     $1000
START   CLRB
        JSR     DSPLCN
        CLR     COUNT
        LDX     #$0001          ; Column 0, row 1
        STX     CELL
LIST    LDAA    COUNT
        LDX     #ENTRY
        JSR     DIRPRM
        BNE     MISSING
        LDAA    ENTRY
        CMPA    #$FF            ; That ends the directory
        BEQ     LISTED
        INC     COUNT
        LDAA    COUNT
        ADDA    #'0'
        BSR     SHOW
        LDAA    #' '
        BSR     SHOW
        LDX     #ENTRY
NAME    LDAA    0,X
        BSR     SHOW
        INX
        CPX     #ENTRY+8
        BNE     NAME
        LDAA    COUNT
        CMPA    #6
        BNE     LIST
LISTED  TST     COUNT
        BNE     CHOOSE

MISSING LDX     #ADVICE
        LDAB    #60
        JSR     DSPLCN
        JSR     KEYIN
        BRA     START

; Shows a character at CELL, or a dot if it is not printable, and moves CELL on.
; Takes:    A = the character
; Destroys: A
SHOW    CMPA    #' '
        BGE     PRINT           ; Signed, so codes from $80 count as less
        LDAA    #'.'
PRINT   PSHX
        LDX     CELL
        JSR     DSPLCH
        STX     CELL
        PULX
        RTS

CHOOSE  LDX     #PROMPT
        LDAB    #20
        JSR     DSPLCN
        JSR     KEYIN
        SUBA    #'1'
        CMPA    COUNT
        BCC     CHOOSE
        LDX     #ENTRY
        JSR     DIRPRM
        LDX     #ENTRY          ; An entry starts with name and type, which is
        CLRA                    ; just what OPNPRM takes
        JSR     OPNPRM
        BNE     CHOOSE          ; It has been deleted

        CLRB
        JSR     DSPLCN
        LDX     #0
        STX     CELL
READ    JSR     REDPRM
        BNE     DONE
        BSR     SHOW
        LDX     CELL            ; After the last cell comes the first
        BNE     READ
DONE    JSR     CLSPRM
        RTS

PROMPT  FCB     0,0
        FCC     "Press a number:     "
ADVICE  FCB     0,0
        FCC     "Plug in a cartridge "
        FCC     "that has files, and "
        FCC     "then press a key.   "

COUNT   RMB     1               ; Of the entries listed
CELL    RMB     2
ENTRY   RMB     32              ; Name (8), type (8), addresses and date
