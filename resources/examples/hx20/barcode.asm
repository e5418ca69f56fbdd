; Bar code: reads Code 39 labels with the wand, and shows their text
;
; A character is five bars and the four spaces between them; three of the nine
; are wide. A label begins and ends with *. The program first times every bar
; and space, and then looks the patterns up. Any key stops it.

        CPU     6301

SNSCOM  EQU     $FF19           ; Firmware: send A to the slave processor
DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
DSPLCH  EQU     $FF4C           ; Firmware: show A at cell X, and move X on
SOUND   EQU     $FF64           ; Firmware: play tone A for B tenths of a second
KEYSTS  EQU     $FF9D           ; Firmware: Z is clear if a key is waiting
PORT2   EQU     $03             ; Bit 0 is 1 on black, and in the air
MOST    EQU     700             ; Bars and spaces that there is room for

        ORG     $1000
START   LDX     #WAND_ON
        BSR     TELL
        BSR     PROMPT
AIR     JSR     KEYSTS
        BNE     STOP
        TIM     #1,PORT2
        BNE     AIR
MARGIN  JSR     KEYSTS          ; The wand is on white paper
        BNE     STOP
        TIM     #1,PORT2
        BEQ     MARGIN
        BSR     MEASURE
        BSR     PROMPT
        BSR     DECODE
        BRA     AIR

STOP    LDX     #WAND_OFF

; Sends seven bytes to the slave.
; Takes:    X = their address
; Destroys: A, B, X
TELL    LDAB    #7
.byte   LDAA    0,X
        JSR     SNSCOM
        INX
        DECB
        BNE     .byte
        RTS

; Clears the LCD, and says what to do.
; Destroys: A, B, X
PROMPT  CLRB
        JSR     DSPLCN
        LDX     #ADVICE
        LDAB    #20
        JMP     DSPLCN

; Fills WIDTHS with the time of each bar and space, in steps of 0.1 ms. The first
; that is too long for a byte is stored as 0, and is the end.
; Destroys: A, B, X
MEASURE LDX     #WIDTHS
.next   LDAA    PORT2           ; The colour to be timed
        ANDA    #1
        STAA    COLOUR
        CLRB
.count  LDAA    #10
.pause  DECA
        BNE     .pause
        INCB
        BEQ     .end
        LDAA    PORT2
        ANDA    #1
        CMPA    COLOUR
        BEQ     .count
        STAB    0,X
        INX
        CPX     #WIDTHS+MOST
        BNE     .next
.end    CLR     0,X
        RTS

; Shows the text that WIDTHS holds, and beeps if it is whole.
; Destroys: A, B, X
DECODE  LDX     #$0001          ; Column 0, row 1
        STX     CELL
        LDX     #WIDTHS
        BSR     READ
        CMPA    #'*'
        BNE     .bad
.next   BSR     READ
        BCS     .bad
        CMPA    #'*'
        BEQ     .good
        PSHX
        LDX     CELL
        JSR     DSPLCH
        STX     CELL
        PULX
        BRA     .next
.good   LDD     #20*256+1
        JMP     SOUND
.bad    LDX     #SORRY
        LDAB    #20
        JMP     DSPLCN

; Reads a character. Wide is more than twice the label's first bar.
; Takes:    X = address of its first width
; Returns:  A = the character, or C set if it is none; X = address of the next
; Destroys: B
READ    LDD     #1              ; This 1 is in bit 9 once all nine are in
        STD     PATTERN
.bit    LDAB    0,X
        BEQ     .none
        INX
        LSRB
        LDAA    WIDTHS
        CBA                     ; C = 1 for wide
        ROL     PATTERN+1
        ROL     PATTERN
        LDAA    PATTERN
        BITA    #2
        BEQ     .bit
        INX                     ; Skip the gap before the next character
        PSHX
        CLRB
.find   LDX     #CODES
        ABX
        ABX
        LDX     0,X
        XGDX
        ORAA    #2
        XGDX
        CPX     PATTERN
        BEQ     .found
        INCB
        CMPB    #44
        BNE     .find
        PULX
.none   CLRA
        SEC
        RTS
.found  LDX     #LETTERS
        ABX
        LDAA    0,X             ; CPX has left C clear
        PULX
        RTS

; The wand's power is bit 5 of the slave's port 3, at $0006. Commands $03 $AA and
; $04 unlock and lock its memory; $08 clears bits there, and $07 sets them.
WAND_ON FCB     $03,$AA,$08,$00,$06,$DF,$04
WAND_OFF FCB    $03,$AA,$07,$00,$06,$20,$04

; Bar, space, bar and so on from the left: 1 is wide.
CODES   FDB     %000110100,%100100001,%001100001,%101100000 ; 0 1 2 3
        FDB     %000110001,%100110000,%001110000,%000100101 ; 4 5 6 7
        FDB     %100100100,%001100100,%100001001,%001001001 ; 8 9 A B
        FDB     %101001000,%000011001,%100011000,%001011000 ; C D E F
        FDB     %000001101,%100001100,%001001100,%000011100 ; G H I J
        FDB     %100000011,%001000011,%101000010,%000010011 ; K L M N
        FDB     %100010010,%001010010,%000000111,%100000110 ; O P Q R
        FDB     %001000110,%000010110,%110000001,%011000001 ; S T U V
        FDB     %111000000,%010010001,%110010000,%011010000 ; W X Y Z
        FDB     %010000101,%110000100,%011000100,%010101000 ; - . space $
        FDB     %010100010,%010001010,%000101010,%010010100 ; / + % *
LETTERS FCC     "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%*"

ADVICE  FCB     0,0
        FCC     "Sweep a bar code:   "
SORRY   FCB     0,0
        FCC     "Unreadable. Again:  "

COLOUR  RMB     1
CELL    RMB     2
PATTERN RMB     2
WIDTHS  RMB     MOST+1
