#pragma once

#include "app/controller/partner_snapshots.h"
#include "emulator/debug/debugger.h"
#include "emulator/peripherals/traffic_log.h"

namespace hexbench {

/// Notices when a machine selects a device that does not answer, or uses a drive that is empty.
class MissingPartnerWatch {
public:
    /// Forgets all, and passes over what the machine has done so far.
    void restart(const Machine& machine);
    /// The machine has a serial link.
    std::optional<MissingPartner> follow(const Debugger& debugger);

private:
    void hear(const LineByte& byte, bool byProgram);

    std::uint64_t bytesHeard_ = 0;
    std::array<Byte, 5> latest_{}; ///< From the machine: as many as EOT and a selection have.
    std::array<std::uint32_t, floppyDriveCount> accesses_{};
    std::optional<MissingPartner> selected_;
    Cycles selectedAt_ = 0;
    std::optional<MissingPartner> emptyDrive_;
};

} // namespace hexbench
