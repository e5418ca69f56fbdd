#include "core/assembler/source_set.h"

#include "core/assembler/characters.h"
#include "core/assembler/limits.h"
#include "core/assembler/quoted_text.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

/// With forward slashes, and without `.` and the `..` that can be resolved, so that a file has one name.
std::string cleanPath(std::string path) {
    std::replace(path.begin(), path.end(), '\\', '/');
    std::vector<std::string_view> parts;
    for (std::size_t start = 0; start <= path.size();) {
        const std::size_t end = std::min(path.find('/', start), path.size());
        const std::string_view part = std::string_view(path).substr(start, end - start);
        if (part == ".." && !parts.empty() && parts.back() != ".." && !parts.back().empty()) {
            parts.pop_back();
        } else if (part != "." && (!part.empty() || start <= 1)) {
            parts.push_back(part);
        }
        start = end + 1;
    }
    std::string clean;
    for (const std::string_view part : parts) {
        clean.append(part).append("/");
    }
    return clean.substr(0, clean.size() - 1);
}

std::string pathIn(const std::string& folder, std::string_view name) {
    const bool absolute = name.starts_with('/') || characterAt(name, 1) == ':';
    return cleanPath((absolute ? "" : folder) + std::string(name));
}

/// `.else` and `.endif` make good local labels, but not in a source that has `.if` in the first column.
Statement blockEndOr(const Statement& statement, std::string_view line, const Syntax& syntax) {
    DialectRules rules = syntax.rules;
    rules.dottedLabels = false;
    const Statement other = splitStatement(line, {syntax.cpu, rules});
    return isAmong(other.directive, Directive::Else, Directive::ExitMacro) ? other : statement;
}

std::string folderOf(const std::string& path) {
    return path.substr(0, path.find_last_of("/\\") + 1);
}

Diagnostic fileError(MessageId id, const std::string& argument) {
    Diagnostic error;
    error.message = {id, {argument}};
    return error;
}

Diagnostic notFound(const std::string& path) {
    return fileError(TRANSLATABLE("Assembler", "the file %1 cannot be found"), path);
}

} // namespace

void Text::split(const Syntax& syntax) {

    int line = 0;
    bool dottedBlocks = false;
    for (std::string_view rest = characters; !rest.empty();) {
        const std::size_t size = std::min(rest.find('\n'), rest.size());
        const std::string_view written = rest.substr(0, size);
        Statement statement = splitStatement(written, syntax);
        if (syntax.rules.dottedLabels && written.starts_with('.')) {
            dottedBlocks = dottedBlocks || opensCondition(statement.directive) ||
                           isAmong(statement.directive, Directive::Macro, Directive::Repeat);
            statement = dottedBlocks ? blockEndOr(statement, written, syntax) : statement;
        }
        statement.line = ++line;
        if (!statement.empty()) {
            statements.push_back(statement);
        }
        rest.remove_prefix(std::min(size + 1, rest.size()));
    }
}

SourceSet::SourceSet(const SourceFile& main, const AssemblyOptions& options) : options_(options) {
    texts_.emplace(cleanPath(main.name), add(main));
}

Diagnostic SourceSet::tooLarge() {
    return fileError(
        TRANSLATABLE("Assembler", "the source and its includes are larger than the limit of %1 MB"),
        std::to_string(limits::sourceBytes >> 20));
}

TextPointer SourceSet::add(SourceFile source) {
    File file{.text = std::make_shared<Text>(), .lineStarts = {0}};
    char allBits = 0;
    for (const char character : source.text) {
        allBits = static_cast<char>(allBits | character);
    }
    file.ascii = isAscii(allBits);
    Text& text = *file.text;
    bytesRead_ += source.text.size();
    text.characters = file.ascii ? std::move(source.text) : withPlainPunctuation(source.text);
    text.file = static_cast<int>(files_.size());
    if (!files_.empty()) {
        const Text& previous = *files_.back().text;
        text.start = previous.start + static_cast<Origin>(previous.characters.size()) + 1;
    }
    for (std::size_t end = text.characters.find('\n'); end != std::string::npos;
         end = text.characters.find('\n', end + 1)) {
        file.lineStarts.push_back(static_cast<std::uint32_t>(end + 1));
    }
    file.source = std::move(source);
    return files_.emplace_back(std::move(file)).text;
}

void SourceSet::prepare(Text& text, const Syntax& syntax) {
    File& file = files_[static_cast<std::size_t>(text.file)];
    if (!std::exchange(file.split, true)) {
        text.statements.reserve(file.lineStarts.size());
        text.split(syntax);
    }
}

const SourceSet::File& SourceSet::fileAt(Origin origin) const {
    return *std::prev(
        std::upper_bound(files_.begin(), files_.end(), origin,
                         [](Origin value, const File& file) { return value < file.text->start; }));
}

std::vector<std::string> SourceSet::pathsFor(std::string_view name, Origin from) const {
    std::vector<std::string> paths{pathIn(folderOf(fileAt(from).source.name), name)};
    for (const std::string& folder : includeFolders_) {
        paths.push_back(pathIn(folder, name));
    }
    // dasm and A09 look where they were started, which is usually beside the main source.
    paths.push_back(pathIn(folderOf(files_.front().source.name), name));
    return paths;
}

void SourceSet::addIncludeFolder(std::string_view name, Origin from) {
    const std::string folder = pathsFor(name, from).front() + "/";
    if (includeFolders_.size() < limits::includeDepth &&
        std::find(includeFolders_.begin(), includeFolders_.end(), folder) == includeFolders_.end()) {
        includeFolders_.push_back(folder == "/" && !name.starts_with('/') ? "" : folder);
    }
}

const Result<TextPointer>& SourceSet::readText(const std::string& path) {
    if (const auto known = texts_.find(path); known != texts_.end()) {
        return known->second;
    }
    Result<SourceFile> read = options_.includes.text ? options_.includes.text(path) : notFound(path);
    if (!read) {
        return texts_.emplace(path, read.error()).first->second;
    }
    if (bytesRead_ + read->text.size() > limits::sourceBytes) {
        return texts_.emplace(path, tooLarge()).first->second;
    }
    return texts_.emplace(path, add(std::move(*read))).first->second;
}

const Result<TextPointer>* SourceSet::standardInclude(std::string_view name) {
    for (const SourceFile& file : options_.standardIncludes) {
        if (!equalIgnoringCase(file.name, name)) {
            continue;
        }
        if (!standardTexts_.contains(file.name)) {
            const TextPointer text = add(file);
            text->standard = true;
            standardTexts_.emplace(file.name, text);
        }
        return &standardTexts_.at(file.name);
    }
    return nullptr;
}

const Result<TextPointer>& SourceSet::include(std::string_view name, Origin from) {
    const std::vector<std::string> paths = pathsFor(name, from);
    for (const std::string& path : paths) {
        if (const Result<TextPointer>& text = readText(path)) {
            return text;
        }
    }
    const Result<TextPointer>* standard = standardInclude(name);
    return standard != nullptr ? *standard : readText(paths.front());
}

Result<std::vector<Byte>> SourceSet::readBinary(const std::string& path) {
    Result<std::vector<Byte>> read =
        options_.includes.binary ? options_.includes.binary(path) : notFound(path);
    if (read && bytesRead_ + read->size() > limits::sourceBytes) {
        return tooLarge();
    }
    bytesRead_ += read ? read->size() : 0;
    return read;
}

const Result<std::vector<Byte>>& SourceSet::binary(std::string_view name, Origin from) {
    const std::vector<std::string> paths = pathsFor(name, from);
    for (const std::string& path : paths) {
        if (!binaries_.contains(path)) {
            binaries_.emplace(path, readBinary(path));
        }
        if (const auto& bytes = binaries_.at(path)) {
            return bytes;
        }
    }
    return binaries_.at(paths.front());
}

SymbolUse SourceSet::locate(Origin origin, std::size_t size) const {
    const File& file = fileAt(origin);
    const std::string_view characters = file.text->characters;
    const std::uint32_t offset = origin - file.text->start;
    // Places are mostly asked for in order, so the search begins at the last answer.
    constexpr std::ptrdiff_t nearby = 4;
    auto first = file.lineStarts.begin() + file.lastLine;
    auto last = first + std::min(nearby, file.lineStarts.end() - first);
    if (offset < *first || offset >= *std::prev(last)) {
        first = file.lineStarts.begin();
        last = file.lineStarts.end();
    }
    const auto next = std::upper_bound(first, last, offset);
    file.lastLine = next - file.lineStarts.begin() - 1;
    const auto count = [&](std::size_t start, std::size_t length) {
        return file.ascii ? static_cast<int>(length) : characterCount(characters.substr(start, length));
    };
    const std::size_t lineStart = *std::prev(next);
    const std::size_t lineEnd = next == file.lineStarts.end() ? characters.size() : *next - 1;
    if (file.lastOffset < lineStart || file.lastOffset > offset) {
        file.lastOffset = lineStart;
        file.lastColumn = 1;
    }
    file.lastColumn += count(file.lastOffset, offset - file.lastOffset);
    file.lastOffset = offset;
    return {{file.text->file, static_cast<int>(next - file.lineStarts.begin())},
            file.lastColumn,
            count(offset, std::min(size, lineEnd - offset))};
}

Position SourceSet::position(Origin origin, std::size_t size) const {
    const SymbolUse place = locate(origin, size);
    return {fileAt(origin).source.name, place.source.line, place.column, place.length};
}

std::vector<SourceFile> SourceSet::takeFiles() {
    std::vector<SourceFile> sources;
    sources.reserve(files_.size());
    for (File& file : files_) {
        if (file.ascii) {
            file.source.text = std::move(file.text->characters);
        }
        sources.push_back(std::move(file.source));
    }
    return sources;
}

std::string_view fileNameIn(std::string_view operands) {
    const char first = characterAt(operands, 0);
    if (isQuote(first) || first == '<') {
        const std::size_t end = operands.find(first == '<' ? '>' : first, 1);
        return operands.substr(1, end == std::string_view::npos ? 0 : end - 1);
    }
    return operands.substr(0, operands.find_first_of(" \t;,"));
}

} // namespace hexbench::assembler
