#pragma once

#include "app/cli/command.h"
#include "emulator/debug/input.h"

namespace hexbench::cli {

/// What `--attach DEVICE[=FILE]` asks for.
struct AttachRequest {
    QString tape;

    QStringList paths() const { return {tape}; }
};

Option attachOption();

/// Refuses devices that are unknown, named twice, or not for this machine.
AttachRequest readAttachRequest(Arguments& arguments, const MachineDescription& machine);

/// Reads the devices' files, and gives what to apply to the machine at the call. Gives nothing after errors.
std::optional<std::vector<Input>> loadAttachments(const AttachRequest& request, Console& console);

} // namespace hexbench::cli
