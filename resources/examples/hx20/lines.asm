; Lines: draws a fan of lines on the LCD's 120 x 32 dots
;
; Each line runs from the middle of the bottom edge to the top edge. Try another
; STEP.

        CPU     6301

SCRFNC  EQU     $FF5E           ; Firmware: do the screen function in packet X
STEP    EQU     17              ; Dots between the upper ends

        ORG     $1000
START   LDX     #DEVICE
        JSR     SCRFNC
        LDX     #CLEAR
        JSR     SCRFNC
        CLRB                    ; B is x at the upper end

NEXT    LDX     #60             ; The function changes all four numbers, so they
        STX     FROMX           ; are filled in for each line
        LDX     #31
        STX     FROMY
        CLRA
        STD     TOX
        LDX     #0
        STX     TOY
        LDX     #LINE
        JSR     SCRFNC          ; It keeps B
        ADDB    #STEP
        CMPB    #120
        BCS     NEXT
        RTS

DEVICE  FCB     $84,$22         ; Use the LCD
CLEAR   FCB     $CA,0           ; Switch every dot off

LINE    FCB     $C8             ; Draw a line
FROMX   FDB     0               ; x is 0 at the left...
FROMY   FDB     0               ; ...and y is 0 at the top
TOX     FDB     0
TOY     FDB     0
COLOUR  FCB     $FF             ; $FF switches dots on, and 0 off
        RMB     4               ; Epson's firmware works in these bytes
