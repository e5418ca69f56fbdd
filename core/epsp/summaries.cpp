#include "core/epsp/dissector.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/epsp/bursts.h"
#include "core/epsp/functions.h"
#include "core/epsp/slave_commands.h"

namespace hexbench::epsp {
namespace {

constexpr MessageId leadsTo = TRANSLATABLE("Inspector", "%1 -> %2");
constexpr Word workDone = 0xFFFF;

constexpr std::array colourNames{TRANSLATABLE("Inspector", "green"),   TRANSLATABLE("Inspector", "yellow"),
                                 TRANSLATABLE("Inspector", "blue"),    TRANSLATABLE("Inspector", "red"),
                                 TRANSLATABLE("Inspector", "white"),   TRANSLATABLE("Inspector", "cyan"),
                                 TRANSLATABLE("Inspector", "magenta"), TRANSLATABLE("Inspector", "orange")};

std::string firstBytesText(std::span<const Byte> bytes) {
    constexpr std::size_t most = 16;
    return bytes.size() <= most ? toHex(bytes, " ") : toHex(bytes.first(most), " ") + " ...";
}

} // namespace

std::string Dissector::say(MessageId id, std::vector<std::string> arguments) const {
    const Message message{id, std::move(arguments)};
    return wording_ ? message.fill(wording_(id)) : message.english();
}

std::string Dissector::name(Party party) const {
    switch (party.kind) {
    case PartyKind::Hx20: return "HX-20";
    case PartyKind::SlaveMcu: return say(TRANSLATABLE("Inspector", "Slave MCU"));
    case PartyKind::Rs232Device: return "RS-232C";
    case PartyKind::Trainer: return say(TRANSLATABLE("Inspector", "Computer"));
    case PartyKind::Terminal: return say(TRANSLATABLE("Inspector", "Terminal"));
    case PartyKind::EpspDevice: break;
    }
    switch (party.id) {
    case 0: return say(TRANSLATABLE("Inspector", "Any device"));
    case masterId: return say(TRANSLATABLE("Inspector", "Other HX-20"));
    case displayId: return say(TRANSLATABLE("Inspector", "Display"));
    case firstFloppyId: return say(TRANSLATABLE("Inspector", "Floppy A/B"));
    case firstFloppyId + 1: return say(TRANSLATABLE("Inspector", "Floppy C/D"));
    default: return say(TRANSLATABLE("Inspector", "Device %1"), {toHex(party.id, 2)});
    }
}

std::string Dissector::name(Outcome outcome) const {
    switch (outcome) {
    case Outcome::None: break;
    case Outcome::Pending: return say(TRANSLATABLE("Inspector", "in progress"));
    case Outcome::Accepted: return say(TRANSLATABLE("Inspector", "accepted"));
    case Outcome::Ok: return say(TRANSLATABLE("Inspector", "ok"));
    case Outcome::Failed: return say(TRANSLATABLE("Inspector", "failed"));
    case Outcome::Refused: return say(TRANSLATABLE("Inspector", "refused"));
    case Outcome::NoAnswer: return say(TRANSLATABLE("Inspector", "no answer"));
    case Outcome::Cancelled: return say(TRANSLATABLE("Inspector", "cancelled"));
    case Outcome::Incomplete: return say(TRANSLATABLE("Inspector", "incomplete"));
    }
    return {};
}

std::string Dissector::functionName(Byte code) const {
    const Function* function = functionWithCode(code);
    return function != nullptr ? say(function->name)
                               : say(TRANSLATABLE("Inspector", "Function %1"), {toHex(code, 2)});
}

std::string Dissector::functionName(const Frame& frame) const {
    return functionOf(frame) != nullptr
               ? functionName(frame.header.fnc)
               : say(TRANSLATABLE("Inspector", "Function %1"), {toHex(frame.header.fnc, 2)});
}

std::string Dissector::commandName(Byte code) const {
    return say(slaveCommand(code).name);
}

std::string Dissector::withFindings(std::string text, Findings findings) const {
    for (const Finding finding : findings.list()) {
        if (finding != Finding::Nak && finding != Finding::Junk && finding != Finding::Refused &&
            finding != Finding::Cancelled) {
            text += " [" + say(infoOf(fieldOf(finding)).description) + ']';
        }
    }
    return text;
}

std::string Dissector::summary(std::size_t row) const {
    const Frame& frame = capture_->frame(row);
    const std::string text = withFindings(plainSummary(row), frame.findings);
    return frame.unfinished ? say(TRANSLATABLE("Inspector", "%1 [unfinished]"), {text}) : text;
}

std::string Dissector::plainSummary(std::size_t row) const {
    const Frame& frame = capture_->frame(row);
    const std::span<const Byte> bytes = capture_->bytes(row);
    switch (frame.kind) {
    case FrameKind::Select:
        return frame.cut ? say(TRANSLATABLE("Inspector", "Select"))
                         : say(TRANSLATABLE("Inspector", "Select %1"), {name(destinationOf(frame))});
    case FrameKind::Header: return headerSummary(frame);
    case FrameKind::Text: return frame.inReply ? replySummary(row) : requestSummary(row);
    case FrameKind::Ack:
    case FrameKind::Nak:
    case FrameKind::Wak:
    case FrameKind::Enq:
    case FrameKind::Eot: return upperCase(nameOf(frame.kind));
    case FrameKind::Junk:
        return say(frame.findings.has(Finding::Dropped) ? TRANSLATABLE("Inspector", "Byte %1 never arrived")
                                                        : TRANSLATABLE("Inspector", "Junk: %1"),
                   {firstBytesText(bytes)});
    case FrameKind::Characters:
        return '"' + printableText(bytes, frame.line == SerialLine::Terminal ? 0x7F : 0xFF) + '"';
    case FrameKind::Control: return controlSummary(row);
    default: return slaveSummary(row);
    }
}

std::string Dissector::headerSummary(const Frame& frame) const {
    if (!frame.inMessage) {
        return say(TRANSLATABLE("Inspector", "Header"));
    }
    return say(frame.inReply ? TRANSLATABLE("Inspector", "Reply header: %1, size %2")
                             : TRANSLATABLE("Inspector", "Header: %1, size %2"),
               {functionName(frame), std::to_string(frame.header.dataSize())});
}

std::string Dissector::partSummary(std::size_t row, FieldId field, std::span<const Byte> part) const {
    const Frame& frame = capture_->frame(row);
    const std::uint32_t number = numberIn(part);
    switch (field) {
    case FieldId::Fcb: {
        const FieldValue file = value(row, FieldId::File);
        return file.present ? value(row, FieldId::Drive).text + ':' + file.text : "FCB " + toHex(number, 4);
    }
    case FieldId::Drive: return valueOfPart(field, part, frame.unit()).text + ':';
    case FieldId::Text: return '"' + printableText(part) + '"';
    case FieldId::Character: return '\'' + printableText(part) + '\'';
    case FieldId::Result: return say(meaningOf(frame.header.fnc, part[0]).meaning);
    case FieldId::Free: return say(TRANSLATABLE("Inspector", "%1 KB"), {std::to_string(2 * number)});
    case FieldId::Colour:
        return number < colourNames.size()
                   ? say(colourNames[number])
                   : say(TRANSLATABLE("Inspector", "colour %1"), {std::to_string(number)});
    case FieldId::Progress:
        return say(number == workDone ? TRANSLATABLE("Inspector", "done")
                                      : TRANSLATABLE("Inspector", "busy"));
    case FieldId::Track:
        if (frame.inReply) {
            return say(number == workDone ? TRANSLATABLE("Inspector", "done")
                                          : TRANSLATABLE("Inspector", "at track %1"),
                       {std::to_string(number)});
        }
        break;
    default: break;
    }
    switch (infoOf(field).type) {
    case FieldType::Text: return valueOfPart(field, part, frame.unit()).text;
    case FieldType::Hex: return toHex(part);
    case FieldType::Decimal: return std::to_string(number);
    default: return {};
    }
}

std::optional<std::string> Dissector::layoutSummary(std::size_t row) const {
    const Frame& frame = capture_->frame(row);
    const Layout& layout = *layoutOf(frame);
    const std::span<const Byte> data = dataOf(frame, capture_->bytes(row));
    if (layout.summary.english.empty() || data.size() < layout.size()) {
        return std::nullopt;
    }
    std::vector<std::string> arguments;
    for (const FoundPart& part : layout.split(data)) {
        arguments.push_back(partSummary(row, part.field, part.bytes));
    }
    return say(layout.summary, std::move(arguments));
}

std::string Dissector::requestSummary(std::size_t row) const {
    const Frame& frame = capture_->frame(row);
    if (functionOf(frame) != nullptr) {
        const std::optional<std::string> text = layoutSummary(row);
        return text ? *text : functionName(frame);
    }
    return (frame.inMessage ? functionName(frame) : say(TRANSLATABLE("Inspector", "Text"))) + ": " +
           firstBytesText(dataOf(frame, capture_->bytes(row)));
}

std::string Dissector::replySummary(std::size_t row) const {
    const Frame& frame = capture_->frame(row);
    const std::span<const Byte> bytes = capture_->bytes(row);
    const std::optional<std::size_t> request = capture_->rowOf(frame.link);
    std::string asked = frame.inMessage ? functionName(frame) : say(TRANSLATABLE("Inspector", "Text"));
    if (request && (!frame.inMessage || capture_->frame(*request).header.fnc == frame.header.fnc)) {
        asked = requestSummary(*request);
    }
    const Function* function = functionOf(frame);
    std::optional<std::string> answer;
    if (function != nullptr && !reportsFailure(frame, bytes)) {
        answer = function->needsReply() ? layoutSummary(row) : name(Outcome::Ok);
    }
    if (const std::span<const Byte> code = partOf(frame, bytes, FieldId::Result); !answer && !code.empty()) {
        answer = partSummary(row, FieldId::Result, code);
    }
    return say(leadsTo, {asked, answer ? *answer : firstBytesText(dataOf(frame, bytes))});
}

std::string Dissector::parameterName(const Frame& frame) const {
    std::size_t end = 0;
    for (const SlaveParameter& parameter : slaveCommand(frame.command).parameters) {
        end += parameter.size;
        if (frame.detail <= end && parameter.size == 1) {
            return say(parameter.name);
        }
        if (frame.detail <= end) {
            return say(frame.detail < end ? TRANSLATABLE("Inspector", "%1, high byte")
                                          : TRANSLATABLE("Inspector", "%1, low byte"),
                       {say(parameter.name)});
        }
    }
    return {};
}

std::string Dissector::slaveSummary(std::size_t row) const {
    const Frame& frame = capture_->frame(row);
    const std::string bytes = firstBytesText(capture_->bytes(row));
    const std::string command = commandName(frame.command);
    switch (frame.kind) {
    case FrameKind::Command: return command + " (" + bytes + ')';
    case FrameKind::Parameter:
        return say(TRANSLATABLE("Inspector", "%1: %2 = %3"), {command, parameterName(frame), bytes});
    case FrameKind::Data: return say(TRANSLATABLE("Inspector", "%1: data %2"), {command, bytes});
    default: break;
    }
    if (frame.findings.has(Finding::Refused) || frame.findings.has(Finding::Cancelled)) {
        return say(leadsTo, {command, name(frame.findings.has(Finding::Refused) ? Outcome::Refused
                                                                                : Outcome::Cancelled)});
    }
    if (frame.link == 0) {
        return say(TRANSLATABLE("Inspector", "Answer %1"), {bytes});
    }
    return answersWithValue(frame) ? say(leadsTo, {command, bytes}) : "ACK (" + bytes + ')';
}

std::string Dissector::controlSummary(std::size_t row) const {
    const Byte changed = capture_->frame(row).detail;
    const Byte controls = capture_->events(row).front().details.controls;
    std::string text;
    for (std::size_t bit = 0; bit < controlNames.size(); ++bit) {
        if (changed == 0 || (changed >> bit & 1) != 0) {
            text += (text.empty() ? "" : ", ") + say((controls >> bit & 1) != 0
                                                         ? TRANSLATABLE("Inspector", "%1 on")
                                                         : TRANSLATABLE("Inspector", "%1 off"),
                                                     {upperCase(controlNames[bit])});
        }
    }
    return text;
}

std::string Dissector::commandSummary(std::size_t transaction) const {
    const Transaction& whole = capture_->transaction(transaction);
    const std::size_t first = *capture_->rowOf(whole.request);
    const SlaveCommand& command = slaveCommand(capture_->frame(first).command);
    std::vector<Byte> given;
    for (std::size_t row = first;
         given.size() < command.parameterBytes() && capture_->numberOf(row) <= whole.last; ++row) {
        if (capture_->frame(row).kind == FrameKind::Parameter) {
            given.push_back(capture_->bytes(row).front());
        }
    }
    std::string text = say(command.name);
    std::span<const Byte> rest = given;
    for (const SlaveParameter& parameter : command.parameters) {
        if (parameter.size == 0 || parameter.size > rest.size()) {
            break;
        }
        text += ", " + say(parameter.name) + ' ' + toHex(rest.first(parameter.size));
        rest = rest.subspan(parameter.size);
    }
    const std::optional<std::size_t> reply = capture_->rowOf(whole.reply);
    return say(leadsTo,
               {text, reply && answersWithValue(capture_->frame(*reply)) ? toHex(capture_->bytes(*reply))
                                                                         : name(whole.outcome)});
}

std::string Dissector::transactionSummary(std::size_t index) const {
    const Transaction& transaction = capture_->transaction(index);
    const std::optional<std::size_t> request = capture_->rowOf(transaction.request);
    const std::optional<std::size_t> reply = capture_->rowOf(transaction.reply);
    const std::size_t first = capture_->rowOf(transaction.first).value_or(0);
    std::string text;
    if (request && capture_->frame(*request).kind == FrameKind::Command) {
        text = commandSummary(index);
    } else if (reply && (transaction.outcome == Outcome::Ok || transaction.outcome == Outcome::Failed)) {
        text = plainSummary(*reply);
    } else if (request) {
        text = say(leadsTo, {plainSummary(*request), name(transaction.outcome)});
    } else {
        text = plainSummary(first);
    }
    return withFindings(std::move(text), transaction.findings);
}

} // namespace hexbench::epsp
