; The monitor: the commands for load modules. Each is followed by a device (M, C
; or P), a comma and a file, as in RM,NAME.TYP.

MON_PACKET      EQU     $02A4   ; For OPNDMP and OPNLOD
MON_NAME        EQU     MON_PACKET+3
MON_TYPE        EQU     MON_PACKET+11
FILE_TOP        EQU     MON_PACKET+19
FILE_LAST       EQU     MON_PACKET+21
FILE_OFFSET     EQU     MON_PACKET+23
FILE_ENTRY      EQU     MON_PACKET+25
MON_OPTION      EQU     $02C5   ; What follows the file: 'R', or 0
MON_DEVICE      EQU     $029A

MON_BUFFER      EQU     $0378
USER_RAM        EQU     $0A40
TAPE_RUNS_ON    EQU     1
MACHINE_CODE    EQU     2       ; In the type's fourth byte, for BASIC's LOADM

; W: writes the memory from T to L.
COMMAND_WRITE
        JSR     READ_FILE_NAME
        BCS     FILE_DONE
        LDX     FILE_TOP
        JSR     GUARD_PORTS
        LDAA    MON_OPTION
        SEC
        BNE     FILE_DONE
        LDAB    MON_DEVICE
        CMPB    #'P'
        SEC
        BEQ     FILE_DONE
        LDX     #MON_PACKET
        JSR     OPNDMP
        BCS     SAY_OUTCOME
        TSTA
        BNE     SAY_OUTCOME
        JSR     BIDUMP

; Says how a call for a file has ended.
; Takes:    A and C from the call
; Returns:  C clear
; Destroys: A, B, X
SAY_OUTCOME
        LDX     #STOPPED_TEXT
        BCS     .say
        LDX     #OK_TEXT
        TSTA
        BEQ     .say
        PSHA
        LDX     #ERROR_TEXT
        JSR     SAY_MESSAGE
        PULA
        JSR     SAY_BYTE
        CLC
        RTS
.say    JMP     SAY_MESSAGE
FILE_DONE
        RTS

; V: reads a file, and stores nothing.
COMMAND_VERIFY
        BSR     READ_FILE_NAME
        BCS     FILE_DONE
        LDAA    #1
        BSR     LOAD_FILE
        BRA     SAY_OUTCOME

; R: reads a file, and puts its entry point in P. With ,R it runs it too.
COMMAND_READ
        BSR     READ_FILE_NAME
        BCS     FILE_DONE
        CLRA
        BSR     LOAD_FILE
        BCS     SAY_OUTCOME
        BNE     SAY_OUTCOME
        TST     MON_OPTION
        BEQ     .stay
        JMP     RUN_FROM
.stay   STX     FRAME_PC
        JSR     SHOW_REGISTERS
        CLRA
        BRA     SAY_OUTCOME

; Reads the file of MON_PACKET. It must lie between T and L or, while L is 0,
; anywhere above the system's RAM.
; Takes:    A = 0 to store it, or 1
; Returns:  C set if I/O is stopped; A = 0 and Z set, or an error; X = its entry
; Destroys: B
LOAD_FILE
        PSHA
        LDAA    #'*'            ; Any kind of file, and any type if none is given
        STAA    MON_TYPE+3
        LDAB    MON_TYPE
        CMPB    #' '
        BNE     .limits
        STAA    MON_TYPE
.limits LDX     FILE_TOP
        PSHX
        LDX     FILE_LAST
        PSHX
        BNE     .open
        DEX
        STX     FILE_LAST
        LDX     #USER_RAM
        STX     FILE_TOP
.open   LDX     #MON_PACKET
        LDAB    MON_DEVICE
        CLRA
        JSR     OPNLOD
        PULX
        STX     FILE_LAST
        PULX
        STX     FILE_TOP
        PULB
        BCS     .done
        TSTA
        BNE     .done
        TBA
        JSR     BILOAD
        BITA    #$FF
.done   RTS

; Fills in MON_DEVICE, MON_PACKET and MON_OPTION from the line.
; Returns:  C set if the line is wrong
; Destroys: A, B, X
READ_FILE_NAME
        JSR     NEXT_CHARACTER
        STAA    MON_DEVICE
        CMPA    #'M'
        BEQ     .comma
        CMPA    #'C'
        BEQ     .comma
        CMPA    #'P'
        BNE     .wrong
.comma  JSR     NEXT_CHARACTER
        CMPA    #','
        BNE     .wrong
        LDX     #MON_PACKET
        LDAA    #TAPE_RUNS_ON
        STAA    0,X
        LDD     #MON_BUFFER
        STD     1,X
        LDD     #MACHINE_CODE*256
        STD     MON_TYPE+3-MON_PACKET,X
        LDD     #'*'            ; The rest is as Epson's monitor records it
        STD     MON_TYPE+5-MON_PACKET,X
        LDAA    #' '
        STAA    MON_TYPE+7-MON_PACKET,X
        LDX     #MON_NAME
        LDAB    #8
        BSR     READ_FIELD
        CMPA    #'.'
        BEQ     .type
        DEC     MON_READ
.type   LDAB    #3
        BSR     READ_FIELD
        TSTA
        BEQ     .option
        CMPA    #','
        BNE     .wrong
        JSR     NEXT_CHARACTER
        CMPA    #'R'
        BNE     .wrong
.option STAA    MON_OPTION
        JSR     NEXT_CHARACTER
        BNE     .wrong
        LDX     #WORKING_TEXT
        JMP     SAY_MESSAGE
.wrong  SEC
        RTS

; Copies a name or a type from the line, and fills it up with spaces.
; Takes:    X = where to; B = its size
; Returns:  X = the address after it; A = the character that has ended it, which
;           is 0 at the end of the line. If it is too long, the caller fails
; Destroys: B
READ_FIELD
        PSHB
        JSR     RAW_CHARACTER
        PULB
        BEQ     .fill
        CMPA    #' '
        BEQ     READ_FIELD
        CMPA    #'.'
        BEQ     .fill
        CMPA    #','
        BEQ     .fill
        DECB
        BMI     .long
        STAA    0,X
        INX
        BRA     READ_FIELD
.long   PULX                    ; READ_FILE_NAME fails
        SEC
        RTS
.fill   PSHA
        LDAA    #' '
.space  DECB
        BMI     .done
        STAA    0,X
        INX
        BRA     .space
.done   PULA
        RTS

WORKING_TEXT
        FCC     "Working"
        FCB     0
OK_TEXT FCC     "Ok"
        FCB     0
ERROR_TEXT
        FCC     "Error "
        FCB     0
STOPPED_TEXT
        FCC     "Stopped"
        FCB     0
