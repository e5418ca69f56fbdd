; Epson HX-20: the entry points that work in Hexbench's firmware, its
; variables and the I/O registers. Addresses, and names where it has them, are
; those of the Software Reference Manual. Flags are destroyed unless a contract
; says otherwise.

; ---- LCD --------------------------------------------------------------------

; Shows a text on the LCD, or clears the LCD. Text runs on into the next row.
; Takes:    B = number of characters, or 0 to clear
;           X = address of column (0-19), row (0-3) and then the characters
; Destroys: A, B, X
DSPLCN = $FF49

; Shows one character on the LCD and notes it in PSBUF.
; Takes:    A = character; X = column (0-19) * 256 + row (0-3)
; Returns:  X = the next cell
; Destroys: nothing
DSPLCH = $FF4C

; Shows one character on the LCD, and leaves PSBUF as it is.
; Takes:    A = character; X = column (0-19) * 256 + row (0-3)
; Returns:  X = the next cell
; Destroys: nothing
DISPIT = $FF5B

; Fetches the shape of a character: six columns of dots, with bit 0 on top.
; Takes:    A = character; X = address of six bytes to fill
; Destroys: A, B, X
CHRGEN = $FF67

; ---- Virtual screen ----------------------------------------------------------

; ---- Keyboard ---------------------------------------------------------------

; Takes the next key. If there is none it sleeps, and that enables interrupts.
; Returns:  A = its code; for a PF key A = $FE and B = $F1-$FA
;           C set if BREAK has stopped I/O
; Destroys: B
KEYIN = $FF9A

; Tells how many bytes wait for KEYIN. A PF key counts as two.
; Returns:  A = the count, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: nothing
KEYSTS = $FF9D

; Notes in NEWKTB which keys are down at this moment.
; Destroys: A, B, X
KEYSCN = $FF6A

; Stores the keys that are typed automatically after each reset or INITKY.
; Takes:    X = address of the text; B = its length, 0 to 18
; Destroys: A, B, X
KYSSTK = $FF22

; Empties the key queue, and restores the keyboard's settings and hooks.
; Destroys: A, B, X
INITKY = $FFA0

; ---- Clock and sleep --------------------------------------------------------

; Reads the clock.
; Takes:    X = address of six bytes to fill, in BCD:
;           month, day, year, hour, minute, second
; Destroys: A, B
GETCLK = $FF31

; Sets the clock.
; Takes:    X = address of six bytes, as GETCLK gives them
; Destroys: A, B, X
SETCLK = $FEF8

; Stops the processor until the next interrupt. Enables interrupts.
; Destroys: nothing
SLEEP = $FFA9

; ---- Slave processor, sound and printer --------------------------------------

; Sends a byte to the slave processor, and waits for its answer. This pauses
; RS-232C reception until CHKRS.
; Takes:    A = a command, or one of its parameters
; Returns:  A = the answer; C set if BREAK has stopped I/O
; Destroys: nothing
SNSCOM = $FF19

; Finds out what is plugged in beside the LCD, and notes it in PLGSTS.
; Returns:  A = 0 for a ROM cartridge, 2 for nothing, and bit 2 set for the
;           microcassette drive; C set if BREAK has stopped I/O
; Destroys: nothing
CHKPLG = $FF2E

; Starts a tone, once the one before it has ended.
; Takes:    A = 1-28 for four octaves of C major (6 is 440 Hz), 29-56 for the
;           same a semitone higher, or 0 for a rest; B = tenths of a second
; Returns:  C set if BREAK has stopped I/O
; Destroys: nothing
SOUND = $FF64

; ---- RS-232C and the high-speed serial line ----------------------------------

; Lets RS-232C reception go on after SNSCOM has paused it.
; Destroys: nothing, not even the flags
CHKRS = $FF16

; ---- Tapes -------------------------------------------------------------------

; ---- ROM cartridge and load modules ------------------------------------------

; ---- Conversion -------------------------------------------------------------

; Turns two hex digits (0-9, A-F) into a byte.
; Takes:    A = high digit; B = low digit
; Returns:  A = the byte; B = 0 and Z set, or B = 1 if a digit is wrong
; Destroys: nothing
HEXBIN = $FF2B

; Turns a number into five decimal digits, with leading zeros.
; Takes:    D = the number; X = address of five bytes to fill
; Returns:  X = the address after them
; Destroys: A, B
BINDEC = $FF28

; ---- System -----------------------------------------------------------------

; Changes some bits of the write-only port LATCH, and of its copy P26.
; Takes:    A = a 1 for each bit to change; B = their new values
; Destroys: nothing
WRTP26 = $FED4

; Leaves the program for the start screen. Jump here: it does not return.
MENU = $FF25

; Starts keyboard and LCD afresh, then does as RSTRIO.
; Destroys: A, B, X
INITIO = $FFCD

; Starts I/O afresh as INITIO does, but leaves keyboard and LCD as they are.
; Destroys: A, B, X
HSTRIO = $FED1

; Stops I/O as the BREAK key does: sets bit 7 of SIOSTS and MIOSTS.
; Destroys: A, B, X
BREKIO = $FFA3

; Lets I/O go on after a BREAK: clears bit 7 of SIOSTS and MIOSTS. Enables
; interrupts.
; Destroys: A, B, X
CONTIO = $FFAF

; Forgets all I/O in progress: clears SIOSTS and MIOSTS. Enables interrupts.
; Destroys: A, B
RSTRIO = $FFA6

; Where BREAK leads by default: does RSTRIO, then MENU. It does not return.
BRKIN = $FFB2

; ---- Default interrupt handlers ---------------------------------------------
; A reset copies these eight jumps to the hooks at $0100. A handler of your own
; can end by jumping to the one that it replaces.

; Clock: sets bit 3 of MIOSTS.
CLKINT = $FFB5

; External interrupt: ignores it.
IRQI80 = $FFB8

; Undefined opcode: shows its address and the registers, waits for a key and
; goes to MENU.
TRPINT = $FFBB

; Serial interface: disables its interrupts.
SERINT = $FFBE

; Timer overflow: clears its flag.
TOFINT = $FFC1

; Output compare: samples the keyboard, until no key is down.
OCFINT = $FFC4

; Input capture: disables this interrupt.
ICFINT = $FFC7

; IRQ1: serves the keyboard, or goes on to INTCLK or INTEXT.
IRQINT = $FFCA

; ---- Hooks: three bytes each, a JMP to a handler that ends with RTI ---------

INTCLK = $0100          ; Clock interrupt
INTEXT = $0103          ; External interrupt
INTTRP = $0106          ; Undefined opcode
INTSCI = $0109          ; Serial interface
INTTOF = $010C          ; Timer overflow
INTOCF = $010F          ; Output compare
INTICF = $0112          ; Input capture
INTIRQ = $0115          ; IRQ1
INTSWI = $0118          ; SWI instruction; a reset leaves it alone
INTNMI = $011B          ; NMI; a reset leaves it alone

; ---- Pointers: two bytes each -----------------------------------------------

FNTGPN = $011E          ; Your shapes for characters $E0-$FF, six bytes each
BRKADR = $0120          ; Subroutine for the BREAK key
MENADR = $0122          ; Subroutine for the MENU key
PAUADR = $0124          ; Subroutine for the PAUSE key
CT3ADR = $0126          ; Subroutine for CTRL+PF3
CT4ADR = $0128          ; Subroutine for CTRL+PF4
CT5ADR = $012A          ; Subroutine for CTRL+PF5
RMBADR = $012C          ; Last address of RAM + 1
BSWTAD = $0134          ; Start of the application files at the top of RAM

; ---- Variables --------------------------------------------------------------

P26    = $4F            ; What was last written to LATCH
PLGSTS = $79            ; Bits 0-2: as CHKPLG; 7: BREAK turns RS-232C off
SRSTS  = $7A            ; State of the serial ports
RUNMOD = $7B            ; Bit 7: BREAK, MENU and PAUSE call no subroutine
SIOSTS = $7C            ; Slave processor's I/O. Bit 7: stopped by BREAK
MIOSTS = $7D            ; Bit 3: clock interrupt; 6: PAUSE; 7: BREAK
SDIPS2 = $7F            ; Bit 4: bits 0-3 are the DIP switches; 5: 7 is printer

KSTKSZ = $0140          ; Size of the key queue, 1 to 15 (8)
KICNT1 = $0141          ; Samples before a held key first repeats (40)
KICNT2 = $0142          ; Samples between further repeats (6)
KICNTM = $0143          ; Cycles between samples, two bytes (12288: 20 ms)
NEWKTB = $0145          ; Ten bytes: a 1 for each key that is down
OLDKTB = $014F          ; Ten bytes: NEWKTB at the last sample
CHKKTB = $0159          ; Ten bytes: the keys that have just gone down
KYISAD = $0163          ; Address of the automatic keys
KYISFL = $0165          ; Automatic keys: $0A stored, $0B being typed
KYISCN = $0166          ; Number of automatic keys
KYISPN = $0167          ; Number of them typed so far
STKCNT = $0168          ; Number of bytes in the key queue
KEYMOD = $0169          ; Bit 1: NUM; 2: lower case; 4: GRPH; 5: SHIFT; 6: CTRL
ONKFLG = $016A          ; $FF: no key is down; 1: one that repeats; 0: another
KPRFLG = $016B          ; Samples until the held key repeats
KEYRPT = $016C          ; Number of the held key in the matrix
CKEYRD = $016D          ; Two bytes: code of the last key
KYISTK = $016F          ; 18 bytes: the automatic keys
CHRSTK = $0181          ; 15 bytes: the key queue, oldest first

PSBUF  = $0220          ; 80 bytes: the characters on the LCD, row after row
CHRPTN = $0286          ; Six bytes: shape of the character last drawn

; ---- The processor's own registers ------------------------------------------

DDR1   = $00            ; Direction of port 1
DDR2   = $01            ; Direction of port 2
PORT1  = $02            ; Interrupt sources, low when active. Bit 5: keyboard
PORT2  = $03            ; Timer and serial pins
TCSR   = $08            ; Timer control and status
FRC    = $09            ; Free-running counter, two bytes
OCR    = $0B            ; Output compare, two bytes
ICR    = $0D            ; Input capture, two bytes
RMCR   = $10            ; Serial rate and mode
TRCSR  = $11            ; Serial control and status
RDR    = $12            ; Serial byte received
TDR    = $13            ; Serial byte to send

; ---- Keyboard and LCD ports -------------------------------------------------

KSC    = $20            ; Write: a 0 selects each keyboard line L0-L7
KRTN07 = $22            ; Read: keyboard returns D0-D7; 0 is a key that is down
LATCH  = $26            ; Write with WRTP26. Bits 0-2: LCD chip; 3: command
KRTN89 = $28            ; Read. Bits 0-1: returns D8-D9; bit 7: LCD ready
LCDDAT = $2A            ; Write: byte for the LCD. Read: send one bit of it

; ---- Clock chip: times are in BCD -------------------------------------------

RTCSEC = $40            ; Second
ALMSEC = $41            ; Alarm second; $FF matches any
RTCMIN = $42            ; Minute
ALMMIN = $43            ; Alarm minute; $FF matches any
RTCHR  = $44            ; Hour
ALMHR  = $45            ; Alarm hour; $FF matches any
RTCDOW = $46            ; Day of the week
RTCDAY = $47            ; Day of the month
RTCMON = $48            ; Month
RTCYR  = $49            ; Year
RTCA   = $4A            ; Bit 7: update in progress; 0-3: periodic rate
RTCB   = $4B            ; Interrupts on. Bit 6: periodic; 5: alarm; 4: update
RTCC   = $4C            ; Interrupt flags; reading clears them
RTCD   = $4D            ; Bit 7: the battery has held
