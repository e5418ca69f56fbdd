; EPSP, the protocol of the high-speed serial line. The serial interface is lent
; from the slave processor to the socket for the length of a call.
;
;       Selection       EOT $31 DID SID ENQ
;       Header          SOH FMT DID SID FNC SIZ check
;       Text            STX data... ETX check
;
; Each of these is answered with ACK or NAK, and ENQ asks for the answer again.
; A check byte brings the sum of its block to 0. EOT hands the line over.
;
; A byte comes every 160 cycles, so interrupts are masked. They get their turn
; only when the line has been silent for 27 ms.

EPSP_SOH        EQU     $01
EPSP_STX        EQU     $02
EPSP_ETX        EQU     $03
EPSP_EOT        EQU     $04
EPSP_ENQ        EQU     $05
EPSP_ACK        EQU     $06
EPSP_NAK        EQU     $15
EPSP_SELECT     EQU     $31

HEADER_SIZE     EQU     5
JOB_RECEIVE     EQU     $01
JOB_SEND        EQU     $02

EPSP_AREA_END   EQU     $01D5
EPSP_PACKET     EQU     $50     ; R0: the caller's X
EPSP_STACK      EQU     $52     ; R1: SP, to leave from any depth
EPSP_JOB        EQU     $54
EPSP_TRIES      EQU     $55
EPSP_SUM        EQU     $56
EPSP_HEADLESS   EQU     $57     ; 1 until a header has come

; Gives the protocol its usual times and number of tries.
; Takes:    A = 0 to be the master of the line, or else a slave
; Destroys: A, B, X
DO_SRINIT
        LDX     #SRFMT
.clear  CLR     0,X
        INX
        CPX     #EPSP_AREA_END
        BNE     .clear
        LDAB    #1
        STD     SRMODE          ; And SRETDL
        LDD     #3*256+10
        STD     SRTRCN          ; And SRTIMO
        LDAA    #100
        STD     SRETMO          ; And SRATMO
        RTS

; Sends a packet, and on request receives the reply in its place.
; Takes:    X = address of FMT, DID, SID, FNC, SIZ and SIZ + 1 bytes of data
;           A = 1 for the reply too, or 0
; Returns:  A = 0 and Z set, or an EPSP_ code; C set if I/O is stopped
; Destroys: B
DO_SEROUT
        ORAA    #JOB_SEND
        BRA     EPSP_BEGIN

; Receives a packet.
; Takes:    X = where to put it
; Returns:  A = 0 and Z set, or an EPSP_ code; B = 1 if it came with no header
;           C set if I/O is stopped
; Destroys: nothing
DO_SERIN
        LDAA    #JOB_RECEIVE
EPSP_BEGIN
        STAA    EPSP_JOB
        STX     EPSP_PACKET
        CLR     EPSP_HEADLESS
        JSR     PAUSE_RECEPTION
        TPA
        PSHA
        SEI
        STS     EPSP_STACK
        LDAA    #EPSP_DRIVER_OFF
        TIM     #SERIAL_DRIVER,SRSTS
        BEQ     EPSP_END
        JSR     CHECK_STOPPED
        BCS     EPSP_END
        OIM     #IO_SERIAL,MIOSTS
        OIM     #LINK_IN_USE,LINK_STATE
        AIM     #$FF-TO_SLAVE,PORT2
        JSR     SLAVE_FLUSH
        TIM     #JOB_SEND,EPSP_JOB
        BEQ     .receive
        BSR     EPSP_SEND_PACKET
.receive
        TIM     #JOB_RECEIVE,EPSP_JOB
        BEQ     .good
        JSR     EPSP_RECEIVE_PACKET
.good   CLRA

; Ends the call, from any depth of subroutines.
; Takes:    A = its result
EPSP_END
        LDS     EPSP_STACK
        TAB
        LDX     #100
        JSR     DELAY           ; Two bytes may still be on their way out
        JSR     SLAVE_CONNECT
        AIM     #$FF-IO_SERIAL,MIOSTS
        PULA
        TAP
        JSR     DO_CHKRS
        TBA
        LDAB    EPSP_HEADLESS
        LDX     EPSP_PACKET
        JMP     RETURN_CODE

; Sends the packet. A master first selects its partner, and a slave ends by
; handing the line back.
; Destroys: A, B, X
EPSP_SEND_PACKET
        BSR     EPSP_NOTE_HEADER
        TST     SRMODE
        BNE     .blocks
        BSR     EPSP_FIRST_TRY
.select JSR     EPSP_SEND_EOT
        LDAA    #EPSP_SELECT
        BSR     EPSP_PUT
        LDX     #SRDDEV
        LDAB    #1
        BSR     EPSP_PUT_BYTES
        BSR     EPSP_ENQUIRE
        BNE     .select
.blocks LDAA    #EPSP_SOH
        BSR     EPSP_SEND_BLOCK
        LDAA    #EPSP_STX
        BSR     EPSP_SEND_BLOCK
        TST     SRMODE
        BNE     EPSP_SEND_EOT
        RTS

; Copies the packet's header to the work area.
; Destroys: A, B, X
EPSP_NOTE_HEADER
        LDX     EPSP_PACKET
        LDD     0,X
        STD     SRFMT
        LDD     2,X
        STD     SRSDEV
        LDAA    4,X
        STAA    SRSIZ
        RTS

; Allows a block its full number of tries.
; Destroys: B
EPSP_FIRST_TRY
        LDAB    SRTRCN
        STAB    EPSP_TRIES
        RTS

; Sends the header or the text, until it is accepted.
; Takes:    A = SOH or STX
; Destroys: A, B, X
EPSP_SEND_BLOCK
        BSR     EPSP_FIRST_TRY
        PSHA
.again  PULA
        PSHA
        CLR     EPSP_SUM
        BSR     EPSP_PUT
        BSR     EPSP_LOCATE
        BSR     EPSP_PUT_BYTES
        PULA
        PSHA
        DECA
        BEQ     .check          ; A header has no ETX
        LDAA    #EPSP_ETX
        BSR     EPSP_PUT
.check  LDAA    EPSP_SUM
        NEGA
        BSR     EPSP_ASK
.answer BEQ     .done
        CMPA    #EPSP_NAK
        BEQ     .again
        BSR     EPSP_ENQUIRE
        BRA     .answer
.done   PULA
        RTS

; Sends some bytes.
; Takes:    X = their address; B = their number - 1
; Destroys: A, B, X
EPSP_PUT_BYTES
        LDAA    0,X
        BSR     EPSP_PUT
        INX
        SUBB    #1
        BCC     EPSP_PUT_BYTES
        RTS

; Sends a byte, and adds it to the sum.
; Takes:    A = the byte
; Destroys: nothing
EPSP_PUT
        JSR     SCI_SEND
EPSP_ADD
        PSHA
        ADDA    EPSP_SUM
        STAA    EPSP_SUM
        PULA
        CLC
        RTS

; Sends ENQ, or the last byte of a block, and waits for the answer. Any but ACK
; costs a try.
; Takes:    A = the byte, for EPSP_ASK
; Returns:  Z set for ACK; A = the answer, or 0 for none
; Destroys: B
EPSP_ENQUIRE
        LDAA    #EPSP_ENQ
EPSP_ASK
        JSR     SLAVE_FLUSH
        BSR     EPSP_PUT
        LDAA    SRATMO
        BSR     EPSP_GET
        CMPA    #EPSP_ACK
        BEQ     EPSP_TRIED

; Counts a try, and ends the call if it was the last.
; Returns:  Z clear
; Destroys: nothing
EPSP_LOSE_TRY
        DEC     EPSP_TRIES
        BNE     EPSP_TRIED
        LDAA    #EPSP_NO_LINK
        JMP     EPSP_END

; Sends EOT, and gives the other end SRETDL milliseconds to turn round.
; Destroys: A, B, X
EPSP_SEND_EOT
        LDAA    #EPSP_EOT
        BSR     EPSP_PUT
        LDAA    SRETDL
        LDAB    #56             ; Turns of the loop in a millisecond
        MUL
        XGDX
        INX
.wait   TST     TRCSR           ; An answer ends the wait
        BMI     EPSP_TRIED
        DEX
        BNE     .wait
EPSP_TRIED
        RTS

; Finds a block's bytes in the packet.
; Takes:    A = SOH or STX
; Returns:  X = their address; B = their number - 1
; Destroys: nothing
EPSP_LOCATE
        LDX     EPSP_PACKET
        LDAB    #HEADER_SIZE-1
        CMPA    #EPSP_SOH
        BEQ     .done
        ABX
        INX
        LDAB    SRSIZ
.done   RTS

; Waits for a byte, and adds it to the sum. Ends the call if I/O is stopped.
; Takes:    A = how long, in units of 0.137 s; EPSP_GET_NEXT takes SRTIMO
; Returns:  A = the byte, or A = 0 and C set if none has come
; Destroys: nothing
EPSP_GET_NEXT
        LDAA    SRTIMO
EPSP_GET
        PSHX
        PSHB
        LDAB    #5
        MUL
.slice  LDX     #1528           ; 27 ms
.poll   TIM     #RECEIVED+OVERRUN,TRCSR
        BNE     .got
        DEX
        BNE     .poll
        CLI
        NOP
        NOP
        SEI
        TIM     #IO_STOPPED,MIOSTS
        BNE     EPSP_GIVE_UP
        SUBD    #1
        BHI     .slice
        CLRA
        SEC
        BRA     .done
.got    LDAA    RDR
        BSR     EPSP_ADD
.done   PULB
        PULX
        RTS

EPSP_GIVE_UP
        LDAA    #EPSP_TIMED_OUT
        JMP     EPSP_END

; Receives blocks until a text has come. A master begins by handing the line
; over, and ends by taking it back.
; Destroys: A, B, X
EPSP_RECEIVE_PACKET
        INC     EPSP_HEADLESS
        TST     SRMODE
        BNE     .block
        JSR     EPSP_SEND_EOT
.block  JSR     EPSP_FIRST_TRY
.wait   CLR     EPSP_SUM
        LDAA    SRETMO
        BSR     EPSP_GET
        BCS     EPSP_GIVE_UP
        CMPA    #EPSP_ENQ
        BEQ     .repeat
        PSHA
        DECA
        CMPA    #EPSP_STX
        PULA
        BCC     .bad            ; Neither SOH nor STX
        BSR     EPSP_READ_BLOCK
        BNE     .bad
        LDAB    #EPSP_ACK
        STAB    SRACKC
        DECA
        BNE     .text
        CLR     EPSP_HEADLESS
        JSR     EPSP_NOTE_HEADER
        BSR     EPSP_ANSWER
        BRA     .block

.bad    LDAA    #1              ; Let the rest of it go by
        BSR     EPSP_GET
        BCC     .bad
        JSR     EPSP_LOSE_TRY
        LDAA    #EPSP_NAK
        STAA    SRACKC
.repeat BSR     EPSP_ANSWER
        BRA     .wait

.text   BSR     EPSP_ANSWER
        TST     SRMODE
        BNE     .done
        JSR     EPSP_GET_NEXT
        CMPA    #EPSP_ENQ
        BEQ     .text
        CMPA    #EPSP_EOT
        BEQ     EPSP_ANSWER_A
.done   RTS

; Sends the answer that is due.
; Destroys: A
EPSP_ANSWER
        LDAA    SRACKC
EPSP_ANSWER_A
        JMP     SCI_SEND

; Reads the rest of a block into the packet.
; Takes:    A = SOH or STX, which has come
; Returns:  Z set if the block is good
; Destroys: B, X
EPSP_READ_BLOCK
        PSHA
        JSR     EPSP_LOCATE
.byte   BSR     .next
        STAA    0,X
        INX
        SUBB    #1
        BCC     .byte
        PULB                    ; One more byte for SOH, and two for STX
        PSHB
.tail   BSR     .next
        DECB
        BNE     .tail
        PULA
        TST     EPSP_SUM
        RTS
.next   JSR     EPSP_GET_NEXT
        BCC     .done
        PULX                    ; Silence: leave the block, with Z clear
        PULA
        TSTA
.done   RTS
