; Paper tape, read and punched by the terminal. A record is a semicolon and then, in hex digits,
;
;       count   address high, low   data ...   checksum high, low
;
; The checksum adds up the bytes before it. The last record has a count of 0, and the number of records in
; place of its address.

RECORD_LENGTH   = 24

; LOAD: reads records into memory until the last one, or one with a wrong checksum. Does not return.
; Tapes run through the stack page, so nothing may be on the stack when a byte is stored.
        .org LOAD
read_paper:
        jsr GETCH
        cmp #SEMICOLON
        bne read_paper
        jsr GETBYT
        sta TEMP                ; the count
        jsr start_sum
        jsr GETBYT              ; two bytes end up in INH and INL, like an address that is typed
        jsr GETBYT
        jsr OPEN
        jsr sum_pointer
        ldx TEMP
        beq @sum
@byte:  jsr GETBYT
        sta (POINTL),y          ; GETBYT leaves Y at 0
        jsr pass_byte
        dex
        bne @byte
@sum:   jsr GETBYT
        jsr GETBYT
        ldx #SAY_ERROR
        cmp CHKSUM
        bne @report
        lda INH
        cmp CHKHI
        bne @report
        lda TEMP
        bne read_paper
        ldx #SAY_LOADED
@report:
        jsr PRTST
        jmp START

; Starts a record's checksum.
; Takes: A = the record's count. Destroys: A.
start_sum:
        sta CHKSUM
        lda #0
        sta CHKHI
        rts
after_load:

; Adds a data byte to the checksum, and opens the next cell.
; Takes: A = the byte. Destroys: A.
        .org after_keypad
pass_byte:
        jsr CHK
        jmp INCPT

; DUMP: punches whole records from the open address until it has reached EAL and EAH. Does not return.
        .org DUMP
punch_paper:
        lda #0                  ; INL and INH count the records
        sta INL
        sta INH
@record:
        jsr CRLF
        lda #SEMICOLON
        jsr OUTCH
        ldx #RECORD_LENGTH
        lda POINTL
        cmp EAL
        lda POINTH
        sbc EAH
        bcc @head
        ldx #0                  ; the last record is like any other, but has no data...
        jsr OPEN                ; ...and the number of records for its address
@head:  txa
        jsr PRTBYT
        jsr start_sum
        jsr PRTPNT
        txa
        beq @last
@byte:  jsr print_open_byte
        jsr pass_byte
        dex
        bne @byte
        jsr put_sum
        inc INL
        bne @record
        inc INH
        bne @record
@last:  jsr put_sum
        jmp CLEAR
after_dump:

; Prints the checksum. Destroys: A, Y.
        .org after_print_cell
put_sum:
        lda CHKHI
        jsr PRTBYT
        lda CHKSUM
        jmp PRTBYT

; Adds the open address's two bytes to the checksum. Destroys: A.
sum_pointer:
        lda POINTH
        jsr CHK
        lda POINTL
        jmp CHK
after_sum_pointer:

; PRTPNT: prints the open address and adds it to the checksum. Destroys: A, Y.
        .org PRTPNT
print_pointer:
        lda POINTH
        jsr PRTBYT
        lda POINTL
        jsr PRTBYT
        jmp sum_pointer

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
