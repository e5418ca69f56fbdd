; Reading a tape; tape_write.asm has the format. A circuit turns the tones into a level on PB7: low during the
; high tone, and high during the low one. The last two digits show how far the reader has come.

PLAYING         = $32           ; port B with the play relay on and the last digit selected
PLAYING_PINS    = $7E           ; PB0 is let go, so the serial line stays high
OTHER_DIGIT     = $02
THREE_BARS      = %0110110
FEWEST_SYNCS    = 10

; RDTAPE: reads until it has loaded a good block. A bad one may leave its bytes in memory.
; Takes: ID = the block's id; or 0 for any block; or $FF for any block, to be put at SA.
; Returns: POINT = the address after its last byte. Destroys: A, X, Y, CHK and the set-up of the ports.
        .org RDTAPE
read_block:
        cld
        lda #PLAYING_PINS
        sta PBDD
        lda #PLAYING
        sta GANG
        sta PBD
        lda #SEGMENT_PINS
        sta PADD
@again: jsr find_block
        jsr RDBYT
        bmi @again
        ldx ID
        beq @wanted
        cpx #$FF
        beq @wanted
        cmp ID
        bne @again

@wanted:
        jsr RDBYT
        bmi @again
        sta POINTL
        jsr RDBYT
        bmi @again
        sta POINTH
        jsr start_sum
        ldx ID
        inx
        bne @byte
        jsr point_at_start

@byte:  jsr RDBYT
        bmi @again
        beq @check
        jsr CHKSUM
        ldy #0
        sta (POINTL),y
        jsr INCPNT
        jsr VU
        jmp @byte

@check: jsr RDBYT
        cmp CHKL
        bne @again
        jsr RDBYT
        cmp CHKH
        bne @again
        rts

; Reads up to the start of a block. Nothing marks where a character begins, so it takes one bit at a time until
; the last eight are a SYN. Destroys: A, X, Y, SY, CHAR.
find_block:
        lda #$FF
        sta CHAR
@bit:   jsr BTWEEN
        jsr RDBIT
        ror CHAR
        lda CHAR
        cmp #SYNC
        bne @bit
        lda #FEWEST_SYNCS
        sta SY
@leader:
        jsr RDCH
        jsr CHARVU
        ldx SY
        cmp #SYNC
        bne @other
        txa
        beq @leader
        dec SY
        bpl @leader             ; always
@other: cmp #BLOCK_START
        bne find_block
        txa
        bne find_block
        rts

; RDBIT: reads a bit. It is a 1 if the tone changes in the first half of its time, however long that is, so a
; KIM-1's tape does as well.
; Takes: the timer, started by the last call. Returns: C = the bit; Y = 0. Destroys: A.
        .org RDBIT
read_bit:
        bit PBD
        bpl read_bit
        lda RDTDIS              ; the count has fallen from $FF during the high tone
        asl a                   ; this is where it will be after as long again
        jsr settle
@low:   bit PBD
        bmi @low
        cmp RDTDIS              ; C is set if it has got there
        lda #$FF
        sta CNTC

; Waits while the level may still flutter.
; Returns: Y = 0.
settle: ldy #20
@wait:  dey
        bne @wait
        rts

; BTWEEN: shows three bars, for "between blocks".
        .org BTWEEN
show_bars:
        pha
        lda #THREE_BARS
        sta PAD
        pla
        jmp VU

; RDBYT: reads two hex digits.
; Returns: A = the byte, with N and Z clear; or Z set at the end of the data; or N set at a bad character.
; Destroys: X, Y, BYTE, CHAR.
        .org RDBYT
read_tape_byte:
        lda #1                  ; a marker, which the second digit pushes out into C
@digit: sta BYTE
        jsr RDCH
        cmp #BLOCK_END
        beq @done
        jsr ASCHEX
        bmi @done
        tay
        lda BYTE
        asl a
        asl a
        asl a
        asl a
        sta BYTE
        tya
        ora BYTE
        bcc @digit
        ldy #1
@done:  rts

; ASCHEX: the same as ASHETT.
        .org ASCHEX
tape_digit_value:
        jmp ASHETT

; RDCH: reads a character.
; Returns: A = CHAR = the character, without its eighth bit; X = Y = 0.
        .org RDCH
read_character:
        ldx #%10000000          ; a marker, which the eighth bit pushes out into C
@bit:   jsr RDBIT
        txa
        ror a
        tax
        bcc @bit
        ldx #0
        and #$7F
        sta CHAR
        rts

; CHKSUM: adds A to CHKL and CHKH.
        .org CHKSUM
add_to_sum:
        pha
        clc
        adc CHKL
        sta CHKL
        bcc @done
        inc CHKH
@done:  pla
        rts

; CHARVU: lights a segment for each 1 in A, and runs on into VU.
        .org CHARVU
show_character:
        pha
        eor #SEGMENT_PINS
        sta PAD
        pla

; VU: changes over between the last two digits.
        .org VU
swap_digits:
        pha
        lda #OTHER_DIGIT
        jsr flip_pins
        pla
        rts
