; The display. All six digits share seven segment lines, so only one can be lit at a time. Lit in turn,
; again and again, they seem to shine together.

; SCAND: fetches the open cell's byte, and runs on into SCANDS.
; Takes: POINTL, POINTH = its address. Returns: INH = the byte.
        .org SCAND
show_open_cell:
        ldy #0
        lda (POINTL),y
        sta INH

; SCANDS: lights the first BYTES of POINTH, POINTL and INH, then looks at the keys.
; Returns: as AK. Destroys: TEMP.
        .org SCANDS
show_all:
        lda #SEGMENT_PINS
        sta PADD
        ldx #FIRST_DIGIT
        ldy #2                  ; POINTH is INH+2, and POINTL is INH+1
@pair:  lda INH,y
        jsr SHOW
        tya
        eor #3                  ; 3 - Y is the number of pairs done
        cmp BYTES
        beq KEYIN
        dey
        bne @pair

; LDAINH: lights INH, and runs on into KEYIN.
; Takes: X = the pair of digits; PADD = $7F. Returns: as AK. Destroys: TEMP.
        .org LDAINH
show_last_pair:
        lda INH
        jsr SHOW

; KEYIN: takes port A back from the segments for the keys, and runs on into AK.
        .org KEYIN
release_segments:
        lda #0
        sta PADD

; AK: tells whether any key is down.
; Takes: PADD = 0. Returns: A = the columns with a key down, Z set if none; X = Y = PBD = 6.
        .org AK
any_key:
        lda #COLUMN_PINS
        ldx #LAST_ROW
@row:   stx PBD
        and PAD                 ; a key that is down clears its column's bit
        dex
        dex
        bpl @row
        ldx #NO_SELECTION
        stx PBD
        ldy #NO_SELECTION
        eor #COLUMN_PINS
        rts

; SHOW: lights a byte on two digits.
; Takes: A = the byte; X = the first digit; PADD = $7F. Returns: X at the next pair. Destroys: A, TEMP.
        .org SHOW
show_pair:
        sty TEMP
        pha
        lsr a                   ; the high four bits come first
        lsr a
        lsr a
        lsr a
        jsr CONVD
        pla
        and #$0F
        jsr CONVD
        ldy TEMP
        rts

; CONVD: lights one digit for a moment. Programs take their pace from the 675 cycles that this lasts.
; Takes: A = 0 to $0F; X = the digit; PADD = $7F. Returns: X at the next digit. Destroys: A, Y.
        .org CONVD
show_digit:
        tay
        lda LOOK,y
        stx PBD
        sta PAD
        inx
        inx
        ldy #127
@shine: dey
        bne @shine
        dey                     ; all segments off, so that they leave no ghost on the next digit
        sty PAD
        jmp select_nothing

; The patterns of 0 to F. A 0 lights its segment.
;
;        aaa
;       f   b
;        ggg
;       e   c
;        ddd
        .org LOOK
;              gfedcba
patterns:
        .byte %1000000          ; 0
        .byte %1111001          ; 1
        .byte %0100100          ; 2
        .byte %0110000          ; 3
        .byte %0011001          ; 4
        .byte %0010010          ; 5
        .byte %0000010          ; 6
        .byte %1111000          ; 7
        .byte %0000000          ; 8
        .byte %0010000          ; 9
        .byte %0001000          ; A
        .byte %0000011          ; b
        .byte %1000110          ; C
        .byte %0100001          ; d
        .byte %0000110          ; E
        .byte %0001110          ; F
