; Menu entry: a program that puts itself in the HX-20's menu
;
; Run it, and the menu shows COUNTER. Press the number in front of that: it
; counts how often it has been chosen, and any key leads back to the menu.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
KEYIN   EQU     $FF9A           ; Firmware: wait for a key
BINDEC  EQU     $FF28           ; Firmware: D to five digits at X
MENU    EQU     $FF25           ; Firmware: show the menu
LNKTBL  EQU     $013C           ; Firmware: leads to the first header in RAM

        ORG     $1000
INSTALL LDD     #':'*256+'A'    ; A header that is only a link. It replaces any
        STD     LNKTBL          ; link to other programs in RAM
        LDD     #HEADER
        STD     LNKTBL+2
        JSR     MENU            ; It does not return

HEADER  FCB     ':'+$80         ; Bit 7: list this program
        FCB     'A'             ; An application, with absolute addresses
        FDB     $FFFF           ; No header follows
        FDB     COUNTER         ; Where it starts
        FCC     "COUNTER"
        FCB     0

; The menu calls this, so RTS leads back there.
COUNTER CLRB
        JSR     DSPLCN
        LDD     COUNT
        ADDD    #1
        STD     COUNT
        LDX     #DIGITS
        JSR     BINDEC
        LDX     #TEXT
        LDAB    #18
        JSR     DSPLCN
        JSR     KEYIN
        RTS

COUNT   FDB     0
TEXT    FCB     1,1             ; Column and row
        FCC     "Times chosen "
DIGITS  FCC     "00000"
