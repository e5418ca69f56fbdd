; The slave's 128 bytes of RAM. A name in capitals is a constant or a routine.

LINE_BYTES  = 24                ; Of six dots each, across the paper
BUFFER_SIZE = 2*LINE_BYTES

        ORG     $80
buffer  RMB     BUFFER_SIZE     ; Two lines of dots, or a melody

; Command 01 restores these from DEFAULTS.
settings
polynomial RMB  2
crc     RMB     2
bitTime RMB     2               ; RS-232C
wordLength RMB  1
lineMode RMB    1
deckTiming RMB  8               ; External cassette, as command 21 takes them
microTiming RMB 8               ; Microcassette, as command 61 takes them
microGap RMB    2
counter RMB     2               ; Of the microcassette
polarity RMB    1
SETTINGS_SIZE = *-settings

maskKey RMB     1               ; KEY while the special commands are allowed
lineStatus RMB  1
tapeStatus RMB  1
dotCount RMB    1               ; Bytes in the buffer that wait to be printed
driveState RMB  1               ; The motors of the microcassette that are on

; These last for one command.
command RMB     1
reply   RMB     1               ; The answer to each of its parameters
params  RMB     4
work    RMB     18              ; Each file has its own names for these

STACK   = $FF
