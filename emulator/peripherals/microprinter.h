#pragma once

#include "emulator/peripherals/picture.h"
#include "emulator/peripherals/recent_log.h"

#include <string>

namespace hexbench {

/// One line of dots across the paper.
struct DotLine {
    static constexpr std::size_t width = 144;

    std::array<Byte, width / 8> bits{};

    bool inked(std::size_t dot) const { return (bits.at(dot / 8) >> dot % 8 & 1) != 0; }
    /// A `#` or a `.` for each dot.
    std::string text() const;
    void ink(std::size_t dot) { bits.at(dot / 8) |= lowByte(1 << dot % 8); }
    void transferState(StateArchive& archive) { archive(bits); }
    bool operator==(const DotLine&) const = default;
};

DotPicture paperPicture(std::span<const DotLine> lines);

/// The Epson M-160 shuttle printer. One motor moves four solenoids to the right, each over its own quarter of
/// the paper, and feeds the paper by a dot line as it brings them back.
///
///     drive()   motor and solenoids      timing()   changes with each step of the head
///                                        atHome()   high during the first steps of a pass
class Microprinter {
public:
    /// About 20 metres.
    using Paper = RecentLog<DotLine, 60'000>;

    explicit Microprinter(Cycles cyclesPerSecond) : stepTime_(cyclesPerSecond * 6 / 10'000) {}

    /// Bit 3 of `solenoids` is the leftmost.
    void drive(bool motor, Byte solenoids, Cycles now);
    bool timing(Cycles now) const { return stepAt(now) % 2 != 0; }
    bool atHome(Cycles now) const;

    /// Brings the paper up to date.
    void catchUp(Cycles now);
    bool running() const { return motor_; }
    const Paper& paper() const { return paper_; }

    void transferState(StateArchive& archive);

private:
    Cycles turnedAt(Cycles now) const;
    Cycles stepAt(Cycles now) const;

    Cycles stepTime_;
    bool motor_ = false;
    Byte solenoids_ = 0;
    Cycles turned_ = 0; ///< How long the motor has run in this pass, at `since_`.
    Cycles since_ = 0;
    DotLine line_;
    Paper paper_;
};

} // namespace hexbench
