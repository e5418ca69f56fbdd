; RS-232C. There is no UART for it. The master's timer makes each bit that goes
; out. The slave reads each character that comes in and passes it on, and the
; serial interrupt puts it into a ring buffer.

SLAVE_DRIVER_ON EQU     $40
SLAVE_DRIVER_OFF EQU    $41
SLAVE_RS_FORMAT EQU     $42
SLAVE_RS_STATUS EQU     $43

RS_DEFAULTS     EQU     $FE28   ; For RSMST: 300 bps, 8 bits, 2 stop bits
CYCLES_110      EQU     $15D1   ; For each bit, at 110 bps...
CYCLES_75       EQU     $2000   ; ...and at 75, of which the others are multiples
STOP_BITS       EQU     $03     ; RSMODS
BUFFER_OVERFLOW EQU     $80     ; RSSTSR
DSR_AND_CTS     EQU     $03     ; PORT1, low when on
SLAVE_FLAG      EQU     $04     ; PORT1: the slave has seen an error

RS_FRAME        EQU     $50     ; R0: the bits still to send, from bit 0 up
RS_KEY_TIME     EQU     $52     ; R1: when the keyboard wants the timer back

; Notes the format, for the next RSPUT and the next RSOPEN.
; Takes:    A = the mode; B = 16 * the rate (0-7) + the word length
; Destroys: nothing
DO_RSMST
        PSHB
        PSHA
        STAA    RSMODS
        TBA
        ANDB    #$0F
        STAB    RSBITL
        PSHX
        LDX     #CYCLES_110
        ANDA    #$70
        BEQ     .store
        LDX     #CYCLES_75
.halve  XGDX
        LSRD
        XGDX
        SUBA    #$10
        BNE     .halve
.store  STX     RSBAUD
        PULX
        PULA
        PULB
        RTS

; Switches the line driver for RS-232C. When it is on, the line rests for ten
; bits, so that the other end can find the first start bit.
; Takes:    A = 0 for off, or else on
; Returns:  A = 0; C set if I/O is stopped
; Destroys: nothing
DO_RSONOF
        PSHB
        PSHA
        LDAB    #RS_DRIVER
        BSR     SWITCH_DRIVER
        PULB
        TSTB
        BEQ     .done
        LDAB    #10
        JSR     WAIT_BITS
.done   PULB
        BRA     RETURN_GOOD

; Switches the line driver for the high-speed serial line.
; Takes:    A = 0 for off, or else on
; Returns:  A = 0; C set if I/O is stopped
; Destroys: nothing
DO_SERONF
        PSHB
        LDAB    #SERIAL_DRIVER
        BSR     SWITCH_DRIVER
        PULB
        BRA     RETURN_GOOD

; The two sockets share one driver, which has power while either needs it.
; Takes:    A = 0 for off, or else on; B = the socket's bit in SRSTS
; Destroys: A, B
SWITCH_DRIVER
        TSTA
        BEQ     .off
        LDAA    #SLAVE_DRIVER_ON
        ORAB    SRSTS
        TIM     #RS_DRIVER+SERIAL_DRIVER,SRSTS
        BRA     .decide
.off    BITB    SRSTS
        BEQ     .done
        LDAA    #SLAVE_DRIVER_OFF
        EORB    SRSTS
        BITB    #RS_DRIVER+SERIAL_DRIVER
.decide BNE     .note
        JSR     DO_SNSCOM
        BCS     .done
        ANDB    #$FF-RS_STATE   ; That is the end of any reception
.note   STAB    SRSTS
.done   JMP     DO_CHKRS

; Starts reception.
; Takes:    X = address of a buffer; D = its size
; Returns:  A = 0 and Z set, or 1 if the driver is off; C set if I/O is stopped
; Destroys: B, X
DO_RSOPEN
        TIM     #RS_DRIVER,SRSTS
        BNE     .on
        LDAA    #1
        BRA     RETURN_CODE
.on     JSR     PAUSE_RECEPTION
        STD     RSBFSZ
        STX     RSBFAD
        STX     RSINP
        STX     RSOUP
        ADDD    RSBFAD
        STD     RSBFBT
        CLRA
        CLRB
        STD     RSDCNT
        STAA    RSSTSR
        LDAA    #SLAVE_RS_FORMAT
        JSR     DO_SNSCOM
        LDD     RSBAUD
        JSR     SLAVE_PAIR
        LDD     RSBITL          ; And RSMODS
        JSR     SLAVE_PAIR
        BCS     RETURN_GOOD
        OIM     #RS_OPEN+RS_PAUSED,SRSTS
        BRA     RESUME_GOOD

; Ends reception. What the buffer holds can still be read.
; Returns:  A = 0; C set if I/O is stopped
; Destroys: nothing
DO_RSCLOS
        JSR     PAUSE_RECEPTION
        AIM     #$FF-RS_STATE,SRSTS
RESUME_GOOD
        JSR     DO_CHKRS

; The usual ends of a call: with code 0 in A, or with the code that A has.
; Returns:  Z and N for A; C set if I/O is stopped
RETURN_GOOD
        CLRA
RETURN_CODE
        JSR     CHECK_STOPPED
        BITA    #$FF
        RTS

; Fetches the errors. The slave forgets its own as reception goes on.
; Returns:  A = the slave's; B = RSSTSR; C set if I/O is stopped
; Destroys: nothing
DO_RSGSTS
        LDAA    #SLAVE_RS_STATUS
        JSR     DO_SNSCOM
        JSR     DO_CHKRS
        LDAB    RSSTSR
        BRA     RETURN_CODE

; The handler of the serial interface. If no reception is open it disables its
; source, which would otherwise interrupt for ever.
DO_SERINT
        LDAA    TRCSR
        AIM     #$FF-SEND_IRQ,TRCSR
        BITA    #RECEIVED+OVERRUN
        BEQ     .done
        TIM     #RS_OPEN,SRSTS
        BEQ     .unwanted
        LDAA    RDR
        BSR     STORE_RECEIVED
.done   RTI
.unwanted
        AIM     #$FF-RECEIVE_IRQ,TRCSR
        RTI

; Puts a character into the ring, or notes that it is full.
; Takes:    A = the character
; Destroys: A, X
STORE_RECEIVED
        LDX     RSDCNT
        CPX     RSBFSZ
        BCS     .room
        LDAA    RSSTSR
        ORAA    #BUFFER_OVERFLOW
        STAA    RSSTSR
        RTS
.room   INX
        STX     RSDCNT
        LDX     RSINP
        STAA    0,X
        BSR     NEXT_IN_RING
        STX     RSINP
        RTS

; Steps through the ring.
; Takes:    X = an address in it
; Returns:  X = the next
; Destroys: nothing
NEXT_IN_RING
        INX
        CPX     RSBFBT
        BNE     .done
        LDX     RSBFAD
.done   RTS

; Takes the oldest character from the ring.
; Returns:  A = the character; B = 0 and Z set, or another RS_ code
;           C set if I/O is stopped
; Destroys: nothing
DO_RSGET
        PSHX
        LDAB    #RS_EMPTY
        LDX     RSDCNT
        BNE     .take
        TIM     #SLAVE_FLAG,PORT1
        BEQ     .done
        LDAB    #RS_NO_CARRIER
        BRA     .done
.take   TPA
        SEI                     ; The interrupt counts too
        LDX     RSDCNT
        DEX
        STX     RSDCNT
        TAP
        LDX     RSOUP
        LDAA    0,X
        BSR     NEXT_IN_RING
        STX     RSOUP
        PSHA
        BSR     MAKE_FRAME      ; What it should have been
        PULB
        EORB    RS_FRAME+1
        BSR     WORD_MASK
        INCA                    ; The bit above the word. Of a word of eight
        STAA    RS_FRAME        ; bits, only the slave sees the parity
        DECA
        ANDA    RS_FRAME+1
        ANDB    RS_FRAME
        BEQ     .done
        CLRB
        TST     RSMODS
        BMI     .done
        LDAB    #RS_BAD_PARITY
.done   PULX

; The end of a call whose code is in B.
; Returns:  Z and N for B; C set if I/O is stopped
RETURN_CODE_B
        JSR     CHECK_STOPPED
        BITB    #$FF
        RTS

; Tells which bits of a byte belong to a word.
; Returns:  A = a 1 for each
; Destroys: nothing
WORD_MASK
        PSHB
        LDAB    RSBITL
        CLRA
.bit    SEC
        ROLA
        DECB
        BGT     .bit
        PULB
        RTS

; Puts into RS_FRAME a word, its parity bit if it has one, and then ones.
; Takes:    A = the character
; Returns:  B = the number of bits before those ones
; Destroys: A
MAKE_FRAME
        TAB
        BSR     WORD_MASK
        COMA
        STAA    RS_FRAME        ; The bits above the word
        ORAB    RS_FRAME
        STAB    RS_FRAME+1
        EORB    RS_FRAME        ; The word alone
        LDAA    #$FF
        STAA    RS_FRAME
        LDAA    RSMODS
        ASLA                    ; Bit 7 is now set for odd parity
        BCS     .none
.count  ASLB
        BCC     .zero
        EORA    #$80
.zero   TSTB
        BNE     .count
        TSTA
        BMI     .counted        ; The parity bit is 1, as it stands
        BSR     WORD_MASK
        TAB
        CLRA
        ADDD    #1              ; The bit above the word
        EORA    RS_FRAME
        EORB    RS_FRAME+1
        STD     RS_FRAME
.counted
        LDAB    RSBITL
        INCB
        RTS
.none   LDAB    RSBITL
        RTS

; Sends a character, and adds its word and parity bit to the CRC in RSBCC.
; Takes:    A = the character
; Returns:  B = 0 and Z set, or else RS_NO_DSR and RS_NO_CTS, and it is not sent
;           C set if I/O is stopped
; Destroys: nothing
DO_RSPUT
        LDAB    RSMODS          ; Its bits 4 and 5 turn the checks off
        LSRB
        LSRB
        LSRB
        LSRB
        COMB
        ANDB    PORT1
        ANDB    #DSR_AND_CTS
        BSR     RETURN_CODE_B
        BNE     .refused
        BCS     .refused
        PSHX
        PSHA
        BSR     MAKE_FRAME
        LDX     #2              ; The start bit and the first stop bit
        ABX
        PSHX
        LDX     RS_FRAME
.crc    PSHB
        XGDX
        LSRD                    ; The next bit...
        XGDX
        LDD     RSBCC
        BCC     .shift
        EORB    #1              ; ...goes into the bottom of the CRC
.shift  LSRD
        BCC     .keep
        EORA    RSCRC
        EORB    RSCRC+1
.keep   STD     RSBCC
        PULB
        DECB
        BGT     .crc
        PULX
        BSR     SEND_FRAME
        LDAB    RSBAUD          ; From 4800 bps up, getting the next character
        BEQ     .sent           ; ready takes longer than the stop bits
        LDAB    RSMODS
        ANDB    #STOP_BITS
        BSR     WAIT_BITS       ; With interrupts as the caller had them
.sent   PULA
        PULX
        JMP     RETURN_CODE_B
.refused
        RTS

; Sends a start bit and then RS_FRAME. Each match of the output compare puts bit
; 0 of TCSR on the line, so the edges are exact to the cycle.
; Takes:    X = the number of bits; it returns as the last one begins
; Destroys: A, B, X
SEND_FRAME
        TPA
        PSHA
        SEI
        LDD     OCR
        STD     RS_KEY_TIME
        LDD     FRC
        ADDD    #48
        STD     OCR
        CLC
.bit    BCS     .mark
        AIM     #$FF-TXD_MARK,TCSR
        BRA     .time
.mark   OIM     #TXD_MARK,TCSR
.time   STD     OCR             ; After that read of TCSR, this clears the flag
        ADDD    RSBAUD
        LSR     RS_FRAME
        ROR     RS_FRAME+1      ; C keeps the next bit
.wait   TIM     #COMPARED,TCSR
        BEQ     .wait
        DEX
        BNE     .bit

        LDD     RS_KEY_TIME     ; Is the next sample of the keys still to come?
        SUBD    FRC
        SUBD    #32
        SUBD    KICNTM
        BCC     .done           ; No, so the flag may as well start it now
        LDD     RS_KEY_TIME
        STD     OCR
.done   PULA
        TAP
        RTS

; Waits for as long as some bits take, and at least for one.
; Takes:    B = their number
; Returns:  B = 0
; Destroys: A
WAIT_BITS
        PSHX
.bit    PSHB
        LDD     RSBAUD
        LSRD
        LSRD
        XGDX
        JSR     DELAY
        PULB
        DECB
        BGT     .bit
        CLRB
        PULX
        RTS
