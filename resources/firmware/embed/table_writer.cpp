#include "resources/firmware/embed/table_writer.h"

#include <sstream>

namespace hexbench {
namespace {

constexpr std::string_view banner =
    "// Made by embed-firmware. Edit the sources in resources/firmware instead.\n\n";

/// A string literal and its size, in braces, so that it may hold any byte.
std::string literal(const auto& bytes) {
    std::string text = "{\"";
    for (const auto element : bytes) {
        const auto byte = static_cast<unsigned char>(element);
        if (byte == '\n') {
            text += "\\n\"\n\"";
        } else if (byte < ' ' || byte > '~' || byte == '"' || byte == '\\' || byte == '?') {
            text += '\\';
            for (const int shift : {6, 3, 0}) {
                text += static_cast<char>('0' + (byte >> shift & 7));
            }
        } else {
            text += static_cast<char>(byte);
        }
    }
    return text + "\", " + std::to_string(bytes.size()) + "}";
}

std::ostream& operator<<(std::ostream& out, const SourceLine& source) {
    return out << '{' << source.file << ',' << source.line << '}';
}

void writeTable(std::ostream& out, std::string_view type, std::string_view name, const auto& rows,
                const auto& writeRow) {
    out << "constexpr std::array<" << type << ", " << rows.size() << "> " << name << "{{\n";
    for (const auto& row : rows) {
        out << '{';
        writeRow(row);
        out << "},\n";
    }
    out << "}};\n\n";
}

} // namespace

std::string programDefinition(const Program& program, const std::string& function) {
    std::vector<SymbolUse> uses;
    for (const Symbol& symbol : program.symbols) {
        uses.insert(uses.end(), symbol.uses.begin(), symbol.uses.end());
    }
    std::ostringstream out;
    out << banner << "#include \"resources/firmware/embed/embedded_program.h\"\n\n#include <array>\n\n"
        << "namespace hexbench {\nnamespace {\n\n";
    writeTable(out, "EmbeddedProgram::File", "files", program.files,
               [&](const SourceFile& file) { out << literal(file.name) << ',' << literal(file.text); });
    writeTable(out, "EmbeddedProgram::Bytes", "segments", program.image.segments(),
               [&](const Segment& segment) { out << segment.start << ',' << literal(segment.bytes); });
    writeTable(out, "EmbeddedProgram::Name", "symbols", program.symbols, [&](const Symbol& symbol) {
        out << literal(symbol.name) << ',' << symbol.value << ",SymbolKind{" << static_cast<int>(symbol.kind)
            << "}," << symbol.definition << ',' << symbol.local << ',' << symbol.uses.size();
    });
    writeTable(out, "SymbolUse", "uses", uses, [&](const SymbolUse& use) {
        out << use.source << ',' << use.column << ',' << use.length << ',' << use.defines;
    });
    writeTable(out, "Placement", "placements", program.placements, [&](const Placement& placement) {
        out << placement.source << ',' << placement.address << ',' << placement.size << ",PlacementKind{"
            << static_cast<int>(placement.kind) << "},{" << int{placement.cycles.least} << ','
            << int{placement.cycles.most} << '}';
    });
    out << "} // namespace\n\nconst Program& " << function << "() {\n"
        << "    static const Program program = EmbeddedProgram{Cpu{"
        << static_cast<int>(program.cpu.value_or(Cpu{})) << "}, "
        << (program.entry ? "Address{" + std::to_string(*program.entry) + "}" : "std::nullopt")
        << ", files, segments, symbols, uses, placements}.unpack();\n"
        << "    return program;\n}\n\n} // namespace hexbench\n";
    return out.str();
}

std::string standardIncludesDefinition(std::span<const SourceFile> files) {
    std::ostringstream out;
    out << banner << "#include \"resources/firmware/standard_includes.h\"\n\n"
        << "std::span<const hexbench::SourceFile> hexbench::standardIncludes() {\n"
        << "    static const std::vector<SourceFile> files{\n";
    for (const SourceFile& file : files) {
        out << "{std::string" << literal(file.name) << ", std::string" << literal(file.text) << "},\n";
    }
    out << "    };\n    return files;\n}\n";
    return out.str();
}

} // namespace hexbench
