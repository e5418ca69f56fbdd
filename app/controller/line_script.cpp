#include "app/controller/line_script.h"

#include "core/epsp/frame.h"

namespace hexbench {
namespace {

constexpr std::uint64_t scriptPause = epsp::nanosecondsPerSecond / 500;
constexpr std::uint64_t acknowledgementPatience = 2 * epsp::nanosecondsPerSecond;
constexpr std::uint64_t replyPatience = 5 * epsp::nanosecondsPerSecond;

} // namespace

void LineScriptPlayer::add(LineScript script) {
    if (!script.steps.empty()) {
        scripts_.push_back(std::move(script));
    }
}

bool LineScriptPlayer::stepIsOver(std::uint64_t now) const {
    const std::optional<Byte> expected = scripts_.front().steps[sent_ - 1].expected;
    const std::uint64_t patience = expected == epsp::ack ? acknowledgementPatience : replyPatience;
    return unsentBytes_ == 0 &&
           epsp::timeBetween(lastByte_, now) >= (expected && !answer_ ? patience : scriptPause);
}

std::optional<LinkInput> LineScriptPlayer::play(std::span<const LineEvent> events, std::uint64_t now) {
    if (!busy()) {
        return std::nullopt;
    }
    const LineScript& script = scripts_.front();
    for (const LineEvent& event : events) {
        if (event.line != SerialLine::HighSpeed) {
            continue;
        }
        lastByte_ = event.nanoseconds;
        if (event.sender == script.sender) {
            unsentBytes_ -= unsentBytes_ > 0 ? 1 : 0;
        } else if (!answer_ && (event.details.faults & linefault::dropped) == 0) {
            answer_ = event.data;
        }
    }
    if (sent_ > 0) {
        if (!stepIsOver(now)) {
            return std::nullopt;
        }
        const std::optional<Byte> expected = script.steps[sent_ - 1].expected;
        if (sent_ == script.steps.size() || (expected && answer_ != expected)) {
            scripts_.pop_front();
            sent_ = 0;
            return std::nullopt;
        }
    }
    const std::vector<Byte>& bytes = script.steps[sent_++].bytes;
    unsentBytes_ = bytes.size();
    answer_.reset();
    return LinkInput{bytes, script.sender};
}

} // namespace hexbench
