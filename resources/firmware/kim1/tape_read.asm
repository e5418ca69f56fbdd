; Reading from the cassette. A decoder on the board makes PB7 0 for the high tone and 1 for the low.
; Only the lengths of a bit's two tones are compared, so faster tapes such as Hypertape's load as well.

ANY_ID          = $00
RELOCATING_ID   = $FF
SHORTEST_LEADER = 10

; LOADT: builds "STA address, JMP LOAD12" at VEB, and goes on at SYNC.
        .org LOADT
read_record:
        cld
        jsr INTVEB
        lda #OPCODE_STA
        sta VEB
        ldx #2
@copy:  lda way_back,x
        sta VEB+3,x
        dex
        bpl @copy
        bmi SYNC

way_back:
        jmp LOAD12

; SYNC: finds the wanted record and gives each of its bytes to the code at VEB. Does not return.
        .org SYNC
search_tape:
        lda #JUMPER_ROW
        sta SBD
@record:
        jsr find_record
        jsr RDBYT
        ldx ID
        cmp ID
        beq @address
        cpx #ANY_ID
        beq @address
        cpx #RELOCATING_ID
        bne @record
        jsr read_summed         ; VEB keeps the address from SAL and SAH
        jsr read_summed
        jmp read_data
@address:
        jsr read_summed
        sta VEB+1
        jsr read_summed
        sta VEB+2

; Gives the next byte to the code at VEB or, after the last, checks the sum. Does not return.
; Tapes run through the stack page, so this spares the stack by doing without RDBYT.
read_data:
        jsr RDCHT
        cmp #'/'
        beq @checksum
        jsr PACKT
        bne LOADT9
        jsr read_digit
        bne LOADT9
        jsr CHKT
        jmp VEB
@checksum:
        ldx #0
@half:  jsr read_digit
        jsr read_digit
        cmp CHKL,x
        bne LOADT9
        inx
        cpx #2
        bne @half
        beq LOADT8

; Reads a byte and adds it to the checksum.
; Returns: A = the byte. Destroys: Y.
read_summed:
        jsr read_digit
        jsr read_digit
        jmp CHKT

; LOAD12: goes on to the next byte.
        .org LOAD12
byte_taken:
        jsr INCVEB
        jmp read_data

; LOADT8 and LOADT9: enter the monitor with address 0000 or FFFF open.
        .org LOADT8
report_read:
        lda #0
        beq report
        .org LOADT9
report_error:
        lda #$FF
report: sta POINTH
        sta POINTL
        jmp START

; RDBYT: reads two hex digits.
; Returns: A = the byte. Keeps X. Destroys: Y.
        .org RDBYT
read_byte:
        jsr read_digit          ; and runs on into it for the second

; Reads a hex digit into SAVX. Returns: as PACKT.
read_digit:
        jsr RDCHT
        jmp PACKT

; PACKT: shifts a hex digit into SAVX. The signs between 9 and A pass as digits too.
; Takes: A = a character. Returns: A = SAVX, Y = 0 and Z set if it was taken; else Y goes up by 1.
        .org PACKT
take_tape_digit:
        cmp #'0'
        bmi @other
        cmp #'F'+1
        bpl @other
        cmp #'@'
        bcc @value
        adc #8                  ; with the carry, 9: A is $41 and becomes $4A
@value: and #$0F
        ldy #4
@shift: asl SAVX
        dey
        bne @shift
        ora SAVX
        sta SAVX
        ldy #$FF
@other: iny
        rts

; RDCHT: reads a character.
; Returns: A = the character, without bit 7; Y = 0. Keeps X.
        .org RDCHT
read_character:
        stx SAVX+2
        ldx #8
@bit:   jsr RDBIT
        asl a
        ror SAVX+1
        dex
        bne @bit
        ldx SAVX+2
        lda SAVX+1
        and #$7F
        rts

; Gives the decoder a moment to settle on a new tone.
; Returns: Y = 0. Keeps A and C.
        .macro settle
        ldy #7
@wait:  dey
        bne @wait
        .endmacro

; RDBIT: reads a bit, which is a 1 if its tone changes before half of its time is up.
; The timer counts down from $FF through the whole bit, which began at the end of the last call.
; Returns: A = $80 or 0; Y = 0.
        .org RDBIT
read_bit:
        lda SBD
        bpl read_bit
        lda CLK64T
        asl a                   ; what the timer will show after as long again
        bcc @late
        nop                     ; pace
@change:
        settle
@low:   ldy SBD
        bmi @low
        cmp CLK64T              ; sets the carry if the bit has lasted longer than that
        lda #$FF
        sta CLK64T
        settle
        tya
        ror a
        rts
@late:  lda #0                  ; it will have run out by then
        beq @change

; Reads on until it has passed a leader and the star after it. Destroys: A, X, Y.
        .org after_write_data
find_record:
        jsr RDBIT               ; bit by bit, until the characters' boundaries are known
        asl a
        ror SAVX+1
        lda SAVX+1
        cmp #SYN
        bne find_record
        ldx #SHORTEST_LEADER
@leader:
        jsr RDCHT
        cmp #SYN
        bne find_record
        dex
        bne @leader
@rest:  jsr RDCHT
        cmp #SYN
        beq @rest
        cmp #'*'
        bne find_record
        rts

; The vectors that the CPU finds if this ROM is wired in the monitor's place, to tune the decoder.
        .org $1BFA
        .word PLLCAL, PLLCAL, PLLCAL
