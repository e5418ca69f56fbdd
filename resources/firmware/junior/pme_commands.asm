; The PM Editor's four starts and its commands. It works on the workspace of workspace.asm, and prints the
; current line after every command. The Printer Monitor must have been started first.

PAGE_LINES      = 15

; EDITC, the cold start: asks for a range and puts an empty workspace there.
        .org EDITC
cold_start:
        jsr ask_range
        jsr take_range
        lda #END_MARKER
        ldy #0
        sta (CURADL),y

; Takes: CURAD at the end marker.
end_here:
        ldx CURADL
        ldy CURADH
        inx
        bne set_end
        iny

; Takes: X, Y = the low and high byte for CEND.
set_end:
        stx CENDL
        sty CENDH
        jmp EDITB

; Asks for two addresses until it gets them.
; Returns: PARA, PARB. Destroys: A, X, Y.
ask_range:
        jsr RESIN
        ldy #text_range-pme_texts
        jsr MESSA
        jsr INPAR
        bmi ask_range
        rts

; EDITB, the warm start: makes the BREAK key lead to EDITW, and runs on into that.
        .org EDITB
warm_start:
        lda #<EDITW
        sta BRKT
        lda #>EDITW
        sta BRKTH

; EDITW: empties the stack, prints the title, and runs on into WARM.
        .org EDITW
print_title:
        ldx #$FF
        txs
        ldy #text_title-pme_texts
        jsr MESSA

; WARM: prints the current line and obeys a key, again and again. Each command finds that line's length in
; BYTES. Does not return.
        .org WARM
pme_loop:
        cld
        jsr PRINS
        jsr RECCHA
        jsr pme_obey
        jmp pme_loop

; Goes to the routine of the key in A.
pme_obey:
        ldx #pme_actions-pme_keys-1
@find:  cmp pme_keys,x
        beq @found
        dex
        bpl @find
        bmi pme_input
@found: txa
        asl a
        tax
        lda pme_actions+1,x
        pha
        lda pme_actions,x
        pha
        rts                     ; "returns" to the address just pushed, plus one

pme_keys:
        .byte "IK TZLPSX"
pme_actions:
        .word pme_insert-1, pme_delete-1, pme_skip-1, BEGIN-1, pme_back-1
        .word pme_list-1, pme_page-1, pme_search-1, pme_assemble-1

; Any other key must be a hex digit: the start of a line to go after the current one.
pme_input:
        jsr finish_byte
        jsr read_operands
        bmi say_illegal
        jsr pme_next_line
        lda TEMPX
        sta BYTES
        bne store_line          ; always

; I: reads a line to go before the current one.
pme_insert:
        jsr READIN
        bmi say_illegal
store_line:
        jsr CHECK
        bcc say_full
        jsr compare_end         ; at CEND is allowed: that is where a line after the marker goes
        bcc say_illegal
        jmp FILLWS

; K: deletes the current line.
pme_delete:
        clc
        jsr compare_end
        bcc say_illegal
        jsr UP
        jmp RECEND

; Space: goes to the next line, even past the end.
pme_skip:
        jsr NEXT
        bpl say_done
        rts

; L: prints every line.
pme_list:
        jsr BEGIN
@line:  jsr PRINS
        jsr NEXT
        bmi @line

say_done:
        ldy #text_done-pme_texts
        jmp MESSA
say_illegal:
        ldy #text_illegal-pme_texts
        jmp MESSA
say_full:
        ldy #text_full-pme_texts
        jmp MESSA

; S: reads a line and looks for it from the top. After a find, Y goes on and any other key stops.
pme_search:
        jsr READIN
        bmi say_illegal
        jsr BEGIN
@line:  ldx #2                  ; POINTH is INH+2
        ldy #0
@byte:  lda (CURADL),y
        cmp INH,x
        bne @other
        dex
        iny
        cpy TEMPX
        bne @byte
        jsr PRINS
        jsr RECCHA
        cmp #'Y'
        bne say_done
@other: jsr pme_next_line
        bmi @line
        bpl say_done

; P: prints a page of lines, or as far as the end marker. The last of them is left to WARM.
pme_page:
        lda #PAGE_LINES
        sta COUNT
@line:  jsr NEXT
        dec COUNT
        beq @done
        jsr at_marker
        beq @done
        jsr PRINS
        jmp @line
@done:  rts

; X: runs the assembler, which ends in the keypad monitor. The ST key then leads to ASSEND.
pme_assemble:
        lda #<ASSEND
        sta NMIL
        lda #>ASSEND
        sta NMIH
        lda #DECODER_PINS
        sta PBDD
        jmp ASSEMB

; Returns: C set if CURAD is below CEND; if C was set, also if they are equal. Destroys: A.
compare_end:
        lda CENDL
        sbc CURADL
        lda CENDH
        sbc CURADH
        rts

; Returns: Z set if the current line is the end marker. Destroys: A, Y.
at_marker:
        ldy #0
        lda (CURADL),y
        cmp #END_MARKER
        rts

; ASSEND: takes the ports back from the keypad monitor, and goes on at LABLST.
        .org ASSEND
after_assembly:
        cld
        jsr RESTTY
        jmp LABLST

; Makes PARA and PARB the new BEGAD and ENDAD, and goes to the first line. Destroys: A, X.
take_range:
        ldx #3
@byte:  lda PARAL,x
        sta BEGADL,x
        dex
        bpl @byte
        jmp BEGIN

; Moves on by one line.
; Returns: as NEXT. Destroys: A, X, Y, BYTES.
pme_next_line:
        jsr OPLEN
        jmp NEXT

; SEMIW, the lukewarm start: asks for a range, and takes all that lies there for the program.
        .org SEMIW
lukewarm_start:
        jsr ask_range
        jsr take_range
        ldx ENDADL
        ldy ENDADH
        jmp set_end

; Z: goes to the line before. Code cannot be read backwards, so this walks from the top until it gets to the
; current line, and takes back the last step.
pme_back:
        lda CURADL
        sta MOVADL
        lda CURADH
        sta MOVADH
        jsr BEGIN
        lda #0
        sta BYTES
        beq @test
@walk:  jsr pme_next_line
@test:  lda CURADL
        cmp MOVADL
        lda CURADH
        sbc MOVADH
        bcc @walk
        lda CURADL
        sbc BYTES
        sta CURADL
        bcs @done
        dec CURADH
@done:  rts

; SEACND, the warm CEND start: finds the end marker, and sets CEND from it. Like Elektor's, it asks for a range
; and then keeps the old one. The answer counts only where there is no old one.
        .org SEACND
find_end_start:
        jsr ask_range
        lda ENDADL
        ora ENDADH
        bne @top
        jsr take_range
@top:   jsr BEGIN
@line:  jsr at_marker
        beq @found
        jsr pme_next_line
        jmp @line
@found: jmp end_here

; BINAR and PMBINA: SAVE and STEP for a program that may be stopped in decimal mode. Ours do not need this.
        .org BINAR
binary_save:
        cld
        jmp SAVE

        .org PMBINA
binary_step:
        cld
        jmp STEP
