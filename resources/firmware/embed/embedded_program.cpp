#include "resources/firmware/embed/embedded_program.h"

namespace hexbench {

Program EmbeddedProgram::unpack() const {
    Program program;
    program.cpu = cpu;
    program.entry = entry;
    for (const File& file : files) {
        program.files.push_back({std::string(file.name), std::string(file.text)});
    }
    for (const Bytes& segment : segments) {
        program.image.write(segment.start, std::vector<Byte>(segment.bytes.begin(), segment.bytes.end()));
    }
    std::span<const SymbolUse> remaining = uses;
    for (const Name& symbol : symbols) {
        const auto own = remaining.first(symbol.useCount);
        remaining = remaining.subspan(symbol.useCount);
        program.symbols.push_back(
            {std::string(symbol.name), symbol.value, symbol.kind, symbol.definition, symbol.local});
        program.symbols.back().uses.assign(own.begin(), own.end());
    }
    program.placements.assign(placements.begin(), placements.end());
    return program;
}

} // namespace hexbench
