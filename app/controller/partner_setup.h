#pragma once

#include "emulator/peripherals/link_settings.h"

#include <QString>

#include <array>
#include <optional>

namespace hexbench {

inline constexpr std::size_t drivesPerFloppyUnit = 2;
inline constexpr std::size_t floppyDriveCount = drivesPerFloppyUnit * LinkPartners::mostFloppyUnits;

inline QString driveLetter(std::size_t drive) {
    return QChar(static_cast<char16_t>(u'A' + drive));
}

struct DiskChoice {
    QString path; ///< Of an image or a folder. Empty for no disk, and for one that has never been saved.
    bool writeProtected = false;

    bool operator==(const DiskChoice&) const = default;
};

enum class PeerRuns : std::uint8_t { Nothing, SameProgram, File };

struct PeerChoice {
    PeerRuns runs = PeerRuns::SameProgram;
    QString file;

    bool operator==(const PeerChoice&) const = default;
};

/// What is on a machine's high-speed serial line. A drive that is not connected keeps its disk.
struct PartnerSetup {
    LinkPartners devices;
    std::array<DiskChoice, floppyDriveCount> disks;
    std::optional<PeerChoice> peer; ///< The second machine.

    bool operator==(const PartnerSetup&) const = default;
};

} // namespace hexbench
