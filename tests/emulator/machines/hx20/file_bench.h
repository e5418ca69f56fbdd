#pragma once

#include "core/formats/cartridge_image.h"
#include "core/formats/hx20_tape.h"
#include "tests/emulator/machines/hx20/hx20_bench.h"

#include <set>

namespace hexbench::test {

enum class FileDevice : char { Cassette = 'C', Microcassette = 'M', Cartridge = 'P' };

/// An HX-20 with a device for files, and the calls that work it.
class FileBench : public Hx20Bench {
public:
    static constexpr Cycles minute = 60 * second;
    static constexpr Address packet = 0x2000;
    static constexpr Address memory = 0x2400; ///< Where files are written from and read to.

    /// A deck has a blank tape, and is ready to record.
    FileBench(const MachineOptions& options, FileDevice device);

    /// Puts a tape in, ready to be played from its start.
    void play(const Recording& tape);
    Recording tape() const;
    bool tapeMoves() const;
    MicrocassetteStatus drive() const { return parts().slot->microcassette().status(machine_.now()); }

    void store(Address first, std::span<const Byte> data);
    std::string text(Address first, std::size_t count) const;
    /// Stop mode, buffer and name, and then `rest` in hex.
    void setPacket(Byte stopMode, const Hx20Name& name, const std::string& rest = {});

    /// `lines`, with each @ as CS or MS.
    std::string forDeck(std::string lines) const;
    /// Calls `entry` with X at the packet, after `setUp`. Gives A, and then Z and C if they are set.
    std::string result(const std::string& entry, const std::string& setUp = "NOP");
    /// Writes until a byte is refused. Gives B and the flags.
    std::string write(std::span<const Byte> data);
    /// Opens, writes and closes. Gives the three results.
    std::string save(const Hx20File& file);

    struct Reading {
        std::vector<Byte> data;
        std::string end; ///< B and the flags.
    };
    /// Reads until there is no byte.
    Reading read();

private:
    Machine& machine_ = machine();
    FileDevice device_;
};

/// A file of whole blocks, no two of them alike.
Hx20File sampleTapeFile(std::string_view name, std::size_t blocks);

/// A block's number, and which copy.
using BlockCopy = std::pair<Word, Byte>;
/// Adds `file` with short gaps, and with one wrong bit in each of the `spoilt` copies.
Recording withFile(Recording tape, const Hx20File& file, const std::set<BlockCopy>& spoilt = {});

/// Adds a column `device` with a row for each deck.
void addDeckRows();

} // namespace hexbench::test
