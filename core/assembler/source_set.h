#pragma once

#include "core/assembler/assembler.h"
#include "core/assembler/statement.h"

#include <map>
#include <memory>

namespace hexbench::assembler {

/// A place in the source, as an offset into all files laid end to end.
using Origin = std::uint32_t;

/// Lines to assemble: a file, or what a macro call made. Statements point into it, so it stays where it is.
struct Text {
    std::string characters;
    std::vector<Origin> origins;       ///< Of each character of an expansion; empty for a file.
    Origin start = 0;                  ///< Of a file.
    int file = -1;                     ///< -1 for an expansion.
    bool standard = false;             ///< A standard include.
    std::vector<Statement> statements; ///< Without the lines that hold only a comment.

    Origin originOf(const char* character) const {
        const auto offset = static_cast<std::size_t>(character - characters.data());
        return file >= 0 ? start + static_cast<Origin>(offset)
                         : origins[std::min(offset, origins.size() - 1)];
    }
    void split(const Syntax& syntax);
};

using TextPointer = std::shared_ptr<Text>;

/// The files of one assembly. Each is read once, however many passes and includes ask for it.
class SourceSet {
public:
    SourceSet(const SourceFile& main, const AssemblyOptions& options);

    const TextPointer& main() const { return files_.front().text; }
    /// Looks beside the file that holds `from`, then in the include folders, then among the standard
    /// includes.
    const Result<TextPointer>& include(std::string_view name, Origin from);
    const Result<std::vector<Byte>>& binary(std::string_view name, Origin from);
    void addIncludeFolder(std::string_view name, Origin from);

    /// Has `text` split into statements, if this is the first time.
    void prepare(Text& text, const Syntax& syntax);

    SymbolUse locate(Origin origin, std::size_t size) const;
    Position position(Origin origin, std::size_t size) const;
    /// This is the end of the set.
    std::vector<SourceFile> takeFiles();

    static Diagnostic tooLarge();

private:
    struct File {
        SourceFile source; ///< The text of an ASCII file is kept only once, in `text`.
        TextPointer text;
        std::vector<std::uint32_t> lineStarts;
        // What locate() found last
        mutable std::ptrdiff_t lastLine = 0;
        mutable std::size_t lastOffset = 0;
        mutable int lastColumn = 1;
        bool ascii = true;
        bool split = false;
    };

    TextPointer add(SourceFile source);
    const File& fileAt(Origin origin) const;
    std::vector<std::string> pathsFor(std::string_view name, Origin from) const;
    const Result<TextPointer>& readText(const std::string& path);
    Result<std::vector<Byte>> readBinary(const std::string& path);
    const Result<TextPointer>* standardInclude(std::string_view name);

    const AssemblyOptions& options_;
    std::vector<File> files_;
    std::vector<std::string> includeFolders_;
    std::map<std::string, Result<TextPointer>> texts_;
    std::map<std::string, Result<TextPointer>> standardTexts_;
    std::map<std::string, Result<std::vector<Byte>>> binaries_;
    std::size_t bytesRead_ = 0;
};

/// The file that the operands of an include name, with or without quotes.
std::string_view fileNameIn(std::string_view operands);

} // namespace hexbench::assembler
