#include "core/formats/hx20_tape.h"

#include <algorithm>
#include <optional>

namespace hexbench {
namespace {

constexpr std::size_t blockIdSize = 4;
constexpr std::size_t blockCrcSize = 2;
constexpr std::size_t blockOverhead = blockIdSize + blockCrcSize;
constexpr std::size_t pulsesPerByte = 9;
/// No data has more than eight in a row.
constexpr std::size_t leastSyncBits = 16;
constexpr TapeTime shortestZero = 330;
constexpr TapeTime longestZero = 700;

/// A place in a recording, from which bits are read in either direction. It follows the tape's speed.
class PulseReader {
public:
    PulseReader(std::span<const TapeTime> crossings, std::size_t index, double zero)
        : crossings_(crossings), index_(index), zero_(zero), one_(2 * zero) {}

    std::size_t index() const { return index_; }
    TapeTime time() const { return crossings_[index_]; }
    PulseReader at(std::size_t index) const { return {crossings_, index, zero_}; }

    /// Nothing at the end of the recording, or if a pulse or the stop bit is wrong.
    std::optional<Byte> nextByte() {
        if (index_ + 2 * pulsesPerByte >= crossings_.size()) {
            return std::nullopt;
        }
        unsigned bits = 0;
        for (std::size_t bit = 0; bit < pulsesPerByte; ++bit, index_ += 2) {
            const double period = crossings_[index_ + 2] - crossings_[index_];
            if (period < zero_ / 2 || period > one_ * 1.5) {
                return std::nullopt;
            }
            const bool one = period > (zero_ + one_) / 2;
            double& mean = one ? one_ : zero_;
            mean += (period - mean) / 32;
            bits |= (one ? 1U : 0U) << bit;
        }
        return bits > 0xFF ? std::optional(lowByte(bits)) : std::nullopt;
    }

    std::optional<Byte> previousByte() {
        if (index_ < 2 * pulsesPerByte) {
            return std::nullopt;
        }
        const std::size_t start = index_ - 2 * pulsesPerByte;
        index_ = start;
        const std::optional<Byte> byte = nextByte();
        index_ = start;
        return byte;
    }

private:
    std::span<const TapeTime> crossings_;
    std::size_t index_;
    double zero_;
    double one_;
};

struct BlockStart {
    TapeTime time = 0;
    PulseReader reader; ///< At the type.
};

/// The places where zeros lead to FF AA, taking every pulse from crossing `first` or a second one after it.
void findBlockStarts(std::span<const TapeTime> crossings, std::size_t first,
                     std::vector<BlockStart>& starts) {
    std::size_t zeros = 0;
    for (std::size_t index = first; index + 2 < crossings.size(); index += 2) {
        const TapeTime period = crossings[index + 2] - crossings[index];
        if (period >= shortestZero && period <= longestZero) {
            ++zeros;
            continue;
        }
        // Some other programs leave out the 1 bit before FF.
        for (std::size_t skip = 0; zeros >= leastSyncBits && skip <= 2; skip += 2) {
            const double zero = crossings[index] - crossings[index - 2 * leastSyncBits];
            PulseReader reader(crossings, index + skip, zero / leastSyncBits);
            if (reader.nextByte() == 0xFF && reader.nextByte() == 0xAA) {
                starts.push_back({crossings[index - 2 * zeros], reader});
                break;
            }
        }
        zeros = 0;
    }
}

/// A copy as it was read: type, number, copy, data and CRC, with whatever follows.
struct RawBlock {
    Hx20Block block;
    std::vector<Byte> head; ///< From the start to the first fault.
    std::vector<Byte> tail; ///< Of a bad copy, from its last fault to its CRC.
};

bool crcAgrees(std::span<const Byte> bytes, std::size_t length) {
    return bytes.size() >= length + blockOverhead && hx20Crc(bytes.first(length + blockOverhead)) == 0;
}

/// Where the header is lost, only a right CRC with the postamble after it shows a block's length.
std::optional<std::size_t> lengthByPostamble(std::span<const Byte> bytes) {
    Word crc = 0;
    for (std::size_t size = 1; size + 2 <= bytes.size(); ++size) {
        crc = hx20Crc(bytes.subspan(size - 1, 1), crc);
        if (crc == 0 && size > blockOverhead && bytes[size] == 0xAA && bytes[size + 1] == 0x00) {
            return size - blockOverhead;
        }
    }
    return std::nullopt;
}

void takeBlockBytes(Hx20Block& block, std::span<const Byte> bytes, std::size_t length, Hx20BlockState state) {
    const std::span<const Byte> data =
        bytes.subspan(blockIdSize, std::min(length, bytes.size() - blockIdSize));
    block.type = static_cast<Hx20BlockType>(bytes[0]);
    block.number = makeWord(bytes[1], bytes[2]);
    block.copy = bytes[3];
    block.data.assign(data.begin(), data.end());
    block.state = state;
    if (bytes.size() >= length + blockOverhead) {
        block.crc = makeWord(bytes[blockIdSize + length + 1], bytes[blockIdSize + length]);
    }
}

/// Looks back from crossing `limit` for the postamble and the gap after it, and reads back from there.
std::vector<Byte> readBlockTail(const PulseReader& start, std::size_t limit, std::size_t size) {
    const std::size_t reach = start.index() + 2 * pulsesPerByte * (size + size / 4 + 16);
    for (std::size_t index = std::min(limit, reach); index > start.index(); --index) {
        PulseReader reader = start.at(index);
        if (reader.previousByte() != 0xFF || reader.previousByte() != 0x00 || reader.previousByte() != 0xAA) {
            continue;
        }
        std::vector<Byte> tail;
        for (auto byte = reader.previousByte(); byte && tail.size() < size; byte = reader.previousByte()) {
            tail.push_back(*byte);
        }
        return {tail.rbegin(), tail.rend()};
    }
    return {};
}

std::size_t expectedLength(Hx20BlockType type, std::size_t dataLength) {
    return type == Hx20BlockType::Data ? dataLength : hx20LabelLength;
}

std::optional<RawBlock> readRawBlock(const BlockStart& start, std::size_t limit, std::size_t dataLength) {
    RawBlock raw{{.inverted = start.reader.index() % 2 != 0, .start = start.time}};
    std::vector<TapeTime> ends;
    PulseReader reader = start.reader;
    for (std::optional<Byte> byte = reader.nextByte(); byte; byte = reader.nextByte()) {
        raw.head.push_back(*byte);
        ends.push_back(reader.time());
    }
    if (raw.head.size() < blockIdSize ||
        std::string_view("HDE").find(static_cast<char>(raw.head[0])) == std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t expected = expectedLength(static_cast<Hx20BlockType>(raw.head[0]), dataLength);
    std::optional<std::size_t> found = expected;
    if (!crcAgrees(raw.head, expected)) {
        found = raw.head[0] == lowByte(Hx20BlockType::Data) ? lengthByPostamble(raw.head) : std::nullopt;
    }
    const std::size_t length = found.value_or(expected);
    takeBlockBytes(raw.block, raw.head, length, found ? Hx20BlockState::Good : Hx20BlockState::Bad);
    raw.block.end = ends[std::min(ends.size(), length + blockOverhead + 2) - 1];
    if (!found) {
        raw.tail = readBlockTail(start.reader, limit, length + blockOverhead);
    }
    return raw;
}

/// Joins the start of one copy to the end of the other, where the two overlap and agree. Each try has one
/// chance in 65536 of passing by luck, so there are few.
bool mendBlock(RawBlock& front, const RawBlock& back, std::size_t length) {
    constexpr std::size_t overlap = 2;
    const std::size_t size = length + blockOverhead;
    const std::size_t tailStart = size - std::min(size, back.tail.size());
    const std::size_t headEnd = std::min(front.head.size(), blockIdSize + length);
    std::vector<Byte> bytes(size - tailStart == back.tail.size() ? size : 0);
    if (bytes.empty() || tailStart >= headEnd) {
        return false;
    }
    std::copy(back.tail.begin(), back.tail.end(), &bytes[tailStart]);
    std::copy_n(front.head.begin(), std::max(tailStart, blockIdSize), bytes.begin());
    bytes[blockIdSize - 1] = back.block.copy; // The CRC is that of the other copy.
    int tries = 4;
    std::size_t agreeing = 0;
    for (std::size_t index = std::max(tailStart, blockIdSize); index < headEnd && tries > 0; ++index) {
        agreeing = bytes[index] == front.head[index] ? agreeing + 1 : 0;
        bytes[index] = front.head[index];
        if (agreeing == overlap && hx20Crc(bytes) == 0) {
            bytes[blockIdSize - 1] = front.block.copy;
            takeBlockBytes(front.block, bytes, length, Hx20BlockState::Mended);
            return true;
        }
        tries -= agreeing == overlap ? 1 : 0;
    }
    return false;
}

void mendPair(RawBlock& first, RawBlock& second, std::size_t dataLength) {
    if (first.block.usable() || second.block.usable() || first.block.type != second.block.type ||
        first.block.number != second.block.number) {
        return;
    }
    const std::size_t length = expectedLength(first.block.type, dataLength);
    if (!mendBlock(second, first, length)) {
        mendBlock(first, second, length);
    }
}

} // namespace

std::vector<Hx20Block> findHx20Blocks(const Recording& recording) {
    std::vector<BlockStart> starts;
    findBlockStarts(recording.crossings, 0, starts);
    findBlockStarts(recording.crossings, 1, starts);
    std::sort(starts.begin(), starts.end(), [](const BlockStart& left, const BlockStart& right) {
        return left.reader.index() < right.reader.index();
    });
    std::vector<RawBlock> found;
    std::size_t dataLength = hx20BlockLength;
    for (std::size_t index = 0; index < starts.size(); ++index) {
        const std::size_t limit =
            index + 1 < starts.size() ? starts[index + 1].reader.index() : recording.crossings.size() - 1;
        std::optional<RawBlock> raw = readRawBlock(starts[index], limit, dataLength);
        // Where the halves of the pulses are very unequal, a block can be read in both polarities.
        if (raw && !found.empty() && starts[index].reader.time() < found.back().block.end) {
            if (found.back().block.usable()) {
                continue;
            }
            found.pop_back();
        }
        if (!raw) {
            continue;
        }
        if (!found.empty()) {
            mendPair(found.back(), *raw, dataLength);
        }
        if (raw->block.usable() && raw->block.type != Hx20BlockType::End) {
            dataLength = raw->block.type == Hx20BlockType::Data
                             ? raw->block.data.size()
                             : hx20FileOfLabel(raw->block.data).blockLength;
        }
        found.push_back(std::move(*raw));
    }
    std::vector<Hx20Block> blocks;
    blocks.reserve(found.size());
    for (RawBlock& raw : found) {
        blocks.push_back(std::move(raw.block));
    }
    return blocks;
}

} // namespace hexbench
