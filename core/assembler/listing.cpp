#include "core/assembler/listing.h"

#include "core/assembler/columns.h"
#include "core/base/hex.h"

#include <map>

namespace hexbench {
namespace {

using assembler::padded;

/// What each line of one file placed and defined.
struct LineFacts {
    std::vector<const Placement*> placements;
    const Symbol* symbol = nullptr;
};

using FileFacts = std::map<int, LineFacts>;

void addRowsOfLine(std::vector<ListingRow>& rows, const Program& program, ListingRow row,
                   const LineFacts& facts) {
    if (facts.symbol != nullptr && facts.symbol->kind == SymbolKind::Constant) {
        row.value = facts.symbol->value;
    } else if (facts.symbol != nullptr) {
        row.address = lowWord(facts.symbol->value);
    }
    for (const Placement* placement : facts.placements) {
        const std::size_t size = placement->kind == PlacementKind::Reserved ? 0 : placement->size;
        std::size_t offset = 0;
        do {
            row.address = lowWord(placement->address + offset);
            const auto bytes = program.image.bytes(*row.address, std::min(size - offset, listingBytesPerRow));
            row.bytes.assign(bytes.begin(), bytes.end());
            if (placement->kind == PlacementKind::Instruction && offset == 0) {
                row.cycles = placement->cycles;
            }
            rows.push_back(std::exchange(row, {row.source, true}));
            offset += listingBytesPerRow;
        } while (offset < size);
    }
    if (!row.continues) {
        rows.push_back(row);
    }
}

std::vector<const Symbol*> symbolsByName(const Program& program) {
    std::multimap<std::string, const Symbol*> sorted;
    for (const Symbol& symbol : program.symbols) {
        sorted.emplace(upperCase(symbol.name), &symbol);
    }
    std::vector<const Symbol*> symbols;
    symbols.reserve(sorted.size());
    for (const auto& entry : sorted) {
        symbols.push_back(entry.second);
    }
    return symbols;
}

std::string valueText(std::int32_t value, std::string_view prefix) {
    const std::uint32_t size =
        value < 0 ? 0U - static_cast<std::uint32_t>(value) : static_cast<std::uint32_t>(value);
    return (value < 0 ? "-" : "") + std::string(prefix) + toHex(size, size > 0xFFFF ? 8 : 4);
}

std::string baseName(const Program& program, int file) {
    const std::string& path = program.files.at(static_cast<std::size_t>(file)).name;
    return path.substr(path.rfind('/') + 1);
}

void addTextLine(std::string& text, std::string line) {
    line.erase(line.find_last_not_of(" \t") + 1);
    text += line + "\n";
}

/// The widths add up to a multiple of 8, so that tabs in the source keep their places.
std::string listingColumns(const std::string& line, const std::string& address, const std::string& bytes,
                           const std::string& cycles, std::string_view text) {
    return padded(line, 6) + padded(address, 6) + padded(bytes, 13) + padded(cycles, 7) + std::string(text);
}

std::string rowText(const ListingRow& row) {
    return listingColumns(
        row.continues ? "" : std::to_string(row.source.line), row.address ? toHex(*row.address, 4) : "",
        row.value && !row.address ? "= " + valueText(*row.value, "") : toHex(row.bytes, " "),
        row.cycles ? cyclesText(*row.cycles) : "", row.text);
}

void addCrossReferences(std::string& text, const Program& program, const auto& heading) {
    constexpr int nameWidth = 24;
    constexpr int valueWidth = 10;
    constexpr int placeWidth = 16;
    constexpr std::size_t lineWidth = 100;
    const auto placeText = [&](SourceLine source) {
        return (source.file == 0 ? "" : baseName(program, source.file) + ":") + std::to_string(source.line);
    };
    const std::vector<CrossReference> references = crossReferences(program);
    if (!references.empty()) {
        text += "\n" + padded(heading(TRANSLATABLE("Listing", "Symbol")), nameWidth) +
                padded(heading(TRANSLATABLE("Listing", "Value")), valueWidth) +
                padded(heading(TRANSLATABLE("Listing", "Defined")), placeWidth) +
                heading(TRANSLATABLE("Listing", "Used")) + "\n";
    }
    for (const CrossReference& reference : references) {
        std::string line = padded(reference.symbol->name, nameWidth) +
                           padded(valueText(reference.symbol->value, ""), valueWidth) +
                           padded(placeText(reference.symbol->definition), placeWidth);
        for (const SourceLine use : reference.uses) {
            if (line.size() > lineWidth) {
                addTextLine(text, std::exchange(line, std::string(nameWidth + valueWidth + placeWidth, ' ')));
            }
            line += placeText(use) + " ";
        }
        addTextLine(text, line);
    }
}

} // namespace

std::vector<ListingRow> listingRows(const Program& program) {
    std::map<int, FileFacts> files;
    for (const Placement& placement : program.placements) {
        files[placement.source.file][placement.source.line].placements.push_back(&placement);
    }
    files.try_emplace(0);
    for (const Symbol& symbol : program.symbols) {
        if (const auto file = files.find(symbol.definition.file); file != files.end()) {
            file->second[symbol.definition.line].symbol = &symbol;
        }
    }
    std::vector<ListingRow> rows;
    for (auto& [file, facts] : files) {
        if (static_cast<std::size_t>(file) >= program.files.size()) {
            continue;
        }
        int line = 0;
        for (const std::string_view text : splitLines(program.files[static_cast<std::size_t>(file)].text)) {
            ++line;
            addRowsOfLine(rows, program, {.source = {file, line}, .text = text}, facts[line]);
        }
    }
    return rows;
}

std::vector<CrossReference> crossReferences(const Program& program) {
    std::vector<CrossReference> references;
    for (const Symbol* symbol : symbolsByName(program)) {
        CrossReference reference{symbol};
        for (const SymbolUse& use : symbol->uses) {
            if (!use.defines && (reference.uses.empty() || reference.uses.back() != use.source)) {
                reference.uses.push_back(use.source);
            }
        }
        if (symbol->definition.file == 0 || symbol->kind == SymbolKind::Label || !reference.uses.empty()) {
            references.push_back(std::move(reference));
        }
    }
    return references;
}

std::string cyclesText(CycleRange cycles) {
    return std::to_string(cycles.least) +
           (cycles.most == cycles.least ? "" : "-" + std::to_string(cycles.most));
}

std::string listingText(const Program& program, const Translator& translate) {
    const auto heading = [&](MessageId id) { return translate ? translate({id}) : std::string(id.english); };
    std::string text;
    int file = -1;
    for (const ListingRow& row : listingRows(program)) {
        if (std::exchange(file, row.source.file) != row.source.file) {
            text += (text.empty() ? "" : "\n") + baseName(program, file) + "\n\n";
            addTextLine(text, listingColumns(heading(TRANSLATABLE("Listing", "Line")),
                                             heading(TRANSLATABLE("Listing", "Addr")),
                                             heading(TRANSLATABLE("Listing", "Bytes")),
                                             heading(TRANSLATABLE("Listing", "Cycles")),
                                             heading(TRANSLATABLE("Listing", "Source"))));
        }
        addTextLine(text, rowText(row));
    }
    addCrossReferences(text, program, heading);
    return text;
}

std::string symbolFileText(const Program& program) {
    constexpr int nameWidth = 16;
    std::string text;
    for (const Symbol* symbol : symbolsByName(program)) {
        text += padded(symbol->name, nameWidth) + "= " + valueText(symbol->value, "$") + "\n";
    }
    return text;
}

} // namespace hexbench
