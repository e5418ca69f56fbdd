#pragma once

#include "core/assembler/reporter.h"

#include <deque>

namespace hexbench::assembler {

/// The result of an expression.
struct Value {
    std::int32_t number = 0;
    bool known = true;      ///< If not, an error will be reported, or a later pass will know.
    bool forward = false;   ///< It depends on a name that is defined further on.
    bool byteSized = false; ///< It is one byte of something, whatever that turns out to be.
    std::string_view text;
    std::uint32_t readyAt = 0; ///< When in the pass the last of the names that it depends on is defined.
};

enum class Meaning : std::uint8_t { Label, Constant, Variable, Macro };

enum class BlockKind : std::uint8_t {
    Scope,     ///< Holds all that is defined in it.
    Macro,     ///< Holds local names.
    Repeat,    ///< Holds local labels.
    Procedure, ///< Holds only what LOCAL declares.
};

/// The names of a program, through all passes. A name that is read before its definition has the value of the
/// pass before, and passes repeat until no such value changes.
class SymbolTable {
public:
    using Id = std::uint32_t;

    SymbolTable(const DialectRules& rules, bool caseMatters, Reporter& reporter);

    void reserve(std::size_t statements);
    void beginPass();
    /// A name whose value did not hold through this pass, if there is one.
    std::optional<Id> unsettled() const;
    /// What a statement needs, beside the table, to find its names again after the pass.
    struct Viewpoint {
        Id lastLabel = 0;
        Id subroutine = 0;
    };
    /// None inside a block.
    std::optional<Viewpoint> viewpoint() const;
    /// Names are read from there from now on, and their uses are not recorded a second time.
    void revisit(Viewpoint viewpoint);
    /// How often a name has been read before its definition.
    std::size_t earlyReads() const { return earlyReads_; }
    /// Whether each name that was used in this pass stands for one definition, wherever it is read.
    bool namesAreFixed() const;

    /// Whether two definitions differed only in letter case.
    bool sawCaseClash() const { return caseClash_; }

    Value read(std::string_view name);
    /// As read(), but it is no error if there is no such name.
    Value probe(std::string_view name);
    /// Whether its definition has been passed.
    bool isDefined(std::string_view name);
    void define(std::string_view name, Value value, Meaning meaning);
    /// Defines a name of a standard include, which any definition in the program hides.
    void defineStandard(std::string_view name, Value value);
    /// Makes `name` local to the innermost block.
    void declareLocal(std::string_view name);
    /// Lets `name` take the short form even before its definition.
    void declarePageZero(std::string_view name);

    void defineNameless(std::string_view mark, std::int32_t address);
    /// `distance` counts the labels called `mark` forwards or backwards. `where` is the reference.
    Value readNameless(std::string_view mark, int distance, std::string_view where);

    /// Macros have names of their own; the number is the caller's.
    void defineMacro(std::string_view name, std::int32_t number);
    std::optional<std::int32_t> findMacro(std::string_view name);

    /// A scope without a name cannot be reached from outside.
    void openBlock(BlockKind kind, std::string_view name = {});
    void closeBlock() { blocks_.pop_front(); }
    std::size_t blockDepth() const { return blocks_.size(); }
    /// Starts a new stretch of `.name` labels, in dasm.
    void startSubroutine() { subroutine_ = anonymous | ++anonymousCount_; }
    /// The size that `.sizeof` gives for the innermost scope.
    void setScopeSize(std::int32_t size);
    Value readScopeSize(std::string_view name);

    // After the last pass (symbol_export.cpp)
    void reportUndefined(std::span<const SourceFile> standardIncludes);
    void reportUnsettled(std::optional<Id> unsettled);
    void exportTo(Program& program, const SourceSet& sources) const;

private:
    // A block or an owner is the Id of the entry that names it, one of these, or `anonymous` and a number.
    static constexpr Id none = 0x7FFF'FFFF;
    static constexpr Id standardBlock = none - 1;
    static constexpr Id namelessBlock = none - 2;
    static constexpr Id macroBlock = none - 3;
    static constexpr Id scopeOwner = none - 4;
    static constexpr Id anonymous = 0x8000'0000;
    static constexpr int never = -1;

    struct Entry {
        std::string name;
        Id block = none;
        Id owner = none; ///< The label that a local name follows.
        std::uint32_t hash = 0;
        std::int32_t value = 0;
        Spot definition;
        std::uint32_t readyAt = 0;
        // The last pass in which each happened
        int defined = never;
        int declared = never;
        int readEarly = never;
        int pageZero = never;
        Meaning meaning = Meaning::Label;
        bool known = false;
    };

    enum class Role : std::uint8_t { Use, Definition, Mention };

    struct Use {
        Id id;
        Spot spot;
        Role role;
        bool verbatim;
    };

    struct Block {
        Id id;
        BlockKind kind;
    };

    static bool isEntry(Id id) { return id < scopeOwner; }
    bool exists(Id id) const { return id != none && entries_[id].defined >= pass_ - 1; }
    std::size_t slotOf(std::string_view name, Id block, Id owner, std::uint32_t hash) const;
    Id find(std::string_view name, Id block, Id owner) const;
    Id findOrAdd(std::string_view name, Id block, Id owner);
    Id ownerOf(std::string_view name) const;
    Id resolve(std::string_view& name);
    Id resolvePlain(std::string_view name);
    Id resolveScope(std::string_view path);
    Id homeOf(std::string_view name, Meaning meaning) const;
    Value valueOf(Id id);
    void assign(Id id, std::string_view name, Value value, Meaning meaning);
    void record(Id id, std::string_view where, Role role);
    std::string fullName(Id id) const;
    Message undefinedMessage(const Entry& entry, std::span<const SourceFile> standardIncludes) const;

    const DialectRules& rules_;
    Reporter& reporter_;
    std::vector<Entry> entries_;
    std::vector<Id> slots_; ///< An open hash table of entries_, at most half full.
    std::vector<Use> uses_;
    std::deque<Block> blocks_; ///< The innermost first.
    std::map<std::string, Id, std::less<>> namelessCounts_;
    Id lastLabel_ = none;
    Id subroutine_ = none;
    Id anonymousCount_ = 0;
    std::optional<Id> changed_;
    std::size_t earlyReads_ = 0;
    int pass_ = 0;
    bool namesVary_ = false;
    bool revisiting_ = false;
    bool caseMatters_;
    bool caseClash_ = false;
    bool hasStandard_ = false;
};

} // namespace hexbench::assembler
