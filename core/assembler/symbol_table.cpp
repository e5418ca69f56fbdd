#include "core/assembler/symbol_table.h"

#include "core/assembler/characters.h"
#include "core/assembler/hex_label_name.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

constexpr std::string_view sizeName = ".size";

bool isLocalName(std::string_view name) {
    return name.front() == '@' || name.front() == '.' || isDigit(name.front());
}

std::uint32_t hashOfKey(std::string_view name, std::uint32_t block, std::uint32_t owner) {
    const std::uint32_t place = (block * 0x9E37'79B1U + owner) * 0x85EB'CA6BU;
    return hashOfName(name) ^ place ^ (place >> 16);
}

} // namespace

SymbolTable::SymbolTable(const DialectRules& rules, bool caseMatters, Reporter& reporter)
    : rules_(rules), reporter_(reporter), slots_(1024, none), caseMatters_(caseMatters) {}

void SymbolTable::reserve(std::size_t statements) {
    entries_.reserve(statements);
    uses_.reserve(2 * statements);
}

void SymbolTable::beginPass() {
    ++pass_;
    uses_.clear();
    blocks_.clear();
    namelessCounts_.clear();
    lastLabel_ = subroutine_ = anonymous;
    anonymousCount_ = 0;
    changed_.reset();
    earlyReads_ = 0;
    namesVary_ = revisiting_ = false;
}

std::optional<SymbolTable::Viewpoint> SymbolTable::viewpoint() const {
    return blocks_.empty() ? std::optional(Viewpoint{lastLabel_, subroutine_}) : std::nullopt;
}

void SymbolTable::revisit(Viewpoint viewpoint) {
    lastLabel_ = viewpoint.lastLabel;
    subroutine_ = viewpoint.subroutine;
    revisiting_ = true;
}

bool SymbolTable::namesAreFixed() const {
    return !namesVary_ && std::all_of(uses_.begin(), uses_.end(),
                                      [&](const Use& use) { return entries_[use.id].defined == pass_; });
}

std::optional<SymbolTable::Id> SymbolTable::unsettled() const {
    for (Id id = 0; id < entries_.size() && !changed_; ++id) {
        if (entries_[id].readEarly == pass_ && entries_[id].defined == pass_ - 1) {
            return id; // Its definition has gone.
        }
    }
    return changed_;
}

std::size_t SymbolTable::slotOf(std::string_view name, Id block, Id owner, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = hash & mask;
    for (; slots_[slot] != none; slot = (slot + 1) & mask) {
        const Entry& entry = entries_[slots_[slot]];
        const bool anyCase = !caseMatters_ || (block == macroBlock && rules_.subroutines);
        if (entry.hash == hash && entry.block == block && entry.owner == owner &&
            (entry.name == name ||
             ((anyCase || hexLabelNumber(name)) && equalIgnoringCase(entry.name, name)))) {
            break;
        }
    }
    return slot;
}

SymbolTable::Id SymbolTable::find(std::string_view name, Id block, Id owner) const {
    return slots_[slotOf(name, block, owner, hashOfKey(name, block, owner))];
}

SymbolTable::Id SymbolTable::findOrAdd(std::string_view name, Id block, Id owner) {
    const std::uint32_t hash = hashOfKey(name, block, owner);
    const std::size_t slot = slotOf(name, block, owner, hash);
    if (slots_[slot] != none) {
        return slots_[slot];
    }
    const auto added = static_cast<Id>(entries_.size());
    slots_[slot] = added;
    entries_.push_back({std::string(name), block, owner, hash});
    if (entries_.size() * 2 > slots_.size()) {
        slots_.assign(slots_.size() * 4, none);
        for (Id id = 0; id < entries_.size(); ++id) {
            const Entry& entry = entries_[id];
            slots_[slotOf(entry.name, entry.block, entry.owner, entry.hash)] = id;
        }
    }
    return added;
}

SymbolTable::Id SymbolTable::ownerOf(std::string_view name) const {
    if (!isLocalName(name)) {
        return none;
    }
    return rules_.subroutines && name.front() == '.' ? subroutine_ : lastLabel_;
}

SymbolTable::Id SymbolTable::resolvePlain(std::string_view name) {
    const Id owner = ownerOf(name);
    for (const Block& block : blocks_) {
        const Id id = find(name, block.id, owner);
        if (exists(id) || (id != none && entries_[id].declared == pass_)) {
            return id;
        }
    }
    const Id id = findOrAdd(name, none, owner);
    if (exists(id)) {
        return id;
    }
    entries_[id].readEarly = pass_;
    const Id standard = hasStandard_ ? find(name, standardBlock, none) : none;
    return exists(standard) ? standard : id;
}

/// `path` is `a`, `a::b`, `::a`, or empty for the outermost scope. An unknown scope is made, and stays empty.
SymbolTable::Id SymbolTable::resolveScope(std::string_view path) {
    Id scope = none;
    for (bool first = true; !path.empty(); first = false) {
        const std::string_view part = path.substr(0, path.find("::"));
        path.remove_prefix(std::min(part.size() + 2, path.size()));
        if (part.empty()) {
            continue;
        }
        for (auto block = blocks_.begin(); first && scope == none && block != blocks_.end(); ++block) {
            scope = exists(find(part, block->id, scopeOwner)) ? block->id : none;
        }
        const Id label = find(part, scope, none); // A procedure is a label and a scope.
        scope = findOrAdd(part, scope, scopeOwner);
        record(exists(label) ? label : scope, part, Role::Mention);
    }
    return scope;
}

/// Leaves in `name` the last part of a name such as `print::next` or `START.loop`.
SymbolTable::Id SymbolTable::resolve(std::string_view& name) {
    if (name.find(':') != std::string_view::npos) {
        const std::size_t colon = name.rfind(':');
        const Id scope = resolveScope(name.substr(0, colon - 1));
        name.remove_prefix(colon + 1);
        return findOrAdd(name, scope, none);
    }
    const Id id = resolvePlain(name);
    const std::size_t dot = exists(id) ? std::string_view::npos : name.find('.', 1);
    if (dot == std::string_view::npos) {
        return id;
    }
    const Id owner = findOrAdd(name.substr(0, dot), none, none);
    const Id local = findOrAdd(name.substr(dot), none, owner);
    if (!exists(local)) {
        entries_[local].readEarly = pass_;
        return id;
    }
    record(owner, name.substr(0, dot), Role::Mention);
    name.remove_prefix(dot);
    return local;
}

Value SymbolTable::valueOf(Id id) {
    Entry& entry = entries_[id];
    if (entry.defined == pass_) {
        return {entry.value, entry.known,  entry.readyAt > reporter_.order(), entry.pageZero == pass_,
                {},          entry.readyAt};
    }
    entry.readEarly = pass_;
    ++earlyReads_;
    const bool known = exists(id) && entry.known;
    return {known ? entry.value : 0, known, true,
            entry.pageZero == pass_, {},    known ? entry.readyAt : UINT32_MAX};
}

void SymbolTable::record(Id id, std::string_view where, Role role) {
    if (!revisiting_) {
        uses_.push_back({id, reporter_.spotOf(where), role, reporter_.isVerbatim(where)});
    }
}

Value SymbolTable::read(std::string_view name) {
    const Id id = resolve(name);
    record(id, name, Role::Use);
    return valueOf(id);
}

Value SymbolTable::probe(std::string_view name) {
    const Value value = valueOf(resolve(name));
    namesVary_ = namesVary_ || !value.known;
    return value;
}

bool SymbolTable::isDefined(std::string_view name) {
    const Id id = resolve(name);
    record(id, name, Role::Mention);
    namesVary_ = namesVary_ || entries_[id].defined != pass_;
    return entries_[id].defined == pass_;
}

/// The block in which a definition at this point puts `name`.
SymbolTable::Id SymbolTable::homeOf(std::string_view name, Meaning meaning) const {
    const bool isLabel = meaning == Meaning::Label;
    const bool localLabel = isLabel && (isLocalName(name) || rules_.localMacroLabels);
    for (const Block& block : blocks_) {
        const Id id = find(name, block.id, ownerOf(name));
        if (block.kind == BlockKind::Scope || (id != none && entries_[id].declared == pass_) ||
            (block.kind == BlockKind::Macro && isLocalName(name)) ||
            (block.kind != BlockKind::Procedure && localLabel)) {
            return block.id;
        }
    }
    return none;
}

void SymbolTable::assign(Id id, std::string_view name, Value value, Meaning meaning) {
    Entry& entry = entries_[id];
    const bool again = entry.defined == pass_;
    const bool varies = meaning == Meaning::Variable;
    if (again && !(varies && entry.meaning == meaning)) {
        caseClash_ = caseClash_ || entry.name != name;
        // Saying the same thing twice is harmless, and include files often do.
        const MessageId complaint = TRANSLATABLE("Assembler", "%1 is already defined, in line %2 of %3");
        if (value.known && entry.known && value.number != entry.value) {
            reporter_.error(name, complaint, reporter_.withLineOf(entry.definition, excerpt(name)));
        } else if (meaning == Meaning::Label) {
            reporter_.warning(name, complaint, reporter_.withLineOf(entry.definition, excerpt(name)));
        }
        return;
    }
    const bool isNew = !exists(id);
    const bool differs = isNew || (!varies && (entry.value != value.number || entry.known != value.known));
    // A new name in a block may hide one outside it that has been read in its place.
    const bool hides =
        isNew && entry.block != none && entry.block != standardBlock && entry.block != macroBlock;
    namesVary_ = namesVary_ || varies || hides || value.byteSized;
    if (!changed_ && ((differs && entry.readEarly == pass_) || hides)) {
        changed_ = id;
    }
    if (isNew) {
        entry.name = name;
    }
    if (!again) {
        entry.definition = reporter_.spotOf(name);
    }
    entry.value = value.number;
    entry.known = value.known;
    entry.readyAt = std::max(value.readyAt, reporter_.order());
    entry.pageZero = value.byteSized ? pass_ : (varies ? never : entry.pageZero);
    entry.meaning = meaning;
    entry.defined = pass_;
}

void SymbolTable::define(std::string_view name, Value value, Meaning meaning) {
    const Id home = homeOf(name, meaning);
    const Id id = findOrAdd(name, home, ownerOf(name));
    namesVary_ = namesVary_ || (hasStandard_ && find(name, standardBlock, none) != none);
    record(id, name, Role::Definition);
    assign(id, name, value, meaning);
    const bool inExpansion = !blocks_.empty() && blocks_.front().kind != BlockKind::Scope && home != none;
    if (meaning == Meaning::Label && !isLocalName(name) && !inExpansion) {
        lastLabel_ = id;
    }
}

void SymbolTable::defineStandard(std::string_view name, Value value) {
    hasStandard_ = true;
    const Id id = findOrAdd(name, standardBlock, none);
    const Id own = find(name, none, none);
    namesVary_ = namesVary_ || own != none;
    if (!exists(id) && own != none && entries_[own].readEarly == pass_) {
        changed_ = id;
    }
    record(id, name, Role::Definition);
    assign(id, name, value, Meaning::Constant);
}

void SymbolTable::declareLocal(std::string_view name) {
    const Id id = findOrAdd(name, blocks_.empty() ? none : blocks_.front().id, ownerOf(name));
    entries_[id].declared = pass_;
    record(id, name, Role::Mention);
}

void SymbolTable::declarePageZero(std::string_view name) {
    const Id id = resolve(name);
    entries_[id].pageZero = pass_;
    namesVary_ = true;
    record(id, name, Role::Mention);
}

void SymbolTable::defineNameless(std::string_view mark, std::int32_t address) {
    Id& count = namelessCounts_[std::string(mark)];
    assign(findOrAdd(mark, namelessBlock, anonymous + count++), mark, {address}, Meaning::Label);
}

Value SymbolTable::readNameless(std::string_view mark, int distance, std::string_view where) {
    namesVary_ = true;
    const Id passed = namelessCounts_[std::string(mark)];
    const Id id = findOrAdd(mark, namelessBlock,
                            anonymous + passed + static_cast<Id>(distance - (distance > 0 ? 1 : 0)));
    record(id, where, Role::Use);
    return valueOf(id);
}

void SymbolTable::defineMacro(std::string_view name, std::int32_t number) {
    const Id id = findOrAdd(name, macroBlock, none);
    record(id, name, Role::Definition);
    assign(id, name, {number}, Meaning::Macro);
}

std::optional<std::int32_t> SymbolTable::findMacro(std::string_view name) {
    const Id id = find(name, macroBlock, none);
    if (id == none || entries_[id].defined != pass_) {
        return std::nullopt;
    }
    record(id, name, Role::Use);
    return entries_[id].value;
}

void SymbolTable::openBlock(BlockKind kind, std::string_view name) {
    if (name.empty()) {
        blocks_.push_front({anonymous | ++anonymousCount_, kind});
        return;
    }
    const Id id = findOrAdd(name, homeOf(name, Meaning::Constant), scopeOwner);
    entries_[id].defined = pass_;
    blocks_.push_front({id, kind});
}

void SymbolTable::setScopeSize(std::int32_t size) {
    const Id id = findOrAdd(sizeName, blocks_.front().id, scopeOwner);
    Entry& entry = entries_[id];
    if (entry.readEarly == pass_ && (!exists(id) || entry.value != size)) {
        changed_ = id;
    }
    entry.value = size;
    entry.known = true;
    entry.defined = pass_;
}

Value SymbolTable::readScopeSize(std::string_view name) {
    const Id scope = resolveScope(name);
    record(scope, name, Role::Use);
    return valueOf(findOrAdd(sizeName, scope, scopeOwner));
}

} // namespace hexbench::assembler
