; Paper tape, read and punched by the terminal. A record is a semicolon and then, in hex digits,
;
;       count   address high, low   data ...   checksum high, low
;
; The checksum adds up the bytes before it. The last record has a count of 0, and the number of records in
; place of its address.

RECORD_LENGTH   = 24

; Prints message X, and enters the monitor.
        .org after_keypad
report_paper:
        jsr PRTST
        jmp START

; LOAD: reads records into memory until the last one, or one with a wrong checksum. Does not return.
; Tapes run through the stack page, so nothing may be on the stack when a byte is stored.
        .org LOAD
read_paper:
        jsr GETCH
        cmp #$3B                ; a semicolon
        bne read_paper
        jsr clear_sum
        jsr GETBYT
        sta TEMP                ; the count
        jsr CHK
        jsr GETBYT
        sta POINTH
        jsr CHK
        jsr GETBYT
        sta POINTL
        jsr CHK
        ldx TEMP
        beq @sum
@byte:  jsr GETBYT
        sta (POINTL),y          ; GETBYT leaves Y at 0
        jsr CHK
        jsr INCPT
        dex
        bne @byte
@sum:   jsr GETBYT
        jsr GETBYT              ; the byte before has moved up into INH
        ldx #SAY_ERROR
        cmp CHKSUM
        bne report_paper
        lda INH
        cmp CHKHI
        bne report_paper
        lda TEMP
        bne read_paper
        ldx #SAY_LOADED
        bne report_paper
after_load:

; DUMP: punches whole records from the open address until it has reached EAL and EAH. Does not return.
        .org DUMP
punch_paper:
        lda #0                  ; INL and INH count the records
        sta INL
        sta INH
@record:
        jsr CRLF
        lda #$3B                ; a semicolon
        jsr OUTCH
        jsr clear_sum
        lda POINTL
        cmp EAL
        lda POINTH
        sbc EAH
        bcs @last
        lda #RECORD_LENGTH
        tax
        jsr put_summed
        jsr PRTPNT
@byte:  ldy #0
        lda (POINTL),y
        jsr put_summed
        jsr INCPT
        dex
        bne @byte
        jsr put_sum
        inc INL
        bne @record
        inc INH
        bne @record
@last:  lda #0
        jsr PRTBYT
        jsr OPEN                ; the number of records takes the address's place
        jsr PRTPNT
        jsr put_sum
        jmp CLEAR

; Prints the checksum. Destroys: A, Y.
put_sum:
        lda CHKHI
        jsr PRTBYT
        lda CHKSUM
        jmp PRTBYT
after_dump:

; Clears the checksum. Destroys: A.
        .org after_commands
clear_sum:
        lda #0
        sta CHKHI
        sta CHKSUM
        rts

; PRTPNT: prints the open address and adds it to the checksum. Destroys: A, Y.
        .org PRTPNT
print_pointer:
        lda POINTH
        jsr PRTBYT
        jsr CHK
        lda POINTL

; Prints A in hex and adds it to the checksum. Destroys: A, Y.
put_summed:
        jsr PRTBYT
        jmp CHK

; CHK: adds A to the checksum. Destroys: A.
        .org CHK
add_to_sum:
        clc
        adc CHKSUM
        sta CHKSUM
        lda #0
        adc CHKHI
        sta CHKHI
        rts
