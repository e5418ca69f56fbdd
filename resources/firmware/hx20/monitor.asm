; The monitor: the ways in and out, and the commands G and B.
;
; Row 0 of the LCD is the command line and row 1 is for messages. The routines
; named COMMAND_... take the rest of the line from MON_READ, and set C if they
; cannot make sense of it.

BREAK_ADDRESS   EQU     $02A0
BREAK_BYTE      EQU     $02A2   ; What the breakpoint has displaced
CALLER_MODE     EQU     $02A3   ; RUNMOD outside the monitor
CALLER_SP       EQU     $02BF   ; Where B leads
CALLER_PC       EQU     $02C1
MON_ADDRESS     EQU     $02C3   ; Where S and D go on
FRAME           EQU     $02C6   ; The program's registers, as an interrupt...
FRAME_CC        EQU     FRAME   ; ...stacks them
FRAME_B         EQU     FRAME+1
FRAME_A         EQU     FRAME+2
FRAME_X         EQU     FRAME+3
FRAME_PC        EQU     FRAME+5
FRAME_SP        EQU     FRAME+7
BREAK_STATE     EQU     $02CF

BREAK_IS_SET    EQU     $A5
RUN_MONITOR     EQU     $40
CLOCK_IRQS      EQU     $78     ; RTCB
STACK_DEPTH     EQU     $70     ; Further down a stack is not the system's
PORTS_END       EQU     $4E
PORTS_ALLOWED   EQU     $80     ; SFTSWH
DUMP_WIDTH      EQU     5

; Enters the monitor. Command B returns from this call.
DO_MON  PSHX                    ; Complete the frame of an interrupt
        PSHA
        PSHB
        TPA
        PSHA
        LDX     #.taken
        JMP     TAKE_FRAME
.taken  LDD     FRAME_PC
        LDX     FRAME_SP
        BSR     NEW_SESSION
        JSR     OPEN_MONITOR
        JMP     MONITOR_PROMPT

; Notes where B leads, and forgets the addresses of A, S and D.
; Takes:    D = the address; X = the stack pointer
; Destroys: X
NEW_SESSION
        STD     CALLER_PC
        STX     CALLER_SP
        LDX     #0
        STX     MON_ADDRESS
        STX     FILE_TOP
        STX     FILE_LAST
        STX     FILE_OFFSET
        STX     FILE_ENTRY
        RTS

; The handler of an undefined opcode: enters the monitor and tells why.
DO_TRPINT
        LDX     #.taken
        JMP     TAKE_FRAME
.taken  LDX     FRAME_PC
        CPX     #INTSWI
        BEQ     .swi
        CPX     #MONITOR_RETURN
        BEQ     .returned
        LDAA    BREAK_STATE
        CMPA    #BREAK_IS_SET
        BNE     .trap
        CPX     BREAK_ADDRESS
        BNE     .trap
        LDD     #BREAK_TEXT
        BRA     MONITOR_STOP
.returned
        LDD     #RETURN_TEXT
        BRA     MONITOR_STOP

; An SWI with no handler runs into the blank hook and traps there. Its own
; frame, the next on the stack, says more.
.swi    LDS     FRAME_SP
        LDX     #.again
        JMP     TAKE_FRAME
.again  LDX     FRAME_PC
        DEX
        STX     FRAME_PC
        LDD     #SWI_TEXT
        BRA     .lost
.trap   LDD     #TRAP_TEXT
.lost   STD     MON_ITEM        ; The program is not known to be in good order
        JSR     MEND_INTERRUPTS
        LDD     #MENU
        LDX     #STACK_TOP
        STD     CALLER_PC
        STX     CALLER_SP
        LDD     MON_ITEM

; Shows why and where the program has stopped.
; Takes:    D = address of the reason
MONITOR_STOP
        STD     MON_ITEM
        JSR     OPEN_MONITOR
        LDX     MON_ITEM
        JSR     SAY_MESSAGE
        LDX     FRAME_PC
        CPX     #MONITOR_RETURN
        BEQ     MONITOR_PROMPT
        XGDX
        JSR     SAY_WORD

; Takes commands for ever.
MONITOR_PROMPT
        LDX     #.start
        JMP     USE_STACK
.start  JSR     START_LINE
MONITOR_EDIT
        LDAA    #1
        JSR     EDIT_LINE
MONITOR_OBEY
        JSR     NEXT_CHARACTER
        BEQ     MONITOR_PROMPT
        LDX     #COMMANDS-3
.find   INX
        INX
        INX
        TST     0,X
        BEQ     .wrong
        CMPA    0,X
        BNE     .find
        LDX     1,X
        JSR     0,X
        BCC     MONITOR_PROMPT
.wrong  LDX     #HELP_TEXT
        JSR     SAY_MESSAGE
        BRA     MONITOR_PROMPT

COMMANDS
        FCB     'S'
        FDB     COMMAND_SET
        FCB     'D'
        FDB     COMMAND_DUMP
        FCB     'G'
        FDB     COMMAND_GO
        FCB     'X'
        FDB     COMMAND_REGISTERS
        FCB     'R'
        FDB     COMMAND_READ
        FCB     'W'
        FDB     COMMAND_WRITE
        FCB     'V'
        FDB     COMMAND_VERIFY
        FCB     'A'
        FDB     COMMAND_ADDRESSES
        FCB     'B'
        FDB     COMMAND_BACK
        FCB     0               ; K acts as soon as it is typed: see EDIT_LINE

; Moves the frame of an interrupt from the stack to FRAME, and goes on as
; USE_STACK. The stack may be anywhere, so neither is called with JSR.
; Takes:    X = where to go on
; Destroys: A, B
TAKE_FRAME
        PULA
        STAA    FRAME_CC
        PULB
        PULA
        STAB    FRAME_B
        STAA    FRAME_A
        PULA
        PULB
        STD     FRAME_X
        PULA
        PULB
        STD     FRAME_PC
        STS     FRAME_SP

; Gives the monitor a stack, under what the program or else the caller has on
; the system's stack.
; Takes:    X = where to go on
; Destroys: A, B
USE_STACK
        LDD     #STACK_TOP
        SUBD    FRAME_SP
        SUBD    #STACK_DEPTH
        BCC     .caller
        LDS     FRAME_SP
        JMP     0,X
.caller LDD     #STACK_TOP
        SUBD    CALLER_SP
        SUBD    #STACK_DEPTH
        BCC     .empty
        LDS     CALLER_SP
        JMP     0,X
.empty  LDS     #STACK_TOP
        JMP     0,X

; Makes the keyboard work, whatever a program has done to the interrupts.
; Destroys: A, B, X
MEND_INTERRUPTS
        AIM     #TXD_MARK,TCSR
        AIM     #$FF-SERIAL_IRQS,TRCSR
        AIM     #$FF-CLOCK_IRQS,RTCB
        LDAA    RTCC
        LDAB    #INTSWI-INTCLK  ; The eight default jumps go into the hooks
.hook   LDX     #CLKINT-1
        ABX
        LDAA    0,X
        LDX     #INTCLK-1
        ABX
        STAA    0,X
        DECB
        BNE     .hook
        JSR     INITKY
        LDAA    KYISCN          ; The automatic keys are not for the monitor
        STAA    KYISPN
        JMP     RSTRIO

; Takes over from the program, and shows its registers on a blank LCD.
; Destroys: A, B, X
OPEN_MONITOR
        LDAA    RUNMOD
        STAA    CALLER_MODE
        LDAA    #RUN_MONITOR+RUN_MENU
        STAA    RUNMOD
        LDX     #DISSTS
        AIM     #$FF-SCR_UNDERLINE,0,X
        CLI
        BSR     REMOVE_BREAKPOINT
        CLRB
        JSR     DSPLCN
        JMP     SHOW_REGISTERS

; Puts back the byte under the breakpoint, if there is one.
; Destroys: A, X
REMOVE_BREAKPOINT
        LDAA    BREAK_STATE
        CLR     BREAK_STATE
        CMPA    #BREAK_IS_SET
        BNE     .done
        LDX     BREAK_ADDRESS
        TST     0,X
        BNE     .done
        LDAA    BREAK_BYTE
        STAA    0,X
.done   RTS

; G start,breakpoint: runs the program. Either address can be left out.
COMMAND_GO
        JSR     READ_NUMBER
        BCC     .start
        LDX     FRAME_PC
.start  STX     MON_ITEM
        JSR     NEXT_CHARACTER
        BEQ     .go
        CMPA    #','
        BNE     .wrong
        JSR     READ_LAST_NUMBER
        BCS     .wrong
        JSR     GUARD_PORTS
        LDAA    0,X
        CLR     0,X
        TST     0,X
        BEQ     .armed
        LDX     #NOT_RAM_TEXT
        JMP     SAY_MESSAGE
.wrong  SEC
        RTS
.armed  STAA    BREAK_BYTE
        STX     BREAK_ADDRESS
        LDAA    #BREAK_IS_SET
        STAA    BREAK_STATE
.go     LDX     MON_ITEM

; Runs the program with the registers of FRAME. If the stack is empty, it gets
; an address that leads the program's last RTS back to the monitor.
; Takes:    X = where to start
RUN_FROM
        STX     FRAME_PC
        SEI
        LDS     FRAME_SP
        LDX     FRAME_SP
        CPX     #STACK_TOP
        BNE     RESUME
        LDX     #MONITOR_RETURN
        PSHX
RESUME  LDAA    CALLER_MODE
        STAA    RUNMOD
        LDX     FRAME_PC
        PSHX
        LDX     FRAME_X
        PSHX
        LDX     FRAME_B         ; And FRAME_A
        PSHX
        LDAA    FRAME_CC
        PSHA
        RTI

MONITOR_RETURN
        FCB     0               ; Traps

; B: back to whatever called the monitor, with its virtual screen on the LCD, or
; to the menu after a trap.
COMMAND_BACK
        JSR     NEXT_CHARACTER
        SEC
        BNE     .done
        JSR     LCRECV
        LDX     CALLER_PC
        STX     FRAME_PC
        SEI
        LDS     CALLER_SP
        BRA     RESUME
.done   RTS

BREAK_TEXT
        FCC     "Break at "
        FCB     0
TRAP_TEXT
        FCC     "Trap at "
        FCB     0
SWI_TEXT
        FCC     "SWI at "
        FCB     0
RETURN_TEXT
        FCC     "Returned"
        FCB     0
NOT_RAM_TEXT
        FCC     "Not in RAM"
        FCB     0
HELP_TEXT
        FCC     "Use SDGXRWVKA or B"
        FCB     0
