#include "emulator/machines/description.h"

#include "core/base/text.h"

#include <algorithm>

namespace hexbench {

std::optional<KeyId> MachineDescription::keyNamed(std::string_view keyName) const {
    for (std::size_t index = 0; index < keys.size(); ++index) {
        if (equalIgnoringCase(keys[index].name, keyName)) {
            return static_cast<KeyId>(index);
        }
    }
    return std::nullopt;
}

const MemoryRegion& MachineDescription::regionAt(Address address) const {
    return *std::partition_point(regions.begin(), regions.end(), [address](const MemoryRegion& region) {
        return region.range.last < address;
    });
}

} // namespace hexbench
