#pragma once

#include "app/cli/arguments.h"
#include "app/cli/cli.h"

namespace hexbench::cli {

struct Option {
    QStringList names;
    QString valueName; ///< Empty for a switch.
    Message help;
};

struct Command {
    QString name; ///< One word or two.
    MessageId summary;
    QStringList files; ///< Their names in the usage line. One in square brackets may be left out.
    std::vector<Option> options;
    ExitStatus (*run)(Arguments& arguments, Console& console) = nullptr;
};

Command asmCommand();
Command disasmCommand();
Command convertCommand();
Command runCommand();
Command tapeListCommand();

// Options that several commands have.
Option cpuOption();
Option dialectOption();
Option machineOption();
Option loadOption();
Option idOption();

Message unknownExtension(const QString& output, const QString& knownExtensions);
Message noTapeFormat(const MachineDescription& machine);

} // namespace hexbench::cli
