; Names that only the firmware itself uses.

STACK_TOP       EQU     $04AF

; Variables, each inside the work area that the manual gives to its job.
LCD_COLUMN      EQU     $0281   ; The cell being drawn...
LCD_ROW         EQU     $0282   ; ...which is loaded and stored as one word
LCD_DOT         EQU     $0283   ; The column of dots being drawn, 0-119
HOT_WAITING     EQU     $76     ; Hot keys whose jobs are still to be done
LINK_STATE      EQU     $77

; LINK_STATE
LINK_IN_USE     EQU     $01     ; From a byte to the slave until CHKRS
HOT_KEY_BUSY    EQU     $02
SLAVE_SILENT    EQU     $80     ; It did not answer the last SLAVE_CANCEL

; The condition codes
FLAG_I          EQU     $10

; KRTN89
POWER_ON        EQU     $40

; PORT1
IRQ_EXTERNAL    EQU     $08
IRQ_BATTERY     EQU     $10
IRQ_KEY         EQU     $20

; TCSR and TRCSR
COMPARE_IRQ     EQU     $08
CAPTURE_IRQ     EQU     $10
COMPARED        EQU     $40
TXD_MARK        EQU     $01     ; TCSR: the level that a compare gives TXD
SCI_ON          EQU     $0A     ; TRCSR: transmitter and receiver
SEND_IRQ        EQU     $04
RECEIVE_IRQ     EQU     $10
SERIAL_IRQS     EQU     $14
SEND_EMPTY      EQU     $20
OVERRUN         EQU     $40
RECEIVED        EQU     $80

; RMCR
RATE_38400      EQU     $04

; PORT2
TXD             EQU     $02
TO_SLAVE        EQU     $04     ; Or else the serial interface has the socket

; SRSTS
RS_OPEN         EQU     $01
RS_PAUSED       EQU     $04
RS_STATE        EQU     $07
RS_DRIVER       EQU     $08
SERIAL_DRIVER   EQU     $10
SCI_MODES       EQU     $E0     ; Whom the serial interrupt serves
SCI_RS232       EQU     $40

; LATCH
LCD_CHIPS       EQU     $07
LCD_COMMAND     EQU     $08
LCD_LINES       EQU     $0F     ; Controller number and LCD_COMMAND
KEY_IRQ_ON      EQU     $10

; RTCA and RTCB
RTC_CRYSTAL     EQU     $20     ; RTCA: count 32,768 Hz
RTC_24_HOURS    EQU     $02
RTC_ALARM       EQU     $20     ; In RTCC too
RTC_SET         EQU     $80

; MIOSTS and SIOSTS
IO_PRINTER      EQU     $01     ; SIOSTS
IO_SERIAL       EQU     $04
IO_CLOCK        EQU     $08
IO_LOW_BATTERY  EQU     $10
IO_POWER_OFF    EQU     $20
IO_PAUSE        EQU     $40
IO_BREAK        EQU     $80
IO_STOPPED      EQU     $B0     ; By BREAK, the power switch or a low battery

; RUNMOD
RUN_MENU        EQU     $01
RUN_INTERPRETER EQU     $80

; KEYMOD
MODE_NUM        EQU     $02
MODE_LOWER      EQU     $04
MODE_GRPH       EQU     $10
MODE_SHIFT      EQU     $20
MODE_CTRL       EQU     $40

; ONKFLG
KEYS_REPEATING  EQU     $01
KEYS_IDLE       EQU     $FF

; KYISFL
AUTO_STORED     EQU     $0A
AUTO_TYPING     EQU     $0B

; Key codes
CODE_DEL        EQU     $08
CODE_CLEAR      EQU     $0C
CODE_RETURN     EQU     $0D
CODE_ESCAPE     EQU     $1B
CODE_PF1        EQU     $F1
CODE_MENU       EQU     $FC
CODE_PF         EQU     $FE     ; Comes before the code of a PF key

COLUMNS         EQU     20
ROWS            EQU     4
CELL_WIDTH      EQU     6
