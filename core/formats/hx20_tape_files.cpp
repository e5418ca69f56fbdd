#include "core/formats/hx20_tape.h"
#include "core/formats/tape_file.h"

#include <algorithm>
#include <cstdlib>

namespace hexbench {
namespace {

/// More than an hour of tape holds. A made-up block number must not fill the memory with zeros.
constexpr std::size_t mostLostBytes = 1 << 20;

/// Whether `block` can be of the same file as `last`, which came before it.
bool continuesFile(const Hx20Block& last, const Hx20Block& block) {
    if (block.type == last.type && block.number == last.number) {
        return block.copy > last.copy;
    }
    return block.type != Hx20BlockType::Header && last.type != Hx20BlockType::End &&
           block.number > last.number;
}

/// A bad copy's number may be wrong. It is believed if it fits between the usable blocks around it.
bool isBelievable(const Hx20Block& block, const Hx20Block* last, const Hx20Block* nextUsable) {
    constexpr int furthestJump = 8;
    if (block.type == Hx20BlockType::Header && block.number != 0) {
        return false;
    }
    if (nextUsable != nullptr && continuesFile(block, *nextUsable)) {
        return last == nullptr || continuesFile(*last, block) || !continuesFile(*last, *nextUsable);
    }
    if (last == nullptr || last->type == Hx20BlockType::End || block.type == Hx20BlockType::Header) {
        return (last != nullptr && continuesFile(*last, block)) || block.number <= furthestJump;
    }
    return continuesFile(*last, block) && block.number - last->number <= furthestJump &&
           (nextUsable == nullptr || !continuesFile(*last, *nextUsable));
}

std::vector<std::vector<Hx20Block>> groupIntoFiles(const std::vector<Hx20Block>& blocks) {
    std::vector<std::vector<Hx20Block>> groups;
    const Hx20Block* last = nullptr;
    auto usable = blocks.begin();
    for (auto block = blocks.begin(); block != blocks.end(); ++block) {
        usable = std::find_if(std::max(usable, block), blocks.end(),
                              [](const Hx20Block& later) { return later.usable(); });
        if (!block->usable() && !isBelievable(*block, last, usable == blocks.end() ? nullptr : &*usable)) {
            continue;
        }
        if (last == nullptr || !continuesFile(*last, *block)) {
            groups.emplace_back();
        }
        groups.back().push_back(*block);
        last = &*block;
    }
    return groups;
}

/// Of each block a usable copy, or else the one that was read furthest.
std::vector<const Hx20Block*> bestCopies(const std::vector<Hx20Block>& blocks) {
    std::vector<const Hx20Block*> best;
    for (const Hx20Block& block : blocks) {
        if (best.empty() || best.back()->number != block.number) {
            best.push_back(&block);
        } else if (!best.back()->usable() &&
                   (block.usable() || block.data.size() > best.back()->data.size())) {
            best.back() = &block;
        }
    }
    return best;
}

/// Name, date and so on, from the header or else from the copy of it in the end block.
Hx20File describeFile(const std::vector<const Hx20Block*>& best) {
    const Hx20Block& first = *best.front();
    const Hx20Block& last = *best.back();
    Hx20File file{.date = {}, .time = {}};
    if (first.type == Hx20BlockType::Header && first.usable()) {
        file = hx20FileOfLabel(first.data);
    } else if (last.type == Hx20BlockType::End && last.usable()) {
        file = hx20FileOfLabel(last.data);
    } else if (first.type == Hx20BlockType::Header && first.data.size() >= 4 + sizeof(Hx20Name)) {
        file.name = Hx20Name::in(std::span(first.data).subspan(4));
    }
    for (const Hx20Block* block : best) {
        if (block->type == Hx20BlockType::Data && block->usable()) {
            file.blockLength = block->data.size();
            break;
        }
    }
    return file;
}

void noteLostBlocks(Hx20File& file, std::size_t first, std::size_t last, TapeTime time) {
    if (!file.damage.empty() && file.damage.back().fault == Hx20Fault::BlocksLost &&
        file.damage.back().lastBlock + 1 == first) {
        file.damage.back().lastBlock = last;
    } else {
        file.damage.push_back({Hx20Fault::BlocksLost, first, last, time});
    }
}

Hx20File assembleFile(std::vector<Hx20Block> blocks, std::size_t& zerosLeft) {
    const std::vector<const Hx20Block*> best = bestCopies(blocks);
    Hx20File file = describeFile(best);
    file.start = blocks.front().start;
    file.end = blocks.back().end;
    const auto fill = [&](std::size_t count) {
        count = std::min(count, zerosLeft);
        zerosLeft -= count;
        file.data.resize(file.data.size() + count);
    };
    if (best.front()->type != Hx20BlockType::Header || !best.front()->usable()) {
        file.damage.push_back({Hx20Fault::HeaderLost, 0, 0, file.start});
    }
    std::size_t next = 1;
    TapeTime time = file.start;
    for (const Hx20Block* block : best) {
        if (block->type != Hx20BlockType::Header && block->number > next) {
            noteLostBlocks(file, next, block->number - 1U, time);
            fill((block->number - next) * file.blockLength);
        }
        if (block->type == Hx20BlockType::Data) {
            file.data.insert(file.data.end(), block->data.begin(), block->data.end());
            if (!block->usable()) {
                noteLostBlocks(file, block->number, block->number, block->start);
                fill(file.blockLength - std::min(file.blockLength, block->data.size()));
            }
            next = block->number + 1U;
        }
        // What follows is lost after the block's last copy.
        const Hx20Block* lastCopy = block;
        while (lastCopy != &blocks.back() && lastCopy[1].number == block->number) {
            ++lastCopy;
        }
        time = lastCopy->end;
    }
    if (best.back()->type != Hx20BlockType::End || !best.back()->usable()) {
        file.damage.push_back({Hx20Fault::EndLost, next, next, file.end});
    }
    file.blocks = std::move(blocks);
    return file;
}

} // namespace

Hx20File hx20FileOfLabel(std::span<const Byte> label) {
    const long length = std::strtol(printableField(label.subspan(22, 5)).c_str(), nullptr, 10);
    return {Hx20Name::in(label.subspan(4)), printableField(label.subspan(32, 6)),
            printableField(label.subspan(38, 6)), label[21] == 'S' ? Hx20Gap::Short : Hx20Gap::Long,
            length > 0 ? static_cast<std::size_t>(length) : hx20BlockLength};
}

std::vector<Hx20File> findHx20Files(const Recording& recording) {
    std::vector<Hx20File> files;
    std::size_t zerosLeft = mostLostBytes;
    for (std::vector<Hx20Block>& blocks : groupIntoFiles(findHx20Blocks(recording))) {
        files.push_back(assembleFile(std::move(blocks), zerosLeft));
    }
    return files;
}

Message damageMessage(const Hx20File& file, const Hx20Damage& damage) {
    std::vector<std::string> arguments{tapeTimeText(damage.time), file.name.text(),
                                       std::to_string(damage.firstBlock)};
    switch (damage.fault) {
    case Hx20Fault::HeaderLost:
        return {TRANSLATABLE("Tape", "at %1 the header of \"%2\", block %3, is missing or unreadable"),
                arguments};
    case Hx20Fault::EndLost:
        return {TRANSLATABLE("Tape", "at %1 the file \"%2\" breaks off: block %3 and any after it are lost"),
                arguments};
    case Hx20Fault::BlocksLost: break;
    }
    if (damage.firstBlock == damage.lastBlock) {
        return {TRANSLATABLE("Tape", "at %1 neither copy of block %3 of \"%2\" can be read"), arguments};
    }
    arguments.push_back(std::to_string(damage.lastBlock));
    return {TRANSLATABLE("Tape", "at %1 neither copy of blocks %3 to %4 of \"%2\" can be read"), arguments};
}

std::vector<Message> notesOnCopies(const Hx20File& file) {
    std::vector<Message> notes;
    for (const Hx20Block* block : bestCopies(file.blocks)) {
        const auto goodCopies =
            std::count_if(file.blocks.begin(), file.blocks.end(), [&](const Hx20Block& copy) {
                return copy.number == block->number && copy.state == Hx20BlockState::Good;
            });
        if (block->usable() && goodCopies < 2) {
            notes.push_back(
                {goodCopies == 0
                     ? TRANSLATABLE("Tape", "at %1 block %2 was pieced together from two bad copies")
                     : TRANSLATABLE("Tape", "at %1 is the only good copy of block %2"),
                 {tapeTimeText(block->start), std::to_string(block->number)}});
        }
    }
    return notes;
}

} // namespace hexbench
