; Closing a tape file, and moving the microcassette.
;
; The drive has no counter of its own, only a signal that changes as the reel
; turns. While the slave winds it counts those changes. While it reads or writes
; it has no time to, and the master samples the signal at each timer overflow.

; These two are in MSBLSZ, which is otherwise unused.
REEL_WATCHED    EQU     $01F2   ; Not 0: the master has the count
DRIVE_STATE     EQU     $01F1
DRIVE_IN_USE    EQU     $01     ; Its head has to be taken off the tape
DRIVE_WINDING   EQU     $80     ; The slave has the count

REEL_SIGNAL     EQU     $80     ; PORT1
REEL_IRQ        EQU     $04     ; TCSR: timer overflow
REEL_PATIENCE   EQU     8       ; Overflows, of 0.107 s each
PLUG_IS_DRIVE   EQU     $04     ; From CHKPLG

; The slave's commands
DRIVE_SET_COUNT EQU     $6D
DRIVE_COUNT_HI  EQU     $6E
DRIVE_COUNT_LO  EQU     $6F
DRIVE_BACK_BY   EQU     $71
DRIVE_ON_BY     EQU     $72
DRIVE_TO_START  EQU     $73
DRIVE_UNLOAD    EQU     $77
DRIVE_REWIND    EQU     $78
DRIVE_FAST      EQU     $79
DRIVE_SLOW      EQU     $7A
DRIVE_STOP      EQU     $7B

SEEK_GOAL       EQU     $50     ; Scratch

; Column, row and five digits. CTRL+PF1 can call MCSMAN at any moment, so this
; is not scratch, but DEVICE_TABLE and the unused bytes after it.
COUNTER_TEXT    EQU     $0219

; Close the open file. One that is being written gets its last blocks.
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_CLSMS
        LDX     #MSMOD
        LDD     #MHBLID
        BRA     CLOSE_FILE
DO_CLSCS
        LDX     #CSMOD
        LDD     #CHBLID
CLOSE_FILE
        STD     WANTED_NAME     ; The header, which the end block repeats
        LDAA    #TAPE_NOT_OPEN
        LDAB    DECK_MODE,X
        CLR     DECK_MODE,X
        BITB    #DECK_READING
        BNE     .stop
        BITB    #DECK_WRITING
        BEQ     .done
        LDAA    #TAPE_WRITE_ERROR
        LDAB    DECK_STATUS,X
        BNE     .done
        LDAB    DECK_COUNT+1,X
        BEQ     .end
        JSR     EMPTY_BUFFER
        BCS     .done
.end    PSHX
        LDX     WANTED_NAME
        STX     BLOCK_AT
        LDD     #'E'*256+'O'
        STD     BLOCK_DATA,X
        LDD     #'F'*256+' '
        STD     BLOCK_DATA+2,X
        PULX
        LDD     #GAP_LONG*256+GAP_FILE
        STD     BLOCK_GAPS
        LDAA    #'E'
        JSR     WRITE_BLOCK
        BCS     .done
.stop   BSR     RELEASE_DECK
        CLRA
.done   JMP     FILE_RESULT

; Stops the tape between blocks.
; Returns:  C set if I/O is stopped
; Destroys: A
PAUSE_DECK
        LDAA    #TAPE_STOP
        CPX     #MSMOD
        BNE     .send
        LDAA    #DRIVE_STOP
.send   JMP     DO_SNSCOM

; Stops the tape for good.
; Destroys: A, B
RELEASE_DECK
        CPX     #MSMOD
        BNE     PAUSE_DECK

; Stops the microcassette, brings MSCNTR up to date and unloads the head.
; Destroys: A, B
DRIVE_RELEASE
        LDD     #DRIVE_STOP*256+SLAVE_READY
        JSR     SLAVE_PAIR      ; The second answer comes once it stands still
        BCS     .done
        BSR     DRIVE_UNWATCH
        LDAA    DRIVE_STATE
        BPL     .unload
        BSR     FETCH_COUNT
.unload JSR     END_PERMIT
        LDAA    #DRIVE_UNLOAD
        JSR     DO_SNSCOM
        BCS     .done
        CLR     DRIVE_STATE
.done   RTS

; Does that for STOP_IO, if the drive is in use, though I/O may be stopped.
; Destroys: A, B
DRIVE_ABORT
        LDAA    DRIVE_STATE
        BEQ     .done
        LDAA    MIOSTS
        PSHA
        AIM     #$FF-IO_STOPPED,MIOSTS
        BSR     DRIVE_RELEASE
        PULA
        ORAA    MIOSTS
        STAA    MIOSTS
.done   RTS

; Samples the reel from now on, if a block of the microcassette has been started.
; Returns:  C clear
; Destroys: A, B
DRIVE_WATCH
        TIM     #BUSY_MICRO,SIOSTS
        BEQ     .done
        JSR     AWAIT_POWER
        LDAA    REEL_WATCHED
        BNE     .known
        LDAA    PORT1
        ANDA    #REEL_SIGNAL
        STAA    MSPLMD
        INC     REEL_WATCHED
.known  BSR     REEL_TURNS
        OIM     #REEL_IRQ,TCSR
.done   CLC
        RTS

; Takes a last sample, and ends the sampling.
; Destroys: A, B
DRIVE_UNWATCH
        LDAA    REEL_WATCHED
        BEQ     SAMPLED
        AIM     #$FF-REEL_IRQ,TCSR
        BSR     SAMPLE_REEL
        CLR     REEL_WATCHED
        CLR     MTOFCN
SAMPLED RTS

; Counts a change of the reel's signal, or else the time since the last one. Once
; the reel is still it counts no more: the slave is about to cut the drive's
; power, and then the signal goes high.
; Destroys: A, B
SAMPLE_REEL
        LDAA    MTOFCN
        BEQ     SAMPLED
        DEC     MTOFCN
        LDAA    PORT1
        ANDA    #REEL_SIGNAL
        CMPA    MSPLMD
        BEQ     SAMPLED
        STAA    MSPLMD
        LDD     MSCNTR
        ADDD    #1
        STD     MSCNTR
REEL_TURNS
        LDAB    #REEL_PATIENCE
        STAB    MTOFCN
        RTS

; Copies the slave's count to MSCNTR. The tape may be moving.
; Returns:  C set if I/O is stopped
; Destroys: A, B
FETCH_COUNT
        BSR     .high
        PSHA
        LDAA    #DRIVE_COUNT_LO
        JSR     DO_SNSCOM
        TAB
        BSR     .high
        BCS     .stopped
        PSHX
        TSX
        CMPA    2,X
        PULX
        INS
        BNE     FETCH_COUNT     ; The low byte has wrapped in between
        STD     MSCNTR
        RTS
.stopped
        INS
        RTS
.high   LDAA    #DRIVE_COUNT_HI
        JMP     DO_SNSCOM

; Makes sure that the drive is plugged in. Asking cuts the plug-in's power.
; Returns:  A = 0 and Z set, or TAPE_NO_DRIVE
; Destroys: B
DRIVE_CHECK
        BSR     DRIVE_UNWATCH
        LDD     #$FFFF          ; If it is a cartridge, it must be started afresh
        STD     STAPRS
        JSR     DO_CHKPLG
        BCS     .none
        COMA
        ANDA    #PLUG_IS_DRIVE
        BEQ     .done
.none   LDAA    #TAPE_NO_DRIVE
.done   RTS

; Does the same, and then hands the count over to the slave.
; Returns:  A = 0 and Z set, or TAPE_NO_DRIVE
; Destroys: B
START_WINDING
        BSR     DRIVE_CHECK
        BNE     HANDED_OVER
HAND_OVER_COUNT
        LDAA    #DRIVE_SET_COUNT
        JSR     DO_SNSCOM
        LDD     MSCNTR
        JSR     SLAVE_PAIR
        BCS     .stopped
        LDAA    #DRIVE_WINDING
        STAA    DRIVE_STATE
.stopped
        CLRA
HANDED_OVER
        RTS

; Reads or sets the counter.
; Takes:    A = 0 to read it; otherwise X = its new value
; Returns:  X = the counter; C clear
; Destroys: nothing
DO_CNTMCS
        TSTA
        BEQ     .read
        STX     MSCNTR
.read   LDX     MSCNTR
        RTS

; Rewinds to the start of the tape.
; Returns:  A = the result; Z set if it is 0; X = the counter
;           C set if I/O is stopped
; Destroys: B
DO_REWMCS
        BSR     START_WINDING
        BNE     WIND_RESULT
        LDAA    #DRIVE_TO_START
        JSR     DO_SNSCOM
        BRA     END_WINDING

; Winds until the counter is X, or the tape ends.
; Returns:  as REWMCS
; Destroys: B
DO_SEKMCS
        BSR     START_WINDING
        BNE     WIND_RESULT
        STX     SEEK_GOAL
        XGDX
        SUBD    MSCNTR
        XGDX
        LDAA    #DRIVE_ON_BY
        CPX     #0
        BPL     .wind
        LDD     MSCNTR
        SUBD    SEEK_GOAL
        XGDX
        LDAA    #DRIVE_BACK_BY
.wind   JSR     DO_SNSCOM
        XGDX
        JSR     SLAVE_PAIR
END_WINDING
        JSR     FETCH_COUNT     ; The slave answers when it has finished
        BCS     .stopped
        CLR     DRIVE_STATE
.stopped
        LDX     MSCNTR
        CLRA
WIND_RESULT
        JMP     FILE_RESULT

; Lets the user wind the tape with the PF keys, and shows the counter.
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_MCSMAN
        BSR     START_WINDING
        BNE     WIND_RESULT
        CLRB
        JSR     DO_DSPLCN
        LDX     #WIND_LEGEND
        LDAB    #WIND_LEGEND_END-WIND_LEGEND-2
        JSR     DO_DSPLCN
.stop   LDAA    #DRIVE_STOP
.order  STAA    MSMNCM
        JSR     DO_SNSCOM
.show   JSR     FETCH_COUNT
        BCS     .quit
        BSR     SHOW_COUNTER
        LDAA    MSMNCM
        CMPA    #DRIVE_STOP
        BEQ     .key
        JSR     DO_KEYSTS
        BEQ     .show
.key    JSR     DO_KEYIN        ; B is 0 for any but a PF key
        BCS     .quit
        SUBB    #CODE_PF1
        LDX     #WIND_ORDERS
        ABX
        LDAA    0,X
        SUBB    #4
        BCS     .order          ; PF1 to PF4
        BEQ     .quit
        DECB
        BNE     .show
        CLRA                    ; PF6
        STD     MSCNTR
        JSR     HAND_OVER_COUNT
        BRA     .stop
.quit   LDAA    #DRIVE_STOP
        JSR     DO_SNSCOM
        JSR     ROM2_LCRECV
        BRA     END_WINDING

; Shows MSCNTR, with its sign, at the top right of the LCD.
; Destroys: A, B, X
SHOW_COUNTER
        LDX     #(COLUMNS-6)*256
        LDD     MSCNTR
        BMI     .minus
        PSHA
        LDAA    #' '
        BRA     .sign
.minus  CLRA
        CLRB
        SUBD    MSCNTR
        PSHA
        LDAA    #'-'
.sign   JSR     DO_DSPLCH
        PULA
        STX     COUNTER_TEXT
        LDX     #COUNTER_TEXT+2
        JSR     DO_BINDEC
        LDX     #COUNTER_TEXT
        LDAB    #5
        JMP     DO_DSPLCN

WIND_ORDERS
        FCB     DRIVE_FAST,DRIVE_SLOW,DRIVE_STOP,DRIVE_REWIND

WIND_LEGEND
        FCB     0,2
        FCC     "PF1 >> 2 >    3 Stop"
        FCC     "  4 << 5 Quit 6 Zero"
WIND_LEGEND_END
