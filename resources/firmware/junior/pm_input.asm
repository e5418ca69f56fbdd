; The Printer Monitor's reading of numbers, and its two tape commands.

; RESPAR: clears PARA and PARB.
; Returns: Y = 0.
        .org RESPAR
clear_parameters:
        pha
        lda #0
        ldy #4
@byte:  sta PARAL-1,y
        dey
        bne @byte
        pla
        rts

; RESIN: clears INH and INL.
; Returns: Y = 0.
        .org RESIN
clear_number:
        ldy #0
        sty INL
        sty INH
        rts

; HEXNUM: shifts a hex digit into INH and INL, from the right.
; Takes: A = the character. Returns: Z set; or N set, and WHAT? printed. Destroys: A, X, Y.
        .org HEXNUM
take_digit:
        jsr ASHETT
        bmi @what
        asl a                   ; the digit's bits leave A at the top, one by one
        asl a
        asl a
        asl a
        ora #%00001000          ; A is empty once this marker has followed them
        asl a
@bit:   rol INL
        rol INH
        asl a
        bne @bit
        tax
        tay
        rts
@what:  ldy #text_what-MESS
        jsr text_line
        ldy #$FF
        rts

; INPAR: reads a number and a comma into PARA, and goes on at IPB.
; Takes: INH = INL = 0. Returns: as IPB.
        .org INPAR
read_pair:
        lda #','
        jsr read_number
        bmi wrong_key
        ldy #0
        jsr keep_number
        jsr RESIN
        jmp IPB

; IPB: reads a number and a carriage return into PARB.
; Takes: INH = INL = 0. Returns: A = its low byte and Z set; or N set after a wrong key. Destroys: X, Y.
        .org IPB
read_last:
        lda #RETURN
        jsr read_number
        bmi wrong_key
        ldy #PARBL-PARAL

; Copies the number that was typed to a variable.
; Takes: Y = its distance from PARA. Returns: A = the low byte; Y = 0 and Z set.
keep_number:
        lda INH
        sta PARAH,y
        lda INL
        sta PARAL,y
        ldy #0
wrong_key:
        rts

; ASHETT: turns a hex digit into its value. Only capitals count.
; Takes: A = the character. Returns: A = 0 to $0F; or N set, Y = $FF and A kept.
        .org ASHETT
digit_value:
        cmp #'F'+1
        bcs @wrong
        cmp #'A'
        bcs @letter
        cmp #'9'+1
        bcs @wrong
        cmp #'0'
        bcs @digit
@wrong: ldy #$FF
        rts
@letter:
        php                     ; the caller may be in decimal mode
        cld
        sbc #'A'-$3A            ; as if the letters came straight after 9
        plp
@digit: and #$0F
        clc
        rts

; SAID: reads "id,first,end" and a carriage return, and saves the bytes before the end address.
; Takes: INH = INL = 0. Returns: Z set, and READY printed; or N set. Destroys: A, X, Y, POINT.
        .org SAID
save_block:
        lda #','
        jsr read_number
        bmi @refuse
        lda INL
        sta ID
        beq @refuse             ; these two mean "any block" to the reader
        cmp #$FF
        beq @refuse
        jsr RESIN
        jsr INPAR
        bmi @refuse
        ldx #3
@copy:  lda PARAL,x             ; PARA and PARB become SA and EA
        sta SAL,x
        dex
        bpl @copy
        jsr DUMP
        jmp tape_done
@refuse:
        ldy #$FF
        rts

; Takes the ports back from the tape, and says so.
; Returns: Z set. Destroys: A, Y.
tape_done:
        jsr RESTTY
        ldy #text_ready-MESS
        jsr text_line
        ldy #0
        rts

; GETID: reads an id and a carriage return, and loads that block. For id FF it asks where to put it.
; Takes: INH = INL = 0. Returns: Z set, and READY printed; or N set. Destroys: A, X, Y, POINT.
        .org GETID
load_block:
        jsr IPB
        bmi @refuse
        sta ID
        cmp #$FF
        bne @load
        ldy #text_sa-MESS
        jsr MESSY
        jsr RESIN
        jsr IPB
        bmi @refuse
        ldy #SAL-PARAL
        jsr keep_number
@load:  jsr RDTAPE
        jmp tape_done
@refuse:
        rts
