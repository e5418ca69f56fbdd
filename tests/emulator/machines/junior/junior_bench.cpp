#include "tests/emulator/machines/junior/junior_bench.h"

#include "core/base/hex.h"
#include "emulator/debug/key_script.h"
#include "emulator/machines/junior/junior.h"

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

void JuniorBench::wait(Cycles cycles) {
    machine_->run(machine_->now() + cycles, {});
}

void JuniorBench::type(const QString& script) {
    play(script, 2 * machine_->description().keyTime, {});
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

Cycles JuniorBench::finishCall(const QString& keys) {
    const Cycles start = machine_->now();
    const bool returned = play(keys, 1'000'000, AddressSet().set(machine_->description().returnAddress));
    return returned ? machine_->now() - start : 0;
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

QString JuniorBench::display() const {
    return QString::fromStdString(machine_->displayText().at(0));
}

bool JuniorBench::play(const QString& script, Cycles rest, const AddressSet& stops) {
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
        deliver(timed.input, *machine_);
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
