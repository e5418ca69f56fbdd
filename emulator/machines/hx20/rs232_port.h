#pragma once

#include "emulator/machines/hx20/memory.h"
#include "emulator/peripherals/elapsed.h"

namespace hexbench::hx20 {

/// The format that RSMST has last been given, which both Epson's firmware and ours keep at the manual's
/// addresses. The hardware has no register for it, since software makes and times every bit.
std::optional<LineFormat> rs232Format(const Memory& memory);

/// Tells from the wires whether the HX-20 would take a character on RS-232C: the slave's last command was to
/// receive, and RTS has not been dropped.
class Rs232Listener {
public:
    void noteByteToSlave(Byte byte, Cycles now);
    bool listening(ModemControl control, Cycles now);

    void transferState(StateArchive& archive) { archive(receivingFrom_, usesRts_); }

private:
    Cycles receivingFrom_ = noEvent;
    bool usesRts_ = false;
};

} // namespace hexbench::hx20
