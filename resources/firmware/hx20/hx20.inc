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

; Selects, for commands, the LCD controller that holds a column of dots.
; Takes:    A = the column (0-119); B = the row of text (0-3)
; Returns:  A = its address in the controller; B = the controller (1-6) + 8
; Destroys: nothing
LCADDR = $FF52

; Sends a byte to the selected LCD controller, as a command or as dots.
; Takes:    A = the byte
; Destroys: nothing
LCDMOD = $FF55

; Waits for the selected LCD controller, then does as WRTP26. With A = 8 and
; B = 0 it turns from commands to dots.
; Takes:    A = a 1 for each bit of LATCH to change; B = their new values
; Destroys: nothing
DATMOD = $FF58

; ---- Virtual screen ----------------------------------------------------------

; Puts a character, or a control code below $20, on the virtual screen.
; Takes:    A = the code
; Returns:  X = the cursor's column * 256 + line; A = 0, or an error of SEROUT
; Destroys: B
DSPSCR = $FF4F

; Carries out a function of the virtual screen. For the external display, leave
; four bytes free in front of the packet.
; Takes:    X = address of a packet: the function's code, then its arguments
; Returns:  the results in place of the arguments; A = 0, or an error of SEROUT
; Destroys: nothing
SCRFNC = $FF5E

; Shows the virtual screen's window again, after other calls have used the LCD.
; Destroys: A, B, X
LCRECV = $FF61

; Enters the monitor, whose command B returns with the registers that it shows.
MON = $FF10

INITAB = $78            ; Bit 0: menu set up; 6: call CNDADR; 7: BASIC set up
SFTSWH = $7E            ; Bit 4: bank 1 is selected; 7: monitor may touch ports
CNDADR = $0138          ; Subroutine that compacts the last program's files
BITMP0 = $013A          ; A bit for each 8 KB of bank 0 that starts with a header
BITMP1 = $013B          ; The same for bank 1
SCRTOP = $0270          ; Address of the virtual screen's first character
SCRBOT = $0272          ; Address of its last character
DISTOP = $0274          ; Address of the window's first character
VSCRX  = $0276          ; The virtual screen's last column
VSCRY  = $0277          ; The virtual screen's last line
CURX   = $0278          ; The cursor's column in the window
CURY   = $0279          ; The cursor's row in the window
LRMODE = $027A          ; Columns that the window scrolls by
UDMOD  = $027B          ; Lines that the window scrolls by
CURMRG = $027C          ; The cursor's margin, 1 to 10
SSPEED = $027D          ; Speed of scrolling, 0 to 9 (no wait)
DISPX  = $027E          ; The column in which the cursor was drawn last
DISPY  = $027F          ; The row in which the cursor was drawn last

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

; Adds a character to the printer's line. A line feed ($0A) prints the line, as
; does a 25th character; a return ($0D) goes back to its first column.
; Takes:    A = the character
; Returns:  C set if BREAK has stopped I/O
; Destroys: nothing
CHPRNT = $FF97

; Prints a line of text, unless the printer is switched off.
; Takes:    X = address of 24 characters
; Returns:  C set if BREAK has stopped I/O
; Destroys: nothing
LNPRNT = $FF94

; Prints a line of 144 dots, unless the printer is switched off.
; Takes:    X = address of 24 bytes: six dots in each, with bit 0 on the left
; Returns:  C set if BREAK has stopped I/O
; Destroys: nothing
PRTDOT = $FF91

; Feeds the paper, unless the printer is switched off.
; Takes:    A = number of dot lines
; Returns:  C set if BREAK has stopped I/O
; Destroys: nothing
NDFEED = $FF8E

; Prints what the LCD shows, unless the printer is switched off.
; Returns:  C set if BREAK has stopped I/O
; Destroys: nothing
SCRCPY = $FF8B

COLCNT = $0196          ; Number of characters in CHRDAT
CHRDAT = $0197          ; 24 bytes: the line that CHPRNT is filling

; ---- RS-232C and the high-speed serial line ----------------------------------

; Lets RS-232C reception go on after SNSCOM has paused it.
; Destroys: nothing, not even the flags
CHKRS = $FF16

; Sets the RS-232C format, for the next RSPUT and the next RSOPEN.
; Takes:    A: bits 0-1 = stop bits; 2 = ignore CD; 3 = RTS on; 4 = ignore DSR;
;           5 = ignore CTS; 6-7 = parity (0 even, 1 odd, 2 none)
;           B: bits 0-3 = word length (5-8); 4-6 = 110, 150, 300, 600, 1200,
;           2400, 4800 or 9600 bps (the last only for sending)
; Destroys: nothing
RSMST = $FF88

; Switches the RS-232C line driver, and with it DTR.
; Takes:    A = 1 for on, 0 for off
; Returns:  A = 0; C set if BREAK has stopped I/O
; Destroys: nothing
RSONOF = $FF85

; Starts to receive into a ring buffer, and sets RTS as RSMST said.
; Takes:    X = address of the buffer; D = its size
; Returns:  A = 0 and Z set, or A = 1 if the driver is off
;           C set if BREAK has stopped I/O
; Destroys: B, X
RSOPEN = $FF82

; Stops receiving. The driver stays on.
; Returns:  A = 0; C set if BREAK has stopped I/O
; Destroys: nothing
RSCLOS = $FF7F

; Fetches the errors of reception, and clears the slave's.
; Returns:  A = the slave's. Bit 0: no carrier; 1: parity; 2: overrun; 3: framing
;           B = RSSTSR; C set if BREAK has stopped I/O
; Destroys: nothing
RSGSTS = $FF7C

; Takes the oldest character that has been received. It does not wait.
; Returns:  A = the character; B = 0 and Z set, or RS_EMPTY, RS_BAD_PARITY or
;           RS_NO_CARRIER; C set if BREAK has stopped I/O
; Destroys: nothing
RSGET = $FF79

; Sends a character.
; Takes:    A = the character
; Returns:  B = 0 and Z set, or RS_NO_DSR, RS_NO_CTS or their sum
;           C set if BREAK has stopped I/O
; Destroys: nothing
RSPUT = $FF76

RS_EMPTY      = $01     ; RSGET: no character waits
RS_BAD_PARITY = $C0     ; RSGET: the character in A has the wrong parity
RS_NO_CARRIER = $C1     ; RSGET: no character waits, and RSGSTS has an error
RS_NO_DSR     = $01     ; RSPUT: not sent, because DSR is off
RS_NO_CTS     = $02     ; RSPUT: not sent, because CTS is off

RSBAUD = $01AF          ; Two bytes: cycles for each bit ($0800 is 300 bps)
RSCRC  = $01B1          ; Two bytes: polynomial for RSBCC, such as $8408
RSBCC  = $01B3          ; Two bytes: CRC of what RSPUT has sent
RSBITL = $01B5          ; Word length
RSMODS = $01B6          ; The mode, as RSMST takes it in A
RSSTSR = $01B7          ; Bit 7: the ring buffer has overflowed
RSBFAD = $01B8          ; Address of the ring buffer
RSBFBT = $01BA          ; Its last address + 1
RSBFSZ = $01BC          ; Two bytes: its size
RSINP  = $01BE          ; Where the next character goes
RSOUP  = $01C0          ; Where RSGET takes the next one
RSDCNT = $01C2          ; Two bytes: the number of characters that wait

; Gives EPSP, the protocol of the high-speed line, its usual settings.
; Takes:    A = 0 to be the master of the line, or 1 to be a slave
; Destroys: A, B, X
SRINIT = $FF1C

; Switches the line driver for the high-speed serial line.
; Takes:    A = 1 for on, 0 for off
; Returns:  A = 0; C set if BREAK has stopped I/O
; Destroys: nothing
SERONF = $FF73

; Sends an EPSP packet, and on request receives the reply in its place.
; Takes:    X = address of FMT, DID, SID, FNC, SIZ and SIZ + 1 bytes of data
;           A = 1 for the reply too, or 0
; Returns:  A = 0 and Z set, or an EPSP_ code; C set if BREAK has stopped I/O
; Destroys: B
SEROUT = $FF70

; Receives an EPSP packet.
; Takes:    X = where to put it: up to 261 bytes, as SEROUT takes them
; Returns:  A = 0 and Z set, or an EPSP_ code; B = 1 if it came with no header
;           C set if BREAK has stopped I/O
; Destroys: nothing
SERIN = $FF6D

EPSP_TIMED_OUT  = $B0   ; No block has come
EPSP_NO_LINK    = $B1   ; Every try has failed
EPSP_DRIVER_OFF = $B3   ; SERONF has not switched the driver on

SRFMT  = $01C4          ; FMT of the last header: 0 from a master, 1 from a slave
SRDDEV = $01C5          ; Its DID, the device that it is for
SRSDEV = $01C6          ; Its SID, the device that it is from
SRFNC  = $01C7          ; Its FNC, the function
SRSIZ  = $01C8          ; Its SIZ, the number of data bytes - 1
SRACKC = $01C9          ; The last answer given to a block
SRTRCN = $01CA          ; Tries for each block (3)
SRTIMO = $01CB          ; Units of 0.137 s to wait for a byte (10)
SRETMO = $01CC          ; Units of 0.137 s to wait for a block (100)
SRATMO = $01CD          ; Units of 0.137 s to wait for an answer (10)
SRMODE = $01CE          ; 0 for the master of the line, or else a slave
SRETDL = $01CF          ; Milliseconds to rest after EOT (1)

; ---- Tapes -------------------------------------------------------------------
; A name that ends in CS is for the external cassette, and one in MS for the
; microcassette. The packet that opens a file is:
;   1 byte    0: the tape stops between blocks; 1: it runs on; $FF: as the
;             header says (for reading)
;   2 bytes   address of a buffer of 260 bytes, such as CASBUF
;   16 bytes  name and type, each filled out to 8 with spaces. For reading, a *
;             matches the rest of either

; Searches the external cassette for a file, and opens it for reading.
; Takes:    X = address of stop mode, buffer address, name (8) and type (8)
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
OPNRCS = $FF43

; Opens the next file on the external cassette if it is the one named, or else
; passes it and gives TAPE_OTHER_FILE.
; Takes:    X = a packet as for OPNRCS, then 16 bytes for the name found
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
SRCRCS = $FF40

; Reads a byte from the external cassette. A file is whole blocks of 256 bytes.
; Returns:  A = the byte; B = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: nothing
READCS = $FF3D

; Starts a file on the external cassette, where the tape now is.
; Takes:    X = address of stop mode, buffer address, name (8) and type (8)
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
OPNWCS = $FF3A

; Writes a byte to the external cassette.
; Takes:    A = the byte
; Returns:  B = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: nothing
WRITCS = $FF37

; Closes the file on the external cassette, and writes what is left of it.
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
CLSCS = $FF34

; Searches the microcassette for a file, and opens it for reading.
; Takes:    X = address of stop mode, buffer address, name (8) and type (8)
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
OPNRMS = $FF0A

; Opens the next file on the microcassette if it is the one named, or else
; passes it and gives TAPE_OTHER_FILE.
; Takes:    X = a packet as for OPNRMS, then 16 bytes for the name found
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
SRCRMS = $FF07

; Reads a byte from the microcassette. A file is whole blocks of 256 bytes.
; Returns:  A = the byte; B = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: nothing
READMS = $FF04

; Starts a file on the microcassette, where the tape now is.
; Takes:    X = address of stop mode, buffer address, name (8) and type (8)
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
OPNWMS = $FF01

; Writes a byte to the microcassette.
; Takes:    A = the byte
; Returns:  B = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: nothing
WRITMS = $FEFE

; Closes the file on the microcassette, and writes what is left of it.
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
CLSMS = $FEFB

; Switches the motor of the external cassette.
; Takes:    A = 1 for on, or 0 for off
; Returns:  A = 0; C set if BREAK has stopped I/O
; Destroys: nothing
PONFCS = $FF46

; Lets the user wind the microcassette. PF1: fast; PF2: slow; PF3: stop;
; PF4: rewind; PF5: return; PF6: set the counter to 0.
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
MCSMAN = $FF0D

; Rewinds the microcassette to its start.
; Returns:  A = the result, and Z set if it is 0; X = the counter
;           C set if BREAK has stopped I/O
; Destroys: B
REWMCS = $FEF5

; Winds the microcassette until its counter has a value, or the tape ends.
; Takes:    X = the value, which is signed
; Returns:  A = the result, and Z set if it is 0; X = the counter
;           C set if BREAK has stopped I/O
; Destroys: B
SEKMCS = $FEF2

; Reads or sets the microcassette's counter.
; Takes:    A = 0 to read it; otherwise X = its new value
; Returns:  X = the counter
; Destroys: nothing
CNTMCS = $FEEF

FILE_END         = $01  ; Result: the file has no more bytes
TAPE_NO_DRIVE    = $80  ; Result: the microcassette drive is not plugged in
TAPE_READ_ERROR  = $81  ; Result: both copies of a block are bad, or no tape
TAPE_NOT_READING = $84  ; Result: no file is open for reading
TAPE_NOT_OPEN    = $87  ; Result: there is no file to close
TAPE_OTHER_FILE  = $8B  ; Result: the next file has another name
TAPE_WRITE_ERROR = $91  ; Result: the cassette is missing, protected or full
TAPE_NOT_WRITING = $94  ; Result: no file is open for writing

CSMOD  = $01D5          ; External cassette. Bit 2: reading a file; 3: writing
CSBLNO = $01D6          ; Two bytes: number of its block
CSSTS  = $01DD          ; Bit 0: end of file; 5: write error; 6: read error
CSBFCM = $01E8          ; Two bytes: number of bytes in its buffer
MSMOD  = $01EC          ; Microcassette. Bit 2: reading a file; 3: writing
MSBLNO = $01ED          ; Two bytes: number of its block
MSSTS  = $01F4          ; As CSSTS. Bit 4: the reel stood still
MSBFCM = $01FF          ; Two bytes: number of bytes in its buffer
MSCNTR = $0203          ; Two bytes: the microcassette's counter
MSMNCM = $0205          ; The slave command that MCSMAN gave last
MTOFCN = $0206          ; Timer overflows left for the reel to move in
MSPLMD = $0207          ; Bit 7: the reel's signal at the last sample
CHBLID = $02D0          ; 84 bytes: the external cassette's header block
MHBLID = $0324          ; 84 bytes: the microcassette's header block
CASBUF = $0378          ; 260 bytes: a buffer for a tape file

; ---- ROM cartridge and load modules ------------------------------------------

; Opens a file in the ROM cartridge, and switches the cartridge on.
; Takes:    X = address of name (8) and type (8); a * matches the rest of either
;           A = 1 to have the name found put into the next 16 bytes, or 0
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
OPNPRM = $FEEC

; Reads a byte from the file in the ROM cartridge.
; Returns:  A = the byte; B = the result, and Z set if it is 0
; Destroys: nothing
REDPRM = $FEE9

; Closes the file in the ROM cartridge, if any, and switches the cartridge off.
; Returns:  A = 0; C set if BREAK has stopped I/O
; Destroys: nothing
CLSPRM = $FEE6

; Copies an entry of the cartridge's directory: name (8; $00 first if deleted,
; $FF after the last), type (8), start and end + 1 (4 hex digits each), MMDDYY.
; This closes an open file.
; Takes:    A = its number, 0 to 63; X = address of 32 bytes to fill
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
DIRPRM = $FEE3

; Starts a tape file for BIDUMP.
; Takes:    B = 'C' for the external cassette, or 'M' for the microcassette
;           X = a packet as for OPNWCS, then four words: first address, last
;           address, an offset to add to the addresses recorded, entry point
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
OPNDMP = $FEE0

; Writes the memory that OPNDMP was told of as a load module, and closes the file.
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
BIDUMP = $FEDD

; Opens a load module for BILOAD.
; Takes:    B = 'C', 'M', or 'P' for the ROM cartridge
;           X = a packet as for OPNRCS, then three words: lowest and highest
;           address that may be loaded, an offset to add to the addresses
;           A = 0 to search as OPNRCS does, or 1 as SRCRCS
; Returns:  A = the result, and Z set if it is 0
;           C set if BREAK has stopped I/O
; Destroys: B, X
OPNLOD = $FEDA

; Loads the module that OPNLOD has opened, and closes the file.
; Takes:    A = 0 to load it, or 1 only to check it
; Returns:  A = the result, and Z set if it is 0; X = the entry point
;           C set if BREAK has stopped I/O
; Destroys: B
BILOAD = $FED7

MODULE_DAMAGED   = $86  ; Result: a record's checksum is wrong
MODULE_OUTSIDE   = $8C  ; Result: a byte lies outside the limits
MODULE_NO_DEVICE = $99  ; Result: B names no device that can do this
ROM_ABSENT       = $A0  ; Result: no ROM cartridge is plugged in
ROM_NO_FILE      = $A1  ; Result: the cartridge has no such file
ROM_NOT_OPEN     = $A3  ; Result: no file is open, or no such entry
ROM_BAD_ENTRY    = $A4  ; Result: the file's addresses are not hex digits
ROM_BAD_ADDRESS  = $A5  ; Result: the file ends before it starts

PRMCNT = $012E          ; Two bytes: how many are left in the cartridge's file
PRMSTS = $0208          ; Cartridge. Bit 0: a file is open; 7: it has power
STAPRS = $0209          ; Two bytes: the address in its counter
FTADRS = $020B          ; Two bytes: address of the file's next byte
EDADRS = $020D          ; Two bytes: the file's last address + 1
DLTPAD = $020F          ; Two bytes: first address to dump, or lowest to load
DLBTAD = $0211          ; Two bytes: last address to dump, or highest to load
DLOFAD = $0213          ; Two bytes: offset of a load module
DLSTAD = $0215          ; Two bytes: entry point of a dump
DLDVID = $0217          ; Device of a load module: 'C', 'M' or 'P'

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

; Leaves the program for the menu. Jump here: it does not return.
MENU = $FF25

; Asks for the date and time, clears all RAM and starts afresh. Jump here: it
; does not return.
REQINI = $FF13

; Switches the power off. Jump here: it does not return. The power comes back
; with the switch, or with the clock's alarm.
PWROFF = $FFAC

; Flashes CHARGE BATTERY! until the battery recovers, or switches off after 60
; times.
; Destroys: A, B, X
PWRDWN = $FF1F

; Starts keyboard and LCD afresh, enables interrupts, then does as HSTRIO.
; Destroys: A, B, X
INITIO = $FFCD

; Forgets all I/O as RSTRIO does, starts the slave afresh and notes what is
; plugged in. It leaves the interrupt mask alone.
; Destroys: A, B, X
HSTRIO = $FED1

; Stops the slave and all I/O, as the BREAK key does: sets
; bit 7 of SIOSTS and MIOSTS.
; Destroys: A, B, X
BREKIO = $FFA3

; Lets I/O go on after a BREAK: clears bit 7 of SIOSTS and MIOSTS, and resumes
; RS-232C reception. Enables interrupts.
; Destroys: A, B, X
CONTIO = $FFAF

; Forgets all I/O in progress, with open files and the printer's line, and clears
; SIOSTS and MIOSTS. Enables interrupts.
; Destroys: A, B
RSTRIO = $FFA6

; Where BREAK leads by default: does RSTRIO, then MENU. It does not return.
BRKIN = $FFB2

; ---- Default interrupt handlers ---------------------------------------------
; A reset copies these eight jumps to the hooks at $0100. A handler of your own
; can end by jumping to the one that it replaces.

; Clock: sets bit 3 of MIOSTS.
CLKINT = $FFB5

; External interrupt: lets the program go on with interrupts masked.
IRQI80 = $FFB8

; Undefined opcode: enters the monitor, which shows its address and the
; registers.
TRPINT = $FFBB

; Serial interface: puts an RS-232C character into the ring buffer.
SERINT = $FFBE

; Timer overflow: clears its flag.
TOFINT = $FFC1

; Output compare: samples the keyboard, until no key is down.
OCFINT = $FFC4

; Input capture: disables this interrupt.
ICFINT = $FFC7

; IRQ1: serves power switch, battery and keyboard, or goes on to INTCLK or INTEXT.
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
WAKADR = $0130          ; Subroutine for when the alarm has switched the power on
POFADR = $0132          ; Subroutine for the power switch, if PWRFLG says so
BSWTAD = $0134          ; Start of the application files at the top of RAM
LNKTBL = $013C          ; Four bytes: first header of the menu's programs in RAM

; ---- Variables --------------------------------------------------------------

PWRFLG = $4E            ; $1x or $2x: the power switch calls POFADR
P26    = $4F            ; What was last written to LATCH
PLGSTS = $79            ; Bits 0-2: as CHKPLG; 7: BREAK turns RS-232C off
SRSTS  = $7A            ; State of the serial ports
RUNMOD = $7B            ; Bit 7: BREAK, MENU, PAUSE and power only set flags
SIOSTS = $7C            ; Slave processor's I/O. Bit 7: stopped by BREAK
MIOSTS = $7D            ; Bit 3: clock; 4: battery; 5: power; 6: PAUSE; 7: BREAK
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
DISSTS = $0280          ; Bit 0: list flag; 5: draw underlined; 6: cursor is on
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
