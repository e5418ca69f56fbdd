#include "app/controller/live_disassembly.h"

#include "core/isa/instruction.h"

#include <algorithm>
#include <map>

namespace hexbench {
namespace {

constexpr int disassemblyLines = 200;

/// Only names that are surely addresses: small constants would turn up in every page-zero operand.
std::map<Address, std::string> addressNames(std::span<const Program* const> known) {
    std::map<Address, std::string> names;
    for (const Program* program : known) {
        for (const Symbol& symbol : program->symbols) {
            const bool isAddress = symbol.kind == SymbolKind::Label || symbol.value > 0xFF;
            if (isAddress && symbol.value == lowWord(symbol.value)) {
                names.emplace(lowWord(symbol.value), symbol.name);
            }
        }
    }
    return names;
}

} // namespace

Program disassembleMemory(Cpu cpu, const MachineValues& values, Address start, const std::string& name,
                          std::span<const Program* const> known) {
    const std::map<Address, std::string> names = addressNames(known);
    const AddressNamer namer = [&names](Address address) {
        const auto found = names.find(address);
        return found == names.end() ? std::string() : found->second;
    };
    Program program{.cpu = cpu, .files = {{name, ""}}};
    std::size_t next = start;
    for (int line = 1; line <= disassemblyLines && next < addressSpaceSize; ++line) {
        const Address address = lowWord(next);
        const auto bytes = std::span(values.memory).subspan(next);
        const Instruction instruction = decodeInstruction(cpu, address, bytes);
        program.files.front().text += "        " + formatInstruction(cpu, address, bytes, namer) + '\n';
        program.image.write(address, bytes.first(instruction.size));
        program.placements.push_back(
            {{0, line}, address, instruction.size, PlacementKind::Instruction, instruction.cycles});
        next += instruction.size;
    }
    return program;
}

bool disassemblyShows(const Program& disassembly, Address address, const MachineValues& values) {
    const auto& lines = disassembly.placements;
    const auto current = [&](const Placement& line) {
        const auto bytes = disassembly.image.bytes(line.address, line.size);
        return std::equal(bytes.begin(), bytes.end(), values.memory.begin() + line.address);
    };
    return std::any_of(lines.begin(), lines.end(),
                       [&](const Placement& line) { return line.address == address; }) &&
           std::all_of(lines.begin(), lines.end(), current);
}

} // namespace hexbench
