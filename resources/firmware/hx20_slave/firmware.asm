; Hexbench's firmware for the HX-20's slave processor.

        CPU     6301
        ORG     $F000
RESET   SLP
        BRA     RESET

        ORG     $FFFE
        FDB     RESET
