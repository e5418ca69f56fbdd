; How the PM Editor reads and prints lines.

; BYTIN: reads two hex digits.
; Returns: A = the byte and Z set; or N set at the first wrong key. Destroys: Y, NIBBLE.
        .org BYTIN
read_byte:
        jsr RECCHA

; The same, with the first key in A.
finish_byte:
        jsr shift_digit
        bmi @done
        jsr RECCHA
        jmp shift_digit
@done:  rts

; READIN: reads an opcode and as many bytes as belong to it, and prints a space before each of those.
; Returns: POINTH, POINTL, INH = the bytes, BYTES = TEMPX = how many, and Z set; or N set at a wrong key.
; Destroys: A, X, Y, COUNT, NIBBLE.
        .org READIN
read_line:
        jsr BYTIN

; The same, with A and N from BYTIN.
read_operands:
        bmi @done
        sta POINTH
        jsr LENACC
        sty TEMPX
        sty COUNT
        ldx #2
@byte:  dex                     ; POINTL is INH+1
        dec COUNT
        beq @done
        jsr PRSP
        jsr BYTIN
        bmi @done
        sta INH,x
        bpl @byte               ; always
@done:  rts

; The good end of CHECK.
there_is_room:
        jsr RECEND
        sec
checked:
        rts

; CHECK: tells whether a line fits. The last three bytes up to ENDAD must stay free for the assembler's first
; note of a label.
; Takes: BYTES = its length. Returns: C set if so; if not, CEND has gone up by BYTES. Destroys: A, X.
        .org CHECK
check_room:
        jsr ADCEND              ; leaves C clear, so this is ENDAD - CEND - 1
        lda ENDADL
        sbc CENDL
        tax
        lda ENDADH
        sbc CENDH
        bcc checked
        bne there_is_room
        cpx #1
        bcs there_is_room
        rts

; PRINS: prints the current line's address and bytes on a new line, and spaces up to where typing shows.
; Returns: BYTES = its length. Destroys: A, X, Y.
        .org PRINS
print_line:
        jsr CRLF
        lda CURADH
        jsr PRBYT
        lda CURADL
        jsr PRBYT
        jsr OPLEN
        ldy #0
@field: jsr PRSP                ; five fields of three characters follow
        cpy BYTES
        bcs @blank
        lda (CURADL),y
        jsr PRBYT
        jmp @next
@blank: jsr PRSP
        jsr PRSP
@next:  iny
        cpy #5
        bne @field
        rts

; MESSA: prints one of the editor's texts on a new line.
; Takes: Y = its place. Returns: Z set. Destroys: A, Y.
        .org MESSA
pme_message:
        jsr CRLF

; The same, on this line.
pme_text:
        lda pme_texts,y
        beq @done
        jsr PRCHA
        iny
        bne pme_text
@done:  rts

pme_texts:
text_range:
        .byte "BEGAD,ENDAD: ", 0
text_illegal:
        .byte "ILLEGAL KEY", 0
text_full:
        .byte "FULL", 0
text_done:
        .byte "DONE", 0
text_title:
        .byte "PM EDITOR", 0
text_label:
        .byte "LAB $", 0
text_address:
        .byte ": $", 0

; LABLST: prints the assembler's notes of the labels, four to a line, and goes on at EDITW on the first line.
; Takes: TABLE, LABELS.
        .org LABLST
list_labels:
        ldx #0
        ldy #$FF
@label: cpy LABELS
        beq @done
        txa
        inx
        and #3
        bne @print
        jsr CRLF
@print: lda #text_label-pme_texts
        jsr text_and_note
        lda #text_address-pme_texts
        jsr text_and_note
        jsr print_note
        jsr PRSP
        jmp @label
@done:  jsr BEGIN
        jmp EDITW

; Prints text A, and runs on into print_note. Destroys: TEMPX.
text_and_note:
        sty TEMPX
        tay
        jsr pme_text
        ldy TEMPX

; Prints byte Y of the notes.
; Returns: Y at the next. Destroys: A.
print_note:
        lda (TABLEL),y
        dey
        jmp PRBYT

        .org BINAR-20

; Shifts a hex digit into NIBBLE, from the right. Two of them push out whatever was there.
; Takes: A = the character. Returns: A = NIBBLE and Z set; or N set if it is no digit. Destroys: Y.
shift_digit:
        jsr ASHETT
        bmi @done
        ldy #4
@bit:   asl NIBBLE
        dey
        bne @bit
        ora NIBBLE
        sta NIBBLE
        ldy #0
@done:  rts
