#pragma once

#include "core/base/types.h"

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace hexbench {

/// "6502", "6301" or "z80", as the command line spells them.
std::string_view cpuName(Cpu cpu);
std::optional<Cpu> cpuNamed(std::string_view name);

inline constexpr std::size_t longestInstruction = 4;

/// Where control goes after an instruction.
enum class Flow : std::uint8_t {
    Next,
    Branch, ///< To the target or to the next instruction.
    Jump,
    Call,
    Return,
    SoftwareInterrupt,
    ReturnFromInterrupt,
    Undefined, ///< Not an instruction of this CPU, or one cut short. Its size is 1.
};

struct Instruction {
    std::uint8_t size = 1;
    Flow flow = Flow::Undefined;
    CycleRange cycles;
    std::optional<Address> target; ///< Of a branch, jump or call, where the bytes alone give it.
};

/// Decodes the instruction at the front of `bytes`, which lie at `address`.
Instruction decodeInstruction(Cpu cpu, Address address, std::span<const Byte> bytes);

/// Gives the name to print for an address, or an empty string for none.
using AddressNamer = std::function<std::string(Address)>;

/// The same instruction as one statement, such as `LDAA $44`. An undefined one comes as a data directive.
std::string formatInstruction(Cpu cpu, Address address, std::span<const Byte> bytes,
                              const AddressNamer& namer = {});

} // namespace hexbench
