; Microcassette: writes a file, winds back by the counter, and reads it
;
; Choose Machine > Plug-in Bay > Microcassette Drive, and run this.
; The machine works this drive by itself, so there are no buttons to press.
; The file is recorded where the tape stands, over whatever was there.

        CPU     6301

CNTMCS  EQU     $FEEF           ; Firmware: X = the counter, if A is 0
SEKMCS  EQU     $FEF2           ; Firmware: wind until the counter is X
CLSMS   EQU     $FEFB           ; Firmware: close the file
WRITMS  EQU     $FEFE           ; Firmware: write A; Z is clear if that failed
OPNWMS  EQU     $FF01           ; Firmware: start the file that packet X names
READMS  EQU     $FF04           ; Firmware: read A; Z is clear if that failed
OPNRMS  EQU     $FF0A           ; Firmware: find the file that packet X names
BINDEC  EQU     $FF28           ; Firmware: put D at X as five decimal digits
DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
KEYIN   EQU     $FF9A           ; Firmware: wait for a key
CASBUF  EQU     $0378           ; 260 bytes that are kept free for a tape file
LENGTH  EQU     20              ; Of the message, and of each row of text

        ORG     $1000
        BRA     START

FAILED  JSR     CLSMS
        LDX     #ADVICE
        LDAB    #4*LENGTH
        JSR     DSPLCN
        JSR     KEYIN

START   CLRB
        JSR     DSPLCN
        CLRA
        JSR     CNTMCS
        STX     PLACE           ; Where the file will start
        LDD     PLACE
        LDX     #WRITING
        BSR     REPORT
        LDX     #PACKET
        JSR     OPNWMS
        BNE     FAILED
        LDX     #MESSAGE
WRITE   LDAA    0,X
        JSR     WRITMS
        BNE     FAILED
        INX
        CPX     #MESSAGE+LENGTH
        BNE     WRITE
        JSR     CLSMS
        BNE     FAILED

        CLRA
        JSR     CNTMCS
        XGDX
        LDX     #WINDING
        BSR     REPORT
        LDX     PLACE
        JSR     SEKMCS          ; Returns the counter at which it has stopped
        BNE     FAILED

        XGDX
        LDX     #READING
        BSR     REPORT
        LDX     #PACKET
        JSR     OPNRMS
        BNE     FAILED
        LDX     #$0003          ; Column 0, row 3
READ    JSR     READMS
        BNE     FAILED
        JSR     DSPLCH
        CPX     #0              ; After the last cell comes the first
        BNE     READ
        JSR     CLSMS
        RTS

; Shows a row of text that ends with a number.
; Takes:    X = the row's packet; D = the number
; Destroys: A, B, X
REPORT  PSHX
        PSHB
        LDAB    #2+LENGTH-5     ; On to the last five characters
        ABX
        PULB
        JSR     BINDEC
        PULX
        LDAB    #LENGTH
        JMP     DSPLCN

PACKET  FCB     1               ; The tape runs on between blocks
        FDB     CASBUF
        FCC     "NOTE    "      ; The file's name...
        FCC     "TXT     "      ; ...and its type

MESSAGE FCC     "Back from the tape! "

WRITING FCB     0,0
        FCC     "Writing at     00000"
WINDING FCB     0,1
        FCC     "Winding from   00000"
READING FCB     0,2
        FCC     "Reading at     00000"
ADVICE  FCB     0,0
        FCC     "Needs a cassette it "
        FCC     "can write, and      "
        FCC     "Machine>Plug-in Bay>"
        FCC     "Microcassette Drive."

PLACE   RMB     2
