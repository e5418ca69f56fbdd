#include "app/controller/attachment_snapshots.h"

namespace hexbench {

void AttachmentSnapshots::update(const Machine& machine) {
    const ConstAttachments parts = machine.attachments();
    const Cycles now = machine.now();
    if (parts.terminal != nullptr) {
        const std::uint64_t count = parts.terminal->printedCount(now);
        auto paper = terminal && terminal->printedCount == count
                         ? terminal->paper
                         : std::make_shared<const std::vector<Byte>>(parts.terminal->printedFrom(0, now));
        terminal = {count, std::move(paper), parts.terminal->waiting(now), parts.terminal->baud()};
    }
    if (parts.deck != nullptr) {
        const DeckStatus status = parts.deck->status(now);
        auto tape = deck && (status.mode == DeckMode::Recording || deck->tape->length == status.length)
                        ? deck->tape
                        : std::make_shared<const Recording>(parts.deck->tape());
        deck = {status, std::move(tape)};
    }
    if (parts.ports != nullptr) {
        const std::deque<PinChange>& live = parts.ports->log();
        const bool same =
            ports && ports->log->size() == live.size() && (live.empty() || ports->log->back() == live.back());
        auto log = same ? ports->log : std::make_shared<const std::deque<PinChange>>(live);
        ports = {parts.ports->levels(), parts.ports->outputs(), parts.ports->switches(), std::move(log)};
    }
}

} // namespace hexbench
