; Published programs call four LCD routines not through the jump table, but at
; the addresses where the European version of Epson's ROM has them.

        ORG     $F3FB
        JMP     DO_DISPIT
        ORG     $F4A5
        JMP     DO_LCDMOD
        ORG     $F4BC
        JMP     DO_DATMOD
        ORG     $F4ED
        JMP     LCD_CLEAR
