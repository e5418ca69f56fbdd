; Alarm: switches the machine off, and has the clock wake it five seconds later
;
; The clock chip and the RAM run on the battery, so this program is still there
; when the power comes back. The firmware then calls the subroutine in WAKADR.
; Epson's version 1.1 wakes too, but goes straight to its menu.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
SOUND   EQU     $FF64           ; Firmware: play tone A for B tenths of a second
GETCLK  EQU     $FF31           ; Firmware: copy the date and time to X
KEYIN   EQU     $FF9A           ; Firmware: wait for a key
PWROFF  EQU     $FFAC           ; Firmware: switch off
WAKADR  EQU     $0130
ALMSEC  EQU     $41             ; The time of the alarm, in BCD
ALMMIN  EQU     $43
ALMHR   EQU     $45
RTCB    EQU     $4B             ; The clock chip's control register B...
ALARM   EQU     %00100000       ; ...and its bit that lets the alarm interrupt
RTCC    EQU     $4C             ; Its flags, which a read clears
ANY     EQU     $FF             ; As part of an alarm, this matches any time

        ORG     $1000
START   LDX     #NIGHT
        BSR     ASK
        LDX     #TIME
        JSR     GETCLK
        LDAA    TIME+5          ; The second
        ADDA    #5
        DAA                     ; Keep it decimal
        CMPA    #$60
        BCS     SET
        SUBA    #$60            ; It falls in the next minute
SET     STAA    ALMSEC
        LDAA    #ANY
        STAA    ALMMIN
        STAA    ALMHR
        LDX     #WAKE
        STX     WAKADR
        LDAA    RTCC            ; Forget any earlier alarm
        OIM     #ALARM,RTCB
        JMP     PWROFF

; Runs when the alarm has switched the power on. Its RTS leads to the menu.
WAKE    LDD     #13*256+5
        JSR     SOUND
        LDX     #MORNING

; Shows two rows of text, and waits for a key.
; Takes:    X = the packet
; Destroys: A, B, X
ASK     PSHX
        CLRB
        JSR     DSPLCN
        PULX
        LDAB    #40
        JSR     DSPLCN
        JMP     KEYIN

NIGHT   FCB     0,1
        FCC     "Press a key to sleep"
        FCC     "for five seconds.   "
MORNING FCB     0,1
        FCC     "Good morning!       "
        FCC     "Press a key.        "
TIME    RMB     6
