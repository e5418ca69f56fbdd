#include "core/formats/disk_image.h"

#include <algorithm>
#include <bit>

namespace hexbench {
namespace {

using DiskEntryBytes = std::array<Byte, 32>;

constexpr std::size_t recordsPerBlock = disk::blockSize / disk::recordSize;
/// The TF-20 leaves track 39 alone. What another program has put there is still read.
constexpr Byte allottedBlocks = 140;
constexpr Byte existingBlocks = 144;
constexpr Byte lastDiskUser = 15;
constexpr Byte attributeBit = 0x80;
constexpr std::size_t readOnlyLetter = 8;
constexpr std::size_t hiddenLetter = 9;

std::size_t slotOfRecord(std::size_t record) {
    return record % DiskEntry::mappedRecords / recordsPerBlock;
}

std::size_t offsetOfRecord(Byte block, std::size_t record) {
    return disk::directoryStart + block * disk::blockSize + record % recordsPerBlock * disk::recordSize;
}

void endEntryAt(DiskEntry& entry, std::size_t record) {
    const std::size_t extent = record / disk::recordsPerExtent;
    entry.ex = lowByte(extent % 32);
    entry.s2 = lowByte(extent / 32);
    entry.rc = lowByte(record % disk::recordsPerExtent + 1);
}

std::size_t sizeThrough(const DiskEntry& entry) {
    const std::size_t size = (entry.part() * DiskEntry::mappedRecords + entry.records()) * disk::recordSize;
    const bool partial = entry.rc > 0 && entry.s1 > 0 && entry.s1 < disk::recordSize;
    return partial ? size - disk::recordSize + entry.s1 : size;
}

} // namespace

DiskAttributes DiskEntry::attributes() const {
    return {(nameField[readOnlyLetter] & attributeBit) != 0, (nameField[hiddenLetter] & attributeBit) != 0};
}

bool DiskEntry::hasSoundCounts() const {
    return ex < 32 && s2 < 16 && rc <= disk::recordsPerExtent;
}

std::optional<Message> diskFailure(DiskOutcome outcome, const DiskName& name) {
    const auto about = [&name](MessageId id) { return Message{id, {name.text()}}; };
    switch (outcome) {
    case DiskOutcome::Done: return std::nullopt;
    case DiskOutcome::NotFound: return about(TRANSLATABLE("Disk", "no file on the disk is named \"%1\""));
    case DiskOutcome::BadName: return about(TRANSLATABLE("Disk", "\"%1\" cannot be the name of a file"));
    case DiskOutcome::NameTaken: return about(TRANSLATABLE("Disk", "the disk already has a file \"%1\""));
    case DiskOutcome::ReadOnly: return about(TRANSLATABLE("Disk", "\"%1\" on the disk is read-only"));
    case DiskOutcome::DirectoryFull:
        return about(TRANSLATABLE("Disk", "the disk's 64 directory entries leave no room for \"%1\""));
    case DiskOutcome::DiskFull: return about(TRANSLATABLE("Disk", "the disk has no room for \"%1\""));
    case DiskOutcome::NoRecord:
    case DiskOutcome::NoExtent: return about(TRANSLATABLE("Disk", "\"%1\" has no such record"));
    case DiskOutcome::Damaged: break;
    }
    return about(TRANSLATABLE("Disk", "\"%1\" on the disk is damaged"));
}

DiskImage::DiskImage(std::span<const Byte> bytes) {
    std::copy_n(bytes.begin(), std::min(bytes.size(), disk::imageSize), bytes_.begin());
}

Result<DiskImage> DiskImage::parse(std::span<const Byte> bytes, const std::string& fileName) {
    constexpr std::size_t leastSize = disk::directoryStart + disk::blockSize;
    if (bytes.size() >= leastSize && bytes.size() <= disk::imageSize &&
        bytes.size() % disk::recordSize == 0) {
        return DiskImage(bytes);
    }
    return Diagnostic{
        Severity::Error,
        {fileName},
        {TRANSLATABLE("Disk", "this is not a plain TF-20 disk image: it has %1 bytes, where an image has %2, "
                              "or a smaller multiple of 128 that is at least %3"),
         {std::to_string(bytes.size()), std::to_string(disk::imageSize), std::to_string(leastSize)}}};
}

DiskEntry DiskImage::entry(std::size_t index) const {
    DiskEntryBytes stored{};
    std::copy_n(&bytes_.at(disk::directoryStart + index * stored.size()), stored.size(), stored.begin());
    return std::bit_cast<DiskEntry>(stored);
}

void DiskImage::setEntry(std::size_t index, const DiskEntry& entry) {
    const auto stored = std::bit_cast<DiskEntryBytes>(entry);
    std::copy(stored.begin(), stored.end(), &bytes_.at(disk::directoryStart + index * stored.size()));
}

std::vector<std::size_t> DiskImage::entriesOf(const DiskName& name) const {
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < disk::entryCount; ++index) {
        if (const DiskEntry candidate = entry(index); candidate.user == 0 && candidate.name() == name) {
            found.push_back(index);
        }
    }
    return found;
}

std::optional<std::size_t> DiskImage::entryFor(const DiskName& name, std::size_t record) const {
    for (const std::size_t index : entriesOf(name)) {
        if (entry(index).part() == record / DiskEntry::mappedRecords) {
            return index;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> DiskImage::unusedEntry() const {
    for (std::size_t index = 0; index < disk::entryCount; ++index) {
        if (!entry(index).inUse()) {
            return index;
        }
    }
    return std::nullopt;
}

DiskImage::BlockUses DiskImage::blockUses() const {
    BlockUses uses{};
    for (std::size_t index = 0; index < disk::entryCount; ++index) {
        if (const DiskEntry used = entry(index); used.inUse()) {
            for (const Byte block : used.blocks) {
                ++uses[block];
            }
        }
    }
    return uses;
}

std::vector<Byte> DiskImage::unusedBlocks() const {
    const BlockUses uses = blockUses();
    std::vector<Byte> unused;
    for (Byte block = 1; block < allottedBlocks; ++block) {
        if (uses[block] == 0) {
            unused.push_back(block);
        }
    }
    return unused;
}

std::optional<Message> DiskImage::damageOf(std::size_t index, const BlockUses& uses,
                                           std::size_t storedSize) const {
    const DiskEntry checked = entry(index);
    const auto damage = [index](MessageId id, std::size_t value = 0) {
        return Message{id, {std::to_string(index + 1), std::to_string(value)}};
    };
    if (checked.user > lastDiskUser) {
        return damage(TRANSLATABLE("Disk", "entry %1 has the user number %2, and the last is 15"),
                      checked.user);
    }
    if (!checked.name().isSound()) {
        return damage(TRANSLATABLE("Disk", "entry %1 has a name that no file can have"));
    }
    if (!checked.hasSoundCounts()) {
        return damage(TRANSLATABLE("Disk", "entry %1 has an impossible extent number or record count"));
    }
    for (std::size_t other = 0; other < index; ++other) {
        const DiskEntry earlier = entry(other);
        if (earlier.user == checked.user && earlier.name() == checked.name() &&
            earlier.part() == checked.part()) {
            return damage(TRANSLATABLE("Disk", "entry %1 maps the same part of the file as entry %2"),
                          other + 1);
        }
    }
    for (std::size_t record = 0; record < DiskEntry::mappedRecords; ++record) {
        const Byte block = checked.blocks[slotOfRecord(record)];
        if (block >= existingBlocks) {
            return damage(TRANSLATABLE("Disk", "entry %1 names block %2, which is not on the disk"), block);
        }
        if (block != 0 && uses[block] > 1) {
            return damage(TRANSLATABLE("Disk", "entry %1 names block %2, which is used twice"), block);
        }
        if (block != 0 && record < checked.records() && offsetOfRecord(block, record) >= storedSize) {
            return damage(TRANSLATABLE("Disk", "entry %1 names block %2, which is cut off from the image"),
                          block);
        }
    }
    return std::nullopt;
}

std::vector<DiskFile> DiskImage::files(std::size_t storedSize) const {
    const BlockUses uses = blockUses();
    std::vector<DiskFile> found;
    for (std::size_t index = 0; index < disk::entryCount; ++index) {
        const DiskEntry next = entry(index);
        if (!next.inUse()) {
            continue;
        }
        auto file = std::find_if(found.begin(), found.end(), [&next](const DiskFile& known) {
            return known.user == next.user && known.name == next.name();
        });
        if (file == found.end()) {
            file = found.insert(file, {next.name(), next.user, next.attributes()});
        }
        file->entries.push_back(index);
        if (next.hasSoundCounts()) {
            file->size = std::max(file->size, sizeThrough(next));
        }
        if (!file->damage) {
            file->damage = damageOf(index, uses, storedSize);
        }
    }
    return found;
}

std::optional<DiskFile> DiskImage::find(const DiskName& name) const {
    for (DiskFile& file : files()) {
        if (file.user == 0 && file.name == name) {
            return std::move(file);
        }
    }
    return std::nullopt;
}

std::vector<Byte> DiskImage::read(const DiskFile& file) const {
    std::vector<Byte> content(file.records() * disk::recordSize);
    for (const std::size_t index : file.entries) {
        const DiskEntry part = entry(index);
        for (std::size_t record = 0; part.hasSoundCounts() && record < part.records(); ++record) {
            const Byte block = part.blocks[slotOfRecord(record)];
            const std::size_t place = (part.part() * DiskEntry::mappedRecords + record) * disk::recordSize;
            if (block != 0 && block < existingBlocks && place < content.size()) {
                std::copy_n(&bytes_[offsetOfRecord(block, record)], disk::recordSize, &content[place]);
            }
        }
    }
    content.resize(file.size);
    return content;
}

DiskOutcome DiskImage::readRecord(const DiskName& name, std::size_t number, disk::Record& record) const {
    const std::optional<std::size_t> index = entryFor(name, number);
    if (!index) {
        return entriesOf(name).empty() ? DiskOutcome::NotFound : DiskOutcome::NoExtent;
    }
    const DiskEntry part = entry(*index);
    const Byte block = part.blocks[slotOfRecord(number)];
    if (block >= existingBlocks || !part.hasSoundCounts()) {
        return DiskOutcome::Damaged;
    }
    if (block == 0 || number % DiskEntry::mappedRecords >= part.records()) {
        return DiskOutcome::NoRecord;
    }
    std::copy_n(&bytes_[offsetOfRecord(block, number)], record.size(), record.begin());
    return DiskOutcome::Done;
}

DiskOutcome DiskImage::mayChange(const DiskName& name) const {
    const std::vector<std::size_t> entries = entriesOf(name);
    if (entries.empty()) {
        return DiskOutcome::NotFound;
    }
    return entry(entries.front()).attributes().readOnly ? DiskOutcome::ReadOnly : DiskOutcome::Done;
}

DiskOutcome DiskImage::writeRecord(const DiskName& name, std::size_t number, const disk::Record& record) {
    if (const DiskOutcome refusal = mayChange(name); refusal != DiskOutcome::Done) {
        return refusal;
    }
    const std::vector<std::size_t> entries = entriesOf(name);
    std::optional<std::size_t> index = entryFor(name, number);
    DiskEntry part = index ? entry(*index) : DiskEntry{0, entry(entries.front()).nameField};
    if (index = index ? index : unusedEntry(); !index) {
        return DiskOutcome::DirectoryFull;
    }
    Byte& block = part.blocks[slotOfRecord(number)];
    if (!part.hasSoundCounts() || block >= existingBlocks || (block != 0 && blockUses()[block] > 1)) {
        return DiskOutcome::Damaged;
    }
    if (block == 0) {
        const std::vector<Byte> unused = unusedBlocks();
        if (unused.empty()) {
            return DiskOutcome::DiskFull;
        }
        block = unused.front();
        std::fill_n(&bytes_[offsetOfRecord(block, 0)], disk::blockSize, Byte{0});
    }
    std::copy(record.begin(), record.end(), &bytes_[offsetOfRecord(block, number)]);
    if (number % DiskEntry::mappedRecords >= part.records()) {
        endEntryAt(part, number);
    }
    setEntry(*index, part);
    for (const std::size_t other : entries) {
        DiskEntry whole = entry(other);
        whole.s1 = 0;
        setEntry(other, whole);
    }
    return DiskOutcome::Done;
}

DiskOutcome DiskImage::fill(const DiskName& name, std::span<const Byte> content) {
    const std::optional<std::size_t> first = unusedEntry();
    if (!first) {
        return DiskOutcome::DirectoryFull;
    }
    if (content.size() > freeBlocks() * disk::blockSize) {
        return DiskOutcome::DiskFull;
    }
    setEntry(*first, {0, name.bytes});
    for (std::size_t number = 0; !content.empty(); ++number) {
        disk::Record record{};
        record.fill(0x1A);
        const std::size_t count = std::min(content.size(), record.size());
        std::copy_n(content.begin(), count, record.begin());
        content = content.subspan(count);
        if (const DiskOutcome outcome = writeRecord(name, number, record); outcome != DiskOutcome::Done) {
            return outcome;
        }
        if (count < record.size()) {
            const std::size_t index = entryFor(name, number).value_or(*first);
            DiskEntry last = entry(index);
            last.s1 = lowByte(count);
            setEntry(index, last);
        }
    }
    return DiskOutcome::Done;
}

DiskOutcome DiskImage::write(const DiskName& name, std::span<const Byte> content, DiskAttributes attributes) {
    if (!name.isSound()) {
        return DiskOutcome::BadName;
    }
    DiskImage changed = *this;
    if (changed.remove(name) == DiskOutcome::ReadOnly) {
        return DiskOutcome::ReadOnly;
    }
    if (const DiskOutcome outcome = changed.fill(name, content); outcome != DiskOutcome::Done) {
        return outcome;
    }
    *this = std::move(changed);
    return setAttributes(name, attributes);
}

DiskOutcome DiskImage::remove(const DiskName& name) {
    if (const DiskOutcome refusal = mayChange(name); refusal != DiskOutcome::Done) {
        return refusal;
    }
    for (const std::size_t index : entriesOf(name)) {
        DiskEntry removed = entry(index);
        removed.user = disk::blank;
        setEntry(index, removed);
    }
    return DiskOutcome::Done;
}

DiskOutcome DiskImage::rename(const DiskName& name, const DiskName& newName) {
    if (const DiskOutcome refusal = mayChange(name); refusal != DiskOutcome::Done) {
        return refusal;
    }
    if (!newName.isSound()) {
        return DiskOutcome::BadName;
    }
    if (newName != name && !entriesOf(newName).empty()) {
        return DiskOutcome::NameTaken;
    }
    for (const std::size_t index : entriesOf(name)) {
        DiskEntry renamed = entry(index);
        for (std::size_t letter = 0; letter < DiskName::size; ++letter) {
            renamed.nameField[letter] =
                lowByte((renamed.nameField[letter] & attributeBit) | newName.bytes[letter]);
        }
        setEntry(index, renamed);
    }
    return DiskOutcome::Done;
}

DiskOutcome DiskImage::setAttributes(const DiskName& name, DiskAttributes attributes) {
    const std::vector<std::size_t> entries = entriesOf(name);
    for (const std::size_t index : entries) {
        DiskEntry marked = entry(index);
        marked.nameField[readOnlyLetter] =
            lowByte(name.bytes[readOnlyLetter] | (attributes.readOnly ? attributeBit : 0));
        marked.nameField[hiddenLetter] =
            lowByte(name.bytes[hiddenLetter] | (attributes.hidden ? attributeBit : 0));
        setEntry(index, marked);
    }
    return entries.empty() ? DiskOutcome::NotFound : DiskOutcome::Done;
}

} // namespace hexbench
