; Hexbench's firmware for the Junior Computer and its interface board.
;
; Programs call it at fixed addresses, so each public routine starts with an .org that puts it where
; junior.inc says. Private routines fill the room that is left between those.
;
; There are four parts, and a user's ROM dump may replace one and leave the others. So a part uses only those
; names of another that junior.inc lists, and keeps to its own addresses:
;
;       $0800-$0FFF  Tape Monitor       tape_*.asm
;       $1000-$14F3  Printer Monitor    pm_*.asm
;       $1500-$17FF  PM Editor          pme_*.asm
;       $1C00-$1FFF  keypad monitor     the other files

        .include "junior.inc"

; Values for port B, whose bits 1 to 4 feed the decoder.
DECODER_PINS    = $1E
FIRST_ROW       = $00
LAST_ROW        = $04
NO_SELECTION    = $06
FIRST_DIGIT     = $08

; Port A.
SEGMENT_PINS    = $7F
COLUMN_PINS     = $7F

; Key codes. Those below the first command are the hex digits.
FIRST_COMMAND   = $10
CODE_AD         = $10
CODE_DA         = $11
CODE_PLUS       = $12
CODE_GO         = $13
CODE_PC         = $14
NO_KEY          = $15

; Two opcodes that the 6502 lacks, and that the editors give a meaning.
END_MARKER      = $77
LABEL_OPCODE    = $FF

; Characters.
END_OF_TEXT     = $03
LINE_FEED       = $0A
RETURN          = $0D

; Waits for a fresh key press. Each scan adds a bit to a history, 1 if a key is down. Contacts bounce, so a
; press counts only when the last three scans read up, down, down.
; Takes: scan = a routine that lights the display and returns as AK. Destroys: A, and what that routine does.
        .macro await_press scan
        lda #%111               ; the last key may still be down
@look:  pha
        jsr scan
        cmp #1                  ; C is set if a key is down
        pla
        rol a
        and #%111
        cmp #%011
        bne @look
        .endmacro

; Moves every register of an interrupted program to its variable, by way of the stack.
; Takes: PC and P on the stack; places = a table of PCH, PCL, PREG, ACC, XREG, YREG. Destroys: A, X, Y.
        .macro save_registers places
        pha
        txa
        pha
        tya
        pha
        ldy #5
@pull:  pla
        ldx places,y
        sta 0,x
        dey
        bpl @pull
        tsx                     ; the stack is now as the program had it
        stx SPUSER
        .endmacro

; Jumps to the open address with the saved registers.
        .macro run_program
        ldx SPUSER
        txs
        lda PREG
        pha
        lda ACC
        ldx XREG
        ldy YREG
        plp                     ; last, as every load changes the flags
        jmp (POINTL)
        .endmacro

        .include "tape_keys.asm"
        .include "tape_write.asm"
        .include "tape_read.asm"

        .include "pm_commands.asm"
        .include "pm_print.asm"
        .include "pm_serial.asm"
        .include "pm_input.asm"

        .include "pme_commands.asm"
        .include "pme_lines.asm"

        .include "monitor.asm"
        .include "editor.asm"
        .include "display.asm"
        .include "keypad.asm"
        .include "workspace.asm"
        .include "assembler.asm"

; Interrupts go on through pointers in RAM, so that a program can have handlers of its own.
        .org $1F2F
on_nmi: jmp (NMIL)
on_irq: jmp (IRQL)

; The CPU looks for these at $FFFA. It finds them here because the board ignores the top three address lines.
        .org $1FFA
        .word on_nmi
        .word RESET
        .word on_irq
