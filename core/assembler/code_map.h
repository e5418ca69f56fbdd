#pragma once

#include "core/base/program.h"

namespace hexbench::assembler {

enum class ByteRole : std::uint8_t {
    Data,
    Opcode,
    Vector,       ///< The first byte of one of the CPU's vectors.
    Continuation, ///< A later byte of an instruction or a vector.
};

/// Tells code from data by following the flow of control.
class CodeMap {
public:
    CodeMap(const Program& program, Cpu cpu, std::span<const Address> entryPoints);

    ByteRole role(Address address) const { return roles_[address]; }
    /// Whether an instruction, a vector or the entry point names this address.
    bool isReferenced(Address address) const { return referenced_[address]; }
    /// Whether control cannot go on from the instruction at this address to the next.
    bool endsFlow(Address address) const;
    Address vectorAt(Address address) const;

private:
    bool claim(Address address, std::size_t size, ByteRole role);
    void follow(Address start);
    bool isJumpInto(Address address) const;

    const Image& image_;
    Cpu cpu_;
    std::vector<ByteRole> roles_ = std::vector<ByteRole>(addressSpaceSize);
    std::bitset<addressSpaceSize> referenced_;
};

} // namespace hexbench::assembler
