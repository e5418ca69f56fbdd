#include "core/formats/records.h"

#include <algorithm>
#include <numeric>

namespace hexbench::formats {

unsigned byteSum(std::span<const Byte> bytes) {
    return std::accumulate(bytes.begin(), bytes.end(), 0U);
}

std::vector<Segment> piecesOf(const Image& image, std::size_t size) {
    std::vector<Segment> pieces;
    for (const Segment& segment : image.segments()) {
        for (std::size_t offset = 0; offset < segment.bytes.size(); offset += size) {
            const Address start = lowWord(segment.start + offset);
            const std::span<const Byte> bytes =
                image.bytes(start, std::min(size, segment.bytes.size() - offset));
            pieces.push_back({start, {bytes.begin(), bytes.end()}});
        }
    }
    return pieces;
}

std::vector<Byte> recordBody(std::size_t count, Address address, std::span<const Byte> data) {
    std::vector<Byte> body{lowByte(count), highByte(address), lowByte(address)};
    std::copy(data.begin(), data.end(), std::back_inserter(body));
    return body;
}

Address entryToName(const Program& program) {
    const Address start = program.startAddress().value_or(0);
    const std::optional<AddressRange> extent = program.image.extent();
    return program.entry || (extent && extent->first != start) ? start : Address{0};
}

std::optional<Address> namedEntry(Address field) {
    return field == 0 ? std::nullopt : std::optional(field);
}

std::optional<Address> firstConflict(const Image& image, Address start, std::span<const Byte> bytes) {
    for (const Byte byte : bytes) {
        if (image.contains(start) && image.at(start) != byte) {
            return start;
        }
        ++start;
    }
    return std::nullopt;
}

} // namespace hexbench::formats
