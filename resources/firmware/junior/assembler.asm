; The assembler. It works in place, in two passes: the first cuts out each label (FF nn 00) and notes its
; address, and the second puts those addresses into the jumps and branches that name a label.
;
; The notes grow down from ENDAD, three bytes each: number, address high, address low. TABLE is ENDAD - $FF,
; so that (TABLE),Y reaches them with Y from $FF down. LABELS is the Y of the first free byte.

JSR_OPCODE      = $20
JMP_OPCODE      = $4C

        .org $1F35

; Notes the label on the current line and cuts it out. What follows it takes its address.
; Destroys: A, X, Y, BYTES, MOVAD.
take_label:
        ldy #1
        lda (CURADL),y
        ldy LABELS
        ldx #2
@byte:  sta (TABLEL),y
        dey
        lda CURADL-1,x          ; CURADH, then CURADL
        dex
        bpl @byte
        sty LABELS
        jmp cut_line

; ASSEMB: assembles the workspace, and goes on at START.
; Takes: BEGAD, ENDAD, CEND. Returns: CEND lowered by the labels; TABLE and LABELS; BYTES = 3.
        .org ASSEMB
assemble:
        cld
        ldx ENDADL              ; - $FF is + 1 - $100
        ldy ENDADH
        inx
        beq @table
        dey
@table: stx TABLEL
        sty TABLEH
        lda #$FF
        sta LABELS

        jsr BEGIN
@line:  ldy #0
        lda (CURADL),y
        cmp #LABEL_OPCODE
        bne @keep
        jsr take_label
        bcs @test               ; always
@keep:  jsr skip_line
@test:  jsr before_end
        bmi @line

second_pass:
        jsr BEGIN
@line:  ldy #1
        lda (CURADL),y          ; is the second byte the number of a label?
        ldy #$FF
@note:  cpy LABELS
        beq @next
        cmp (TABLEL),y
        beq @found
        dey
        dey
        dey
        jmp @note
@found: dey
        lda (TABLEL),y
        sta TEMP                ; its address is now in TEMP and X
        dey
        lda (TABLEL),y
        tax

        ldy #0
        lda (CURADL),y
        cmp #JSR_OPCODE
        beq @jump
        cmp #JMP_OPCODE
        beq @jump
        and #%00011111
        cmp #%00010000          ; the eight branches
        bne @next
        dex                     ; an offset counts from the end of the two-byte branch
        dex
        txa
        sbc CURADL
        jmp @low
@jump:  ldy #2
        lda TEMP
        sta (CURADL),y
        txa
@low:   ldy #1
        sta (CURADL),y
@next:  jsr skip_line
        bmi @line

        lda #3
        sta BYTES
        jmp START
