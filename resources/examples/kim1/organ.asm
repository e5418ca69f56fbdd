; Organ: switches on port A play notes on a speaker and light lamps
;
; Close one of the switches on PA1 to PA7 to play a note of the scale.
; Put the speaker on PA0. The lamps on PB0 to PB2 show the note's number.

        .include "kim1.inc"

SPEAKER = %00000001     ; PA0
LAMPS   = %00000111     ; PB0 to PB2

        .org $0200
start:  lda #SPEAKER    ; a 1 makes a pin an output
        sta PADD
        lda #LAMPS
        sta PBDD

; An input reads 1 until its switch pulls it to ground.
scan:   lda PAD
        ldx #7          ; look at PA7 first
next:   asl a           ; moves the pin's bit into the carry
        bcc play
        dex
        bne next
        stx PBD         ; no switch is closed: lamps off, and no sound
        jmp scan

; A tone is a pin that changes at a steady rate. The timer is started again
; as soon as it runs out, so the rest of the loop costs the note no time.
play:   stx PBD
        lda halves-1,x
wait:   bit T1024       ; bit 7 comes on when the time is up
        bpl wait
        sta T8          ; count A down, a step every 8 microseconds
        lda PAD
        eor #SPEAKER
        sta PAD
        jmp scan

; Half a period of each note, in steps of the timer, less one for the loop.
halves: .byte 238       ; C, 262 Hz
        .byte 212       ; D, 294 Hz
        .byte 188       ; E, 330 Hz
        .byte 178       ; F, 349 Hz
        .byte 158       ; G, 392 Hz
        .byte 141       ; A, 440 Hz
        .byte 125       ; B, 494 Hz
