; What each key does. Keys are numbered by their place in the matrix:
;
;       $00-$2D characters      $2E-$3F editing and special keys
;       $40-$44 PF1 to PF5      $45     FEED

KEY_RIGHT       EQU     $2E
KEY_NUM         EQU     $35
KEY_CAPS        EQU     $37
KEY_BREAK       EQU     $3A
KEY_PAUSE       EQU     $3B
KEY_MENU        EQU     $3D
KEY_PF1         EQU     $40
KEY_PF3         EQU     $42
KEY_FEED        EQU     $45
KEY_SWITCHES    EQU     $48     ; With SHIFT and CTRL

; Acts on a key that has gone down, or that repeats.
; Takes:    B = its number
; Destroys: A, B, X
PRESS_KEY
        LDAA    NEWKTB+9        ; SHIFT and CTRL have the same bits there...
        ANDA    #MODE_SHIFT+MODE_CTRL
        LDX     #NEWKTB
        TIM     #$40,6,X        ; ...but GRPH is D6 of line L6
        BEQ     .mode
        ORAA    #MODE_GRPH
.mode   LDX     #KEYMOD
        AIM     #MODE_NUM+MODE_LOWER,0,X
        ORAA    0,X
        STAA    0,X             ; Each of the routines below takes this in A

        CMPB    #KEY_RIGHT
        BCS     CHARACTER_KEY
        CMPB    #KEY_PF1
        BCS     .other
        JMP     FUNCTION_KEY
.other  JMP     SPECIAL_KEY

; Types a character.
; Takes:    A = KEYMOD; B = the key's number
; Destroys: A, B, X
CHARACTER_KEY
        BITA    #MODE_CTRL
        BNE     .control
        ANDA    #MODE_NUM+MODE_GRPH+MODE_SHIFT
        LDX     #NUM_CODES
        CMPA    #MODE_NUM
        BEQ     TYPE_FROM_TABLE
        LDX     #GRPH_CODES
        CMPA    #MODE_GRPH
        BEQ     TYPE_FROM_TABLE
        BITA    #MODE_NUM+MODE_GRPH
        BNE     NO_CODE         ; Two modes at once type nothing
        BSR     LOOK_UP
        LDAB    KEYMOD
        BITB    #MODE_LOWER
        BEQ     TYPE_CODE
        TAB
        ANDB    #$DF            ; As a capital
        SUBB    #'A'
        CMPB    #26
        BCC     TYPE_CODE
        EORA    #$20            ; CAPS swaps the case of letters
        BRA     TYPE_CODE

.control
        BSR     LOOK_UP
        CMPA    #$60
        BCS     .capital
        SUBA    #$20
.capital
        SUBA    #'@'
        CMPA    #CODE_PF        ; That would pass for half of a PF key
        BNE     TYPE_CODE
NO_CODE RTS

; Finds the plain or shifted character of a key.
; Takes:    A = KEYMOD; B = the key's number
; Returns:  A = the character
; Destroys: X
LOOK_UP LDX     #PLAIN_CODES
        BITA    #MODE_SHIFT
        BEQ     .fetch
        LDX     #SHIFT_CODES
.fetch  ABX
        LDAA    0,X
        RTS

; Types a code from a table, in which 0 stands for none.
; Takes:    X = the table; B = the index
; Destroys: A, B, X
TYPE_FROM_TABLE
        ABX
        LDAA    0,X
        BEQ     NO_CODE

; Types a code, and lets its key repeat.
; Takes:    A = the code
; Destroys: B, X
TYPE_CODE
        LDAB    #KEYS_REPEATING
        STAB    ONKFLG

; Types a code once.
; Takes:    A = the code
; Destroys: B, X
TYPE_ONCE
        CLRB
        STD     CKEYRD
        JMP     QUEUE_BYTE

; Acts on one of the keys $2E to $3F.
; Takes:    A = KEYMOD; B = the key's number
; Destroys: A, B, X
SPECIAL_KEY
        CMPB    #KEY_NUM
        BEQ     .num
        CMPB    #KEY_CAPS
        BEQ     .caps
        CMPB    #KEY_BREAK
        BEQ     .break
        CMPB    #KEY_PAUSE
        BEQ     .pause
        CMPB    #KEY_MENU
        BEQ     .menu
        SUBB    #KEY_RIGHT
        LDX     #EDIT_CODES
        ABX                     ; Three codes for each key
        ABX
        ABX
        LDAB    #2
        BITA    #MODE_CTRL
        BNE     TYPE_FROM_TABLE
        DECB
        BITA    #MODE_SHIFT
        BNE     TYPE_FROM_TABLE
        DECB
        BRA     TYPE_FROM_TABLE

.num    ANDA    #$FF-MODE_LOWER ; Each of the two modes ends the other
        EORA    #MODE_NUM
        STAA    KEYMOD
        RTS
.caps   ANDA    #$FF-MODE_NUM
        EORA    #MODE_LOWER
        STAA    KEYMOD
        RTS

.break  JSR     DO_BREKIO
        JSR     END_AUTO_KEYS
        LDX     BRKADR
        BRA     .flush
.pause  BITA    #MODE_SHIFT
        BEQ     .paused
        LDAA    #CODE_ESCAPE
        BRA     TYPE_CODE
.paused OIM     #IO_PAUSE,MIOSTS
        LDX     PAUADR
.flush  CLR     STKCNT
        BRA     .hook
.menu   LDAA    #CODE_MENU
        TIM     #RUN_INTERPRETER,RUNMOD
        BNE     TYPE_ONCE
        LDX     MENADR
        CPX     #MENU
        BNE     .hook
        TIM     #LINK_IN_USE,LINK_STATE
        BEQ     .hook
        JSR     SLAVE_CANCEL    ; Nobody will finish the command that it is in
        LDX     MENADR
.hook   TIM     #RUN_INTERPRETER,RUNMOD
        BNE     .done           ; An interpreter looks at the flags itself
        JMP     0,X
.done   RTS

; Types the two bytes of a PF key, or calls the subroutine of CTRL+PF3 to PF5.
; Takes:    A = KEYMOD; B = the key's number
; Destroys: A, B, X
FUNCTION_KEY
        CMPB    #KEY_FEED
        BCC     .done
        BITA    #MODE_CTRL
        BNE     .control
        ADDB    #CODE_PF1-KEY_PF1
        BITA    #MODE_SHIFT
        BEQ     .type
        ADDB    #5              ; PF6 to PF10
.type   LDAA    #CODE_PF
        STD     CKEYRD
        LDAB    STKCNT          ; Both bytes or neither
        INCB
        CMPB    KSTKSZ
        BCC     .done
        JSR     QUEUE_BYTE
        LDAA    CKEYRD+1
        JMP     QUEUE_BYTE

.control
        SUBB    #KEY_PF3
        BCS     .done
        LDX     #CT3ADR
        ABX
        ABX
        LDX     0,X
        JMP     0,X
.done   RTS

PLAIN_CODES
        FCC     "0123456789:;,-./"
        FCC     "@ABCDEFGHIJKLMNO"
        FCC     "PQRSTUVWXYZ[]"
        FCB     $5C             ; Backslash

SHIFT_CODES
        FCC     "_!"
        FCB     $22             ; Double quote
        FCC     "#$%&'()*+<=>?"
        FCC     "^abcdefghijklmno"
        FCC     "pqrstuvwxyz{}|"

; With NUM on, the keys under 7, 8 and 9 complete a calculator's pad.
NUM_CODES
        FCC     "0123456789*+,-./"
        FCB     0,0,0,0,0,0,0,0                 ; @ A B C D E F G
        FCB     0,'5','1','2','3','0',0,'6'     ; H I J K L M N O
        FCB     0,0,0,0,0,'4',0,0               ; P Q R S T U V W
        FCB     0,0,0,0,0,'?'                   ; X Y Z [ ] and backslash

; With GRPH, the digits give the user's characters and the rest are graphics.
GRPH_CODES
        FCB     $E0,$E1,$E2,$E3,$E4,$E5,$E6,$E7 ; 0 1 2 3 4 5 6 7
        FCB     $E8,$E9,$9D,$9B,$97,$A0,$9C,$9E ; 8 9 : ; , - . /
        FCB     $94,$84,$9A,$8A,$83,$88,$8C,$8D ; @ A B C D E F G
        FCB     $8E,$91,$8B,$95,$9F,$98,$99,$92 ; H I J K L M N O
        FCB     $93,$87,$86,$80,$85,$90,$96,$82 ; P Q R S T U V W
        FCB     $81,$8F,$89,$60,$7F,$7E         ; X Y Z [ ] and backslash

; Plain, with SHIFT, and with CTRL.
EDIT_CODES
        FCB     $1C,$1F,$04     ; Right
        FCB     $1D,$1E,$13     ; Left
        FCB     $0D,$0D,0       ; RETURN
        FCB     $20,$20,0       ; SPACE
        FCB     $09,$09,0       ; TAB
        FCB     0,0,0           ; No key
        FCB     0,0,0           ; No key
        FCB     0,0,0           ; NUM
        FCB     0,0,0           ; GRPH
        FCB     0,0,0           ; CAPS
        FCB     $0C,$0B,0       ; CLEAR
        FCB     $10,$11,0       ; SCRN
        FCB     0,0,0           ; BREAK
        FCB     0,0,0           ; PAUSE
        FCB     $08,$12,0       ; DEL
        FCB     0,0,0           ; MENU
        FCB     0,0,0           ; No key
        FCB     0,0,0           ; No key
