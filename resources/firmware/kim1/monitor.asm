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
        jsr test_jumper
        bne TTYKB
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
        cmp #NO_TERMINAL
        beq TTYKB
        jsr PACK                ; takes a hex digit, and leaves anything else in A
        jmp obey_character

; TTYKB: shows the open cell, and obeys the next key. Does not return.
        .org TTYKB
keypad_loop:
        jsr SCAND
        bne START               ; the last key is still down
@wait:  jsr test_jumper
        beq START
        jsr SCAND
        beq @wait
        jsr SCAND               ; contacts bounce, so look again 4 ms later
        beq @wait
        jsr GETKEY
        jsr obey_key
        jmp START

; Does what a key asks for.
; Takes: A = the key's code. Destroys: A, X, Y.
obey_key:
        cmp #FIRST_COMMAND
        bcc key_hex
        tax
        lda #>key_commands
        pha
        lda key_commands-FIRST_COMMAND,x
        pha
key_gone:
        rts                     ; "returns" to the address just pushed, plus one

; The low bytes for AD, DA, +, GO, PC and a key that was let go before it could be read.
key_commands:
        .lobytes key_ad-1, key_da-1, key_plus-1, key_go-1, key_pc-1, key_gone-1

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

; AD and DA: hex keys will change the address, or the data. Destroys: A, X.
key_ad: jmp INITS
key_da: lda #0
        sta MODE
        rts

key_plus:
        jmp INCPT

key_go: jmp GOEXEC

; PC: opens the cell at which the program stopped. Destroys: A.
key_pc: lda PCL
        sta POINTL
        lda PCH
        sta POINTH
        rts

; Tells whether the TTY jumper is fitted.
; Takes: the ports as INIT1 leaves them. Returns: Z set if it is. Destroys: A.
test_jumper:
        lda SAD
        and #JUMPER_PIN
        rts
after_keypad:

        .assert >key_pc = >key_commands

; GOEXEC: runs from the open address with the saved registers. Does not return.
        .org GOEXEC
run_program:
        ldx SPUSER
        txs
        lda POINTH              ; lay out what an interrupt would have pushed
        pha
        lda POINTL
        pha
        lda PREG
        pha
        lda ACC
        ldy YREG
        ldx XREG
        rti

; Does what a character from the terminal asks for, and goes back for the next.
; Takes: A = the character.
obey_character:
        ldx #command_count-1
@find:  cmp command_letters,x
        beq @found
        dex
        bpl @find
        jmp next_character
@found: lda commands_high,x
        pha
        lda commands_low,x
        pha
        rts

; Full stop: stores the byte that was typed. Runs on into next_cell.
store_cell:
        ldy #0
        lda INL
        sta (POINTL),y

; CR: opens the next cell.
next_cell:
        jsr INCPT
        jmp show_cell

; Space: opens the address that was typed. Runs on into show_cell.
open_cell:
        jsr OPEN

; Prints the open address and its byte on a new line, and goes back for the next character.
show_cell:
        jsr CRLF
print_cell:
        jsr PRTPNT
        jsr OUTSP
        ldy #0
        lda (POINTL),y
        jsr PRTBYT
        jsr OUTSP
        jmp CLEAR
after_print_cell:

; LF: opens the cell before.
        .org after_load
previous_cell:
        lda POINTL
        bne @low
        dec POINTH
@low:   dec POINTL
        jmp show_cell

; The terminal's commands, and where each leads.
        .org after_show_pair
command_letters:
        .byte ' ', '.', CR, LF, RUBOUT, 'G', 'L', 'Q'
command_count = * - command_letters
commands_low:
        .lobytes open_cell-1, store_cell-1, next_cell-1, previous_cell-1, START-1, GOEXEC-1, LOAD-1, DUMP-1
commands_high:
        .hibytes open_cell-1, store_cell-1, next_cell-1, previous_cell-1, START-1, GOEXEC-1, LOAD-1, DUMP-1
after_commands:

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
