; What the two tapes have in common: commands 20-2B for the external cassette,
; and their twins 60-68 for the microcassette.
;
; A bit is one pulse, short for 0 and long for 1. A byte is eight bits, lowest
; first, and a 1. A block is a gap of ones, 80 zeros, a 1, the bytes FF AA, the
; data, its CRC, AA 00, and another gap.

MICRO     = $40                 ; The bit of a command that means the microcassette
SYNC_BYTE = $AA

startMode = params
endMode   = params+1
length    = params+2

; The timing of the tape in use, in cycles.
oneLow    = work
oneHigh   = work+2
zeroHalf  = work+4
threshold = work+6              ; A longer pulse is a 1
longGap   = work+8              ; In bytes
shifter   = work+10
tapeBits  = work+11
tapeWork  = work+12             ; Six bytes, for writing or for reading

; tapeStatus
READ_ERROR = $01
DATA_LATE  = $08
PROTECTED  = $10
HEAD_ERROR = $20

; 20 and 60: answer 21 and 61.
DO_READY
        LDAA    reply
        JMP     SEND

; 21, 61 and 62: set the timing and the gap.
DO_DECK_TIMING
        LDX     #deckTiming
        BRA     ACCEPT_TIMING
DO_MICRO_TIMING
        LDX     #microTiming
ACCEPT_TIMING
        LDAB    #8
        JMP     ACCEPT_BYTES
DO_MICRO_GAP
        JSR     ACCEPT_WORD
        STD     microGap
        RTS

; 2B: says which way up the pulses are read.
DO_POLARITY
        JSR     ACCEPT_BYTE
        STAA    polarity
        RTS

; 22 and 23: close and open the remote contact.
DO_REMOTE_ON
        AIM     #$FF-REMOTE_OFF,PORT3
        JMP     ACCEPT
DO_REMOTE_OFF
        OIM     #REMOTE_OFF,PORT3
        JMP     ACCEPT

; Makes the command's tape ready, accepts the command and starts the tape.
; Takes:    A = DRIVE_PLAY or DRIVE_RECORD; B = how many parameters
; Destroys: A, B, X
START_TAPE
        STD     tapeWork
        AIM     #$FF-ERROR_FLAG,PORT3
        LDX     #deckTiming
        LDD     0,X
        TIM     #MICRO,command
        BEQ     .timing
        LDAA    tapeWork
        JSR     PREPARE_DRIVE
        LDX     #microTiming+2  ; From here on it is laid out like deckTiming
        LDD     microTiming
.timing STD     oneLow
        LDD     0,X
        STD     oneHigh
        LDD     2,X
        STD     zeroHalf
        LDD     4,X
        STD     threshold
        LDD     6,X
        STD     longGap
        LDX     #params
        LDAB    tapeWork+1
        JSR     ACCEPT_BYTES
        TIM     #MICRO,command
        BNE     .micro
        AIM     #$FF-REMOTE_OFF,PORT3
        RTS
.micro  OIM     #PLUG_SELECT,PORT4
        LDAA    tapeWork
        CMPA    driveState
        BEQ     .done
        JMP     RUN_DRIVE
.done   RTS

; Stops the command's tape.
; Destroys: A, B
STOP_TAPE
        TIM     #MICRO,command
        BEQ     .deck
        JMP     STOP_DRIVE
.deck   OIM     #REMOTE_OFF,PORT3
        RTS

; Notes the errors in A, if the command is for the microcassette.
; Destroys: A
NOTE_TAPE_ERROR
        TIM     #MICRO,command
        BEQ     .done
        ORAA    tapeStatus
        STAA    tapeStatus
.done   RTS

; Abandons the command for the errors in A, with the answer 2F or 6F.
TAPE_FAILED
        BSR     NOTE_TAPE_ERROR
        AIM     #$FF-OLVL,TCSR
        AIM     #$FF-TAPE_OUT,PORT3
        BSR     STOP_TAPE
        LDAA    reply
        ORAA    #NAK
        JMP     FAIL
