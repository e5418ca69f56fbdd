#include "tests/emulator/cpu/hd6301/opcode_table.h"

namespace hexbench::test {
namespace {

using Hd6301Examples = std::vector<Hd6301Example>;
using Hd6301Table = std::vector<Hd6301Instruction>;

Hd6301Table accumulatorAndMemory() {
    const Hd6301Examples add{{"R=12 M=34", "R=46", "0.0000"},
                             {"R=7F M=01", "R=80", "1.1010"},
                             {"R=80 M=80", "R=00", "0.0111"},
                             {"R=FF M=02", "R=01", "1.0001"}};
    const Hd6301Examples addWithCarry{{"R=12 M=34 C=0", "R=46", "0.0000"},
                                      {"R=7F M=00 C=1", "R=80", "1.1010"},
                                      {"R=00 M=FF C=1", "R=00", "1.0101"}};
    const Hd6301Examples subtract{{"R=46 M=12", "R=34", "..0000"},
                                  {"R=80 M=01", "R=7F", "..0010"},
                                  {"R=01 M=02", "R=FF", "..1001"},
                                  {"R=55 M=55", "R=00", "..0100"}};
    const Hd6301Examples subtractWithCarry{{"R=46 M=12 C=0", "R=34", "..0000"},
                                           {"R=80 M=00 C=1", "R=7F", "..0010"},
                                           {"R=00 M=FF C=1", "R=00", "..0101"},
                                           {"R=55 M=55 C=1", "R=FF", "..1001"}};
    const Hd6301Examples compare{
        {"R=46 M=12", "", "..0000"}, {"R=7F M=FF", "", "..1011"}, {"R=55 M=55", "", "..0100"}};
    const Hd6301Examples bitAnd{{"R=CA M=A6", "R=82", "..100."}, {"R=F0 M=0F", "R=00", "..010."}};
    const Hd6301Examples bitTest{{"R=CA M=A6", "", "..100."}, {"R=F0 M=0F", "", "..010."}};
    const Hd6301Examples bitOr{{"R=CA M=A6", "R=EE", "..100."}, {"R=00 M=00", "", "..010."}};
    const Hd6301Examples bitXor{{"R=CA M=66", "R=AC", "..100."}, {"R=5A M=5A", "R=00", "..010."}};
    const Hd6301Examples load{
        {"M=80", "R=80", "..100."}, {"M=00", "R=00", "..010."}, {"M=7F", "R=7F", "..000."}};
    const Hd6301Examples store{{"R=80", "M=80", "..100."}, {"R=00 M=55", "M=00", "..010."}};
    const Hd6301Examples loadWord{
        {"W=8000", "R=8000", "..100."}, {"W=0000", "R=0000", "..010."}, {"W=0080", "R=0080", "..000."}};
    const Hd6301Examples storeWord{{"R=8001", "W=8001", "..100."},
                                   {"R=0000 W=5555", "W=0000", "..010."},
                                   {"R=0080", "W=0080", "..000."}};
    return {
        {"ADDA", "A", "imm:8B:2:2 dir:9B:3:2 idx:AB:4:2 ext:BB:4:3", add},
        {"ADDB", "B", "imm:CB:2:2 dir:DB:3:2 idx:EB:4:2 ext:FB:4:3", add},
        {"ADCA", "A", "imm:89:2:2 dir:99:3:2 idx:A9:4:2 ext:B9:4:3", addWithCarry},
        {"ADCB", "B", "imm:C9:2:2 dir:D9:3:2 idx:E9:4:2 ext:F9:4:3", addWithCarry},
        {"SUBA", "A", "imm:80:2:2 dir:90:3:2 idx:A0:4:2 ext:B0:4:3", subtract},
        {"SUBB", "B", "imm:C0:2:2 dir:D0:3:2 idx:E0:4:2 ext:F0:4:3", subtract},
        {"SBCA", "A", "imm:82:2:2 dir:92:3:2 idx:A2:4:2 ext:B2:4:3", subtractWithCarry},
        {"SBCB", "B", "imm:C2:2:2 dir:D2:3:2 idx:E2:4:2 ext:F2:4:3", subtractWithCarry},
        {"CMPA", "A", "imm:81:2:2 dir:91:3:2 idx:A1:4:2 ext:B1:4:3", compare},
        {"CMPB", "B", "imm:C1:2:2 dir:D1:3:2 idx:E1:4:2 ext:F1:4:3", compare},
        {"ANDA", "A", "imm:84:2:2 dir:94:3:2 idx:A4:4:2 ext:B4:4:3", bitAnd},
        {"ANDB", "B", "imm:C4:2:2 dir:D4:3:2 idx:E4:4:2 ext:F4:4:3", bitAnd},
        {"BITA", "A", "imm:85:2:2 dir:95:3:2 idx:A5:4:2 ext:B5:4:3", bitTest},
        {"BITB", "B", "imm:C5:2:2 dir:D5:3:2 idx:E5:4:2 ext:F5:4:3", bitTest},
        {"ORAA", "A", "imm:8A:2:2 dir:9A:3:2 idx:AA:4:2 ext:BA:4:3", bitOr},
        {"ORAB", "B", "imm:CA:2:2 dir:DA:3:2 idx:EA:4:2 ext:FA:4:3", bitOr},
        {"EORA", "A", "imm:88:2:2 dir:98:3:2 idx:A8:4:2 ext:B8:4:3", bitXor},
        {"EORB", "B", "imm:C8:2:2 dir:D8:3:2 idx:E8:4:2 ext:F8:4:3", bitXor},
        {"LDAA", "A", "imm:86:2:2 dir:96:3:2 idx:A6:4:2 ext:B6:4:3", load},
        {"LDAB", "B", "imm:C6:2:2 dir:D6:3:2 idx:E6:4:2 ext:F6:4:3", load},
        {"STAA", "A", "dir:97:3:2 idx:A7:4:2 ext:B7:4:3", store},
        {"STAB", "B", "dir:D7:3:2 idx:E7:4:2 ext:F7:4:3", store},
        {"ADDD",
         "D",
         "imm:C3:3:3 dir:D3:4:2 idx:E3:5:2 ext:F3:5:3",
         {{"D=12FF W=0001", "D=1300", "..0000"},
          {"D=7FFF W=0001", "D=8000", "..1010"},
          {"D=8000 W=8000", "D=0000", "..0111"}}},
        {"SUBD",
         "D",
         "imm:83:3:3 dir:93:4:2 idx:A3:5:2 ext:B3:5:3",
         {{"D=8000 W=0001", "D=7FFF", "..0010"},
          {"D=0100 W=0101", "D=FFFF", "..1001"},
          {"D=1234 W=1234", "D=0000", "..0100"}}},
        {"CPX",
         "X",
         "imm:8C:3:3 dir:9C:4:2 idx:AC:5:2 ext:BC:5:3",
         {{"W=40F0", "", "..0100"},
          {"W=40F1", "", "..1001"},
          {"W=8000", "", "..1011"},
          {"W=3FF0", "", "..0000"}}},
        {"LDD", "D", "imm:CC:3:3 dir:DC:4:2 idx:EC:5:2 ext:FC:5:3", loadWord},
        {"LDX", "X", "imm:CE:3:3 dir:DE:4:2 idx:EE:5:2 ext:FE:5:3", loadWord},
        {"LDS", "SP", "imm:8E:3:3 dir:9E:4:2 idx:AE:5:2 ext:BE:5:3", loadWord},
        {"STD", "D", "dir:DD:4:2 idx:ED:5:2 ext:FD:5:3", storeWord},
        {"STX", "X", "dir:DF:4:2 idx:EF:5:2 ext:FF:5:3", storeWord},
        {"STS", "SP", "dir:9F:4:2 idx:AF:5:2 ext:BF:5:3", storeWord},
    };
}

Hd6301Table oneOperand() {
    const Hd6301Examples clear{{"M=85", "M=00", "..0100"}};
    const Hd6301Examples complement{{"M=35", "M=CA", "..1001"}, {"M=FF", "M=00", "..0101"}};
    const Hd6301Examples negate{{"M=01", "M=FF", "..1001"},
                                {"M=80", "M=80", "..1011"},
                                {"M=00", "M=00", "..0100"},
                                {"M=FF", "M=01", "..0001"}};
    const Hd6301Examples decrement{
        {"M=80", "M=7F", "..001."}, {"M=01", "M=00", "..010."}, {"M=00", "M=FF", "..100."}};
    const Hd6301Examples increment{
        {"M=7F", "M=80", "..101."}, {"M=FF", "M=00", "..010."}, {"M=01", "M=02", "..000."}};
    const Hd6301Examples rotateLeft{
        {"M=80 C=0", "M=00", "..0111"}, {"M=41 C=1", "M=83", "..1010"}, {"M=C0 C=0", "M=80", "..1001"}};
    const Hd6301Examples rotateRight{
        {"M=01 C=0", "M=00", "..0111"}, {"M=82 C=1", "M=C1", "..1010"}, {"M=01 C=1", "M=80", "..1001"}};
    const Hd6301Examples shiftLeft{
        {"M=80", "M=00", "..0111"}, {"M=41", "M=82", "..1010"}, {"M=C0", "M=80", "..1001"}};
    const Hd6301Examples shiftRightSigned{
        {"M=01", "M=00", "..0111"}, {"M=82", "M=C1", "..1010"}, {"M=81", "M=C0", "..1001"}};
    const Hd6301Examples shiftRight{{"M=01", "M=00", "..0111"}, {"M=82", "M=41", "..0000"}};
    const Hd6301Examples signTest{{"M=80", "", "..1000"}, {"M=00", "", "..0100"}, {"M=01", "", "..0000"}};
    return {
        {"CLR", "", "idx:6F:5:2 ext:7F:5:3", clear},
        {"CLRA", "A", "acc:4F:1:1", clear},
        {"CLRB", "B", "acc:5F:1:1", clear},
        {"COM", "", "idx:63:6:2 ext:73:6:3", complement},
        {"COMA", "A", "acc:43:1:1", complement},
        {"COMB", "B", "acc:53:1:1", complement},
        {"NEG", "", "idx:60:6:2 ext:70:6:3", negate},
        {"NEGA", "A", "acc:40:1:1", negate},
        {"NEGB", "B", "acc:50:1:1", negate},
        {"DEC", "", "idx:6A:6:2 ext:7A:6:3", decrement},
        {"DECA", "A", "acc:4A:1:1", decrement},
        {"DECB", "B", "acc:5A:1:1", decrement},
        {"INC", "", "idx:6C:6:2 ext:7C:6:3", increment},
        {"INCA", "A", "acc:4C:1:1", increment},
        {"INCB", "B", "acc:5C:1:1", increment},
        {"ROL", "", "idx:69:6:2 ext:79:6:3", rotateLeft},
        {"ROLA", "A", "acc:49:1:1", rotateLeft},
        {"ROLB", "B", "acc:59:1:1", rotateLeft},
        {"ROR", "", "idx:66:6:2 ext:76:6:3", rotateRight},
        {"RORA", "A", "acc:46:1:1", rotateRight},
        {"RORB", "B", "acc:56:1:1", rotateRight},
        {"ASL", "", "idx:68:6:2 ext:78:6:3", shiftLeft},
        {"ASLA", "A", "acc:48:1:1", shiftLeft},
        {"ASLB", "B", "acc:58:1:1", shiftLeft},
        {"ASR", "", "idx:67:6:2 ext:77:6:3", shiftRightSigned},
        {"ASRA", "A", "acc:47:1:1", shiftRightSigned},
        {"ASRB", "B", "acc:57:1:1", shiftRightSigned},
        {"LSR", "", "idx:64:6:2 ext:74:6:3", shiftRight},
        {"LSRA", "A", "acc:44:1:1", shiftRight},
        {"LSRB", "B", "acc:54:1:1", shiftRight},
        {"TST", "", "idx:6D:4:2 ext:7D:4:3", signTest},
        {"TSTA", "A", "acc:4D:1:1", signTest},
        {"TSTB", "B", "acc:5D:1:1", signTest},
        {"AIM",
         "",
         "dir:71:6:3 idx:61:7:3",
         {{"K=CA M=A6", "M=82", "..100."}, {"K=F0 M=0F", "M=00", "..010."}}},
        {"OIM", "", "dir:72:6:3 idx:62:7:3", {{"K=CA M=A6", "M=EE", "..100."}, {"K=00 M=00", "", "..010."}}},
        {"EIM",
         "",
         "dir:75:6:3 idx:65:7:3",
         {{"K=CA M=66", "M=AC", "..100."}, {"K=5A M=5A", "M=00", "..010."}}},
        {"TIM", "", "dir:7B:4:3 idx:6B:5:3", {{"K=CA M=A6", "", "..100."}, {"K=F0 M=0F", "", "..010."}}},
    };
}

Hd6301Table registersOnly() {
    return {
        {"ABA", "", "imp:1B:1:1", {{"A=7F B=01", "A=80", "1.1010"}, {"A=80 B=80", "A=00", "0.0111"}}},
        {"SBA",
         "",
         "imp:10:1:1",
         {{"A=80 B=01", "A=7F", "..0010"}, {"A=01 B=02", "A=FF", "..1001"}, {"A=05 B=05", "A=00", "..0100"}}},
        {"CBA", "", "imp:11:1:1", {{"A=7F B=FF", "", "..1011"}, {"A=05 B=05", "", "..0100"}}},
        {"TAB", "", "imp:16:1:1", {{"A=80", "B=80", "..100."}, {"A=00", "B=00", "..010."}}},
        {"TBA", "", "imp:17:1:1", {{"B=80", "A=80", "..100."}, {"B=00", "A=00", "..010."}}},
        {"DAA",
         "",
         "imp:19:2:1",
         {{"A=45 H=0 C=0", "", "..0000"},
          {"A=3C H=0 C=0", "A=42", "..0000"},
          {"A=31 H=1 C=0", "A=37", "..0000"},
          {"A=9A H=0 C=0", "A=00", "..0101"},
          {"A=A5 H=0 C=0", "A=05", "..0001"},
          {"A=12 H=0 C=1", "A=72", "..0001"},
          {"A=32 H=1 C=1", "A=98", "..1011"},
          {"A=99 H=0 C=0", "", "..1000"}}},
        {"MUL",
         "",
         "imp:3D:7:1",
         {{"A=FF B=FF", "D=FE01", ".....0"},
          {"A=10 B=08", "D=0080", ".....1"},
          {"A=00 B=55", "D=0000", ".....0"}}},
        {"ASLD",
         "",
         "imp:05:1:1",
         {{"D=8000", "D=0000", "..0111"}, {"D=4080", "D=8100", "..1010"}, {"D=C000", "D=8000", "..1001"}}},
        {"LSRD", "", "imp:04:1:1", {{"D=0001", "D=0000", "..0111"}, {"D=8100", "D=4080", "..0000"}}},
        {"INX", "", "imp:08:1:1", {{"X=FFFF", "X=0000", "...1.."}, {"X=7FFF", "X=8000", "...0.."}}},
        {"DEX", "", "imp:09:1:1", {{"X=0001", "X=0000", "...1.."}, {"X=0000", "X=FFFF", "...0.."}}},
        {"INS", "", "imp:31:1:1", {{"SP=FFFF", "SP=0000", "......"}}},
        {"DES", "", "imp:34:1:1", {{"SP=0000", "SP=FFFF", "......"}}},
        {"TXS", "", "imp:35:1:1", {{"X=1200", "SP=11FF", "......"}}},
        {"TSX", "", "imp:30:1:1", {{"SP=11FF", "X=1200", "......"}}},
        {"ABX", "", "imp:3A:1:1", {{"X=FF80 B=81", "X=0001", "......"}}},
        {"XGDX", "", "imp:18:2:1", {{"D=1234 X=8765", "D=8765 X=1234", "......"}}},
        {"NOP", "", "imp:01:1:1", {{"", "", "......"}}},
        {"CLC", "", "imp:0C:1:1", {{"", "", ".....0"}}},
        {"SEC", "", "imp:0D:1:1", {{"", "", ".....1"}}},
        {"CLV", "", "imp:0A:1:1", {{"", "", "....0."}}},
        {"SEV", "", "imp:0B:1:1", {{"", "", "....1."}}},
        {"CLI", "", "imp:0E:1:1", {{"", "", ".0...."}}},
        {"SEI", "", "imp:0F:1:1", {{"", "", ".1...."}}},
        {"TAP", "", "imp:06:1:1", {{"A=2A", "", "101010"}, {"A=15", "", "010101"}}},
        {"TPA",
         "",
         "imp:07:1:1",
         {{"H=1 I=0 N=1 Z=0 V=1 C=0", "A=EA", "......"}, {"H=0 I=1 N=0 Z=1 V=0 C=1", "A=D5", "......"}}},
    };
}

Hd6301Table stackAndFlow() {
    return {
        {"PSHA", "", "imp:36:4:1", {{"A=80", "SP=4FFF @5000=80", "......"}}},
        {"PSHB", "", "imp:37:4:1", {{"B=80", "SP=4FFF @5000=80", "......"}}},
        {"PSHX", "", "imp:3C:5:1", {{"", "SP=4FFE @4FFF=40F0", "......"}}},
        {"PULA", "", "imp:32:3:1", {{"@5001=80", "SP=5001 A=80", "......"}}},
        {"PULB", "", "imp:33:3:1", {{"@5001=80", "SP=5001 B=80", "......"}}},
        {"PULX", "", "imp:38:4:1", {{"@5001=8765", "SP=5002 X=8765", "......"}}},
        {"RTS", "", "imp:39:5:1", {{"@5001=8765", "SP=5002 PC=8765", "......"}}},
        {"RTI",
         "",
         "imp:3B:10:1",
         {{"@5001=2ABBAA12348765", "SP=5007 B=BB A=AA X=1234 PC=8765", "101010"},
          {"@5001=15", "SP=5007 D=0000 X=0000 PC=0000", "010101"}}},
        {"SWI",
         "",
         "imp:3F:12:1",
         {{"H=1 I=0 N=0 Z=1 V=0 C=1 A=AA B=BB @FFFA=8765", "SP=4FF9 PC=8765 @4FFA=E5BBAA40F01001",
           ".1...."}}},
        {"WAI",
         "",
         "imp:3E:9:1",
         {{"H=1 I=0 N=0 Z=1 V=0 C=1 A=AA B=BB", "SP=4FF9 @4FFA=E5BBAA40F01001", "......"}}},
        {"SLP", "", "imp:1A:4:1", {{"I=1", "", "......"}}},
        {"JMP", "", "idx:6E:3:2", {{"", "PC=4170", "......"}}},
        {"JMP", "", "ext:7E:3:3", {{"", "PC=2345", "......"}}},
        {"JSR", "", "dir:9D:5:2", {{"", "PC=0080 SP=4FFE @4FFF=1002", "......"}}},
        {"JSR", "", "idx:AD:5:2", {{"", "PC=4170 SP=4FFE @4FFF=1002", "......"}}},
        {"JSR", "", "ext:BD:6:3", {{"", "PC=2345 SP=4FFE @4FFF=1003", "......"}}},
        {"BSR",
         "",
         "imm:8D:5:2",
         {{"M=80", "PC=0F82 SP=4FFE @4FFF=1002", "......"},
          {"M=7F", "PC=1081 SP=4FFE @4FFF=1002", "......"}}},
    };
}

Hd6301Table branches() {
    return {
        {"BRA", "", "imm:20:3:2", {{"M=80", "PC=0F82", "......"}, {"M=7F", "PC=1081", "......"}}},
        {"BRN", "", "imm:21:3:2", {{"M=10", "", "......"}}},
        {"BHI",
         "",
         "imm:22:3:2",
         {{"M=10 C=0 Z=0", "PC=1012", "......"}, {"M=10 C=1", "", "......"}, {"M=10 Z=1", "", "......"}}},
        {"BLS",
         "",
         "imm:23:3:2",
         {{"M=10 C=1", "PC=1012", "......"},
          {"M=10 Z=1", "PC=1012", "......"},
          {"M=10 C=0 Z=0", "", "......"}}},
        {"BCC", "", "imm:24:3:2", {{"M=10 C=0", "PC=1012", "......"}, {"M=10 C=1", "", "......"}}},
        {"BCS", "", "imm:25:3:2", {{"M=10 C=1", "PC=1012", "......"}, {"M=10 C=0", "", "......"}}},
        {"BNE", "", "imm:26:3:2", {{"M=10 Z=0", "PC=1012", "......"}, {"M=10 Z=1", "", "......"}}},
        {"BEQ", "", "imm:27:3:2", {{"M=10 Z=1", "PC=1012", "......"}, {"M=10 Z=0", "", "......"}}},
        {"BVC", "", "imm:28:3:2", {{"M=10 V=0", "PC=1012", "......"}, {"M=10 V=1", "", "......"}}},
        {"BVS", "", "imm:29:3:2", {{"M=10 V=1", "PC=1012", "......"}, {"M=10 V=0", "", "......"}}},
        {"BPL", "", "imm:2A:3:2", {{"M=10 N=0", "PC=1012", "......"}, {"M=10 N=1", "", "......"}}},
        {"BMI", "", "imm:2B:3:2", {{"M=10 N=1", "PC=1012", "......"}, {"M=10 N=0", "", "......"}}},
        {"BGE",
         "",
         "imm:2C:3:2",
         {{"M=10 N=0 V=0", "PC=1012", "......"},
          {"M=10 N=1 V=1", "PC=1012", "......"},
          {"M=10 N=0 V=1", "", "......"},
          {"M=10 N=1 V=0", "", "......"}}},
        {"BLT",
         "",
         "imm:2D:3:2",
         {{"M=10 N=0 V=1", "PC=1012", "......"},
          {"M=10 N=1 V=0", "PC=1012", "......"},
          {"M=10 N=0 V=0", "", "......"},
          {"M=10 N=1 V=1", "", "......"}}},
        {"BGT",
         "",
         "imm:2E:3:2",
         {{"M=10 Z=0 N=0 V=0", "PC=1012", "......"},
          {"M=10 Z=0 N=1 V=1", "PC=1012", "......"},
          {"M=10 Z=1", "", "......"},
          {"M=10 N=0 V=1", "", "......"},
          {"M=10 N=1 V=0", "", "......"}}},
        {"BLE",
         "",
         "imm:2F:3:2",
         {{"M=10 Z=1", "PC=1012", "......"},
          {"M=10 N=0 V=1", "PC=1012", "......"},
          {"M=10 N=1 V=0", "PC=1012", "......"},
          {"M=10 Z=0 N=0 V=0", "", "......"},
          {"M=10 Z=0 N=1 V=1", "", "......"}}},
    };
}

} // namespace

const std::vector<Hd6301Instruction>& hd6301Instructions() {
    static const Hd6301Table table = [] {
        Hd6301Table all;
        for (const Hd6301Table& part :
             {accumulatorAndMemory(), oneOperand(), registersOnly(), stackAndFlow(), branches()}) {
            all.insert(all.end(), part.begin(), part.end());
        }
        return all;
    }();
    return table;
}

} // namespace hexbench::test
