#include "tests/emulator/machines/hx20/hx20_bench.h"

#include "core/assembler/assembler.h"
#include "core/base/hex.h"
#include "emulator/cpu/hd6301/registers.h"
#include "emulator/debug/script_player.h"
#include "emulator/machines/registry.h"
#include "emulator/peripherals/microprinter.h"
#include "tests/support/outside_files.h"

#include <QFile>

namespace hexbench::test {
namespace {

QString hx20Resource(const QString& relativePath) {
    QFile file(projectPath("resources/" + relativePath));
    if (!file.open(QIODevice::ReadOnly)) {
        qFatal("Cannot read %s", qPrintable(file.fileName()));
    }
    return QString::fromUtf8(file.readAll());
}

QStringList partsOf(std::string_view text, char separator) {
    return QString::fromStdString(std::string(text)).split(separator, Qt::SkipEmptyParts);
}

Word hx20Register(const Machine& machine, hd6301::Register name) {
    return machine.readRegister(static_cast<std::size_t>(name));
}

} // namespace

const std::optional<MachineOptions>& epsonRoms() {
    static const std::optional<MachineOptions> roms = []() -> std::optional<MachineOptions> {
        MachineOptions options;
        for (int index = 0; index <= 4; ++index) {
            QFile rom(peerPath(index < 4 ? QString("hx20/rom%1.bin").arg(index) : "hx20/secondary.bin"));
            if (rom.fileName().isEmpty() || !rom.open(QIODevice::ReadOnly)) {
                return std::nullopt;
            }
            const QByteArray bytes = rom.readAll();
            (index < 4 ? options.roms : options.slaveRoms)
                .push_back(
                    {lowWord(index < 4 ? 0xE000 - 0x2000 * index : 0xF000), {bytes.begin(), bytes.end()}});
        }
        return options;
    }();
    return roms;
}

Hx20Bench::Hx20Bench(const MachineOptions& options, const std::vector<Input>& plugged) {
    std::unique_ptr<Machine> machine = findMachineType("hx20")->create(options);
    machine_ = machine.get();
    debugger_ = std::make_unique<Debugger>(std::move(machine));
    for (const Input& input : plugged) {
        apply(input);
    }
    boot();
    coldStartIfNeeded(*debugger_);
}

void Hx20Bench::boot() {
    debugger_->boot();
}

void Hx20Bench::idle(Cycles cycles) {
    constexpr Address parkingLoop = 0x0FFE;
    fill(parkingLoop, "20FE");
    machine_->writeRegister(static_cast<std::size_t>(hd6301::Register::Pc), parkingLoop);
    run(cycles);
}

void Hx20Bench::keys(std::string_view script) {
    const KeyScript parsed = *parseKeyScript(script, machine_->description());
    ScriptPlayer(*debugger_, {parsed}).advance(machine_->now() + parsed.length);
}

std::vector<std::string> Hx20Bench::paper() const {
    std::vector<std::string> lines;
    for (const DotLine& line : parts().printer->paper().entries()) {
        lines.push_back(line.text());
    }
    return lines;
}

std::string Hx20Bench::tty() const {
    std::string text;
    for (const Byte character : parts().terminal->printedFrom(0, machine_->now())) {
        if ((character & SerialTerminal::echoMark) == 0) {
            text += static_cast<char>(character);
        }
    }
    return text;
}

std::string Hx20Bench::traffic(SerialLine line) {
    std::string text;
    for (const LineByte& byte :
         parts().traffic->from(std::exchange(trafficSeen_, parts().traffic->count()))) {
        if (byte.line == line) {
            text += std::string(text.empty() ? "" : " ") + (byte.sender == Sender::Machine ? '>' : '<') +
                    toHex(byte.data, 2);
        }
    }
    return text;
}

void Hx20Bench::run(Cycles cycles) {
    machine_->run(machine_->now() + cycles, {});
}

void Hx20Bench::start(std::string_view lines) {
    QString text = hx20Resource("firmware/hx20/hx20.inc") + " CPU 6301\n ORG $1000\n";
    for (const QString& line : partsOf(lines, '|')) {
        text += (line.trimmed().section(' ', 0, 0).endsWith(':') ? "" : " ") + line.trimmed() + '\n';
    }
    startSource({"test.asm", text.toStdString()});
}

void Hx20Bench::startExample(const std::string& fileName) {
    startSource({fileName, hx20Resource("examples/hx20/" + QString::fromStdString(fileName)).toStdString()});
}

void Hx20Bench::startSource(const SourceFile& source) {
    const Build build = assemble(source, {});
    if (!build.diagnostics.empty()) {
        const Diagnostic& first = build.diagnostics.front();
        qFatal("%s:%d: %s", source.name.c_str(), first.position.line, first.message.english().c_str());
    }
    for (const Segment& segment : build.program.image.segments()) {
        fill(segment.start, toHex(segment.bytes).c_str());
    }
    machine_->call(*build.program.startAddress());
}

bool Hx20Bench::returned() const {
    return machine_->programCounter() == machine_->description().returnAddress &&
           machine_->stackPointer() == 0x04AF;
}

bool Hx20Bench::finish(Cycles limit) {
    const Cycles end = machine_->now() + limit;
    const AddressSet stops = AddressSet().set(machine_->description().returnAddress);
    while (!returned() && machine_->now() < end) {
        machine_->run(end, stops);
    }
    return returned();
}

std::string Hx20Bench::call(std::string_view lines, Cycles limit) {
    start(lines);
    if (!finish(limit)) {
        return "no return";
    }
    return toHex(hx20Register(*machine_, hd6301::Register::A), 2) + ' ' +
           toHex(hx20Register(*machine_, hd6301::Register::B), 2) + ' ' +
           toHex(hx20Register(*machine_, hd6301::Register::X), 4);
}

void Hx20Bench::hold(std::string_view chord, bool down) {
    for (const QString& name : partsOf(chord, '+')) {
        machine_->setKey(machine_->description().keyNamed(name.toStdString()).value(), down);
    }
}

void Hx20Bench::type(std::string_view chords) {
    for (const QString& chord : partsOf(chords, ' ')) {
        for (const bool down : {true, false}) {
            hold(chord.toStdString(), down);
            finish(machine_->description().keyTime);
        }
    }
}

std::string Hx20Bench::bytes(Address first, std::size_t count) const {
    std::string hex;
    for (std::size_t offset = 0; offset < count; ++offset) {
        hex += toHex(machine_->peek(lowWord(first + offset)), 2);
    }
    return hex;
}

void Hx20Bench::fill(Address first, const char* hex) {
    for (const char value : QByteArray::fromHex(hex)) {
        machine_->poke(first++, lowByte(value));
    }
}

std::string Hx20Bench::flags(std::string_view letters) const {
    std::string set;
    for (const FlagDescription& flag : machine_->description().cpu.flags) {
        if (letters.find(flag.name) != std::string_view::npos &&
            (hx20Register(*machine_, hd6301::Register::Ccr) >> flag.bit & 1) != 0) {
            set += flag.name;
        }
    }
    return set;
}

} // namespace hexbench::test
