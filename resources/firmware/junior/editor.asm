; The keypad editor. It shows the bytes of the current line, and has five commands:
;
;       AD bytes    insert before this line         +           go to the next line
;       GO bytes    insert after this line          PC 2 bytes  search from the top
;       DA          delete this line
;
; A command key in the middle of an entry drops the entry, and is obeyed.

; EDITOR: empties the workspace, and runs on into CMND.
; Takes: BEGAD.
        .org EDITOR
new_workspace:
        ldx BEGADL
        ldy BEGADH
        inx
        bne @end
        iny
@end:   stx CENDL
        sty CENDH
        jsr BEGIN
        lda #END_MARKER
        ldy #0
        sta (CURADL),y

; CMND: shows the current line and obeys one command after another. Does not return.
        .org CMND
edit:   cld
        jsr fetch_line
        jsr SCANA
        bpl edit_command        ; always

edit_delete:
        jsr before_end
        bpl edit_failed
        jsr cut_line
        bcs edit                ; always

edit_skip:
        jsr skip_line
        bmi edit
        bpl edit_failed

edit_search:
        jsr GETBYT
        bpl edit_command
        sta POINTH
        jsr GETBYT
        bpl edit_command
        sta POINTL
        jsr BEGIN
@line:  ldy #0
        lda (CURADL),y
        cmp POINTH
        bne @other
        iny
        lda (CURADL),y
        cmp POINTL
        beq edit
@other: jsr skip_line
        bmi @line

; Shows EEEEEE for as long as the key is held.
edit_failed:
        ldx #3
        stx BYTES
        lda #$EE
@pair:  sta INH-1,x
        dex
        bne @pair
@held:  jsr SCANDS
        bne @held
edit_again:
        beq edit                ; always

; Takes: A = the key's code.
edit_command:
        cmp #CODE_DA
        beq edit_delete
        cmp #CODE_PLUS
        beq edit_skip
        cmp #CODE_PC
        beq edit_search
        bcs edit_failed
        cmp #FIRST_COMMAND
        bcc edit_failed

; AD or GO. The bytes go into the display from the left, until there are as many as the opcode asks for.
        sta TEMPX
        lda #3
        sta COUNT               ; the pairs of digits that are still free
@byte:  jsr GETBYT
        bpl edit_command
        dec COUNT
        ldx COUNT
        sta INH,x
        jsr typed_length
        tya
        eor #3                  ; 3 - Y
        cmp COUNT
        bne @byte
        lsr TEMPX               ; the code of AD is even, and that of GO odd
        bcc @store
        jsr skip_line
        jsr typed_length
@store: jsr FILLWS
        beq edit_again          ; always

; The rest lies in room that other routines leave.
        .org FILLWS-24

; Deletes the current line.
; Returns: C set. Destroys: A, X, Y, BYTES, MOVAD.
cut_line:
        jsr OPLEN
        jsr UP
        jmp RECEND

; Puts the current line into the display's variables.
; Returns: BYTES = its length. Destroys: A, X, Y.
fetch_line:
        ldx #2
        ldy #0
@byte:  lda (CURADL),y
        sta INH,x
        iny
        dex
        bpl @byte
        jmp OPLEN

        .org ASSEMB-5

; Returns: BYTES = Y = the length of the line that is being keyed in. Destroys: A, X.
typed_length:
        lda POINTH
        jmp LENACC
