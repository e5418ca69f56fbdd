#include "emulator/machines/hx20/firmware_font.h"

#include "emulator/machines/hx20/hx20_description.h"

#include <algorithm>
#include <memory>

namespace hexbench::hx20 {
namespace {

constexpr Address chrgen = 0xFF67;
constexpr Address chrptn = 0x0286;
constexpr Cycles chrgenTimeLimit = 5000;

/// The RAM inside the clock chip and the master.
constexpr AddressRange pageZeroRam{0x4E, 0xFF};

std::optional<Glyph> generateGlyph(Board& board, Byte code) {
    const Address finish = describe().returnAddress;
    static const AddressSet stops = AddressSet().set(finish);
    Hd6301<Board>& cpu = board.master();
    cpu.writeRegister(hd6301::Register::A, code);
    cpu.writeRegister(hd6301::Register::X, chrptn);
    cpu.writeRegister(hd6301::Register::Sp, stackTop);
    cpu.call(chrgen, finish);
    board.run(cpu.now() + chrgenTimeLimit, stops);
    if (cpu.pc() != finish) {
        return std::nullopt;
    }
    Glyph glyph;
    for (std::size_t column = 0; column < glyph.size(); ++column) {
        glyph[column] = cpu.peek(lowWord(chrptn + column));
    }
    return glyph;
}

} // namespace

Font runningFont(const Board& board) {
    // Epson's firmware picks national characters by variables in RAM, so the copy needs those too.
    const auto copy = std::make_unique<Board>(board.memory(), SlaveRom{}, lcdCharacters());
    for (Address address = pageZeroRam.first; address <= pageZeroRam.last; ++address) {
        copy->master().poke(address, board.master().peek(address));
    }
    Font font{};
    for (std::size_t index = 0; index < font.size(); ++index) {
        const std::optional<Glyph> glyph = generateGlyph(*copy, lowByte(firstCharacter + index));
        if (!glyph) {
            break;
        }
        font[index] = *glyph;
    }
    return font;
}

const Upd7227::CharacterSet& lcdCharacters() {
    static const Upd7227::CharacterSet characters = [] {
        const Program& firmware = *describe().firmware;
        Address address = lowWord(firmware.findSymbol("FONT")->value);
        Upd7227::CharacterSet shapes{};
        for (auto& shape : shapes) {
            std::copy_n(firmware.image.bytes(address, shape.size()).begin(), shape.size(), shape.begin());
            address = lowWord(address + std::tuple_size_v<Glyph>);
        }
        return shapes;
    }();
    return characters;
}

} // namespace hexbench::hx20
