#include "core/formats/hx20_tape.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr TapeTime zeroPulse = 507;
constexpr TapeTime onePulse = 1019;
constexpr std::size_t syncBits = 80;
// The second processor writes one of these gaps before each block, and one after it.
constexpr std::size_t runningGap = 120;
constexpr std::size_t stoppingGap = 1000;
constexpr std::size_t leaderGap = 5000;

void appendPulses(Recording& tape, bool bit, std::size_t count = 1) {
    const TapeTime period = bit ? onePulse : zeroPulse;
    if (tape.crossings.size() % 2 != 0 && tape.length + period <= longestTape) {
        tape.crossings.push_back(tape.length + period / 2);
        tape.length += period;
    }
    for (; count > 0 && tape.length + period <= longestTape; --count) {
        tape.crossings.push_back(tape.length);
        tape.crossings.push_back(tape.length + period / 2);
        tape.length += period;
    }
}

void appendTapeBytes(Recording& tape, const std::vector<Byte>& bytes) {
    for (const Byte byte : bytes) {
        for (int bit = 0; bit < 8; ++bit) {
            appendPulses(tape, (byte >> bit & 1) != 0);
        }
        appendPulses(tape, true);
    }
}

std::vector<Byte> labelOf(const Hx20File& file, std::string_view mark) {
    const std::string length = "    " + std::to_string(file.blockLength);
    std::vector<Byte> label;
    appendField(label, mark, 4);
    appendName(label, file.name);
    appendField(label, file.gap == Hx20Gap::Short ? "2S" : "2 ", 2);
    appendField(label, length.substr(length.size() - 5), 10);
    appendField(label, file.date, 6);
    appendField(label, file.time, 14);
    appendField(label, "HX-20", 8);
    label.resize(hx20LabelLength);
    return label;
}

void appendBothCopies(Recording& tape, Hx20Block block, std::size_t gapBefore, std::size_t gapAfter) {
    appendHx20Gap(tape, gapBefore);
    appendHx20Block(tape, block);
    appendHx20Gap(tape, 2 * runningGap);
    block.copy = 1;
    appendHx20Block(tape, block);
    appendHx20Gap(tape, gapAfter);
}

} // namespace

Word hx20Crc(std::span<const Byte> bytes, Word crc) {
    constexpr Word polynomial = 0x8408;
    for (const Byte byte : bytes) {
        crc ^= byte;
        for (int bit = 0; bit < 8; ++bit) {
            crc = lowWord(crc >> 1 ^ ((crc & 1) != 0 ? polynomial : 0));
        }
    }
    return crc;
}

void appendHx20Gap(Recording& tape, std::size_t bits) {
    appendPulses(tape, true, bits);
}

void appendHx20Block(Recording& tape, const Hx20Block& block) {
    const std::vector<Byte> id{lowByte(block.type), highByte(block.number), lowByte(block.number),
                               block.copy};
    const Word crc = hx20Crc(block.data, hx20Crc(id));
    appendPulses(tape, false, syncBits);
    appendPulses(tape, true);
    appendTapeBytes(tape, {0xFF, 0xAA});
    appendTapeBytes(tape, id);
    appendTapeBytes(tape, block.data);
    appendTapeBytes(tape, {lowByte(crc), highByte(crc), 0xAA, 0x00});
}

void appendHx20File(Recording& tape, const Hx20File& file) {
    const std::size_t gap = file.gap == Hx20Gap::Short ? runningGap : stoppingGap;
    appendBothCopies(tape, {Hx20BlockType::Header, 0, 0, labelOf(file, "HDR1")}, leaderGap, stoppingGap);
    Word number = 1;
    for (std::span<const Byte> rest = file.data; !rest.empty() && file.blockLength > 0; ++number) {
        const std::span<const Byte> piece = rest.first(std::min(rest.size(), file.blockLength));
        Hx20Block block{Hx20BlockType::Data, number, 0, {piece.begin(), piece.end()}};
        block.data.resize(file.blockLength);
        appendBothCopies(tape, std::move(block), gap, gap);
        rest = rest.subspan(piece.size());
    }
    appendBothCopies(tape, {Hx20BlockType::End, number, 0, labelOf(file, "EOF")}, stoppingGap, leaderGap);
}

Recording recordHx20File(const Hx20File& file) {
    Recording tape;
    appendHx20File(tape, file);
    return tape;
}

} // namespace hexbench
