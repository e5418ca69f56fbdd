; Commands 30-35: the speaker.

halfWave = work                 ; In cycles
cyclesLeft = work+2             ; Three bytes
toneMask = work+5               ; SPEAKER, or 0 for a rest

SHORTEST_WAVE = 64              ; What the loop in PLAY_WAVE can keep up with
REST_WAVE    = 1024
SCALE_TONES  = 28
MELODY_BEAT  = 64               ; In units of 256 cycles
MELODY_END   = $FF
WARNING_NOTE = 6*256+10

; The cycles in a wave of each tone of the lowest octave: 614,400 / frequency.
WAVES   FDB     2348,2092,1864,1759,1567,1396,1244 ; C D E F G A B
        FDB     2217,1975,1759,1661,1479,1318,1174 ; A semitone higher

; 30: plays a tone for some tenths of a second.
DO_NOTE INC     reply           ; Programs know this one command to answer $32
        JSR     ACCEPT_WORD

; Plays tone A for B times 65,536 cycles.
; Destroys: A, B, X
PLAY_NOTE
        PSHA
        TBA
        CLRB
        XGDX
        PULA

; Plays tone A for X times 256 cycles. Tones other than 1-56 are rests.
; Destroys: A, B, X
PLAY_TONE
        STX     cyclesLeft
        LDX     #WAVES
        TAB
        DECB
        CMPB    #2*SCALE_TONES
        BLO     .tone
        CLRA
        CLRB
        BRA     PLAY_WAVE
.tone   CMPB    #SCALE_TONES
        BLO     .white
        SUBB    #SCALE_TONES
        LDX     #WAVES+2*7
.white  CLRA                    ; A = octave, B = step in it
.divide INCA
        SUBB    #7
        BCC     .divide
        ADDB    #7
        ABX
        ABX
        STAA    halfWave
        LDD     0,X
.octave LSRD
        DEC     halfWave        ; Keeps the bit that fell out in C
        BNE     .octave
        ADCB    #0
        ADCA    #0

; Plays a square wave, or rests if it is too high to play.
; Takes:    D = cycles in half a wave; cyclesLeft = duration / 256, as a word
; Destroys: A, B, X
PLAY_WAVE
        LDX     cyclesLeft
        BEQ     .done
        CLR     cyclesLeft+2
        STD     halfWave
        SUBD    #SHORTEST_WAVE
        LDAA    #SPEAKER
        BCC     .start
        LDX     #REST_WAVE
        STX     halfWave
        CLRA
.start  STAA    toneMask
        LDD     halfWave
        JSR     START_TIMER
.wait   SLP                     ; WAIT_TIMER, without the time that a call takes
        TIM     #ORFE,TRCSR
        BNE     .done           ; IDLE will see it too
        TIM     #OCF,TCSR
        BEQ     .wait
        LDD     OCR
        ADDD    halfWave
        STD     OCR
        LDAA    PORT1
        EORA    toneMask
        STAA    PORT1
        LDD     cyclesLeft+1
        SUBD    halfWave
        STD     cyclesLeft+1
        BCC     .wait
        LDAA    cyclesLeft
        SUBA    #1
        STAA    cyclesLeft
        BCC     .wait
.done   AIM     #$FF-SPEAKER,PORT1
        RTS

; 31: plays a wave that is given in cycles.
DO_WAVE JSR     ACCEPT_WORD
        XGDX
        JSR     GET_WORD
        STD     cyclesLeft
        XGDX
        BRA     PLAY_WAVE

; 32: a click for a key.
DO_CLICK
        JSR     ACCEPT
        LDD     #6*256+1

; Plays tone A for B beats of a melody.
; Destroys: A, B, X
PLAY_BEATS
        PSHA
        LDAA    #MELODY_BEAT
        MUL
        XGDX
        PULA
        JMP     PLAY_TONE

; 33: a beep of one second.
DO_BEEP JSR     ACCEPT
        LDD     #20*256+10
        JMP     PLAY_NOTE

; 34: stores pairs of tone and beats, up to MELODY_END.
DO_STORE_MELODY
        JSR     ACCEPT
        LDAA    #$21            ; Not the $31 of the manual: programs see this
        STAA    reply
        CLR     dotCount
        LDX     #buffer
.next   LDAA    #MELODY_END     ; The melody has an end even if this is cancelled
        STAA    0,X
        CPX     #buffer+BUFFER_SIZE-1
        BEQ     .full
        JSR     GET_BYTE
        STAA    0,X
        INX
        CMPA    #MELODY_END
        BNE     .next
        RTS
.full   JSR     RECEIVE
        LDAA    #$20|NAK
        JMP     FAIL

; 35: plays the melody.
DO_PLAY_MELODY
        JSR     ACCEPT
        LDX     #buffer
.next   LDD     0,X
        CMPA    #MELODY_END
        BEQ     .done
        CMPB    #MELODY_END
        BEQ     .done
        PSHX
        BSR     PLAY_BEATS
        PULX
        INX
        INX
        CPX     #buffer+BUFFER_SIZE
        BNE     .next
.done   RTS
