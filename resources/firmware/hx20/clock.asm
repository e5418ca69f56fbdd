; The clock chip.

; Reads the clock.
; Takes:    X = address of six bytes: month, day, year, hour, minute, second
; Destroys: A, B
DO_GETCLK
        TPA
        SEI
.wait   TST     RTCA            ; With bit 7 clear, the time will stand still
        BMI     .wait           ; for 244 microseconds at least
        LDAB    RTCMON
        STAB    0,X
        LDAB    RTCDAY
        STAB    1,X
        LDAB    RTCYR
        STAB    2,X
        LDAB    RTCHR
        STAB    3,X
        LDAB    RTCMIN
        STAB    4,X
        LDAB    RTCSEC
        STAB    5,X
        TAP
        RTS

; Sets the clock.
; Takes:    X = address of six bytes, as GETCLK gives them
; Destroys: A, B
DO_SETCLK
        LDAB    RTCB
        OIM     #RTC_SET,RTCB   ; Hold the count
        LDAA    0,X
        STAA    RTCMON
        LDAA    1,X
        STAA    RTCDAY
        LDAA    2,X
        STAA    RTCYR
        LDAA    3,X
        STAA    RTCHR
        LDAA    4,X
        STAA    RTCMIN
        LDAA    5,X
        STAA    RTCSEC
        ANDB    #$FF-RTC_SET
        STAB    RTCB
        RTS
