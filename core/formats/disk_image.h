#pragma once

#include "core/base/diagnostic.h"
#include "core/formats/disk_name.h"

#include <vector>

namespace hexbench {

/// The TF-20's disk in logical order (Software Reference Manual, 10.2).
namespace disk {
inline constexpr std::size_t recordSize = 128; ///< Also that of a logical sector.
inline constexpr std::size_t sectorsPerTrack = 64;
inline constexpr std::size_t trackCount = 40;
inline constexpr std::size_t trackSize = sectorsPerTrack * recordSize;
inline constexpr std::size_t imageSize = trackCount * trackSize;
inline constexpr std::size_t directoryStart = 4 * trackSize;
inline constexpr std::size_t blockSize = 2048;
inline constexpr std::size_t entryCount = 64;
inline constexpr std::size_t recordsPerExtent = 128;
inline constexpr std::size_t mostRecords = 0x10000;
/// What formatting leaves, and the mark of an entry that is not in use.
inline constexpr Byte blank = 0xE5;

using Record = std::array<Byte, recordSize>;
} // namespace disk

struct DiskAttributes {
    bool readOnly = false;
    bool hidden = false;

    bool operator==(const DiskAttributes&) const = default;
};

/// One of the directory's entries, byte for byte. It maps 32 KB of a file, which is two extents.
struct DiskEntry {
    static constexpr std::size_t mappedRecords = 2 * disk::recordsPerExtent;

    Byte user = 0;
    std::array<Byte, DiskName::size> nameField{};
    Byte ex = 0;                   ///< The low five bits of the number of its last extent.
    Byte s1 = 0;                   ///< The bytes in the file's last record, as cpmtools notes them; 0 is all.
    Byte s2 = 0;                   ///< The other bits of the extent's number.
    Byte rc = 0;                   ///< The records in that extent.
    std::array<Byte, 16> blocks{}; ///< 0 is a hole.

    bool inUse() const { return user != disk::blank; }
    DiskName name() const { return DiskName::in(nameField); }
    DiskAttributes attributes() const;
    bool hasSoundCounts() const;
    /// Which 32 KB of the file it maps.
    std::size_t part() const { return (s2 * 32U + ex) / 2; }
    std::size_t records() const { return ex % 2 * disk::recordsPerExtent + rc; }
};

struct DiskFile {
    DiskName name;
    Byte user = 0; ///< The TF-20 sees only user 0.
    DiskAttributes attributes;
    std::size_t size = 0;             ///< In bytes, holes included.
    std::vector<std::size_t> entries; ///< From 0, though messages count from 1.
    std::optional<Message> damage;    ///< The first that was found. It names the entry.

    std::size_t records() const { return (size + disk::recordSize - 1) / disk::recordSize; }
};

enum class DiskOutcome : std::uint8_t {
    Done,
    NotFound,
    BadName,
    NameTaken,
    ReadOnly,
    DirectoryFull,
    DiskFull,
    NoRecord, ///< It has not been written.
    NoExtent, ///< Nor has any in its extent.
    Damaged,
};

/// Nothing for Done.
std::optional<Message> diskFailure(DiskOutcome outcome, const DiskName& name);

/// A TF-20 disk and its CP/M 2.2 file system. Any bytes are safe in it. A change that fails changes nothing.
/// Names are those of user 0, and have no wildcards.
class DiskImage {
public:
    /// Freshly formatted.
    DiskImage() = default;
    /// Cuts or fills out `bytes` to the size of a disk.
    explicit DiskImage(std::span<const Byte> bytes);
    /// Takes a whole image, or whole sectors to the end of the directory at least.
    static Result<DiskImage> parse(std::span<const Byte> bytes, const std::string& fileName);

    const std::vector<Byte>& bytes() const { return bytes_; }
    std::span<Byte> sectors() { return bytes_; }
    DiskEntry entry(std::size_t index) const;

    /// In the order of the directory. A file with records past `storedSize` of the image is damaged.
    std::vector<DiskFile> files(std::size_t storedSize = disk::imageSize) const;
    std::optional<DiskFile> find(const DiskName& name) const;
    std::size_t freeBlocks() const { return unusedBlocks().size(); }
    /// Holes, and what cannot be read of a damaged file, are zeros.
    std::vector<Byte> read(const DiskFile& file) const;

    /// Makes or replaces a file. Its last record is filled out with 1A, which ends a text.
    DiskOutcome write(const DiskName& name, std::span<const Byte> content, DiskAttributes attributes = {});
    DiskOutcome remove(const DiskName& name);
    DiskOutcome rename(const DiskName& name, const DiskName& newName);
    DiskOutcome setAttributes(const DiskName& name, DiskAttributes attributes);

    // `number` is below disk::mostRecords.
    DiskOutcome readRecord(const DiskName& name, std::size_t number, disk::Record& record) const;
    DiskOutcome writeRecord(const DiskName& name, std::size_t number, const disk::Record& record);

    bool operator==(const DiskImage&) const = default;

private:
    /// How many times the directory names each block.
    using BlockUses = std::array<unsigned, 256>;

    void setEntry(std::size_t index, const DiskEntry& entry);
    std::vector<std::size_t> entriesOf(const DiskName& name) const;
    std::optional<std::size_t> entryFor(const DiskName& name, std::size_t record) const;
    std::optional<std::size_t> unusedEntry() const;
    BlockUses blockUses() const;
    std::vector<Byte> unusedBlocks() const;
    DiskOutcome mayChange(const DiskName& name) const;
    std::optional<Message> damageOf(std::size_t index, const BlockUses& uses, std::size_t storedSize) const;
    DiskOutcome fill(const DiskName& name, std::span<const Byte> content);

    std::vector<Byte> bytes_ = std::vector<Byte>(disk::imageSize, disk::blank);
};

} // namespace hexbench
