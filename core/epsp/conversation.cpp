#include "core/epsp/conversation.h"

#include "core/epsp/functions.h"

#include <algorithm>

namespace hexbench::epsp {
namespace {

constexpr SerialLine epspLine = SerialLine::HighSpeed;
constexpr Byte firstSlowId = 0x40;
constexpr unsigned mostSelects = 3;
constexpr std::size_t mostOpenFiles = 64;
/// The HX-20 gives up on a reply after 13.7 s.
constexpr std::uint64_t replyPatience = 13 * nanosecondsPerSecond;

} // namespace

bool Conversation::maySendHeader(Sender sender) const {
    return sender == master_ ? linked_ && progress_.handOvers == 0 : progress_.handOvers > 0;
}

std::size_t Conversation::textLength(Sender sender) const {
    return sideOf(sender).known ? sideOf(sender).header.dataSize() + textOverhead : 0;
}

std::uint64_t Conversation::patience() const {
    return (partnerId_ >= firstSlowId ? 3 : 1) * nanosecondsPerSecond;
}

void Conversation::take(FrameStore& store, FrameNumber number, Frame frame, std::span<const LineEvent> events,
                        std::span<const Byte> bytes) {
    frame.sender = events.front().sender;
    frame.nanoseconds = events.front().nanoseconds;
    switch (frame.kind) {
    case FrameKind::Select: takeSelect(store, number, frame, bytes); break;
    case FrameKind::Header: takeHeader(store, number, frame, bytes); break;
    case FrameKind::Text: takeText(store, number, frame, bytes); break;
    case FrameKind::Enq: takeEnq(store, frame); break;
    case FrameKind::Eot: takeEot(store, frame); break;
    case FrameKind::Junk: takeJunk(store, frame); break;
    default: takeAnswer(store, frame); break;
    }
    if (frame.isBlock() || frame.kind == FrameKind::Select) {
        block_ = frame;
        blockNumber_ = number;
        awaiting_ = true;
        response_ = Response::None;
    }
    frame.partnerId = partnerId_;
    store.fill(number, frame, events);
    last_ = frame;
    lastNumber_ = number;
    lastByteTime_ = events.back().nanoseconds;
}

void Conversation::passTime(FrameStore& store, std::uint64_t now) {
    const std::uint64_t silence = timeBetween(lastByteTime_, now);
    if (silence >= patience()) {
        missAnswer(store, block_.sender);
    }
    if (silence >= replyPatience) {
        missReply(store);
    }
}

void Conversation::missAnswer(FrameStore& store, Sender sender) {
    if (awaitsAnswer(sender) && response_ == Response::None) {
        response_ = Response::Missed;
        store.flag(blockNumber_, Finding::Timeout);
        if (!progress_.replied) {
            store.transaction(epspLine).outcome = Outcome::NoAnswer;
        }
    }
}

void Conversation::missReply(FrameStore& store) {
    if (progress_.accepted && progress_.needsReply && progress_.handOvers > 0 && !progress_.replying) {
        store.flag(progress_.request, Finding::Timeout);
        store.transaction(epspLine).outcome = Outcome::NoAnswer;
    }
}

void Conversation::takeSelect(FrameStore& store, FrameNumber number, Frame& frame,
                              std::span<const Byte> bytes) {
    if (!frame.cut) {
        frame.header = {.did = bytes[1], .sid = bytes[2]};
        partnerId_ = frame.sender == Sender::Machine ? bytes[1] : bytes[2];
    }
    missAnswer(store, frame.sender);
    const std::uint64_t pause = timeBetween(lastByteTime_, frame.nanoseconds);
    const bool ownsEot =
        last_.kind == FrameKind::Eot && last_.sender == frame.sender && pause < nanosecondsPerSecond / 2;
    if (ownsEot) {
        store.edit(lastNumber_).partnerId = partnerId_;
        progress_.handOvers -= std::min(progress_.handOvers, 1U);
    }
    missReply(store);
    if (block_.kind == FrameKind::Select && block_.sender == frame.sender && block_.header == frame.header &&
        response_ != Response::Accepted && progress_.selects > 0 && progress_.selects < mostSelects &&
        timeBetween(block_.nanoseconds, frame.nanoseconds) < replyPatience) {
        frame.findings.add(Finding::Retry);
        ++progress_.selects;
        return;
    }
    if (ownsEot) {
        store.splitTransaction(epspLine, lastNumber_);
    } else {
        store.beginTransaction(epspLine, Outcome::Pending);
    }
    store.transaction(epspLine).request = number;
    progress_ = {.selects = 1};
    master_ = frame.sender;
    seenSelect_ = true;
    selected_ = linked_ = false;
    Side& master = sideOf(master_);
    const Side kept = master.header.did == frame.header.did && !master.reply ? master : Side{};
    sides_ = {};
    master = kept;
    master.owesText = false;
}

void Conversation::beginBlock(FrameStore& store, Frame& frame, std::span<const Byte> bytes) {
    frame.findings.addIf(owesAnswer(frame.sender) && response_ == Response::None, Finding::OutOfTurn);
    missAnswer(store, frame.sender);
    frame.findings.addIf(block_.kind == frame.kind && block_.sender == frame.sender &&
                             response_ != Response::Accepted && last_.kind != FrameKind::Eot,
                         Finding::Retry);
    frame.findings.addIf(frame.cut && !frame.unfinished, Finding::WrongLength);
    frame.findings.addIf(!frame.cut && checksumOf(bytes) != 0, Finding::BadChecksum);
}

void Conversation::beginRequestIfNew(FrameStore& store) {
    if (progress_.accepted || progress_.replying || store.transaction(epspLine).outcome == Outcome::None) {
        missReply(store);
        store.beginTransaction(epspLine, Outcome::Pending);
        progress_ = {};
    }
}

void Conversation::takeHeader(FrameStore& store, FrameNumber number, Frame& frame,
                              std::span<const Byte> bytes) {
    beginBlock(store, frame, bytes);
    const bool sound = frame.checksumOk();
    frame.inMessage = !frame.cut;
    frame.header = frame.cut ? Header{} : headerIn(bytes);
    frame.inReply = sound ? frame.header.format != 0 : frame.sender != master_;
    if (sound) {
        partnerId_ = frame.sender == Sender::Machine ? frame.header.did : frame.header.sid;
        if (!seenSelect_) {
            master_ = (frame.sender == Sender::Machine) != frame.inReply ? Sender::Machine : Sender::Partner;
        }
        const Layout* layout = layoutOf(frame);
        frame.findings.addIf(layout != nullptr && !layout->fits(frame.header.dataSize()),
                             Finding::WrongLength);
    }
    const bool inTurn = frame.sender == master_ ? selected_ : progress_.handOvers > 0;
    frame.findings.addIf(seenSelect_ && !inTurn, Finding::OutOfTurn);
    sideOf(frame.sender) = {frame.header, !frame.cut, sound, frame.inReply, true};
    linked_ = true;
    if (frame.inReply) {
        frame.link = progress_.request;
        progress_.replying = true;
        if (store.transaction(epspLine).outcome == Outcome::None) {
            store.beginTransaction(epspLine, Outcome::Pending);
        }
        store.transaction(epspLine).outcome = Outcome::Pending;
    } else {
        beginRequestIfNew(store);
        store.transaction(epspLine).request = number;
    }
}

void Conversation::takeText(FrameStore& store, FrameNumber number, Frame& frame,
                            std::span<const Byte> bytes) {
    const bool followsBadHeader =
        block_.kind == FrameKind::Header && block_.sender == frame.sender && response_ != Response::Accepted;
    beginBlock(store, frame, bytes);
    const Side& side = sideOf(frame.sender);
    frame.inMessage = side.known;
    frame.header = side.header;
    frame.inReply = side.known ? side.reply : frame.sender != master_;
    if (!frame.cut) {
        frame.findings.addIf(bytes[bytes.size() - 2] != etx ||
                                 (side.sound && bytes.size() != textLength(frame.sender)),
                             Finding::WrongLength);
        if (!side.sound) {
            frame.header.siz = lowByte(bytes.size() - textOverhead - 1);
        }
    }
    const bool inTurn =
        (side.known || side.owesText) && (frame.sender == master_ ? selected_ : progress_.handOvers > 0);
    frame.findings.addIf(followsBadHeader || (seenSelect_ && !inTurn), Finding::OutOfTurn);
    if (frame.inReply) {
        takeReply(store, number, frame, bytes);
    } else {
        takeRequest(store, number, frame, bytes);
    }
}

void Conversation::takeRequest(FrameStore& store, FrameNumber number, Frame& frame,
                               std::span<const Byte> bytes) {
    beginRequestIfNew(store);
    const Function* function = functionOf(frame);
    frame.subject = followFile(number, frame, bytes);
    progress_.request = store.transaction(epspLine).request = number;
    progress_.subject = frame.subject;
    progress_.needsReply = function != nullptr && function->needsReply();
}

void Conversation::takeReply(FrameStore& store, FrameNumber number, Frame& frame,
                             std::span<const Byte> bytes) {
    frame.link = progress_.request;
    frame.subject = progress_.subject;
    progress_.replying = true;
    if (!frame.checksumOk()) {
        return;
    }
    if (!progress_.replied) {
        store.edit(progress_.request).link = number;
    }
    progress_.replied = true;
    Transaction& transaction = store.transaction(epspLine);
    transaction.reply = number;
    transaction.outcome = reportsFailure(frame, bytes) ? Outcome::Failed : Outcome::Ok;
}

FrameNumber Conversation::followFile(FrameNumber number, const Frame& frame, std::span<const Byte> bytes) {
    if (functionOf(frame) == nullptr) {
        return 0;
    }
    const std::span<const Byte> fcb = partOf(frame, bytes, FieldId::Fcb);
    const bool loads = frame.header.fnc >= fnc::openForLoading && frame.header.fnc <= fnc::loadBlock;
    const bool names = !partOf(frame, bytes, FieldId::File).empty();
    if (fcb.empty() && !loads) {
        return names || !partOf(frame, bytes, FieldId::Drive).empty() ? number : 0;
    }
    const std::uint32_t key = std::uint32_t{frame.unit()} << 24 | (loads ? 0x10000 : numberIn(fcb));
    const auto known =
        std::find_if(files_.begin(), files_.end(), [key](const OpenFile& file) { return file.key == key; });
    if (!names) {
        return known != files_.end() ? known->request : 0;
    }
    if (frame.checksumOk()) {
        if (known != files_.end() || files_.size() == mostOpenFiles) {
            files_.erase(known != files_.end() ? known : files_.begin());
        }
        files_.push_back({key, number});
    }
    return number;
}

void Conversation::joinMessage(Frame& frame) const {
    frame.link = blockNumber_;
    frame.inMessage = block_.inMessage;
    frame.inReply = block_.inReply;
    frame.header = block_.header;
}

void Conversation::takeAnswer(FrameStore& store, Frame& frame) {
    const bool refuses = frame.kind == FrameKind::Nak;
    frame.findings.addIf(refuses, Finding::Nak);
    if (!owesAnswer(frame.sender)) {
        frame.findings.addIf(lastNumber_ != 0, Finding::OutOfTurn);
        return;
    }
    joinMessage(frame);
    awaiting_ = false;
    response_ = refuses ? Response::Refused : Response::Accepted;
    if (block_.kind == FrameKind::Select) {
        selected_ = linked_ = !refuses;
    }
    const bool takesText = block_.kind == FrameKind::Text && !refuses;
    if (takesText) {
        sideOf(block_.sender).owesText = false;
    }
    if (block_.kind == FrameKind::Text && !block_.inReply) {
        progress_.accepted = takesText;
    }
    Outcome& outcome = store.transaction(epspLine).outcome;
    if (blockNumber_ == 0 || (progress_.replied && !refuses)) {
        return;
    }
    if (refuses) {
        outcome = Outcome::Refused;
    } else {
        outcome = takesText && !block_.inReply ? Outcome::Accepted : Outcome::Pending;
    }
}

void Conversation::awaitAnswerToNothing(Sender sender) {
    block_ = {.sender = sender};
    blockNumber_ = 0;
    awaiting_ = true;
    response_ = Response::Missed;
}

void Conversation::takeEnq(FrameStore& store, Frame& frame) {
    const bool asksAboutBlock =
        (blockNumber_ != 0 || awaiting_) && block_.sender == frame.sender && last_.kind != FrameKind::Eot;
    if (!asksAboutBlock) {
        frame.findings.addIf(lastNumber_ != 0, Finding::OutOfTurn);
        awaitAnswerToNothing(frame.sender);
    } else {
        frame.findings.addIf(last_.sender == frame.sender, Finding::Timeout);
        missAnswer(store, frame.sender);
        joinMessage(frame);
    }
    awaiting_ = true;
}

void Conversation::takeEot(FrameStore& store, const Frame& frame) {
    missAnswer(store, frame.sender);
    awaiting_ = false;
    sides_[0].owesText = sides_[1].owesText = false;
    if (frame.sender == master_ && progress_.accepted) {
        ++progress_.handOvers;
    } else {
        linked_ = false;
    }
}

void Conversation::takeJunk(FrameStore& store, Frame& frame) {
    frame.findings.add(Finding::Junk);
    if (owesAnswer(frame.sender) && response_ == Response::None) {
        response_ = Response::Garbled;
    } else if (!awaiting_ && linked_) {
        // It stands where a block should, so the other side may answer it, and the sender may ask about it.
        awaitAnswerToNothing(frame.sender);
    } else if (!awaiting_ && last_.kind != FrameKind::Junk && block_.kind != FrameKind::Select) {
        missReply(store);
        store.beginTransaction(epspLine, Outcome::None);
        progress_ = {};
    }
}

} // namespace hexbench::epsp
