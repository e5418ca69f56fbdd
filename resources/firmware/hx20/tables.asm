; The tables at fixed addresses. They are all that programs, and each ROM, need
; to know of the firmware.

; The entries of the second ROM.
        ORG     $DFEE
ROM2_LCRECV     JMP     NO_LCRECV
ROM2_DSPSCR     JMP     NO_DSPSCR
ROM2_SCRFNC     JMP     NO_SCRFNC
ROM2_MON        JMP     NO_MON
ROM2_TRPINT     JMP     DO_TRPINT
ROM2_MENU       JMP     DO_MENU

; The jump table.
        ORG     $FED1
        JMP     DO_HSTRIO       ; $FED1
        JMP     DO_WRTP26       ; $FED4
        JMP     NO_BILOAD       ; $FED7
        JMP     NO_OPNLOD       ; $FEDA
        JMP     NO_BIDUMP       ; $FEDD
        JMP     NO_OPNDMP       ; $FEE0
        JMP     NO_DIRPRM       ; $FEE3
        JMP     NO_CLSPRM       ; $FEE6
        JMP     NO_REDPRM       ; $FEE9
        JMP     NO_OPNPRM       ; $FEEC
        JMP     NO_CNTMCS       ; $FEEF
        JMP     NO_SEKMCS       ; $FEF2
        JMP     NO_REWMCS       ; $FEF5
        JMP     DO_SETCLK       ; $FEF8
        JMP     NO_CLSMS        ; $FEFB
        JMP     NO_WRITMS       ; $FEFE
        JMP     NO_OPNWMS       ; $FF01
        JMP     NO_READMS       ; $FF04
        JMP     NO_SRCRMS       ; $FF07
        JMP     NO_OPNRMS       ; $FF0A
        JMP     NO_MCSMAN       ; $FF0D
        JMP     ROM2_MON        ; $FF10
        JMP     NO_REQINI       ; $FF13
        JMP     NO_CHKRS        ; $FF16
        JMP     NO_SNSCOM       ; $FF19
        JMP     NO_SRINIT       ; $FF1C
        JMP     NO_PWRDWN       ; $FF1F
        JMP     DO_KYSSTK       ; $FF22
        JMP     ROM2_MENU       ; $FF25
        JMP     DO_BINDEC       ; $FF28
        JMP     DO_HEXBIN       ; $FF2B
        JMP     NO_CHKPLG       ; $FF2E
        JMP     DO_GETCLK       ; $FF31
        JMP     NO_CLSCS        ; $FF34
        JMP     NO_WRITCS       ; $FF37
        JMP     NO_OPNWCS       ; $FF3A
        JMP     NO_READCS       ; $FF3D
        JMP     NO_SRCRCS       ; $FF40
        JMP     NO_OPNRCS       ; $FF43
        JMP     NO_PONFCS       ; $FF46
        JMP     DO_DSPLCN       ; $FF49
        JMP     DO_DSPLCH       ; $FF4C
        JMP     ROM2_DSPSCR     ; $FF4F
        JMP     NO_LCADDR       ; $FF52
        JMP     NO_LCDMOD       ; $FF55
        JMP     NO_DATMOD       ; $FF58
        JMP     DO_DISPIT       ; $FF5B
        JMP     ROM2_SCRFNC     ; $FF5E
        JMP     ROM2_LCRECV     ; $FF61
        JMP     NO_SOUND        ; $FF64
        JMP     DO_CHRGEN       ; $FF67
        JMP     DO_KEYSCN       ; $FF6A
        JMP     NO_SERIN        ; $FF6D
        JMP     NO_SEROUT       ; $FF70
        JMP     NO_SERONF       ; $FF73
        JMP     NO_RSPUT        ; $FF76
        JMP     NO_RSGET        ; $FF79
        JMP     NO_RSGSTS       ; $FF7C
        JMP     NO_RSCLOS       ; $FF7F
        JMP     NO_RSOPEN       ; $FF82
        JMP     NO_RSONOF       ; $FF85
        JMP     NO_RSMST        ; $FF88
        JMP     NO_SCRCPY       ; $FF8B
        JMP     NO_NDFEED       ; $FF8E
        JMP     NO_PRTDOT       ; $FF91
        JMP     NO_LNPRNT       ; $FF94
        JMP     NO_CHPRNT       ; $FF97
        JMP     DO_KEYIN        ; $FF9A
        JMP     DO_KEYSTS       ; $FF9D
        JMP     DO_INITKY       ; $FFA0
        JMP     DO_BREKIO       ; $FFA3
        JMP     DO_RSTRIO       ; $FFA6
        JMP     DO_SLEEP        ; $FFA9
        JMP     NO_PWROFF       ; $FFAC
        JMP     DO_CONTIO       ; $FFAF
        JMP     DO_BRKIN        ; $FFB2
        JMP     DO_CLKINT       ; $FFB5
        JMP     DO_IRQI80       ; $FFB8
        JMP     ROM2_TRPINT     ; $FFBB
        JMP     DO_SERINT       ; $FFBE
        JMP     DO_TOFINT       ; $FFC1
        JMP     DO_OCFINT       ; $FFC4
        JMP     DO_ICFINT       ; $FFC7
        JMP     DO_IRQINT       ; $FFCA
        JMP     DO_INITIO       ; $FFCD

; Where programs find the work areas.
        FDB     NEWKTB
        FDB     $0196           ; Count of the printer's buffer
        FDB     $01E8           ; Count of the cassette's buffer
        FDB     $01FF           ; Count of the microcassette's buffer
        FDB     $01C2           ; Count of the RS-232C buffer
        FDB     PSBUF
        FDB     $0378           ; A buffer of 260 bytes
        FDB     $027D           ; Scrolling speed
        FDB     $02D0           ; Cassette header
        FDB     $0324           ; Microcassette header
        FDB     KEYMOD

; The processor's vectors. All but the reset lead to the hooks in RAM.
        ORG     $FFEE
        FDB     INTTRP
        FDB     INTSCI
        FDB     INTTOF
        FDB     INTOCF
        FDB     INTICF
        FDB     INTIRQ
        FDB     INTSWI
        FDB     INTNMI
        FDB     RESET
