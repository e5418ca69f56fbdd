#include "tests/emulator/machines/hx20/file_bench.h"

#include "core/base/hex.h"

#include <QTest>

namespace hexbench::test {
namespace {

std::vector<Input> inputsToFit(FileDevice device) {
    switch (device) {
    case FileDevice::Cassette: return {DeckModeInput{DeckMode::Recording}};
    case FileDevice::Microcassette:
        return {PlugInput{PlugIn::Microcassette}, MicrocassetteInput{Recording{}}};
    case FileDevice::Cartridge: break;
    }
    return {PlugInput{PlugIn::Cartridge}};
}

/// Swaps the first 0 and 1 that are neighbours within the data of the block at `first`.
void spoilBlock(std::vector<TapeTime>& crossings, std::size_t first) {
    constexpr std::size_t bitsBeforeData = 81 + 6 * 9;
    for (std::size_t bit = 0;; ++bit) {
        const std::span<TapeTime> pair = std::span(crossings).subspan(first + 2 * (bitsBeforeData + bit), 5);
        const TapeTime one = pair[2] - pair[0];
        const TapeTime other = pair[4] - pair[2];
        if (bit % 9 < 7 && other > one * 3 / 2) {
            pair[1] = pair[0] + other / 2;
            pair[2] = pair[0] + other;
            pair[3] = pair[2] + one / 2;
            return;
        }
    }
}

} // namespace

FileBench::FileBench(const MachineOptions& options, FileDevice device)
    : Hx20Bench(options, inputsToFit(device)), device_(device) {}

void FileBench::play(const Recording& tape) {
    if (device_ == FileDevice::Microcassette) {
        apply(MicrocassetteInput{tape});
    } else {
        apply(TapeInput{tape});
        apply(DeckModeInput{DeckMode::Playing});
    }
}

Recording FileBench::tape() const {
    return device_ == FileDevice::Microcassette ? parts().slot->microcassette().tape(machine_.now())
                                                : parts().deck->tape();
}

bool FileBench::tapeMoves() const {
    return device_ == FileDevice::Microcassette ? drive().motion != TapeMotion::Stopped
                                                : parts().deck->status(machine_.now()).inUse;
}

void FileBench::store(Address first, std::span<const Byte> data) {
    fill(first, toHex(data).c_str());
}

std::string FileBench::text(Address first, std::size_t count) const {
    return QByteArray::fromHex(bytes(first, count).c_str()).toStdString();
}

void FileBench::setPacket(Byte stopMode, const Hx20Name& name, const std::string& rest) {
    fill(packet, (toHex(stopMode, 2) + "2100" + toHex(name.name) + toHex(name.type) + rest).c_str());
}

std::string FileBench::forDeck(std::string lines) const {
    for (std::size_t at = lines.find('@'); at != std::string::npos; at = lines.find('@')) {
        lines.replace(at, 1, device_ == FileDevice::Microcassette ? "MS" : "CS");
    }
    return lines;
}

std::string FileBench::result(const std::string& entry, const std::string& setUp) {
    const std::string registers = call(forDeck("LDX #$2000 | " + setUp + " | JMP " + entry), minute);
    return registers.substr(0, 2) + flags("ZC");
}

std::string FileBench::write(std::span<const Byte> data) {
    store(memory, data);
    const std::string registers = call(
        forDeck("LDX #$2400 | NEXT: LDAA 0,X | JSR WRIT@ | BNE DONE | CMPA 0,X | BNE DONE | INX | CPX #" +
                std::to_string(memory + data.size()) + " | BNE NEXT | DONE: RTS"),
        minute);
    return registers.substr(3, 2) + flags("ZC");
}

std::string FileBench::save(const Hx20File& file) {
    setPacket(file.gap == Hx20Gap::Short ? 1 : 0, file.name);
    std::string outcome = result("OPNW@");
    outcome += ' ' + write(file.data);
    return outcome + ' ' + result("CLS@");
}

FileBench::Reading FileBench::read() {
    const std::string entry = device_ == FileDevice::Cartridge ? "REDPRM" : forDeck("READ@");
    const std::string registers =
        call("LDX #$2400 | NEXT: JSR " + entry + " | BNE DONE | STAA 0,X | INX | BRA NEXT | DONE: RTS",
             2 * minute);
    const std::string data = text(memory, parseHexWord(registers.substr(6)).value_or(memory) - memory);
    return {{data.begin(), data.end()}, registers.substr(3, 2) + flags("ZC")};
}

Hx20File sampleTapeFile(std::string_view name, std::size_t blocks) {
    Hx20File file;
    file.name = Hx20Name::of(name, "DAT");
    for (std::size_t index = 0; index < blocks * hx20BlockLength; ++index) {
        file.data.push_back(lowByte(index * 7 + index / hx20BlockLength));
    }
    return file;
}

Recording withFile(Recording tape, const Hx20File& file, const std::set<BlockCopy>& spoilt) {
    constexpr std::size_t gapBits = 300;
    appendHx20Gap(tape, gapBits);
    for (const Hx20Block& block : findHx20Blocks(recordHx20File(file))) {
        const std::size_t first = tape.crossings.size();
        appendHx20Block(tape, block);
        if (spoilt.contains({block.number, block.copy})) {
            spoilBlock(tape.crossings, first);
        }
        appendHx20Gap(tape, gapBits);
    }
    return tape;
}

void addDeckRows() {
    QTest::addColumn<FileDevice>("device");
    QTest::newRow("cassette") << FileDevice::Cassette;
    QTest::newRow("microcassette") << FileDevice::Microcassette;
}

} // namespace hexbench::test
