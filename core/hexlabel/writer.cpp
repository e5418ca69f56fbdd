#include "core/hexlabel/writer.h"

#include "core/assembler/columns.h"
#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "core/isa/instruction.h"

namespace hexbench {
namespace hexlabel {
namespace {

/// The bytes of each instruction, by its address. The address after the last has an entry with no bytes.
using Instructions = std::map<int, std::span<const Byte>>;
using LabelNumbers = std::map<int, Byte>;

Result<Instructions> cutIntoInstructions(const Image& image,
                                         const std::function<Position(Address)>& placeOf) {
    Instructions instructions;
    const std::optional<AddressRange> extent = image.extent();
    std::size_t next = extent ? extent->first : 0;
    while (extent && next <= extent->last) {
        const Address address = lowWord(next);
        const Byte opcode = image.at(address);
        const std::size_t length = instructionLength(opcode);
        if (opcode == labelOpcode || opcode == endOpcode) {
            return Diagnostic{Severity::Error,
                              placeOf(address),
                              {TRANSLATABLE("HexLabels", "hex-label source cannot hold the opcode %1 at %2"),
                               {toHex(opcode, 2), toHex(address, 4)}}};
        }
        for (std::size_t each = next; each < next + length; ++each) {
            if (each >= addressSpaceSize || !image.contains(lowWord(each))) {
                return Diagnostic{
                    Severity::Error,
                    placeOf(address),
                    {TRANSLATABLE("HexLabels", "hex-label source is one stretch of whole instructions, "
                                               "but the program has none at %1"),
                     {toHex(address, 4)}}};
            }
        }
        instructions.emplace(address, image.bytes(address, length));
        next += length;
    }
    instructions[static_cast<int>(next)] = {};
    return instructions;
}

/// The numbers avoid every operand that stays a fixed address or offset, which they would capture.
LabelNumbers numberLabels(const Instructions& instructions, const Remarks& remarks) {
    std::map<int, std::optional<Byte>> wishes;
    NumberSet taken;
    for (const auto& [address, bytes] : instructions) {
        const std::optional<int> target = targetOf(lowWord(address), bytes);
        if (target && instructions.contains(*target) && wishes.size() < mostHexLabels) {
            wishes[*target] = std::nullopt;
        } else if (target && !wishes.contains(*target)) {
            taken[bytes[1]] = true;
        }
    }
    if (taken.count() + wishes.size() > taken.size()) {
        return {};
    }
    const std::size_t room = std::min(mostHexLabels, taken.size() - taken.count());
    LabelNumbers labels;
    for (const auto& [place, remark] : remarks) {
        const auto address = static_cast<int>(place);
        if (remark.number && instructions.contains(address) &&
            (wishes.contains(address) || wishes.size() < room)) {
            wishes[address] = remark.number;
        }
    }
    const auto give = [&](int address, Byte number) {
        labels[address] = number;
        taken[number] = true;
    };
    for (const auto& [address, wish] : wishes) {
        if (wish && !taken[*wish]) {
            give(address, *wish);
        }
    }
    for (const auto& [address, wish] : wishes) {
        if (!labels.contains(address)) {
            give(address, freeLabelNumber(taken).value());
        }
    }
    return labels;
}

std::string commentedLine(const std::string& code, const std::string& comment) {
    constexpr int commentColumn = 10;
    return (comment.empty() ? code : assembler::padded(code, commentColumn) + comment) + '\n';
}

std::string typedForm(int address, std::span<const Byte> bytes, const LabelNumbers& labels) {
    std::vector<Byte> typed(bytes.begin(), bytes.end());
    if (const std::optional<int> target = targetOf(lowWord(address), bytes);
        target && labels.contains(*target)) {
        std::fill(typed.begin() + 1, typed.end(), Byte{0});
        typed[1] = labels.at(*target);
    }
    return toHex(typed, " ");
}

std::string programText(const Instructions& instructions, const LabelNumbers& labels,
                        const Remarks& remarks) {
    std::string text;
    auto next = remarks.begin();
    for (const auto& [address, bytes] : instructions) {
        // Data is cut without regard to its lines, so several remarks may fall to one instruction.
        Remark joined;
        const std::size_t end = bytes.empty() ? SIZE_MAX : static_cast<std::size_t>(address) + bytes.size();
        for (; next != remarks.end() && next->first < end; ++next) {
            const Remark& remark = next->second;
            joined.above += remark.above;
            if (static_cast<int>(next->first) == address && labels.contains(address)) {
                const bool named = remark.besideLabel.empty() && !remark.name.empty();
                joined.besideLabel = named ? "; " + remark.name : remark.besideLabel;
            } else if (!remark.besideLabel.empty()) {
                joined.above += remark.besideLabel + '\n';
            }
            joined.beside += (joined.beside.empty() || remark.beside.empty() ? "" : " ") + remark.beside;
        }
        text += joined.above;
        if (address == instructions.begin()->first && !bytes.empty()) {
            text += "ORG " + toHex(lowWord(address), 4) + '\n';
        }
        if (labels.contains(address)) {
            text += commentedLine("FF " + toHex(labels.at(address), 2) + " 00", joined.besideLabel);
        }
        text += commentedLine(bytes.empty() ? "77" : typedForm(address, bytes, labels), joined.beside);
    }
    return text;
}

} // namespace

Result<std::string> writeWithRemarks(const Image& image, const Remarks& remarks,
                                     const std::function<Position(Address)>& placeOf) {
    const Result<Instructions> instructions = cutIntoInstructions(image, placeOf);
    if (!instructions) {
        return instructions.error();
    }
    return programText(*instructions, numberLabels(*instructions, remarks), remarks);
}

} // namespace hexlabel

Result<std::string> writeHexLabels(const Image& image, const std::string& fileName) {
    const auto instructions =
        hexlabel::cutIntoInstructions(image, [&fileName](Address) { return Position{fileName}; });
    if (!instructions) {
        return instructions.error();
    }
    const hexlabel::LabelNumbers labels = hexlabel::numberLabels(*instructions, {});
    const AddressNamer namer = [&labels](Address address) {
        return labels.contains(address) ? hexLabelSymbol(labels.at(address)) : std::string();
    };
    hexlabel::Remarks remarks;
    for (const auto& [address, bytes] : *instructions) {
        if (!bytes.empty()) {
            remarks[lowWord(address)].beside =
                "; " + formatInstruction(Cpu::Mos6502, lowWord(address), bytes, namer);
        }
    }
    return hexlabel::programText(*instructions, labels, remarks);
}

} // namespace hexbench
