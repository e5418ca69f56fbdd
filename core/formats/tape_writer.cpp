#include "core/base/hex.h"
#include "core/formats/tape_characters.h"
#include "core/formats/tape_file.h"

namespace hexbench {
namespace {

struct Tone {
    TapeTime halfPeriod = 0;
    unsigned halves = 0; ///< In a third of a bit.
};

struct TapeTiming {
    Tone high;
    Tone low;
    std::size_t leader = 0;
};

constexpr TapeTiming timingOf(TapeFormat format) {
    return format == TapeFormat::Junior ? TapeTiming{{139, 3}, {208, 2}, 255}
                                        : TapeTiming{{138, 18}, {207, 12}, 100};
}

std::string recordCharacters(std::size_t leader, const Segment& data, Byte id) {
    using namespace formats;
    const auto lowFirst = [](Word value) { return toHex(lowByte(value), 2) + toHex(highByte(value), 2); };
    return std::string(leader, tapeSyn) + tapeStartMark + toHex(id, 2) + lowFirst(data.start) +
           toHex(data.bytes) + tapeEndMark + lowFirst(tapeChecksum(data.start, data.bytes)) + tapeEot +
           tapeEot;
}

void appendTone(Recording& tape, Tone tone) {
    for (unsigned half = 0; half < tone.halves && tape.length + tone.halfPeriod <= longestTape; ++half) {
        tape.length += tone.halfPeriod;
        tape.crossings.push_back(tape.length);
    }
}

/// With room for the silence around a recording in a file.
std::size_t mostBytesOnTape(TapeFormat format) {
    constexpr TapeTime usable = longestTape - 2 * tapeTicksPerSecond;
    const TapeTiming timing = timingOf(format);
    const TapeTime bitTime = 3 * timing.high.halves * timing.high.halfPeriod;
    return (usable / bitTime / formats::tapeCharacterBits - recordCharacters(timing.leader, {}, 0).size()) /
           2;
}

} // namespace

Recording recordTape(TapeFormat format, const Segment& data, Byte id) {
    const TapeTiming timing = timingOf(format);
    Recording tape{{0}, 0};
    for (const char character : recordCharacters(timing.leader, data, id)) {
        for (std::size_t bit = 0; bit < formats::tapeCharacterBits; ++bit) {
            appendTone(tape, timing.high);
            appendTone(tape, (character >> bit & 1) != 0 ? timing.low : timing.high);
            appendTone(tape, timing.low);
        }
    }
    return tape;
}

Result<Recording> recordProgram(const Program& program, TapeFormat format, Byte id,
                                const std::string& fileName) {
    const auto refuse = [&](Message message) {
        return Diagnostic{Severity::Error, {fileName}, std::move(message)};
    };
    const std::optional<AddressRange> extent = program.image.extent();
    if (!extent) {
        return refuse({TRANSLATABLE("Tape", "the program has no bytes to record")});
    }
    if (const std::size_t most = mostBytesOnTape(format); extent->size() > most) {
        return refuse({TRANSLATABLE("Tape", "%1-%2 is %3 bytes, and an hour of tape holds only %4"),
                       {toHex(extent->first, 4), toHex(extent->last, 4), std::to_string(extent->size()),
                        std::to_string(most)}});
    }
    const std::span<const Byte> bytes = program.image.bytes(extent->first, extent->size());
    return recordTape(format, {extent->first, {bytes.begin(), bytes.end()}}, id);
}

} // namespace hexbench
