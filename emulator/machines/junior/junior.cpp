#include "emulator/machines/junior/junior.h"

#include "emulator/cpu/mos6502/mos6502.h"
#include "emulator/machines/junior/junior_board.h"

namespace hexbench {
namespace {

struct PortSetUp {
    Byte directionA = 0;
    Byte dataB = 0;
    Byte directionB = 0;
};

// Both select the decoder's unused output, and leave the serial line high.
constexpr PortSetUp keypadPorts{0x00, 0x06, 0x1E};
constexpr PortSetUp terminalPorts{0x7F, 0x67, 0x7F};

/// The CPU, and the three controls that are wired straight to it.
///
///     RS key ------------------------------> RES of the CPU, the 6532 and the 6522
///     ST key ------------------------------> NMI
///     SYNC, outside the ROMs - STEP switch -> NMI
class Junior final : public Machine {
public:
    explicit Junior(const MachineOptions& options) : board_(options) {}

    const MachineDescription& description() const override { return juniorDescription(); }
    RunResult run(Cycles until, const AddressSet& stops) override {
        const RunResult result = runSteps(*this, until, stops);
        board_.catchUp();
        return result;
    }

    Address pc() const { return cpu_.pc; }

    StepResult step(Cycles until) {
        if (cpu_.due == Mos6502State::Due::HeldInReset) {
            board_.waitUntil(until);
            return StepResult::Done;
        }
        // While ST holds NMI low, SYNC can make no new edge on it.
        if (stepSwitchOn_ && !stopKeyDown_ && !board_.isRom(cpu_.pc)) {
            cpu_.signalNmi();
        }
        return Mos6502<JuniorBoard>(cpu_, board_).step();
    }

    Cycles now() const override { return board_.now(); }
    NextStep nextStep() const override { return cpu_.nextStep(); }
    Word readRegister(std::size_t index) const override { return cpu_.readRegister(index); }
    Byte peek(Address address) const override { return board_.peek(address); }
    Picture picture() const override { return board_.leds().picture(now()); }
    std::vector<std::string> displayText() const override { return {board_.leds().text(now())}; }

    /// By then the monitor has seen that no key is down, and the display has come to full brightness.
    bool firmwareIdle() const override {
        constexpr int settledScans = 8;
        return board_.keypadScans() >= settledScans || board_.terminal().listening(now());
    }

    void writeRegister(std::size_t index, Word value) override { cpu_.writeRegister(index, value); }
    void poke(Address address, Byte value) override { board_.poke(address, value); }

    void setKey(KeyId key, bool down) override {
        if (key < junior::stopKey) {
            board_.setMatrixKey(static_cast<std::size_t>(key), down);
        } else if (key == junior::stopKey) {
            setStopKey(down);
        } else if (key == junior::resetKey) {
            setResetKey(down);
        } else if (key == junior::stepSwitch) {
            stepSwitchOn_ = down;
        }
    }

    Attachments reachAttachments() override { return board_.attachments(); }
    void switchesChanged() override { board_.followSwitches(); }

    void reset() override {
        board_.reset();
        cpu_.pulseReset();
    }

    void call(Address entry) override {
        // A monitor may be half-way through a digit or a character: leave the ports ready for use.
        const bool onTerminal = peek(junior::portBDirection) == terminalPorts.directionB;
        setPorts(onTerminal ? terminalPorts : keypadPorts);
        const Address handler = onTerminal ? junior::printerMonitorStep : junior::monitorSave;
        pointIfUnset(junior::nmiPointer, handler);
        pointIfUnset(junior::irqPointer, handler);
        cpu_.call(entry, junior::monitorStart, board_);
    }

    void transferState(StateArchive& archive) override { archive(cpu_, board_, stopKeyDown_, stepSwitchOn_); }

private:
    void setPorts(const PortSetUp& ports) {
        poke(junior::portADirection, ports.directionA);
        poke(junior::portBData, ports.dataB);
        poke(junior::portBDirection, ports.directionB);
    }

    void setStopKey(bool down) {
        if (down && !stopKeyDown_) {
            cpu_.signalNmi();
        }
        stopKeyDown_ = down;
    }

    void setResetKey(bool down) {
        if (down) {
            board_.reset();
            cpu_.holdReset();
        } else {
            cpu_.releaseReset();
        }
    }

    /// The monitor sets no vector, so an owner keyed these in before ST, STEP or BRK would work.
    void pointIfUnset(Address pointer, Address handler) {
        const Address high = lowWord(pointer + 1);
        if (peek(pointer) == 0 && peek(high) == 0) {
            poke(pointer, lowByte(handler));
            poke(high, highByte(handler));
        }
    }

    Mos6502State cpu_;
    JuniorBoard board_;
    bool stopKeyDown_ = false;
    bool stepSwitchOn_ = false;
};

} // namespace

MachineType juniorType() {
    return {juniorDescription, [](const MachineOptions& options) -> std::unique_ptr<Machine> {
                return std::make_unique<Junior>(options);
            }};
}

} // namespace hexbench
