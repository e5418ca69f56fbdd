#include "emulator/machines/hx20/board.h"

namespace hexbench::hx20 {
namespace {

/// A byte from the slave is complete no sooner than this after it has begun, so the master may run that far
/// ahead without missing an interrupt.
constexpr Cycles slaveLookahead = 128;
constexpr Cycles terminalPollInterval = 256;

constexpr Byte transmitPin = 0x02;
constexpr Byte slaveSelectPin = 0x04;

LineByte lineByte(const hd6301::SerialFrame& frame, SerialLine line, Sender sender, Origin origin = {}) {
    return {frame.start,
            frame.data,
            line,
            sender,
            {{static_cast<std::uint32_t>(cyclesPerSecond / frame.bitTime)}, origin}};
}

} // namespace

Board::Board(Memory memory, const SlaveRom& slaveRom, const Upd7227::CharacterSet& lcdCharacters)
    : memory_(std::move(memory)), lcd_(lcdCharacters), slave_(slaveRom) {
    reset();
    showTerminalLines();
}

void Board::setOriginSource(const OriginSource& source) {
    originSource_ = source;
    slave_.terminal().tap().setOriginSource(source);
}

void Board::showTerminalLines() {
    slave_.setCarrier(switchIsOn(Switch::Carrier));
    const int lines = (switchIsOn(Switch::DataSetReady) ? modem::dsr : 0) |
                      (switchIsOn(Switch::ClearToSend) ? modem::cts : 0) |
                      (switchIsOn(Switch::Carrier) ? modem::cd : 0);
    slave_.terminal().tap().setControls(Sender::Partner, modem::dsr | modem::cts | modem::cd, lowByte(lines),
                                        master_.now());
}

RunResult Board::run(Cycles until, const AddressSet& stops) {
    const RunResult result = runSteps(master_, until, stops);
    endRun();
    return result;
}

void Board::holdMaster(Cycles length) {
    for (const Cycles until = master_.now() + length; master_.now() < until;) {
        master_.hold(until);
    }
    endRun();
}

// The state must not show how far the slave happened to lag.
void Board::endRun() {
    syncSlave();
    master_.settle();
    slave_.catchUpViews();
}

bool Board::devicesBusy() const {
    const std::deque<LineByte>& bytes = traffic_.entries();
    const bool justTold =
        !bytes.empty() && elapsed(bytes.back().start, master_.now()) < cyclesPerSecond / 100;
    return powered_ && (justTold || slave_.busy());
}

void Board::setKey(KeyId key, bool down) {
    const std::optional<Switch> which = switchOf(key);
    if (!which) {
        keyboard_.setKey(key, down);
    } else if (switchIsOn(*which) != down) {
        switches_.at(static_cast<std::size_t>(*which)) = down;
        showTerminalLines();
        if (which == Switch::Power && down && !powered_) {
            reset();
        }
    }
    updateIrq1();
}

void Board::setClock(const DateTime& time) {
    clock_.setTime(time, master_.now());
    updateIrq1();
}

void Board::reset() {
    powered_ = true;
    resetBoard();
    master_.reset();
    slave_.reset();
    planNextEvent();
    updateIrq1();
}

void Board::switchOff() {
    powered_ = false;
    resetBoard();
    master_.standby();
    slave_.standby();
    clockWasQuiet_ = !clock_.interrupting();
}

void Board::resetBoard() {
    setLatch(0);
    lcd_.reset();
    memory_.selectBank(Bank::BuiltIn);
}

Attachments Board::attachments() {
    Attachments parts = slave_.attachments();
    parts.link = &link_;
    parts.traffic = &traffic_;
    return parts;
}

void Board::attachmentsChanged() {
    slave_.attachmentsChanged();
    if (nextTerminalPoll_ == noEvent && slave_.terminal().hasQueued()) {
        nextTerminalPoll_ = master_.now() + terminalPollInterval;
    }
    planNextEvent();
}

void Board::transferState(StateArchive& archive) {
    archive(master_, memory_, keyboard_, lcd_, clock_, latch_, slave_, link_, traffic_, listener_, switches_,
            powered_, clockWasQuiet_, slaveSelected_, transmitLevel_, origin_.instruction, origin_.caller,
            nextTerminalPoll_);
    planNextEvent();
}

// ---- The slave, and the devices that act by themselves

void Board::syncSlave() {
    slave_.runUntil(master_.now());
    for (const hd6301::SerialFrame& frame : slave_.sent()) {
        traffic_.add(lineByte(frame, SerialLine::Slave, Sender::Partner));
        if (slaveSelected_) {
            master_.receive(frame);
        }
    }
    slave_.forgetSent();
    planNextEvent();
}

void Board::planNextEvent() {
    const Cycles slaveDue = std::min(slave_.quietUntil(), noEvent - slaveLookahead) + slaveLookahead;
    nextEvent_ = std::min({clock_.nextEvent(), slaveDue, slave_.powerFailsAt(), slave_.wand().nextEdge(),
                           link_.nextEvent(), nextTerminalPoll_});
    master_.reschedule();
}

void Board::catchUp(Cycles now) {
    syncSlave();
    if (now >= clock_.nextEvent()) {
        clock_.catchUp(now);
    }
    for (BarcodeWand& wand = slave_.wand(); wand.nextEdge() <= now;) {
        const Cycles when = wand.nextEdge();
        wand.passEdge();
        master_.setCaptureInput(wand.black(), when);
    }
    while (link_.nextEvent() <= now) {
        const std::optional<LineByte> byte = link_.passEvent(traffic_);
        if (byte && !slaveSelected_ && slave_.driversOn()) {
            master_.receive({byte->start, lowWord(cyclesPerSecond / std::max(byte->details.format.baud, 1U)),
                             byte->data});
        }
    }
    if (now >= nextTerminalPoll_) {
        pollTerminal();
    }
    if (now >= slave_.powerFailsAt()) {
        switchOff();
    } else if (!powered_ && clockWasQuiet_ && clock_.interrupting()) {
        reset(); // The clock's interrupt also switches the power on.
    }
    planNextEvent();
    updateIrq1();
}

void Board::pollTerminal() {
    SerialTerminal& terminal = slave_.terminal();
    terminal.follow(rs232Format(memory_));
    terminal.offer(listener_.listening(slave_.modemControl(), master_.now()), slave_.cpu().now());
    slave_.attachmentsChanged();
    nextTerminalPoll_ = terminal.hasQueued() ? master_.now() + terminalPollInterval : noEvent;
}

// ---- The master's pins

Byte Board::portInputs(hd6301::Port port, Cycles now) const {
    if (port == hd6301::Port::P2) {
        return slave_.wand().black() ? 0xFF : 0xFE;
    }
    const auto lowIf = [](bool low, Byte pin) { return low ? pin : Byte{0}; };
    return lowByte(~(
        lowIf(slave_.driversOn() && switchIsOn(Switch::DataSetReady), port1::dataSetReady) |
        lowIf(slave_.driversOn() && switchIsOn(Switch::ClearToSend), port1::clearToSend) |
        lowIf(!slave_.flag(), port1::slaveFlag) | lowIf(switchIsOn(Switch::LowBattery), port1::batteryGood) |
        lowIf(keyInterrupt(), port1::keyInterrupt) | lowIf(!slave_.plugInOutput(now), port1::plugIn)));
}

void Board::portChanged(hd6301::Port port, hd6301::PortDrive drive, Cycles when) {
    if (port != hd6301::Port::P2) {
        return;
    }
    syncSlave();
    const Byte levels = drive.over(0xFF);
    slaveSelected_ = (levels & slaveSelectPin) != 0;
    if (const bool level = (levels & transmitPin) != 0; level != transmitLevel_) {
        transmitLevel_ = level;
        slave_.terminal().follow(rs232Format(memory_));
        slave_.terminal().drive(level || !slave_.driversOn(), when);
    }
}

void Board::transmit(const hd6301::SerialFrame& frame) {
    syncSlave();
    if (slaveSelected_) {
        traffic_.add(lineByte(frame, SerialLine::Slave, Sender::Machine, origin_));
        slave_.receive(frame);
        listener_.noteByteToSlave(frame.data, frame.start);
        planNextEvent();
    } else if (slave_.driversOn()) {
        link_.transmit(lineByte(frame, SerialLine::HighSpeed, Sender::Machine, origin_));
        planNextEvent();
    }
}

// ---- The master's bus

Byte Board::readIo(Address address, Cycles now) {
    if (io::clock.contains(address)) {
        const Byte value = clock_.read(lowByte(address), now);
        clockTouched(address);
        return value;
    }
    if (address == io::lcdData || address == io::lcdClock) {
        lcd_.clock(now);
    }
    switchBank(address);
    return peekIo(address, now);
}

Byte Board::peekIo(Address address, Cycles now) const {
    switch (address) {
    case io::keyReturns: return lowByte(keyboard_.returns());
    case io::status:
        return lowByte((openBus & ~(status::keyReturns | status::powerSwitch | status::lcdOutput)) |
                       (highByte(keyboard_.returns()) & status::keyReturns) |
                       (switchIsOn(Switch::Power) ? status::powerSwitch : 0) |
                       (lcd_.output(now) ? status::lcdOutput : 0));
    default: return io::clock.contains(address) ? clock_.peek(lowByte(address), now) : openBus;
    }
}

void Board::writeIo(Address address, Byte value, Cycles now) {
    switch (address) {
    case io::keyLines: keyboard_.selectLines(value); break;
    case io::latch: setLatch(value); break;
    case io::lcdData: lcd_.load(value); return;
    default:
        if (io::clock.contains(address)) {
            clock_.write(lowByte(address), value, now);
            clockTouched(address);
        }
        switchBank(address);
        return;
    }
    updateIrq1();
}

void Board::clockTouched(Address address) {
    if (!clockRam.contains(address)) {
        planNextEvent();
    }
    updateIrq1();
}

void Board::switchBank(Address address) {
    if (io::bankSwitch.contains(address)) {
        memory_.selectBank(address < io::builtInBank ? Bank::Expansion : Bank::BuiltIn);
    }
}

void Board::setLatch(Byte value) {
    if (((latch_ ^ value) & latch::plugInLines) != 0) {
        syncSlave();
        slave_.setLatch(value & latch::plugInLines);
    }
    latch_ = value;
    lcd_.select(value & latch::lcdController, (value & latch::lcdCommand) != 0);
}

void Board::updateIrq1() {
    master_.setIrq1(keyInterrupt() || clock_.interrupting() || !switchIsOn(Switch::Power) ||
                    switchIsOn(Switch::LowBattery));
}

} // namespace hexbench::hx20
