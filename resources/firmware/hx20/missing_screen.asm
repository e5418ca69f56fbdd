; Calls that are not written yet. They report that I/O has stopped.

DO_LCRECV
DO_DSPSCR
DO_SCRFNC
DO_MON
        SEC
        RTS
