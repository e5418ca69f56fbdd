; The monitor's commands: look at memory, change it, and start and stop a program.

; SAVE: stops a program so that GO can continue it.
; Takes: PC and P on the stack. Does not return.
        .org SAVE
stop_program:
        save_registers stacked_registers
        jsr key_pc
        jsr key_ad
        jmp START

; RESET: starts afresh, but leaves memory and the open address alone. Runs on into START.
        .org RESET
start_afresh:
        ldx #$FF
        txs
        stx SPUSER
        lda #%00000100          ; IRQ off and binary arithmetic...
        sta PREG                ; ...for the next program...
        pha
        plp                     ; ...and for the monitor
        lda #DECODER_PINS
        sta PBDD
        lda #3
        sta BYTES
        sta MODE                ; anything but 0 is address mode

; START: shows the open cell and obeys one key after another. Does not return.
        .org START
main_loop:
        await_press SCAND
        jsr GETKEY
        jsr obey
        jmp main_loop

; Does what a key asks for.
; Takes: A = the key's code. Destroys: A, X, Y.
obey:   cmp #FIRST_COMMAND
        bcc key_hex
        asl a
        tax                     ; the table has two bytes for each key
        lda commands+1-2*FIRST_COMMAND,x
        pha
        lda commands-2*FIRST_COMMAND,x
        pha
no_command:
        rts                     ; "returns" to the address just pushed, plus one

commands:
        .word key_ad-1, key_da-1, key_plus-1, key_go-1, key_pc-1
        .word no_command-1      ; the key was let go before it could be read

; A hex key: shifts its digit into the address or the data, from the right.
; Takes: A = the digit; INH = the open cell's byte. Destroys: A, X, Y.
key_hex:
        ldy #4
        ldx MODE
        beq @data
@address:
        asl POINTL
        rol POINTH
        dey
        bne @address
        ora POINTL
        sta POINTL
        rts
@data:  asl INH
        dey
        bne @data
        ora INH
        sta (POINTL),y
        rts

; AD: hex keys will change the address. Destroys: A.
key_ad: lda #1
        sta MODE
        rts

; DA: hex keys will change the data. Destroys: A.
key_da: lda #0
        sta MODE
        rts

; +: opens the next cell.
key_plus:
        inc POINTL
        bne @done
        inc POINTH
@done:  rts

; PC: opens the cell at which the program stopped. Destroys: A.
key_pc: lda PCL
        sta POINTL
        lda PCH
        sta POINTH
        rts

; GO: runs from the open address with the saved registers. Does not return.
key_go: run_program

stacked_registers:
        .byte PCH, PCL, PREG, ACC, XREG, YREG

; BRANCH: shows two low address bytes, and the offset of a branch from the first to the second.
; Does not return.
        .org BRANCH
offset_calculator:
        cld
        lda #0
        ldx #2
@clear: sta INH,x
        dex
        bpl @clear
@next:  jsr key_two_bytes
        bpl offset_calculator   ; a command key
        sec
        sbc POINTH
        sec
        sbc #2                  ; an offset counts from the end of the two-byte branch
        sta INH
        jmp @next

; Moves the low digit of A to the high one.
times_16:
        asl a
        asl a
        asl a
        asl a
        rts

; The variables that show the first, second and third byte of a line.
line_cells:
        .byte POINTH, POINTL, INH
