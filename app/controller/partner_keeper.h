#pragma once

#include "app/controller/missing_partner_watch.h"

#include <deque>

namespace hexbench {

struct PeerProgram {
    Image image;
    Address entry = 0;
};

/// Follows the partners on a machine's serial line, and carries the disks from one power-on to the next.
class PartnerKeeper {
public:
    PartnerSnapshots update(const Debugger& debugger);
    /// For a machine that is about to go.
    void takeFrom(const Machine& machine);
    /// For a new one, before it boots.
    void fitTo(Debugger& debugger, const LinkPartners& devices);
    /// For a booted one: brings up the second machine, and calls its program.
    void start(Debugger& debugger, const DateTime& clock);

    void reachDrive(Debugger& debugger, std::size_t drive, const DriveJob& job);
    /// For each power-on from now on.
    void setPeerProgram(std::optional<PeerProgram> program) { peerProgram_ = std::move(program); }
    void pressPeerKey(KeyInput input) { peerKeys_.push_back(input); }
    /// Passes on the keys whose turn has come. Unlike the debugger's schedule, this works while the first
    /// machine is held.
    void deliverPeerKeys(Debugger& debugger);

private:
    void updateDisplay(const SerialLink& link);
    void fitDrive(Debugger& debugger, std::size_t drive, bool sameDisk);

    PartnerSnapshots seen_;
    std::array<std::uint32_t, floppyDriveCount> diskRevisions_{};
    std::uint32_t displayRevision_ = 0;
    MissingPartnerWatch watch_;

    std::optional<PeerProgram> peerProgram_;
    std::set<KeyId> peerSwitches_;
    std::deque<KeyInput> peerKeys_;
    bool peerKeyWentDown_ = false;
    Cycles peerKeyMovedAt_ = 0;
};

} // namespace hexbench
