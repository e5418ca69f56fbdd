; BASIC device: adds MEM0:, a file in RAM, to Epson's BASIC
;
; This needs dumps of Epson's ROMs. Choose BASIC in the menu, and type
;       MEMSET &H1200
; to keep it away from this code. Then choose Run > Load Only, and type
;       EXEC &H1000
;       10 OPEN "O",1,"MEM0:" : PRINT #1,"HELLO" : PRINT #1,42 : CLOSE
;       20 OPEN "I",1,"MEM0:" : INPUT #1,A$,N : CLOSE : PRINT A$;N
;       RUN
; BASIC forgets the device each time it starts, so EXEC it again then.

        CPU     6301

DSPLCN  EQU     $FF49           ; Firmware: show B characters from packet X
RUNMOD  EQU     $7B             ; Firmware: bit 7 is set while BASIC runs

; BASIC's side, from chapter 18 of the Software Reference Manual
EOFFLG  EQU     $F8             ; $FF tells BASIC that the file has ended
DCBTAB  EQU     $0657           ; 16 addresses of device control blocks
FILMOD  EQU     $068A           ; The mode of the file that is being opened
ERROR   EQU     $8433           ; Reports the error whose number is in B
OUTPUT  EQU     $20             ; Modes
BOTH    EQU     $30
IOERROR EQU     53
NODEV   EQU     60              ; "Device unavailable"

SIZE    EQU     255

        ORG     $1000
; Puts the device into the first free place of BASIC's table, unless it is there.
INSTALL TIM     #$80,RUNMOD
        BEQ     NOBASIC
        LDX     #DCBTAB
SEARCH  LDD     0,X
        BEQ     FREE
        SUBD    #DCB
        BEQ     FREE
        INX
        INX
        CPX     #DCBTAB+32
        BNE     SEARCH
        LDAB    #NODEV
        JMP     ERROR
FREE    LDD     #DCB
        STD     0,X
        RTS

NOBASIC CLRB
        JSR     DSPLCN
        LDX     #SORRY
        LDAB    #40
        JMP     DSPLCN

; The device control block: all that BASIC knows of the device.
DCB     FCC     "MEM0"
        FCB     BOTH
        FDB     OPEN,CLOSE,GET,PUT,ATEND,LEFT
        FCB     0,0,0,0         ; For the device's own use
COLUMN  FCB     0               ; What POS gives
        FCB     0               ; Lines can be of any length
        FCB     14,0            ; Width of a print zone; the last zone
        FCB     $80             ; WIDTH cannot change this

; OPEN: reading starts from the beginning, and writing empties the file.
OPEN    CLR     PLACE
        LDAA    FILMOD
        CMPA    #OUTPUT
        BNE     CLOSE
        CLR     LENGTH
        CLR     COLUMN

; CLOSE: RAM needs nothing finished.
CLOSE   RTS

; PRINT#: adds the byte in A to the file. Keeps every register.
PUT     PSHX
        PSHB
        LDAB    LENGTH
        CMPB    #SIZE
        BEQ     FULL
        LDX     #FILE
        ABX
        STAA    0,X
        INC     LENGTH
        INC     COLUMN
        CMPA    #' '
        BCC     DONE
        CLR     COLUMN          ; CR and LF start a line
DONE    PULB
        PULX
        RTS
FULL    LDAB    #IOERROR
        JMP     ERROR

; INPUT#: returns the next byte in A, or sets EOFFLG. Keeps B and X.
GET     PSHX
        PSHB
        BSR     ATEND
        STAB    EOFFLG
        BNE     DONE
        LDX     #FILE
        LDAB    PLACE
        ABX
        LDAA    0,X
        INC     PLACE
        BRA     DONE

; EOF: returns B = $FF at the end of the file, or else 0. Destroys A.
ATEND   BSR     LEFT
        CMPB    #1              ; Sets the carry if B is 0...
        LDAB    #0
        SBCB    #0              ; ...which this turns into $FF
        RTS

; LOF: returns in D how many bytes are still to be read.
LEFT    CLRA
        LDAB    LENGTH
        SUBB    PLACE
        RTS

SORRY   FCB     0,1
        FCC     "This example needs  "
        FCC     "Epson's BASIC.      "

LENGTH  FCB     0               ; Bytes in the file
PLACE   FCB     0               ; Bytes read so far
FILE    RMB     SIZE
