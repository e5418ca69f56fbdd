#pragma once

#include "emulator/chips/mos6522.h"
#include "emulator/peripherals/user_ports.h"

namespace hexbench {

/// The interface board's 6522, with the user's switches and lamps on its ports. Nothing is wired to its
/// control lines. `now` is the cycle of the access, and never goes back.
class JuniorVia {
public:
    Byte read(Address address, Cycles now);
    void write(Address address, Byte value, Cycles now);
    bool irq(Cycles now) {
        if (now >= nextEvent_) {
            catchUp(now);
        }
        return chip_.irq();
    }
    /// As of the latest access or catchUp().
    Byte peek(Address address) const { return chip_.peek(Mos6522::registerAt(address)); }

    /// Lets the timers run, and shows each edge that they make on PB7 at its own time.
    void catchUp(Cycles now);
    void followSwitches(Cycles now);
    void reset(Cycles now);
    UserPorts& ports() { return ports_; }

    /// It must have caught up with `now`, which is saved elsewhere.
    void transferState(StateArchive& archive, Cycles now);

private:
    void followChip();

    Mos6522 chip_;
    UserPorts ports_;
    Cycles time_ = 0;
    Cycles nextEvent_ = chip_.cyclesToEvent();
};

} // namespace hexbench
