#include "emulator/machines/junior/junior.h"

#include "emulator/cpu/mos6502/mos6502.h"
#include "emulator/machines/junior/junior_board.h"

namespace hexbench {
namespace {

/// The CPU, and the three controls that are wired straight to it.
///
///     RS key ------------------------------> RES of the CPU and of the 6532
///     ST key ------------------------------> NMI
///     SYNC, outside the ROM -- STEP switch -> NMI
class Junior final : public Machine {
public:
    explicit Junior(const MachineOptions& options) : board_(options) {}

    const MachineDescription& description() const override { return juniorDescription(); }
    RunResult run(Cycles until, const AddressSet& stops) override { return runSteps(*this, until, stops); }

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
        return board_.keypadScans() >= settledScans;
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

    void reset() override {
        board_.reset();
        cpu_.pulseReset();
    }

    void call(Address entry) override {
        // The monitor may be half-way through a digit: leave the display dark and the ports ready for use.
        constexpr Byte decoderPins = 0x1E;
        constexpr Byte unusedDecoderOutput = 0x06;
        poke(junior::portADirection, 0x00);
        poke(junior::portBData, unusedDecoderOutput);
        poke(junior::portBDirection, decoderPins);
        pointAtMonitorIfUnset(junior::nmiPointer);
        pointAtMonitorIfUnset(junior::irqPointer);
        cpu_.call(entry, junior::monitorStart, board_);
    }

    void transferState(StateArchive& archive) override { archive(cpu_, board_, stopKeyDown_, stepSwitchOn_); }

private:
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
    void pointAtMonitorIfUnset(Address pointer) {
        const Address high = lowWord(pointer + 1);
        if (peek(pointer) == 0 && peek(high) == 0) {
            poke(pointer, lowByte(junior::monitorSave));
            poke(high, highByte(junior::monitorSave));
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
