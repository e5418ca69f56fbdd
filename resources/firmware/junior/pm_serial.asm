; The serial line. No chip helps: these routines make and time every bit, in on PA7 and out on PB0.
; A line is high when idle. A character is a low start bit, its bits from the lowest, and high stop bits.
;
; Time is counted in ticks of 29 cycles. Nothing here adds or subtracts, so decimal mode does no harm.

SERIAL_OUT      = $01
TERMINAL_IDLE   = $67           ; port B with the line high, both relays off and no digit selected
TERMINAL_PINS   = $7F           ; all are outputs but PA7 and PB7

; RECCHA: waits for a character, and reads each bit in its middle.
; Returns: A = the character, without its eighth bit. Destroys: CHA, TEMPB, TIM.
        .org RECCHA
receive:
        bit PAD
        bmi receive
        stx TEMPB
        jsr DELHBT
        ldx #8
@bit:   jsr DELBIT
        lda PAD
        asl a
        ror CHA
        dex
        bne @bit
        jsr DELBIT              ; into the stop bit, so that a low eighth bit is not taken for a new start
        lda CHA
        and #$7F
        clc
        ldx TEMPB
        rts

; COMTIM: adds a tick to CNTL for as long as the line is low; one at least.
; Returns: TIM = CNTL. Destroys: A.
        .org COMTIM
measure:
        inc CNTLL               ; 6 cycles
        bne @pause              ; 3
        inc CNTLH
@pause: pha                     ; 13 to fill the tick
        pla
        nop
        nop
        nop
        bit PAD                 ; 4
        bpl measure             ; 3
        lda CNTLL
        sta TIML
        lda CNTLH
        sta TIMH
        rts

; DELHBT: waits for half a bit. Destroys: A, TIM.
        .org DELHBT
wait_half_bit:
        lda CNTHH
        sta TIMH
        lda CNTHL
        jmp count_down

; DELBIT: waits for one bit, less the 20 cycles or so that the caller's loop takes. Destroys: A, TIM.
        .org DELBIT
wait_bit:
        lda CNTLH
        sta TIMH
        lda CNTLL
count_down:
        sta TIML
@tick:  lda TIML                ; 4 cycles
        bne @low                ; 3
        dec TIMH
        bmi @done
@low:   dec TIML                ; 6
        pha                     ; 13 to fill the tick
        pla
        nop
        nop
        nop
        jmp @tick               ; 3
@done:  rts

; PRCHA: sends a character. If the terminal's BREAK key is down after it, goes where BRKT points.
; Takes: A = the character; its eighth bit is not sent. Returns: A = $FF. Destroys: CHA, TEMPA, TIM.
        .org PRCHA
send:   stx TEMPA
        asl a                   ; brings in the start bit
        sta CHA
        ldx #8
@bit:   lda PBD                 ; the other pins must stay as they are
        lsr a
        lsr CHA
        rol a
        sta PBD
        jsr DELBIT
        dex
        bne @bit
        lda PBD
        ora #SERIAL_OUT
        sta PBD
        ldx STPBIT
        jsr wait_bits
        bit PAD
        bpl @break
        lda #$FF                ; BASIC goes wrong if a character leaves A at zero
        ldx TEMPA
        rts
@break: bit PAD
        bpl @break              ; until the key is let go
        jmp (BRKT)

; Waits for X bits. Keeps C and V. Destroys: A, X, TIM.
wait_bits:
        jsr DELBIT
        dex
        bne wait_bits
        rts

; Takes hex digits into INH and INL, up to a certain key.
; Takes: A = that key. Returns: N set after a wrong key, and WHAT? printed. Destroys: A, X, Y, PRTEMP.
read_number:
        sta PRTEMP
@key:   jsr RECCHA
        cmp PRTEMP
        beq @done
        jsr HEXNUM
        bpl @key
@done:  rts

; RESTTY: gives the ports to the terminal. The data goes first, or the line would drop for a moment.
; Destroys: A.
        .org RESTTY
terminal_ports:
        lda #TERMINAL_IDLE
        sta PBD
        lda #0
        sta PAD
        lda #TERMINAL_PINS
        sta PADD
        sta PBDD
        rts
