#pragma once

#include "emulator/peripherals/elapsed.h"
#include "emulator/peripherals/epsp_device.h"
#include "emulator/state/state_archive.h"

namespace hexbench {

/// The slave's side of EPSP, for all the devices on one line. It knows no clock but the times that it is
/// given, so it serves a real port as well as an emulated one.
class EpspResponder {
public:
    explicit EpspResponder(Cycles cyclesPerSecond) : cyclesPerSecond_(cyclesPerSecond) {}

    /// Takes a byte from the master as its stop bit ends. Gives what to send in answer.
    std::vector<Byte> receive(Byte byte, Cycles now, std::span<EpspDevice* const> devices);
    /// When it will speak unasked: to begin a reply, or because the master has not answered.
    Cycles nextEvent() const { return deadline_; }
    std::vector<Byte> passEvent();

    void transferState(StateArchive& archive);

private:
    enum class Phase : std::uint8_t {
        Unselected,
        Listening,
        Answering, ///< An ENQ has come that may be a piece of a text, and its answer waits for quiet.
        Turning,   ///< The master has handed over the line, and a reply is on its way.
        HeaderSent,
        TextSent,
    };

    struct Reply {
        std::vector<Byte> data;
        std::uint32_t milliseconds = 0;

        void transferState(StateArchive& archive);
    };

    bool endsSelect(Byte byte);
    std::vector<Byte> select(std::span<EpspDevice* const> devices);
    std::vector<Byte> listen(Byte byte, Cycles now, std::span<EpspDevice* const> devices);
    std::vector<Byte> answerEnquiry(bool mayBeText, Cycles now);
    void loseStep();
    void serve(EpspDevice& device, const std::vector<Byte>& text);
    std::vector<Byte> endBlock(std::span<EpspDevice* const> devices);
    std::vector<Byte> hearAnswer(Byte byte, Cycles now);
    void turnLine(Cycles now);
    std::vector<Byte> sendBlock(Phase phase, Cycles now);
    std::vector<Byte> giveUp();
    Cycles cyclesIn(std::uint64_t milliseconds) const { return milliseconds * cyclesPerSecond_ / 1000; }

    Cycles cyclesPerSecond_;
    Phase phase_ = Phase::Unselected;
    std::array<Byte, epsp::selectLength> recent_{}; ///< The last bytes outside any block.
    std::vector<Byte> block_;
    bool lost_ = false; ///< Out of step, until the line has been quiet.
    bool hasHeader_ = false;
    bool awaitsText_ = false;
    std::vector<Byte> served_; ///< The last text, until the master shows that it has heard the ACK.
    epsp::Header header_;
    Byte selected_ = 0;
    Byte lastAnswer_ = epsp::nak;
    std::vector<Reply> replies_;
    Byte tries_ = 0;
    Cycles lastByte_ = 0;
    Cycles deadline_ = noEvent;
};

} // namespace hexbench
