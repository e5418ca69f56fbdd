#pragma once

#include "core/epsp/frame_store.h"

namespace hexbench::epsp {

/// Follows the state of an EPSP line from frame to frame: whose turn it is, which message a frame belongs to,
/// and what went wrong.
class Conversation {
public:
    // What the framer must know to tell frames from noise.
    bool owesAnswer(Sender sender) const { return awaiting_ && block_.sender != sender; }
    bool awaitsAnswer(Sender sender) const { return awaiting_ && block_.sender == sender; }
    bool maySendHeader(Sender sender) const;
    bool owesText(Sender sender) const { return sideOf(sender).owesText; }
    /// The length of a text block by the sender's last header, or 0.
    std::size_t textLength(Sender sender) const;
    bool trustsHeader(Sender sender) const { return sideOf(sender).sound; }
    /// The silence that ends a block, and after which an answer is overdue.
    std::uint64_t patience() const;

    /// `frame` has its kind, and says whether it is cut or unfinished.
    void take(FrameStore& store, FrameNumber number, Frame frame, std::span<const LineEvent> events,
              std::span<const Byte> bytes);
    /// Flags what is overdue.
    void passTime(FrameStore& store, std::uint64_t now);
    Byte partnerId() const { return partnerId_; }

private:
    enum class Response : std::uint8_t { None, Garbled, Missed, Refused, Accepted };

    struct Side {
        Header header;
        bool known = false;
        bool sound = false;
        bool reply = false;
        bool owesText = false;
    };

    struct OpenFile {
        std::uint32_t key = 0; ///< The unit and the FCB's address.
        FrameNumber request = 0;
    };

    /// How far the current transaction has come.
    struct Progress {
        FrameNumber request = 0;
        FrameNumber subject = 0;
        unsigned selects = 0;
        unsigned handOvers = 0;
        bool needsReply = false;
        bool accepted = false;
        bool replying = false;
        bool replied = false;
    };

    const Side& sideOf(Sender sender) const { return sides_[static_cast<std::size_t>(sender)]; }
    Side& sideOf(Sender sender) { return sides_[static_cast<std::size_t>(sender)]; }

    void takeSelect(FrameStore& store, FrameNumber number, Frame& frame, std::span<const Byte> bytes);
    void takeHeader(FrameStore& store, FrameNumber number, Frame& frame, std::span<const Byte> bytes);
    void takeText(FrameStore& store, FrameNumber number, Frame& frame, std::span<const Byte> bytes);
    void takeRequest(FrameStore& store, FrameNumber number, Frame& frame, std::span<const Byte> bytes);
    void takeReply(FrameStore& store, FrameNumber number, Frame& frame, std::span<const Byte> bytes);
    void takeAnswer(FrameStore& store, Frame& frame);
    void takeEnq(FrameStore& store, Frame& frame);
    void takeEot(FrameStore& store, const Frame& frame);
    void takeJunk(FrameStore& store, Frame& frame);

    void beginBlock(FrameStore& store, Frame& frame, std::span<const Byte> bytes);
    void beginRequestIfNew(FrameStore& store);
    void joinMessage(Frame& frame) const;
    void awaitAnswerToNothing(Sender sender);
    void missAnswer(FrameStore& store, Sender sender);
    void missReply(FrameStore& store);
    FrameNumber followFile(FrameNumber number, const Frame& frame, std::span<const Byte> bytes);

    Sender master_ = Sender::Machine;
    Byte partnerId_ = 0;
    bool seenSelect_ = false; ///< Until then the capture may have begun anywhere.
    bool selected_ = false;
    bool linked_ = false;
    std::array<Side, 2> sides_;
    Progress progress_;
    std::vector<OpenFile> files_;

    Frame block_; ///< The last select, header or text.
    FrameNumber blockNumber_ = 0;
    bool awaiting_ = false;
    Response response_ = Response::Accepted;

    Frame last_;
    FrameNumber lastNumber_ = 0;
    std::uint64_t lastByteTime_ = 0;
};

} // namespace hexbench::epsp
