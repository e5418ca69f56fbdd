#include "app/controller/source_map.h"

#include <algorithm>
#include <limits>

namespace hexbench {

std::optional<int> fileIndexOf(const Program& program, std::string_view name) {
    for (std::size_t index = 0; index < program.files.size(); ++index) {
        if (program.files[index].name == name) {
            return static_cast<int>(index);
        }
    }
    return std::nullopt;
}

std::optional<SourceLine> sourceLineAt(const Program& program, Address address, const MachineValues& values) {
    if (!program.image.contains(address) || program.image.at(address) != values.memory[address]) {
        return std::nullopt;
    }
    // Where output overlaps, the last statement is the one that is in memory. Data counts too, because an
    // instruction is sometimes spelt out as bytes.
    const auto found =
        std::find_if(program.placements.rbegin(), program.placements.rend(), [&](const Placement& each) {
            return each.address == address && each.size > 0 && each.kind != PlacementKind::Reserved;
        });
    return found == program.placements.rend() ? std::nullopt : std::optional(found->source);
}

std::vector<Address> breakAddresses(const Program& program, SourceLine line) {
    SourceLine wanted{line.file, std::numeric_limits<int>::max()};
    for (const Placement& placement : program.placements) {
        if (placement.source.file == line.file && placement.source.line >= line.line && placement.size > 0) {
            wanted.line = std::min(wanted.line, placement.source.line);
        }
    }
    std::vector<Address> addresses;
    bool inStatement = false;
    for (const Placement& placement : program.placements) {
        const bool matches = placement.source == wanted;
        if (matches && !inStatement && placement.kind == PlacementKind::Instruction) {
            addresses.push_back(placement.address);
            inStatement = true;
        }
        inStatement = inStatement && matches;
    }
    return addresses;
}

std::vector<SourceLine> staleLines(const Program& edited, const Image& loaded, const MachineValues& values) {
    std::vector<SourceLine> lines;
    for (const Placement& placement : edited.placements) {
        if (placement.kind == PlacementKind::Reserved ||
            (!lines.empty() && lines.back() == placement.source)) {
            continue;
        }
        for (std::uint32_t offset = 0; offset < placement.size; ++offset) {
            const Address address = lowWord(placement.address + offset);
            const Byte held =
                placement.kind == PlacementKind::Data ? loaded.at(address) : values.memory[address];
            if (!loaded.contains(address) || held != edited.image.at(address)) {
                lines.push_back(placement.source);
                break;
            }
        }
    }
    return lines;
}

} // namespace hexbench
