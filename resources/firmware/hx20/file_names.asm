; Matching the name of a file, on tape or in the ROM cartridge. It comes a byte
; at a time, since the cartridge has no buffer.

NAME_SIZE       EQU     16      ; Eight for the name and eight for the type

; Scratch variables
WANTED_NAME     EQU     $58     ; Its address
NAME_FLAGS      EQU     $5A

; NAME_FLAGS
NAME_REPORTED   EQU     $01     ; The name found goes behind the one wanted
NAME_WILD       EQU     $02     ; A * has been met in this half
NAME_DIFFERS    EQU     $04

; Compares one byte of a name. After the last, NAME_DIFFERS has the answer.
; Takes:    A = the byte; B = its place, 0 to 15
; Returns:  B = the next place, and Z set if there is none
; Destroys: A
MATCH_NAME
        PSHX
        LDX     WANTED_NAME
        ABX
        TIM     #NAME_REPORTED,NAME_FLAGS
        BEQ     .first
        STAA    NAME_SIZE,X
.first  TSTB
        BNE     .half
        AIM     #NAME_REPORTED,NAME_FLAGS
.half   BITB    #7
        BNE     .match
        AIM     #$FF-NAME_WILD,NAME_FLAGS
.match  PSHB
        LDAB    0,X
        CMPB    #'*'
        BNE     .plain
        OIM     #NAME_WILD,NAME_FLAGS
.plain  TIM     #NAME_WILD,NAME_FLAGS
        BNE     .done
        CBA
        BEQ     .done
        OIM     #NAME_DIFFERS,NAME_FLAGS
.done   PULB
        PULX
        INCB
        CMPB    #NAME_SIZE
        RTS
