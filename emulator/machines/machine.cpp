#include "emulator/machines/machine.h"

namespace hexbench {

ConstAttachments Machine::attachments() const {
    const Attachments parts = const_cast<Machine*>(this)->reachAttachments();
    return {parts.terminal, parts.deck, parts.ports, parts.printer, parts.speaker,
            parts.slot,     parts.wand, parts.link,  parts.traffic};
}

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
