; The terminal. There is no serial chip: these routines make and time every bit themselves.
;
;       rest   start  0   1   2   3   4   5   6   7  stop
;       ------+     +---+---+---+---+---+---+---+---+------
;             +-----+---+---+---+---+---+---+---+---+
;
; A bit lasts one DELAY and 28 cycles of the loop around it.

; CRLF: starts a new line. Runs on into PRTST.
        .org CRLF
new_line:
        ldx #SAY_NEW_LINE

; PRTST: prints a message.
; Takes: X = the index of its first character in TOP. Returns: A = X = Y = $FF.
        .org PRTST
print_message:
        lda TOP,x
        jsr OUTCH
        dex
        bpl print_message
        rts

; PRTBYT: prints A as two hex digits. Keeps A and X. Destroys: Y, TEMP.
        .org PRTBYT
print_byte:
        sta TEMP
        lsr a                   ; the high four bits come first
        lsr a
        lsr a
        lsr a
        jsr HEXTA
        lda TEMP
        jsr HEXTA
        lda TEMP
        rts

; HEXTA: prints the low four bits of A as a hex digit. Keeps X. Destroys: A, Y.
        .org HEXTA
print_digit:
        and #$0F
        ora #'0'
        cmp #'9'+1
        bcc OUTCH
        adc #'A'-'9'-2          ; the carry adds one more
        jmp OUTCH

; GETCH: waits for a character.
; Returns: A = the character; or NO_TERMINAL, with X = 8, if the jumper is not fitted. Destroys: Y.
        .org GETCH
get_character:
        stx TMPX
        ldx #8
        lda #JUMPER_PIN
@wait:  bit SAD                 ; Z tells of the jumper, and N of the line
        bne got_character
        bmi @wait
        jsr DEHALF              ; to the middle of the start bit
get_bits:
        jsr DELAY               ; to the middle of the next
        lda SAD
        asl a
        ror CHAR
        nop                     ; pace
        nop
        nop
        dex
        bne get_bits
        jsr DELAY               ; to the end of the stop bit
        jsr DEHALF
        nop                     ; pace
        ldx TMPX
        lda CHAR
        and #$7F
got_character:
        rts

; OUTSP: prints a space. Runs on into OUTCH.
        .org OUTSP
print_space:
        lda #' '

; OUTCH: prints the character in A. Keeps X. Returns: A = Y = $FF.
        .org OUTCH
print_character:
        stx TMPX
        sta CHAR
        jsr DELAY               ; a teleprinter needs a second stop bit after the last character
        lda #<~LINE_PIN         ; the start bit
        and SBD
        sta SBD
        jsr DELAY
        ldx #8
@bit:   lda SBD
        lsr a                   ; out with the old bit 0...
        lsr CHAR
        rol a                   ; ...and in with the character's next
        sta SBD
        jsr DELAY
        dex
        bne @bit
        lda #LINE_PIN           ; the stop bit
        ora SBD
        sta SBD
        jsr DELAY
        ldx TMPX
        rts

; DELAY: waits for a bit, which is 36 cycles and 14 for each count in CNTL30 and CNTH30.
; Returns: A = Y = $FF.
        .org DELAY
wait_bit:
        lda CNTH30
        ldy CNTL30
        nop                     ; pace
        bit TEMP

; Counts A and Y down past 0, at 14 cycles a count.
count_down:
        nop                     ; pace
        nop
        bit TEMP
        dey
        cpy #$FF
        bne count_down
        sbc #1                  ; the comparison has set the carry
        bpl count_down
        rts

; DEHALF: waits for half a bit.
; Returns: A = Y = $FF.
        .org DEHALF
wait_half_bit:
        lda CNTH30
        lsr a
        pha
        lda CNTL30
        ror a
        tay
        pla
        jmp count_down

; Lets the rest of a character pass, once RST has timed its start bit. Destroys: A, X, Y, CHAR.
skip_rubout:
        ldx #8
        jmp get_bits

; GETBYT: waits for two hex digits.
; Returns: A = INL = the byte; Y = 0. Keeps X.
        .org GETBYT
get_byte:
        jsr GETCH
        jsr PACK
        jsr GETCH
        jsr PACK
        lda INL
        rts

; The messages are printed backwards, and each runs on into the one above it. The NULs give a teleprinter's
; carriage the time to return, and XOFF stops its tape reader.
        .org TOP
messages:
        .byte 0, 0, 0, 0, 0, 0, LF, CR
SAY_NEW_LINE = * - messages - 1
        .byte "MIK"
SAY_KIM = * - messages - 1
        .byte ' ', XOFF
SAY_LOADED = * - messages - 1
        .byte "RRE ", XOFF
SAY_ERROR = * - messages - 1
