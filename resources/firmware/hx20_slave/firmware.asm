; Hexbench's firmware for the HX-20's slave processor.
;
; The master sends a command and its parameters a byte at a time, and gets one
; byte back for each. commands.asm says which routine carries out which command.

        CPU     6301

        INCLUDE "hardware.inc"
        INCLUDE "variables.inc"

        ORG     $F000
        INCLUDE "link.asm"
        INCLUDE "commands.asm"
        INCLUDE "system.asm"
        INCLUDE "speaker.asm"
        INCLUDE "printer.asm"
        INCLUDE "rs232.asm"
        INCLUDE "tape.asm"
        INCLUDE "tape_write.asm"
        INCLUDE "tape_read.asm"
        INCLUDE "drive.asm"

; No interrupt is ever taken. A trap, in code run by command 0B, starts afresh.
        ORG     $FFEE
        FDB     RESET,RESET,RESET,RESET,RESET,RESET,RESET,RESET,RESET
