; Writing to the cassette. A record is
;
;       100 SYN   *   ID   address low, high   data ...   /   checksum low, high   EOT EOT
;
; Each byte goes as two hex digits, and each character as eight bits from the lowest. The checksum adds up
; the address and the data. A bit is the high tone and then the low, in thirds of 2.5 ms:
;
;       0:  high  high  low
;       1:  high  low   low
;
; Page zero may be what is saved or loaded, so no pointer can be kept there. Instead, the routines build an
; instruction at VEB and count its address up.

OPCODE_LDA      = $AD
OPCODE_STA      = $8D
OPCODE_RTS      = $60

LEADER_LENGTH   = 100

; DUMPT's variables.
PART            = SAVX+1
PAGES_LEFT      = SAVX+2

; The half periods in a third of a bit.
HIGH_THIRD      = 2*9
LOW_THIRD       = 2*6

; What the timer is given for half a period. With the loop around it, these come to 137 and 207 cycles.
HIGH_TONE       = 127
LOW_TONE        = 197

; DUMPT: records the memory from SAL and SAH up to EAL and EAH. Does not return.
        .org DUMPT
write_record:
        cld
        jsr start_output
        jsr INTVEB              ; leaves A at 0, the index of the first part
@part:  sta PART
        tax
        jsr write_part
        lda PART
        clc
        adc #PART_SIZE
        cmp #RECORD_SIZE
        bne @part
        jmp DISPZ

; Records a part of the record.
; Takes: X = its index in record_parts. Destroys: A, X, Y.
write_part:
        lda record_parts+1,x
        pha
        lda record_parts,x
        pha
        lda record_parts+2,x
        rts                     ; "returns" to the address just pushed, plus one

; A part is the routine that records it, and a byte which that routine gets in A.
        .macro part routine, argument
        .word routine-1
        .byte argument
        .endmacro
PART_SIZE       = 3

record_parts:
        part write_leader, SYN
        part OUTCHT, '*'
        part write_variable, ID-CHKL
        part write_summed_variable, SAL-CHKL
        part write_summed_variable, SAH-CHKL
        part write_data, 0
        part OUTCHT, '/'
        part write_variable, CHKL-CHKL
        part write_variable, CHKH-CHKL
        part OUTCHT, EOT
        part OUTCHT, EOT
RECORD_SIZE = * - record_parts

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
        jsr write_other_digit   ; the high one
        tya
        jsr write_other_digit   ; the low one; a second swap leaves the byte as it was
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
        sec                     ; a 1 follows the eight bits through A, and the loop ends when it drops out
        ror a
@bit:   bcs @one
        ldx #2*HIGH_THIRD
        jsr high_halves
        ldx #LOW_THIRD
        bne @low
@one:   ldx #HIGH_THIRD
        jsr high_halves
        ldx #2*LOW_THIRD
@low:   jsr low_halves
        lsr a
        bne @bit
        ldx SAVX
        rts

; ONE: records nine periods of the high tone. Keeps A and Y. Returns: X = 0.
        .org ONE
high_tone:
        ldx #HIGH_THIRD

; The same for X half periods.
high_halves:
        pha
        lda #HIGH_TONE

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
        ldx #LOW_THIRD

; The same for X half periods.
low_halves:
        pha
        lda #LOW_TONE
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

; Swaps the two hex digits of A, and records the one that is then the low one.
; Returns: Y = the swapped byte. Keeps X. Destroys: A.
write_other_digit:
        cmp #$80                ; copies bit 7 to the carry, from where it comes in as bit 0
        rol a
        cmp #$80
        rol a
        cmp #$80
        rol a
        cmp #$80
        rol a
        tay
        jmp HEXOUT

; Records the character in A, LEADER_LENGTH times. Destroys: A, X, Y.
write_leader:
        tay
        ldx #LEADER_LENGTH
@again: tya
        jsr OUTCHT
        dex
        bne @again
        rts

; These record the variable that lies A bytes above CHKL. Destroys: A, X, Y.
write_variable:
        tax
        lda CHKL,x
        jmp OUTBT
write_summed_variable:
        tax
        lda CHKL,x
        jmp OUTBTC

; Records the data. PAGES_LEFT and X count down its length.
; Takes: VEB as INTVEB leaves it. Destroys: A, X, Y.
write_data:
        lda #OPCODE_LDA
        sta VEB
        sec
        lda EAL
        sbc SAL
        tax
        lda EAH
        sbc SAH
        bcc @done               ; the end lies before the start
        sta PAGES_LEFT
@next:  txa
        bne @byte
        lda PAGES_LEFT
        beq @done
        dec PAGES_LEFT
@byte:  jsr VEB
        jsr OUTBTC
        jsr INCVEB
        dex
        jmp @next
@done:  rts
after_write_data:
