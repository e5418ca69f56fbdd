#pragma once

#include "core/epsp/line_event.h"
#include "emulator/peripherals/recent_log.h"

#include <functional>

namespace hexbench {

void transferFormat(StateArchive& archive, LineFormat& format);

/// A LineEvent in a machine's own time.
struct LineByte {
    Cycles start = 0;
    Byte data = 0;
    SerialLine line = SerialLine::HighSpeed;
    Sender sender = Sender::Machine;
    LineDetails details;

    void transferState(StateArchive& archive);
    bool operator==(const LineByte&) const = default;
};

/// The bytes on a machine's serial lines. It holds two seconds of a line that is busy both ways.
class TrafficLog : public RecentLog<LineByte, 1 << 14> {};

/// Tells where the machine's main CPU is. It is wiring, and no part of a state.
using OriginSource = std::function<Origin()>;

} // namespace hexbench
