#pragma once

#include "app/controller/partner_setup.h"
#include "core/formats/disk_image.h"

#include <functional>
#include <memory>

namespace hexbench {

struct ColourPicture;
struct Snapshot;

struct DriveSnapshot {
    std::shared_ptr<const DiskImage> disk; ///< Null for none. It is shared until the disk is written to.
    bool writeProtected = false;
    std::uint32_t accesses = 0; ///< Since power-on.
};

struct DisplaySnapshot {
    std::shared_ptr<const ColourPicture>
        picture; ///< Null while it is not connected. Shared until it changes.
    std::shared_ptr<const std::vector<std::string>> text;
    bool used = false; ///< Since power-on.
};

/// Something that the machine has asked for on the line, and that is not there.
struct MissingPartner {
    enum class Kind : std::uint8_t { FloppyUnit, Disk, Display, SecondMachine };

    Kind kind = Kind::FloppyUnit;
    std::size_t drive = 0;  ///< For a unit, the first of its two.
    bool byProgram = false; ///< One that Run has called, as opposed to the firmware or BASIC.

    bool operator==(const MissingPartner&) const = default;
};

/// What the views know of the partners on the serial line. The disks stay through a change of machine.
struct PartnerSnapshots {
    LinkPartners connected;
    std::array<DriveSnapshot, floppyDriveCount> drives;
    DisplaySnapshot display;
    /// The second machine's description, power, switches and display; null if there is none.
    std::shared_ptr<const Snapshot> peer;
    std::optional<MissingPartner> missing;
};

struct DriveContent {
    std::optional<DiskImage> disk;
    bool writeProtected = false;
    bool exchanged = false; ///< To be set for another disk, so that the drive forgets its open files.
};

/// Reads or changes what is in a drive, between two of the guest's requests.
using DriveJob = std::function<void(DriveContent&)>;

} // namespace hexbench
