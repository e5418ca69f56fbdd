#include "app/docks/inspector/traffic.h"

#include "app/files/capture_file.h"

namespace hexbench {
namespace {

void tally(Traffic& traffic, SerialLine line, Sender sender, std::size_t bytes) {
    traffic.linesHeard.at(static_cast<std::size_t>(line)) = true;
    if (line == SerialLine::HighSpeed) {
        traffic.linkBytes.at(static_cast<std::size_t>(sender)) += bytes;
    }
}

} // namespace

epsp::Dissector Traffic::dissector() const {
    return epsp::Dissector(capture, translatedWording());
}

epsp::CaptureChange Traffic::append(std::span<const LineEvent> events, std::uint64_t now) {
    for (const LineEvent& event : events) {
        tally(*this, event.line, event.sender, 1);
    }
    return capture.append(events, now);
}

std::uint64_t Traffic::numberOfByte(const LineEvent& byte) const {
    // Counted from the end, since the start may have been cleared or discarded.
    std::uint64_t number = linkBytes.at(static_cast<std::size_t>(byte.sender));
    for (std::size_t row = capture.size(); row-- > 0;) {
        const epsp::Frame& frame = capture.frame(row);
        if (frame.line != SerialLine::HighSpeed || frame.sender != byte.sender) {
            continue;
        }
        if (frame.nanoseconds >= byte.nanoseconds) {
            number -= frame.length;
            continue;
        }
        for (const LineEvent& event : capture.events(row)) {
            number -= event.nanoseconds >= byte.nanoseconds ? 1 : 0;
        }
        // A dropped byte's row comes after that of the block around it.
        if (!frame.findings.has(epsp::Finding::Dropped)) {
            break;
        }
    }
    return number;
}

TrafficPtr trafficOfFile(const QString& title, epsp::Capture capture) {
    auto traffic = std::make_shared<Traffic>(Traffic{Traffic::Source::File, title, std::move(capture)});
    for (std::size_t row = 0; row < traffic->capture.size(); ++row) {
        const epsp::Frame& frame = traffic->capture.frame(row);
        tally(*traffic, frame.line, frame.sender, frame.length);
    }
    return traffic;
}

} // namespace hexbench
