; Tune: plays the opening of Beethoven's Ode to Joy on the speaker
;
; The second processor makes each tone. SOUND returns as the tone begins, so the
; program is free to show the name of the note while it sounds.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: with B = 0, clear the LCD
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
SOUND   EQU     $FF64           ; Firmware: play tone A for B tenths of a second

REST    EQU     0
C5      EQU     8               ; Tones count up the white keys of a piano
D5      EQU     9
E5      EQU     10
F5      EQU     11
G5      EQU     12

        ORG     $1000
START   CLRB
        JSR     DSPLCN
        LDX     #$0201          ; Column 2, row 1
        STX     CELL
        LDX     #TUNE

NEXT    LDD     0,X             ; A = the tone, B = its length
        BEQ     DONE
        JSR     SOUND
        BSR     NAME
        LDD     #REST*256+1     ; A short gap keeps equal notes apart
        JSR     SOUND
        INX
        INX
        BRA     NEXT
DONE    RTS

; Shows the name of a note after those before it.
; Takes:    A = the tone, from C5 to G5
; Destroys: A
NAME    PSHX
        ADDA    #'C'-C5
        LDX     CELL
        JSR     DSPLCH
        STX     CELL
        PULX
        RTS

TUNE    FCB     E5,3,E5,3,F5,3,G5,3
        FCB     G5,3,F5,3,E5,3,D5,3
        FCB     C5,3,C5,3,D5,3,E5,3
        FCB     E5,5,D5,1,D5,7
        FCB     0,0

CELL    RMB     2
