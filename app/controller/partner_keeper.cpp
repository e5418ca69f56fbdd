#include "app/controller/partner_keeper.h"

#include "app/controller/snapshot.h"
#include "emulator/debug/peer_start.h"
#include "emulator/peripherals/display_controller.h"
#include "emulator/peripherals/serial_link.h"
#include "emulator/peripherals/tf20.h"

#include <utility>

namespace hexbench {

static_assert(floppyDriveCount == Tf20::driveCount);

PartnerSnapshots PartnerKeeper::update(const Debugger& debugger) {
    const ConstAttachments parts = debugger.machine().attachments();
    if (parts.link == nullptr) {
        return {.drives = seen_.drives};
    }
    takeFrom(debugger.machine());
    updateDisplay(*parts.link);
    seen_.connected = parts.link->partners();
    seen_.missing = watch_.follow(debugger);
    seen_.peer.reset();
    if (const Machine* peer = parts.peer) {
        seen_.peer = std::make_shared<const Snapshot>(Snapshot{.description = &peer->description(),
                                                               .powered = peer->powered(),
                                                               .picture = peer->picture(),
                                                               .displayText = peer->displayText(),
                                                               .switchesOn = peerSwitches_});
    }
    return seen_;
}

void PartnerKeeper::takeFrom(const Machine& machine) {
    const SerialLink* link = machine.attachments().link;
    for (std::size_t drive = 0; link != nullptr && drive < floppyDriveCount; ++drive) {
        const DriveStatus status = link->floppy().status(drive);
        DriveSnapshot& seen = seen_.drives.at(drive);
        if (std::exchange(diskRevisions_.at(drive), status.revision) != status.revision) {
            seen.disk =
                status.loaded ? std::make_shared<const DiskImage>(link->floppy().image(drive)) : nullptr;
        }
        seen.writeProtected = status.writeProtected;
        seen.accesses = status.accesses;
    }
}

void PartnerKeeper::updateDisplay(const SerialLink& link) {
    const DisplayController& display = link.display();
    if (!link.partners().display) {
        seen_.display = {};
    } else if (!seen_.display.picture || display.revision() != displayRevision_) {
        displayRevision_ = display.revision();
        seen_.display = {std::make_shared<const ColourPicture>(display.picture()),
                         std::make_shared<const std::vector<std::string>>(display.text()),
                         displayRevision_ != 0};
    }
}

void PartnerKeeper::fitTo(Debugger& debugger, const LinkPartners& devices) {
    debugger.apply(PartnersInput{devices});
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        fitDrive(debugger, drive, false);
    }
    seen_.display = {};
    peerSwitches_ = debugger.switchesOn();
    peerKeys_.clear();
    peerKeyWentDown_ = false;
    peerKeyMovedAt_ = 0;
}

void PartnerKeeper::fitDrive(Debugger& debugger, std::size_t drive, bool sameDisk) {
    if (const SerialLink* link = debugger.machine().attachments().link) {
        const DriveSnapshot& seen = seen_.drives.at(drive);
        debugger.apply(
            DiskInput{drive, seen.disk ? std::optional(seen.disk->bytes()) : std::nullopt, sameDisk});
        debugger.apply(DiskProtectInput{drive, seen.writeProtected});
        diskRevisions_.at(drive) = link->floppy().status(drive).revision;
    }
}

void PartnerKeeper::start(Debugger& debugger, const DateTime& clock) {
    bootPeer(debugger);
    debugger.apply(PeerInput{ClockInput{clock}});
    if (peerProgram_) {
        callOnPeer(debugger, peerProgram_->image, peerProgram_->entry);
    }
    watch_.restart(debugger.machine());
}

void PartnerKeeper::reachDrive(Debugger& debugger, std::size_t drive, const DriveJob& job) {
    takeFrom(debugger.machine());
    DriveSnapshot& seen = seen_.drives.at(drive);
    DriveContent content{seen.disk ? std::optional(*seen.disk) : std::nullopt, seen.writeProtected};
    job(content);
    const bool same = !content.exchanged && (seen.disk ? content.disk == *seen.disk : !content.disk);
    if (!same) {
        seen.disk = content.disk ? std::make_shared<const DiskImage>(std::move(*content.disk)) : nullptr;
    }
    if (std::exchange(seen.writeProtected, content.writeProtected) != content.writeProtected || !same) {
        fitDrive(debugger, drive, !content.exchanged);
    }
}

void PartnerKeeper::deliverPeerKeys(Debugger& debugger) {
    const Machine& machine = debugger.machine();
    for (; !peerKeys_.empty(); peerKeys_.pop_front()) {
        const KeyInput key = peerKeys_.front();
        if (machine.description().key(key.key).kind == KeyKind::Switch) {
            peerSwitches_.erase(key.key);
            if (key.down) {
                peerSwitches_.insert(key.key);
            }
        } else if (key.down == peerKeyWentDown_ ||
                   machine.now() >= peerKeyMovedAt_ + machine.description().keyTime) {
            // The keys of a chord move together, and then rest for long enough to be seen.
            peerKeyWentDown_ = key.down;
            peerKeyMovedAt_ = machine.now();
        } else {
            return;
        }
        debugger.apply(PeerInput{key});
    }
}

} // namespace hexbench
