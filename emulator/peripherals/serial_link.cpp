#include "emulator/peripherals/serial_link.h"

#include "emulator/peripherals/display_controller.h"
#include "emulator/peripherals/epsp_responder.h"
#include "emulator/peripherals/tf20.h"

namespace hexbench {

struct SerialLink::Devices {
    EpspResponder responder;
    Tf20 floppy;
    DisplayController display;
};

SerialLink::SerialLink(Cycles cyclesPerSecond)
    : cyclesPerSecond_(cyclesPerSecond),
      devices_(std::make_unique<Devices>(Devices{EpspResponder(cyclesPerSecond), {}, {}})) {}

SerialLink::~SerialLink() = default;

Tf20& SerialLink::floppy() {
    return devices_->floppy;
}

const Tf20& SerialLink::floppy() const {
    return devices_->floppy;
}

DisplayController& SerialLink::display() {
    return devices_->display;
}

const DisplayController& SerialLink::display() const {
    return devices_->display;
}

void SerialLink::connect(const LinkPartners& partners) {
    partners_ = {std::min(partners.floppyUnits, LinkPartners::mostFloppyUnits), partners.display};
    devices_->floppy.setUnits(partners_.floppyUnits);
}

void SerialLink::plan(std::vector<Mishap> mishaps) {
    mishaps_ = std::move(mishaps);
    mishaps_.resize(std::min(mishaps_.size(), mostMishaps));
    for (Mishap& mishap : mishaps_) {
        mishap.milliseconds = std::min(mishap.milliseconds, Mishap::longestDelay);
    }
}

Cycles SerialLink::lengthOf(const LineByte& byte) const {
    return byte.details.format.frameBits() * cyclesPerSecond_ / std::max(byte.details.format.baud, 1U);
}

void SerialLink::send(std::span<const Byte> bytes, Sender sender, Cycles now) {
    for (const Byte data : bytes) {
        enqueue({now, data, SerialLine::HighSpeed, sender, {}});
    }
}

void SerialLink::enqueue(LineByte byte) {
    Wire& wire = wires_.at(static_cast<std::size_t>(byte.sender));
    if (wire.queue.size() >= longestQueue) {
        return;
    }
    byte.start = std::max(byte.start, wire.freeFrom);
    std::erase_if(mishaps_, [&](const Mishap& mishap) {
        if (mishap.sender != byte.sender || mishap.number != wire.sent) {
            return false;
        }
        switch (mishap.kind) {
        case MishapKind::Corrupt:
            byte.data ^= mishap.flippedBits;
            byte.details.faults |= linefault::corrupted;
            break;
        case MishapKind::Drop: byte.details.faults |= linefault::dropped; break;
        case MishapKind::Delay:
            byte.start += mishap.milliseconds * cyclesPerSecond_ / 1000;
            byte.details.faults |= linefault::delayed;
            break;
        }
        return true;
    });
    ++wire.sent;
    wire.freeFrom = byte.start + lengthOf(byte);
    wire.queue.push_back(byte);
}

Cycles SerialLink::Wire::nextStart() const {
    return queue.empty() ? noEvent : queue.front().start;
}

Cycles SerialLink::nextEvent() const {
    return std::min({wires_[0].nextStart(), wires_[1].nextStart(), devices_->responder.nextEvent()});
}

std::optional<LineByte> SerialLink::passEvent(TrafficLog& log) {
    const Cycles due = nextEvent();
    Wire& wire = wires_[0].nextStart() == due ? wires_[0] : wires_[1];
    if (wire.nextStart() != due) {
        send(devices_->responder.passEvent(), Sender::Partner, due);
        return std::nullopt;
    }
    const LineByte byte = wire.queue.front();
    wire.queue.pop_front();
    log.add(byte);
    if ((byte.details.faults & linefault::dropped) != 0) {
        return std::nullopt;
    }
    if (byte.sender == Sender::Partner) {
        return byte;
    }
    deliverToDevices(byte);
    return std::nullopt;
}

void SerialLink::deliverToDevices(const LineByte& byte) {
    if (byte.details.format.baud != baud) {
        return;
    }
    const std::array<EpspDevice*, 2> devices{&devices_->floppy, &devices_->display};
    const Cycles end = byte.start + lengthOf(byte);
    const Cycles turnaround = cyclesPerSecond_ / 2000;
    send(devices_->responder.receive(byte.data, end, std::span(devices).first(partners_.display ? 2 : 1)),
         Sender::Partner, end + turnaround);
}

void SerialLink::Wire::transferState(StateArchive& archive) {
    archive(freeFrom, sent);
    archive.sequence(queue, longestQueue);
}

void SerialLink::transferState(StateArchive& archive) {
    archive(wires_, partners_.floppyUnits, partners_.display, devices_->responder, devices_->floppy,
            devices_->display);
    archive.sequence(mishaps_, mostMishaps);
    connect(partners_);
}

} // namespace hexbench
