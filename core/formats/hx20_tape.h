#pragma once

#include "core/base/message.h"
#include "core/formats/hx20_name.h"
#include "core/formats/recording.h"

// The HX-20's tapes (Software Reference Manual, chapter 6). A bit is one pulse, high and then low: 0.5 ms for
// 0 and 1 ms for 1. A byte is eight bits, lowest first, and a 1. A block is 80 zero bits, a 1, FF AA, type,
// number, copy, data, CRC, AA 00. A file is a header, data blocks and an end block, each recorded twice, with
// gaps of 1 bits between them.
namespace hexbench {

inline constexpr std::size_t hx20LabelLength = 80; ///< Of the data in a header or an end block.
inline constexpr std::size_t hx20BlockLength = 256;

enum class Hx20BlockType : Byte { Header = 'H', Data = 'D', End = 'E' };

enum class Hx20BlockState : std::uint8_t {
    Good,
    Mended, ///< Bad as it stands, but pieced together with its other copy so that the CRC agrees.
    Bad,    ///< The data is what could be read of its start. Number and copy may be wrong too.
};

/// One copy of a block.
struct Hx20Block {
    Hx20BlockType type = Hx20BlockType::Data;
    Word number = 0;
    Byte copy = 0;
    std::vector<Byte> data;
    // The rest is filled in by the finder.
    Word crc = 0;
    Hx20BlockState state = Hx20BlockState::Good;
    bool inverted = false; ///< Its bits are low and then high.
    TapeTime start = 0;
    TapeTime end = 0;

    bool usable() const { return state != Hx20BlockState::Bad; }
};

/// A long gap lets the tape stop between blocks.
enum class Hx20Gap : std::uint8_t { Short, Long };

enum class Hx20Fault : std::uint8_t {
    HeaderLost,
    BlocksLost, ///< Neither copy could be read.
    EndLost,    ///< So there may have been more blocks.
};

struct Hx20Damage {
    Hx20Fault fault = Hx20Fault::BlocksLost;
    std::size_t firstBlock = 0;
    std::size_t lastBlock = 0;
    TapeTime time = 0;
};

struct Hx20File {
    Hx20Name name;
    std::string date = "000000"; ///< MMDDYY
    std::string time = "000000"; ///< HHMMSS
    Hx20Gap gap = Hx20Gap::Short;
    std::size_t blockLength = hx20BlockLength;
    /// A tape does not say where in its last block a file ends, so this is read as whole blocks. Bytes that
    /// were lost are 00.
    std::vector<Byte> data;
    // The rest is filled in by the finder.
    TapeTime start = 0; ///< Of the first block, after the leader.
    TapeTime end = 0;
    std::vector<Hx20Block> blocks;  ///< Every copy that was found.
    std::vector<Hx20Damage> damage; ///< In order of time. One bad copy of a block is no damage.

    bool sound() const { return damage.empty(); }
};

/// CRC-16/KERMIT, going on from `crc`. It is recorded low byte first, so that bytes and CRC together give 0.
Word hx20Crc(std::span<const Byte> bytes, Word crc = 0);

// These add to the end of `tape`, and stop at longestTape.

void appendHx20Gap(Recording& tape, std::size_t bits);
/// With the CRC that its bytes give.
void appendHx20Block(Recording& tape, const Hx20Block& block);
/// With the leader, gaps and trailer of Epson's firmware. The last block is filled out with 00.
void appendHx20File(Recording& tape, const Hx20File& file);

Recording recordHx20File(const Hx20File& file);

/// What the hx20LabelLength bytes of a header say. Date and time are made printable.
Hx20File hx20FileOfLabel(std::span<const Byte> label);

/// Every copy of every block, of either polarity and at up to 15 % off the right speed.
std::vector<Hx20Block> findHx20Blocks(const Recording& recording);
/// A file whose header is lost takes its name from its end block, or else has a blank one.
std::vector<Hx20File> findHx20Files(const Recording& recording);

/// Names the file, the block and the time.
Message damageMessage(const Hx20File& file, const Hx20Damage& damage);
/// Tells of each block that was read although a copy of it is bad or missing.
std::vector<Message> notesOnCopies(const Hx20File& file);

} // namespace hexbench
