#pragma once

#include "core/formats/disk_image.h"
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

/// Up to two TF-20 floppy units: drives A and B at $31, and C and D at $32. Each function changes the disk
/// at once and whole, so nothing waits for a file to be closed.
class Tf20 final : public EpspDevice {
public:
    static constexpr std::size_t driveCount = 4;

    bool answersTo(Byte id) const override {
        return id >= epsp::firstFloppyId && id - epsp::firstFloppyId < units_;
    }
    std::vector<EpspReply> serve(const epsp::Header& header, std::span<const Byte> data) override;

    void setUnits(Byte units) { units_ = std::min<Byte>(units, driveCount / 2); }
    /// Puts a disk in, or takes it out, and forgets the files that were open in that drive unless it is the
    /// same disk with other contents. A drive that does not exist is ignored.
    void insert(std::size_t drive, const std::optional<std::vector<Byte>>& image, bool sameDisk = false);
    void setWriteProtected(std::size_t drive, bool writeProtected);
    DriveStatus status(std::size_t drive) const;
    /// Empty where there is no disk.
    std::vector<Byte> image(std::size_t drive) const;

    void transferState(StateArchive& archive);

private:
    struct Drive {
        std::optional<DiskImage> disk;
        bool writeProtected = false;
        std::uint32_t revision = 0;
        std::uint32_t accesses = 0;

        void transferState(StateArchive& archive);
    };

    struct OpenFile {
        Word handle = 0; ///< The address of its FCB in the HX-20.
        Byte drive = 0;  ///< 0 or 1.
        DiskName name;
        Word record = 0; ///< The last that was read or written.

        void transferState(StateArchive& archive);
    };

    struct Search {
        Byte drive = 0;
        DiskName pattern;
        Byte extent = 0;
        Byte nextEntry = disk::entryCount;
    };

    struct Unit {
        std::array<Drive, 2> drives;
        std::vector<OpenFile> files; ///< The oldest first.
        Search search;
        std::vector<Byte> program; ///< What function 81 has loaded and relocated.

        void transferState(StateArchive& archive);
    };

    class Call;

    std::array<Unit, driveCount / 2> unitStates_;
    Byte units_ = 0;
};

} // namespace hexbench
