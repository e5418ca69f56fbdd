#include "core/hexlabel/writer.h"

#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "core/isa/instruction.h"

#include <map>

namespace hexbench {
namespace hexlabel {
namespace {

/// The bytes of each instruction, by its address.
using Instructions = std::map<Address, std::span<const Byte>>;
using LabelNumbers = std::map<Address, Byte>;

std::optional<Address> targetOf(Address address, std::span<const Byte> bytes) {
    if (isJump(bytes[0])) {
        return makeWord(bytes[2], bytes[1]);
    }
    if (isBranch(bytes[0])) {
        return lowWord(address + 2 + static_cast<std::int8_t>(bytes[1]));
    }
    return std::nullopt;
}

Result<Instructions> cutIntoInstructions(const Image& image, const std::string& fileName) {
    Instructions instructions;
    const std::optional<AddressRange> extent = image.extent();
    for (std::size_t next = extent ? extent->first : 1; extent && next <= extent->last;) {
        const Address address = lowWord(next);
        const Byte opcode = image.at(address);
        const std::size_t length = instructionLength(opcode);
        for (std::size_t each = next; each < next + length; ++each) {
            if (each >= addressSpaceSize || !image.contains(lowWord(each))) {
                return Diagnostic{
                    Severity::Error,
                    {fileName},
                    {TRANSLATABLE("HexLabels", "hex-label source is one stretch of whole instructions, "
                                               "but the program has none at %1"),
                     {toHex(address, 4)}}};
            }
        }
        if (opcode == labelOpcode || opcode == endOpcode) {
            return Diagnostic{Severity::Error,
                              {fileName},
                              {TRANSLATABLE("HexLabels", "hex-label source cannot hold the opcode %1 at %2"),
                               {toHex(opcode, 2), toHex(address, 4)}}};
        }
        instructions.emplace(address, image.bytes(address, length));
        next += length;
    }
    return instructions;
}

/// The numbers avoid every operand that stays a fixed address or offset, which they would capture.
LabelNumbers numberLabels(const Instructions& instructions) {
    LabelNumbers labels;
    std::bitset<256> taken;
    for (const auto& [address, bytes] : instructions) {
        const std::optional<Address> target = targetOf(address, bytes);
        if (target && instructions.contains(*target) && labels.size() < mostHexLabels) {
            labels[*target] = 0;
        } else if (target && !labels.contains(*target)) {
            taken[bytes[1]] = true;
        }
    }
    if (taken.count() + labels.size() > taken.size()) {
        return {};
    }
    Byte next = 0x10;
    for (auto& [address, number] : labels) {
        while (taken[next]) {
            ++next;
        }
        number = next++;
    }
    return labels;
}

std::string instructionLine(Address address, std::span<const Byte> bytes, const LabelNumbers& labels) {
    std::vector<Byte> typed(bytes.begin(), bytes.end());
    if (const std::optional<Address> target = targetOf(address, bytes); target && labels.contains(*target)) {
        std::fill(typed.begin() + 1, typed.end(), Byte{0});
        typed[1] = labels.at(*target);
    }
    const AddressNamer namer = [&](Address each) {
        return labels.contains(each) ? "LAB" + toHex(labels.at(each), 2) : std::string();
    };
    constexpr std::size_t commentColumn = 10;
    std::string line = toHex(typed, " ");
    line.resize(commentColumn, ' ');
    return line + "; " + formatInstruction(Cpu::Mos6502, address, bytes, namer) + '\n';
}

} // namespace
} // namespace hexlabel

Result<std::string> writeHexLabels(const Image& image, const std::string& fileName) {
    const Result<hexlabel::Instructions> instructions = hexlabel::cutIntoInstructions(image, fileName);
    if (!instructions) {
        return instructions.error();
    }
    const hexlabel::LabelNumbers labels = hexlabel::numberLabels(*instructions);
    std::string text = instructions->empty() ? "" : "ORG " + toHex(instructions->begin()->first, 4) + '\n';
    for (const auto& [address, bytes] : *instructions) {
        if (labels.contains(address)) {
            text += "FF " + toHex(labels.at(address), 2) + " 00\n";
        }
        text += hexlabel::instructionLine(address, bytes, labels);
    }
    return text + "77\n";
}

} // namespace hexbench
