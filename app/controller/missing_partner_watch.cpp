#include "app/controller/missing_partner_watch.h"

#include "core/epsp/blocks.h"
#include "emulator/peripherals/serial_link.h"
#include "emulator/peripherals/tf20.h"

#include <algorithm>
#include <utility>

namespace hexbench {
namespace {

using MissingKind = MissingPartner::Kind;

/// Any partner may answer a selection within this part of a second.
constexpr Cycles answerTimesPerSecond = 4;

std::optional<MissingPartner> partnerWithId(Byte id, bool byProgram) {
    if (id == epsp::displayId || id == epsp::masterId) {
        return MissingPartner{id == epsp::displayId ? MissingKind::Display : MissingKind::SecondMachine, 0,
                              byProgram};
    }
    const std::size_t unit = std::size_t{id} - epsp::firstFloppyId;
    if (unit < LinkPartners::mostFloppyUnits) {
        return MissingPartner{MissingKind::FloppyUnit, unit * drivesPerFloppyUnit, byProgram};
    }
    return std::nullopt;
}

bool isThere(const MissingPartner& partner, const ConstAttachments& parts) {
    switch (partner.kind) {
    case MissingKind::FloppyUnit:
        return partner.drive / drivesPerFloppyUnit < parts.link->partners().floppyUnits;
    case MissingKind::Disk: return parts.link->floppy().status(partner.drive).loaded;
    case MissingKind::Display: return parts.link->partners().display;
    case MissingKind::SecondMachine: break;
    }
    return parts.peer != nullptr;
}

} // namespace

void MissingPartnerWatch::restart(const Machine& machine) {
    *this = {};
    if (const TrafficLog* traffic = machine.attachments().traffic) {
        bytesHeard_ = traffic->count();
    }
}

std::optional<MissingPartner> MissingPartnerWatch::follow(const Debugger& debugger) {
    const Machine& machine = debugger.machine();
    const ConstAttachments parts = machine.attachments();
    // A short program may have returned since the last look.
    const bool byProgram =
        debugger.programActive() || machine.programCounter() == machine.description().returnAddress;
    for (const LineByte& byte : parts.traffic->from(std::exchange(bytesHeard_, parts.traffic->count()))) {
        if (byte.line == SerialLine::HighSpeed) {
            hear(byte, byProgram);
        }
    }
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        const DriveStatus status = parts.link->floppy().status(drive);
        if (std::exchange(accesses_.at(drive), status.accesses) != status.accesses) {
            emptyDrive_ = MissingPartner{MissingKind::Disk, drive, byProgram};
        }
    }
    for (std::optional<MissingPartner>* wanted : {&selected_, &emptyDrive_}) {
        if (*wanted && isThere(**wanted, parts)) {
            wanted->reset();
        }
    }
    const Cycles answerTime = machine.description().cyclesPerSecond / answerTimesPerSecond;
    return selected_ && machine.now() >= selectedAt_ + answerTime ? selected_ : emptyDrive_;
}

void MissingPartnerWatch::hear(const LineByte& byte, bool byProgram) {
    if (byte.sender == Sender::Partner) {
        if (byte.data == epsp::ack && latest_.back() == epsp::enq) {
            selected_.reset();
        }
        return;
    }
    std::shift_left(latest_.begin(), latest_.end(), 1);
    latest_.back() = byte.data;
    if (latest_[0] == epsp::eot && latest_[1] == epsp::selectPrefix && latest_[4] == epsp::enq) {
        const std::optional<MissingPartner> partner = partnerWithId(latest_[2], byProgram);
        if (std::exchange(selected_, partner) != partner) {
            selectedAt_ = byte.start;
        }
    }
}

} // namespace hexbench
