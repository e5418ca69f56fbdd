#pragma once

#include "core/epsp/line_event.h"
#include "emulator/state/state_archive.h"

namespace hexbench {

/// The devices on the high-speed serial line.
struct LinkPartners {
    static constexpr Byte mostFloppyUnits = 2;

    Byte floppyUnits = 0;
    bool display = false;

    bool operator==(const LinkPartners&) const = default;
};

enum class MishapKind : std::uint8_t { Corrupt, Drop, Delay };

/// A fault to be injected into one byte on that line.
struct Mishap {
    static constexpr std::uint32_t longestDelay = 60'000;

    Sender sender = Sender::Machine;
    std::uint64_t number = 0; ///< Among that sender's bytes since power-on, from 0.
    MishapKind kind = MishapKind::Corrupt;
    Byte flippedBits = 0x01;
    std::uint32_t milliseconds = 2000; ///< The bytes behind a delayed one wait too.

    void transferState(StateArchive& archive) {
        archive(number, flippedBits);
        archive.bounded(sender, Sender::Partner);
        archive.bounded(kind, MishapKind::Delay);
        archive.bounded(milliseconds, longestDelay);
    }
    bool operator==(const Mishap&) const = default;
};

} // namespace hexbench
