#include "emulator/machines/machine.h"

namespace hexbench {

ConstAttachments Machine::attachments() const {
    const Attachments parts = const_cast<Machine*>(this)->reachAttachments();
    return {parts.terminal, parts.deck, parts.ports, parts.printer, parts.speaker,
            parts.slot,     parts.wand, parts.link,  parts.traffic, parts.peer};
}

Origin Machine::origin() const {
    constexpr int deepestSearch = 32;
    const bool mos = description().cpu.cpu == Cpu::Mos6502;
    Origin origin{lowWord(programCounter() - 1), 0};
    // Return addresses are told from the rest of the stack by the JSR that lies before them.
    for (int depth = 1; depth < deepestSearch && origin.caller == 0; ++depth) {
        const Address at =
            mos ? makeWord(1, lowByte(stackPointer() + depth)) : lowWord(stackPointer() + depth);
        const Byte next = peek(lowWord(at + 1));
        const Address last = mos ? makeWord(next, peek(at)) : lowWord(makeWord(peek(at), next) - 1);
        const RegionKind kind = description().regionAt(last).kind;
        if ((kind == RegionKind::Ram || kind == RegionKind::Empty) &&
            peek(lowWord(last - 2)) == (mos ? 0x20 : 0xBD)) {
            origin.caller = last;
        }
    }
    return origin;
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
