; Mirror: asks for a line on the terminal and prints it backwards
;
; Run it, click in the Terminal and type a few words, then Return. An empty
; line ends the program. The Printer Monitor sends and receives every bit:
; step into PRCHA to see how.

        .include "junior.inc"

RETURN  = $0D

        .org $0200
start:  ldy #question-texts
        jsr say

; What goes on the stack last comes off it first, so the stack does the turning.
        ldx #0          ; counts the characters
listen: jsr RECCHA      ; waits for a key; the terminal shows it by itself
        cmp #RETURN
        beq answer
        pha
        inx
        cpx #60         ; the stack has only 256 bytes
        bne listen

answer: txa
        beq finish
        ldy #reply-texts
        jsr say
back:   pla
        jsr PRCHA       ; keeps X and Y
        dex
        bne back
        jmp start

finish: ldy #goodbye-texts
        jsr say
        jmp CRLF        ; its RTS ends the program

; Prints a text on a new line.
; Takes: Y = how far the text lies from the first. Destroys: A, Y.
say:    jsr CRLF
@next:  lda texts,y
        beq @done
        jsr PRCHA
        iny
        bne @next
@done:  rts

texts:
question:
        .byte "YOU SAY: ", 0
reply:  .byte "I SAY:   ", 0
goodbye:
        .byte "GOODBYE", 0
