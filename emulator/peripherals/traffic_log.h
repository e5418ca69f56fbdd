#pragma once

#include "emulator/peripherals/recent_log.h"

namespace hexbench {

enum class SerialLine : std::uint8_t {
    Slave,     ///< Between the HX-20's two processors.
    HighSpeed, ///< Its external connector, which carries EPSP.
};

enum class Sender : std::uint8_t { Machine, Partner };

struct LineByte {
    Cycles start = 0;
    Word bitTime = 0;
    Byte data = 0;
    SerialLine line = SerialLine::Slave;
    Sender sender = Sender::Machine;

    void transferState(StateArchive& archive) {
        archive(start, bitTime, data);
        archive.bounded(line, SerialLine::HighSpeed);
        archive.bounded(sender, Sender::Partner);
    }
    bool operator==(const LineByte&) const = default;
};

/// The bytes on a machine's serial lines. It holds two seconds of a line that is busy both ways.
class TrafficLog : public RecentLog<LineByte, 1 << 14> {};

} // namespace hexbench
