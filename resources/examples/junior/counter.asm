; Counter: counts up in decimal on the six LED digits
;
; Run it and watch the display. Then pause it, step through it, and watch A and the flags.
; Try a smaller PACE, or take out the SED.

SCANDS  = $1D8E         ; the monitor routine that lights the display once
LEFT    = $FB           ; it shows these three bytes, two digits each
MIDDLE  = $FA
RIGHT   = $F9

PACE    = 23            ; a scan lasts 4.3 ms, so this gives ten counts a second
scans   = $00           ; how many scans are left until the next count

        .org $0200
start:  lda #0          ; begin at 000000
        sta LEFT
        sta MIDDLE
        sta RIGHT

show:   lda #PACE
        sta scans
again:  jsr SCANDS      ; the digits shine only while this is being called
        dec scans
        bne again

count:  sed             ; decimal mode: $09 + 1 is $10
        clc
        lda RIGHT
        adc #1
        sta RIGHT
        lda MIDDLE
        adc #0          ; adds the carry, which is 1 when 99 has turned to 00
        sta MIDDLE
        lda LEFT
        adc #0
        sta LEFT
        cld
        jmp show
