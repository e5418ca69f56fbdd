#include "emulator/debug/traffic_reader.h"

#include <utility>

namespace hexbench {

std::vector<LineEvent> TrafficReader::read(const Machine& machine) {
    std::vector<LineEvent> events;
    const auto take = [&events,
                       rate = machine.description().cyclesPerSecond](const std::vector<LineByte>& bytes) {
        constexpr std::uint64_t billion = 1'000'000'000;
        for (const LineByte& byte : bytes) {
            events.push_back({byte.start / rate * billion + byte.start % rate * billion / rate, byte.data,
                              byte.line, byte.sender, byte.details});
        }
    };
    const ConstAttachments parts = machine.attachments();
    if (parts.traffic != nullptr) {
        take(parts.traffic->from(std::exchange(linkSeen_, parts.traffic->count())));
    }
    if (parts.terminal != nullptr) {
        const LineTap& tap = parts.terminal->tap();
        take(tap.from(std::exchange(terminalSeen_, tap.count(machine.now())), machine.now()));
    }
    std::stable_sort(events.begin(), events.end(), [](const LineEvent& one, const LineEvent& other) {
        return one.nanoseconds < other.nanoseconds;
    });
    return events;
}

} // namespace hexbench
