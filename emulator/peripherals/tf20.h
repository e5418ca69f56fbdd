#pragma once

#include "emulator/peripherals/epsp_device.h"
#include "emulator/state/state_archive.h"

#include <optional>

namespace hexbench {

struct DriveStatus {
    bool loaded = false;
    bool writeProtected = false;
    std::uint32_t revision = 0; ///< Goes up with each change of disk and with each write to it.
    std::uint32_t accesses = 0; ///< Goes up with each function that uses the drive.

    bool operator==(const DriveStatus&) const = default;
};

/// Up to two TF-20 floppy units: drives A and B at $31, and C and D at $32.
class Tf20 final : public EpspDevice {
public:
    static constexpr std::size_t driveCount = 4;

    bool answersTo(Byte id) const override {
        return id >= epsp::firstFloppyId && id - epsp::firstFloppyId < units_;
    }
    std::vector<EpspReply> serve(const epsp::Header& /*header*/, std::span<const Byte> /*data*/) override {
        return {};
    }

    void setUnits(Byte units) { units_ = units; }
    /// Puts a disk in, or takes it out. A drive that does not exist is ignored.
    void insert(std::size_t /*drive*/, const std::optional<std::vector<Byte>>& /*image*/) {}
    void setWriteProtected(std::size_t /*drive*/, bool /*writeProtected*/) {}
    DriveStatus status(std::size_t /*drive*/) const { return {}; }
    /// Empty where there is no disk.
    std::vector<Byte> image(std::size_t /*drive*/) const { return {}; }

    void transferState(StateArchive& /*archive*/) {}

private:
    Byte units_ = 0;
};

} // namespace hexbench
