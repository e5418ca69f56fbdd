; Files on tape: a header, data blocks of 256 bytes, and an end block.

; DECK_MODE
DECK_READING    EQU     $04
DECK_WRITING    EQU     $08

; The packet that opens a file
PACKET_MODE     EQU     0
PACKET_BUFFER   EQU     1
PACKET_NAME     EQU     3

; A header, counted from the start of its block
LABEL_NAME      EQU     8
LABEL_GAP       EQU     25
LABEL_DATE      EQU     36

TAPE_SWITCHES   EQU     $7E     ; SDIPS1. Bits 0-3: polarity of the two decks
MOST_TRIES      EQU     5

; Scratch variables
CLOCK_COPY      EQU     $52     ; Six bytes, while a header is made
STOP_MODE       EQU     $57     ; While a file is looked for

; Switches the motor of the external cassette.
; Takes:    A = 1 for on, or 0 for off
; Returns:  A = 0; C set if I/O is stopped
; Destroys: nothing
DO_PONFCS
        ANDA    #1
        EORA    #TAPE_STOP      ; Which makes TAPE_START
        JSR     DO_SNSCOM
        CLRA

; Ends a call that has used the slave.
; Takes:    A = its result
; Returns:  Z set if that is 0; C set if I/O is stopped
; Destroys: nothing
FILE_RESULT
        AIM     #$FF-BUSY_CASSETTE-BUSY_MICRO,SIOSTS
        JSR     DO_CHKRS
        JSR     CHECK_STOPPED
        BITA    #$FF
        RTS

; Open the file that the packet at X names. SRCRCS and SRCRMS look only at the
; next file on the tape, and put its name into the packet.
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_OPNRMS
        CLRA
        BRA     FIND_ON_MICRO
DO_SRCRMS
        LDAA    #NAME_REPORTED
FIND_ON_MICRO
        STAA    NAME_FLAGS
        JSR     DRIVE_CHECK
        BNE     FILE_RESULT
        LDD     #MSMOD
        BRA     FIND_FILE
DO_OPNRCS
        CLRA
        BRA     FIND_ON_CASSETTE
DO_SRCRCS
        LDAA    #NAME_REPORTED
FIND_ON_CASSETTE
        STAA    NAME_FLAGS
        LDD     #CSMOD
FIND_FILE
        JSR     TAKE_PACKET
        STAA    STOP_MODE
        LDAB    TAPE_SWITCHES
        ANDB    #$0F
        LDAA    #TAPE_POLARITY
        JSR     SLAVE_PAIR
.header CLR     DECK_TRIES,X
        LDD     #TAPE_FIND_HEAD*256+'H'
        JSR     READ_BLOCK
        BCS     .failed
        PSHX
        LDX     BLOCK_AT
        CLRB
.name   LDAA    LABEL_NAME,X
        INX
        JSR     MATCH_NAME
        BNE     .name
        LDAB    LABEL_GAP-NAME_SIZE,X
        PULX
        TIM     #NAME_DIFFERS,NAME_FLAGS
        BEQ     .found

        LDD     #TAPE_FIND_END*256+'E'
        JSR     READ_BLOCK      ; Bad or not, the file is then behind us
        TIM     #DECK_STALLED,DECK_STATUS,X
        BNE     .failed
        TIM     #NAME_REPORTED,NAME_FLAGS
        BEQ     .header
        JSR     RELEASE_DECK
        LDAA    #TAPE_OTHER_FILE
        BRA     FILE_RESULT

.found  LDAA    STOP_MODE
        BPL     .mode
        CLRA                    ; As the header says
        CMPB    #'S'
        BNE     .mode
        INCA
.mode   STAA    DECK_RUNS_ON,X
        JSR     PAUSE_DECK
        BCS     .failed
        OIM     #DECK_READING,DECK_MODE,X
        CLRA
        BRA     .done
.failed JSR     READ_FAILED
.done   JMP     FILE_RESULT

; Sets up a work area from a packet, with no file open, and points BLOCK_AT at
; the deck's header and WANTED_NAME at the packet's name.
; Takes:    X = the packet; D = the work area
; Returns:  X = the work area; A = the packet's stop mode
; Destroys: B
TAKE_PACKET
        PSHX
        XGDX
        ADDD    #PACKET_NAME
        STD     WANTED_NAME
        LDD     #CHBLID
        CPX     #MSMOD
        BNE     .header
        LDD     #MHBLID
.header STD     BLOCK_AT
        CLR     DECK_MODE,X
        CLR     DECK_STATUS,X
        CLRA
        CLRB
        STD     DECK_BLOCK,X
        STD     DECK_COUNT,X
        LDAA    #MOST_TRIES
        STAA    DECK_MOST_TRIES,X
        LDD     #DATA_SIZE
        STD     DECK_SIZE,X
        STX     BLOCK_END       ; Just for a moment
        PULX
        LDAA    PACKET_MODE,X
        PSHA
        LDD     PACKET_BUFFER,X
        LDX     BLOCK_END
        STD     DECK_BUFFER,X
        ADDD    #DATA_SIZE
        STD     DECK_BUFFER_END,X
        BSR     REWIND_BUFFER
        PULA
        RTS

; Points DECK_IN and DECK_OUT at the first byte of data in the buffer.
; Destroys: A, B
REWIND_BUFFER
        LDD     DECK_BUFFER,X
        ADDD    #BLOCK_DATA
        STD     DECK_IN,X
        STD     DECK_OUT,X
        RTS

; Read the next byte of the open file.
; Returns:  A = the byte; B = the result; Z set if it is 0
;           C set if I/O is stopped
; Destroys: nothing
DO_READMS
        PSHX
        LDX     #MSMOD
        BRA     READ_BYTE
DO_READCS
        PSHX
        LDX     #CSMOD
READ_BYTE
        LDAA    #TAPE_NOT_READING
        TIM     #DECK_READING,DECK_MODE,X
        BEQ     .result
        LDAA    #TAPE_READ_ERROR
        LDAB    DECK_STATUS,X
        BNE     .result
        LDD     DECK_COUNT,X
        BNE     .take
        BSR     FILL_BUFFER
        JSR     FILE_RESULT
        BNE     .result
        LDD     DECK_COUNT,X
.take   SUBD    #1
        STD     DECK_COUNT,X
        LDD     DECK_OUT,X
        ADDD    #1
        STD     DECK_OUT,X
        XGDX
        DEX
        LDAA    0,X
        CLRB
        BRA     BYTE_RESULT
.result TAB

; Ends a call that has pushed X, and whose result is in B.
BYTE_RESULT
        PULX
        JSR     CHECK_STOPPED
        BITB    #$FF
        RTS

; Reads the file's next block into the buffer.
; Returns:  A = 0, FILE_END or TAPE_READ_ERROR
; Destroys: B
FILL_BUFFER
        LDD     DECK_BUFFER,X
        STD     BLOCK_AT
        CLR     DECK_TRIES,X
.read   LDD     #TAPE_READ*256+'D'
        JSR     READ_BLOCK
        BCS     READ_FAILED
        PSHX
        LDX     BLOCK_AT
        LDD     BLOCK_NUMBER,X
        PULX
        BEQ     .header
        SUBD    DECK_BLOCK,X
        BLS     .read           ; We have had that one
        SUBD    #1
        BNE     READ_FAILED     ; Both copies have gone by unread
        INCB
        ADDD    DECK_BLOCK,X
        STD     DECK_BLOCK,X
        LDAA    DECK_RUNS_ON,X
        BNE     .running
        JSR     PAUSE_DECK
.running
        JSR     MEASURE_BLOCK
        TSTA
        BEQ     .end            ; It is short, so it is the end block
        JSR     REWIND_BUFFER
        LDD     BLOCK_END
        STD     DECK_IN,X
        INC     DECK_COUNT,X    ; From 0 to 256
        CLRA
        RTS
.end    LDAA    #FILE_END
        OIM     #DECK_AT_END,DECK_STATUS,X
        RTS
.header LDD     DECK_BLOCK,X    ; This file's other copy, or the next file's?
        BEQ     .read

; Gives up reading.
; Returns:  A = TAPE_READ_ERROR
; Destroys: B
READ_FAILED
        LDD     #TAPE_READ_ERROR*256+DECK_BAD_READ
        JMP     TAPE_FAILED

; Start the file that the packet at X names, and record its header.
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_OPNWMS
        JSR     DRIVE_CHECK
        BNE     OPEN_RESULT
        LDD     #MSMOD
        BRA     CREATE_FILE
DO_OPNWCS
        LDD     #CSMOD
CREATE_FILE
        JSR     TAKE_PACKET
        NEGA                    ; Anything but 0 becomes 1
        LDAA    #0
        ROLA
        STAA    DECK_RUNS_ON,X
        PSHX
        BSR     MAKE_HEADER
        PULX
        LDD     #GAP_FILE*256+GAP_LONG
        STD     BLOCK_GAPS
        LDAA    #'H'
        JSR     WRITE_BLOCK
        BCS     OPEN_RESULT
        OIM     #DECK_WRITING,DECK_MODE,X
OPEN_RESULT
        JMP     FILE_RESULT

; Fills in the header at BLOCK_AT, from HEADER_FORM.
; Takes:    A = DECK_RUNS_ON; WANTED_NAME
; Destroys: A, B, X
MAKE_HEADER
        PSHA
        LDX     #CLOCK_COPY
        JSR     DO_GETCLK
        LDAB    #BLOCK_DATA
        LDX     #HEADER_FORM
.form   LDAA    0,X
        BPL     .letter
.space  PSHA
        LDAA    #' '
        BSR     .put
        PULA
        INCA
        BNE     .space
        BRA     .next
.letter BSR     .put
.next   INX
        CMPB    #LABEL_SIZE
        BNE     .form

        LDX     WANTED_NAME
        LDAB    #LABEL_NAME
.name   LDAA    0,X
        INX
        BSR     .put
        CMPB    #LABEL_NAME+NAME_SIZE
        BNE     .name

        LDX     #CLOCK_COPY
        LDAB    #LABEL_DATE
.date   LDAA    0,X
        LSRA
        LSRA
        LSRA
        LSRA
        BSR     .digit
        LDAA    0,X
        BSR     .digit
        INX
        CMPB    #LABEL_DATE+12
        BNE     .date

        PULA
        TSTA
        BEQ     .done
        LDD     #'S'*256+LABEL_GAP
        BRA     .put
.digit  ANDA    #$0F
        ORAA    #'0'
.put    PSHX                    ; Stores A at place B, and moves B on
        LDX     BLOCK_AT
        ABX
        STAA    0,X
        PULX
        INCB
.done   RTS

; A negative number stands for so many spaces.
HEADER_FORM
        FCB     "HDR1",-16      ; Then name and type
        FCB     "2",-3,"256"    ; Each block twice; gap; length of a block
        FCB     -25             ; With date and time in their midst
        FCB     "HX-20",-23

; Write a byte to the open file.
; Takes:    A = the byte
; Returns:  B = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: nothing
DO_WRITMS
        PSHX
        LDX     #MSMOD
        BRA     WRITE_BYTE
DO_WRITCS
        PSHX
        LDX     #CSMOD
WRITE_BYTE
        PSHA
        LDAB    #TAPE_NOT_WRITING
        TIM     #DECK_WRITING,DECK_MODE,X
        BEQ     .done
        LDAB    #TAPE_WRITE_ERROR
        TST     DECK_STATUS,X
        BNE     .done
        PSHX
        LDX     DECK_IN,X
        STAA    0,X
        INX
        XGDX
        PULX
        STD     DECK_IN,X
        CLRB
        INC     DECK_COUNT+1,X
        BNE     .done
        BSR     EMPTY_BUFFER
        JSR     FILE_RESULT
        TAB
.done   PULA
        JMP     BYTE_RESULT

; Records the buffer as a data block.
; Returns:  A = 0 and C clear, or TAPE_WRITE_ERROR and C set
; Destroys: B
EMPTY_BUFFER
        JSR     REWIND_BUFFER
        CLR     DECK_COUNT+1,X
        LDD     DECK_BUFFER,X
        STD     BLOCK_AT
        LDAA    DECK_RUNS_ON,X  ; Which is GAP_LONG or GAP_SHORT
        TAB
        STD     BLOCK_GAPS
        LDAA    #'D'
        JMP     WRITE_BLOCK
