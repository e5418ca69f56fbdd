#include "core/epsp/dissector.h"

#include "core/base/hex.h"
#include "core/epsp/bursts.h"
#include "core/epsp/functions.h"
#include "core/epsp/slave_commands.h"

namespace hexbench::epsp {
namespace {

std::string filterString(std::string_view text) {
    std::string quoted = "\"";
    for (const char character : printableText({reinterpret_cast<const Byte*>(text.data()), text.size()})) {
        quoted += character == '"' ? std::string("\\\"") : std::string(1, character);
    }
    return quoted + '"';
}

/// A value as a filter writes it.
std::string filterLiteral(const FieldInfo& info, const FieldValue& value) {
    switch (info.type) {
    case FieldType::Flag: return value.number != 0 ? "true" : "false";
    case FieldType::Decimal: return std::to_string(value.number);
    case FieldType::Hex:
        return "0x" + toHex(static_cast<unsigned>(value.number),
                            value.number > 0xFF || value.bytes.size() == 2 ? 4 : 2);
    case FieldType::Seconds: return secondsText(value.number, 9);
    case FieldType::Choice: return std::string(choicesOf(info.id)[static_cast<std::size_t>(value.number)]);
    case FieldType::Text: return filterString(value.text);
    case FieldType::Bytes: return toHex(value.bytes, ":");
    }
    return {};
}

} // namespace

/// Builds the tree of one row.
class FieldTree {
public:
    FieldTree(const Dissector& dissector, std::size_t row)
        : dissector_(dissector), row_(row), frame_(dissector.capture().frame(row)),
          bytes_(dissector.capture().bytes(row)) {}

    std::vector<Field> build() {
        addFrame();
        beginGroup(title(), dissector_.plainSummary(row_), bytes_.size());
        addContents();
        addLinks();
        if (groups_.back().children.empty() && frame_.kind == FrameKind::Control) {
            groups_.pop_back();
        }
        addFindings();
        return std::move(groups_);
    }

private:
    MessageId title() const {
        switch (frame_.line) {
        case SerialLine::HighSpeed: return TRANSLATABLE("Inspector", "EPSP");
        case SerialLine::Slave: return TRANSLATABLE("Inspector", "Slave MCU");
        case SerialLine::Rs232: return TRANSLATABLE("Inspector", "RS-232C");
        default: return TRANSLATABLE("Inspector", "Terminal");
        }
    }

    void beginGroup(MessageId name, std::string value, std::size_t length) {
        groups_.push_back({.name = dissector_.say(name), .value = std::move(value), .length = length});
    }

    void addPlain(std::string name, std::string value, std::size_t offset = 0, std::size_t length = 0) {
        groups_.back().children.push_back(
            {.name = std::move(name), .value = std::move(value), .offset = offset, .length = length});
    }

    Field& addValue(FieldId id, const FieldValue& value, std::size_t offset, std::size_t length,
                    const std::string& meaning) {
        const FieldInfo& info = infoOf(id);
        const std::string literal = filterLiteral(info, value);
        std::string text = literal;
        if (info.type == FieldType::Flag) {
            text = dissector_.say(value.number != 0 ? TRANSLATABLE("Inspector", "yes")
                                                    : TRANSLATABLE("Inspector", "no"));
        } else if (info.type == FieldType::Bytes) {
            text = toHex(value.bytes, " ");
        } else if (info.type == FieldType::Text && id != FieldId::Text) {
            text = value.text;
        }
        addPlain(dissector_.say(info.description), meaning.empty() ? text : text + " (" + meaning + ')',
                 offset, length);
        Field& field = groups_.back().children.back();
        if (id != FieldId::None) {
            field.filterName = info.name;
            field.filter = std::string(info.name) + " == " + literal;
        }
        return field;
    }

    /// Gives null where the frame has no such field.
    Field* add(FieldId id, std::size_t offset = 0, std::size_t length = 0, const std::string& meaning = {}) {
        const FieldValue value = dissector_.value(row_, id);
        return value.present ? &addValue(id, value, offset, length, meaning) : nullptr;
    }

    void addByte(const char* name, std::size_t offset) {
        addPlain(name, "0x" + toHex(bytes_[offset], 2), offset, 1);
    }

    void addFrame() {
        beginGroup(TRANSLATABLE("Inspector", "Frame"), std::to_string(dissector_.capture().numberOf(row_)),
                   bytes_.size());
        for (const FieldId id : {FieldId::Time, FieldId::Delta, FieldId::Line, FieldId::Direction,
                                 FieldId::Source, FieldId::Destination, FieldId::Kind, FieldId::Length}) {
            add(id);
        }
        const LineDetails details = dissector_.capture().events(row_).front().details;
        add(FieldId::Baud, 0, 0, characterFormatText(details.format));
        if (frame_.unfinished) {
            add(FieldId::Unfinished);
        }
    }

    void addContents() {
        switch (frame_.kind) {
        case FrameKind::Select:
        case FrameKind::Header:
            if (frame_.cut) {
                add(FieldId::Bytes, 0, bytes_.size());
            } else if (frame_.kind == FrameKind::Select) {
                addSelect();
            } else {
                addHeader();
            }
            break;
        case FrameKind::Text: addText(); break;
        case FrameKind::Characters: add(FieldId::Text, 0, bytes_.size()); [[fallthrough]];
        case FrameKind::Control:
            for (const FieldId id : {FieldId::Dtr, FieldId::Rts, FieldId::Dsr, FieldId::Cts, FieldId::Cd}) {
                add(id);
            }
            break;
        case FrameKind::Command: add(FieldId::Command, 0, 1, dissector_.commandName(frame_.command)); break;
        default:
            add(FieldId::Command, 0, 0, dissector_.commandName(frame_.command));
            add(FieldId::Fnc, 0, 0, dissector_.functionName(frame_));
            add(frame_.kind == FrameKind::Data ? FieldId::Data : FieldId::Bytes, 0, bytes_.size(),
                frame_.kind == FrameKind::Parameter ? dissector_.parameterName(frame_) : "");
        }
    }

    void addIds(std::size_t offset) {
        const auto nameOfId = [&](Byte id) {
            return dissector_.name(id == masterId ? Party{} : Party{PartyKind::EpspDevice, id});
        };
        add(FieldId::Did, offset, 1, nameOfId(frame_.header.did));
        add(FieldId::Sid, offset + 1, 1, nameOfId(frame_.header.sid));
    }

    void addSelect() {
        addByte("PS", 0);
        addIds(1);
        addByte("ENQ", 3);
    }

    void addHeader() {
        addByte("SOH", 0);
        add(FieldId::Fmt, 1, 1,
            dissector_.say(frame_.header.format == 0 ? TRANSLATABLE("Inspector", "from the master")
                                                     : TRANSLATABLE("Inspector", "from a slave")));
        addIds(2);
        add(FieldId::Fnc, 4, 1, dissector_.functionName(frame_));
        add(FieldId::Size, 5, 1);
        addChecksum();
    }

    void addChecksum() {
        const std::size_t last = bytes_.size() - 1;
        const MessageId verdict = frame_.checksumOk() ? TRANSLATABLE("Inspector", "right")
                                                      : TRANSLATABLE("Inspector", "should be 0x%1");
        add(FieldId::Checksum, last, 1, dissector_.say(verdict, {toHex(checksumOf(bytes_.first(last)), 2)}))
            ->level = frame_.checksumOk() ? Level::None : Level::Error;
    }

    void addText() {
        add(FieldId::Fnc, 0, 0, dissector_.functionName(frame_));
        for (const FieldId id : {FieldId::Drive, FieldId::File}) {
            if (Field* field = partOf(frame_, bytes_, id).empty() ? add(id) : nullptr) {
                field->link = frame_.subject;
            }
        }
        addByte("STX", 0);
        const std::span<const Byte> data = dataOf(frame_, bytes_);
        std::size_t used = 0;
        const Layout* layout = layoutOf(frame_);
        for (const FoundPart& part : layout != nullptr ? layout->split(data) : std::vector<FoundPart>()) {
            addPart(part, 1 + used);
            used += part.bytes.size();
        }
        if (used < data.size()) {
            addPart({layout != nullptr && used > 0 ? FieldId::None : FieldId::Data, data.subspan(used)},
                    1 + used);
        }
        if (!frame_.cut) {
            addByte("ETX", bytes_.size() - 2);
            addChecksum();
        }
    }

    void addPart(const FoundPart& part, std::size_t offset) {
        const FieldId id = part.field;
        const bool hasMeaning = id == FieldId::Result || id == FieldId::Colour || id == FieldId::Character ||
                                id == FieldId::Free || id == FieldId::Progress ||
                                (id == FieldId::Track && frame_.inReply);
        const FieldValue value = valueOfPart(id, part.bytes, frame_.unit());
        Field& field = addValue(id, value, offset, part.bytes.size(),
                                hasMeaning ? dissector_.partSummary(row_, id, part.bytes) : "");
        // A filter sees only the first of a rename's two drives, and nothing of the entry that a failed
        // search sends.
        if (filterLiteral(infoOf(id), dissector_.value(row_, id)) != filterLiteral(infoOf(id), value)) {
            field.filterName = {};
            field.filter.clear();
        }
    }

    void addLinks() {
        for (const FieldId id : {FieldId::RequestIn, FieldId::ReplyIn}) {
            if (Field* field = add(id)) {
                field->link = frame_.link;
            }
        }
        add(FieldId::ResponseTime);
        if (frame_.line == SerialLine::HighSpeed || frame_.line == SerialLine::Slave) {
            add(FieldId::Transaction, 0, 0, dissector_.transactionSummary(frame_.transaction))->link =
                dissector_.capture().transaction(frame_.transaction).first;
        }
    }

    void addFindings() {
        for (Remark& remark : dissector_.remarks(row_)) {
            const FieldInfo& info = infoOf(fieldOf(remark.finding));
            const bool atChecksum = remark.finding == Finding::BadChecksum;
            groups_.push_back({dissector_.say(info.description),
                               std::move(remark.sentence),
                               info.name,
                               std::string(info.name),
                               atChecksum ? bytes_.size() - 1 : 0,
                               atChecksum ? 1 : bytes_.size(),
                               0,
                               remark.level,
                               {}});
        }
    }

    const Dissector& dissector_;
    std::size_t row_;
    const Frame& frame_;
    std::span<const Byte> bytes_;
    std::vector<Field> groups_;
};

std::vector<Field> Dissector::fields(std::size_t row) const {
    return FieldTree(*this, row).build();
}

} // namespace hexbench::epsp
