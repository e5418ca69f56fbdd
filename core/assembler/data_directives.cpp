#include "core/assembler/data_directives.h"

#include "core/assembler/operand_reader.h"
#include "core/assembler/quoted_text.h"
#include "core/base/hex.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

class DataAssembler {
public:
    DataAssembler(Context& context, const Statement& statement)
        : context_(context), statement_(statement), reader_(context, statement.operands),
          width_(itemSize(statement.directive)) {}

    void run() {
        switch (statement_.directive) {
        case Directive::HexBytes: hexBytes(); break;
        case Directive::Reserve:
        case Directive::ReserveWords:
        case Directive::ReserveLongWords: block(count(), std::nullopt); break;
        case Directive::ReserveStructure: block(asCount(reader_.scopeSize()), std::nullopt); break;
        case Directive::Zeros: block(count(), Value{0}); break;
        case Directive::FillCountFirst: block(count(), Value{0xFF}); break;
        case Directive::FillValueFirst: fillValueFirst(); break;
        case Directive::Align: align(); break;
        case Directive::BinaryInclude: binaryInclude(); break;
        default: list(); break;
        }
        reader_.finish();
        context_.output.place(bytes_, PlacementKind::Data, statement_.operation);
    }

private:
    std::size_t count(std::size_t most = addressSpaceSize) { return asCount(reader_.expression(), most); }

    std::size_t asCount(const Value& value, std::size_t most = addressSpaceSize) {
        return reader_.isInRange(value, 0, static_cast<std::int32_t>(most))
                   ? static_cast<std::size_t>(value.number)
                   : 0;
    }

    void append(const Value& value) {
        if (statement_.directive == Directive::LowBytes || statement_.directive == Directive::HighBytes) {
            bytes_.push_back(statement_.directive == Directive::LowBytes ? lowByte(value.number)
                                                                         : highByte(value.number));
            return;
        }
        if (width_ == 1) {
            bytes_.push_back(reader_.toByte(value));
            return;
        }
        const std::int32_t number = width_ == 2 ? reader_.toWord(value) : value.number;
        const bool highFirst =
            context_.cpu == Cpu::Hd6301 || statement_.directive == Directive::HighFirstWords;
        for (std::size_t index = 0; index < width_; ++index) {
            bytes_.push_back(lowByte(number >> (8 * (highFirst ? width_ - 1 - index : index))));
        }
    }

    /// Makes what was appended since `start` appear `times` times, or often enough to overflow memory.
    void repeatFrom(std::size_t start, std::size_t times) {
        const std::size_t size = bytes_.size() - start;
        const std::size_t end = std::min(start + size * times, std::max(bytes_.size(), addressSpaceSize + 1));
        bytes_.resize(end);
        for (std::size_t at = start + size; at < end; ++at) {
            bytes_[at] = bytes_[at - size];
        }
    }

    void item() {
        if (statement_.directive == Directive::Characters ||
            statement_.directive == Directive::MarkedString) {
            if (const std::string_view text = delimitedString(reader_.rest(), context_.rules);
                !text.empty()) {
                reader_.appendCharacters(codePoints(text.substr(1, text.size() - 2)), text, bytes_);
                reader_.skip(text.size());
                return;
            }
        }
        if (width_ == 1 && reader_.acceptString(bytes_)) {
            return;
        }
        if (std::vector<Byte> characters;
            reader_.rest().starts_with('"') && reader_.acceptString(characters)) {
            for (const Byte character : characters) {
                append({character});
            }
            return;
        }
        // Motorola's assemblers take an empty item for zero.
        append(context_.rules.bareComments && reader_.rest().starts_with(',') ? Value{0}
                                                                              : reader_.expression());
    }

    void list() {
        do {
            const std::size_t start = bytes_.size();
            reader_.setLocationOffset(context_.rules.locationMovesInLists ? start : 0);
            std::size_t times = 1;
            if (context_.rules.caretIsPower && reader_.accept('[')) { // AS: [count] value
                times = count();
                reader_.expect(']');
            }
            if (!context_.rules.intelWords) {
                reader_.accept('#'); // dasm allows it, to no effect.
            }
            item();
            repeatFrom(start, times);
        } while (reader_.accept(',') && !reader_.atEnd());
        if (statement_.directive == Directive::ZeroEndedString) {
            bytes_.push_back(0);
        } else if (statement_.directive == Directive::MarkedString && !bytes_.empty()) {
            bytes_.back() |= 0x80;
        }
    }

    void hexBytes() {
        while (!reader_.atEndOrStar()) {
            const auto high = hexDigitValue(reader_.rest().front());
            const auto low = hexDigitValue(characterAt(reader_.rest(), 1));
            if (!high || !low) {
                reader_.fail(reader_.rest().substr(0, 2),
                             TRANSLATABLE("Assembler", "two hex digits are missing here"));
                return;
            }
            bytes_.push_back(lowByte(*high << 4 | *low));
            reader_.skip(2);
            reader_.accept(',');
        }
    }

    /// A value may follow. With none, and no `filler`, the space is only reserved.
    void block(std::size_t items, std::optional<Value> filler) {
        if (reader_.accept(',')) {
            filler = reader_.expression();
        }
        if (filler) {
            append(*filler);
            repeatFrom(0, items);
        } else {
            context_.output.reserve(items * width_, statement_.operation);
        }
    }

    void fillValueFirst() {
        append(reader_.expression());
        reader_.expect(',');
        repeatFrom(0, count());
    }

    void align() {
        const Value boundary = reader_.expression();
        const bool valid = reader_.isInRange(boundary, 1, addressSpaceSize);
        const std::int32_t beyond = valid ? context_.output.location() % boundary.number : 0;
        block(beyond > 0 ? static_cast<std::size_t>(boundary.number - beyond) : 0, std::nullopt);
    }

    void binaryInclude() {
        const std::string_view name = fileNameIn(statement_.operands);
        if (name.empty()) {
            reader_.fail(statement_.operation,
                         TRANSLATABLE("Assembler", "the name of a file is missing here"));
            return;
        }
        reader_.skip(name.size() + (name.data() == statement_.operands.data() ? 0 : 2));
        const auto& file = context_.sources.binary(name, context_.reporter.spotOf(name).origin);
        if (!file) {
            reader_.fail(name, file.error().message.id, file.error().message.arguments);
            return;
        }
        const std::size_t start = reader_.accept(',') ? count(file->size()) : 0;
        const std::size_t size = reader_.accept(',') ? count(file->size() - start) : file->size() - start;
        context_.output.place(std::span(*file).subspan(start, size), PlacementKind::Data,
                              statement_.operation);
    }

    Context& context_;
    const Statement& statement_;
    OperandReader reader_;
    std::size_t width_;
    std::vector<Byte> bytes_;
};

} // namespace

std::size_t itemSize(Directive directive) {
    switch (directive) {
    case Directive::Words:
    case Directive::HighFirstWords:
    case Directive::ReserveWords: return 2;
    case Directive::LongWords:
    case Directive::ReserveLongWords: return 4;
    default: return 1;
    }
}

void assembleData(Context& context, const Statement& statement) {
    DataAssembler(context, statement).run();
}

} // namespace hexbench::assembler
