; The calls that this firmware does not have. Each passes on the address of its
; slot in the jump table and its name, for report.asm to show.

NO_BILOAD   JSR     MISSING
            FDB     $FED7
            FCC     "BILOAD"
NO_OPNLOD   JSR     MISSING
            FDB     $FEDA
            FCC     "OPNLOD"
NO_BIDUMP   JSR     MISSING
            FDB     $FEDD
            FCC     "BIDUMP"
NO_OPNDMP   JSR     MISSING
            FDB     $FEE0
            FCC     "OPNDMP"
NO_DIRPRM   JSR     MISSING
            FDB     $FEE3
            FCC     "DIRPRM"
NO_CLSPRM   JSR     MISSING
            FDB     $FEE6
            FCC     "CLSPRM"
NO_REDPRM   JSR     MISSING
            FDB     $FEE9
            FCC     "REDPRM"
NO_OPNPRM   JSR     MISSING
            FDB     $FEEC
            FCC     "OPNPRM"
NO_CNTMCS   JSR     MISSING
            FDB     $FEEF
            FCC     "CNTMCS"
NO_SEKMCS   JSR     MISSING
            FDB     $FEF2
            FCC     "SEKMCS"
NO_REWMCS   JSR     MISSING
            FDB     $FEF5
            FCC     "REWMCS"
NO_CLSMS    JSR     MISSING
            FDB     $FEFB
            FCC     "CLSMS "
NO_WRITMS   JSR     MISSING
            FDB     $FEFE
            FCC     "WRITMS"
NO_OPNWMS   JSR     MISSING
            FDB     $FF01
            FCC     "OPNWMS"
NO_READMS   JSR     MISSING
            FDB     $FF04
            FCC     "READMS"
NO_SRCRMS   JSR     MISSING
            FDB     $FF07
            FCC     "SRCRMS"
NO_OPNRMS   JSR     MISSING
            FDB     $FF0A
            FCC     "OPNRMS"
NO_MCSMAN   JSR     MISSING
            FDB     $FF0D
            FCC     "MCSMAN"
NO_MON      JSR     MISSING
            FDB     $FF10
            FCC     "MON   "
NO_REQINI   JSR     MISSING
            FDB     $FF13
            FCC     "REQINI"
NO_CHKRS    JSR     MISSING
            FDB     $FF16
            FCC     "CHKRS "
NO_SNSCOM   JSR     MISSING
            FDB     $FF19
            FCC     "SNSCOM"
NO_SRINIT   JSR     MISSING
            FDB     $FF1C
            FCC     "SRINIT"
NO_PWRDWN   JSR     MISSING
            FDB     $FF1F
            FCC     "PWRDWN"
NO_CHKPLG   JSR     MISSING
            FDB     $FF2E
            FCC     "CHKPLG"
NO_CLSCS    JSR     MISSING
            FDB     $FF34
            FCC     "CLSCS "
NO_WRITCS   JSR     MISSING
            FDB     $FF37
            FCC     "WRITCS"
NO_OPNWCS   JSR     MISSING
            FDB     $FF3A
            FCC     "OPNWCS"
NO_READCS   JSR     MISSING
            FDB     $FF3D
            FCC     "READCS"
NO_SRCRCS   JSR     MISSING
            FDB     $FF40
            FCC     "SRCRCS"
NO_OPNRCS   JSR     MISSING
            FDB     $FF43
            FCC     "OPNRCS"
NO_PONFCS   JSR     MISSING
            FDB     $FF46
            FCC     "PONFCS"
NO_DSPSCR   JSR     MISSING
            FDB     $FF4F
            FCC     "DSPSCR"
NO_LCADDR   JSR     MISSING
            FDB     $FF52
            FCC     "LCADDR"
NO_LCDMOD   JSR     MISSING
            FDB     $FF55
            FCC     "LCDMOD"
NO_DATMOD   JSR     MISSING
            FDB     $FF58
            FCC     "DATMOD"
NO_SCRFNC   JSR     MISSING
            FDB     $FF5E
            FCC     "SCRFNC"
NO_LCRECV   JSR     MISSING
            FDB     $FF61
            FCC     "LCRECV"
NO_SOUND    JSR     MISSING
            FDB     $FF64
            FCC     "SOUND "
NO_SERIN    JSR     MISSING
            FDB     $FF6D
            FCC     "SERIN "
NO_SEROUT   JSR     MISSING
            FDB     $FF70
            FCC     "SEROUT"
NO_SERONF   JSR     MISSING
            FDB     $FF73
            FCC     "SERONF"
NO_RSPUT    JSR     MISSING
            FDB     $FF76
            FCC     "RSPUT "
NO_RSGET    JSR     MISSING
            FDB     $FF79
            FCC     "RSGET "
NO_RSGSTS   JSR     MISSING
            FDB     $FF7C
            FCC     "RSGSTS"
NO_RSCLOS   JSR     MISSING
            FDB     $FF7F
            FCC     "RSCLOS"
NO_RSOPEN   JSR     MISSING
            FDB     $FF82
            FCC     "RSOPEN"
NO_RSONOF   JSR     MISSING
            FDB     $FF85
            FCC     "RSONOF"
NO_RSMST    JSR     MISSING
            FDB     $FF88
            FCC     "RSMST "
NO_SCRCPY   JSR     MISSING
            FDB     $FF8B
            FCC     "SCRCPY"
NO_NDFEED   JSR     MISSING
            FDB     $FF8E
            FCC     "NDFEED"
NO_PRTDOT   JSR     MISSING
            FDB     $FF91
            FCC     "PRTDOT"
NO_LNPRNT   JSR     MISSING
            FDB     $FF94
            FCC     "LNPRNT"
NO_CHPRNT   JSR     MISSING
            FDB     $FF97
            FCC     "CHPRNT"
NO_PWROFF   JSR     MISSING
            FDB     $FFAC
            FCC     "PWROFF"
