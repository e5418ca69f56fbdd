; Hexbench's monitor for the Junior Computer.
;
; Programs call the monitor at fixed addresses, so each public routine starts with an .org that puts it
; where junior.inc says. The Junior's keypad editor and assembler own $1CB5-$1D5B, $1E47-$1F0E and
; $1F51-$1FD4; nothing here may use those.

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
ALL_DARK        = $FF

; Key codes. Those below the first command are the hex digits.
FIRST_COMMAND   = $10
NO_KEY          = $15

        .include "monitor.asm"
        .include "display.asm"
        .include "keypad.asm"

; Interrupts go on through pointers in RAM, so that a program can have handlers of its own.
        .org $1F2F
on_nmi: jmp (NMIL)
on_irq: jmp (IRQL)

; The CPU looks for these at $FFFA. It finds them here because the board ignores the top three address lines.
        .org $1FFA
        .word on_nmi
        .word RESET
        .word on_irq
