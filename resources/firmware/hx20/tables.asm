; The tables at fixed addresses. They are all that programs, and each ROM, need
; to know of the firmware.

; The Forth option ROM shows its messages by these two addresses, which lead to
; DSPLCN in versions 1.0 and 1.1 of Epson's ROM.
        ORG     $D715
        JMP     DSPLCN
        ORG     $D724
        JMP     DSPLCN

; The entries of the second ROM.
        ORG     $DFEE
ROM2_LCRECV     JMP     DO_LCRECV
ROM2_DSPSCR     JMP     DO_DSPSCR
ROM2_SCRFNC     JMP     DO_SCRFNC
ROM2_MON        JMP     DO_MON
ROM2_TRPINT     JMP     DO_TRPINT
ROM2_MENU       JMP     DO_MENU

; The jump table.
        ORG     $FED1
        JMP     DO_HSTRIO       ; $FED1
        JMP     DO_WRTP26       ; $FED4
        JMP     DO_BILOAD       ; $FED7
        JMP     DO_OPNLOD       ; $FEDA
        JMP     DO_BIDUMP       ; $FEDD
        JMP     DO_OPNDMP       ; $FEE0
        JMP     DO_DIRPRM       ; $FEE3
        JMP     DO_CLSPRM       ; $FEE6
        JMP     DO_REDPRM       ; $FEE9
        JMP     DO_OPNPRM       ; $FEEC
        JMP     DO_CNTMCS       ; $FEEF
        JMP     DO_SEKMCS       ; $FEF2
        JMP     DO_REWMCS       ; $FEF5
        JMP     DO_SETCLK       ; $FEF8
        JMP     DO_CLSMS        ; $FEFB
        JMP     DO_WRITMS       ; $FEFE
        JMP     DO_OPNWMS       ; $FF01
        JMP     DO_READMS       ; $FF04
        JMP     DO_SRCRMS       ; $FF07
        JMP     DO_OPNRMS       ; $FF0A
        JMP     DO_MCSMAN       ; $FF0D
        JMP     ROM2_MON        ; $FF10
        JMP     DO_REQINI       ; $FF13
        JMP     DO_CHKRS        ; $FF16
        JMP     DO_SNSCOM       ; $FF19
        JMP     DO_SRINIT       ; $FF1C
        JMP     DO_PWRDWN       ; $FF1F
        JMP     DO_KYSSTK       ; $FF22
        JMP     ROM2_MENU       ; $FF25
        JMP     DO_BINDEC       ; $FF28
        JMP     DO_HEXBIN       ; $FF2B
        JMP     DO_CHKPLG       ; $FF2E
        JMP     DO_GETCLK       ; $FF31
        JMP     DO_CLSCS        ; $FF34
        JMP     DO_WRITCS       ; $FF37
        JMP     DO_OPNWCS       ; $FF3A
        JMP     DO_READCS       ; $FF3D
        JMP     DO_SRCRCS       ; $FF40
        JMP     DO_OPNRCS       ; $FF43
        JMP     DO_PONFCS       ; $FF46
        JMP     DO_DSPLCN       ; $FF49
        JMP     DO_DSPLCH       ; $FF4C
        JMP     ROM2_DSPSCR     ; $FF4F
        JMP     DO_LCADDR       ; $FF52
        JMP     DO_LCDMOD       ; $FF55
        JMP     DO_DATMOD       ; $FF58
        JMP     DO_DISPIT       ; $FF5B
        JMP     ROM2_SCRFNC     ; $FF5E
        JMP     ROM2_LCRECV     ; $FF61
        JMP     DO_SOUND        ; $FF64
        JMP     DO_CHRGEN       ; $FF67
        JMP     DO_KEYSCN       ; $FF6A
        JMP     DO_SERIN        ; $FF6D
        JMP     DO_SEROUT       ; $FF70
        JMP     DO_SERONF       ; $FF73
        JMP     DO_RSPUT        ; $FF76
        JMP     DO_RSGET        ; $FF79
        JMP     DO_RSGSTS       ; $FF7C
        JMP     DO_RSCLOS       ; $FF7F
        JMP     DO_RSOPEN       ; $FF82
        JMP     DO_RSONOF       ; $FF85
        JMP     DO_RSMST        ; $FF88
        JMP     DO_SCRCPY       ; $FF8B
        JMP     DO_NDFEED       ; $FF8E
        JMP     DO_PRTDOT       ; $FF91
        JMP     DO_LNPRNT       ; $FF94
        JMP     DO_CHPRNT       ; $FF97
        JMP     DO_KEYIN        ; $FF9A
        JMP     DO_KEYSTS       ; $FF9D
        JMP     DO_INITKY       ; $FFA0
        JMP     DO_BREKIO       ; $FFA3
        JMP     DO_RSTRIO       ; $FFA6
        JMP     DO_SLEEP        ; $FFA9
        JMP     DO_PWROFF       ; $FFAC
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
