; The Junior Computer's monitor routines, variables and I/O registers.
; Two-byte values are stored low byte first. No routine keeps N, Z or C.

; ---- Places to jump to

; Where NMI and BRK enter the monitor, once NMIL or IRQL points here.
; Takes: PC and P on the stack, as an interrupt leaves them.
; Saves every register in PCL to XREG, opens the cell at the saved PC and goes on at START.
SAVE    = $1C00

; What the RS key runs. Empties the stack, readies the display and goes on at START.
; Keeps the open address, and sets neither NMIL nor IRQL.
RESET   = $1C1D

; The monitor's main loop: shows the open address and its byte, and obeys the keys.
START   = $1C33

; Works out branch offsets. Key in the low address bytes of the branch and of its target;
; the last two digits show the offset. A command key clears the display, and RS leaves.
BRANCH  = $1FD5

; ---- Subroutines

; Keeps the display lit until all keys are up, and then until one is pressed.
; Returns: A = its code.
; Destroys: X, Y, TEMP.
SCANA   = $1D5C

; Waits for two hex keys, keeping the display lit.
; Returns: A = the byte, with N set; or at once the code of a command key, with N clear.
; Destroys: X, Y, TEMP, NIBBLE.
GETBYT  = $1D6F

; Copies the byte that POINTL and POINTH point at to INH, then does SCANDS.
; Returns: A = 0 and Z set if no key is down.
; Destroys: X, Y, TEMP, INH.
SCAND   = $1D88

; Lights the display once and looks at the keys. It lasts about 4300 cycles; call it again and again.
; Takes: POINTH, POINTL and INH, shown from the left; BYTES = how many of the three.
; Returns: A = 0 and Z set if no key is down; X = Y = 6; port A an input.
; Destroys: TEMP.
SCANDS  = $1D8E

; Does SHOW with INH, then KEYIN.
; Takes: X = the digit, as for SHOW; PADD = $7F.
; Returns: A = 0 and Z set if no key is down; X = Y = 6; port A an input.
; Destroys: TEMP.
LDAINH  = $1DA7

; Makes port A an input, then does AK.
; Returns: A = 0 and Z set if no key is down; X = Y = 6.
KEYIN   = $1DAC

; Tells whether any key is down.
; Takes: PADD = 0.
; Returns: A = a bit for each column with a key down, so 0 and Z set if there is none; X = Y = PBD = 6.
AK      = $1DB1

; Lights a byte on two digits, for about 675 cycles each.
; Takes: A = the byte; X = $08, $0C or $10 for the left, middle or right pair; PADD = $7F.
; Returns: X at the next pair. Y is kept.
; Destroys: A, TEMP.
SHOW    = $1DCC

; Lights one digit for about 675 cycles.
; Takes: A = 0 to $0F; X = $08, $0A ... $12 for the digits from the left; PADD = $7F.
; Returns: X at the next digit.
; Destroys: A, Y.
CONVD   = $1DDF

; Tells which key is down, without waiting.
; Takes: PADD = 0, as SCANDS leaves it.
; Returns: A = 0 to $0F for a hex key, $10 AD, $11 DA, $12 +, $13 GO, $14 PC, $15 none.
; The flags do not follow A.
; Destroys: X, Y.
GETKEY  = $1DF9

; The segment patterns of 0 to F. Bit 0 is segment a and bit 6 is g; a 0 lights it.
LOOK    = $1F0F

; ---- Variables

PCL     = $EF           ; the saved program counter, low byte
PCH     = $F0           ; the saved program counter, high byte
PREG    = $F1           ; the saved status register
SPUSER  = $F2           ; the saved stack pointer
ACC     = $F3           ; the saved accumulator
YREG    = $F4           ; the saved Y
XREG    = $F5           ; the saved X
BYTES   = $F6           ; how many pairs of digits SCANDS lights: 1, 2 or 3
INH     = $F9           ; shown on the right pair of digits
POINTL  = $FA           ; shown on the middle pair; the open address, low byte
POINTH  = $FB           ; shown on the left pair; the open address, high byte
TEMP    = $FC           ; scratch for SHOW
NIBBLE  = $FE           ; scratch for GETBYT
MODE    = $FF           ; 0 if hex keys change the data, else they change the address

NMIL    = $1A7A         ; where ST and STEP lead, low byte
NMIH    = $1A7B         ; where ST and STEP lead, high byte
IRQL    = $1A7E         ; where IRQ and BRK lead, low byte
IRQH    = $1A7F         ; where IRQ and BRK lead, high byte

; ---- The 6532

PAD     = $1A80         ; port A: segments or key columns in bits 0 to 6, low for lit or pressed
PADD    = $1A81         ; port A direction: 1 is an output
PBD     = $1A82         ; port B: $00, $02, $04 select a key row, $08 to $12 a digit
PBDD    = $1A83         ; port B direction: 1 is an output
RDTDIS  = $1AD4         ; read the timer and disable its interrupt
RDFLAG  = $1AD5         ; read the flags: bit 7 timer, bit 6 edge on PA7
RDTEN   = $1ADC         ; read the timer and enable its interrupt
EDETA   = $1AE4         ; write to detect falling edges on PA7
EDETB   = $1AE5         ; write to detect rising edges on PA7
EDETC   = $1AE6         ; write to interrupt on falling edges on PA7
EDETD   = $1AE7         ; write to interrupt on rising edges on PA7
CNTA    = $1AF4         ; start the timer at 1 cycle a count
CNTB    = $1AF5         ; start the timer at 8 cycles a count
CNTC    = $1AF6         ; start the timer at 64 cycles a count
CNTD    = $1AF7         ; start the timer at 1024 cycles a count
CNTE    = $1AFC         ; as CNTA, with an interrupt at time-out
CNTF    = $1AFD         ; as CNTB, with an interrupt at time-out
CNTG    = $1AFE         ; as CNTC, with an interrupt at time-out
CNTH    = $1AFF         ; as CNTD, with an interrupt at time-out
