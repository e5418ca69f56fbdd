; The Printer Monitor's texts and numbers. All of these work in decimal mode too.

; MESSY: starts a new line, and runs on into ME.
        .org MESSY
text_on_new_line:
        jsr CRLF

; ME: prints a text.
; Takes: Y = its place in MESS. Returns: Y = the place of its end. Destroys: A.
        .org ME
print_text:
        lda MESS,y
        cmp #END_OF_TEXT
        beq @done
        jsr PRCHA
        iny
        bne print_text
@done:  rts

; CRLF: starts a new line. Destroys: A.
        .org CRLF
new_line:
        lda #RETURN
        jsr PRCHA
        lda #LINE_FEED
        jmp PRCHA

; PRSP: prints a space. Destroys: A.
        .org PRSP
print_space:
        lda #' '
        jmp PRCHA

; PRBUFS: prints the open address and its byte on a new line.
; Returns: Y = 0. Destroys: A.
        .org PRBUFS
print_cell:
        jsr print_open_address
        jsr PRSP
print_open_byte:
        ldy #0
        lda (POINTL),y
        jsr PRBYT
        jmp PRSP

; INCPNT: adds 1 to the open address.
        .org INCPNT
point_on:
        inc POINTL
        bne @done
        inc POINTH
@done:  rts

; DECPNT: takes 1 from the open address. Destroys: A.
        .org DECPNT
point_back:
        lda POINTL
        bne @low
        dec POINTH
@low:   dec POINTL
        rts

; SHOWPR: prints PREG as eight bits.
; Returns: X = 0. Destroys: A, PRTEMP.
        .org SHOWPR
print_flags:
        lda PREG
        sta PRTEMP
        ldx #8
@bit:   lda #'0'/2
        asl PRTEMP
        rol a                   ; '0' or '1'
        jsr PRCHA
        dex
        bne @bit
        rts

; JUNIOR: prints JUNIOR on a line of its own. Destroys: A, Y.
        .org JUNIOR
print_name:
        ldy #text_junior-MESS

; The same for text Y.
text_line:
        jsr MESSY
        jmp CRLF

; PRBYT: prints A as two hex digits. Destroys: A.
        .org PRBYT
print_byte:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr PRNIBL
        pla
        jmp PRNIBL

; PRNIBL: prints the low four bits of A as a hex digit. Destroys: A.
        .org PRNIBL
print_digit:
        and #$0F
        jsr NIBASC
        jmp PRCHA

; NIBASC: turns a value into its hex digit.
; Takes: A = 0 to $0F. Returns: A = the character.
        .org NIBASC
digit_code:
        cmp #10
        bcc decimal_digit
        sbc #9                  ; A is the first letter
        ora #'A'-1
        clc
        rts

        .org COMTIM-3
decimal_digit:
        ora #'0'
        rts

; Programs know the places of these texts, so their lengths are fixed.
        .org MESS
text_junior:
        .byte "JUNIOR", END_OF_TEXT
        .byte "EDITOR", END_OF_TEXT
        .byte "ASSEM", END_OF_TEXT
text_acc:
        .byte "ACC: ", END_OF_TEXT
        .byte "Y  : ", END_OF_TEXT
        .byte "X  : ", END_OF_TEXT
        .byte "PC : ", END_OF_TEXT
        .byte "SP : ", END_OF_TEXT
        .byte "PR : ", END_OF_TEXT
        .byte "     NV BDIZC", END_OF_TEXT
text_what:
        .byte "WHAT?", END_OF_TEXT
text_ready:
        .byte "READY", END_OF_TEXT
text_hexdump:
        .byte "HEXDUMP: ", END_OF_TEXT
text_sa:
        .byte "SA: ", END_OF_TEXT
