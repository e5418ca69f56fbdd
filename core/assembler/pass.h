#pragma once

#include "core/assembler/macros.h"
#include "core/assembler/operand_reader.h"

#include <deque>

namespace hexbench::assembler {

/// One reading of the source from start to end. pass.cpp has the order in which statements run,
/// expansions.cpp the includes, macros and repeats, and directives.cpp the other directives.
class Pass {
public:
    explicit Pass(Context& context);

    void run();
    /// Most sources only wait for the addresses of later labels, and no size depends on them. This assembles
    /// the statements that waited once more, in their places. If it gives false, a whole pass must follow.
    bool fillInForwardReferences();
    std::optional<Address> entry() const { return entry_; }
    std::size_t bytesExpanded() const { return bytesExpanded_; }

private:
    using Statements = std::span<const Statement>;

    /// What an END or an EXITM is cutting short.
    enum class Leaving : std::uint8_t { Nothing, Expansion, File };

    struct Condition {
        std::string_view where;
        bool active = false;
        bool decided = false; ///< No later branch may run.
        bool inElse = false;
    };

    struct OpenScope {
        Spot spot;
        std::int32_t start = 0;
        std::size_t depth = 0; ///< Of blocks, with this one.
    };

    /// A statement that read a name before its definition.
    struct Waiting {
        const Text* file;
        const Statement* statement;
        SymbolTable::Viewpoint viewpoint;
        std::uint32_t order;
        std::uint32_t placement;
    };

    Syntax syntax() const { return {context_.cpu, context_.rules}; }

    // pass.cpp
    void runStatements(const TextPointer& text, Statements statements);
    bool followCondition(const TextPointer& text, const Statement& statement,
                         std::vector<Condition>& conditions);
    bool holds(const Text& text, const Statement& statement);
    /// Runs the first statement, and gives the number that it took.
    std::size_t execute(const TextPointer& text, Statements statements);
    void placeBytes(const Statement& statement);
    void placeAndNoteWaiting(const Text& text, const Statement& statement);
    void defineLabel(const Statement& statement);
    void reportUnknownOperation(const Statement& statement);

    // expansions.cpp
    bool charge(std::size_t lines, std::size_t bytes, std::string_view where);
    bool enterExpansion(std::string_view where);
    void leaveExpansion();
    /// Runs statements in the block that has just been opened, and closes it.
    void runInBlock(const TextPointer& text, Statements statements);
    void runMade(const TextPointer& text, std::string_view where, std::optional<BlockKind> kind);
    std::optional<Statements> bodyOf(Statements statements);
    void include(const Statement& statement);
    void defineMacro(const TextPointer& text, const Statement& statement, Statements body);
    bool callMacro(const Text& text, const Statement& statement);
    void repeat(const TextPointer& text, const Statement& statement, Statements body);
    void repeatEach(const TextPointer& text, const Statement& statement, Statements body);
    void defineText(const TextPointer& text, const Statement& statement);
    TextPointer withDefinitionsReplaced(const Text& text, const Statement& statement) const;
    void loadMacroPackage(const Statement& statement);
    std::size_t executeBlock(const TextPointer& text, Statements statements);

    // directives.cpp
    void executeDirective(const TextPointer& text, const Statement& statement);
    void equate(const Text& text, const Statement& statement);
    void setAddress(const Statement& statement);
    void enterSegment(const Statement& statement);
    void checkProcessor(const Statement& statement);
    void setFeatures(const Statement& statement);
    void mapCharacter(const Statement& statement);
    void complain(const Statement& statement);
    void end(const Statement& statement);
    void declare(const Statement& statement);
    void openScope(const Statement& statement);
    void closeScope(const Statement& statement);
    void abandonScopes(std::size_t depth);
    void defineMembers(const Statement& statement, Statements members);
    std::int32_t memberSize(const Statement& member);
    void reportUnopened(const Statement& statement);

    Context& context_;
    Reporter& reporter_;
    SymbolTable& symbols_;
    std::deque<Macro> macros_;
    TextDefinitions definitions_;
    std::vector<OpenScope> scopes_;
    std::vector<Waiting> waiting_;
    std::size_t readsWaiting_ = 0; ///< The early reads that waiting_ accounts for.
    bool readingChanged_ = false;  ///< A directive has changed how operands are read.
    std::vector<const Text*> openFiles_;
    std::optional<Address> entry_;
    Leaving leaving_ = Leaving::Nothing;
    std::size_t expansionDepth_ = 0;
    std::size_t calls_ = 0;
    std::size_t linesExpanded_ = 0;
    std::size_t bytesExpanded_ = 0;
};

} // namespace hexbench::assembler
