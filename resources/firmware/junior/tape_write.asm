; Writing a tape. A block is
;
;       255 x SYN   *   id   address low, high   data ...   /   checksum low, high   EOT EOT
;
; with every byte as two hex digits. A character is eight bits from the lowest, and a bit is three equal
; stretches of tone: high, then high for a 0 or low for a 1, then low. The tones are square waves on PB7.

SYNC            = $16
BLOCK_START     = '*'
BLOCK_END       = '/'
END_OF_TAPE     = $04
TAPE_PIN        = $80
RECORDING       = $47           ; port B with the record relay on, the serial line high and no digit selected

; DUMP: sets the Junior's tones and speed, and goes on at DUMPT.
        .org DUMP
junior_speed:
        ldx #1
@tone:  lda junior_times,x
        sta HIGHER,x
        lda junior_counts,x
        sta FIRST,x
        dex
        bpl @tone
        jmp DUMPT

; DUMPT: writes a block.
; Takes: ID; SA; EA = the address after the last byte; HIGHER, LOWER, FIRST, SECOND.
; Destroys: A, X, Y, POINT, CHK and the set-up of the ports.
        .org DUMPT
write_block:
        cld
        jsr point_at_start
        jsr start_sum
        lda #RECORDING
        sta GANG
        sta PBD
        ldx #$FF
        stx PBDD
        stx SYNCNT
        lda #SEGMENT_PINS
        sta PADD
        inx
        stx PAD
        stx CNTA                ; each half period waits for the time-out of the one before
@leader:
        lda #SYNC
        jsr OUTCH
        dec SYNCNT
        bne @leader
        ldx #header-fields
        jsr write_fields
@byte:  lda POINTL
        eor EAL
        bne @data
        lda POINTH
        eor EAH
        beq @end
@data:  lda (POINTL,x)          ; all writing leaves X at 0
        jsr OUTBTC
        inc POINTL
        bne @byte
        inc POINTH
        jmp @byte
@end:   ldx #trailer-fields

; Writes a list of fields.
; Takes: X = its place in the table. Returns: X = 0. Destroys: A, Y, BITS.
write_fields:
        lda fields,x
        beq @done
        txa
        pha
        lda fields,x
        bmi @variable
        jsr OUTCH
        jmp @next
@variable:
        and #VARIABLE-1
        tax
        lda CHKL,x
        jsr OUTBT
@next:  pla
        tax
        inx
        bne write_fields        ; always
@done:  tax
        rts

; OUTBTC: adds A to the checksum, and runs on into OUTBT.
        .org OUTBTC
write_summed:
        tay
        clc
        adc CHKL
        sta CHKL
        bcc @byte
        inc CHKH
@byte:  tya
        jmp OUTBT

; OUTBT: writes A as two hex digits.
; Returns: Y = the byte. Destroys: A, X, BITS.
        .org OUTBT
write_byte:
        tay
        lsr a
        lsr a
        lsr a
        lsr a
        jsr @digit
        tya
        and #$0F
@digit: tax
        lda tape_digits,x
        jmp OUTCH

; OUTCH: writes the character in A. Destroys: A, X, BITS.
        .org OUTCH
write_character:
        ldx #8
        stx BITS
@bit:   lsr a
        pha
        jsr HIGH
        bcs @one
        jsr HIGH
        bcc @last
@one:   jsr LOW
@last:  jsr LOW
        pla
        dec BITS
        bne @bit
        rts

; HIGH: writes FIRST half periods of the high tone. Keeps C. Destroys: A, X.
        .org HIGH
high_tone:
        ldx FIRST
@half:  lda HIGHER
        jsr half_period
        dex
        bne @half
        rts

; LOW: writes SECOND half periods of the low tone. Keeps C. Destroys: A, X.
        .org LOW
low_tone:
        ldx SECOND
@half:  lda LOWER
        jsr half_period
        dex
        bne @half
        rts

        .org $0C80

; Waits for the end of the last half period, and starts one. The timer runs on while the caller works out what
; comes next, so that work does not bend the tone.
; Takes: A = its time. Destroys: A.
half_period:
        bit RDFLAG
        bpl half_period
        nop                     ; programs choose HIGHER and LOWER for 14 cycles of delay, on average
        nop
        sta CNTA
        lda #TAPE_PIN

; Turns over the pins of port B that have a 1 in A. Destroys: A.
flip_pins:
        eor GANG
        sta PBD
        sta GANG
        rts

; Sets POINT to SA. Destroys: A.
point_at_start:
        lda SAH
        sta POINTH
        lda SAL
        sta POINTL
        rts

; Starts the checksum of a block with its address.
; Takes: POINT = that address. Destroys: A.
start_sum:
        lda POINTL
        sta CHKL
        lda #0
        sta CHKH
        lda POINTH
        jmp CHKSUM

; What comes before and after the data. A field is a character, or VARIABLE plus the distance from CHKL of a
; variable to be written in hex. 0 ends a list.
VARIABLE        = $80
fields:
header: .byte BLOCK_START, VARIABLE+ID-CHKL, VARIABLE+SAL-CHKL, VARIABLE+SAH-CHKL, 0
trailer:
        .byte BLOCK_END, VARIABLE, VARIABLE+CHKH-CHKL, END_OF_TAPE, END_OF_TAPE, 0

; For the high tone and the low one.
junior_times:
        .byte 125, 195          ; with the time to notice the time-out, half a period of 3600 and of 2400 Hz
junior_counts:
        .byte 3, 2

tape_digits:
        .byte "0123456789ABCDEF"
