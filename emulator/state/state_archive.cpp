#include "emulator/state/state_archive.h"

#include <algorithm>

namespace hexbench {

void StateArchive::memory(std::span<Byte> bytes) {
    if (!restoring_) {
        saved_.insert(saved_.end(), bytes.begin(), bytes.end());
    } else if (source_.size() < bytes.size()) {
        failed_ = true;
        source_ = {};
    } else {
        std::copy_n(source_.begin(), bytes.size(), bytes.begin());
        source_ = source_.subspan(bytes.size());
    }
}

std::uint64_t StateArchive::number(std::uint64_t value, std::size_t size) {
    std::array<Byte, sizeof value> bytes{};
    for (std::size_t index = 0; index < size; ++index) {
        bytes[index] = lowByte(value >> (8 * index));
    }
    memory({bytes.data(), size});
    std::uint64_t result = 0;
    for (std::size_t index = 0; index < size; ++index) {
        result |= std::uint64_t{bytes[index]} << (8 * index);
    }
    return result;
}

} // namespace hexbench
