#include "emulator/machines/hx20/null_modem.h"

#include "emulator/peripherals/serial_link.h"

#include <utility>

namespace hexbench::hx20 {
namespace {

void carryBytes(const Machine& from, std::uint64_t& seen, Machine& to) {
    const TrafficLog& log = *from.attachments().traffic;
    for (const LineByte& byte : log.from(std::exchange(seen, log.count()))) {
        if (byte.line == SerialLine::HighSpeed && byte.sender == Sender::Machine &&
            (byte.details.faults & linefault::dropped) == 0) {
            to.reachAttachments().link->transmit(
                {to.now(), byte.data, byte.line, Sender::Partner, {byte.details.format}});
            to.attachmentsChanged();
        }
    }
}

} // namespace

void NullModem::catchUp(Machine& first) {
    if (first.now() < nextCrossing_) {
        return;
    }
    static const AddressSet nowhere;
    while (peer_->now() < nextCrossing_) {
        // Nobody debugs the second machine, so after a fault it only rests until the crossing.
        if (peer_->run(nextCrossing_, nowhere).result != StepResult::Done && peer_->now() < nextCrossing_) {
            peer_->holdCpu(nextCrossing_ - peer_->now());
        }
    }
    carryBytes(first, firstSeen_, *peer_);
    carryBytes(*peer_, peerSeen_, first);
    nextCrossing_ = (first.now() / crossingInterval + 1) * crossingInterval;
}

} // namespace hexbench::hx20
