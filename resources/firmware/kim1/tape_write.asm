; Writing to the cassette. A record is
;
;       100 SYN   *   ID   address low, high   data ...   /   checksum low, high   EOT EOT
;
; Each byte goes as two hex digits, and each character as eight bits from the lowest. The checksum adds up
; the address and the data. A bit is three stretches of tone, each 2.5 ms long:
;
;       0:  high  high  low
;       1:  high  low   low
;
; Page zero may be what is saved or loaded, so no pointer can be kept there. Instead, the routines build an
; instruction at VEB and count its address up.

OPCODE_LDA      = $AD
OPCODE_STA      = $8D
OPCODE_JMP      = $4C
OPCODE_RTS      = $60

LEADER_LENGTH   = 100

; What the timer is given for half a period. With the loop around it, these come to 137 and 207 cycles.
HIGH_TONE       = 127
LOW_TONE        = 197

; DUMPT: records the memory from SAL and SAH up to EAL and EAH. Does not return.
        .org DUMPT
write_record:
        cld
        lda #OPCODE_LDA
        sta VEB
        jsr INTVEB
        jsr start_output
        jsr write_header
@byte:  lda VEB+1
        cmp EAL
        lda VEB+2
        sbc EAH
        bcs @end
        jsr VEB
        jsr OUTBTC
        jsr INCVEB
        jmp @byte
@end:   lda #'/'
        jsr OUTCHT
        lda CHKL
        jsr OUTBT
        lda CHKH
        jsr OUTBT
        lda #EOT
        ldx #2
        jsr write_repeated
        jmp DISPZ

; DISPZ: enters the monitor with address 0000 open.
        .org DISPZ
report_written:
        lda #0
        sta POINTH
        sta POINTL
        jmp START

; INTVEB: readies the instruction at VEB, but for its opcode, and clears the checksum.
; Returns: A = 0.
        .org INTVEB
ready_pointer:
        lda #OPCODE_RTS
        sta VEB+3
        lda SAH
        sta VEB+2
        lda SAL
        sta VEB+1
        lda #0
        sta CHKH
        sta CHKL
        rts

; CHKT: adds A to the checksum. Returns: Y = A.
        .org CHKT
add_to_tape_sum:
        tay
        clc
        adc CHKL
        sta CHKL
        lda #0
        adc CHKH
        sta CHKH
        tya
        rts

; OUTBTC: adds A to the checksum, and runs on into OUTBT.
        .org OUTBTC
write_summed:
        jsr CHKT

; OUTBT: records A as two hex digits. Returns: Y = A.
        .org OUTBT
write_byte:
        tay
        lsr a
        lsr a
        lsr a
        lsr a
        jsr HEXOUT
        tya
        jsr HEXOUT
        tya
        rts

; HEXOUT: turns the low four bits of A into a hex digit, and runs on into OUTCHT.
        .org HEXOUT
write_digit:
        and #$0F
        ora #'0'
        cmp #'9'+1
        bcc OUTCHT
        adc #'A'-'9'-2          ; the carry adds one more
        nop                     ; fills the gap

; OUTCHT: records the character in A. Keeps X and Y. Returns: A = 0.
        .org OUTCHT
write_character:
        stx SAVX
        sty SAVX+1
        ldy #8
@bit:   jsr ONE
        lsr a
        jsr write_middle
        jsr ZRO
        dey
        bne @bit
        ldy SAVX+1
        ldx SAVX
        rts

; Records the middle third of a bit.
; Takes: C = the bit. Keeps A and Y.
write_middle:
        bcs ZRO
        bcc ONE

; ONE: records nine periods of the high tone. Keeps A and Y. Returns: X = 0.
        .org ONE
high_tone:
        pha
        lda #HIGH_TONE
        ldx #2*9

; Records a tone. The timer is left running, so the time until the next call does not stretch the last half.
; Takes: A = the timer's count; X = the number of half periods; the caller's A on the stack.
tone:   bit CLKKT
        bpl tone
        sta CLK1T
        pha
        lda SBD
        eor #TAPE_PIN
        sta SBD
        pla
        dex
        bne tone
        pla
        rts

; ZRO: records six periods of the low tone. Keeps A and Y. Returns: X = 0.
        .org ZRO
low_tone:
        pha
        lda #LOW_TONE
        ldx #2*6
        bne tone

; INCVEB: moves the instruction at VEB on to the next address. Keeps A, X and Y.
        .org INCVEB
step_tape_pointer:
        inc VEB+1
        bne @done
        inc VEB+2
@done:  rts

; PLLCAL: sends the tone to which the real board's decoder is tuned. Does not return.
        .org PLLCAL
tuning_tone:
        jsr start_output
@half:  ldx #30                 ; 166 cycles a turn
@wait:  dex
        bne @wait
        nop
        lda SBD
        eor #TAPE_PIN
        sta SBD
        jmp @half

; Makes PB7 an output, and keeps the decoder off it. Destroys: A.
start_output:
        lda #TAPE_PIN+OUTPUTS_B
        sta SBDD
        lda #TAPE_INPUT_OFF+JUMPER_ROW
        sta SBD
        rts

; Records all that comes before the data. Destroys: A, X, Y.
write_header:
        lda #SYN
        ldx #LEADER_LENGTH
        jsr write_repeated
        lda #'*'
        jsr OUTCHT
        lda ID
        jsr OUTBT
        lda SAL
        jsr OUTBTC
        lda SAH
        jmp OUTBTC

; Records the character in A, X times. Destroys: A, X, Y.
write_repeated:
        tay
@again: tya
        jsr OUTCHT
        dex
        bne @again
        rts
