; Hexbench's firmware for the KIM-1.
;
; Programs call it at fixed addresses, so each public routine starts with an .org that puts it where
; kim1.inc says. Games take their pace from the display and key routines, so those last exactly as long as
; MOS Technology's; an instruction marked "pace" is there only for its cycles.
;
; Programs fill the stack page too, so the monitor itself never takes more than its top 8 bytes.
;
; Other code fills the gaps between them: a label that starts with "after" marks where a gap begins.
;
; The monitor ($1C00-$1FFF) never calls the tape ROM ($1800-$1BFF), which calls only START. So either can be
; replaced by a dump of the original, and SST, which stops everything below $1C00, leaves the monitor alone.

        .include "kim1.inc"

; Values for port B. Bits 1 to 4 feed the decoder, and bit 0 is the line to the terminal, which rests at 1.
LINE_PIN        = $01
FIRST_ROW       = $01
JUMPER_ROW      = $07
FIRST_DIGIT     = $09
TAPE_INPUT_OFF  = $20
TAPE_PIN        = $80
OUTPUTS_B       = $3F

; Port A.
JUMPER_PIN      = $01
SEGMENT_PINS    = $7F
COLUMN_PINS     = $7F

; Key codes. Those below the first command are the hex digits.
FIRST_COMMAND   = $10
NO_KEY          = $15

; Characters.
NO_TERMINAL     = $01           ; what GETCH gives without the jumper
EOT             = $04
LF              = $0A
CR              = $0D
XOFF            = $13
SYN             = $16
SEMICOLON       = $3B
RUBOUT          = $7F

        .include "tape_write.asm"
        .include "tape_read.asm"
        .include "monitor.asm"
        .include "paper_tape.asm"
        .include "serial.asm"
        .include "display.asm"

; The CPU looks for these at $FFFA. It finds them here because the board ignores the top three address lines.
        .org $1FFA
        .word NMIT, RST, IRQT
