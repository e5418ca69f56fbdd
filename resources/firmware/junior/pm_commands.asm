; The Printer Monitor's commands: the keypad monitor's work, done from a terminal.

; INITPR: sets up the ports and pointers, learns the terminal's speed from a RUBOUT, and goes on at LABJUN.
;
;       ----+   +---------------------------+---+-------
;           |   | 1   1   1   1   1   1   1 | ? | stop      RUBOUT is all ones, so the line is low
;           +---+                           +---+           for exactly one bit
        .org INITPR
start_terminal:
        sei
        cld
        jsr RESTTY
        ldx #3
@vector:
        lda first_pointers,x
        sta NMIL,x
        dex
        bpl @vector
        txs
        lda #2
        sta STPBIT
        stx CNTLH               ; count from -2, as sending a bit takes two ticks more than its delay
        dex
        stx CNTLL

@idle:  bit PAD
        bmi @idle
        sta EDETA               ; the 6532 is to watch for the line falling again
        jsr COMTIM
        bit RDFLAG              ; forget the start bit's own edge
        lda CNTLH
        bmi start_terminal      ; too short for a bit
        lsr a
        sta CNTHH
        lda CNTLL
        ror a
        sta CNTHL

        jsr DELHBT
        ldx #6
        jsr wait_bits           ; to the middle of the seventh 1
        bit RDFLAG              ; V is set if the line has fallen
        ldx #3
        jsr wait_bits
        bvs start_terminal      ; some other character
        jmp LABJUN

first_pointers:
        .word STEP, LABJUN      ; for NMIL and BRKT

; LABJUN: empties the stack, prints the banner, and runs on into RESALL.
        .org LABJUN
greet:  ldx #$FF
        txs
        stx SPUSER
        jsr JUNIOR
        jsr CRLF

; RESALL: collects hex digits in INH and INL, and obeys the key that follows them. Does not return.
        .org RESALL
pm_loop:
        cld
        jsr RESPAR
        jsr RESIN
@key:   jsr RECCHA
        ldx #pm_actions-pm_keys-1
@find:  cmp pm_keys,x
        beq @found
        dex
        bpl @find
        jsr HEXNUM
        beq @key
        bne pm_loop
@found: jsr pm_obey
        jmp pm_loop

; Goes to the routine of key number X.
pm_obey:
        txa
        asl a
        tax
        lda pm_actions+1,x
        pha
        lda pm_actions,x
        pha
        rts                     ; "returns" to the address just pushed, plus one

pm_keys:
        .byte " .+-PRLMGS"
pm_actions:
        .word pm_open-1, pm_store-1, pm_plus-1, pm_minus-1, pm_pc-1
        .word pm_run-1, pm_list-1, pm_dump-1, pm_get-1, pm_save-1

; Space: opens the address that was typed.
pm_open:
        lda INL
        ldx INH
open_cell:
        sta POINTL
        stx POINTH
        jmp PRBUFS

; P: opens the address at which the program stopped.
pm_pc:  lda PCL
        ldx PCH
        jmp open_cell

; Full stop: stores the byte that was typed, and runs on into +.
pm_store:
        lda INL
        ldy #0
        sta (POINTL),y

; +: opens the next cell.
pm_plus:
        jsr INCPNT
        jmp PRBUFS

; -: opens the cell before.
pm_minus:
        jsr DECPNT
        jmp PRBUFS

; R: runs from the open address with the saved registers. Does not return.
pm_run: run_program

; L: lists the saved registers. Their names follow each other in MESS, so INY after one gives the next.
pm_list:
        ldy #text_acc-MESS
        ldx #0
@byte:  jsr MESSY
        lda ACC,x               ; ACC, YREG, XREG
        jsr PRBYT
        iny
        inx
        cpx #3
        bne @byte
        jsr MESSY
        lda PCH
        ldx PCL
        jsr print_word
        iny
        jsr MESSY
        lda #$01                ; the stack's page
        ldx SPUSER
        jsr print_word
        iny
        jsr MESSY
        jsr SHOWPR
        iny
        jsr MESSY
        jmp PRSP

; G and S: get a block from tape, or save one.
pm_get: jsr GETID
        bmi pm_give_up
        rts
pm_save:
        jsr SAID
        bmi pm_give_up
        rts
pm_give_up:
        jmp LABJUN

; M: asks for two addresses and prints the bytes from one to the other, sixteen to a row. Does not return.
pm_dump:
        ldy #text_hexdump-MESS
        jsr MESSY
        jsr INPAR
        bmi pm_give_up
        lda PARBL
        cmp PARAL
        lda PARBH
        sbc PARAH
        bcc pm_give_up
        lda PARAL
        sta POINTL
        lda PARAH
        sta POINTH
        jsr print_column_heads
        jsr start_row
@byte:  jsr print_open_byte
        lda POINTL
        eor PARBL
        bne @more
        lda POINTH
        eor PARBH
@more:  tay                     ; 0 after the last byte
        jsr INCPNT
        dex
        bne @test
        jsr start_row           ; even if there is nothing to put in it
@test:  tya
        bne @byte
        jsr CRLF
        jmp LABJUN

; Destroys: A, X.
print_column_heads:
        jsr CRLF
        jsr two_spaces
        jsr two_spaces
        ldx #0
@head:  jsr two_spaces
        txa
        jsr PRNIBL
        inx
        cpx #16
        bne @head
two_spaces:
        jsr PRSP
        jmp PRSP

; Starts a row of the dump with the open address.
; Returns: X = the bytes that a row holds. Destroys: A.
start_row:
        jsr print_open_address
        lda #':'
        jsr PRCHA
        ldx #16
        jmp PRSP

; Prints the open address on a new line. Destroys: A.
print_open_address:
        jsr CRLF
        lda POINTH
        jsr PRBYT
        lda POINTL
        jmp PRBYT

; Prints A and then X in hex. Destroys: A.
print_word:
        jsr PRBYT
        txa
        jmp PRBYT

; STEP: stops a program so that R can continue it, and shows where it stands.
; Takes: PC and P on the stack. Does not return.
        .org STEP
stop_on_terminal:
        save_registers pm_stacked_registers
        jsr pm_pc
        jmp RESALL

pm_stacked_registers:
        .byte PCH, PCL, PREG, ACC, XREG, YREG
