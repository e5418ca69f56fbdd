#include "tests/core/assembler/samples.h"

namespace hexbench::test {
namespace {

using enum Dialect;

// clang-format off
constexpr auto samples = std::to_array<Sample>({
    // AS
    {"forward page zero", As, " CPU 6301\n LDAA LATE\n LDAA >LATE\n CLR LATE\nLATE EQU LATER\nLATER EQU $44",
     "96 44 B6 00 44 7F 00 44"},
    {"locals", As, " CPU 6301\nONE: BRA .end\n.end NOP\nTWO BRA .END\n.end\n FDB one.end", "20 00 01 20 00 00 02"},
    {"precedence", As, " CPU 6301\n FCB 1+2&1,2^3,6!3,7#4,1<<2*2,@17,'A'+1", "01 08 05 03 08 0F 42"},
    {"data", As, " CPU 6301\n FCC \"a\\r\\\"\"\n FCB [3]7\n RMB 2\n FDB 'AB'", "61 0D 22 07 07 07 | 0008: 41 42"},
    {"macro labels", As, " CPU 6301\nWAIT MACRO N\n LDAA #n\nL DECA\n BNE L\n ENDM\n WAIT 1\n wait 2",
     "86 01 4A 26 FD 86 02 4A 26 FD"},
    {"repeats", As, " CPU 6301\nN SET 1\n REPT 3\n FCB N\nN SET N*2\n ENDM\n IRP V,8,9\n FCB V\n ENDM", "01 02 04 08 09"},
    {"nameless labels", As, " CPU 6301\n- DECA\n BNE -\n BRA +\n NOP\n+ RTS", "4A 26 FD 20 01 01 39"},
    {"masks", As, " CPU 6301\n AIM #~$80,$44\n OIM 1,2,X\n TIM #1,X\n BCLR 0,$44\n BSET 7,1,X",
     "71 7F 44 62 01 02 6B 01 00 71 FE 44 62 80 01"},
    {"phase", As, " CPU 6301\n ORG $1000\n PHASE $80\nL FDB L\n DEPHASE\n FDB *", "1000: 00 80 10 02"},
    {"dotted blocks", As, ".org 0\nL ldaa #1\n.else bne .else\n.if 0\n inx\n.else\n dex\n.endif\n.end\n bra .end", "86 01 26 FE 09 20 FE"},
    {"not indented", As, "ORG $1000\nLDAA #1\nEND LDAB #2\nJMP END\nRTS", "1000: 86 01 C6 02 7E 10 02 39"},
    {"short form that cannot settle", As, " CPU 6301\n LDAA $102-L\nL EQU *", "B6 00 FF"},
    // Motorola
    {"accumulator word", Motorola, " NAM X\n LDA A #'0  * IT'S 'ZERO'\n PSH B\n ASR A  SHIFT\n STA B X\n LDA A #' ",
     "86 30 37 47 E7 00 86 20"},
    {"star comments", Motorola,
     " TTL X\nN EQU 3\n LDA A #2 * N\n LDA A #2   * COUNT\n LDA A #2   * N OF THEM\n BRA *   * STAY\n LDA A #2 * 4 * TWO ROWS",
     "86 06 86 02 86 02 20 FE 86 08"},
    {"open characters", Motorola, " NAM X\n FCB 'A,'B,';,,1\n FCC /it's/ text", "41 42 3B 00 01 69 74 27 73"},
    {"macro", Motorola, " NAM X\nM MACR\nL\\@ LDA A #\\0\n BNE L\\@\n ENDM\n M 1 first\n M 2", "86 01 26 FC 86 02 26 FC"},
    // A09
    {"forward page zero", A09, " OPT H01\n LDAA LATE\n LDAA <LATE\nLATE EQU 5\n LDAA late", "B6 00 05 96 05 96 05"},
    {"no CPU named", A09, " LDAA #1 load it\n: a slip of the finger\nLAST $*\n FDB LAST,*", "86 01 00 02 00 02"},
    {"keywords as labels", A09, " OPT H01\nFILL\n FILL 7,2\nABA FDB FILL\nSUB NOP\n FDB ABA", "07 07 00 00 01 00 02"},
    {"digit labels", A09, " OPT H01\n1 BRA 1F\n1 BRA 1B", "20 00 20 FE"},
    {"macro", A09, " OPT H01\nM MACRO\nL&0 FCB &1,\"&2\"\n ENDM\nA M 5,x\n FCB LA\n RPT 2\n NOP", "05 78 00 01 01"},
    {"conditions", A09, " OPT H01\n IFD NONE\n junk here\n IF 1\n ELSE\n ENDIF\n ELSE\n FCB 1\n ENDIF\n IFC a,a\n FCB 2\n ENDIF",
     "01 02"},
    // dasm
    {"forward page zero", Dasm, " processor 6502\n org 0\n lda late\n lda.w late\n lda late,y\nlate = 5",
     "A5 05 AD 05 00 B9 05 00"},
    {"expressions", Dasm, " processor 6502\n org 0\n dc.b 1|2&0,1<<2+1,010,[1+2]*3,'a,'b+1,7%4,!0,>$12ff+1,.",
     "01 08 08 09 61 63 03 01 13 00"},
    {"subroutines", Dasm,
     " processor 6502\n org 0\na subroutine\n.end dex\nA bne .end\nb subroutine\n.end bne .end\n1$ bne 1$",
     "CA D0 FD D0 FE D0 FE"},
    {"macro", Dasm, " processor 6502\n org 0\n mac put\n.l lda #{1}\n bne .l\n dc.b {0}\n endm\n put 1,2\n PUT 3",
     "A9 01 D0 FC 01 02 A9 03 D0 FC 03"},
    {"repeat", Dasm, " processor 6502\n org 0\nn set 0\n repeat 3\n dc.w n\nn set n+1\n repend\n hex 1a 2b3c\n ds 2,7",
     "00 00 01 00 02 00 1A 2B 3C 07 07"},
    {"segments", Dasm, " processor 6502\n seg.u vars\n org $80\nv ds 2\nw dc.b 0\n seg code\n org $200\n lda w\n align 4,1\n rts",
     "0200: A5 82 01 01 60"},
    {"suffixes", Dasm, " processor 6502\n org 0\n lda.wx 1\n ldx.wy 1\n lda.w 1,x\n lda.z 1", "BD 01 00 BE 01 00 BD 01 00 A5 01"},
    {"named expression", Dasm, " processor 6502\n org 0\nt eqm 1+2\n dc.b t*2\n lda t", "06 A5 03"},
    {"registers are names", Dasm, " processor hd6303\n org 0\nb = 9\nx = 8\n inc b\n ldaa x\n dc.w b", "7C 00 09 96 08 00 09"},
    // ca65
    {"forward page zero", Ca65,
     ".org 0\nalias = late\n lda late\n lda z:late\n lda <late\n lda alias\nlate = 5\n lda alias\n.globalzp zp\n lda zp+1\nzp = 1",
     "AD 05 00 A5 05 A5 05 AD 05 00 A5 05 A5 02"},
    {"expressions", Ca65, ".org 0\n.byte 1+2&1,1|2*2,>$12ff+1,7 .mod 4,!1=2,.max(1,5),.hibyte($1234),''',%101\n.word *,*",
     "01 05 13 03 01 05 12 27 05 09 00 0B 00"},
    {"parentheses", Ca65, ".org 0\n lda (1),y\n lda (1,x)\n lda #(1+2)*3\n lda 2*(1+2),y\n jmp (2)\n asl\n asl a",
     "B1 01 A1 01 A9 09 B9 06 00 6C 02 00 0A 0A"},
    {"local labels", Ca65, ".org 0\none: bne @l\n@l: nop\ntwo: bne @l\n@l:\n: bne :+\n bne :-\n: bne :--",
     "D0 00 EA D0 00 D0 02 D0 FC D0 FA"},
    {"scopes", Ca65,
     ".org $200\nn = 1\n.proc p\n bne done\nn = 2\ndone: lda #n\n lda #::n\n.endproc\ndone: lda #p::n\n.byte .sizeof(p)",
     "0200: D0 00 A9 02 A9 01 A9 02 06"},
    {"macro", Ca65,
     ".org 0\n.macro m one, two\n.local l\nl: .byte .paramcount, \"one\"\n.ifnblank two\n lda two\n.exitmacro\n.endif\n bne l\n"
     ".endmacro\n m 1\n m 1, {2,x}", "01 6F 6E 65 D0 FA 02 6F 6E 65 B5 02"},
    {"recursion", Ca65, ".org 0\n.macro down n\n.if n > 0\n.byte n\n down (n)-1\n.endif\n.endmacro\n down 3", "03 02 01"},
    {"repeat", Ca65, ".org 0\n.repeat .strlen(\"ab\"), i\n.byte .strat(\"ab\", i) | $80\n.endrepeat", "E1 E2"},
    {"conditions", Ca65, ".org 0\nn = 2\n.if n = 1\n.byte 1\n.elseif .defined(n) .and n <> 3\n.byte 2\n.else\n.byte 3\n.endif", "02"},
    {"definitions", Ca65, ".org 0\n.define SUM 1+2\n.define TWICE(v) v,v\n.if SUM = 3\n.byte SUM*2, TWICE 7\n.endif", "05 07 07"},
    {"members", Ca65,
     ".org 0\n.enum hue\n red\n green = 5\n blue\n.endenum\n.struct spot\n xs .word\n ys .byte 3\n.endstruct\n"
     ".byte hue::red, hue::blue, spot::ys, .sizeof(spot)", "00 06 02 05"},
    {"data", Ca65, ".org 0\n.charmap $41, 1\n.asciiz \"AB\\\"\n.dbyt $1234\n.dword 1\n.lobytes $1234\n.hibytes $1234\n.res 2, 9",
     "01 42 5C 00 12 34 01 00 00 00 34 12 09 09"},
    {"tags", Ca65, ".org 0\n.struct spot\n xs .word\n.endstruct\n.struct box\n at .tag spot\n wide .byte\n.endstruct\n.byte box::wide\n"
     ".tag box\n.byte 1", "02 | 0004: 01", true},
    {"packages", Ca65, ".macpack longbranch\n.macpack generic\n.org $200\nback: add #1\n jeq back\n jcs ahead\nahead:",
     "0200: 18 69 01 F0 FB 90 03 4C 0A 02"},
    {"segments", Ca65, ".zeropage\nv: .res 2\nw: .res 1\n.rodata\nt: .byte 7\n.code\n lda w\n lda t", "1000: A5 82 AD 05 10 07"},
    {"pasted from a handout", Ca65, ".org\u00A00\n\u00A0cmp #\u2018!\u2019\n.byte \u201C\u00E9\uFF71\u201D, 3\u20131", "C9 21 E9 B1 02", true},
    // Junior
    {"origins", Junior, "N: .EQU 2\n .ORG $F0\n .DB n\n .ORG $E0\n LDA LATE\n .DW LATE\nLATE .EQU 1\n.END\njunk",
     "00E0: A5 01 01 00 | 00F0: 02"},
    {"MOS style", Junior, "*=$10\nV *=*+2\nW * = * + 1\n *=$200\n*======\n LDA W\n STA V", "0200: A5 12 85 10"},
    // Zilog
    {"numbers", Zilog, " org 0\n defb 0FFh,$1A,#1B,&H1C,0x1D,101b,%11,17o,17q,12d,-1\n defw $", "FF 1A 1B 1C 1D 05 03 0F 0F 0C FF 0B 00"},
    {"operators", Zilog, " org 0\n defb high 1234h,low 1234h+1,7 mod 4,1 shl 2,6 and 3,(1 eq 1) and 7,not 0 and 3",
     "12 35 03 04 02 07 03"},
    {"operands", Zilog, " org 0\n ld a,(1+2)\n ld a,1+(2)\n ld (ix),5\n ld b,(iy-1)\n jp (ix)\n ex af,af' ; it's\n ret m\n rst 8",
     "3A 03 00 3E 03 DD 36 00 05 FD 46 FF DD E9 08 F8 CF"},
    {"grouping", Zilog, " org 0\n ld b,(3+4)\n and (1|2)", "06 07 E6 03"},
    {"strings", Zilog, " org 0\n defm 'it''s;',\"\\n\"", "69 74 27 73 3B 0A"},
    {"letter case that matters", Zilog, " org 0\nloop: nop\nLoop: djnz loop\n djnz Loop", "00 10 FD 10 FC"},
    {"macro", Zilog, " org 0\nwait macro n\n local l1\n ld b,n\nl1: djnz l1\n endm\n wait 1\n wait 2\n rept 2,k,5\n defb k\n endm",
     "06 01 10 FE 06 02 10 FE 05 06"},
    {"procedure", Zilog, " org 0\n proc\n local n\nn equ 1\nshared equ 3\n defb n\n endp\nn equ 2\n defb n,shared", "01 02 03"},
    {"loose spelling", Zilog, "p: sub a,b\n add c\n jp P\nn set 1\n set n,a\n ld a,(1+2)*2", "90 81 C3 00 00 CB CF 3E 06", true},
});
// clang-format on

} // namespace

std::span<const Sample> dialectSamples() {
    return samples;
}

} // namespace hexbench::test
