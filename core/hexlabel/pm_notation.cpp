#include "core/hexlabel/pm_notation.h"

#include "core/assembler/columns.h"
#include "core/assembler/disassembler.h"
#include "core/assembler/hex_label_name.h"
#include "core/assembler/line_tokens.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "core/hexlabel/typed_program.h"
#include "core/isa/opcode.h"

namespace hexbench {
namespace hexlabel {
namespace {

class HexLabelNotation : public PmNotation {
public:
    bool isHex() const override { return true; }

    PmListing read(const std::string& text) const override {
        const TypedProgram program = readTypedProgram(text);
        PmListing listing{program.origin, program.end};
        std::size_t assembled = program.origin;
        bool ended = false;
        for (const TypedLine& line : program.lines) {
            listing.lines.push_back({line.number, line.address,
                                     line.whole ? toHex(line.values(), " ") : std::string(line.code),
                                     line.is(endOpcode)});
            ended = ended || line.is(endOpcode);
            if (!line.is(labelOpcode)) {
                assembled += line.whole ? line.bytes.size() : 0;
            } else if (!ended) {
                listing.labels.push_back({"$" + toHex(line.bytes[1].value, 2), lowWord(assembled)});
            }
        }
        return listing;
    }

    std::vector<Diagnostic> problems(const std::string& text) const override {
        return assembleHexLabels({{}, text}).diagnostics;
    }

    std::string emptyText(Address origin) const override { return "ORG " + toHex(origin, 4) + "\n77\n"; }

    std::optional<PmEdit> moveOrigin(const std::string& text, Address origin) const override {
        const TypedProgram program = readTypedProgram(text);
        if (program.origin == origin) {
            return std::nullopt;
        }
        if (program.originWord.empty()) {
            return PmEdit{0, 0, "ORG " + toHex(origin, 4) + '\n'};
        }
        return PmEdit{static_cast<std::size_t>(program.originWord.data() - text.data()),
                      program.originWord.size(), toHex(origin, 4)};
    }

    std::string layOut(const std::string& entry) const override { return entry; }
    bool matches(const PmLine& line, const std::string& entry) const override { return line.text == entry; }
};

class MnemonicNotation : public PmNotation {
public:
    MnemonicNotation(Cpu cpu, std::function<PmAssembly(const std::string&)> assemble)
        : cpu_(cpu), assemble_(std::move(assemble)) {}

    bool isHex() const override { return false; }

    PmListing read(const std::string& text) const override {
        const PmAssembly assembly = assemble_(text);
        const Program& program = assembly.build.program;
        PmListing listing;
        if (const std::optional<AddressRange> extent = program.image.extent()) {
            listing = {extent->first, extent->last + 1U};
        }
        for (const std::string_view line : splitLines(text)) {
            listing.lines.push_back({static_cast<int>(listing.lines.size()) + 1, std::nullopt,
                                     withSingleBlanks(line), isEnd(line, assembly.dialect)});
        }
        for (const Placement& placement : program.placements) {
            const auto index = static_cast<std::size_t>(placement.source.line) - 1;
            if (placement.source.file == assembly.file && index < listing.lines.size()) {
                listing.lines[index].address = listing.lines[index].address.value_or(placement.address);
            }
        }
        for (const Symbol& symbol : program.symbols) {
            if (symbol.kind == SymbolKind::Label && symbol.definition.file == assembly.file) {
                const std::optional<Byte> number = hexLabelNumber(symbol.name);
                listing.labels.push_back(
                    {number ? "$" + toHex(*number, 2) : symbol.name, lowWord(symbol.value)});
            }
        }
        return listing;
    }

    std::vector<Diagnostic> problems(const std::string& text) const override {
        PmAssembly assembly = assemble_(text);
        const std::vector<SourceFile>& files = assembly.build.program.files;
        for (Diagnostic& problem : assembly.build.diagnostics) {
            if (files.empty() ||
                problem.position.file == files[static_cast<std::size_t>(assembly.file)].name) {
                problem.position.file.clear();
            }
        }
        return std::move(assembly.build.diagnostics);
    }

    std::string emptyText(Address origin) const override {
        // The disassembly of nothing is the line that names the CPU.
        return disassemble({}, cpu_) + indented("ORG     " + formatNumber(cpu_, origin, 4)) + '\n';
    }

    std::optional<PmEdit> moveOrigin(const std::string& /*text*/, Address /*origin*/) const override {
        return std::nullopt;
    }

    /// Only a label or a comment stays in the first column.
    std::string layOut(const std::string& entry) const override {
        std::string line(trimmed(entry));
        const std::vector<LineToken> tokens = tokenizeLine(line, cpu_);
        if (tokens.empty() || tokens[0].kind == TokenKind::Comment) {
            return line;
        }
        const std::string_view first = std::string_view(line).substr(0, tokens[0].size);
        const std::size_t colons = line[first.size()] == ':' ? 1 : 0;
        const bool statementFollows = tokens.size() > 1 && (tokens[1].kind == TokenKind::Mnemonic ||
                                                            tokens[1].kind == TokenKind::Directive);
        if (tokens[0].kind != TokenKind::Label ||
            !(colons > 0 || statementFollows || hexLabelNumber(first))) {
            return indented(line);
        }
        return statementFollows ? assembler::padded(line.substr(0, first.size() + colons), tabStop) +
                                      line.substr(tokens[1].offset)
                                : line;
    }

    bool matches(const PmLine& line, const std::string& entry) const override {
        return upperCase(line.text).find(upperCase(withSingleBlanks(entry))) != std::string::npos;
    }

private:
    static constexpr int tabStop = 8;

    static std::string indented(const std::string& statement) {
        return std::string(tabStop, ' ') + statement;
    }

    bool isEnd(std::string_view line, std::optional<Dialect> dialect) const {
        for (const LineToken& token : tokenizeLine(line, cpu_, dialect)) {
            if (token.kind == TokenKind::Directive) {
                const std::string word = upperCase(line.substr(token.offset, token.size));
                return word == "END" || word == ".END";
            }
        }
        return false;
    }

    Cpu cpu_;
    std::function<PmAssembly(const std::string&)> assemble_;
};

} // namespace
} // namespace hexlabel

std::unique_ptr<PmNotation> hexLabelNotation() {
    return std::make_unique<hexlabel::HexLabelNotation>();
}

std::unique_ptr<PmNotation> mnemonicNotation(Cpu cpu,
                                             std::function<PmAssembly(const std::string&)> assemble) {
    return std::make_unique<hexlabel::MnemonicNotation>(cpu, std::move(assemble));
}

} // namespace hexbench
