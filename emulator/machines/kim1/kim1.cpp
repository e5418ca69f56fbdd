#include "emulator/machines/kim1/kim1.h"

#include "emulator/machines/kim1/kim1_board.h"
#include "emulator/machines/trainer/trainer.h"

namespace hexbench {
namespace {

class Kim1 final : public Trainer<Kim1Board> {
public:
    using Trainer::Trainer;

    const MachineDescription& description() const override { return kim1Description(); }
    bool firmwareIdle() const override { return board().waitsForUser(); }
    Attachments reachAttachments() override { return board().attachments(); }
    void attachmentsChanged() override { board().followUserPorts(); }

    void call(Address entry) override {
        // The monitor may be half-way through a digit. Port B gets its data before its direction, or the
        // serial line might dip.
        constexpr Byte lineIdleAndJumperSelected = 0x07;
        constexpr Byte allButTapePin = 0x3F;
        poke(kim1::systemDirectionA, 0x00);
        poke(kim1::systemDataB, lineIdleAndJumperSelected);
        poke(kim1::systemDirectionB, allButTapePin);
        pointIfUnset(kim1::nmiPointer, kim1::monitorSave);
        pointIfUnset(kim1::irqPointer, kim1::monitorSave);
        startCall(entry);
    }
};

} // namespace

MachineType kim1Type() {
    return {kim1Description, [](const MachineOptions& options) -> std::unique_ptr<Machine> {
                return std::make_unique<Kim1>(options);
            }};
}

} // namespace hexbench
