#include "app/cli/launcher/quick_assembly.h"

#include "core/assembler/assembler.h"
#include "core/base/hex.h"
#include "core/formats/program_format.h"
#include "core/formats/text_file.h"
#include "core/isa/instruction.h"
#include "resources/firmware/standard_includes.h"

#include <algorithm>
#include <cstdio>
#include <filesystem>

namespace hexbench::cli {
namespace {

namespace fs = std::filesystem;

/// Well below the limit on files, so that only the full program ever has to refuse one.
constexpr std::uintmax_t largestQuickFile = 4 << 20;

struct QuickRequest {
    std::string source;
    std::string output;
    AssemblyOptions options;
};

std::optional<QuickRequest> readQuickRequest(std::span<const std::string> words) {
    if (words.empty() || words.front() != "asm") {
        return std::nullopt;
    }
    QuickRequest request;
    for (std::size_t at = 1; at < words.size(); ++at) {
        const std::string& word = words[at];
        const std::string value = at + 1 < words.size() ? words[at + 1] : "";
        if (!word.starts_with('-') && request.source.empty() && isSourceName(word) &&
            !hasExtension(word, "hxl")) {
            request.source = word;
            continue;
        }
        if (word == "-o" && programFormatOfName(value)) {
            request.output = value;
        } else if (word == "--cpu" && cpuNamed(value)) {
            request.options.cpu = cpuNamed(value);
        } else if (word == "--dialect" && dialectNamed(value)) {
            request.options.dialect = dialectNamed(value);
        } else {
            return std::nullopt;
        }
        ++at;
    }
    return request.source.empty() ? std::nullopt : std::optional(request);
}

/// Reads ordinary files under their exact names, and remembers whether that was always enough.
class PlainFiles {
public:
    Result<std::vector<Byte>> bytes(const std::string& path) {
        std::error_code error;
        const std::uintmax_t size = fs::file_size(path, error);
        std::FILE* file = !error && size <= largestQuickFile ? std::fopen(path.c_str(), "rb") : nullptr;
        if (file != nullptr) {
            std::vector<Byte> content(size + 1);
            content.resize(std::fread(content.data(), 1, content.size(), file));
            if (std::fclose(file) == 0 && content.size() == size) {
                read_.push_back(path);
                return content;
            }
        }
        sufficed_ = false;
        return Diagnostic{};
    }

    Result<SourceFile> text(const std::string& path) {
        const Result<std::vector<Byte>> content = bytes(path);
        Result<TextFile> file =
            content && !recogniseProgramFormat(*content, path) ? decodeText(*content) : Diagnostic{};
        if (!file) {
            sufficed_ = false;
            return file.error();
        }
        return SourceFile{path, std::move(file->text)};
    }

    bool sufficed() const { return sufficed_; }

    bool wasRead(const std::string& path) const {
        std::error_code error;
        return std::any_of(read_.begin(), read_.end(),
                           [&](const std::string& each) { return fs::equivalent(each, path, error); });
    }

private:
    std::vector<std::string> read_;
    bool sufficed_ = true;
};

/// Replaces the file whole or not at all.
bool replacePlainFile(const std::string& path, std::span<const Byte> bytes) {
    std::error_code error;
    const fs::file_status old = fs::symlink_status(path, error);
    if (fs::exists(old) &&
        (!fs::is_regular_file(old) || (old.permissions() & fs::perms::owner_write) == fs::perms::none)) {
        return false;
    }
    const std::string temporary = path + ".part";
    std::FILE* file = std::fopen(temporary.c_str(), "wbx");
    if (file == nullptr) {
        return false;
    }
    bool written = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
    written = std::fclose(file) == 0 && written;
    if (written && fs::exists(old)) {
        fs::permissions(temporary, old.permissions(), error);
    }
    if (written && std::rename(temporary.c_str(), path.c_str()) == 0) {
        return true;
    }
    fs::remove(temporary, error);
    return false;
}

} // namespace

Message assemblySummary(const Image& image) {
    const std::optional<AddressRange> extent = image.extent();
    if (!extent) {
        return {TRANSLATABLE("Cli", "Assembled; the source places no bytes.")};
    }
    return {TRANSLATABLE("Cli", "Assembled to %1-%2; bytes: %3."),
            {toHex(extent->first, 4), toHex(extent->last, 4), std::to_string(image.size())}};
}

std::optional<Message> assembleQuickly(std::span<const std::string> arguments) {
    std::optional<QuickRequest> request = readQuickRequest(arguments);
    PlainFiles files;
    const Result<SourceFile> source = request ? files.text(request->source) : Diagnostic{};
    if (!source) {
        return std::nullopt;
    }
    AssemblyOptions& options = request->options;
    options.standardIncludes = standardIncludes();
    options.includes = {[&files](const std::string& path) { return files.text(path); },
                        [&files](const std::string& path) { return files.bytes(path); }};
    const Assembly build = assemble(*source, options);
    const Program& program = build.program;
    if (!files.sufficed() || !build.diagnostics.empty() || program.image.empty() ||
        (options.cpu && program.cpu != options.cpu) || files.wasRead(request->output)) {
        return std::nullopt;
    }
    if (const std::optional<ProgramFormat> format = programFormatOfName(request->output)) {
        const Result<std::vector<Byte>> bytes = writeProgram(program, *format, request->output);
        if (!bytes || !replacePlainFile(request->output, *bytes)) {
            return std::nullopt;
        }
    }
    return assemblySummary(program.image);
}

} // namespace hexbench::cli
