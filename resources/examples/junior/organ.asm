; Organ: plays a note and lights a lamp for each switch on the 6522's pins
;
; Run it, and close one of the switches on PA0 to PA6. The lamp of the same
; number on port B lights, and a speaker on PB7 sounds the note. Timer 1 makes
; the sound by itself: the program only tells it how fast.

        .include "junior.inc"

KEYS    = %01111111     ; PA0 to PA6
SQUARE  = %11000000     ; for ACR: timer 1 repeats, and flips PB7 each time
closed  = $00           ; the switches, as they were last time

        .org $0200
start:  lda #0
        sta DDRA        ; port A is all inputs
        sta ORB
        sta closed
        lda #$FF
        sta DDRB        ; port B is all outputs

silent: lda #0
        sta ACR         ; PB7 is an ordinary pin again

watch:  lda ORA
        eor #$FF        ; a closed switch reads as 0; make that a 1
        and #KEYS
        cmp closed
        beq watch       ; nothing has changed
        sta closed
        sta ORB         ; the lamps
        tax
        beq silent

        ldx #$FF        ; find the lowest switch that is closed
find:   inx
        lsr a
        bcc find

        lda #SQUARE
        sta ACR
        lda lows,x
        sta T1CL
        lda highs,x
        sta T1CH        ; this write starts the timer
        jmp watch

; Half a period takes the timer's count + 2 cycles, of a million a second.
NOTE_C  = 500000/523-2
NOTE_D  = 500000/587-2
NOTE_E  = 500000/659-2
NOTE_F  = 500000/698-2
NOTE_G  = 500000/784-2
NOTE_A  = 500000/880-2
NOTE_B  = 500000/988-2

lows:   .lobytes NOTE_C, NOTE_D, NOTE_E, NOTE_F, NOTE_G, NOTE_A, NOTE_B
highs:  .hibytes NOTE_C, NOTE_D, NOTE_E, NOTE_F, NOTE_G, NOTE_A, NOTE_B
