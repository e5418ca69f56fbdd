; The slave HD6301's registers, and what its pins are wired to.

DDR1    = $00
DDR2    = $01
PORT1   = $02
PORT2   = $03
DDR3    = $04
DDR4    = $05
PORT3   = $06
PORT4   = $07
TCSR    = $08
FRC     = $09
OCR     = $0B
ICR     = $0D
RMCR    = $10
TRCSR   = $11
RDR     = $12
TDR     = $13

; TCSR
OLVL    = $01                   ; The level that P21 takes at the next compare
IEDG    = $02                   ; Capture rising edges of P20
EOCI    = $08
EICI    = $10
TOF     = $20
OCF     = $40
ICF     = $80

; TRCSR
TE      = $02
RE      = $08
RIE     = $10
TDRE    = $20
ORFE    = $40
RDRF    = $80

; RMCR
RATE_38400 = $04

; PORT1
SOLENOIDS   = $0F               ; Bit 3 prints the leftmost quarter
MOTOR_OFF   = $10
SPEAKER     = $20
HEAD_HOME   = $40               ; In
HEAD_STEP   = $80               ; In

; PORT2
DATA_IN     = $01               ; In: RXD or the plug-in option, see PLUG_SELECT
MICRO_OUT   = $02
LINK_OUT    = $10

; PORT3
REMOTE_OFF  = $01
RTS_OFF     = $02
TAPE_IN     = $04               ; In
TAPE_OUT    = $08
ERROR_FLAG  = $10               ; The master reads it on its P12
WAND_OFF    = $20
DRIVERS_ON  = $40
POWER_OFF   = $80

; PORT4
LATCH_BIT   = $01               ; In, from the master's output latch
BRAKE       = $02               ; Of the printer
DRIVE_POWER = $04               ; Microcassette
DRIVE_DATA  = $08
DRIVE_CLOCK = $10
CART_RUN    = $04               ; ROM cartridge, on the same three pins
CART_POWER  = $08
CART_CLEAR  = $10
PLUG_PINS   = $1C
PLUG_SELECT = $20               ; Connects P20 to the plug-in option, not to RXD
PLUG_SENSE  = $40               ; In
CARRIER_OFF = $80               ; In

TENTH = 61440                   ; Of a second, in cycles

; Answers to the master
ACK       = $01
ACK_BREAK = $02
NAK       = $0F
KEY       = $AA                 ; The parameter that a dangerous command needs
