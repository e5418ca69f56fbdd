; Switching off. It is the slave that holds the power on.

SLAVE_POWER_OFF EQU     $0DAA   ; The command and its password
WARNINGS        EQU     60

; Flashes a warning until the battery recovers, and switches off if it does not.
; Destroys: A, B, X
DO_PWRDWN
        TPA
        PSHA
        SEI
        LDAA    #WARNINGS
.flash  PSHA
        JSR     LCD_CLEAR
        BSR     .pause
        LDX     #BATTERY_TEXT
        LDAB    #BATTERY_TEXT_END-BATTERY_TEXT-2
        JSR     DO_DSPLCN
        BSR     .pause
        PULA
        TIM     #IRQ_BATTERY,PORT1
        BNE     .good
        TIM     #POWER_ON,KRTN89
        BEQ     DO_PWROFF
        DECA
        BNE     .flash
        BRA     DO_PWROFF
.good   AIM     #$FF-IO_LOW_BATTERY,MIOSTS
        PULA
        TAP
        RTS
.pause  LDX     #54000          ; 0.35 s

; Lets time pass.
; Takes:    X = a quarter of the number of cycles
; Destroys: X
DELAY   DEX
        BNE     DELAY
        RTS

; Switches the power off, whatever the switch says. It does not return.
DO_PWROFF
        SEI
        JSR     SLAVE_CANCEL
        BCS     DO_PWROFF
        JSR     FORGET_IO
        LDAA    RTCC            ; Only a fresh alarm can switch it on again
        LDD     #SLAVE_POWER_OFF
        JSR     SLAVE_PAIR
        LDX     #0
        BSR     DELAY           ; The supply takes a moment to fall
        BRA     DO_PWROFF

BATTERY_TEXT
        FCB     2,1
        FCC     "CHARGE BATTERY!"
BATTERY_TEXT_END
