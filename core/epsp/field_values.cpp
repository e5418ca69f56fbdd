#include "core/epsp/dissector.h"

#include "core/epsp/functions.h"

namespace hexbench::epsp {
namespace {

FieldValue numberValue(auto number, bool present = true) {
    return {.present = present, .number = static_cast<std::int64_t>(number)};
}

FieldValue textValue(std::string text) {
    return {.present = true, .text = std::move(text)};
}

/// The top bits of a CP/M name are the file's attributes.
std::string paddedName(std::span<const Byte> name) {
    while (!name.empty() && (name.back() & 0x7F) == ' ') {
        name = name.first(name.size() - 1);
    }
    return printableText(name, 0x7F);
}

std::string fileNameIn(std::span<const Byte> part) {
    constexpr std::size_t nameLength = 8;
    const std::string type = paddedName(part.subspan(nameLength));
    return paddedName(part.first(nameLength)) + (type.empty() ? "" : '.' + type);
}

std::string driveLetter(Byte unit, Byte drive) {
    const int index = unit - firstFloppyId;
    if ((index != 0 && index != 1) || (drive != 1 && drive != 2)) {
        return std::to_string(drive);
    }
    return {static_cast<char>('A' + 2 * index + drive - 1)};
}

std::string charactersOf(std::span<const Byte> bytes, Byte mask) {
    std::string text;
    for (const Byte byte : bytes) {
        text += static_cast<char>(byte & mask);
    }
    return text;
}

} // namespace

FieldValue valueOfPart(FieldId field, std::span<const Byte> part, Byte unit) {
    if (part.empty()) {
        return {};
    }
    switch (field) {
    case FieldId::Drive: return textValue(driveLetter(unit, part[0]));
    case FieldId::File:
    case FieldId::NewFile: return textValue(fileNameIn(part));
    case FieldId::Text: return textValue(charactersOf(part, 0xFF));
    default: return {.present = true, .number = numberIn(part), .bytes = part};
    }
}

FieldValue Dissector::value(std::size_t row, FieldId field) const {
    const Frame& frame = capture_->frame(row);
    switch (field) {
    case FieldId::None: return {};
    case FieldId::Number: return numberValue(capture_->numberOf(row));
    case FieldId::Time: return numberValue(capture_->time(row), capture_->hasTimes());
    case FieldId::Delta: return numberValue(capture_->delta(row), capture_->hasTimes());
    case FieldId::Line: return numberValue(frame.line);
    case FieldId::Direction: return numberValue(frame.sender);
    case FieldId::Source: return textValue(source(row));
    case FieldId::Destination: return textValue(destination(row));
    case FieldId::Kind: return numberValue(frame.kind);
    case FieldId::Length: return numberValue(capture_->bytes(row).size());
    case FieldId::Bytes: return {.present = true, .bytes = capture_->bytes(row)};
    case FieldId::Info: return textValue(summary(row));
    case FieldId::Severity: return numberValue(frame.findings.worst());
    case FieldId::Unfinished: return numberValue(frame.unfinished);
    case FieldId::Transaction: return numberValue(capture_->transaction(frame.transaction).first);
    default: break;
    }
    if (field >= FieldId::FirstFinding) {
        return numberValue(frame.findings.has(
            static_cast<Finding>(static_cast<int>(field) - static_cast<int>(FieldId::FirstFinding))));
    }
    if (field >= FieldId::Command) {
        return lineValue(row, field);
    }
    return field < FieldId::Data ? messageValue(row, field) : decodedValue(row, field);
}

FieldValue Dissector::messageValue(std::size_t row, FieldId field) const {
    const Frame& frame = capture_->frame(row);
    const bool hasHeader = frame.inMessage && frame.line == SerialLine::HighSpeed;
    const bool hasIds = hasHeader || (frame.kind == FrameKind::Select && !frame.cut);
    const bool isRequest = frame.kind == FrameKind::Text && !frame.inReply;
    switch (field) {
    case FieldId::Device: return numberValue(frame.partnerId, frame.partnerId != 0);
    case FieldId::Fmt: return numberValue(frame.header.format, hasHeader);
    case FieldId::Did: return numberValue(frame.header.did, hasIds);
    case FieldId::Sid: return numberValue(frame.header.sid, hasIds);
    case FieldId::Fnc: return numberValue(frame.header.fnc, hasHeader);
    case FieldId::Size:
        return numberValue(frame.header.dataSize(), hasHeader || (frame.isBlock() && !frame.cut));
    case FieldId::Checksum:
        return frame.isBlock() && !frame.cut ? numberValue(capture_->bytes(row).back()) : FieldValue{};
    case FieldId::ChecksumOk: return numberValue(frame.checksumOk(), frame.isBlock() && !frame.unfinished);
    case FieldId::Request: return numberValue(frame.inMessage && !frame.inReply);
    case FieldId::Reply: return numberValue(frame.inMessage && frame.inReply);
    case FieldId::RequestIn: return numberValue(frame.link, frame.link != 0 && !isRequest);
    case FieldId::ReplyIn: return numberValue(frame.link, frame.link != 0 && isRequest);
    default: break;
    }
    const std::optional<std::size_t> asked = capture_->rowOf(frame.link);
    return asked && !isRequest && capture_->hasTimes()
               ? numberValue(frame.nanoseconds - capture_->frame(*asked).nanoseconds)
               : FieldValue{};
}

FieldValue Dissector::decodedValue(std::size_t row, FieldId field) const {
    const Frame& frame = capture_->frame(row);
    if (frame.kind != FrameKind::Text) {
        return field == FieldId::Data && frame.kind == FrameKind::Data ? value(row, FieldId::Bytes)
                                                                       : FieldValue{};
    }
    const std::span<const Byte> bytes = capture_->bytes(row);
    if (field == FieldId::Failed) {
        return numberValue(reportsFailure(frame, bytes), frame.inReply);
    }
    const std::span<const Byte> part = partOf(frame, bytes, field);
    if (field == FieldId::Data && part.empty()) {
        return {.present = true, .bytes = dataOf(frame, bytes)};
    }
    // A search that failed has no file of its own to name.
    if ((field == FieldId::File || field == FieldId::Drive) &&
        (part.empty() || reportsFailure(frame, bytes))) {
        const std::optional<std::size_t> naming = capture_->rowOf(frame.subject);
        return naming ? valueOfPart(field, partOf(capture_->frame(*naming), capture_->bytes(*naming), field),
                                    frame.unit())
                      : FieldValue{};
    }
    return valueOfPart(field, part, frame.unit());
}

FieldValue Dissector::lineValue(std::size_t row, FieldId field) const {
    const Frame& frame = capture_->frame(row);
    const auto control = [&](Byte line) {
        return frame.line == SerialLine::Rs232
                   ? numberValue((capture_->events(row).back().details.controls & line) != 0)
                   : FieldValue{};
    };
    switch (field) {
    case FieldId::Command:
        return numberValue(frame.command, frame.inMessage && frame.line == SerialLine::Slave);
    case FieldId::Text:
        return frame.kind == FrameKind::Characters
                   ? textValue(
                         charactersOf(capture_->bytes(row), frame.line == SerialLine::Terminal ? 0x7F : 0xFF))
                   : decodedValue(row, field);
    case FieldId::Baud:
        return numberValue(capture_->events(row).front().details.format.baud,
                           frame.kind != FrameKind::Control);
    case FieldId::Dtr: return control(modem::dtr);
    case FieldId::Rts: return control(modem::rts);
    case FieldId::Dsr: return control(modem::dsr);
    case FieldId::Cts: return control(modem::cts);
    default: return control(modem::cd);
    }
}

void Counts::add(const Frame& frame) {
    ++frames;
    bytes += frame.kind == FrameKind::Control ? 0 : frame.length;
    ++byKind[static_cast<std::size_t>(frame.kind)];
    ++byLine[static_cast<std::size_t>(frame.line)];
    for (const Finding finding : frame.findings.list()) {
        ++byFinding[static_cast<std::size_t>(finding)];
    }
    if (frame.kind == FrameKind::Text && frame.inMessage && !frame.inReply &&
        !frame.findings.has(Finding::Retry)) {
        ++byFunction[frame.header.fnc];
    } else if (frame.kind == FrameKind::Command) {
        ++byCommand[frame.command];
    }
}

} // namespace hexbench::epsp
