#include "core/isa/help_tables.h"

namespace hexbench {
namespace {

bool readsSpecialRegister(const Opcode& opcode) {
    return opcode.operands[1] == Operand::I || opcode.operands[1] == Operand::R;
}

bool readsPortC(const Opcode& opcode) {
    return opcode.operands[1] == Operand::AtC;
}

bool startsWithAf(const Opcode& opcode) {
    return opcode.operands[0] == Operand::Af;
}

bool startsWithPair(const Opcode& opcode) {
    using enum Operand;
    const Operand first = opcode.operands[0];
    return first == Bc || first == De || first == Hl || first == Sp || first == Ix || first == Iy;
}

} // namespace

HelpTable z80Help() {
    static constexpr std::array rows = std::to_array<HelpRow>({
        {"LD", "**0*0-",
         TRANSLATABLE("Instructions", "Copies I or R to A. P/V tells whether interrupts are enabled."),
         readsSpecialRegister},
        {"LD", "------", TRANSLATABLE("Instructions", "Copies the second operand to the first.")},
        {"PUSH", "------", TRANSLATABLE("Instructions", "Pushes a register pair on the stack.")},
        {"POP", "******", TRANSLATABLE("Instructions", "Pulls A and the flags from the stack."),
         startsWithAf},
        {"POP", "------", TRANSLATABLE("Instructions", "Pulls a register pair from the stack.")},
        {"EX", "******", TRANSLATABLE("Instructions", "Exchanges A and the flags with their alternates."),
         startsWithAf},
        {"EX", "------", TRANSLATABLE("Instructions", "Exchanges the two operands.")},
        {"EXX", "------", TRANSLATABLE("Instructions", "Exchanges BC, DE and HL with their alternates.")},
        {"ADD", "--*-0*", TRANSLATABLE("Instructions", "Adds a register pair to the first operand."),
         startsWithPair},
        {"ADD", "****0*", TRANSLATABLE("Instructions", "Adds the operand to A.")},
        {"ADC", "****0*",
         TRANSLATABLE("Instructions", "Adds the second operand and the carry to the first.")},
        {"SUB", "****1*", TRANSLATABLE("Instructions", "Subtracts the operand from A. A borrow sets C.")},
        {"SBC", "****1*",
         TRANSLATABLE("Instructions",
                      "Subtracts the second operand and the carry from the first. A borrow sets C.")},
        {"CP", "****1*",
         TRANSLATABLE("Instructions",
                      "Compares A with the operand. Sets Z if they are equal, and C if A is lower.")},
        {"AND", "**1*00",
         TRANSLATABLE("Instructions", "Keeps only those bits of A that are set in the operand.")},
        {"OR", "**0*00", TRANSLATABLE("Instructions", "Sets the bits of A that are set in the operand.")},
        {"XOR", "**0*00", TRANSLATABLE("Instructions", "Inverts the bits of A that are set in the operand.")},
        {"INC", "------", TRANSLATABLE("Instructions", "Adds 1 to a register pair."), startsWithPair},
        {"INC", "****0-", TRANSLATABLE("Instructions", "Adds 1 to the operand.")},
        {"DEC", "------", TRANSLATABLE("Instructions", "Subtracts 1 from a register pair."), startsWithPair},
        {"DEC", "****1-", TRANSLATABLE("Instructions", "Subtracts 1 from the operand.")},
        {"DAA", "****-*",
         TRANSLATABLE("Instructions",
                      "Corrects A after adding or subtracting two decimal numbers of two digits each.")},
        {"CPL", "--1-1-", TRANSLATABLE("Instructions", "Inverts every bit of A.")},
        {"NEG", "****1*", TRANSLATABLE("Instructions", "Subtracts A from zero, which changes its sign.")},
        {"SCF", "--0-01", TRANSLATABLE("Instructions", "Sets the carry.")},
        {"CCF", "--*-0*", TRANSLATABLE("Instructions", "Inverts the carry.")},
        {"RLC[A]", "--0-0*",
         TRANSLATABLE("Instructions", "Rotates %1 left. Bit 7 goes to bit 0 and to the carry.")},
        {"RRC[A]", "--0-0*",
         TRANSLATABLE("Instructions", "Rotates %1 right. Bit 0 goes to bit 7 and to the carry.")},
        {"RL[A]", "--0-0*",
         TRANSLATABLE("Instructions", "Rotates %1 left. The carry goes to bit 0, and bit 7 to the carry.")},
        {"RR[A]", "--0-0*",
         TRANSLATABLE("Instructions", "Rotates %1 right. The carry goes to bit 7, and bit 0 to the carry.")},
        {"RLC", "**0*0*",
         TRANSLATABLE("Instructions", "Rotates the operand left. Bit 7 goes to bit 0 and to the carry.")},
        {"RRC", "**0*0*",
         TRANSLATABLE("Instructions", "Rotates the operand right. Bit 0 goes to bit 7 and to the carry.")},
        {"RL", "**0*0*",
         TRANSLATABLE("Instructions",
                      "Rotates the operand left. The carry goes to bit 0, and bit 7 to the carry.")},
        {"RR", "**0*0*",
         TRANSLATABLE("Instructions",
                      "Rotates the operand right. The carry goes to bit 7, and bit 0 to the carry.")},
        {"SLA", "**0*0*",
         TRANSLATABLE("Instructions",
                      "Shifts the operand left. Bit 7 goes to the carry, and bit 0 becomes 0.")},
        {"SLL", "*00*0*",
         TRANSLATABLE("Instructions", "Shifts the operand left. Bit 7 goes to the carry, and bit 0 becomes "
                                      "1. Zilog does not document it.")},
        {"SRA", "**0*0*",
         TRANSLATABLE("Instructions",
                      "Shifts the operand right and keeps its sign bit. Bit 0 goes to the carry.")},
        {"SRL", "0*0*0*",
         TRANSLATABLE("Instructions",
                      "Shifts the operand right. Bit 0 goes to the carry, and bit 7 becomes 0.")},
        {"RLD", "**0*0-",
         TRANSLATABLE("Instructions", "Shifts the byte at HL left by four bits. The low half of A comes in, "
                                      "and takes what goes out.")},
        {"RRD", "**0*0-",
         TRANSLATABLE("Instructions", "Shifts the byte at HL right by four bits. The low half of A comes in, "
                                      "and takes what goes out.")},
        {"BIT", "?*1?0-",
         TRANSLATABLE("Instructions", "Sets Z if the numbered bit of the second operand is 0.")},
        {"SET", "------", TRANSLATABLE("Instructions", "Sets the numbered bit of the second operand.")},
        {"RES", "------", TRANSLATABLE("Instructions", "Clears the numbered bit of the second operand.")},
        {"JP", "------",
         TRANSLATABLE("Instructions", "Continues at the address, if the condition holds or there is none.")},
        {"JR", "------",
         TRANSLATABLE("Instructions",
                      "Branches to a nearby address, if the condition holds or there is none.")},
        {"DJNZ", "------",
         TRANSLATABLE("Instructions", "Subtracts 1 from B, and branches unless B is then zero.")},
        {"CALL", "------",
         TRANSLATABLE("Instructions", "Calls a subroutine, if the condition holds or there is none: pushes "
                                      "the return address and jumps.")},
        {"RST", "------",
         TRANSLATABLE("Instructions", "Calls one of eight fixed addresses at the start of memory.")},
        {"RET", "------",
         TRANSLATABLE("Instructions", "Returns from a subroutine, if the condition holds or there is none.")},
        {"RETI", "------",
         TRANSLATABLE(
             "Instructions",
             "Returns from a maskable interrupt, and lets the device know. It does not enable interrupts.")},
        {"RETN", "------",
         TRANSLATABLE(
             "Instructions",
             "Returns from a non-maskable interrupt. Interrupts are enabled again if they were before it.")},
        {"DI", "------", TRANSLATABLE("Instructions", "Holds off maskable interrupts.")},
        {"EI", "------",
         TRANSLATABLE("Instructions", "Allows maskable interrupts after the next instruction.")},
        {"IM", "------",
         TRANSLATABLE("Instructions", "Sets the interrupt mode. 0 runs an instruction from the device, 1 "
                                      "calls 0038h, and 2 calls through the table that I points to.")},
        {"HALT", "------", TRANSLATABLE("Instructions", "Waits for an interrupt.")},
        {"NOP", "------", TRANSLATABLE("Instructions", "Does nothing but take time.")},
        {"IN", "**0*0-", TRANSLATABLE("Instructions", "Reads the port that C names into a register."),
         readsPortC},
        {"IN", "------", TRANSLATABLE("Instructions", "Reads a port into A.")},
        {"OUT", "------", TRANSLATABLE("Instructions", "Writes a register to a port.")},
        {"LDI", "--0*0-",
         TRANSLATABLE("Instructions", "Copies the byte at HL to the address in DE. HL and DE go up, and BC "
                                      "down. P/V is set unless BC reaches zero.")},
        {"LDD", "--0*0-",
         TRANSLATABLE("Instructions", "Copies the byte at HL to the address in DE. HL, DE and BC go down. "
                                      "P/V is set unless BC reaches zero.")},
        {"LDIR", "--000-",
         TRANSLATABLE("Instructions",
                      "Copies BC bytes from the address in HL to the address in DE, going up.")},
        {"LDDR", "--000-",
         TRANSLATABLE("Instructions",
                      "Copies BC bytes from the address in HL to the address in DE, going down.")},
        {"CPI", "****1-",
         TRANSLATABLE(
             "Instructions",
             "Compares A with the byte at HL. HL goes up, and BC down. P/V is set unless BC reaches zero.")},
        {"CPD", "****1-",
         TRANSLATABLE(
             "Instructions",
             "Compares A with the byte at HL. HL and BC go down. P/V is set unless BC reaches zero.")},
        {"CPIR", "****1-",
         TRANSLATABLE(
             "Instructions",
             "Searches BC bytes for A, going up from HL. Sets Z if it is found, and leaves HL one past it.")},
        {"CPDR", "****1-",
         TRANSLATABLE("Instructions", "Searches BC bytes for A, going down from HL. Sets Z if it is found, "
                                      "and leaves HL one below it.")},
        {"INI", "?*????",
         TRANSLATABLE("Instructions",
                      "Reads the port that C names into the byte at HL. HL goes up, and B down.")},
        {"IND", "?*????",
         TRANSLATABLE("Instructions", "Reads the port that C names into the byte at HL. HL and B go down.")},
        {"INIR", "?1????",
         TRANSLATABLE("Instructions",
                      "Reads B bytes from the port that C names into memory, going up from HL.")},
        {"INDR", "?1????",
         TRANSLATABLE("Instructions",
                      "Reads B bytes from the port that C names into memory, going down from HL.")},
        {"OUTI", "?*????",
         TRANSLATABLE("Instructions",
                      "Writes the byte at HL to the port that C names. HL goes up, and B down.")},
        {"OUTD", "?*????",
         TRANSLATABLE("Instructions", "Writes the byte at HL to the port that C names. HL and B go down.")},
        {"OTIR", "?1????",
         TRANSLATABLE("Instructions", "Writes B bytes to the port that C names, going up from HL.")},
        {"OTDR", "?1????",
         TRANSLATABLE("Instructions", "Writes B bytes to the port that C names, going down from HL.")},
    });
    return {{"S", "Z", "H", "P/V", "N", "C"}, rows};
}

} // namespace hexbench
