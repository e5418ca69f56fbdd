; Marquee: scrolls a greeting across the six LED digits
;
; Run it, then try a smaller PACE, or letters of your own.

        .include "kim1.inc"     ; names the monitor's routines, like LIGHT

PACE    = 60            ; scans of 4 ms, so the text moves four times a second
first   = $00           ; which letter is on the left digit
scans   = $01           ; how many scans are left until it moves

        .org $0200
start:  lda #$7F        ; the seven segment lines become outputs
        sta SADD
rewind: lda #0
        sta first
move:   lda #PACE
        sta scans

scan:   ldy first
        ldx #$09        ; the left digit; only one can be lit at a time
digit:  lda text,y
        iny
        sty TEMP        ; LIGHT takes Y back from here
        jsr LIGHT       ; lights the digit, and moves X to the next
        cpx #$15
        bne digit
        dec scans
        bne scan

        inc first
        lda first
        cmp #again-text
        bne move
        jmp rewind

;              gfedcba     a is the top segment, b to f go round, g is the bar
text:   .byte %1110110  ; H
        .byte %1111001  ; E
        .byte %0111000  ; L
        .byte %0111000  ; L
        .byte %0111111  ; O
        .byte 0
        .byte $7D, $6D, $3F, $5B, 0, 0          ; 6502
again:  .byte $76, $79, $38, $38, $3F           ; the start, coming round
