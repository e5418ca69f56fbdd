#pragma once

#include "emulator/machines/machine.h"

#include <array>

namespace hexbench {

/// What the bare machines share: 64 KB of zeroed RAM at 1 MHz.
class BareMachine : public Machine {
public:
    using Ram = std::array<Byte, addressSpaceSize>;

    static MachineDescription describe(std::string_view id, MessageId name, const CpuDescription& cpu,
                                       Address programOrigin) {
        return {
            .id = id,
            .name = name,
            .cpu = cpu,
            .cyclesPerSecond = 1'000'000,
            .regions = {{{0x0000, 0xFFFF}, RegionKind::Ram, TRANSLATABLE("Machine", "RAM")}},
            .programOrigin = programOrigin,
            .returnAddress = 0xFFFF,
        };
    }

    Byte peek(Address address) const final { return ram_[address]; }
    void poke(Address address, Byte value) final { ram_[address] = value; }

protected:
    Ram& ram() { return ram_; }

private:
    Ram ram_{};
};

} // namespace hexbench
