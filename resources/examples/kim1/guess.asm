; Guess: a number game on the terminal
;
; It calls the terminal routines, so Hexbench fits the TTY jumper for it.
; Answer in the Terminal with two hex digits, in capitals.

        .include "kim1.inc"

secret  = $00
tries   = $01

        .org $0200
start:  ldx #hello-texts
        jsr print
        jsr GETCH       ; nobody can time a key to the microsecond...
        lda T64         ; ...so the timer now holds a random number
        sta secret
        lda #0
        sta tries

ask:    ldx #prompt-texts
        jsr print
        jsr GETBYT      ; two hex digits, as a byte in A
        inc tries
        cmp secret
        beq won
        ldx #higher-texts
        bcc hint        ; LDX has left the comparison's carry alone
        ldx #lower-texts
hint:   jsr print
        jmp ask

won:    ldx #right-texts
        jsr print
        lda tries
        jsr PRTBYT
        jmp CRLF        ; its RTS ends the program

; Prints a text that ends in a 0.
; Takes: X = its distance from "texts". Destroys: A, X, Y.
print:  lda texts,x
        beq done
        jsr OUTCH       ; keeps X
        inx
        bne print
done:   rts

texts:
hello:  .byte 13, 10, "Press a key, and I will think of a byte. ", 0
prompt: .byte 13, 10, "Your guess, 00 to FF? ", 0
higher: .byte "  Higher.", 0
lower:  .byte "  Lower.", 0
right:  .byte "  Right! Tries, in hex: ", 0
