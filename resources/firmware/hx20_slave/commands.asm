; The table of commands.

; The answer to a parameter, by the high digit of the command.
REPLIES FCB     ACK,ACK,$21,$31,$41,ACK,$61,$61,ACK

COMMANDS
        FDB     ACCEPT                      ; 00
        FDB     DO_DEFAULTS                 ; 01
        FDB     DO_INITIALISE               ; 02
        FDB     DO_OPEN_MASK                ; 03
        FDB     DO_CLOSE_MASK               ; 04
        FDB     DO_PEEK                     ; 05
        FDB     DO_POKE                     ; 06
        FDB     DO_OR                       ; 07
        FDB     DO_AND                      ; 08
        FDB     DO_WAND_ON                  ; 09
        FDB     DO_WAND_OFF                 ; 0A
        FDB     DO_JUMP                     ; 0B
        FDB     DO_BREAK                    ; 0C
        FDB     DO_POWER_OFF                ; 0D
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 0E-11
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 12-15
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 16-19
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 1A-1D
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 1E-21
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 22-25
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 26-29
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 2A-2D
        FDB     REFUSE,REFUSE               ; 2E-2F
        FDB     DO_NOTE                     ; 30
        FDB     DO_WAVE                     ; 31
        FDB     DO_CLICK                    ; 32
        FDB     DO_BEEP                     ; 33
        FDB     DO_STORE_MELODY             ; 34
        FDB     DO_PLAY_MELODY              ; 35
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 36-39
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 3A-3D
        FDB     REFUSE,REFUSE               ; 3E-3F
        FDB     DO_DRIVERS_ON               ; 40
        FDB     DO_DRIVERS_OFF              ; 41
        FDB     DO_LINE_MODE                ; 42
        FDB     DO_LINE_STATUS              ; 43
        FDB     DO_CLEAR_LINE               ; 44
        FDB     REFUSE                      ; 45
        FDB     ACCEPT                      ; 46
        FDB     REFUSE                      ; 47
        FDB     DO_POLYNOMIAL               ; 48
        FDB     DO_SET_CRC                  ; 49
        FDB     DO_CRC_HIGH                 ; 4A
        FDB     DO_CRC_LOW                  ; 4B
        FDB     DO_DRIVERS_ON               ; 4C
        FDB     DO_RTS                      ; 4D
        FDB     REFUSE,REFUSE               ; 4E-4F
        FDB     DO_IDENTIFY                 ; 50
        FDB     DO_CARTRIDGE_ON             ; 51
        FDB     DO_CARTRIDGE_OFF            ; 52
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 53-56
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 57-5A
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 5B-5E
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 5F-62
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 63-66
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 67-6A
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 6B-6E
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 6F-72
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 73-76
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 77-7A
        FDB     REFUSE,REFUSE,REFUSE,REFUSE ; 7B-7E
        FDB     REFUSE                      ; 7F
        FDB     DO_LINK_OUT                 ; 80
        FDB     DO_LINK_IN                  ; 81
COMMAND_COUNT = (*-COMMANDS)/2
