#pragma once

#include "emulator/cpu/cpu_description.h"
#include "emulator/state/state_archive.h"

namespace hexbench::hd6301 {

/// The bits of the condition code register.
namespace flag {
inline constexpr Byte c = 0x01;
inline constexpr Byte v = 0x02;
inline constexpr Byte z = 0x04;
inline constexpr Byte n = 0x08;
inline constexpr Byte i = 0x10;
inline constexpr Byte h = 0x20;
inline constexpr Byte alwaysSet = 0xC0;
} // namespace flag

/// In the order of cpuDescription().registers.
enum class Register : std::uint8_t { Pc, A, B, X, Sp, Ccr };

CpuDescription cpuDescription();

struct Registers {
    Address pc = 0;
    Word x = 0;
    Address sp = 0;
    Byte a = 0;
    Byte b = 0;
    Byte ccr = flag::alwaysSet | flag::i;

    Word d() const { return makeWord(a, b); }
    void setD(Word value) {
        a = highByte(value);
        b = lowByte(value);
    }

    Word get(Register name) const;
    void set(Register name, Word value);

    void transferState(StateArchive& archive) { archive(pc, x, sp, a, b, ccr); }
    bool operator==(const Registers&) const = default;
};

} // namespace hexbench::hd6301
