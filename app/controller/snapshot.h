#pragma once

#include "app/controller/attachment_snapshots.h"
#include "app/controller/key_typist.h"
#include "app/controller/partner_snapshots.h"
#include "app/controller/sound_track.h"

#include <array>
#include <memory>
#include <set>

namespace hexbench {

/// Registers and memory at one moment.
struct MachineValues {
    std::vector<Word> registers;
    std::array<Byte, addressSpaceSize> memory{};
};

enum class RunState : std::uint8_t {
    Idle, ///< The firmware runs, and no program has been called.
    Running,
    Paused,
    Finished, ///< The program has returned, and the machine stands still so that its results can be read.
};

/// All that the views know of a machine. It never changes once made, so any thread may read it.
struct Snapshot {
    const MachineDescription* description = nullptr;
    std::uint64_t commandsDone = 0;

    std::uint64_t powerOnCount = 0; ///< Tells one life of the machine from the next.
    Cycles now = 0;
    bool powered = true;
    bool stuckAtStart = false; ///< The firmware started on kept RAM, and has not become idle.
    /// The last failure to keep the RAM; null if there has been none.
    std::shared_ptr<const Diagnostic> batteryProblem;

    RunState state = RunState::Idle;
    bool programActive = false;
    bool stepping = false;                ///< Running, to complete a step.
    std::optional<StopReason> stopReason; ///< None after a pause.
    std::uint64_t stopCount = 0;          ///< Tells one stop from the next.
    std::uint64_t stopFrame = 0;          ///< The frame on a serial line that it stopped at, or 0.
    NextStep nextStep = NextStep::Instruction;
    Cycles cyclesSinceStop = 0; ///< When it stands still: from the stop before this one.

    /// Exact when `followable`; otherwise taken a few times a second.
    std::shared_ptr<const MachineValues> values;
    /// The values before the last step or run; null while there is nothing to compare with.
    std::shared_ptr<const MachineValues> before;
    /// Whether the machine stands still, or runs slowly enough to be followed line by line.
    bool followable = false;

    Picture picture;
    std::vector<std::string> displayText;
    std::set<KeyId> switchesOn;
    AttachmentSnapshots attachments;
    PartnerSnapshots partners;
    SoundSnapshot sound;
    TypingProgress typing;

    bool standsStill() const { return state == RunState::Paused || state == RunState::Finished; }
    Address programCounter() const {
        return values->registers[description->cpu.indexOf(RegisterRole::ProgramCounter)];
    }
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace hexbench
