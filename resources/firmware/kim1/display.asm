; The display and the keypad. All six digits share seven segment lines, so only one can be lit at a time.
; Lit in turn, again and again, they seem to shine together. The same lines are the keypad's columns:
;
;       port B   PA6  PA5  PA4  PA3  PA2  PA1  PA0
;         1       0    1    2    3    4    5    6
;         3       7    8    9    A    B    C    D
;         5       E    F    AD   DA   +    GO   PC

KEYS_IN_ROW     = 7

; AK: tells whether any key is down. Runs on into ONEKEY.
        .org AK
any_key:
        ldx #FIRST_ROW
        ldy #3

; ONEKEY: tells whether a key is down in some of the rows.
; Takes: X = the first row; Y = how many; SADD = 0.
; Returns: A = the columns with a key down, Z set if none; X at the next row; Y = SBD = 7.
        .org ONEKEY
read_rows:
        lda #COLUMN_PINS
@row:   stx SBD
        inx                     ; meanwhile the lines settle
        inx
        and SAD                 ; a key that is down clears its column's bit
        dey
        bne @row
        ldy #JUMPER_ROW
        sty SBD
        nop                     ; pace
        eor #COLUMN_PINS
        rts

; SCAND: fetches the open cell's byte, and runs on into SCANDS.
; Takes: POINTL, POINTH = its address. Returns: INH = the byte.
        .org SCAND
show_open_cell:
        ldy #0
        lda (POINTL),y
        sta INH

; SCANDS: lights POINTH, POINTL and INH, then looks at the keys.
; Returns: as AK; TEMP = 1.
        .org SCANDS
show_all:
        lda #SEGMENT_PINS
        sta SADD
        ldx #FIRST_DIGIT
        ldy POINTH
        jsr show_pair
        ldy POINTL
        jsr show_pair
        ldy INH
        jsr show_pair
        lda #1                  ; a program that goes on to call LIGHT finds this in Y
        sta TEMP
        nop                     ; pace
        jmp DARK

; DARK: selects X, which after the last digit is nothing at all. Runs on into KEYIN.
        .org DARK
leave_digit:
        stx SBD

; KEYIN: takes port A back from the segments for the keys, and goes on at AK.
        .org KEYIN
release_segments:
        lda #0
        sta SADD
        jmp AK

; CONVD: finds the pattern for a digit, and runs on into LIGHT.
; Takes: A = 0 to $0F. Keeps Y.
        .org CONVD
show_digit:
        sty TEMP
        tay
        lda TABLE,y

; LIGHT: lights one digit, and waits a moment.
; Takes: A = the pattern; X = the digit; SADD = $7F. Returns: X at the next digit; Y = TEMP.
        .org LIGHT
show_pattern:
        ldy #0                  ; the old pattern would leave a ghost on the new digit
        sty SAD
        stx SBD
        sta SAD
        inx
        inx
        ldy #127
@shine: dey
        bne @shine
        ldy TEMP
        rts

; GETKEY: tells which key is down.
; Takes: SADD = 0. Returns: A = its code, with Z set; or NO_KEY. Destroys: X, Y.
        .org GETKEY
find_key:
        ldx #TAPE_INPUT_OFF+FIRST_ROW
@row:   ldy #JUMPER_ROW
        nop                     ; pace
        nop
        nop
        nop
        stx SBD
        inx                     ; meanwhile the lines settle
        inx
        lda SAD
        sty SBD
        jsr @return             ; pace
        eor #COLUMN_PINS        ; now a key that is down is a 1
        asl a                   ; bit 7 is the terminal's
        bne @found
        cpx #TAPE_INPUT_OFF+JUMPER_ROW
        bne @row
        lda #NO_KEY
@return:
        rts
@found: ldy #$FF
        jmp name_key

; Works out a key's code. Games that run in decimal mode count on the decimal sums.
; Takes: A = the row's keys, from bit 7 down; X = the next row: $23, $25 or $27; Y = $FF.
; Returns: A = the code of the first key that is down; X = 0; Y = its column.
        .org after_key_pc
name_key:
        iny
        nop                     ; pace
        asl a
        bcc name_key
        txa
        lsr a
        and #3
        tax                     ; the row, from 1
        bit TEMP                ; pace
        tya
        bpl @count              ; always
@add:   clc
        adc #KEYS_IN_ROW
@count: dex
        bne @add
        rts

; Lights a byte on two digits.
; Takes: Y = the byte; X = the first digit. Returns: X at the next pair. Destroys: A, TEMP.
        .org after_sum_pointer
show_pair:
        tya
        lsr a                   ; the high four bits come first
        lsr a
        lsr a
        lsr a
        jsr CONVD
        tya
        and #$0F
        jmp CONVD

; The patterns of 0 to F. A 1 lights its segment; bit 7 is not wired to the display.
;
;        aaa
;       f   b
;        ggg
;       e   c
;        ddd
        .org TABLE
;               gfedcba
patterns:
        .byte %10111111         ; 0
        .byte %10000110         ; 1
        .byte %11011011         ; 2
        .byte %11001111         ; 3
        .byte %11100110         ; 4
        .byte %11101101         ; 5
        .byte %11111101         ; 6
        .byte %10000111         ; 7
        .byte %11111111         ; 8
        .byte %11101111         ; 9
        .byte %11110111         ; A
        .byte %11111100         ; b
        .byte %10111001         ; C
        .byte %11011110         ; d
        .byte %11111001         ; E
        .byte %11110001         ; F
