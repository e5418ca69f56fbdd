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
        cld
        ldx #1
        stx BYTES               ; the length of the end marker
@half:  lda BEGADL,x            ; with nothing in it, the workspace ends where it begins
        sta CURADL,x
        sta CENDL,x
        dex
        bpl @half
        lda #END_MARKER
        sta (CURADL+1,x)        ; X is -1
        jsr ADCEND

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
        jsr key_two_bytes
        bpl edit_command
        jsr BEGIN
@line:  ldy #2
@byte:  dey
        bmi edit                ; both are the same
        lda (CURADL),y
        ldx line_cells,y
        cmp 0,x
        beq @byte
        jsr skip_line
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

; Takes two bytes from the keys into the left four digits.
; Returns: POINTH, POINTL = the bytes; A and N as GETBYT. Destroys: X, Y, TEMP, NIBBLE.
key_two_bytes:
        jsr GETBYT
        bpl @done
        sta POINTH
        jsr GETBYT
        bpl @done
        sta POINTL
@done:  rts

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
        ldy #2
@byte:  lda (CURADL),y
        ldx line_cells,y
        sta 0,x
        dey
        bpl @byte
        jmp LENACC              ; the opcode came last

        .org ASSEMB-5

; Returns: BYTES = Y = the length of the line that is being keyed in. Destroys: A, X.
typed_length:
        lda POINTH
        jmp LENACC
