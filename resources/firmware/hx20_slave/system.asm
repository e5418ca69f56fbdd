; Commands 00-0D, 50-52, 80 and 81: the slave itself, the power switches and
; the plug-in option. The routine of a command may destroy every register.

; What command 01 puts in `settings`.
DEFAULTS
        FDB     $8408,0         ; x^16 + x^12 + x^5 + 1
        FDB     2048            ; 300 bits a second
        FCB     8,NO_PARITY|IGNORE_CARRIER|1
        FDB     313,156,460,125
        FDB     313,313,156,460
        FDB     125,0
        FCB     0

; 01: restores the settings, and forbids the special commands.
DO_DEFAULTS
        JSR     ACCEPT
SET_DEFAULTS
        CLR     maskKey
        LDAB    #SETTINGS_SIZE
.next   LDX     #DEFAULTS-1
        ABX
        LDAA    0,X
        LDX     #settings-1
        ABX
        STAA    0,X
        DECB
        BNE     .next
        RTS

; 02: starts afresh, but leaves the line drivers as they are.
DO_INITIALISE
        BSR     DO_DEFAULTS
        CLR     lineStatus
        CLR     tapeStatus
        BRA     STOP_DEVICES

; 0C: switches everything off but the line drivers and RTS.
DO_BREAK
        LDAA    #ACK_BREAK
        JSR     SEND
STOP_DEVICES
        LDAA    #MOTOR_OFF
        STAA    PORT1
        CLRA
        STAA    PORT4
        STAA    TCSR
        STAA    driveState
        STAA    dotCount
        OIM     #REMOTE_OFF|WAND_OFF,PORT3
        AIM     #$FF-ERROR_FLAG-TAPE_OUT,PORT3
        RTS

; 03 and 04: allow the special commands if the parameter is KEY; forbid them.
DO_OPEN_MASK
        JSR     ACCEPT_BYTE
        STAA    maskKey
        RTS
DO_CLOSE_MASK
        CLR     maskKey
        JMP     ACCEPT

; Refuses a special command unless they are allowed.
; Destroys: A
CHECK_MASK
        LDAA    maskKey
        CMPA    #KEY
        BEQ     .open
        JMP     REFUSE
.open   RTS

; Accepts a special command, and takes its address and its byte.
; Returns:  X = the address, A = the byte
; Destroys: B
ACCEPT_SPECIAL
        BSR     CHECK_MASK
        JSR     ACCEPT_WORD
        XGDX
        JMP     GET_BYTE

; 05: answers the low byte of an address with what is there.
DO_PEEK BSR     CHECK_MASK
        JSR     ACCEPT_BYTE
        STAA    params
        JSR     RECEIVE
        STAA    params+1
        LDX     params
        LDAA    0,X
        JMP     SEND

; 06, 07 and 08: store a byte, set its bits, keep only its bits.
DO_POKE BSR     ACCEPT_SPECIAL
        STAA    0,X
        RTS
DO_OR   BSR     ACCEPT_SPECIAL
        ORAA    0,X
        STAA    0,X
        RTS
DO_AND  BSR     ACCEPT_SPECIAL
        ANDA    0,X
        STAA    0,X
        RTS

; 0B: runs the code at an address, which may end with RTS.
DO_JUMP BSR     CHECK_MASK
        JSR     ACCEPT_WORD
        XGDX
        JMP     0,X

; 81: copies the master's latch bit into some bits at an address, until the
; next command.
DO_LINK_OUT
        BSR     ACCEPT_SPECIAL
        STAA    params
.copy   LDAA    params
        TIM     #LATCH_BIT,PORT4
        BEQ     .clear
        ORAA    0,X
        BRA     .store
.clear  COMA
        ANDA    0,X
.store  STAA    0,X
        TIM     #RDRF|ORFE,TRCSR
        BEQ     .copy
        RTS

; 80: shows on the error flag whether any of some bits at an address is set,
; until the next command.
DO_LINK_IN
        BSR     ACCEPT_SPECIAL
.copy   BITA    0,X
        BEQ     .clear
        OIM     #ERROR_FLAG,PORT3
        BRA     .next
.clear  AIM     #$FF-ERROR_FLAG,PORT3
.next   TIM     #RDRF|ORFE,TRCSR
        BEQ     .copy
        RTS

; 09 and 0A: switch the bar-code wand on and off.
DO_WAND_ON
        AIM     #$FF-WAND_OFF,PORT3
        JMP     ACCEPT
DO_WAND_OFF
        OIM     #WAND_OFF,PORT3
        JMP     ACCEPT

; 0D: switches the machine off if the parameter is KEY.
DO_POWER_OFF
        JSR     ACCEPT
        JSR     RECEIVE
        CMPA    #KEY
        BEQ     .off
        JMP     REFUSE
.off    JSR     ACCEPT
        JSR     STOP_DEVICES
        OIM     #POWER_OFF,PORT3
        RTS

; 50: switches the plug-in option off, and answers with the levels by which it
; is known: P46 in bit 0 and P20 in bit 1.
DO_IDENTIFY
        BSR     PLUG_OFF
        LDAA    PORT2
        ANDA    #DATA_IN
        LDAB    PORT4
        ASLB
        ASLD
        JMP     SEND

; 51: switches the ROM cartridge on, with its address counter at zero.
DO_CARTRIDGE_ON
        LDAA    #PLUG_SELECT|CART_POWER|CART_CLEAR
        STAA    PORT4
        EIM     #CART_CLEAR|CART_RUN,PORT4
        JMP     ACCEPT

; 52: switches it off.
DO_CARTRIDGE_OFF
        JSR     ACCEPT

; Switches the plug-in option off, and connects P20 to it.
; Destroys: A
PLUG_OFF
        LDAA    #PLUG_SELECT
        STAA    PORT4
        CLR     driveState
        RTS
