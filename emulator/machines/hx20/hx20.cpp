#include "emulator/machines/hx20/hx20.h"

#include "emulator/machines/hx20/board.h"
#include "emulator/machines/hx20/firmware_font.h"
#include "emulator/machines/hx20/hx20_description.h"
#include "emulator/machines/hx20/null_modem.h"
#include "resources/firmware/hx20_slave_firmware.h"

namespace hexbench::hx20 {
namespace {

/// Where the firmware notes the end of RAM at its cold start.
constexpr Address ramEndVariable = 0x012C;

SlaveRom slaveRom(const MachineOptions& options) {
    SlaveRom rom;
    rom.fill(openBus);
    for (const Segment& part :
         options.slaveRoms.empty() ? hx20SlaveFirmware().image.segments() : options.slaveRoms) {
        for (std::size_t offset = 0; offset < part.bytes.size(); ++offset) {
            rom.at((part.start + offset) % rom.size()) = part.bytes[offset];
        }
    }
    return rom;
}

/// A machine with the same ROMs and memory, and with nothing in its RAM.
std::unique_ptr<Machine> makePeer(MachineOptions options);

class Hx20 : public Machine {
public:
    explicit Hx20(const MachineOptions& options)
        : board_(Memory(describe().firmware->image, options), slaveRom(options), lcdCharacters()) {
        board_.setOriginSource([this] { return origin(); });
        if (options.peer) {
            nullModem_.emplace(makePeer(options));
        }
        for (const Segment& kept : options.keptMemory) {
            Address address = kept.start;
            for (const Byte byte : kept.bytes) {
                if (isKept(address)) {
                    board_.memory().write(address, byte); // The processor's own RAM hides a part of this.
                    board_.master().poke(address, byte);
                }
                ++address;
            }
        }
    }

    const MachineDescription& description() const override { return describe(); }
    RunResult run(Cycles until, const AddressSet& stops) override {
        if (!nullModem_) {
            return board_.run(until, stops);
        }
        RunResult result;
        do {
            result = board_.run(std::min(until, nullModem_->nextCrossing()), stops);
            nullModem_->catchUp(*this);
        } while (result.result == StepResult::Done && now() < until && !stops[board_.master().pc()]);
        return result;
    }

    Cycles now() const override { return board_.master().now(); }
    NextStep nextStep() const override { return board_.master().nextStep(); }
    Word readRegister(std::size_t index) const override { return board_.master().readRegister(index); }
    Byte peek(Address address) const override { return board_.master().peek(address); }
    Picture picture() const override { return board_.lcd().picture(); }
    std::vector<std::string> displayText() const override {
        return readText(board_.lcd().picture(), runningFont(board_));
    }
    bool firmwareIdle() const override {
        return nextStep() == NextStep::Wait && board_.keyInterruptEnabled();
    }

    bool needsColdStart() const override { return peek(ramEndVariable) == 0; }
    bool devicesBusy() const override { return board_.devicesBusy(); }
    bool powered() const override { return board_.powered(); }
    std::vector<Segment> keptMemory() const override {
        std::vector<Segment> kept;
        for (Address address = clockRam.first; address <= expansionSlot.last; ++address) {
            if (isKept(address)) {
                if (!isKept(lowWord(address - 1))) {
                    kept.push_back({address, {}});
                }
                kept.back().bytes.push_back(peek(address));
            }
        }
        return kept;
    }

    void writeRegister(std::size_t index, Word value) override {
        board_.master().writeRegister(index, value);
    }
    void poke(Address address, Byte value) override { board_.master().poke(address, value); }
    void setKey(KeyId key, bool down) override { board_.setKey(key, down); }
    void setClock(const DateTime& time) override { board_.setClock(time); }
    Attachments reachAttachments() override {
        Attachments parts = board_.attachments();
        parts.peer = nullModem_ ? &nullModem_->peer() : nullptr;
        return parts;
    }
    void attachmentsChanged() override { board_.attachmentsChanged(); }
    void holdCpu(Cycles length) override {
        if (!nullModem_) {
            board_.holdMaster(length);
            return;
        }
        for (const Cycles until = now() + length; now() < until;) {
            board_.holdMaster(elapsed(now(), std::min(until, nullModem_->nextCrossing())));
            nullModem_->catchUp(*this);
        }
    }
    void reset() override { board_.reset(); }
    void call(Address entry) override {
        board_.master().writeRegister(hd6301::Register::Sp, stackTop);
        board_.master().writeRegister(hd6301::Register::Ccr, hd6301::flag::alwaysSet);
        board_.master().call(entry, describe().returnAddress);
    }

    void transferState(StateArchive& archive) override {
        board_.transferState(archive);
        if (nullModem_) {
            nullModem_->transferState(archive);
        }
    }

private:
    bool isKept(Address address) const { return address >= clockRam.first && board_.memory().isRam(address); }

    Board board_;
    std::optional<NullModem> nullModem_;
};

/// No debugger stops the second machine when its program returns. It stands still by itself until a key is
/// pressed, so that its results can be read too.
class PeerHx20 final : public Hx20 {
public:
    using Hx20::Hx20;

    RunResult run(Cycles until, const AddressSet& stops) override {
        static const AddressSet atReturn = AddressSet().set(describe().returnAddress);
        constexpr Byte rts = 0x39;
        if (phase_ == Phase::Returned) {
            holdCpu(elapsed(now(), until));
            return {};
        }
        const RunResult result = Hx20::run(until, phase_ == Phase::Called ? atReturn : stops);
        if (phase_ == Phase::Called && atReturn[programCounter()]) {
            // BREAK leads to the same place.
            phase_ =
                peek(result.lastStep) == rts && stackPointer() == stackTop ? Phase::Returned : Phase::Free;
        }
        return result;
    }

    void setKey(KeyId key, bool down) override {
        if (phase_ == Phase::Returned && (down || description().key(key).kind == KeyKind::Switch)) {
            phase_ = Phase::Free;
        }
        Hx20::setKey(key, down);
    }
    void reset() override {
        phase_ = Phase::Free;
        Hx20::reset();
    }
    void call(Address entry) override {
        phase_ = Phase::Called;
        Hx20::call(entry);
    }
    void transferState(StateArchive& archive) override {
        Hx20::transferState(archive);
        archive.bounded(phase_, Phase::Returned);
    }

private:
    enum class Phase : std::uint8_t { Free, Called, Returned };

    Phase phase_ = Phase::Free;
};

std::unique_ptr<Machine> makePeer(MachineOptions options) {
    options.peer = false;
    options.keptMemory.clear();
    return std::make_unique<PeerHx20>(options);
}

} // namespace
} // namespace hexbench::hx20

namespace hexbench {

MachineType hx20Type() {
    return {hx20::describe, [](const MachineOptions& options) -> std::unique_ptr<Machine> {
                return std::make_unique<hx20::Hx20>(options);
            }};
}

} // namespace hexbench
