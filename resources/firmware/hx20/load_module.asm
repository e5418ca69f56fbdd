; Load modules: machine code as a file. A record is a count, an address, the
; data and a checksum that brings its sum to 0. The last record has the count 0,
; and its address is the entry point.

DEVICE_TABLE    EQU     $0219   ; DLDVIX: the jumps of the device in DLDVID
CHECK_ONLY      EQU     $0218   ; DLSTS

; Scratch variables, which the devices' routines leave alone
RECORD_SUM      EQU     $5C
RECORD_LEFT     EQU     $5D
DEVICE_X        EQU     $5E

RECORD_MOST     EQU     64
PACKET_LIMITS   EQU     PACKET_NAME+NAME_SIZE

; Each deck has six neighbouring slots in the jump table, in this order.
DEVICE_CLOSE    EQU     0
DEVICE_WRITE    EQU     WRITCS-CLSCS
DEVICE_CREATE   EQU     OPNWCS-CLSCS
DEVICE_READ     EQU     READCS-CLSCS
DEVICE_SEARCH   EQU     SRCRCS-CLSCS
DEVICE_OPEN     EQU     OPNRCS-CLSCS

; The same for the cartridge.
CART_DEVICE
        JMP     DO_CLSPRM
        JMP     NO_DEVICE
        JMP     NO_DEVICE
        JMP     DO_REDPRM
        NOP                     ; OPNPRM tells the last two apart by A
        NOP
        NOP
        INX                     ; Its packet starts with the name
        INX
        INX
        JMP     DO_OPNPRM

; Opens a module for loading.
; Takes:    X = the packet; B = the device; A = 1 to look only at the next file
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_OPNLOD
        BSR     TAKE_LIMITS
        LDAB    #DEVICE_OPEN
        TSTA
        BEQ     CALL_DEVICE
        LDAB    #DEVICE_SEARCH
        BRA     CALL_DEVICE

; Starts a file for a dump.
; Takes:    X = the packet; B = the device
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_OPNDMP
        BSR     TAKE_LIMITS
        LDAB    #DEVICE_CREATE

; Goes to a routine of the device in DLDVID.
; Takes:    B = which; A and X as that routine takes them
CALL_DEVICE
        STX     DEVICE_X
        PSHA
        LDAA    DLDVID
        LDX     #CART_DEVICE
        CMPA    #'P'
        BEQ     .known
        LDX     #CLSMS
        CMPA    #'M'
        BEQ     .known
        LDX     #CLSCS
        CMPA    #'C'
.known  PULA
        BNE     NO_DEVICE
        STX     DEVICE_TABLE
        ABX
        PSHX                    ; RTS will jump there
        LDX     DEVICE_X
        RTS

; Returns:  A = B = MODULE_NO_DEVICE; Z and C clear
NO_DEVICE
        LDAB    #MODULE_NO_DEVICE
        TBA
        CLC
        RTS

; Notes the device, and the four words behind the name in a packet.
; Takes:    X = the packet; B = the device
; Destroys: B
TAKE_LIMITS
        STAB    DLDVID
        PSHA
        LDD     PACKET_LIMITS,X
        STD     DLTPAD
        LDD     PACKET_LIMITS+2,X
        STD     DLBTAD
        LDD     PACKET_LIMITS+4,X
        STD     DLOFAD
        LDD     PACKET_LIMITS+6,X
        STD     DLSTAD
        PULA
        RTS

; Writes the memory from DLTPAD to DLBTAD, and closes the file.
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_BIDUMP
        LDX     DLTPAD
.record STX     DLTPAD
        LDD     DLBTAD
        SUBD    DLTPAD          ; One less than is left
        BCS     .entry
        SUBD    #RECORD_MOST
        BCS     .rest
        LDAA    #RECORD_MOST
        BSR     PUT_RECORD
        BEQ     .record
        BRA     CLOSE_MODULE
.rest   TBA
        ADDA    #RECORD_MOST+1
        BSR     PUT_RECORD
.entry  LDX     DLSTAD
        CLRA
        BSR     PUT_RECORD

; Closes the file.
; Takes:    B = the result so far
; Returns:  A = that, or else the result of closing; Z set if it is 0
;           C set if I/O is stopped
; Destroys: B
CLOSE_MODULE
        PSHX
        PSHB
        LDAB    #DEVICE_CLOSE
        BSR     CALL_DEVICE
        PULB
        PULX
        TSTB
        BEQ     .done
        TBA
.done   JMP     FILE_RESULT

; Writes a record. A deck that has failed refuses all later bytes too.
; Takes:    X = address of the data; A = its length
; Returns:  X = the address after it; B = the result, and Z set if it is 0
; Destroys: A
PUT_RECORD
        STAA    RECORD_LEFT
        CLR     RECORD_SUM
        BSR     .put
        PSHX
        XGDX
        ADDD    DLOFAD
        PULX
        PSHB
        BSR     .put
        PULA
.byte   BSR     .put
        LDAA    0,X
        INX
        DEC     RECORD_LEFT
        BPL     .byte
        DEX
        LDAA    RECORD_SUM
        NEGA
.put    TAB
        ADDB    RECORD_SUM
        STAB    RECORD_SUM
        LDAB    #DEVICE_WRITE
        JMP     CALL_DEVICE

; Loads or checks the open module, and closes the file.
; Takes:    A = 0 to load it
; Returns:  A = the result; Z set if it is 0; X = the entry point
;           C set if I/O is stopped
; Destroys: B
DO_BILOAD
        STAA    CHECK_ONLY
        CLR     RECORD_SUM
.record BSR     GET_MODULE_BYTE
        STAA    RECORD_LEFT
        BSR     GET_MODULE_BYTE
        TAB
        XGDX
        BSR     GET_MODULE_BYTE
        PSHA
        XGDX
        PULB
        ADDD    DLOFAD
        XGDX
        LDAB    RECORD_LEFT
        BEQ     CLOSE_MODULE
.byte   BSR     GET_MODULE_BYTE
        LDAB    CHECK_ONLY
        BNE     .next
        LDAB    #MODULE_OUTSIDE
        CPX     DLTPAD
        BCS     CLOSE_MODULE
        CPX     DLBTAD
        BHI     CLOSE_MODULE
        STAA    0,X
.next   INX
        DEC     RECORD_LEFT
        BNE     .byte
        BSR     GET_MODULE_BYTE
        LDAB    RECORD_SUM
        BEQ     .record
        LDAB    #MODULE_DAMAGED
        BRA     LOAD_FAILED

; Reads a byte for BILOAD, and adds it to RECORD_SUM. If there is none, it does
; not return but ends BILOAD.
; Returns:  A = the byte
; Destroys: B
GET_MODULE_BYTE
        LDAB    #DEVICE_READ
        JSR     CALL_DEVICE
        BNE     .failed
        TAB
        ADDB    RECORD_SUM
        STAB    RECORD_SUM
        LDAB    #TAPE_READ_ERROR
        TIM     #IO_STOPPED,MIOSTS
        BNE     .failed
        RTS
.failed PULX                    ; The return address
LOAD_FAILED
        JMP     CLOSE_MODULE
