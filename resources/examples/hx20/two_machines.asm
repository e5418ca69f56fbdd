; Two machines: what you type on one HX-20 appears on the other
;
; Choose Machine > Serial Line > Second HX-20, and run this. It starts on both.
; Click either machine and type.
;
; Both wait as slaves of the line. The one that has a key to send becomes its
; master for that one message. The firmware sends and receives the message, but
; a slave must notice by itself that it is being called.

        CPU     6301

SRINIT  EQU     $FF1C           ; Firmware: give the line its usual settings
DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
SERIN   EQU     $FF6D           ; Firmware: receive a message at X; A = 0 if good
SEROUT  EQU     $FF70           ; Firmware: send message X; A = 0 if it arrived
SERONF  EQU     $FF73           ; Firmware: with A = 1, switch the line on
KEYIN   EQU     $FF9A           ; Firmware: take a key
KEYSTS  EQU     $FF9D           ; Firmware: Z is set if no key waits
SRETMO  EQU     $01CC           ; Tenths of a second to wait for a message...
SRATMO  EQU     $01CD           ; ...and for an answer
SRMODE  EQU     $01CE           ; 0 for the master, 1 for a slave

PORT2   EQU     $03
INSIDE  EQU     %00000100       ; Turns the serial interface away from the socket
TRCSR   EQU     $11             ; Bit 7 is set when a byte has come...
RDR     EQU     $12             ; ...and this is it
TDR     EQU     $13             ; A byte to send

ENQ     EQU     $05             ; Ends a call: "are you there?"
ACK     EQU     $06             ; "Yes"
HX20    EQU     $20             ; The device number of both machines

        ORG     $1000
START   LDAA    #1
        JSR     SRINIT
        LDAA    #3
        STAA    SRETMO
        STAA    SRATMO
        LDAA    #1
        JSR     SERONF
        BSR     CLEAR

LISTEN  LDAA    #1
        STAA    SRMODE
        AIM     #$FF-INSIDE,PORT2
WAIT    JSR     KEYSTS
        BNE     SEND
        LDAA    TRCSR
        BPL     WAIT
        LDAA    RDR
        CMPA    #ENQ
        BNE     WAIT

        LDAA    TRCSR           ; The interface wants this read before a write
        LDAA    #ACK
        STAA    TDR
        LDX     #PACKET
        JSR     SERIN
        TSTA
        BNE     LISTEN
        TST     ROOM
        BNE     SHOW
        BSR     CLEAR
SHOW    LDAA    PACKET+5        ; The first byte after the header
        LDX     CELL
        JSR     DSPLCH
        STX     CELL
        DEC     ROOM
        BRA     LISTEN

SEND    OIM     #INSIDE,PORT2
        JSR     KEYIN
        STAA    KEY
        CLR     SRMODE
        LDX     #MESSAGE
        CLRA                    ; No reply is wanted
        JSR     SEROUT
        TSTA
        BEQ     LISTEN
        LDX     #ADVICE
        LDAB    #60
        JSR     DSPLCN
        CLR     ROOM            ; The next character to come clears it away
        BRA     LISTEN

; Clears the LCD but for its heading.
; Destroys: A, B, X
CLEAR   CLRB
        JSR     DSPLCN
        LDX     #$0001          ; Column 0, row 1
        STX     CELL
        LDAA    #60
        STAA    ROOM
        LDX     #HEADING
        LDAB    #20
        JMP     DSPLCN

; A message is: 0, to whom, from whom, a function of our choice, the number of
; data bytes less one, and the data.
MESSAGE FCB     0,HX20,HX20,$01,0
KEY     FCB     0

HEADING FCB     0,0
        FCC     "Type to the other:  "
ADVICE  FCB     0,1
        FCC     "No answer. Choose   "
        FCC     "Machine>Serial Line>"
        FCC     "Second HX-20.       "

CELL    RMB     2               ; Where the next character goes
ROOM    RMB     1               ; How many more fit
PACKET  RMB     261
