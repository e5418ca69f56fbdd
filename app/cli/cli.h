#pragma once

#include <QStringList>
#include <QTextStream>

#include <cstdint>

namespace hexbench::cli {

enum class ExitStatus : std::uint8_t {
    Success = 0,
    Failure = 1, ///< The user's input is at fault.
    WrongUsage = 2,
};

/// All of hexbench-cli. `arguments` start with the command, not with the program's name.
ExitStatus runCommandLine(const QStringList& arguments, QTextStream& output, QTextStream& errors);

} // namespace hexbench::cli
