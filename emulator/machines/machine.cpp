#include "emulator/machines/machine.h"

namespace hexbench {

std::vector<Byte> Machine::saveState() {
    StateArchive archive;
    transferState(archive);
    return archive.takeSaved();
}

bool Machine::restoreState(std::span<const Byte> state) {
    const std::vector<Byte> before = saveState();
    StateArchive archive(state);
    transferState(archive);
    if (archive.restoredWhole()) {
        return true;
    }
    StateArchive undo(before);
    transferState(undo);
    return false;
}

} // namespace hexbench
