#include "core/hexlabel/conversion.h"

#include "core/assembler/columns.h"
#include "core/assembler/hex_label_name.h"
#include "core/assembler/line_tokens.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "core/hexlabel/typed_program.h"
#include "core/hexlabel/writer.h"
#include "core/isa/instruction.h"

#include <algorithm>

namespace hexbench {
namespace hexlabel {
namespace {

Result<Program> assembledWithoutErrors(const SourceFile& source) {
    Build build = assembleHexLabels(source);
    for (const Diagnostic& diagnostic : build.diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            return diagnostic;
        }
    }
    return std::move(build.program);
}

/// Writes the lines of a faultless hex-label program as mnemonics, one for one.
class MnemonicWriter {
public:
    explicit MnemonicWriter(const Program& program)
        : program_(program), typed_(readTypedProgram(program.files.front().text)), next_(typed_.origin) {}

    std::string run() && {
        auto typed = typed_.lines.begin();
        int number = 0;
        for (const std::string_view line : splitLines(program_.files.front().text)) {
            const LineFields fields = splitFields(line);
            ++number;
            if (fields.isOrigin()) {
                addHeading(fields.comment);
            } else if (fields.words.empty()) {
                add({}, fields.comment);
            } else if (typed != typed_.lines.end() && typed->number == number) {
                addHeading({});
                addTyped(*typed++, fields.comment);
            }
        }
        addHeading({});
        return std::move(text_);
    }

private:
    static constexpr int fieldWidth = 8;
    static constexpr int commentColumn = 32;

    static std::string statement(const std::string& text) {
        const std::size_t gap = text.find(' ');
        return std::string(fieldWidth, ' ') +
               (gap == std::string::npos
                    ? text
                    : assembler::padded(text.substr(0, gap), fieldWidth) + text.substr(gap + 1));
    }

    void add(const std::string& code, std::string_view comment) {
        text_ += code.empty() || comment.empty() ? code : assembler::padded(code, commentColumn);
        text_.append(comment).push_back('\n');
    }

    void addHeading(std::string_view comment) {
        if (!std::exchange(headed_, true)) {
            add(statement(".SETCPU \"6502\""), {});
            add(statement(".ORG $" + toHex(typed_.origin, 4)), comment);
        }
    }

    void addTyped(const TypedLine& line, std::string_view comment) {
        if (line.is(labelOpcode)) {
            const std::string name = hexLabelSpelling(line.bytes[1].value) + ':';
            add(labelOf(line)->definition.line == line.number ? name : "; " + name, comment);
        } else if (!line.is(endOpcode)) {
            add(statement(instruction(line)), comment);
            next_ = lowWord(next_ + line.bytes.size());
        } else if (!comment.empty()) {
            add({}, comment);
        }
    }

    const Symbol* labelOf(const TypedLine& line) const {
        return program_.findSymbol(hexLabelSymbol(line.bytes[1].value));
    }

    std::string instruction(const TypedLine& line) const {
        const std::span<const Byte> bytes = program_.image.bytes(next_, line.bytes.size());
        const int target = targetOf(next_, bytes).value_or(0);
        if (decodeInstruction(Cpu::Mos6502, next_, bytes).flow == Flow::Undefined ||
            target != lowWord(target)) {
            return ".BYTE $" + toHex(bytes, ",$");
        }
        // A label after a last byte at FFFF has wrapped round to 0000, which a mnemonic's label does not do.
        const bool named = line.takesLabel() && labelOf(line) != nullptr && target >= typed_.origin;
        return formatInstruction(Cpu::Mos6502, next_, bytes, [&](Address) {
            return named ? hexLabelSpelling(line.bytes[1].value) : std::string();
        });
    }

    const Program& program_;
    TypedProgram typed_;
    Address next_;
    bool headed_ = false;
    std::string text_;
};

struct MnemonicLine {
    std::string comment;
    std::string statement; ///< If it uses a name, which the bytes do not show.
    std::optional<Byte> hexLabel;
    bool blank = false;
};

MnemonicLine readMnemonicLine(std::string_view line) {
    MnemonicLine result{.blank = trimmed(line).empty()};
    std::size_t start = line.size();
    std::size_t end = 0;
    bool usesName = false;
    for (const LineToken& token : tokenizeLine(line, Cpu::Mos6502)) {
        const std::string_view text = line.substr(token.offset, token.size);
        if (token.kind == TokenKind::Comment) {
            result.comment = (text.starts_with(';') ? "" : "; ") + std::string(text);
        } else if (token.kind == TokenKind::Label) {
            result.hexLabel = hexLabelNumber(text);
        } else {
            start = std::min(start, token.offset);
            end = token.offset + token.size;
            usesName = usesName || (token.kind == TokenKind::Name && !hexLabelNumber(text));
        }
    }
    result.statement = usesName ? "; " + withSingleBlanks(line.substr(start, end - start)) : "";
    return result;
}

/// A comment goes with the next byte that the main source places.
void noteComments(const Program& program, Remarks& remarks) {
    std::map<int, std::size_t> addresses;
    for (const Placement& placement : program.placements) {
        if (placement.source.file == 0 && placement.kind != PlacementKind::Reserved && placement.size > 0) {
            addresses.emplace(placement.source.line, placement.address);
        }
    }
    const std::optional<AddressRange> extent = program.image.extent();
    addresses.emplace(INT32_MAX, extent ? extent->last + 1U : 0);
    int number = 0;
    for (const std::string_view text : splitLines(program.files.front().text)) {
        const MnemonicLine line = readMnemonicLine(text);
        const auto next = addresses.lower_bound(++number);
        Remark& remark = remarks[next->second];
        if (next->first == number) {
            remark.beside = line.comment.empty() ? line.statement : line.comment;
        } else if (line.hexLabel && remark.besideLabel.empty()) {
            remark.besideLabel = line.comment;
        } else if (line.blank || !line.comment.empty()) {
            remark.above += line.comment + '\n';
        }
    }
}

void noteLabels(const Program& program, Remarks& remarks) {
    for (const Symbol& symbol : program.symbols) {
        if (symbol.kind != SymbolKind::Label || symbol.value < 0) {
            continue;
        }
        Remark& remark = remarks[static_cast<std::size_t>(symbol.value)];
        if (const std::optional<Byte> number = hexLabelNumber(symbol.name)) {
            remark.number = remark.number.value_or(*number);
        } else if (remark.name.empty()) {
            remark.name = symbol.name;
        }
    }
}

Position placeOfByte(const Program& program, Address address) {
    const Placement* nearest = nullptr;
    for (const Placement& placement : program.placements) {
        if (placement.address <= address && (nearest == nullptr || placement.address >= nearest->address)) {
            nearest = &placement;
        }
    }
    const SourceLine source = nearest != nullptr ? nearest->source : SourceLine();
    return {program.files.at(static_cast<std::size_t>(source.file)).name, source.line,
            source.line > 0 ? 1 : 0};
}

Diagnostic lacksSource() {
    return {.message = {TRANSLATABLE("HexLabels", "the program has no source to convert")}};
}

} // namespace
} // namespace hexlabel

Result<std::string> hexLabelsToMnemonics(const Program& program) {
    if (program.files.empty()) {
        return hexlabel::lacksSource();
    }
    const Result<Program> checked = hexlabel::assembledWithoutErrors(program.files.front());
    if (!checked) {
        return checked.error();
    }
    return hexlabel::MnemonicWriter(*checked).run();
}

Result<std::string> mnemonicsToHexLabels(const Program& program) {
    if (program.files.empty()) {
        return hexlabel::lacksSource();
    }
    if (program.cpu != Cpu::Mos6502) {
        return Diagnostic{Severity::Error,
                          {program.files.front().name},
                          {TRANSLATABLE("HexLabels", "hex-label source is for the 6502 only")}};
    }
    hexlabel::Remarks remarks;
    hexlabel::noteComments(program, remarks);
    hexlabel::noteLabels(program, remarks);
    return hexlabel::writeWithRemarks(program.image, remarks, [&program](Address address) {
        return hexlabel::placeOfByte(program, address);
    });
}

Result<std::string> liftHexLabels(std::span<const Byte> memory64K, AddressRange range) {
    if (range.last < range.first || range.last >= memory64K.size()) {
        return Diagnostic{.message = {TRANSLATABLE("HexLabels", "%1-%2 is not a range of memory"),
                                      {toHex(range.first, 4), toHex(range.last, 4)}}};
    }
    std::string text = "ORG " + toHex(range.first, 4) + '\n';
    bool labelled = false;
    std::size_t next = range.first;
    while (next <= range.last && memory64K[next] != hexlabel::endOpcode) {
        const std::size_t length = hexlabel::instructionLength(memory64K[next]);
        if (next + length > memory64K.size()) {
            return Diagnostic{
                .message = {TRANSLATABLE("HexLabels", "the instruction at %1 runs past the end of memory"),
                            {toHex(lowWord(next), 4)}}};
        }
        labelled = labelled || memory64K[next] == hexlabel::labelOpcode;
        text += toHex(memory64K.subspan(next, length), " ") + '\n';
        next += length;
    }
    if (labelled || next == range.first) {
        return text + "77\n";
    }
    Image image;
    image.write(range.first, memory64K.subspan(range.first, next - range.first));
    return hexlabel::writeWithRemarks(image, {}, [](Address) { return Position(); });
}

Result<Segment> labelledBytes(const SourceFile& hxl) {
    if (const Result<Program> checked = hexlabel::assembledWithoutErrors(hxl); !checked) {
        return checked.error();
    }
    const hexlabel::TypedProgram typed = hexlabel::readTypedProgram(hxl.text);
    Segment segment{typed.origin, {}};
    for (const hexlabel::TypedLine& line : typed.lines) {
        if (!line.is(hexlabel::endOpcode)) {
            const std::vector<Byte> bytes = line.values();
            segment.bytes.insert(segment.bytes.end(), bytes.begin(), bytes.end());
        }
    }
    segment.bytes.push_back(hexlabel::endOpcode);
    if (segment.start + segment.bytes.size() > addressSpaceSize) {
        return Diagnostic{Severity::Error,
                          {hxl.name},
                          {TRANSLATABLE("HexLabels", "with its labels, the program runs past address FFFF")}};
    }
    return segment;
}

} // namespace hexbench
