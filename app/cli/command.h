#pragma once

#include "app/cli/arguments.h"
#include "app/cli/cli.h"
#include "core/formats/hx20_name.h"

namespace hexbench::cli {

struct Option {
    QStringList names;
    QString valueName; ///< Empty for a switch.
    Message help;
};

struct Command {
    QString name; ///< One word or two.
    MessageId summary;
    QStringList files; ///< Their names in the usage line. One in square brackets may be left out, and a last
                       ///< one with "..." may repeat.
    std::vector<Option> options;
    ExitStatus (*run)(Arguments& arguments, Console& console) = nullptr;
};

Command asmCommand();
Command disasmCommand();
Command convertCommand();
Command runCommand();
Command tapeListCommand();
Command epspDecodeCommand();
Command cartridgeBuildCommand();
Command cartridgeListCommand();
Command cartridgeExtractCommand();
Command diskNewCommand();
Command diskListCommand();
Command diskPutCommand();
Command diskGetCommand();

// Options that several commands have.
Option cpuOption();
Option dialectOption();
Option machineOption();
Option loadOption();
Option idOption();
Option nameOption();

/// For a line of a listing.
QString describeHx20File(const Hx20Name& name, std::size_t size, bool sound);

Message unknownExtension(const QString& output, const QString& knownExtensions);
Message noTapeFormat(const MachineDescription& machine);

} // namespace hexbench::cli
