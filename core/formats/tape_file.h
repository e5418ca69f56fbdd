#pragma once

#include "core/base/program.h"
#include "core/formats/recording.h"

namespace hexbench {

inline constexpr Byte defaultTapeId = 0x01;

/// To the machines' readers 00 and FF mean "any file", so a file with such an ID cannot be asked for.
constexpr bool isUsableTapeId(Byte id) {
    return id != 0x00 && id != 0xFF;
}

enum class TapeFault : std::uint8_t {
    Unreadable,    ///< A dropout or noise has taken some characters.
    StartMissing,  ///< Data with no leader before it, and so with no ID or address.
    Cut,           ///< The record stops before its checksum is complete.
    WrongChecksum, ///< Or an odd number of digits.
};

struct TapeDamage {
    TapeFault fault = TapeFault::Unreadable;
    TapeTime time = 0;
    std::optional<AddressRange> lost; ///< The data that it took, where that is known.
};

/// One record of a KIM-1 or Junior tape.
struct TapeFile {
    std::optional<Byte> id; ///< Only a damaged file lacks this or its address.
    std::optional<Address> address;
    std::vector<Byte> bytes; ///< Those that were lost are 00.
    TapeTime start = 0;      ///< Of the leader.
    TapeTime end = 0;
    TapeTime bitTime = 0;
    std::vector<TapeDamage> damage; ///< In order of time.

    bool sound() const { return damage.empty(); }
    /// The format whose speed is nearest. The KIM-1's Hypertape is the same as the Junior's format.
    TapeFormat format() const;
};

/// One record, with the leader and timing of the machine's own firmware. It stops at longestTape.
Recording recordTape(TapeFormat format, const Segment& data, Byte id = defaultTapeId);

/// One record from the lowest to the highest address, gaps as 00. Fails for no bytes or too many.
Result<Recording> recordProgram(const Program& program, TapeFormat format, Byte id,
                                const std::string& fileName);

/// Every file, at any speed from the Junior's to the KIM-1's. Tones are judged as the deck judges them, so
/// sound from a real tape goes through restoreTones() first.
std::vector<TapeFile> findTapeFiles(const Recording& recording);

/// The first sound file, or the first with `id`. If there are only damaged ones, their damage is an error
/// and the program holds what could be read; with `salvage` it is a warning.
Build programOnTape(const Recording& recording, const std::string& fileName, std::optional<Byte> id = {},
                    bool salvage = false);

/// As in "1:05.3".
std::string tapeTimeText(TapeTime time);
/// Names the time and the cause.
Message damageMessage(const TapeDamage& damage);
Diagnostic noTapeFiles(const std::string& fileName);

} // namespace hexbench
