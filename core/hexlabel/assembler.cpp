#include "core/hexlabel/assembler.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/hexlabel/opcodes.h"
#include "core/hexlabel/typed_program.h"
#include "core/isa/instruction.h"

#include <algorithm>
#include <array>

namespace hexbench {
namespace hexlabel {
namespace {

constexpr std::size_t mostErrors = 100;
constexpr std::size_t longestQuotedWord = 24;
/// Operands from here up look more like the offsets of short loops than like the numbers of labels.
constexpr Byte firstLoopOffset = 0xF0;

constexpr MessageId capturedAddress =
    TRANSLATABLE("HexLabels", "label %1 in line %2 captures the address %3, so this goes to %4; "
                              "give the label another number (the Source menu can renumber it)");
constexpr MessageId capturedOffset =
    TRANSLATABLE("HexLabels", "label %1 in line %2 captures what may be an offset to %3, so this goes to %4; "
                              "give the label another number (the Source menu can renumber it)");
constexpr MessageId capturedData = TRANSLATABLE(
    "HexLabels", "label %1 in line %2 captures these bytes of the table at %3, and changes them; "
                 "give the label another number (the Source menu can renumber it)");

struct Line {
    int number = 0;
    std::string_view text;

    int columnOf(std::string_view part) const {
        return characterCount(text.substr(0, static_cast<std::size_t>(part.data() - text.data()))) + 1;
    }
};

struct Statement {
    Line line;
    Address address = 0;
    std::vector<TypedByte> bytes;
    std::size_t labelsBefore = 0;
    std::optional<Address> table; ///< The start of the table that it lies in.
};

struct Label {
    int line = 0;
    std::size_t address = 0;
    std::size_t symbol = 0; ///< Index into the program's symbols.
};

class Assembler {
public:
    explicit Assembler(const SourceFile& source) : source_(source) {}

    Build run() {
        build_.program.cpu = Cpu::Mos6502;
        build_.program.files = {source_};
        int number = 0;
        for (const std::string_view text : splitLines(source_.text)) {
            readLine({++number, text});
            if (abandoned_) {
                break;
            }
        }
        findTables();
        for (const Statement& statement : statements_) {
            place(statement);
        }
        std::stable_sort(build_.diagnostics.begin(), build_.diagnostics.end(),
                         [](const Diagnostic& left, const Diagnostic& right) {
                             return left.position.line < right.position.line;
                         });
        return std::move(build_);
    }

private:
    void report(Severity severity, const Line& line, std::string_view part, Message message) {
        const Position position{source_.name, line.number, line.columnOf(part), characterCount(part)};
        build_.diagnostics.push_back({severity, position, std::move(message)});
    }

    void refuse(const Line& line, std::string_view part, Message message) {
        if (++errors_ > mostErrors) {
            message = {TRANSLATABLE("HexLabels", "too many errors; the rest of the file is not read")};
            abandoned_ = true;
        }
        report(Severity::Error, line, part, std::move(message));
    }

    void noteUse(const Label& label, const Line& line, const TypedByte& number, bool defines) {
        std::vector<SymbolUse>& uses = build_.program.symbols[label.symbol].uses;
        // Uses come in the order of lines, after the definition has been noted.
        const bool precedesDefinition = !defines && line.number < label.line;
        uses.insert(uses.end() - (precedesDefinition ? 1 : 0),
                    {{0, line.number}, line.columnOf(number.text), 2, defines});
    }

    // The first pass gives every instruction and label its address.

    void readLine(const Line& line) {
        const LineFields fields = splitFields(line.text);
        if (fields.words.empty()) {
            return;
        }
        const std::string_view whole = fields.code();
        if (endLine_ != 0) {
            refuse(line, whole,
                   {TRANSLATABLE("HexLabels", "only comments may follow the end marker 77 in line %1"),
                    {std::to_string(endLine_)}});
            abandoned_ = true;
        } else if (fields.isOrigin()) {
            readOrigin(line, fields, whole);
        } else {
            readInstruction(line, readTypedBytes(fields), whole);
        }
    }

    void readOrigin(const Line& line, const LineFields& fields, std::string_view whole) {
        const auto origin = fields.words.size() == 2 ? parseHexWord(fields.words[1]) : std::nullopt;
        if (!origin) {
            refuse(line, whole, {TRANSLATABLE("HexLabels", "ORG takes one hex address, as in ORG 0200")});
        } else if (started_) {
            refuse(line, whole,
                   {TRANSLATABLE("HexLabels",
                                 "ORG may stand only once, before the first instruction or label")});
        } else {
            next_ = *origin;
        }
        started_ = true;
    }

    void readInstruction(const Line& line, TypedBytes typed, std::string_view whole) {
        started_ = true;
        if (!typed.badWord.empty()) {
            refuseWord(line, typed.badWord);
            return;
        }
        const Byte opcode = typed.bytes.front().value;
        const std::size_t length = instructionLength(opcode);
        if (typed.bytes.size() != length) {
            refuse(line, whole,
                   {TRANSLATABLE("HexLabels",
                                 "opcode %1 needs a line of length %2, but this line has length %3; "
                                 "write one whole instruction a line"),
                    {toHex(opcode, 2), std::to_string(length), std::to_string(typed.bytes.size())}});
        } else if (opcode == labelOpcode) {
            define(line, typed.bytes[1]);
        } else if (opcode == endOpcode) {
            endLine_ = line.number;
        } else if (next_ + length > addressSpaceSize) {
            refuse(line, whole, {TRANSLATABLE("HexLabels", "the program runs past address FFFF")});
            abandoned_ = true;
        } else {
            starts_[next_] = true;
            typedStarts_[lowWord(next_ + definitions_ * instructionLength(labelOpcode))] = true;
            statements_.push_back({line, lowWord(next_), std::move(typed.bytes), definitions_});
            next_ += length;
        }
    }

    void refuseWord(const Line& line, std::string_view word) {
        if (word.size() > longestQuotedWord) {
            refuse(line, word,
                   {TRANSLATABLE("HexLabels",
                                 "expected bytes of two hex digits each; a comment starts with ;")});
            return;
        }
        refuse(line, word,
               {TRANSLATABLE("HexLabels", "\"%1\" is not a byte of two hex digits; a comment starts with ;"),
                {std::string(word)}});
    }

    void define(const Line& line, const TypedByte& number) {
        // A duplicate takes up a place in the Junior's table too.
        if (++definitions_ == mostHexLabels + 1) {
            refuse(line, number.text,
                   {TRANSLATABLE("HexLabels", "too many labels: the Junior's table holds %1"),
                    {std::to_string(mostHexLabels)}});
        }
        std::optional<Label>& label = labels_[number.value];
        if (!label) {
            label = Label{line.number, next_, build_.program.symbols.size()};
            build_.program.symbols.push_back(
                {hexLabelSymbol(number.value), lowWord(next_), SymbolKind::Label, {0, line.number}});
            noteUse(*label, line, number, true);
        } else if (definitions_ <= mostHexLabels) {
            report(Severity::Warning, line, number.text,
                   {TRANSLATABLE("HexLabels",
                                 "label %1 is already defined in line %2, and that definition counts"),
                    {toHex(number.value, 2), std::to_string(label->line)}});
        }
    }

    /// A table runs from an address that an indexed instruction reads to the next label.
    void findTables() {
        std::bitset<addressSpaceSize> read;
        for (const Statement& statement : statements_) {
            if (readsTable(statement.bytes[0].value)) {
                read[makeWord(statement.bytes[2].value, statement.bytes[1].value)] = true;
            }
        }
        const Statement* previous = nullptr;
        for (Statement& statement : statements_) {
            if (read[statement.address]) {
                statement.table = statement.address;
            } else if (previous != nullptr && previous->labelsBefore == statement.labelsBefore) {
                statement.table = previous->table;
            }
            previous = &statement;
        }
    }

    // The second pass fills in jumps and branches.

    void place(const Statement& statement) {
        std::vector<Byte> bytes = valuesOf(statement.bytes);
        if (isJump(bytes[0]) || isBranch(bytes[0])) {
            if (const std::optional<Label>& label = labels_[bytes[1]]) {
                noteUse(*label, statement.line, statement.bytes[1], false);
            }
        }
        if (isJump(bytes[0])) {
            const Address target = jumpTarget(statement);
            bytes[1] = lowByte(target);
            bytes[2] = highByte(target);
        } else if (isBranch(bytes[0])) {
            bytes[1] = branchOffset(statement);
        }
        build_.program.image.write(statement.address, bytes);
        const Instruction instruction = decodeInstruction(Cpu::Mos6502, statement.address, bytes);
        const bool defined = instruction.flow != Flow::Undefined;
        build_.program.placements.push_back({{0, statement.line.number},
                                             statement.address,
                                             static_cast<std::uint32_t>(bytes.size()),
                                             defined ? PlacementKind::Instruction : PlacementKind::Data,
                                             defined ? instruction.cycles : CycleRange{}});
    }

    /// The Junior looks up the low byte alone. Only the convention of a high byte 00 tells what was meant.
    Address jumpTarget(const Statement& statement) {
        const TypedByte& low = statement.bytes[1];
        const TypedByte& high = statement.bytes[2];
        const Address typed = makeWord(high.value, low.value);
        const std::optional<Label>& label = labels_[low.value];
        if (label && high.value != 0) {
            warnCaptured(statement, capturedAddress, typed);
        } else if (label && statement.table) {
            warnCaptured(statement, capturedData, *statement.table);
        } else if (!label && typedStarts_[typed] && !starts_[typed] && errors_ == 0) {
            report(
                Severity::Warning, statement.line, spanning(low.text, high.text),
                {TRANSLATABLE("HexLabels", "an instruction starts at %1 only until the labels are removed; "
                                           "jump to a label instead"),
                 {toHex(typed, 4)}});
        } else if (!label && high.value == 0 && !abandoned_) {
            warnUndefined(statement, typed);
        }
        return label ? lowWord(label->address) : typed;
    }

    Byte branchOffset(const Statement& statement) {
        const TypedByte& operand = statement.bytes[1];
        const int from = statement.address + 2;
        const std::optional<Label>& label = labels_[operand.value];
        const Address target = lowWord(from + static_cast<std::int8_t>(operand.value));
        if (!label) {
            // An offset that the user worked out leads to an instruction; a mistyped label seldom does.
            if (!starts_[target] && target != next_ && errors_ == 0) {
                warnUndefined(statement, target);
            }
            return operand.value;
        }
        if (statement.table) {
            warnCaptured(statement, capturedData, *statement.table);
        } else if (operand.value >= firstLoopOffset && starts_[target] && target != label->address) {
            warnCaptured(statement, capturedOffset, target);
        }
        const int offset = static_cast<int>(label->address) - from;
        if (const int excess = std::max(offset - INT8_MAX, INT8_MIN - offset); excess > 0) {
            report(Severity::Error, statement.line, operand.text,
                   {TRANSLATABLE("HexLabels", "label %1 is out of a branch's reach by %2; "
                                              "branch the other way round a jump, 4C %1 00"),
                    {toHex(operand.value, 2), std::to_string(excess)}});
        }
        return lowByte(offset);
    }

    void warnCaptured(const Statement& statement, MessageId wording, Address meant) {
        const TypedByte& number = statement.bytes[1];
        const Label& label = labels_[number.value].value();
        report(Severity::Warning, statement.line, spanning(number.text, statement.bytes.back().text),
               {wording,
                {toHex(number.value, 2), std::to_string(label.line), toHex(meant, 4),
                 toHex(lowWord(label.address), 4)}});
    }

    void warnUndefined(const Statement& statement, Address target) {
        const TypedByte& number = statement.bytes[1];
        report(Severity::Warning, statement.line, number.text,
               {TRANSLATABLE("HexLabels", "label %1 is not defined, so this goes to address %2"),
                {toHex(number.value, 2), toHex(target, 4)}});
    }

    const SourceFile& source_;
    Build build_;
    std::vector<Statement> statements_;
    std::array<std::optional<Label>, 256> labels_;
    std::bitset<addressSpaceSize> starts_;
    std::bitset<addressSpaceSize> typedStarts_; ///< Before assembly.
    std::size_t next_ = defaultOrigin;
    std::size_t definitions_ = 0;
    std::size_t errors_ = 0;
    int endLine_ = 0;
    bool started_ = false;
    bool abandoned_ = false;
};

} // namespace
} // namespace hexlabel

Build assembleHexLabels(const SourceFile& source) {
    return hexlabel::Assembler(source).run();
}

std::string hexLabelSymbol(Byte number) {
    return "LAB" + toHex(number, 2);
}

bool reportsCapture(const Diagnostic& diagnostic) {
    const MessageId id = diagnostic.message.id;
    return id == hexlabel::capturedAddress || id == hexlabel::capturedOffset || id == hexlabel::capturedData;
}

} // namespace hexbench
