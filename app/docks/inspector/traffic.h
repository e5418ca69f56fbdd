#pragma once

#include "core/epsp/dissector.h"

#include <QString>

#include <memory>

namespace hexbench {

struct MachineDescription;

/// A capture, with what the inspector knows about it.
struct Traffic {
    enum class Source : std::uint8_t { Live, Kept, File, Outside };

    Source source = Source::Live;
    QString title;
    epsp::Capture capture;
    const MachineDescription* machine = nullptr; ///< Of a live or a kept one.
    bool growing = false;
    bool unsaved = false;
    std::array<bool, epsp::lineCount> linesHeard{};
    /// On the high-speed line since power-on, by Sender, with those that are no longer in the capture.
    std::array<std::uint64_t, 2> linkBytes{};

    bool heard(SerialLine line) const { return linesHeard.at(static_cast<std::size_t>(line)); }
    epsp::Dissector dissector() const;
    epsp::CaptureChange append(std::span<const LineEvent> events, std::uint64_t now);
    /// The number of a byte on the high-speed line, as a Mishap counts.
    std::uint64_t numberOfByte(const LineEvent& byte) const;
};

using TrafficPtr = std::shared_ptr<Traffic>;

TrafficPtr trafficOfFile(const QString& title, epsp::Capture capture);

} // namespace hexbench
