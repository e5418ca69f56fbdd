; The Tape Monitor's keys. Four digits name one of nine parameters, and the last two show its value.
;
;       +    next parameter         AD   save SA to EA-1        GO   save the workspace, then edit it
;       0-F  change it              PC   load a block           DA   edit an empty workspace

PARAMETERS      = 9
FIRST_IN_PAGE_0 = 5             ; ID, SA and EA lie in the 6532, BEGAD and ENDAD in page zero

; TPINIT: clears ID, SA and EA, and obeys one key after another. Does not return.
        .org TPINIT
start_tape_monitor:
        cld
        lda #0
        sta ID
        ldx #3
@clear: sta SAL,x
        dex
        bpl @clear

show_id:
        lda #0
        sta DISCNT
        jsr keypad_ports

tm_loop:
        await_press TAPDIS
        jsr GETKEY
        cmp #FIRST_COMMAND
        bcc tm_digit
        cmp #CODE_AD
        beq tm_save
        cmp #CODE_PC
        beq tm_get
        cmp #CODE_GO
        beq tm_save_file
        cmp #CODE_DA
        beq tm_edit
        cmp #CODE_PLUS
        bne tm_loop

; +: shows the next parameter.
        inc DISCNT
        lda DISCNT
        cmp #PARAMETERS
        bcc tm_loop
        bcs show_id

; A hex key: shifts its digit into the parameter.
; Takes: A = the digit; INH = the parameter's value.
tm_digit:
        ldx #4
@shift: asl INH
        dex
        bne @shift
        ora INH
        jsr find_parameter
        bcs @page0
        sta SAL,x
        bcc tm_loop
@page0: sta BEGADL,x
        bcs tm_loop

; AD: saves.
tm_save:
        jsr DUMP
        jmp show_id

; PC: loads. With ID = FF the next block will go over this one's last byte, its end marker: so files join.
tm_get: jsr RDTAPE
        lda ID
        cmp #$FF
        bne show_id
        jsr DECPNT
        lda POINTL
        sta SAL
        lda POINTH
        sta SAH
        jmp show_id

; DA: starts the keypad editor afresh.
tm_edit:
        jmp EDITOR

; GO: saves the workspace, and goes back to the keypad editor on its first line.
tm_save_file:
        ldx #1
@copy:  lda BEGADL,x
        sta SAL,x
        lda CENDL,x
        sta EAL,x
        dex
        bpl @copy
        txs
        jsr DUMP
        jsr keypad_ports
        jsr BEGIN
        jmp CMND

; Takes port B back from the tape. Destroys: A.
keypad_ports:
        lda #DECODER_PINS
        sta PBDD
        lda #NO_SELECTION
        sta PBD
        rts

; Tells where parameter number DISCNT lies.
; Returns: X = its distance from BEGADL and C set, or from SAL and C clear. Y = DISCNT.
find_parameter:
        ldy DISCNT
        cpy #PARAMETERS
        bcc @valid
        ldy #PARAMETERS-1
@valid: ldx parameter_places,y
        cpy #FIRST_IN_PAGE_0
        rts

parameter_places:
        .byte ID-SAL, SAH-SAL, 0, EAH-SAL, EAL-SAL
        .byte BEGADH-BEGADL, 0, ENDADH-BEGADL, ENDADL-BEGADL

; TAPDIS: lights the name and value of parameter number DISCNT once, then looks at the keys.
; Returns: INH = the value; the rest as AK. Destroys: TEMP.
        .org TAPDIS
show_parameter:
        jsr find_parameter
        lda SAL,x
        bcc @value
        lda BEGADL,x
@value: sta INH
        tya
        asl a
        asl a
        tay                     ; a name has four letters
        lda #SEGMENT_PINS
        sta PADD
        ldx #FIRST_DIGIT
@letter:
        lda parameter_names,y
        stx PBD
        sta PAD
        sty TEMP
        ldy #127
@shine: dey
        bne @shine
        lda #BLANK
        sta PAD
        ldy TEMP
        iny
        inx
        inx
        cpx #FIRST_DIGIT+2*4
        bne @letter
        jmp LDAINH

;                   gfedcba; a 0 lights its segment
BLANK           = %1111111
LETTER_A        = %0001000
LETTER_B        = %0000011
LETTER_D        = %0100001
LETTER_E        = %0000110
LETTER_G        = %1000010
LETTER_H        = %0001001
LETTER_I        = %1100110
LETTER_L        = %1000111
LETTER_N        = %0101011
LETTER_S        = %1010010

parameter_names:
        .byte LETTER_I, LETTER_D, BLANK, BLANK
        .byte LETTER_S, LETTER_A, LETTER_H, BLANK
        .byte LETTER_S, LETTER_A, LETTER_L, BLANK
        .byte LETTER_E, LETTER_A, LETTER_H, BLANK
        .byte LETTER_E, LETTER_A, LETTER_L, BLANK
        .byte LETTER_B, LETTER_E, LETTER_G, LETTER_H
        .byte LETTER_B, LETTER_E, LETTER_G, LETTER_L
        .byte LETTER_E, LETTER_N, LETTER_D, LETTER_H
        .byte LETTER_E, LETTER_N, LETTER_D, LETTER_L
