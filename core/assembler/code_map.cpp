#include "core/assembler/code_map.h"

#include "core/isa/opcode.h"

namespace hexbench::assembler {
namespace {

/// Vectors lie from here to the end of memory. The Z80 has none.
std::size_t firstVector(Cpu cpu) {
    switch (cpu) {
    case Cpu::Mos6502: return 0xFFFA;
    case Cpu::Hd6301: return 0xFFEE;
    case Cpu::Z80: break;
    }
    return addressSpaceSize;
}

} // namespace

CodeMap::CodeMap(const Program& program, Cpu cpu, std::span<const Address> entryPoints)
    : image_(program.image), cpu_(cpu) {
    // What is surest to be code goes first, since instructions cannot overlap.
    std::vector<Address> starts(entryPoints.begin(), entryPoints.end());
    if (program.entry) {
        starts.push_back(*program.entry);
    }
    for (const Placement& placement : program.placements) {
        if (placement.kind == PlacementKind::Instruction) {
            follow(placement.address);
        }
    }
    for (std::size_t vector = addressSpaceSize - 2; vector >= firstVector(cpu); vector -= 2) {
        if (claim(lowWord(vector), 2, ByteRole::Vector)) {
            starts.push_back(vectorAt(lowWord(vector)));
        }
    }
    for (const Address start : starts) {
        referenced_.set(start);
        follow(start);
    }
    if (const auto start = program.startAddress(); start && program.placements.empty()) {
        follow(*start);
    }
}

Address CodeMap::vectorAt(Address address) const {
    const auto bytes = image_.bytes(address, 2);
    return cpu_ == Cpu::Hd6301 ? makeWord(bytes[0], bytes[1]) : makeWord(bytes[1], bytes[0]);
}

bool CodeMap::claim(Address address, std::size_t size, ByteRole role) {
    for (std::size_t at = address; at < address + size; ++at) {
        if (at >= addressSpaceSize || !image_.contains(lowWord(at)) || roles_[at] != ByteRole::Data) {
            return false;
        }
    }
    for (std::size_t at = address; at < address + size; ++at) {
        roles_[at] = at == address ? role : ByteRole::Continuation;
    }
    return true;
}

bool CodeMap::endsFlow(Address address) const {
    const Opcode& opcode = *findOpcode(cpu_, image_.bytes(address, longestInstruction));
    switch (opcode.flow) {
    case Flow::Jump:
    case Flow::ReturnFromInterrupt: return true;
    case Flow::Return: return opcode.operands[0] == Operand::None;
    case Flow::SoftwareInterrupt: return cpu_ == Cpu::Mos6502; // BRK ends a program; SWI is a call.
    default: return false;
    }
}

bool CodeMap::isJumpInto(Address address) const {
    const Instruction next = decodeInstruction(cpu_, address, image_.bytes(address, longestInstruction));
    return next.flow == Flow::Jump && next.size == 3 && next.target && image_.contains(*next.target);
}

void CodeMap::follow(Address start) {
    std::vector<Address> pending{start};
    while (!pending.empty()) {
        const Address address = pending.back();
        pending.pop_back();
        const auto bytes = image_.bytes(address, longestInstruction);
        const Instruction instruction = decodeInstruction(cpu_, address, bytes);
        if (instruction.flow == Flow::Undefined || !claim(address, instruction.size, ByteRole::Opcode)) {
            continue;
        }
        if (const auto named = operandAddress(cpu_, address, bytes)) {
            referenced_.set(*named);
        }
        if (instruction.target) {
            pending.push_back(*instruction.target);
        }
        // One jump after another is a table of entry points, which only callers from outside reach.
        const Address next = lowWord(address + instruction.size);
        if (!endsFlow(address) || (isJumpInto(address) && isJumpInto(next))) {
            pending.push_back(next);
        }
    }
}

} // namespace hexbench::assembler
