; Guess the byte: find a secret number with the hex keys
;
; Key in two hex digits. The outer pairs show the lowest and the highest value that the secret can still
; have, and the middle pair counts your guesses. Halve the range each time, and it is soon over.
; When you hit it, both outer pairs show the secret; any key then starts a new game.

SCANA   = $1D5C         ; monitor: waits for a key, with the display lit
GETBYT  = $1D6F         ; monitor: two hex keys give A, with N set; a command key clears N
TIMER   = $1AD4         ; the 6532's timer, which never stops counting

lowest  = $FB           ; the left pair of digits
guesses = $FA           ; the middle pair
highest = $F9           ; the right pair
secret  = $00

        .org $0200
game:   lda #$00
        sta lowest
        sta guesses
        lda #$FF
        sta highest
        jsr ask
        ldx TIMER       ; nobody can time a key to the microsecond, so this is as good as random
        stx secret

judge:  cmp secret
        beq hit
        tax
        bcs above

below:  cmp lowest
        bcc next        ; that was ruled out already
        inx
        stx lowest
        jmp next

above:  cmp highest
        beq narrow
        bcs next        ; so was that
narrow: dex
        stx highest

next:   jsr ask
        jmp judge

hit:    sta lowest
        sta highest
        jsr SCANA
        jmp game

; Waits for a guess and counts it, in decimal.
; Returns: A = the guess. Destroys: X, Y.
ask:    jsr GETBYT
        bpl ask         ; not a hex key
        tax
        sed
        clc
        lda guesses
        adc #1
        sta guesses
        cld
        txa
        rts
