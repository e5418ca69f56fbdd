; The Junior Computer's firmware routines, variables and I/O registers.
; Two-byte values are stored low byte first: CEND means CENDL and CENDH. No routine keeps N, V, Z or C.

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

; The keypad editor's cold start: empties the workspace, then does CMND.
; Takes: BEGAD, ENDAD.
EDITOR  = $1CB5

; The keypad editor's warm start.
; Takes: BEGAD, ENDAD, CURAD, CEND.
CMND    = $1CCA

; Assembles the workspace in place, and goes on at START.
; Takes: BEGAD, ENDAD, CEND.
; Returns: CEND lowered by the labels; TABLE and LABELS for LABLST; BYTES = 3.
ASSEMB  = $1F51

; ---- The keypad and the display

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

; ---- The editors' workspace. These need binary mode.

; Inserts a line before the one at CURAD, and raises CEND.
; Takes: POINTH, POINTL, INH = its bytes; BYTES = how many.
; Returns: Z set.
; Destroys: A, X, Y, MOVAD.
FILLWS  = $1E47

; Does LENACC with the opcode at CURAD.
; Returns: BYTES = Y = 1, 2 or 3.
; Destroys: A, X.
OPLEN   = $1E5C

; Tells the length of an instruction.
; Takes: A = its opcode.
; Returns: BYTES = Y = 1, 2 or 3.
; Destroys: A, X.
LENACC  = $1E60

; Moves the rest of the workspace down over the line at CURAD. RECEND must follow.
; Takes: BYTES = that line's length.
; Destroys: A, Y, MOVAD.
UP      = $1E83

; Sets CURAD to BEGAD.
; Destroys: A.
BEGIN   = $1ED3

; Adds BYTES to CEND.
; Returns: C clear.
; Destroys: A.
ADCEND  = $1EDC

; Takes BYTES from CEND.
; Returns: C set.
; Destroys: A.
RECEND  = $1EEA

; Adds BYTES to CURAD.
; Returns: N set and C clear while it is below CEND.
; Destroys: A.
NEXT    = $1EF8

; ---- The Printer Monitor. All but INITPR need it to have been started.

; Starts the Printer Monitor: waits for a RUBOUT, takes the speed from it, and goes on at LABJUN.
; Points NMIL at STEP and BRKT at LABJUN.
INITPR  = $1000

; Empties the stack, prints JUNIOR and goes on at RESALL.
LABJUN  = $105F

; The Printer Monitor's command loop.
RESALL  = $106A

; Where NMI and BRK enter the Printer Monitor, once NMIL or IRQL points here.
; Takes: PC and P on the stack, as an interrupt leaves them.
; Saves every register in PCL to XREG, prints the cell at the saved PC and goes on at RESALL.
STEP    = $14CF

; Waits for a character from the terminal, which echoes it by itself.
; Returns: A = the character. X and Y are kept.
RECCHA  = $12AE

; Prints the character in A. If BREAK is down after it, goes where BRKT points.
; Returns: A = $FF. X and Y are kept.
PRCHA   = $1334

; Starts a new line.
; Destroys: A.
CRLF    = $11E8

; Prints a space.
; Destroys: A.
PRSP    = $11F3

; Prints A as two hex digits.
; Destroys: A.
PRBYT   = $128F

; Prints the low four bits of A as a hex digit.
; Destroys: A.
PRNIBL  = $129B

; Turns a value into its hex digit.
; Takes: A = 0 to $0F.
; Returns: A = the character.
NIBASC  = $12A4

; Does CRLF, then ME.
; Destroys: A, Y.
MESSY   = $11D6

; Prints one of the texts in MESS.
; Takes: Y = $00 JUNIOR, $07 EDITOR, $0E ASSEM, $14 ACC, $1A Y, $20 X, $26 PC, $2C SP, $32 PR,
; $38 the flags' names, $46 WHAT?, $4C READY, $52 HEXDUMP or $5C SA.
; Destroys: A, Y.
ME      = $11D9

; The texts of ME. Each ends with $03.
MESS    = $13BD

; Prints JUNIOR on a line of its own.
; Destroys: A, Y.
JUNIOR  = $1246

; Prints POINT and the byte there, on a new line.
; Destroys: A, Y.
PRBUFS  = $11F8

; Prints PREG as eight bits.
; Destroys: A, X, PRTEMP.
SHOWPR  = $1228

; Adds 1 to POINT.
INCPNT  = $1213

; Takes 1 from POINT.
; Destroys: A.
DECPNT  = $121A

; Turns a hex digit into its value. Only capitals count.
; Takes: A = the character.
; Returns: A = 0 to $0F; or N set, Y = $FF and A kept.
ASHETT  = $141E

; Shifts a hex digit into INH and INL from the right, or prints WHAT?.
; Takes: A = the character.
; Returns: Z set; or N set if it is no digit.
; Destroys: A, X, Y.
HEXNUM  = $126F

; Reads a hex number and a comma into PARA, then does IPB. Call RESIN first.
; Returns: Z set; or N set after a wrong key and WHAT?.
; Destroys: A, X, Y, INL, INH, PRTEMP.
INPAR   = $1387

; Reads a hex number and a carriage return into PARB. Call RESIN first.
; Returns: A = its low byte and Z set; or N set after a wrong key and WHAT?.
; Destroys: X, Y, INL, INH, PRTEMP.
IPB     = $13A2

; Clears INL and INH.
; Returns: Y = 0.
RESIN   = $1268

; Clears PARA and PARB.
; Returns: Y = 0.
RESPAR  = $1259

; The S command: reads "id,first,end" and a carriage return, then does DUMP. Call RESIN first.
; Returns: Z set after READY; or N set after a wrong key or id.
; Destroys: A, X, Y, POINT.
SAID    = $143B

; The G command: reads an id and a carriage return, then does RDTAPE. Call RESIN first.
; Returns: Z set after READY; or N set after a wrong key.
; Destroys: A, X, Y, POINT.
GETID   = $148A

; Sets up the ports for the terminal, as is needed after DUMP, RDTAPE or the display.
; Destroys: A.
RESTTY  = $14BC

; Adds 1 to CNTLL and CNTLH for every 29 cycles that the line from the terminal stays low.
; Returns: TIM = the sum.
; Destroys: A.
COMTIM  = $12E0

; Waits for the time of one serial bit.
; Destroys: A, TIM.
DELBIT  = $1312

; Waits for the time of half a serial bit.
; Destroys: A, TIM.
DELHBT  = $1303

; ---- The PM Editor. It needs the Printer Monitor to have been started.

; The cold start: asks for BEGAD and ENDAD, and empties the workspace.
EDITC   = $1500

; The warm start: keeps every pointer, points BRKT at EDITW and goes on there.
EDITB   = $1533

; Empties the stack, prints PM EDITOR and goes on at WARM.
EDITW   = $153D

; The lukewarm start: asks for BEGAD and ENDAD, and sets CEND to ENDAD. For looking through finished code.
SEMIW   = $1667

; The warm CEND start: sets CURAD to the end marker and CEND just after it.
; It asks for a range, but keeps BEGAD and ENDAD unless ENDAD is zero.
SEACND  = $17C5

; The editor's command loop.
WARM    = $1545

; Where the ST key leads after X: does RESTTY, then LABLST.
ASSEND  = $1647

; Prints the labels that ASSEMB found, and goes on at EDITW on the first line.
LABLST  = $1788

; Prints the line at CURAD on a new line.
; Returns: BYTES = its length.
; Destroys: A, X, Y.
PRINS   = $170B

; Prints one of the editor's texts on a new line.
; Takes: Y = $00 BEGAD,ENDAD, $0E ILLEGAL KEY, $1A FULL, $1F DONE or $24 PM EDITOR.
; Destroys: A, Y.
MESSA   = $173E

; Reads two hex digits from the terminal.
; Returns: A = the byte and Z set; or N set at a wrong key.
; Destroys: Y, NIBBLE.
BYTIN   = $16AE

; Reads an instruction from the terminal, as hex digits.
; Returns: POINTH, POINTL, INH = its bytes, BYTES = TEMPX = how many, and Z set; or N set at a wrong key.
; Destroys: A, X, Y, COUNT, NIBBLE.
READIN  = $16C9

; Tells whether a line fits into the workspace.
; Takes: BYTES = its length.
; Returns: C set if so. If not, CEND has been raised all the same.
; Destroys: A, X.
CHECK   = $16F6

; Leaves decimal mode and goes on at SAVE.
BINAR   = $17F6

; Leaves decimal mode and goes on at STEP.
PMBINA  = $17FA

; ---- The Tape Monitor

; Starts the Tape Monitor, with ID, SA and EA zero.
TPINIT  = $0810

; Writes a block to tape, at the Junior's speed.
; Takes: ID; SA = its first address; EA = the address after its last.
; Destroys: A, X, Y, POINT, CHK and the set-up of the ports.
DUMP    = $09DF

; The same as DUMP, with the caller's tones and speed.
; Takes: HIGHER, LOWER, FIRST, SECOND as well: $7D, $C3, 3, 2 for a Junior; $7D, $C3, 18, 12 for a KIM-1.
DUMPT   = $09F3

; Reads the tape, at either speed, until it has loaded a good block.
; Takes: ID = the block's id; or 0 for any block; or $FF for any block, to be put at SA.
; Returns: POINT = the address after its last byte.
; Destroys: A, X, Y, CHK and the set-up of the ports.
RDTAPE  = $0B02

; Writes the character in A. This and the next four need the ports, GANG and the tones as DUMPT has them.
; Destroys: A, X, BITS.
OUTCH   = $0AA3

; Writes A as two hex digits.
; Destroys: A, X, Y, BITS.
OUTBT   = $0A8B

; Adds A to CHK, then does OUTBT.
; Destroys: A, X, Y, BITS.
OUTBTC  = $0A7A

; Writes FIRST half periods of the high tone.
; Destroys: A, X.
HIGH    = $0AC8

; Writes SECOND half periods of the low tone.
; Destroys: A, X.
LOW     = $0AE5

; Reads a bit from tape. The next call must come within 300 cycles.
; Returns: C = the bit.
; Destroys: A, Y.
RDBIT   = $0BC2

; Reads a character from tape.
; Returns: A = CHAR = its low seven bits.
; Destroys: X, Y.
RDCH    = $0C36

; Reads two hex digits from tape.
; Returns: A = the byte, with N and Z clear; or Z set at the end of the data; or N set at a bad character.
; Destroys: X, Y, BYTE, CHAR.
RDBYT   = $0BF3

; The same as ASHETT.
ASCHEX  = $0C19

; Adds A to CHK. A is kept.
CHKSUM  = $0C4B

; Shows three bars, then does VU. A is kept.
BTWEEN  = $0BE8

; Lights a segment for each 1 in A, then does VU. A is kept.
CHARVU  = $0C5D

; Changes over between the last two digits. A is kept.
; Takes: GANG as RDTAPE has it.
VU      = $0C64

; Lights the name and value of a parameter once, and looks at the keys.
; Takes: DISCNT.
; Returns: INH = the value; A = 0 and Z set if no key is down; X = Y = 6; port A an input.
; Destroys: TEMP.
TAPDIS  = $0936

; ---- Variables

BEGADL  = $E2           ; the workspace's first address, low byte
BEGADH  = $E3           ; the workspace's first address, high byte
ENDADL  = $E4           ; the workspace's last address, low byte
ENDADH  = $E5           ; the workspace's last address, high byte
CURADL  = $E6           ; the address of the current line, low byte
CURADH  = $E7           ; the address of the current line, high byte
CENDL   = $E8           ; the address after the end marker, low byte
CENDH   = $E9           ; the address after the end marker, high byte
MOVADL  = $EA           ; the editors' scratch pointer, low byte
MOVADH  = $EB           ; the editors' scratch pointer, high byte
TABLEL  = $EC           ; ENDAD - $FF, the base of the label table, low byte
TABLEH  = $ED           ; ENDAD - $FF, the base of the label table, high byte
LABELS  = $EE           ; $FF less 3 for each label in the table
PCL     = $EF           ; the saved program counter, low byte
PCH     = $F0           ; the saved program counter, high byte
PREG    = $F1           ; the saved status register
SPUSER  = $F2           ; the saved stack pointer
ACC     = $F3           ; the saved accumulator
YREG    = $F4           ; the saved Y
XREG    = $F5           ; the saved X
BYTES   = $F6           ; how many pairs of digits SCANDS lights, or a line's length: 1, 2 or 3
COUNT   = $F7           ; scratch for the editors
INL     = $F8           ; the number typed on the terminal, low byte
INH     = $F9           ; shown on the right pair of digits; the number typed, high byte
POINTL  = $FA           ; shown on the middle pair; the open address, low byte
POINTH  = $FB           ; shown on the left pair; the open address, high byte
TEMP    = $FC           ; scratch for SHOW
TEMPX   = $FD           ; scratch for the editors
NIBBLE  = $FE           ; scratch for GETBYT and BYTIN
MODE    = $FF           ; 0 if hex keys change the data, else they change the address

STPBIT  = $1A59         ; how many stop bits PRCHA sends
CNTLL   = $1A5A         ; the time of a serial bit in ticks of 29 cycles, less 2; low byte
CNTLH   = $1A5B         ; the time of a serial bit, high byte
CNTHL   = $1A5C         ; half that time, low byte
CNTHH   = $1A5D         ; half that time, high byte
TIML    = $1A5E         ; the count of DELBIT and DELHBT, low byte
TIMH    = $1A5F         ; the count of DELBIT and DELHBT, high byte
TEMPA   = $1A60         ; where PRCHA keeps X
TEMPB   = $1A61         ; where RECCHA keeps X
CHA     = $1A62         ; the character on the serial line
PARAL   = $1A63         ; the first number of INPAR, low byte
PARAH   = $1A64         ; the first number of INPAR, high byte
PARBL   = $1A65         ; the second number of INPAR, low byte
PARBH   = $1A66         ; the second number of INPAR, high byte
PRTEMP  = $1A67         ; scratch for the Printer Monitor

DISCNT  = $1A68         ; the parameter shown, 0 to 8: ID, SAH, SAL, EAH, EAL, BEGADH, BEGADL, ENDADH, ENDADL
SY      = $1A69         ; the SYN characters that RDTAPE still wants
BYTE    = $1A6A         ; scratch for RDBYT
CHAR    = $1A6B         ; the character being read from tape
HIGHER  = $1A6C         ; the timer's count for half a period of the high tone
LOWER   = $1A6D         ; the timer's count for half a period of the low tone
CHKL    = $1A6E         ; the checksum of address and data, low byte
CHKH    = $1A6F         ; the checksum of address and data, high byte
SAL     = $1A70         ; the block's first address, low byte
SAH     = $1A71         ; the block's first address, high byte
EAL     = $1A72         ; the address after the block, low byte
EAH     = $1A73         ; the address after the block, high byte
SYNCNT  = $1A74         ; the SYN characters that DUMP has yet to write
BITS    = $1A75         ; the bits that OUTCH has yet to write
FIRST   = $1A76         ; half periods of the high tone in a third of a bit
SECOND  = $1A77         ; half periods of the low tone in a third of a bit
GANG    = $1A78         ; the tape routines' copy of PBD
ID      = $1A79         ; the block's id

NMIL    = $1A7A         ; where ST and STEP lead, low byte
NMIH    = $1A7B         ; where ST and STEP lead, high byte
BRKT    = $1A7C         ; where the terminal's BREAK key leads, low byte
BRKTH   = $1A7D         ; where the terminal's BREAK key leads, high byte
IRQL    = $1A7E         ; where IRQ and BRK lead, low byte
IRQH    = $1A7F         ; where IRQ and BRK lead, high byte

; ---- The 6522. The firmware leaves it to you.

ORB     = $1800         ; user port B
ORA     = $1801         ; user port A, with handshake
DDRB    = $1802         ; user port B direction: 1 is an output
DDRA    = $1803         ; user port A direction: 1 is an output
T1CL    = $1804         ; timer 1, low byte; reading clears its flag
T1CH    = $1805         ; timer 1, high byte; writing starts it
T1LL    = $1806         ; what timer 1 starts from next time, low byte
T1LH    = $1807         ; what timer 1 starts from next time, high byte
T2CL    = $1808         ; timer 2, low byte; reading clears its flag
T2CH    = $1809         ; timer 2, high byte; writing starts it
SR      = $180A         ; the shift register
ACR     = $180B         ; bit 7: timer 1 drives PB7; 6: it repeats; 5: timer 2 counts PB6; 4-2: shift mode
PCR     = $180C         ; what CA1, CA2, CB1 and CB2 do
IFR     = $180D         ; the flags: bit 6 timer 1, 5 timer 2, 2 shift register; write a 1 to clear one
IER     = $180E         ; write $80 plus a flag's bit to let it interrupt, or the bit alone to stop that
ORANH   = $180F         ; user port A, without handshake

; ---- The 6532

PAD     = $1A80         ; port A: segments or key columns in bits 0 to 6, low for lit or pressed; 7 serial in
PADD    = $1A81         ; port A direction: 1 is an output
PBD     = $1A82         ; port B: $00, $02, $04 select a key row, $08 to $12 a digit; bit 0 serial out, 7 tape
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
