; The keypad: three rows of seven keys. Port B selects a row, and a key that is down in it pulls its column's
; pin of port A low.
;
;               PA6 PA5 PA4 PA3 PA2 PA1 PA0
;       row 0    0   1   2   3   4   5   6
;       row 1    7   8   9   A   B   C   D
;       row 2    E   F   AD  DA  +   GO  PC

; SCANA: waits for a fresh key press, with the display lit.
; Returns: A = the key's code. Destroys: X, Y, TEMP.
        .org SCANA
wait_for_key:
        await_press SCANDS
        jmp GETKEY

; GETBYT: makes a byte of two hex keys.
; Returns: A = the byte and N set, or a command key's code and N clear. Destroys: X, Y, TEMP, NIBBLE.
        .org GETBYT
wait_for_byte:
        jsr @digit              ; once as a subroutine, and once by running on into it
        bpl @done
        jsr times_16
        sta NIBBLE
@digit: jsr SCANA
        cmp #FIRST_COMMAND      ; a command key leaves N clear
        bcs @done
        eor NIBBLE              ; the key's low four bits under NIBBLE's high four
        and #$0F
        eor NIBBLE
        dex                     ; from 0, so this sets N
@done:  rts

; GETKEY: finds the key that is down; of several, the one with the lowest code.
; Takes: PADD = 0. Returns: A = its code, or NO_KEY. Destroys: X, Y.
        .org GETKEY
which_key:
        ldx #FIRST_ROW
@row:   stx PBD
        lda PAD
        ldy #NO_SELECTION
        sty PBD
        eor #COLUMN_PINS        ; now a 1 is a key that is down
        asl a                   ; PA7 is not a column
        bne @found
        inx
        inx
        cpx #LAST_ROW+2
        bne @row
        lda #NO_KEY
        rts
@found: ldy #$FF
@column:
        iny
        asl a
        bcc @column
        tya
        php                     ; the caller may be in decimal mode
        cld
        clc
        adc row_codes,x
        plp
        ldx #0                  ; as the Junior's own monitor leaves it
        rts

; The code of each row's first key. They are words because X goes up in twos.
row_codes:
        .word 0, 7, 14
