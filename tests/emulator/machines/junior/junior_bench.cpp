#include "tests/emulator/machines/junior/junior_bench.h"

#include "core/base/hex.h"
#include "emulator/debug/key_script.h"
#include "emulator/machines/junior/junior.h"
#include "tests/support/outside_files.h"

#include <QFile>

namespace hexbench::test {

JuniorBench::JuniorBench(const MachineOptions& options) : machine_(juniorType().create(options)) {
    while (!machine_->firmwareIdle() && machine_->now() < 1'000'000) {
        wait(1000);
    }
}

Address JuniorBench::symbol(const QString& name) {
    const Symbol* found = juniorType().description().firmware->findSymbol(name.toStdString());
    if (found == nullptr) {
        qFatal("The firmware has no symbol %s", qPrintable(name));
    }
    return lowWord(found->value);
}

MachineOptions JuniorBench::originals(const QStringList& names) {
    MachineOptions options;
    for (const QString& name : names) {
        QFile file(peerPath("junior/" + name + ".bin"));
        if (file.fileName().isEmpty() || !file.open(QIODevice::ReadOnly)) {
            return {};
        }
        const QByteArray bytes = file.readAll();
        const int start = name == "tm" ? 0x0800 : (name == "pm" ? 0x1000 : 0x1C00);
        options.roms.push_back({lowWord(start), {bytes.begin(), bytes.end()}});
    }
    return options;
}

void JuniorBench::wait(Cycles cycles) {
    machine_->run(machine_->now() + cycles, {});
}

void JuniorBench::type(const QString& script) {
    press(script, 2 * machine_->description().keyTime, {});
}

void JuniorBench::setKey(const QString& name, bool down) {
    machine_->setKey(machine_->description().keyNamed(name.toStdString()).value(), down);
}

void JuniorBench::load(Address address, const QString& hexBytes) {
    for (const char value : QByteArray::fromHex(hexBytes.toLatin1())) {
        machine_->poke(address++, lowByte(value));
    }
}

void JuniorBench::start(const Program& program) {
    for (const Segment& segment : program.image.segments()) {
        deliver(MemoryInput{segment}, *machine_);
    }
    machine_->call(program.startAddress().value());
}

Cycles JuniorBench::finishCall(const QString& keys, Cycles limit) {
    const Cycles start = machine_->now();
    const bool returned = press(keys, limit, AddressSet().set(machine_->description().returnAddress));
    return returned ? machine_->now() - start : 0;
}

QString JuniorBench::startPrinterMonitor() {
    type(QString::fromUtf8(machine_->description().terminal.value().startKeys));
    return talk("\x7F");
}

QString JuniorBench::talk(const QString& text, Cycles limit) {
    const QByteArray bytes = text.toLatin1();
    give(TerminalTextInput{{bytes.begin(), bytes.end()}});
    const SerialTerminal& terminal = *machine_->attachments().terminal;
    limit += machine_->now();
    do {
        wait(1000);
    } while (machine_->now() < limit &&
             (terminal.waiting(machine_->now()) != 0 || !terminal.listening(machine_->now())));
    return printed();
}

QString JuniorBench::printed() {
    QString text;
    for (const Byte each : machine_->attachments().terminal->printedFrom(charactersSeen_, machine_->now())) {
        ++charactersSeen_;
        if ((each & SerialTerminal::echoMark) == 0) {
            text += QChar(each);
        }
    }
    return text;
}

void JuniorBench::play(const Recording& tape) {
    give(TapeInput{tape});
    give(DeckModeInput{DeckMode::Playing});
}

Byte JuniorBench::reg(std::string_view name) const {
    return lowByte(machine_->readRegister(registerIndex(name)));
}

void JuniorBench::setReg(std::string_view name, Byte value) {
    machine_->writeRegister(registerIndex(name), value);
}

QString JuniorBench::memory(Address first, std::size_t count) const {
    std::vector<Byte> bytes(count);
    for (Byte& value : bytes) {
        value = machine_->peek(first++);
    }
    return QString::fromStdString(toHex(bytes));
}

Word JuniorBench::word(const QString& name) const {
    return makeWord(machine_->peek(lowWord(symbol(name) + 1)), machine_->peek(symbol(name)));
}

void JuniorBench::setWord(const QString& name, Word value) {
    give(MemoryInput{{symbol(name), {lowByte(value), highByte(value)}}});
}

QString JuniorBench::display() const {
    return QString::fromStdString(machine_->displayText().at(0));
}

bool JuniorBench::press(const QString& script, Cycles rest, const AddressSet& stops) {
    const auto stopsBefore = [&](Cycles time) {
        if (time > machine_->now()) {
            machine_->run(time, stops);
        }
        return stops[machine_->programCounter()];
    };
    const Cycles start = machine_->now();
    const auto keys = parseKeyScript(script.toStdString(), machine_->description());
    for (const TimedInput& timed : keys->inputs) {
        if (stopsBefore(start + timed.time)) {
            return true;
        }
        KeyInput input = std::get<KeyInput>(timed.input);
        if (machine_->description().key(input.key).kind == KeyKind::Switch) {
            input.down = switchesOn_.erase(input.key) == 0 && switchesOn_.insert(input.key).second;
        }
        give(input);
    }
    return stopsBefore(machine_->now() + rest);
}

std::size_t JuniorBench::registerIndex(std::string_view name) const {
    std::size_t index = 0;
    while (machine_->description().cpu.registers[index].name != name) {
        ++index;
    }
    return index;
}

} // namespace hexbench::test
