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

; DUMP: sets the Junior's tones and speed, and runs on into DUMPT.
        .org DUMP
junior_speed:
        lda #125                ; with the time to notice the time-out, half a period of 3600 Hz
        sta HIGHER
        lda #195                ; and of 2400 Hz
        sta LOWER
        lda #3
        sta FIRST
        lda #2
        sta SECOND

; DUMPT: writes a block.
; Takes: ID; SA; EA = the address after the last byte; HIGHER, LOWER, FIRST, SECOND.
; Destroys: A, X, Y, POINT, CHK and the set-up of the ports.
        .org DUMPT
write_block:
        cld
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
        stx CHKL
        stx CHKH
        stx CNTA                ; each half period waits for the time-out of the one before
@leader:
        lda #SYNC
        jsr OUTCH
        dec SYNCNT
        bne @leader
        lda #BLOCK_START
        jsr OUTCH
        lda ID
        jsr OUTBT
        lda SAL
        sta POINTL
        jsr OUTBTC
        lda SAH
        sta POINTH
        jsr OUTBTC

@byte:  lda POINTL
        cmp EAL
        bne @data
        lda POINTH
        cmp EAH
        beq @end
@data:  ldy #0
        lda (POINTL),y
        inc POINTL
        bne @send
        inc POINTH
@send:  jsr OUTBTC
        jmp @byte

@end:   lda #BLOCK_END
        jsr OUTCH
        lda CHKL
        jsr OUTBT
        lda CHKH
        jsr OUTBT
        lda #END_OF_TAPE
        jsr OUTCH
        lda #END_OF_TAPE
        jmp OUTCH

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
        lda GANG
        eor #TAPE_PIN
        sta PBD
        sta GANG
        rts

tape_digits:
        .byte "0123456789ABCDEF"
