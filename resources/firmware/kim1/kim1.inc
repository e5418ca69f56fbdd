; The KIM-1's monitor routines, variables and I/O registers.
; Two-byte values are stored low byte first. No routine keeps N, V, Z or C.

; ---- Places to jump to

; Where NMI and BRK enter the monitor, once NMIV or IRQV points here.
; Takes: PC and P on the stack, as an interrupt leaves them.
; Saves every register in PCL to XREG, opens the cell at the saved PC and goes on at START.
SAVE    = $1C00

; As SAVE, but for a JSR. A and P are not saved, and the saved PC is the JSR's last byte.
SAVE1   = $1C05

; Where the CPU's NMI vector leads: a jump through NMIV.
NMIT    = $1C1C

; Where the CPU's IRQ vector leads: a jump through IRQV.
IRQT    = $1C1F

; What the RS key runs. Empties the stack and readies the ports. With the TTY jumper fitted it then
; waits for a RUBOUT, from which it takes the terminal's speed. Goes on at START.
RST     = $1C22

; Enters the monitor: on the terminal if the TTY jumper is fitted, else on the keypad.
START   = $1C4F

; The terminal monitor's loop, with no greeting. Without the TTY jumper it goes on at TTYKB.
CLEAR   = $1C64

; The keypad monitor's loop.
TTYKB   = $1C77

; The L command: reads a paper tape from the terminal. Goes on at START.
LOAD    = $1CE7

; The Q command: punches a paper tape from the open address up to EAL and EAH. Goes on at CLEAR.
DUMP    = $1D42

; The GO key and the G command: runs from the open address with the registers in PREG to XREG.
GOEXEC  = $1DC8

; Records memory on the cassette, and goes on at START with address 0000 open.
; Takes: SAL, SAH = the first address; EAL, EAH = one past the last; ID = $01 to $FE.
DUMPT   = $1800

; Reads a record from the cassette. Goes on at START with address 0000 open, or FFFF after an error.
; Takes: ID = the record's number; or 0 for any; or $FF for any, to be put at SAL and SAH.
; Returns: VEB+1, VEB+2 = one past the last address.
LOADT   = $1873

; As LOADT, for a program that has put code of its own at VEB and cleared CHKL and CHKH.
; That code gets each byte in A, and ends with a jump to LOAD12 or LOADT9.
SYNC    = $188C

; Where the code at VEB hands back to LOADT for the next byte.
LOAD12  = $190F

; Goes to START with address 0000 open, as DUMPT does when it has finished.
DISPZ   = $185C

; Goes to START with address 0000 open, as LOADT does when all is well.
LOADT8  = $1925

; Goes to START with address FFFF open, as LOADT does after an error.
LOADT9  = $1929

; Sends a steady 3 kHz to the cassette, half-way between the two tones, until RS.
PLLCAL  = $1A6B

; ---- Display and keypad

; Copies the byte that POINTL and POINTH point at to INH, then does SCANDS.
SCAND   = $1F19

; Lights the display once and looks at the keys. It lasts 4231 cycles; call it again and again.
; Takes: POINTH, POINTL and INH, shown from the left.
; Returns: A = 0 and Z set if no key is down; X = Y = 7; port A an input.
; Destroys: TEMP.
SCANDS  = $1F1F

; Writes X to port B, which after the last digit darkens the display, then does KEYIN.
DARK    = $1F3D

; Makes port A an input, then does AK.
KEYIN   = $1F40

; Tells whether any key is down.
; Takes: SADD = 0.
; Returns: A = a bit for each column with a key down, so 0 and Z set if there is none; X = Y = SBD = 7.
AK      = $1EFE

; As AK, for some of the rows.
; Takes: X = 1, 3 or 5 for the first row; Y = how many rows; SADD = 0.
; Returns: A as AK; X at the next row; Y = SBD = 7.
ONEKEY  = $1F02

; Tells which key is down, without waiting.
; Takes: SADD = 0, as SCANDS leaves it.
; Returns: A = 0 to $0F for a hex key, $10 AD, $11 DA, $12 +, $13 GO, $14 PC, $15 none.
; Z is set if a key is down. In decimal mode the codes from key 7 on come out in decimal.
; Destroys: X, Y.
GETKEY  = $1F6A

; Lights one digit for 672 cycles, and leaves it lit.
; Takes: A = 0 to $0F; X = $09, $0B ... $13 for the digits from the left; SADD = $7F.
; Returns: X at the next digit. Y is kept.
; Destroys: A, TEMP.
CONVD   = $1F48

; As CONVD, for any pattern of segments.
; Takes: A = the pattern, as in TABLE; X = the digit; SADD = $7F.
; Returns: X at the next digit; Y = TEMP. A is kept.
LIGHT   = $1F4E

; The segment patterns of 0 to F. Bit 0 is segment a and bit 6 is g; a 1 lights it.
TABLE   = $1FE7

; ---- Terminal. These need the speed that RST measures.

; Waits for a character. The terminal's wiring echoes it.
; Takes: SBD = 7 and SADD = 0, as INIT1 leaves them.
; Returns: A = the character, without bit 7; Y = $FF. X is kept.
; Without the TTY jumper it returns at once, with A = 1 and X = 8.
; Destroys: TMPX, CHAR.
GETCH   = $1E5A

; Waits for two hex digits.
; Returns: A = INL = the byte; INH = what INL held; Y = 0. X is kept.
GETBYT  = $1F9D

; Prints the character in A.
; Returns: A = Y = $FF. X is kept.
; Destroys: TMPX, CHAR.
OUTCH   = $1EA0

; Prints a space, as OUTCH does.
OUTSP   = $1E9E

; Starts a new line: CR, LF and six NULs.
; Returns: A = X = Y = $FF.
CRLF    = $1E2F

; Prints the text at TOP, from index X down to 0.
; Returns: A = X = Y = $FF.
PRTST   = $1E31

; The monitor's messages, stored backwards.
TOP     = $1FD5

; Prints A as two hex digits.
; Returns: Y = $FF. A and X are kept.
; Destroys: TEMP.
PRTBYT  = $1E3B

; Prints the low four bits of A as a hex digit.
; Returns: A = Y = $FF. X is kept.
HEXTA   = $1E4C

; Prints the open address, and adds its two bytes to CHKSUM and CHKHI. X is kept.
PRTPNT  = $1E1E

; Waits for as long as a bit lasts on the terminal's line.
; Returns: A = Y = $FF. X is kept.
DELAY   = $1ED4

; Waits half as long as DELAY.
DEHALF  = $1EEB

; ---- Other subroutines of the monitor

; Sets address mode, then does INIT1.
INITS   = $1E88

; Readies the system ports: SADD = 0, SBDD = $3F, SBD = 7. Ends decimal mode and disables IRQ.
; Returns: X = 7. A and Y are kept.
INIT1   = $1E8C

; As INIT1, but SADD is taken from X.
INITX   = $1E8E

; Adds 1 to POINTL and POINTH. A, X and Y are kept.
INCPT   = $1F63

; Adds A to CHKSUM and CHKHI. X and Y are kept.
CHK     = $1F91

; Shifts a hex digit into INL and INH from the right.
; Takes: A = a character.
; Returns: A = Y = 0 if it lay from 0 to F; else both are kept. X is kept.
PACK    = $1FAC

; Copies INL and INH to POINTL and POINTH.
; Destroys: A.
OPEN    = $1FCC

; ---- Cassette subroutines. To write, set SBD = $27 and SBDD = $BF; to read, do INIT1.

; Clears CHKL and CHKH, copies SAL and SAH to VEB+1 and VEB+2, and puts an RTS after them.
; Returns: A = 0.
INTVEB  = $1932

; Adds 1 to the address in VEB+1 and VEB+2. A, X and Y are kept.
INCVEB  = $19EA

; Adds A to CHKL and CHKH.
; Returns: Y = A. A and X are kept.
CHKT    = $194C

; Does CHKT, then OUTBT.
OUTBTC  = $195E

; Records A as two hex digits.
; Returns: Y = A. A and X are kept.
OUTBT   = $1961

; Records the low four bits of A as a hex digit, as OUTCHT does.
HEXOUT  = $196F

; Records the character in A.
; Returns: A = 0. X and Y are kept.
; Destroys: SAVX, SAVX+1.
OUTCHT  = $197A

; Records a third of a bit: nine periods of the high tone.
; Returns: X = 0. A and Y are kept.
ONE     = $199E

; Records a third of a bit: six periods of the low tone.
; Returns: X = 0. A and Y are kept.
ZRO     = $19C4

; Reads two hex digits from the cassette.
; Returns: A = SAVX = the byte. X is kept.
; Destroys: Y.
RDBYT   = $19F3

; Shifts a hex digit into SAVX from the right.
; Takes: A = a character.
; Returns: A = SAVX, Y = 0 and Z set if it lay from 0 to F; else Y goes up by 1. X is kept.
PACKT   = $1A00

; Reads a character from the cassette.
; Returns: A = the character, without bit 7. X is kept.
; Destroys: Y, SAVX+1, SAVX+2.
RDCHT   = $1A24

; Reads a bit from the cassette.
; Returns: A = $80 or 0. X is kept.
; Destroys: Y.
RDBIT   = $1A41

; ---- Variables

PCL     = $EF           ; the saved program counter, low byte
PCH     = $F0           ; the saved program counter, high byte
PREG    = $F1           ; the saved status register
SPUSER  = $F2           ; the saved stack pointer
ACC     = $F3           ; the saved accumulator
YREG    = $F4           ; the saved Y
XREG    = $F5           ; the saved X
CHKHI   = $F6           ; the paper tape's checksum, high byte
CHKSUM  = $F7           ; the paper tape's checksum, low byte
INL     = $F8           ; the last two hex digits typed on the terminal
INH     = $F9           ; the two before those; shown on the right pair of digits
POINTL  = $FA           ; shown on the middle pair; the open address, low byte
POINTH  = $FB           ; shown on the left pair; the open address, high byte
TEMP    = $FC           ; scratch for the display and for PRTBYT
TMPX    = $FD           ; where GETCH and OUTCH keep X
CHAR    = $FE           ; the character on its way to or from the terminal
MODE    = $FF           ; 0 if hex keys change the data, else they change the address

CHKL    = $17E7         ; the cassette's checksum, low byte
CHKH    = $17E8         ; the cassette's checksum, high byte
SAVX    = $17E9         ; three bytes of scratch for the cassette routines
VEB     = $17EC         ; six bytes of code that the cassette routines build to reach memory
CNTL30  = $17F2         ; the terminal's speed, low byte: a bit lasts 64 cycles and 14 for each count
CNTH30  = $17F3         ; the terminal's speed, high byte
TIMH    = $17F4         ; scratch for the original's DELAY
SAL     = $17F5         ; the first address for the cassette, low byte
SAH     = $17F6         ; the first address for the cassette, high byte
EAL     = $17F7         ; one past the last address for the cassette and for Q, low byte
EAH     = $17F8         ; one past the last address for the cassette and for Q, high byte
ID      = $17F9         ; the number of the cassette record
NMIV    = $17FA         ; two bytes: where ST and SST lead
RSTV    = $17FC         ; two bytes that the monitor does not use
IRQV    = $17FE         ; two bytes: where IRQ and BRK lead

; ---- The user's 6530. The names of the timer's addresses are ours.

PAD     = $1700         ; port A
PADD    = $1701         ; port A direction: 1 is an output
PBD     = $1702         ; port B. There is no PB6, and the timer's interrupt pulls PB7 low.
PBDD    = $1703         ; port B direction: 1 is an output
T1      = $1704         ; write to start the timer at 1 cycle a count
T8      = $1705         ; write to start the timer at 8 cycles a count
T64     = $1706         ; write to start the timer at 64 cycles a count; read the count
T1024   = $1707         ; write to start the timer at 1024 cycles a count; read $80 after time-out
T1I     = $170C         ; as T1, with an interrupt at time-out
T8I     = $170D         ; as T8, with an interrupt at time-out
T64I    = $170E         ; as T64, with an interrupt at time-out
T1024I  = $170F         ; as T1024, with an interrupt at time-out

; ---- The system's 6530

SAD     = $1740         ; port A: segments or key columns in bits 0 to 6; bit 7 from the terminal
SADD    = $1741         ; port A direction: 1 is an output
SBD     = $1742         ; port B: 1, 3, 5 select a key row, 7 the jumper, $09 to $13 a digit
SBDD    = $1743         ; port B direction: 1 is an output
CLK1T   = $1744         ; write to start the timer at 1 cycle a count
CLK8T   = $1745         ; write to start the timer at 8 cycles a count
CLK64T  = $1746         ; write to start the timer at 64 cycles a count; read the count
CLKKT   = $1747         ; write to start the timer at 1024 cycles a count; read $80 after time-out
