; Chat: talks with the Terminal dock over RS-232C
;
; What you type on the HX-20 goes to the terminal, and what you type there comes
; to the LCD. The format is 1200 bps, 8 bits, no parity. A PF key ends the chat.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
RSPUT   EQU     $FF76           ; Firmware: send A; Z is clear if it could not
RSGET   EQU     $FF79           ; Firmware: fetch a character; Z is clear if none
RSCLOS  EQU     $FF7F           ; Firmware: stop receiving
RSOPEN  EQU     $FF82           ; Firmware: receive into D bytes at X
RSONOF  EQU     $FF85           ; Firmware: line driver on (A = 1) or off (0)
RSMST   EQU     $FF88           ; Firmware: set the format
KEYIN   EQU     $FF9A           ; Firmware: take a key
KEYSTS  EQU     $FF9D           ; Firmware: Z is clear if a key is waiting

MODE    EQU     %10001101       ; No parity, RTS on, ignore CD, 1 stop bit
FORMAT  EQU     $48             ; Rate 4 is 1200 bps; 8 bits
PF_KEY  EQU     $FE

        ORG     $1000
START   LDX     #SCREEN
        LDAB    #80
        JSR     DSPLCN
        LDD     #MODE*256+FORMAT
        JSR     RSMST
        LDAA    #1
        JSR     RSONOF
        LDX     #BUFFER
        LDD     #1024
        JSR     RSOPEN          ; From now on an interrupt fills the buffer

LISTEN  JSR     RSGET
        BNE     KEYS
        LDX     #THEIRS
        BSR     SHOW
KEYS    JSR     KEYSTS
        BEQ     LISTEN
        JSR     KEYIN
        CMPA    #PF_KEY
        BEQ     FINISH
        JSR     RSPUT
        BNE     NOBODY
        LDX     #OURS
        BSR     SHOW
        CMPA    #13
        BNE     LISTEN
        LDAA    #10             ; A terminal wants a line feed after a return
        JSR     RSPUT
        BRA     LISTEN

NOBODY  LDX     #ADVICE
        LDAB    #20
        JSR     DSPLCN
        BRA     LISTEN

FINISH  JSR     RSCLOS
        CLRA
        JMP     RSONOF

; Moves a row to the left, and puts a character at its end.
; Takes:    A = the character; X = the row's packet
; Destroys: B, X
SHOW    PSHA
        PSHX
        LDAB    #19
SLIDE   LDAA    3,X
        STAA    2,X
        INX
        DECB
        BNE     SLIDE
        PULX
        PULA
        PSHA
        CMPA    #' '
        BCC     PUT
        LDAA    #' '            ; A control code has no shape
PUT     STAA    21,X
        LDAB    #20
        JSR     DSPLCN
        PULA
        RTS

SCREEN  FCB     0,0
        FCC     "You (PF1 ends):     "
        FCC     "                    "
        FCC     "The terminal:       "
        FCC     "                    "
OURS    FCB     0,1
        FCC     "                    "
THEIRS  FCB     0,3
        FCC     "                    "
ADVICE  FCB     0,1
        FCC     "Turn DSR and CTS on "
BUFFER  RMB     1024
