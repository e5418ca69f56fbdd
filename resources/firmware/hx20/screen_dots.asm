; The virtual screen: graphics. Dots are only in the LCD's controllers, whose
; layout lcd.asm shows.

LINE_ERROR      EQU     $0298   ; How far the line is from its next side step
LINE_LEFT       EQU     $029A   ; Dots still to be drawn
LINE_STEP_X     EQU     $029C   ; 1 or -1
LINE_STEP_Y     EQU     $029E

DOTS_ACROSS     EQU     120
DOTS_DOWN       EQU     32
LCD_IN_USE      EQU     $01     ; MIOSTS

; Commands of the controllers that leave the column as it is
CMD_DOT_OFF     EQU     $23     ; Plus 4 * the dot's number in its byte
CMD_DOT_ON      EQU     $43
CMD_READ_HERE   EQU     $63

; The arguments in a packet
DOT_X           EQU     1
DOT_Y           EQU     3
DOT_COLOUR      EQU     5
LINE_X          EQU     5       ; The end, and later the distance to it
LINE_Y          EQU     7
LINE_COLOUR     EQU     9

; $CA: blanks the LCD.
FUNCTION_CLEAR_DOTS
        CLRB
        JMP     DSPLCN

; $C7: switches a dot on or off.
FUNCTION_SET_DOT
        BSR     DOT_OF_PACKET
        BCC     REFUSE_DOT
        TST     DOT_COLOUR,X

; Switches a dot on or off.
; Takes:    A = x; B = y; Z set for off
; Destroys: A, B
PLOT_DOT
        BEQ     .off
        BSR     AIM_AT_DOT
        LDAA    #CMD_DOT_ON
        BRA     .send
.off    BSR     AIM_AT_DOT
        LDAA    #CMD_DOT_OFF
.send   ASLB
        ASLB
        ABA
        JSR     LCDMOD

; Selects no controller.
; Destroys: A, B
LEAVE_DOTS
        LDD     #LCD_LINES*256+LCD_COMMAND
        JSR     DATMOD
        AIM     #$FF-LCD_IN_USE,MIOSTS
        RTS

; $8F: gives 1 for a dot that is on, and 0 for one that is off.
FUNCTION_GET_DOT
        BSR     DOT_OF_PACKET
        BCC     REFUSE_DOT
        BSR     AIM_AT_DOT
        LDAA    #CMD_READ_HERE
        JSR     LCDMOD
        PSHB
        LDD     #LCD_COMMAND*256
        JSR     DATMOD          ; Now for data
        PULB
.bit    LDAA    LCDDAT          ; Each read brings a dot, the lowest first
        INCB
        CMPB    #8
        BNE     .bit
        LDAA    KRTN89
        ROLA
        ROLA
        ANDA    #1
        STAA    1,X
        LDD     #LCD_COMMAND*256+LCD_COMMAND
        JSR     WRTP26          ; Until now a dot that is off looks like "busy"
        BRA     LEAVE_DOTS

REFUSE_DOT
        LDAA    #FN_REFUSED
        STAA    1,X
        RTS

; Fetches the first point of a packet.
; Takes:    X = the packet
; Returns:  A = x; B = y; C set if that is on the LCD
; Destroys: nothing
DOT_OF_PACKET
        LDAA    DOT_X,X
        ORAA    DOT_Y,X
        CLC
        BNE     .done
        LDAA    DOT_X+1,X
        LDAB    DOT_Y+1,X
        CMPA    #DOTS_ACROSS
        BCC     .done
        CMPB    #DOTS_DOWN
.done   RTS

; Selects the controller of a dot for commands, and points it at the dot's byte.
; Takes:    A = x; B = y
; Returns:  B = the dot's number in that byte
; Destroys: A
AIM_AT_DOT
        OIM     #LCD_IN_USE,MIOSTS
        PSHB
        LSRB                    ; The row of text
        LSRB
        LSRB
        JSR     LCADDR
        ORAA    #CMD_ADDRESS
        JSR     LCDMOD
        PULB
        ANDB    #7
        RTS

; $C8: draws a line by Bresenham's method: each dot is one step further in the
; longer direction, and now and then one in the shorter. The first point of the
; packet travels along it. Dots that are off the LCD are left out.
FUNCTION_LINE
        BSR     LINE_EXTENT
        STD     LINE_STEP_X
        INX
        INX
        BSR     LINE_EXTENT
        STD     LINE_STEP_Y
        DEX
        DEX
        LDD     LINE_X,X
        SUBD    LINE_Y,X
        BCC     .longer
        CLRA
        CLRB
.longer ADDD    LINE_Y,X
        STD     LINE_LEFT
        LSRD
        STD     LINE_ERROR

.dot    JSR     DOT_OF_PACKET
        BCC     .next
        TST     LINE_COLOUR,X
        JSR     PLOT_DOT
.next   LDD     LINE_LEFT
        SUBD    #1
        BCS     .done
        STD     LINE_LEFT
        LDD     LINE_X,X
        SUBD    LINE_Y,X
        BCS     .steep
        BSR     .across
        LDD     LINE_ERROR
        ADDD    LINE_Y,X
        STD     LINE_ERROR
        SUBD    LINE_X,X
        BCS     .dot
        STD     LINE_ERROR
        BSR     .down
        BRA     .dot
.steep  BSR     .down
        LDD     LINE_ERROR
        ADDD    LINE_X,X
        STD     LINE_ERROR
        SUBD    LINE_Y,X
        BCS     .dot
        STD     LINE_ERROR
        BSR     .across
        BRA     .dot

.across LDD     DOT_X,X
        ADDD    LINE_STEP_X
        STD     DOT_X,X
.done   RTS
.down   LDD     DOT_Y,X
        ADDD    LINE_STEP_Y
        STD     DOT_Y,X
        RTS

; Replaces one coordinate of a line's end by its distance from the start.
; Takes:    X = the packet for x, or the packet + 2 for y
; Returns:  D = 1 or -1, the step that leads there
; Destroys: nothing
LINE_EXTENT
        LDD     LINE_X,X
        SUBD    DOT_X,X
        BLT     .back
        STD     LINE_X,X
        LDD     #1
        RTS
.back   LDD     DOT_X,X
        SUBD    LINE_X,X
        STD     LINE_X,X
        LDD     #$FFFF
        RTS
