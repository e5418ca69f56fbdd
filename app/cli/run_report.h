#pragma once

#include "emulator/debug/debugger.h"

#include <QString>

namespace hexbench::cli {

/// How a run ended.
struct RunOutcome {
    const Machine& machine;
    std::optional<StopReason> reason; ///< None when the cycles ran out.
    Cycles cycles = 0;
    std::vector<AddressRange> dumps;
    std::string terminalText; ///< What the machine sent, without the echo.
};

QString reportAsJson(const RunOutcome& outcome);
QString reportAsText(const RunOutcome& outcome);

} // namespace hexbench::cli
