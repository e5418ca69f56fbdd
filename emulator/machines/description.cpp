#include "emulator/machines/description.h"

#include "core/base/text.h"

#include <algorithm>

namespace hexbench {

bool MachineDescription::has(Device device) const {
    return std::find(devices.begin(), devices.end(), device) != devices.end();
}

std::optional<KeyId> MachineDescription::keyNamed(std::string_view keyName) const {
    return findKey([keyName](const KeyDescription& each) { return equalIgnoringCase(each.name, keyName); });
}

std::optional<KeyId> MachineDescription::keyOfKind(KeyKind kind) const {
    return findKey([kind](const KeyDescription& each) { return each.kind == kind; });
}

const MemoryRegion& MachineDescription::regionAt(Address address) const {
    return *std::partition_point(regions.begin(), regions.end(), [address](const MemoryRegion& region) {
        return region.range.last < address;
    });
}

} // namespace hexbench
