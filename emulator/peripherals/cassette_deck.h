#pragma once

#include "core/formats/recording.h"
#include "emulator/state/state_archive.h"

namespace hexbench {

enum class DeckMode : std::uint8_t { Stopped, Playing, Recording };

enum class DeckWiring : std::uint8_t {
    ToneDecoder,     ///< The KIM-1 and the Junior hear only which of two tones is playing.
    PulsesAndRemote, ///< The HX-20 gets the signal itself, and switches the motor.
};

struct DeckStatus {
    DeckMode mode = DeckMode::Stopped;
    TapeTime position = 0;
    TapeTime length = 0;
    bool inUse = false; ///< The machine is reading or writing the moving tape.

    bool operator==(const DeckStatus&) const = default;
};

/// A cassette recorder, with the tone decoder that the KIM-1 and the Junior have between it and their port.
///
///     sampleLowTone() <-- decoder <-- level() <-- tape <-- drive()
///
/// Recording adds to the end of the tape, so nothing is ever recorded over. Silences are cut to two seconds.
class CassetteDeck {
public:
    explicit CassetteDeck(Cycles cyclesPerSecond, DeckWiring wiring = DeckWiring::ToneDecoder)
        : cyclesPerSecond_(cyclesPerSecond), wiring_(wiring), motor_(wiring == DeckWiring::ToneDecoder) {}

    // The machine's side.

    /// The decoder's output, for each read of the port by the CPU. Silence counts as the low tone.
    bool sampleLowTone(Cycles now);
    /// The same, with no effect.
    bool lowTone(Cycles now) const;
    bool level(Cycles now) const;
    /// The tape moves only while the remote contact is closed.
    void setRemote(bool closed, Cycles now);
    /// The level of the pin that feeds the recorder.
    void drive(bool high, Cycles now);

    // The user's side.

    /// The deck is then stopped at the start of `tape`.
    void insert(Recording tape);
    void setMode(DeckMode mode, Cycles now);
    void seek(TapeTime position, Cycles now);

    DeckStatus status(Cycles now) const;
    bool remoteClosed() const { return motor_; }
    const Recording& tape() const { return tape_; }

    void transferState(StateArchive& archive);

private:
    TapeTime positionAt(Cycles now) const;

    Cycles cyclesPerSecond_;
    DeckWiring wiring_;
    bool motor_;
    Recording tape_;
    DeckMode mode_ = DeckMode::Stopped;
    TapeTime position_ = 0; ///< At `since_`.
    Cycles since_ = 0;
    Cycles inUseUntil_ = 0;
    bool high_ = true;
};

} // namespace hexbench
