#pragma once

#include "core/epsp/line_event.h"

#include <vector>

namespace hexbench::epsp {

/// Tells who sent each byte of an EPSP line whose two wires are heard as one. It goes by whose turn it is, so
/// it can be wrong after a fault, until the next select or header.
class SenderGuesser {
public:
    /// Sets the senders. A header's first byte is held back until its second shows whose it is.
    std::vector<LineEvent> take(const std::vector<LineEvent>& events);

private:
    Sender guess(Byte byte);

    std::vector<LineEvent> held_;
    Sender speaker_ = Sender::Machine; ///< Of the last block.
    std::size_t remaining_ = 0;        ///< Of that block.
    bool inHeader_ = false;
    std::size_t textSize_ = 0;
    std::uint64_t lastTime_ = 0;
};

} // namespace hexbench::epsp
