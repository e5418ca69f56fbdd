#include "editor/margin/build_index.h"

#include "core/base/hex.h"

#include <algorithm>

namespace hexbench {
namespace {

int lineOfItem(const Placement* placement) {
    return placement->source.line;
}

int lineOfItem(const Diagnostic* diagnostic) {
    return diagnostic->position.line;
}

template <typename Item>
void sortByLine(std::vector<const Item*>& items) {
    const auto earlier = [](const Item* left, const Item* right) {
        return lineOfItem(left) < lineOfItem(right);
    };
    if (!std::is_sorted(items.begin(), items.end(), earlier)) {
        std::stable_sort(items.begin(), items.end(), earlier);
    }
}

template <typename Item>
std::span<const Item* const> itemsOn(const std::vector<const Item*>& items, int line) {
    const auto first = std::partition_point(items.begin(), items.end(),
                                            [line](const Item* item) { return lineOfItem(item) < line; });
    return {first, std::partition_point(first, items.end(),
                                        [line](const Item* item) { return lineOfItem(item) == line; })};
}

} // namespace

QString CycleTotal::text() const {
    return least == most ? QString::number(least) : QStringLiteral("%1-%2").arg(least).arg(most);
}

LineOutput& LineOutput::operator+=(const LineOutput& other) {
    bytes += other.bytes;
    instructions += other.instructions;
    cycles = {cycles.least + other.cycles.least, cycles.most + other.cycles.most};
    return *this;
}

BuildIndex::BuildIndex(std::shared_ptr<const Build> build, int file) : build_(std::move(build)), file_(file) {
    for (const Placement& placement : build_->program.placements) {
        if (placement.source.file == file) {
            placements_.push_back(&placement);
        }
    }
    for (const Diagnostic& diagnostic : build_->diagnostics) {
        if (diagnostic.position.file == source().name) {
            diagnostics_.push_back(&diagnostic);
        }
    }
    sortByLine(placements_);
    sortByLine(diagnostics_);
}

std::span<const Diagnostic* const> BuildIndex::diagnosticsOn(int line) const {
    return itemsOn(diagnostics_, line);
}

std::span<const Placement* const> BuildIndex::placementsOn(int line) const {
    return itemsOn(placements_, line);
}

LineOutput BuildIndex::outputOf(int line) const {
    LineOutput output;
    for (const Placement* placement : placementsOn(line)) {
        if (placement->kind == PlacementKind::Instruction) {
            output += {placement->size, 1, {placement->cycles.least, placement->cycles.most}};
        } else if (placement->kind == PlacementKind::Data) {
            output += {.bytes = placement->size};
        }
    }
    return output;
}

MarginText BuildIndex::marginText(int line, std::size_t mostBytes) const {
    const auto placements = placementsOn(line);
    if (placements.empty()) {
        return {};
    }
    std::vector<Byte> bytes;
    for (const Placement* placement : placements) {
        if (placement->kind != PlacementKind::Reserved && bytes.size() < mostBytes) {
            const auto more = build_->program.image.bytes(
                placement->address, std::min<std::size_t>(placement->size, mostBytes - bytes.size()));
            bytes.insert(bytes.end(), more.begin(), more.end());
        }
    }
    const LineOutput output = outputOf(line);
    const bool cut = output.bytes > std::ssize(bytes);
    return {.address = QString::fromStdString(toHex(placements.front()->address, 4)),
            .bytes = QString::fromStdString(toHex(bytes, " ") + (cut ? "…" : "")),
            .cycles = output.instructions > 0 ? output.cycles.text() : QString()};
}

MarginText BuildIndex::hexLabelMarginText(int line, std::size_t mostBytes) const {
    if (!notes_) {
        notes_ = annotateHexLabels(build_->program);
    }
    MarginText text = marginText(line, mostBytes);
    const auto note = std::partition_point(notes_->begin(), notes_->end(),
                                           [line](const HexLabelNote& each) { return each.line < line; });
    if (note != notes_->end() && note->line == line) {
        const auto word = [](std::optional<Address> address) {
            return address ? QString::fromStdString(toHex(*address, 4)) : QString();
        };
        text.typedAddress = word(note->before);
        text.address = word(note->after);
        text.statement = QString::fromStdString(note->statement);
        text.target = word(note->target);
    }
    return text;
}

} // namespace hexbench
