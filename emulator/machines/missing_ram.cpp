#include "emulator/machines/missing_ram.h"

#include "core/base/hex.h"

#include <algorithm>

namespace hexbench {
namespace {

bool isWithin(Address address, std::span<const AddressRange> ranges) {
    return std::any_of(ranges.begin(), ranges.end(),
                       [&](AddressRange range) { return range.contains(address); });
}

bool hasRam(Address address, const MachineDescription& machine, std::span<const AddressRange> expansion) {
    const RegionKind kind = machine.regionAt(address).kind;
    return kind == RegionKind::Ram || kind == RegionKind::SystemRam ||
           (isWithin(address, expansion) && isWithin(address, machine.expansionSlots));
}

} // namespace

std::vector<Diagnostic> findBytesOutsideRam(const Program& program, const std::string& fileName,
                                            const MachineDescription& machine,
                                            const MachineOptions& options) {
    Image outside;
    for (std::size_t each = 0; each < addressSpaceSize; ++each) {
        if (program.image.contains(lowWord(each)) &&
            !hasRam(lowWord(each), machine,
                    options.expansionUnit ? machine.expansionSlots : options.expansionRam)) {
            outside.write(lowWord(each), 0);
        }
    }
    std::vector<Diagnostic> warnings;
    for (const Segment& stretch : outside.segments()) {
        const AddressRange range{stretch.start, lowWord(stretch.start + stretch.bytes.size() - 1)};
        const MessageId text =
            firstUnfittable(range, machine)
                ? TRANSLATABLE("Machine", "the program has bytes at %1-%2, where machine %3 has no RAM")
                : TRANSLATABLE("Machine", "the program has bytes at %1-%2, where machine %3 has no RAM; "
                                          "--ram %1-%2 fits some, as does the Machine menu");
        warnings.push_back({Severity::Warning,
                            positionOf(range.first, program, fileName),
                            {text, {toHex(range.first, 4), toHex(range.last, 4), std::string(machine.id)}}});
    }
    return warnings;
}

std::optional<Address> firstUnfittable(AddressRange range, const MachineDescription& machine) {
    for (std::size_t each = range.first; each <= range.last; ++each) {
        if (!hasRam(lowWord(each), machine, machine.expansionSlots)) {
            return lowWord(each);
        }
    }
    return std::nullopt;
}

Position positionOf(Address address, const Program& program, const std::string& fileName) {
    // Where two lines overlap, the later one's bytes are in the image.
    for (auto each = program.placements.rbegin(); each != program.placements.rend(); ++each) {
        if (each->kind != PlacementKind::Reserved && address >= each->address &&
            address < each->address + each->size) {
            return {program.files.at(static_cast<std::size_t>(each->source.file)).name, each->source.line, 1};
        }
    }
    return {fileName};
}

} // namespace hexbench
