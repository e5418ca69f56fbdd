#pragma once

#include "emulator/cpu/mos6502/mos6502.h"
#include "emulator/machines/machine.h"
#include "emulator/machines/trainer/keypad_display.h"

namespace hexbench {

/// A 6502 on a board with a keypad and six digits, and the three controls that are wired straight to it.
///
///     RS key ----------------------------------> RES of the CPU and of the board
///     ST key ----------------------------------> NMI
///     SYNC, outside the monitor -- step switch -> NMI
///
/// `Board` is the CPU's bus. It also has peek, poke, now, waitUntil, reset and transferState, and
///
///     bool isMonitor(Address)        whether single-stepping passes over the address
///     bool finishStep()              catches up with its timers; true if it has pulled NMI low since
///     const KeypadDisplay& panel()
///     void setKey(KeyId, bool down)  for every key and switch but the three above
template <typename Board>
class Trainer : public Machine {
public:
    explicit Trainer(const MachineOptions& options) : board_(options) {
        board_.attachments().terminal->tap().setOriginSource([this] { return origin(); });
    }

    RunResult run(Cycles until, const AddressSet& stops) override { return runSteps(*this, until, stops); }

    Address pc() const { return cpu_.pc; }

    StepResult step(Cycles until) {
        if (cpu_.due == Mos6502State::Due::HeldInReset) {
            board_.waitUntil(until);
            return StepResult::Done;
        }
        // While ST holds NMI low, SYNC can make no new edge on it.
        if (stepSwitchOn_ && !stopKeyDown_ && !board_.isMonitor(cpu_.pc)) {
            cpu_.signalNmi();
        }
        const StepResult result = Mos6502<Board>(cpu_, board_).step();
        if (board_.finishStep()) {
            cpu_.signalNmi();
        }
        return result;
    }

    Cycles now() const final { return board_.now(); }
    NextStep nextStep() const final { return cpu_.nextStep(); }
    Word readRegister(std::size_t index) const final { return cpu_.readRegister(index); }
    Byte peek(Address address) const final { return board_.peek(address); }
    Picture picture() const final { return board_.panel().leds().picture(now()); }
    std::vector<std::string> displayText() const final { return {board_.panel().leds().text(now())}; }

    void writeRegister(std::size_t index, Word value) final { cpu_.writeRegister(index, value); }
    void poke(Address address, Byte value) final { board_.poke(address, value); }

    void setKey(KeyId key, bool down) final {
        if (key == trainer::stopKey) {
            setStopKey(down);
        } else if (key == trainer::resetKey) {
            setResetKey(down);
        } else if (key == trainer::stepSwitch) {
            stepSwitchOn_ = down;
        } else {
            board_.setKey(key, down);
        }
    }

    void reset() final {
        board_.reset();
        cpu_.pulseReset();
    }

    void transferState(StateArchive& archive) final { archive(cpu_, board_, stopKeyDown_, stepSwitchOn_); }

protected:
    Board& board() { return board_; }
    const Board& board() const { return board_; }

    /// The monitors set no vector, so an owner keyed these in before ST, stepping or BRK would work.
    void pointIfUnset(Address pointer, Address target) {
        const Address high = lowWord(pointer + 1);
        if (peek(pointer) == 0 && peek(high) == 0) {
            poke(pointer, lowByte(target));
            poke(high, highByte(target));
        }
    }

    /// The CPU's part of call().
    void startCall(Address entry) { cpu_.call(entry, description().returnAddress, board_); }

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

    Mos6502State cpu_;
    Board board_;
    bool stopKeyDown_ = false;
    bool stepSwitchOn_ = false;
};

} // namespace hexbench
