#include "core/base/program.h"

#include "core/base/text.h"

namespace hexbench {

std::optional<Address> Program::startAddress() const {
    if (entry) {
        return entry;
    }
    for (const Placement& placement : placements) {
        if (placement.kind != PlacementKind::Reserved && placement.size > 0) {
            return placement.address;
        }
    }
    if (const auto extent = image.extent()) {
        return extent->first;
    }
    return std::nullopt;
}

const Symbol* Program::findSymbol(std::string_view name) const {
    const Symbol* otherCase = nullptr;
    for (const Symbol& symbol : symbols) {
        if (symbol.name == name) {
            return &symbol;
        }
        if (otherCase == nullptr && equalIgnoringCase(symbol.name, name)) {
            otherCase = &symbol;
        }
    }
    return otherCase;
}

} // namespace hexbench
