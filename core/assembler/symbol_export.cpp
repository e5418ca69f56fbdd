// What the symbol table has to say once the last pass is over.

#include "core/assembler/characters.h"
#include "core/assembler/spelling.h"
#include "core/assembler/symbol_table.h"

#include <algorithm>
#include <tuple>

namespace hexbench::assembler {
namespace {

void tidyUses(std::vector<SymbolUse>& uses) {
    const auto key = [](const SymbolUse& use) {
        return std::tuple(use.source.file, use.source.line, use.column);
    };
    std::sort(uses.begin(), uses.end(), [&](const SymbolUse& left, const SymbolUse& right) {
        return key(left) != key(right) ? key(left) < key(right) : left.defines && !right.defines;
    });
    const auto samePlace = [&](const SymbolUse& left, const SymbolUse& right) {
        return key(left) == key(right);
    };
    uses.erase(std::unique(uses.begin(), uses.end(), samePlace), uses.end());
}

} // namespace

std::string SymbolTable::fullName(Id id) const {
    const Entry& entry = entries_[id];
    if (isEntry(entry.owner)) {
        return fullName(entry.owner) + entry.name;
    }
    return isEntry(entry.block) ? fullName(entry.block) + "::" + entry.name : entry.name;
}

Message SymbolTable::undefinedMessage(const Entry& entry,
                                      std::span<const SourceFile> standardIncludes) const {
    const std::string name = excerpt(entry.name);
    if (entry.block == namelessBlock) {
        return {TRANSLATABLE("Assembler", "there is no nameless label for this to refer to")};
    }
    NearestWord nearest(entry.name);
    for (const Entry& other : entries_) {
        if (other.defined != pass_ || other.block == macroBlock || other.owner == scopeOwner) {
            continue;
        }
        if (other.name == entry.name) {
            return {
                TRANSLATABLE(
                    "Assembler",
                    "%1 is not known here: the one in line %2 of %3 is local to another part of the program"),
                reporter_.withLineOf(other.definition, name)};
        }
        if (other.owner == entry.owner) {
            nearest.consider(other.name);
        }
    }
    std::string include;
    for (const SourceFile& file : standardIncludes) {
        for (const std::string_view line : splitLines(file.text)) {
            if (const std::string_view word = leadingWord(line); !word.empty() && nearest.consider(word)) {
                include = file.name;
            }
        }
    }
    if (!include.empty()) {
        return {nearest.isExact()
                    ? TRANSLATABLE("Assembler", "%1 is not defined; %2 is in %3; include it")
                    : TRANSLATABLE("Assembler", "%1 is not defined; did you mean %2? (%3 has it)"),
                {name, nearest.best(), include}};
    }
    if (!nearest.best().empty()) {
        return {TRANSLATABLE("Assembler", "%1 is not defined; did you mean %2?"),
                {name, excerpt(nearest.best())}};
    }
    const bool looksHex = name.size() > 1 && name.size() <= 5 && upperCase(name.back()) == 'H' &&
                          name.find_first_not_of("0123456789ABCDEFabcdef") == name.size() - 1;
    return {looksHex ? TRANSLATABLE("Assembler", "%1 is not defined; a number starts with a digit, as in 0%1")
                     : TRANSLATABLE("Assembler", "%1 is not defined"),
            {name}};
}

void SymbolTable::reportUndefined(std::span<const SourceFile> standardIncludes) {
    std::map<Origin, Id> reported;
    for (const Use& use : uses_) {
        if (use.role == Role::Use && entries_[use.id].defined != pass_ &&
            !reporter_.isFull(Severity::Error) && reported.emplace(use.spot.origin, use.id).second) {
            reporter_.report(Severity::Error, use.spot, undefinedMessage(entries_[use.id], standardIncludes));
        }
    }
    if (reporter_.hasErrors()) {
        return;
    }
    // With nothing else wrong, a value can be unknown only because definitions go round in a circle.
    for (const Entry& entry : entries_) {
        if (entry.defined == pass_ && !entry.known && entry.owner != scopeOwner) {
            reporter_.report(
                Severity::Error, entry.definition,
                {TRANSLATABLE("Assembler", "%1 has no value, because its definition goes round in a circle"),
                 {excerpt(entry.name)}});
        }
    }
}

void SymbolTable::reportUnsettled(std::optional<Id> unsettled) {
    if (!unsettled) {
        reporter_.report(
            Severity::Error, {},
            {TRANSLATABLE("Assembler", "the segments still move after %1 passes"), {std::to_string(pass_)}});
        return;
    }
    const Id id = *unsettled;
    reporter_.report(
        Severity::Error, entries_[id].definition,
        {TRANSLATABLE("Assembler", "the value of %1 still changes after %2 passes; define the names that "
                                   "sizes and conditions depend on before they are used"),
         {excerpt(entries_[id].name), std::to_string(pass_)}});
}

void SymbolTable::exportTo(Program& program, const SourceSet& sources) const {
    constexpr std::size_t notExported = SIZE_MAX;
    std::vector<std::size_t> indexOf(entries_.size(), notExported);
    std::map<Origin, std::size_t>
        expanded; // A label in a macro's body is one symbol, however many calls it has.
    const auto listOf = [&](Id id) -> auto& {
        return entries_[id].block == macroBlock ? program.macros : program.symbols;
    };
    program.symbols.reserve(entries_.size());
    std::vector<std::uint32_t> useCounts(entries_.size());
    for (const Use& use : uses_) {
        ++useCounts[use.id];
    }
    for (const Use& use : uses_) {
        const Entry& entry = entries_[use.id];
        const bool hidden = entry.block == standardBlock && exists(find(entry.name, none, none));
        if (use.role != Role::Definition || indexOf[use.id] != notExported || hidden) {
            continue;
        }
        std::vector<Symbol>& list = listOf(use.id);
        indexOf[use.id] = entry.block >= anonymous
                              ? expanded.emplace(use.spot.origin, list.size()).first->second
                              : list.size();
        if (indexOf[use.id] == list.size()) {
            list.push_back(
                {.name = fullName(use.id),
                 .value = entry.value,
                 .kind = entry.meaning == Meaning::Label ? SymbolKind::Label : SymbolKind::Constant,
                 .definition = sources.locate(use.spot.origin, 0).source,
                 .local = entry.owner != none || isEntry(entry.block) || entry.block >= anonymous});
            list.back().uses.reserve(useCounts[use.id]);
        }
    }
    for (const Use& use : uses_) {
        if (use.verbatim && indexOf[use.id] != notExported) {
            SymbolUse place = sources.locate(use.spot.origin, use.spot.size);
            place.defines = use.role == Role::Definition;
            listOf(use.id)[indexOf[use.id]].uses.push_back(place);
        }
    }
    for (std::vector<Symbol>* list : {&program.symbols, &program.macros}) {
        for (Symbol& symbol : *list) {
            tidyUses(symbol.uses);
        }
    }
}

} // namespace hexbench::assembler
