#include "tests/emulator/machines/kim1/kim1_bench.h"

#include "emulator/debug/script_player.h"
#include "emulator/machines/kim1/kim1.h"
#include "tests/support/programs.h"

#include <QList>

namespace hexbench::test {
namespace {

enum Kim1Register : std::uint8_t { KimA = 1, KimX, KimY, KimSp, KimP };

} // namespace

Kim1Bench::Kim1Bench(const MachineOptions& options, std::uint32_t baud)
    : debugger_(kim1Type().create(options)) {
    if (baud != 0) {
        apply(BaudInput{baud});
        fitTerminal(debugger_);
    }
    debugger_.boot();
    if (baud != 0) {
        startTerminalMonitor(debugger_);
    }
}

Address Kim1Bench::symbol(const QByteArray& name) {
    return addressOf(*kim1Type().description().firmware, name.toStdString());
}

void Kim1Bench::wait(Cycles cycles) {
    const Cycles end = (*this)->now() + cycles;
    while (debugger_.advance(end) == StopReason::Returned) {
    }
}

void Kim1Bench::press(const QByteArray& script) {
    const KeyScript keys = *parseKeyScript(script.toStdString(), (*this)->description());
    for (const TimedInput& each : keys.inputs) {
        debugger_.schedule({(*this)->now() + each.time, each.input});
    }
    wait(keys.length + 40'000);
}

void Kim1Bench::hold(const QByteArray& names) {
    for (const QByteArray& name : names.split(' ')) {
        if (!name.isEmpty()) {
            apply(KeyInput{(*this)->description().keyNamed(name.toStdString()).value(), true});
        }
    }
}

QByteArray Kim1Bench::type(const QByteArray& text) {
    const qsizetype before = printed().size();
    apply(TerminalTextInput{{text.begin(), text.end()}});
    const SerialTerminal& terminal = *(*this)->attachments().terminal;
    const Cycles limit = (*this)->now() + 30'000'000;
    do {
        wait(1000);
    } while ((*this)->now() < limit &&
             (terminal.waiting((*this)->now()) != 0 || !terminal.listening((*this)->now())));
    return printed().mid(before);
}

void Kim1Bench::load(Address address, const QByteArray& bytes) {
    const QByteArray values = QByteArray::fromHex(bytes);
    apply(MemoryInput{{address, {values.begin(), values.end()}}});
}

void Kim1Bench::start(const Program& program) {
    debugger_.load(program.image);
    debugger_.call(program.startAddress().value());
}

void Kim1Bench::call(Address entry, Byte a, Byte x, Byte y, Byte status) {
    debugger_.call(entry);
    for (const RegisterInput input : {RegisterInput{KimA, a}, {KimX, x}, {KimY, y}, {KimP, status}}) {
        apply(input);
    }
}

Cycles Kim1Bench::finish(Cycles limit) {
    const Cycles start = (*this)->now();
    debugger_.runTo(symbol("START"));
    const std::optional<StopReason> stop = debugger_.advance(start + limit);
    debugger_.resume();
    return stop == StopReason::Arrived || stop == StopReason::Returned ? (*this)->now() - start : 0;
}

Recording Kim1Bench::record(Address first, Address end, Byte id) {
    apply(MemoryInput{{symbol("SAL"), {lowByte(first), highByte(first), lowByte(end), highByte(end), id}}});
    apply(DeckModeInput{DeckMode::Recording});
    call(symbol("DUMPT"));
    finish(60'000'000);
    wait(50'000);
    apply(DeckModeInput{DeckMode::Stopped});
    return (*this)->attachments().deck->tape();
}

Address Kim1Bench::play(const Recording& tape, Byte id, const QByteArray& entry) {
    apply(MemoryInput{{symbol("ID"), {id}}});
    load(symbol("POINTL"), "3412");
    apply(TapeInput{tape});
    apply(DeckModeInput{DeckMode::Playing});
    call(symbol(entry));
    finish(tape.length);
    return makeWord((*this)->peek(symbol("POINTH")), (*this)->peek(symbol("POINTL")));
}

QByteArray Kim1Bench::registers() const {
    QByteArray values;
    for (const Kim1Register index : {KimA, KimX, KimY}) {
        values += static_cast<char>((*this)->readRegister(index));
    }
    return values.toHex().toUpper();
}

Byte Kim1Bench::status() const {
    return lowByte((*this)->readRegister(KimP));
}

QByteArray Kim1Bench::memory(Address first, std::size_t count) const {
    QByteArray values;
    for (std::size_t offset = 0; offset < count; ++offset) {
        values += static_cast<char>((*this)->peek(lowWord(first + offset)));
    }
    return values.toHex().toUpper();
}

QByteArray Kim1Bench::display() const {
    return QByteArray::fromStdString((*this)->displayText().at(0));
}

QByteArray Kim1Bench::printed() const {
    QByteArray text;
    for (const Byte character : (*this)->attachments().terminal->printedFrom(0, (*this)->now())) {
        if ((character & SerialTerminal::echoMark) == 0) {
            text += static_cast<char>(character);
        }
    }
    return text;
}

Recording kim1Tape(const QByteArray& text, int leader) {
    Recording tape;
    const auto addTone = [&tape](TapeTime halfPeriod, int halves) {
        for (; halves > 0; --halves) {
            tape.crossings.push_back(tape.length += halfPeriod);
        }
    };
    for (const char character : QByteArray(leader, '\x16') + text + "\x04\x04") {
        for (int bit = 0; bit < 8; ++bit) {
            const bool one = (character >> bit & 1) != 0;
            addTone(138, one ? 18 : 36);
            addTone(207, one ? 24 : 12);
        }
    }
    return tape;
}

} // namespace hexbench::test
