#include "emulator/machines/hx20/rs232_port.h"

#include "emulator/machines/hx20/slave_board.h"

namespace hexbench::hx20 {

std::optional<LineFormat> rs232Format(const Memory& memory) {
    constexpr Address bitTimeVariable = 0x01AF;
    constexpr Address lengthVariable = 0x01B5;
    constexpr Address modeVariable = 0x01B6;
    constexpr std::array parities{Parity::Even, Parity::Odd, Parity::None, Parity::None};
    const Word bitTime = makeWord(memory.read(bitTimeVariable), memory.read(bitTimeVariable + 1));
    const Byte mode = memory.read(modeVariable);
    if (bitTime == 0) {
        return std::nullopt;
    }
    return LineFormat{static_cast<std::uint32_t>((cyclesPerSecond + bitTime / 2) / bitTime),
                      memory.read(lengthVariable), parities.at(mode >> 6), lowByte(mode & 0x03)};
}

void Rs232Listener::noteByteToSlave(Byte byte, Cycles now) {
    constexpr Byte receiveCommand = 0x45;
    receivingFrom_ = byte == receiveCommand ? now + cyclesPerSecond / 200 : noEvent;
}

bool Rs232Listener::listening(ModemControl control, Cycles now) {
    usesRts_ = control.dtr && (usesRts_ || control.rts);
    return control.dtr && control.rts == usesRts_ && now >= receivingFrom_;
}

} // namespace hexbench::hx20
