#pragma once

#include "emulator/peripherals/elapsed.h"
#include "emulator/state/state_archive.h"

#include <optional>

namespace hexbench {

enum class TapeMotion : std::uint8_t { Stopped, Playing, Recording, Winding, Rewinding };

struct MicrocassetteStatus {
    bool loaded = false; ///< There is a cassette in the drive.
    bool writeProtected = false;
    bool headOnTape = false;
    TapeMotion motion = TapeMotion::Stopped;
    TapeTime position = 0;
    TapeTime length = 0;        ///< Of the cassette's side.
    std::uint32_t counter = 0;  ///< Changes of the counter signal from the start of the tape.
    std::uint32_t revision = 0; ///< Goes up with each change of cassette and at the end of each recording.

    bool operator==(const MicrocassetteStatus&) const = default;
};

/// The HX-20's microcassette drive. A command is clocked into a register, highest bit first, whose bits
/// switch the motors while the drive has power. The clock also selects what the two outputs show:
///
///     clock   readOutput()              senseOutput()
///     low     the tape, inverted        the counter signal
///     high    high if it may be written high while the head is on the tape
class Microcassette {
public:
    /// One side of an MC-30. A longer recording makes a longer cassette.
    static constexpr TapeTime sideLength = 15 * 60 * tapeTicksPerSecond;
    /// The tape between two changes of the counter signal.
    static constexpr TapeTime countLength = 160'000;

    struct Pins {
        bool power = false;
        bool command = false;
        bool clock = false;
        bool writeData = false;
    };

    explicit Microcassette(Cycles cyclesPerSecond) : cyclesPerSecond_(cyclesPerSecond) {}

    // The machine's side.

    void drive(const Pins& pins, Cycles now);
    bool readOutput(Cycles now) const;
    /// The next time at which readOutput() may change by itself.
    Cycles nextEdge(Cycles after) const;
    bool senseOutput(Cycles now) const;
    /// The counter signal while the drive has power; otherwise high, which shows that the drive is there.
    bool presenceOutput(Cycles now) const { return !powered_ || counterSignal(now); }

    // The user's side.

    /// Puts a cassette in, wound to its start, or takes it out.
    void insert(std::optional<Recording> tape, Cycles now);
    void seek(TapeTime position, Cycles now);
    void setWriteProtected(bool writeProtected, Cycles now);

    MicrocassetteStatus status(Cycles now) const;
    /// A copy of all that is on the cassette, with a recording in progress up to `now`.
    Recording tape(Cycles now) const;

    void transferState(StateArchive& archive);

private:
    TapeMotion motion(Cycles now) const;
    bool headMotorRuns() const;
    Cycles camAt(Cycles now) const;
    bool headOnTape(Cycles now) const;
    TapeTime length() const { return std::max(sideLength, tape_.length); }
    TapeTime positionAt(Cycles now) const;
    bool counterSignal(Cycles now) const { return positionAt(now) / countLength % 2 != 0; }

    void stopMotors(Cycles now);
    void startMotors(Cycles now);
    void record(Cycles now);

    Cycles cyclesPerSecond_;
    Recording tape_;
    std::vector<TapeTime> written_; ///< The crossings of the recording in progress, from `position_` on.
    bool loaded_ = false;
    bool writeProtected_ = false;
    std::uint32_t revision_ = 0;

    Byte command_ = 0;
    bool powered_ = false;
    bool clock_ = false;
    bool writeData_ = false;

    // As they were at `since_`, when the motors were last switched.
    TapeMotion motion_ = TapeMotion::Stopped;
    TapeTime position_ = 0;
    Cycles cam_ = 0;
    Cycles since_ = 0;
};

} // namespace hexbench
