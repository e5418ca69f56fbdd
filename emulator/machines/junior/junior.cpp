#include "emulator/machines/junior/junior.h"

#include "emulator/machines/junior/junior_board.h"
#include "emulator/machines/trainer/trainer.h"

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

class Junior final : public Trainer<JuniorBoard> {
public:
    using Trainer::Trainer;

    const MachineDescription& description() const override { return juniorDescription(); }
    bool firmwareIdle() const override { return board().waitsForUser(); }
    Attachments reachAttachments() override { return board().attachments(); }
    void attachmentsChanged() override { board().followSwitches(); }

    RunResult run(Cycles until, const AddressSet& stops) override {
        const RunResult result = Trainer::run(until, stops);
        board().catchUp();
        return result;
    }

    void call(Address entry) override {
        // A monitor may be half-way through a digit or a character: leave the ports ready for use.
        const bool onTerminal = peek(junior::portBDirection) == terminalPorts.directionB;
        const PortSetUp& ports = onTerminal ? terminalPorts : keypadPorts;
        poke(junior::portADirection, ports.directionA);
        poke(junior::portBData, ports.dataB);
        poke(junior::portBDirection, ports.directionB);
        const Address handler = onTerminal ? junior::printerMonitorStep : junior::monitorSave;
        pointIfUnset(junior::nmiPointer, handler);
        pointIfUnset(junior::irqPointer, handler);
        startCall(entry);
    }
};

} // namespace

MachineType juniorType() {
    return {juniorDescription, [](const MachineOptions& options) -> std::unique_ptr<Machine> {
                return std::make_unique<Junior>(options);
            }};
}

} // namespace hexbench
