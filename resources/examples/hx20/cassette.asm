; Cassette: saves a message on the external cassette, and reads it back
;
; The machine switches the recorder's motor, but you must press its buttons.
; They are in the Cassette dock, and the LCD says which to press.

        CPU     6301

CLSCS   EQU     $FF34           ; Firmware: close the file
WRITCS  EQU     $FF37           ; Firmware: write A; Z is clear if that failed
OPNWCS  EQU     $FF3A           ; Firmware: start the file that packet X names
READCS  EQU     $FF3D           ; Firmware: read A; Z is clear if that failed
OPNRCS  EQU     $FF43           ; Firmware: find the file that packet X names
DSPLCN  EQU     $FF49           ; Firmware: clear the LCD if B is 0
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
KEYIN   EQU     $FF9A           ; Firmware: wait for a key
CASBUF  EQU     $0378           ; 260 bytes that are kept free for a tape file

        ORG     $1000
START   LDX     #RECORD
        BSR     SAY
        JSR     KEYIN
        LDX     #SAVING
        BSR     SAY
        LDX     #PACKET
        JSR     OPNWCS
        BNE     FAILED
        LDX     #MESSAGE
WRITE   LDAA    0,X
        JSR     WRITCS
        BNE     FAILED
        INX
        TSTA                    ; The 0 is saved too: a tape file is filled out
        BNE     WRITE           ; to 256 bytes, and does not say where it ends
        JSR     CLSCS           ; Only now does the block go to the tape
        BNE     FAILED

        LDX     #PLAY
        BSR     SAY
        JSR     KEYIN
        LDX     #LOOKING
        BSR     SAY
        LDX     #PACKET
        JSR     OPNRCS
        BNE     FAILED
        LDX     #FOUND
        BSR     SAY
        LDX     #$0001          ; Column 0, row 1
READ    JSR     READCS
        BNE     FAILED
        TSTA
        BEQ     DONE
        JSR     DSPLCH
        BRA     READ

FAILED  LDX     #SORRY
        BSR     SAY
DONE    JSR     CLSCS
        RTS

; Clears the LCD and shows a text.
; Takes:    X = address of the text, which ends with 0
; Destroys: A, B, X
SAY     PSHX
        CLRB
        JSR     DSPLCN
        LDX     #0
        STX     CELL
        PULX
LETTER  LDAA    0,X
        BEQ     SAID
        PSHX
        LDX     CELL
        JSR     DSPLCH
        STX     CELL
        PULX
        INX
        BRA     LETTER
SAID    RTS

PACKET  FCB     1               ; The tape runs on between blocks
        FDB     CASBUF
        FCC     "MESSAGE "      ; The file's name...
        FCC     "TXT     "      ; ...and its type

MESSAGE FCC     "Every bit of this   was a pulse of sound"
        FCB     0

RECORD  FCC     "Press Record in the Cassette dock, and  then a key here."
        FCB     0
SAVING  FCC     "Saving..."
        FCB     0
PLAY    FCC     "Press Rewind and    Play, and then a keyhere."
        FCB     0
LOOKING FCC     "Searching... If the tape is blank, pressBREAK."
        FCB     0
FOUND   FCC     "The tape says:"
        FCB     0
SORRY   FCC     "The tape has failed."
        FCB     0

CELL    RMB     2
