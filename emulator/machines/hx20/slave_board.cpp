#include "emulator/machines/hx20/slave_board.h"

namespace hexbench::hx20 {
namespace {

using hd6301::Port;

namespace p1 {
constexpr Byte solenoids = 0x0F;
constexpr Byte motorOff = 0x10;
constexpr Byte speaker = 0x20;
constexpr Byte printerHome = 0x40;
constexpr Byte printerTiming = 0x80;
} // namespace p1

namespace p2 {
constexpr Byte capture = 0x01;
constexpr Byte microcassetteOut = 0x02;
} // namespace p2

namespace p3 {
constexpr Byte remoteOff = 0x01;
constexpr Byte rtsOff = 0x02;
constexpr Byte cassetteIn = 0x04;
constexpr Byte cassetteOut = 0x08;
constexpr Byte flag = 0x10;
constexpr Byte wandOff = 0x20;
constexpr Byte driversOn = 0x40;
constexpr Byte powerOff = 0x80;
} // namespace p3

namespace p4 {
constexpr Byte latchBit7 = 0x01;
constexpr Byte sio4 = 0x04;
constexpr Byte sio3 = 0x08;
constexpr Byte sio2 = 0x10;
constexpr Byte selectPlugIn = 0x20;
constexpr Byte sio1 = 0x40;
constexpr Byte carrierOff = 0x80;
} // namespace p4

/// Where each port's pins rest while nothing drives them: everything is off.
constexpr std::array<Byte, 4> restingLevels{p1::motorOff, 0x1C, p3::remoteOff | p3::rtsOff | p3::wandOff,
                                            0x00};
constexpr Cycles powerHoldTime = cyclesPerSecond / 200;

constexpr Byte bitIf(bool set, Byte bit) {
    return set ? bit : 0;
}

} // namespace

SlaveBoard::SlaveBoard(const SlaveRom& rom) : rom_(rom) {
    terminal_.setFormat(std::nullopt);
}

void SlaveBoard::runUntil(Cycles time) {
    while (cpu_.now() < time) {
        if (cpu_.step(time) != StepResult::Done) {
            standby(); // A trap with no handler. The master goes on, and finds that nothing answers.
        }
    }
}

void SlaveBoard::reset() {
    powerFailsAt_ = noEvent;
    cpu_.reset();
}

void SlaveBoard::standby() {
    powerFailsAt_ = noEvent;
    cpu_.standby();
}

void SlaveBoard::setLatch(Byte latch) {
    latch_ = latch;
    driveSlot(cpu_.now());
}

void SlaveBoard::attachmentsChanged() {
    driveSlot(cpu_.now());
    followCaptureInput(cpu_.now());
}

Byte SlaveBoard::pins(Port port) const {
    return cpu_.portDrive(port).over(restingLevels[static_cast<std::size_t>(port)]);
}

bool SlaveBoard::busy() const {
    const std::deque<PinChange>& sound = speaker_.entries();
    return printer_.running() || slot_.microcassette().status(cpu_.now()).motion != TapeMotion::Stopped ||
           (!sound.empty() && elapsed(sound.back().time, cpu_.now()) < cyclesPerSecond / 2);
}

bool SlaveBoard::flag() const {
    return (pins(Port::P3) & p3::flag) != 0;
}

bool SlaveBoard::driversOn() const {
    return (pins(Port::P3) & p3::driversOn) != 0;
}

ModemControl SlaveBoard::modemControl() const {
    return {driversOn(), driversOn() && (pins(Port::P3) & p3::rtsOff) == 0};
}

Attachments SlaveBoard::attachments() {
    return {.terminal = &terminal_,
            .deck = &deck_,
            .printer = &printer_,
            .speaker = &speaker_,
            .slot = &slot_,
            .wand = &wand_};
}

Byte SlaveBoard::portInputs(Port port, Cycles now) const {
    const Byte resting = restingLevels[static_cast<std::size_t>(port)];
    switch (port) {
    case Port::P1:
        return resting | bitIf(printer_.atHome(now), p1::printerHome) |
               bitIf(printer_.timing(now), p1::printerTiming);
    case Port::P2: return resting | bitIf(captureLevel(now), p2::capture);
    case Port::P3: return resting | bitIf(deck_.level(now), p3::cassetteIn);
    case Port::P4:
        return resting | bitIf((latch_ & 0x80) != 0, p4::latchBit7) | bitIf(slot_.sio1(now), p4::sio1) |
               bitIf(!carrier_ || !driversOn(), p4::carrierOff);
    }
    return resting;
}

void SlaveBoard::portChanged(Port port, hd6301::PortDrive /*drive*/, Cycles when) {
    const Byte levels = pins(port);
    switch (port) {
    case Port::P1:
        printer_.drive((levels & p1::motorOff) == 0, levels & p1::solenoids, when);
        speaker_.drive((levels & p1::speaker) != 0, when);
        break;
    case Port::P2: driveSlot(when); break;
    case Port::P3:
        deck_.setRemote((levels & p3::remoteOff) == 0, when);
        deck_.drive((levels & p3::cassetteOut) != 0, when);
        wand_.setPower((levels & p3::wandOff) == 0, when);
        terminal_.setControl(modemControl(), when);
        powerFailsAt_ =
            (levels & p3::powerOff) != 0 ? std::min(powerFailsAt_, when + powerHoldTime) : noEvent;
        followCaptureInput(when);
        break;
    case Port::P4:
        driveSlot(when);
        followCaptureInput(when);
        break;
    }
}

void SlaveBoard::driveSlot(Cycles now) {
    const Byte port4 = pins(Port::P4);
    slot_.drive({.so1 = (pins(Port::P2) & p2::microcassetteOut) != 0,
                 .sio2 = (port4 & p4::sio2) != 0,
                 .sio3 = (port4 & p4::sio3) != 0,
                 .sio4 = (port4 & p4::sio4) != 0,
                 .mo1 = (latch_ & 0x40) != 0,
                 .mo2 = (latch_ & 0x80) != 0},
                now);
}

bool SlaveBoard::captureLevel(Cycles now) const {
    return (pins(Port::P4) & p4::selectPlugIn) != 0 ? slot_.si1(now) : !driversOn() || terminal_.level(now);
}

void SlaveBoard::followCaptureInput(Cycles now) {
    nextEdge_ = (pins(Port::P4) & p4::selectPlugIn) != 0 ? slot_.nextEdgeOfSi1(now) : terminal_.nextEdge(now);
    cpu_.setCaptureInput(captureLevel(now), now);
}

void SlaveBoard::catchUp(Cycles now) {
    while (nextEdge_ <= now) {
        followCaptureInput(nextEdge_);
    }
}

void SlaveBoard::transferState(StateArchive& archive) {
    archive(cpu_, latch_, carrier_, nextEdge_, powerFailsAt_, printer_, speaker_, deck_, slot_, terminal_,
            wand_);
}

} // namespace hexbench::hx20
