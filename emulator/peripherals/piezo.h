#pragma once

#include "emulator/peripherals/recent_log.h"
#include "emulator/peripherals/user_ports.h"

namespace hexbench {

/// A speaker on one pin, which is bit 0 of each change. The log holds a second of the highest tone.
class Piezo : public RecentLog<PinChange, 1 << 16> {
public:
    void drive(bool high, Cycles now) {
        if (high != (!entries().empty() && entries().back().levels != 0)) {
            add({now, high ? Word{1} : Word{0}});
        }
    }
};

} // namespace hexbench
