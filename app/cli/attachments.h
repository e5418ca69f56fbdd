#pragma once

#include "app/cli/command.h"
#include "app/files/disk_source.h"
#include "emulator/debug/input.h"

#include <map>

namespace hexbench::cli {

enum class Attachable : std::uint8_t {
    Tape,
    Recorder,
    Microcassette,
    Cartridge,
    Expansion,
    OptionRom,
    Battery,
    Floppy,
    Display
};

/// What `--attach DEVICE[=FILE]` asks for. A device that is given no file has an empty name.
struct AttachRequest {
    std::multimap<Attachable, QString> files;

    /// The files that are only read.
    QStringList inputs() const;
    /// Those that are written at the stop.
    QStringList outputs() const;
};

/// What is done to a machine to attach the devices.
struct AttachInputs {
    std::vector<Input> beforePowerOn;
    std::vector<Input> atTheCall;
    std::vector<DiskSource> disks; ///< From drive A on.
};

Option attachOption();

/// Refuses devices that are unknown, named twice, or not for this machine.
AttachRequest readAttachRequest(Arguments& arguments, const MachineDescription& machine);

/// Reads the devices' files, and fits what belongs inside the machine to `options`. Gives nothing after
/// errors.
std::optional<AttachInputs> loadAttachments(const AttachRequest& request, const MachineDescription& machine,
                                            MachineOptions& options, Console& console);

/// Writes what the machine has recorded, and the RAM that its battery keeps. Tells whether all went well.
bool saveAttachments(const AttachRequest& request, AttachInputs& inputs, const Machine& machine,
                     Console& console);

} // namespace hexbench::cli
