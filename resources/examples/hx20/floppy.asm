; Floppy: writes a file on the TF-20 disk drive, reads it back and shows it
;
; The drive is a small computer of its own. We send it a request over the
; serial line, and it sends a reply. Choose Machine > Serial Line > TF-20
; Floppy Unit, press New Disk in the Floppy dock, and run this. Afterwards
; HELLO.TXT is on the disk.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: with B = 0, clear the LCD
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
SEROUT  EQU     $FF70           ; Firmware: send the packet at X
SERONF  EQU     $FF73           ; Firmware: with A = 1, switch the line on

DRIVE   EQU     $31             ; Who is who on the line
HX20    EQU     $20
HANDLE  EQU     $0001           ; Any number: our name for the open file
EOF     EQU     $1A             ; Ends a text

        ORG     $1000
START   CLRB
        JSR     DSPLCN
        LDAA    #1
        JSR     SERONF

        LDX     #CREATE
        BSR     ASK
        BNE     SILENT
        LDAA    REPLY           ; The drive's result: 0 is good
        BNE     REFUSED

        LDX     #WRITE
        BSR     ASK
        BNE     SILENT
        LDAA    REPLY+2         ; Here two bytes of position come first
        BNE     REFUSED

        LDX     #READ
        BSR     ASK
        BNE     SILENT
        LDAA    REPLY+130       ; ...and here the record too
        BNE     REFUSED
        LDX     #REPLY+2
        BSR     SHOW

        LDX     #CLOSE
        BSR     ASK
        RTS

SILENT  LDX     #NODRIVE
        BRA     SHOW
REFUSED LDX     #NODISK
        BRA     SHOW

; Sends a request and waits for the reply. SEROUT puts the reply in the place
; of the request, so it is given a copy.
; Takes:    X = the request
; Returns:  Z set if the drive has answered; its data is then at REPLY
; Destroys: A, B, X
ASK     LDAB    4,X             ; The size of the data, less one...
        ADDB    #6              ; ...makes the size of the whole packet
COPY    DECB
        PSHX
        ABX
        LDAA    0,X             ; Byte number B of the request...
        LDX     #PACKET
        ABX
        STAA    0,X             ; ...becomes byte number B of the packet
        PULX
        TSTB
        BNE     COPY
        LDX     #PACKET
        LDAA    #1              ; 1 asks for the reply too
        JSR     SEROUT
        TSTA
        RTS

; Shows a text from the top left of the LCD, 20 characters to a row.
; Takes:    X = the text, which ends with EOF
; Destroys: A, X
SHOW    STX     LETTER
        LDX     #$0000          ; Column 0, row 0
NEXT    PSHX
        LDX     LETTER
        LDAA    0,X
        INX
        STX     LETTER
        PULX
        CMPA    #EOF
        BEQ     DONE
        JSR     DSPLCH
        BRA     NEXT
DONE    RTS

; A request is: 0, to whom, from whom, function, size less one, and the data.
CREATE  FCB     0,DRIVE,HX20,$16,14
        FDB     HANDLE
        FCB     1               ; Drive A
        FCC     "HELLO   TXT"   ; Eight characters of name, three of type
        FCB     0               ; From the start of the file

WRITE   FCB     0,DRIVE,HX20,$22,132
        FDB     HANDLE
RECORD  FCC     "This text has been  "
        FCC     "to the disk and back"
        FCB     EOF
        FILL    0,RECORD+128-*  ; A record always has 128 bytes
        FCB     0,0,0           ; Record number 0

READ    FCB     0,DRIVE,HX20,$21,4
        FDB     HANDLE
        FCB     0,0,0           ; Record number 0

CLOSE   FCB     0,DRIVE,HX20,$10,1
        FDB     HANDLE

NODRIVE FCC     "No drive answers.   "
        FCC     "Choose Machine >    "
        FCC     "Serial Line > TF-20 "
        FCC     "Floppy Unit."
        FCB     EOF

NODISK  FCC     "Drive A needs a disk"
        FCC     "that has room and is"
        FCC     "not write-protected."
        FCB     EOF

LETTER  RMB     2               ; Where SHOW has got to
PACKET  RMB     5               ; The five bytes before the data
REPLY   RMB     256
