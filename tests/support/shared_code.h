#pragma once

#include "core/base/program.h"

#include <algorithm>
#include <bitset>

namespace hexbench::test {

/// The stretches of our instructions that also occur, at any address, in one of the dumps: every byte that
/// lies in a common run of `shortest` bytes or more. Data and gaps end a run, and runs that overlap are
/// joined.
inline std::vector<AddressRange> codeSharedWith(const Program& ours, std::span<const Segment> dumps,
                                                std::size_t shortest) {
    std::bitset<addressSpaceSize> isCode;
    for (const Placement& placement : ours.placements) {
        for (std::size_t offset = 0; offset < placement.size; ++offset) {
            isCode[lowWord(placement.address + offset)] = placement.kind == PlacementKind::Instruction;
        }
    }

    std::vector<AddressRange> shared;
    std::size_t codeBytes = 0; // In a row, up to `last`.
    for (std::size_t last = 0; last < addressSpaceSize; ++last) {
        codeBytes = isCode[last] ? codeBytes + 1 : 0;
        if (codeBytes < shortest) {
            continue;
        }
        const Address first = lowWord(last + 1 - shortest);
        const std::span<const Byte> run = ours.image.bytes(first, shortest);
        const auto holdsRun = [run](const Segment& dump) {
            return std::search(dump.bytes.begin(), dump.bytes.end(), run.begin(), run.end()) !=
                   dump.bytes.end();
        };
        if (std::none_of(dumps.begin(), dumps.end(), holdsRun)) {
            continue;
        }
        if (!shared.empty() && shared.back().contains(first)) {
            shared.back().last = lowWord(last);
        } else {
            shared.push_back({first, lowWord(last)});
        }
    }
    return shared;
}

} // namespace hexbench::test
