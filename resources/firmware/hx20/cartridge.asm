; Files in the ROM cartridge.
;
; Its ROM is not on the bus. The address comes from a counter, which can only be
; cleared or counted up, and the data goes through a shift register to P17.

CART_POWER_ON   EQU     $51     ; The slave's commands. This clears the counter
CART_POWER_OFF  EQU     $52

CART_SHIFT      EQU     $40     ; LATCH: low to load. As it falls, the count goes up
CART_CLOCK      EQU     $80     ; LATCH: loads or shifts as it rises
CART_LINES      EQU     CART_SHIFT+CART_CLOCK

CART_OPEN       EQU     $01     ; PRMSTS
CART_POWERED    EQU     $80
BUSY_CARTRIDGE  EQU     $20     ; SIOSTS

ENTRY_SIZE      EQU     32
MOST_ENTRIES    EQU     64

; Opens a file.
; Takes:    X = its name; A = anything but 0 to have the name found put behind it
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_OPNPRM
        STX     WANTED_NAME
        TSTA
        BEQ     .flags
        LDAA    #NAME_REPORTED
.flags  STAA    NAME_FLAGS
        BSR     CART_CHECK
        BNE     CART_RESULT
        LDX     #0
.entry  JSR     CART_READ
        TSTA
        BEQ     .next           ; Deleted
        CMPA    #$FF
        BEQ     .none
        CLRB
.name   JSR     MATCH_NAME
        BEQ     .named
        JSR     CART_READ
        BRA     .name
.named  TIM     #NAME_DIFFERS,NAME_FLAGS
        BEQ     .found
.next   XGDX
        ORAB    #ENTRY_SIZE-1
        XGDX
        INX
        CPX     #MOST_ENTRIES*ENTRY_SIZE
        BNE     .entry
.none   LDAA    #ROM_NO_FILE
        BRA     CART_CLOSE

.found  BSR     CART_ADDRESS
        BCS     CART_CLOSE
        STD     FTADRS
        BSR     CART_ADDRESS
        BCS     CART_CLOSE
        STD     EDADRS
        SUBD    FTADRS
        STD     PRMCNT
        LDAA    #ROM_BAD_ADDRESS
        BCS     CART_CLOSE
        LDAA    #CART_POWERED+CART_OPEN
        STAA    PRMSTS
        CLRA
        BRA     CART_RESULT

; Closes the file, and switches the cartridge off.
; Returns:  A = 0; C set if I/O is stopped
; Destroys: nothing
DO_CLSPRM
        CLRA
CART_CLOSE
        PSHA                    ; The result
        LDAA    #CART_POWER_OFF
        JSR     DO_SNSCOM
        CLR     PRMSTS
        AIM     #$FF-BUSY_CARTRIDGE,SIOSTS
        PULA
CART_RESULT
        JMP     FILE_RESULT

; Makes sure that a cartridge is plugged in, and switches it on.
; Returns:  A = 0 and Z set, or ROM_ABSENT
; Destroys: B
CART_CHECK
        CLR     PRMSTS
        JSR     DRIVE_UNWATCH
        JSR     DO_CHKPLG
        BCS     .none
        TSTA
        BNE     .none
        LDAA    #CART_POWERED
        STAA    PRMSTS
        BRA     CART_RESTART
.none   LDAA    #ROM_ABSENT
        RTS

; Reads an address of four hex digits.
; Takes:    X = where it is in the cartridge
; Returns:  X = the place after it; D = the address, or C set and A = the result
CART_ADDRESS
        BSR     .byte
        BCS     .done
        PSHA
        BSR     .byte
        PULB
        BCS     .done
        PSHA
        TBA
        PULB
.done   RTS
.byte   BSR     CART_READ
        PSHA
        BSR     CART_READ
        TAB
        PULA
        JSR     DO_HEXBIN
        LSRB
        BCC     .done
        LDAA    #ROM_BAD_ENTRY
        RTS

; Copies an entry of the directory.
; Takes:    A = its number; X = address of 32 bytes to fill
; Returns:  A = the result; Z set if it is 0; C set if I/O is stopped
; Destroys: B, X
DO_DIRPRM
        TAB
        LDAA    #ROM_NOT_OPEN
        CMPB    #MOST_ENTRIES
        BCC     CART_RESULT
        LDAA    #ENTRY_SIZE
        MUL
        STD     FTADRS
        BSR     CART_CHECK
        BNE     CART_RESULT
        LDAB    #ENTRY_SIZE
.byte   BSR     CART_NEXT
        STAA    0,X
        INX
        DECB
        BNE     .byte
        BRA     DO_CLSPRM

; Switches the cartridge on, with its counter at 0.
; Returns:  A = 0 and Z set
; Destroys: nothing
CART_RESTART
        PSHB
        CLRB
        BSR     CART_SIGNAL
        STAB    STAPRS
        STAB    STAPRS+1
        LDAA    #CART_POWER_ON
        JSR     DO_SNSCOM
        JSR     DO_CHKRS
        OIM     #BUSY_CARTRIDGE,SIOSTS
        PULB

; Gives a plug-in 3 ms to get its power.
; Returns:  A = 0 and Z set
; Destroys: nothing
AWAIT_POWER
        CLRA
.wait   BRN     .wait
        DECA
        BNE     .wait
        RTS

; Reads the byte at FTADRS, and moves that on.
; Returns:  A = the byte
; Destroys: nothing
CART_NEXT
        PSHX
        LDX     FTADRS
        BSR     CART_READ
        STX     FTADRS
        PULX
        RTS

; Reads a byte of the ROM.
; Takes:    X = its address
; Returns:  A = the byte; X = the next address
; Destroys: nothing
CART_READ
        PSHB
        CPX     STAPRS
        BCC     .seek
        BSR     CART_RESTART
.seek   CPX     STAPRS
        BEQ     .load
        LDAB    #CART_SHIFT
        BSR     CART_SIGNAL
        BSR     CART_STEP
        TIM     #IO_STOPPED,MIOSTS
        BEQ     .seek
.load   LDAB    #CART_CLOCK
        BSR     CART_SIGNAL
        LDAA    #1              ; A marker, which eight bits will push out
.bit    LDAB    PORT1
        ASLB
        ROLA
        LDAB    #CART_SHIFT
        BCS     .whole
        BSR     CART_SIGNAL
        LDAB    #CART_SHIFT+CART_CLOCK
        BSR     CART_SIGNAL
        BRA     .bit
.whole  PSHA
        BSR     CART_STEP
        PULA
        PULB
        INX
        RTS

; Lets CART_SHIFT fall, which counts the address up.
; Destroys: A, B
CART_STEP
        LDD     STAPRS
        ADDD    #1
        STD     STAPRS
        CLRB

; Sets the cartridge's two lines.
; Takes:    B = their levels
; Destroys: nothing
CART_SIGNAL
        PSHA
        LDAA    #CART_LINES
        JSR     DO_WRTP26
        PULA
        RTS

; Reads the next byte of the open file.
; Returns:  A = the byte; B = the result; Z set if it is 0; C clear
; Destroys: nothing
DO_REDPRM
        LDAB    PRMSTS
        LSRB
        LDD     #ROM_NOT_OPEN
        BCC     .done
        LDD     EDADRS
        SUBD    FTADRS
        BLS     .end
        SUBD    #1
        STD     PRMCNT
        BSR     CART_NEXT
        CLRB
        RTS
.end    LDD     #FILE_END
.done   TSTB
        RTS
