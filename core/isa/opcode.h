#pragma once

#include "core/isa/instruction.h"

#include <array>

namespace hexbench {

/// One operand of an instruction, as it is written. On the 6502 and the HD6301 this is the addressing mode.
enum class Operand : std::uint8_t {
    None,
    // 6502 and HD6301
    Immediate8,
    Immediate16,
    Direct, ///< Page zero.
    DirectX,
    DirectY,
    Absolute, ///< Hitachi's "extended"; also the target of a Z80 jump or call.
    AbsoluteX,
    AbsoluteY,
    Indirect, ///< Also the Z80's `(nn)`.
    IndirectX,
    IndirectY,
    Indexed, ///< The HD6301's unsigned offset from X.
    Relative,
    // Z80 values
    Value8,
    Value16,
    Port,
    IndexedIx,
    IndexedIy,
    Constant, ///< A bit number, restart address or interrupt mode, which is part of the opcode.
    // Registers and conditions. C is both.
    // clang-format off
    A, B, C, D, E, H, L, I, R, Ixh, Ixl, Iyh, Iyl,
    Af, AfAlternate, Bc, De, Hl, Sp, Ix, Iy,
    AtBc, AtDe, AtHl, AtSp, AtIx, AtIy, AtC,
    NotZero, Zero, NoCarry, ParityOdd, ParityEven, Plus, Minus,
    // clang-format on
};

inline constexpr std::size_t operandKindCount = static_cast<std::size_t>(Operand::Minus) + 1;

/// What an operand adds to the bytes of its instruction.
enum class Field : std::uint8_t {
    None,
    Value8,
    Value16,
    Address8,
    Address16,
    Offset,
    Displacement,
    Relative
};

/// An operand is written as `before`, then the value of its field if it has one, then `after`.
struct OperandSyntax {
    std::string_view before;
    Field field = Field::None;
    std::string_view after;
};

const OperandSyntax& operandSyntax(Operand operand);

constexpr std::size_t fieldSize(Field field) {
    if (field == Field::None) {
        return 0;
    }
    return field == Field::Value16 || field == Field::Address16 ? 2 : 1;
}

/// The bytes that come before a Z80 opcode. After the last two, the displacement comes first and then the
/// opcode.
enum class Prefix : std::uint8_t { None, Cb, Ed, Dd, Fd, DdCb, FdCb };

/// One row of a CPU's opcode table.
struct Opcode {
    std::string_view mnemonic; ///< Upper case.
    std::array<Operand, 2> operands{};
    Byte code = 0;
    CycleRange cycles;
    Flow flow = Flow::Next;
    Prefix prefix = Prefix::None;
    Byte constant = 0;      ///< The value of Operand::Constant.
    bool redundant = false; ///< Source that spells this instruction gets a shorter opcode.
    std::uint8_t size = 0;
};

/// Every opcode of a CPU. For the Z80 that includes the well-known SLL, IXH, IXL, IYH and IYL.
std::span<const Opcode> opcodes(Cpu cpu);

/// Another name for a mnemonic, such as BHS for BCC.
struct MnemonicAlias {
    std::string_view alias;
    std::string_view mnemonic;
};

std::span<const MnemonicAlias> mnemonicAliases(Cpu cpu);

/// The opcode at the front of `bytes`; null if there is none or its operands are cut short.
const Opcode* findOpcode(Cpu cpu, std::span<const Byte> bytes);

/// The values of an instruction's two fields, as they are stored.
using FieldValues = std::array<Word, 2>;

/// `bytes` must hold the whole instruction.
FieldValues readFields(Cpu cpu, const Opcode& opcode, std::span<const Byte> bytes);

/// The first `opcode.size` bytes of the result are the instruction.
std::array<Byte, longestInstruction> encodeInstruction(Cpu cpu, const Opcode& opcode, FieldValues values);

/// The address that an instruction's operand names, if it names one.
std::optional<Address> operandAddress(Cpu cpu, Address address, std::span<const Byte> bytes);

/// The page-zero counterpart of an absolute mode, or Operand::None.
constexpr Operand shortFormOf(Operand operand) {
    switch (operand) {
    case Operand::Absolute: return Operand::Direct;
    case Operand::AbsoluteX: return Operand::DirectX;
    case Operand::AbsoluteY: return Operand::DirectY;
    default: return Operand::None;
    }
}

/// The operands with placeholders for their values, such as `(zp),Y` or `A,(IX+d)`.
std::string operandPattern(Cpu cpu, const Opcode& opcode);

/// A number as this CPU's makers write it: `$0F`, or `0Fh` for the Z80.
std::string formatNumber(Cpu cpu, unsigned value, int digits);

/// The directive that places bytes in this CPU's usual dialect.
std::string_view byteDirective(Cpu cpu);

} // namespace hexbench
