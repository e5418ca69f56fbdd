; The monitor's commands, on the keypad and on the terminal: look at memory, change it, and start and stop
; a program.

; SAVE: stops a program so that GO can continue it.
; Takes: PC and P on the stack. Runs on into SAVE1.
        .org SAVE
stop_program:
        sta ACC
        pla                     ; the interrupt pushed P last
        sta PREG

; SAVE1: the same without A and P.
; Takes: PC on the stack. Does not return.
        .org SAVE1
stop_at_call:
        stx XREG
        sty YREG
        pla
        sta POINTL
        sta PCL
        pla
        sta POINTH
        sta PCH
        tsx                     ; the stack is now as the program had it
        stx SPUSER
        jsr INITS
        jmp START

; Interrupts go on through pointers in RAM, so that a program can have handlers of its own.
        .org NMIT
on_nmi: jmp (NMIV)
        .org IRQT
on_irq: jmp (IRQV)

; RST: starts afresh, but leaves memory and the open address alone. Runs on into START.
; A RUBOUT is a low start bit and then seven high bits, so its first low stretch is exactly one bit long.
        .org RST
start_afresh:
        ldx #$FF
        txs
        stx SPUSER
        stx CNTH30              ; no speed is known yet
        jsr INITS
        ldx #<-4                ; Y and X count from -4, for the time that a bit takes outside DELAY's loop
        ldy #>-4
        lda #JUMPER_PIN
@wait:  bit SAD                 ; Z tells of the jumper, and N of the line
        bne START
        bmi @wait
@time:  bit SAD                 ; 14 cycles a turn, like DELAY's loop
        bmi @known
        inx
        bne @again
        iny
@again: jmp @time
@known: stx CNTL30
        sty CNTH30
        jsr skip_rubout

; START: greets the terminal, or hands over to the keypad. Does not return.
        .org START
enter_monitor:
        jsr INIT1
        lda SAD
        lsr a                   ; the jumper pulls bit 0 low
        bcs TTYKB
        jsr CRLF
        ldx #SAY_KIM
        jsr PRTST
        jmp print_cell

; CLEAR: forgets the digits typed so far, and obeys the terminal. Does not return.
        .org CLEAR
terminal_loop:
        lda #0
        sta INH
        sta INL
next_character:
        jsr GETCH
        ldx #LETTER_COUNT-1
        bpl obey_character      ; always

; Space: opens the address that was typed.
open_cell:
        jsr OPEN
        jmp show_cell

; TTYKB: shows the open cell, and obeys the next key. Does not return.
; X holds a bit for each of the latest scans, which is 1 if a key was down. Contacts bounce, so a press
; counts only when it has lasted for two scans.
FRESH_PRESS     = %011          ; up, down, down

        .org TTYKB
keypad_loop:
        ldx #%111               ; a key that is down already has been obeyed
@scan:  lda SAD
        lsr a
        bcc START               ; the jumper has been fitted
        txa
        pha
        jsr SCAND
        cmp #1                  ; sets the carry if a key is down
        pla
        rol a
        and #%111
        tax
        cpx #FRESH_PRESS
        bne @scan
        jsr GETKEY
        jsr obey_key
        jmp START

; Does what a character from the terminal asks for. Does not return.
; Takes: A = the character; X = the last index in command_letters.
obey_character:
        cmp command_letters,x
        beq act
        dex
        bpl obey_character
        jsr PACK                ; no command, so it is a hex digit or nothing
        jmp next_character

; Does what a key asks for.
; Takes: A = the key's code. Destroys: A, X, Y.
obey_key:
        cmp #FIRST_COMMAND
        bcc key_hex
        sbc #FIRST_COMMAND-LETTER_COUNT
        tax

; Jumps to action number X.
act:    lda actions_high,x
        pha
        lda actions_low,x
        pha
key_gone:
        rts                     ; "returns" to the address just pushed, plus one

; A hex key: shifts its digit into the address or the data, from the right.
; Takes: A = the digit; INH = the open cell's byte. Destroys: A, X, Y.
key_hex:
        ldy #4
        ldx MODE
        bne @address
@data:  asl INH
        dey
        bne @data
        ora INH
        sta (POINTL),y
        rts
@address:
        asl POINTL
        rol POINTH
        dey
        bne @address
        ora POINTL
        sta POINTL
        rts

; The actions: first one for each of command_letters; then those of the keys AD, DA, +, GO and PC, and of a
; key that was let go before it could be read.
actions_low:
        .lobytes open_cell-1, store_cell-1, next_cell-1, previous_cell-1
        .lobytes START-1, GOEXEC-1, LOAD-1, DUMP-1, TTYKB-1
        .lobytes INITS-1, key_da-1, INCPT-1, GOEXEC-1, key_pc-1, key_gone-1
after_keypad:

        .org after_dump
actions_high:
        .hibytes open_cell-1, store_cell-1, next_cell-1, previous_cell-1
        .hibytes START-1, GOEXEC-1, LOAD-1, DUMP-1, TTYKB-1
        .hibytes INITS-1, key_da-1, INCPT-1, GOEXEC-1, key_pc-1, key_gone-1
command_letters:
        .byte ' ', '.', CR, LF
        .byte RUBOUT, 'G', 'L', 'Q', NO_TERMINAL
LETTER_COUNT = * - command_letters

; DA: hex keys will change the data. Destroys: A.
key_da: lda #0
        sta MODE
        rts

; PC: opens the cell at which the program stopped. Destroys: A.
key_pc: lda PCL
        sta POINTL
        lda PCH
        sta POINTH
        rts
after_key_pc:

; GOEXEC: runs from the open address with the saved registers. Does not return.
        .org GOEXEC
run_program:
        ldx SPUSER
        txs
        lda PREG
        pha
        lda ACC
        ldy YREG
        ldx XREG
        plp                     ; last, because the loads change N and Z
        jmp (POINTL)

; Full stop: stores the byte that was typed. Runs on into next_cell.
store_cell:
        ldy #0
        lda INL
        sta (POINTL),y

; CR: opens the next cell. Runs on into show_cell.
next_cell:
        jsr INCPT

; Prints the open address and its byte on a new line, and goes back for the next character.
show_cell:
        jsr CRLF
print_cell:
        jsr PRTPNT
        jsr OUTSP
        jsr print_open_byte
        jsr OUTSP
        jmp CLEAR

; Prints the open cell's byte.
; Returns: A = the byte. Keeps X. Destroys: Y.
print_open_byte:
        ldy #0
        lda (POINTL),y
        jmp PRTBYT
after_print_cell:

; LF: opens the cell before.
        .org after_load
previous_cell:
        lda POINTL
        bne @low
        dec POINTH
@low:   dec POINTL
        jmp show_cell

; INITS: sets address mode, and runs on into INIT1.
        .org INITS
ready_all:
        ldx #1
        stx MODE

; INIT1: makes port A an input, and runs on into INITX.
        .org INIT1
ready_ports:
        ldx #0

; INITX: readies the ports and the flags for the monitor.
; Takes: X = port A's direction. Returns: X = SBD = 7.
        .org INITX
ready_ports_from_x:
        stx SADD
        ldx #OUTPUTS_B
        stx SBDD
        ldx #JUMPER_ROW
        stx SBD
        sei
        cld
        rts

; INCPT: opens the next cell. Keeps A, X and Y.
        .org INCPT
step_pointer:
        inc POINTL
        bne @done
        inc POINTH
@done:  rts

; PACK: shifts a hex digit into INL and INH. The signs between 9 and A pass as digits too.
; Takes: A = a character. Returns: A = Y = 0 if it was taken; else both are kept.
        .org PACK
take_digit:
        cmp #'0'
        bmi @other
        cmp #'F'+1
        bpl @other
        cmp #'@'
        bcc @value
        adc #8                  ; with the carry, 9: A is $41 and becomes $4A
@value: and #$0F
        ldy #4
@shift: asl INL
        rol INH
        dey
        bne @shift
        ora INL
        sta INL
        tya
@other: rts

; OPEN: opens the address in INL and INH. Destroys: A.
        .org OPEN
open_typed:
        lda INL
        sta POINTL
        lda INH
        sta POINTH
        rts
