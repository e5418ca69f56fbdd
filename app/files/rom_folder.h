#pragma once

#include "emulator/machines/machine.h"

#include <QString>

namespace hexbench {

struct RomDump {
    QString path;
    std::vector<const RomSocket*> sockets; ///< More than one for a dump of neighbouring chips.
    Segment content;
    bool known = false; ///< Its checksum is that of a published version. Otherwise it was placed by its code.
};

struct RomFolder {
    std::vector<RomDump> dumps;
    std::vector<Diagnostic> passedOver; ///< A warning for each other file, with the reason.

    /// Puts the dumps in their sockets, in place of any that were there.
    void fitTo(MachineOptions& options) const;
};

/// Finds the machine's ROMs among the files of a folder, by content alone. A dump is a raw binary or in any
/// program format, and may be shorter than its socket. It is an error if there is none.
Result<RomFolder> readRomFolder(const QString& folder, const MachineDescription& machine);

inline constexpr std::size_t optionRomSize = 0x2000;
inline constexpr std::size_t expansionRomSize = 0x4000;

/// The bytes of one ROM, from a raw binary or a file in any program format, for a socket of `size` bytes.
Result<std::vector<Byte>> readRomImage(const QString& path, std::size_t size);

} // namespace hexbench
