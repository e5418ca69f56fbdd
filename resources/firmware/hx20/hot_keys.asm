; The keys that start a job of their own, whatever program is running: FEED,
; CTRL+PF1 for the tape controls, and CTRL+PF2 to print the LCD.

HOT_PF1         EQU     $01     ; In byte 8 of the key tables
HOT_PF2         EQU     $02
HOT_FEED        EQU     $20

; The end of the keyboard's interrupt. A job must not cut into the program's own
; talk with the slave or the LCD, so it may have to wait for a later sample.
HOT_KEYS
        TIM     #HOT_KEY_BUSY,LINK_STATE
        BNE     .done
        LDAA    NEWKTB+9
        BITA    #MODE_CTRL
        BEQ     .feed
        LDAB    CHKKTB+8
        ANDB    #HOT_PF1+HOT_PF2
        ORAB    HOT_WAITING
        STAB    HOT_WAITING
.feed   LDAB    NEWKTB+8        ; That key works for as long as it is held
        ANDB    #HOT_FEED
        ORAB    HOT_WAITING
        BEQ     .done
        TSX
        LDX     5,X             ; Where the program is
        CPX     #DO_SLEEP
        BCS     .awake
        CPX     #DO_WRTP26
        BCS     .free
.awake  TIM     #LINK_IN_USE,LINK_STATE
        BNE     .done
        TIM     #LCD_CHIPS,P26
        BNE     .done

.free   LDX     #FEED_PAPER
        BITB    #HOT_FEED
        BNE     .run
        LDX     #DO_SCRCPY
        LSRB
        BCC     .run
        LDX     #DO_MCSMAN
.run    CLR     HOT_WAITING
        OIM     #HOT_KEY_BUSY,LINK_STATE
        CLI                     ; BREAK must be able to end it
        JSR     0,X
        SEI
        AIM     #$FF-HOT_KEY_BUSY,LINK_STATE
.done   RTI
