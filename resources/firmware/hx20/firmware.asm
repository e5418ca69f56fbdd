; Hexbench's firmware for the Epson HX-20.
;
; Programs call it through the jump table at the top of memory. hx20.inc names
; each entry and states its contract; the code behind entry NAME is at DO_NAME.

        CPU     6301

        INCLUDE "hx20.inc"
        INCLUDE "private.inc"

; The second ROM: everything that talks to the user.
        ORG     $C000
        INCLUDE "screen.asm"
        INCLUDE "screen_page.asm"
        INCLUDE "screen_codes.asm"
        INCLUDE "screen_dots.asm"
        INCLUDE "monitor.asm"
        INCLUDE "monitor_line.asm"
        INCLUDE "monitor_memory.asm"
        INCLUDE "monitor_files.asm"

        ORG     $D000           ; The menu looks for a header here
        INCLUDE "menu.asm"
        INCLUDE "menu_headers.asm"

; The first ROM: input and output.
        ORG     $E000
        INCLUDE "startup.asm"
        INCLUDE "interrupts.asm"
        INCLUDE "system.asm"
        INCLUDE "keyboard.asm"
        INCLUDE "keycodes.asm"
        INCLUDE "hot_keys.asm"
        INCLUDE "lcd.asm"
        INCLUDE "clock.asm"
        INCLUDE "convert.asm"
        INCLUDE "font.asm"
        INCLUDE "national.asm"

; What the slave processor and the serial lines do for programs.
        INCLUDE "slave.asm"
        INCLUDE "power.asm"
        INCLUDE "printer.asm"
        INCLUDE "rs232.asm"
        INCLUDE "epsp.asm"

        INCLUDE "european.asm"

; Files on tape and in the ROM cartridge.
        INCLUDE "file_names.asm"
        INCLUDE "tape_blocks.asm"
        INCLUDE "tape_files.asm"
        INCLUDE "tape_decks.asm"
        INCLUDE "cartridge.asm"
        INCLUDE "load_module.asm"

        INCLUDE "tables.asm"
