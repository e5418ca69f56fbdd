; The workspace, which both editors and the assembler share. It holds instructions just as they will run:
;
;       BEGAD       CURAD                 CEND           ENDAD
;       |           |                     |              |
;       A2 05 FF 10 00 CA D0 10 ...... 77 .. free ..     .
;
; CURAD is at the opcode of the current line, and CEND just past the end marker.

; FILLWS: inserts a line before the current one.
; Takes: POINTH, POINTL, INH = its bytes; BYTES = how many. Returns: Z set. Destroys: A, X, Y, MOVAD.
        .org FILLWS
insert_line:
        jsr open_gap
        jsr ADCEND
        ldy #0
@byte:  ldx line_cells,y
        lda 0,x
        sta (CURADL),y
        iny
        cpy BYTES
        bne @byte
        rts

; OPLEN: fetches the current opcode, and runs on into LENACC.
        .org OPLEN
current_length:
        ldy #0
        lda (CURADL),y

; LENACC: tells an instruction's length from its opcode.
; Takes: A = the opcode. Returns: BYTES = Y = 1, 2 or 3. Destroys: A, X.
        .org LENACC
opcode_length:
        ldy #3
        cmp #$20                ; JSR
        beq @known
        tax
        and #%00011111
        cmp #%00011001          ; absolute,Y
        beq @known
        ldy #1
        txa
        and #%10011111          ; leaves nothing of BRK, RTI and RTS
        beq @known
        and #$0F
        tax
        ldy lengths,x
@known: sty BYTES
        rts

; The end of CONVD: selects no digit.
; Returns: Y = 6.
select_nothing:
        ldy #NO_SELECTION
        sty PBD
        rts

; UP: moves the rest of the workspace down over the current line. RECEND must follow.
; Takes: BYTES = its length. Destroys: A, Y, MOVAD.
        .org UP
close_gap:
        lda CURADL
        sta MOVADL
        lda CURADH
        sta MOVADH
@byte:  lda MOVADL
        cmp CENDL
        lda MOVADH
        sbc CENDH
        bcs @done
        ldy BYTES
        lda (MOVADL),y
        ldy #0
        sta (MOVADL),y
        inc MOVADL
        bne @byte
        inc MOVADH
        bne @byte
@done:  rts

; Moves the bytes from CURAD to CEND up. The last goes first, so that none is overwritten before it has moved.
; Takes: BYTES = how far. Destroys: A, X, Y, MOVAD.
open_gap:
        lda CENDL
        sta MOVADL
        lda CENDH
        sta MOVADH
        ldx #0
        ldy BYTES
@byte:  lda (MOVADL,x)
        sta (MOVADL),y
        lda CURADL
        cmp MOVADL
        lda CURADH
        sbc MOVADH
        bcs @done
        lda MOVADL
        bne @low
        dec MOVADH
@low:   dec MOVADL
        jmp @byte
@done:  rts

; Moves on by one line.
; Returns: as NEXT. Destroys: A, X, Y, BYTES.
skip_line:
        jsr OPLEN
        jmp NEXT

; BEGIN: makes the first line the current one. Destroys: A.
        .org BEGIN
first_line:
        lda BEGADL
        sta CURADL
        lda BEGADH
        sta CURADH
        rts

; ADCEND: adds BYTES to CEND.
; Returns: C clear. Destroys: A.
        .org ADCEND
raise_end:
        lda BYTES
        clc

; Adds A and C to CEND.
add_to_end:
        adc CENDL
        sta CENDL
        bcc @done
        inc CENDH
        clc
@done:  rts

; RECEND: takes BYTES from CEND.
; Returns: C set. Destroys: A.
        .org RECEND
lower_end:
        dec CENDH               ; down by 256...
        lda BYTES
        eor #$FF
        sec
        jsr add_to_end          ; ...and up again by 256 - BYTES
        sec
        rts

; NEXT: adds BYTES to CURAD, and runs on into before_end.
        .org NEXT
advance:
        clc
        lda CURADL
        adc BYTES
        sta CURADL
        bcc before_end
        inc CURADH

; Returns: N set and C clear if CURAD is below CEND. Destroys: A.
before_end:
        lda CURADL
        cmp CENDL
        lda CURADH
        sbc CENDH
        rts

; The length of most instructions follows from the low digit of the opcode.
        .org LOOK+16
;             0  1  2  3  4  5  6  7  8  9  A  B  C  D  E  F
lengths:
        .byte 2, 2, 2, 1, 2, 2, 2, 1, 1, 2, 1, 1, 3, 3, 3, 3
