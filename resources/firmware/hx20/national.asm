; The national character sets. DIP switches 1 to 3 give a country, which has
; shapes of its own for up to twelve codes.

COUNTRY_BITS    EQU     $07     ; In byte 9 of NEWKTB
COUNTRY_USA     EQU     7
NATIONAL_COUNT  EQU     12

; These shapes follow those of font.asm, and are numbered on from them.
        FCB     $7F,$05,$12,$38,$50,$00 ; $80 peseta sign
        FCB     $00,$00,$7D,$00,$00,$00 ; $81 inverted !
        FCB     $7C,$09,$11,$21,$7D,$00 ; $82 N with tilde
        FCB     $30,$48,$45,$40,$20,$00 ; $83 inverted ?
        FCB     $01,$00,$00,$00,$01,$00 ; $84 diaeresis
        FCB     $7C,$05,$05,$05,$79,$00 ; $85 n with tilde
        FCB     $00,$07,$05,$07,$00,$00 ; $86 degree sign
        FCB     $38,$54,$54,$55,$19,$00 ; $87 e with acute
        FCB     $3D,$41,$40,$40,$7C,$00 ; $88 u with grave
        FCB     $21,$55,$54,$54,$78,$00 ; $89 a with grave
        FCB     $39,$45,$44,$44,$38,$00 ; $8A o with grave
        FCB     $39,$55,$54,$54,$18,$00 ; $8B e with grave
        FCB     $01,$45,$7C,$40,$00,$00 ; $8C i with grave
        FCB     $22,$1C,$14,$1C,$22,$00 ; $8D currency sign
        FCB     $7E,$4A,$4A,$4B,$43,$00 ; $8E E with acute
        FCB     $7D,$12,$12,$12,$7D,$00 ; $8F A with diaeresis
        FCB     $3D,$42,$42,$42,$3D,$00 ; $90 O with diaeresis
        FCB     $78,$14,$15,$14,$78,$00 ; $91 A with ring
        FCB     $3D,$40,$40,$40,$3D,$00 ; $92 U with diaeresis
        FCB     $21,$54,$54,$54,$79,$00 ; $93 a with diaeresis
        FCB     $39,$44,$44,$44,$39,$00 ; $94 o with diaeresis
        FCB     $20,$54,$55,$54,$78,$00 ; $95 a with ring
        FCB     $3D,$40,$40,$40,$7D,$00 ; $96 u with diaeresis
        FCB     $7E,$09,$7F,$49,$49,$00 ; $97 AE
        FCB     $7E,$61,$5D,$43,$3F,$00 ; $98 O with stroke
        FCB     $74,$54,$38,$54,$58,$00 ; $99 ae
        FCB     $78,$64,$54,$4C,$3C,$00 ; $9A o with stroke
        FCB     $48,$7E,$49,$49,$41,$00 ; $9B pound sign
        FCB     $40,$4B,$55,$69,$01,$00 ; $9C section sign
        FCB     $7E,$01,$49,$55,$22,$00 ; $9D sharp s
        FCB     $0C,$52,$72,$12,$12,$00 ; $9E c with cedilla

NATIONAL_CODES
        FCB     $23,$24,$40,$5B,$5C,$5D,$5E,$60,$7B,$7C,$7D,$7E

; The number of the shape for each of those codes, or 0 for the usual one.
        FCB     $80,0,0,$81,$82,$83,0,0,$84,$85,0,0 ; Spain
        FCB     0,0,0,$86,0,$87,0,$88,$89,$8A,$8B,$8C ; Italy
        FCB     0,$8D,$8E,$8F,$90,$91,$92,$87,$93,$94,$95,$96 ; Sweden
        FCB     0,0,0,$97,$98,$91,0,0,$99,$9A,$95,0 ; Denmark
        FCB     $9B,0,0,0,0,0,0,0,0,0,0,0 ; England
        FCB     0,0,$9C,$8F,$90,$92,0,0,$93,$94,$96,$9D ; Germany
        FCB     0,0,$89,$86,$9E,$9C,0,0,$87,$88,$8B,$84 ; France

; Finds a character's place in FONT. One that has no shape gets the space's.
; Takes:    A = the character
; Returns:  A = the number of its shape
; Destroys: B, X
SHAPE_NUMBER
        LDAB    NEWKTB+9
        ANDB    #COUNTRY_BITS
        CMPB    #COUNTRY_USA
        BEQ     .usual
        LDX     #NATIONAL_CODES-1
.find   INX
        CPX     #NATIONAL_CODES+NATIONAL_COUNT
        BEQ     .usual
        CMPA    0,X
        BNE     .find
        PSHA
        LDAA    #NATIONAL_COUNT
        MUL
        ABX
        PULA
        LDAB    NATIONAL_COUNT,X
        BEQ     .usual
        TBA
        RTS
.usual  SUBA    #FONT_FIRST
        CMPA    #FONT_LAST-FONT_FIRST
        BLS     .done
        CLRA
.done   RTS
