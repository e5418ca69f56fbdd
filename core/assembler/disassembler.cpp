#include "core/assembler/disassembler.h"

#include "core/assembler/code_map.h"
#include "core/assembler/columns.h"
#include "core/assembler/instructions.h"
#include "core/base/hex.h"

#include <set>

namespace hexbench {
namespace assembler {
namespace {

/// The directives of the usual dialect of a CPU.
struct Phrasing {
    std::string_view processor;
    std::string_view equate;
    std::string_view origin;
    std::string_view string;
    std::string_view word;
    std::string_view end;
};

constexpr std::array<Phrasing, 3> phrasings{{
    {".SETCPU \"6502\"", "=", ".ORG", ".BYTE", ".WORD", ".END"},
    {"CPU 6301", "EQU", "ORG", "FCC", "FDB", "END"},
    {"CPU Z80", "EQU", "ORG", "DEFM", "DEFW", "END"},
}};

/// `name` as an ordinary global name, or empty if the assembler could take it for something else.
std::string usableName(std::string name) {
    std::replace_if(
        name.begin(), name.end(), [](char sign) { return !isLetter(sign) && !isDigit(sign); }, '_');
    const bool looksMadeUp =
        name.size() == 5 && upperCase(name.front()) == 'L' && parseHexWord(name.substr(1));
    const bool reserved = z80OperandNamed(name) != Operand::None || spells(name, "X") || spells(name, "Y") ||
                          spells(name, "DEFINED");
    return name.empty() || isDigit(name.front()) || looksMadeUp || reserved ? std::string() : name;
}

class Disassembler {
public:
    Disassembler(const Program& program, Cpu cpu, const DisassemblyOptions& options)
        : program_(program), image_(program.image), cpu_(cpu),
          phrasing_(phrasings[static_cast<std::size_t>(cpu)]), code_(program, cpu, options.entryPoints) {
        chooseNames(options);
    }

    std::string run() && {
        addStatement(phrasing_.processor);
        addEquates();
        for (const Segment& segment : image_.segments()) {
            text_ += text_.ends_with("\n\n") ? "" : "\n";
            addStatement(phrasing_.origin, formatNumber(cpu_, segment.start, 4));
            const std::size_t end = segment.start + segment.bytes.size();
            for (std::size_t address = segment.start; address < end;) {
                address += addLine(lowWord(address), end - address);
            }
        }
        if (program_.entry) {
            addStatement(phrasing_.end, addressText(*program_.entry));
        }
        return std::move(text_);
    }

private:
    static constexpr int operationColumn = 8;
    static constexpr int commentColumn = 40;
    static constexpr std::size_t bytesPerLine = 8;
    static constexpr std::size_t shortestString = 5;
    static constexpr std::size_t longestString = 40;

    void chooseNames(const DisassemblyOptions& options) {
        std::set<std::string> taken;
        const auto offer = [&](const Symbol& symbol) {
            const Address address = lowWord(symbol.value);
            const std::string name = usableName(symbol.name);
            const bool wanted =
                code_.isReferenced(address) || (symbol.kind == SymbolKind::Label && startsLine(address));
            if (wanted && address == symbol.value && !name.empty() && !names_.contains(address) &&
                taken.insert(upperCase(name)).second) {
                names_[address] = name;
            }
        };
        for (const Symbol& symbol : program_.symbols) {
            if (symbol.kind == SymbolKind::Label) {
                offer(symbol);
            }
        }
        std::for_each(options.symbols.begin(), options.symbols.end(), offer);
        for (std::size_t index = 0; index < addressSpaceSize; ++index) {
            const Address address = lowWord(index);
            if (code_.isReferenced(address) && startsLine(address)) {
                names_.emplace(address, "L" + toHex(address, 4));
            }
        }
    }

    bool startsLine(Address address) const {
        return image_.contains(address) && code_.role(address) != ByteRole::Continuation;
    }

    std::string nameOf(Address address) const {
        const auto found = names_.find(address);
        return found == names_.end() ? std::string() : found->second;
    }

    std::string addressText(Address address) const {
        return names_.contains(address) ? nameOf(address) : formatNumber(cpu_, address, 4);
    }

    void addStatement(std::string_view operation, const std::string& operands = {},
                      const std::string& comment = {}) {
        std::string line = std::string(operationColumn, ' ');
        line += operands.empty() ? std::string(operation)
                                 : padded(std::string(operation), operationColumn) + operands;
        text_ += (comment.empty() ? line : padded(line, commentColumn) + "; " + comment) + "\n";
    }

    void addEquates() {
        bool first = true;
        for (const auto& [address, name] : names_) {
            if (!startsLine(address)) {
                text_ += std::exchange(first, false) ? "\n" : "";
                text_ += padded(name, operationColumn) +
                         padded(std::string(phrasing_.equate), operationColumn) +
                         formatNumber(cpu_, address, address > 0xFF ? 4 : 2) + "\n";
            }
        }
    }

    /// Gives the number of bytes that the line covers, which is at most `available`.
    std::size_t addLine(Address address, std::size_t available) {
        if (names_.contains(address)) {
            text_ += nameOf(address) + ":\n";
        }
        if (code_.role(address) == ByteRole::Opcode) {
            return addInstruction(address);
        }
        if (code_.role(address) == ByteRole::Vector) {
            addStatement(phrasing_.word, addressText(code_.vectorAt(address)), toHex(address, 4));
            return 2;
        }
        std::size_t size = 1;
        while (size < std::min(available, longestString) &&
               code_.role(lowWord(address + size)) == ByteRole::Data &&
               !names_.contains(lowWord(address + size))) {
            ++size;
        }
        return addData(address, image_.bytes(address, size));
    }

    std::size_t addInstruction(Address address) {
        const Opcode& opcode = *findOpcode(cpu_, image_.bytes(address, longestInstruction));
        const auto bytes = image_.bytes(address, opcode.size);
        const bool pageZero = operandSyntax(opcode.operands[0]).field == Field::Address8;
        const std::string text = formatInstruction(cpu_, address, bytes, [&](Address named) {
            // A label further on could get the long form.
            return pageZero && named > address && startsLine(named) ? std::string() : nameOf(named);
        });
        if (opcode.redundant) {
            addStatement(byteDirective(cpu_), byteList(bytes), toHex(address, 4) + "  " + text);
        } else {
            const std::size_t gap = std::min(text.find(' '), text.size());
            addStatement(text.substr(0, gap), std::string(trimmed(std::string_view(text).substr(gap))),
                         toHex(address, 4) + "  " + toHex(bytes, " "));
        }
        text_ += code_.endsFlow(address) ? "\n" : "";
        return bytes.size();
    }

    static std::size_t stringSize(std::span<const Byte> bytes) {
        const auto end = std::find_if(bytes.begin(), bytes.end(), [](Byte byte) {
            return byte < ' ' || byte > '~' || byte == '"' || byte == '\\';
        });
        const auto size = static_cast<std::size_t>(end - bytes.begin());
        return size >= shortestString ? size : 0;
    }

    std::size_t addData(Address address, std::span<const Byte> bytes) {
        if (const std::size_t size = stringSize(bytes)) {
            const auto characters = bytes.first(size);
            addStatement(phrasing_.string, '"' + std::string(characters.begin(), characters.end()) + '"',
                         toHex(address, 4));
            return size;
        }
        std::size_t size = 1;
        while (size < std::min(bytes.size(), bytesPerLine) && stringSize(bytes.subspan(size)) == 0) {
            ++size;
        }
        addStatement(byteDirective(cpu_), byteList(bytes.first(size)), toHex(address, 4));
        return size;
    }

    std::string byteList(std::span<const Byte> bytes) const {
        std::string list;
        for (const Byte byte : bytes) {
            list += (list.empty() ? "" : ",") + formatNumber(cpu_, byte, 2);
        }
        return list;
    }

    const Program& program_;
    const Image& image_;
    Cpu cpu_;
    const Phrasing& phrasing_;
    CodeMap code_;
    std::map<Address, std::string> names_;
    std::string text_;
};

} // namespace
} // namespace assembler

std::string disassemble(const Program& program, Cpu cpu, const DisassemblyOptions& options) {
    return assembler::Disassembler(program, cpu, options).run();
}

} // namespace hexbench
