#include "tests/core/assembler/assembling.h"

#include "core/base/hex.h"

namespace hexbench::test {

Assembly assembleText(const std::string& text, AssemblyOptions options,
                      const std::map<std::string, std::string>& files) {
    options.includes.text = [&](const std::string& path) -> Result<SourceFile> {
        if (!files.contains(path)) {
            Diagnostic error;
            error.message = {{"", "No %1"}, {path}};
            return error;
        }
        return SourceFile{path, files.at(path)};
    };
    options.includes.binary = [&](const std::string& path) -> Result<std::vector<Byte>> {
        const Result<SourceFile> file = options.includes.text(path);
        if (!file) {
            return file.error();
        }
        return std::vector<Byte>(file->text.begin(), file->text.end());
    };
    return assemble({"src/main.asm", text}, options);
}

QString imageText(const Program& program) {
    std::string text;
    for (const Segment& segment : program.image.segments()) {
        text += text.empty() ? "" : " | ";
        text += (segment.start == 0 ? "" : toHex(segment.start, 4) + ": ") + toHex(segment.bytes, " ");
    }
    return QString::fromStdString(text);
}

QString diagnosticsText(const Build& build) {
    std::string text;
    for (const Diagnostic& diagnostic : build.diagnostics) {
        const Position& position = diagnostic.position;
        text += text.empty() ? "" : "\n";
        text += (position.file == "src/main.asm" ? "" : position.file + ":") + std::to_string(position.line) +
                ":" + std::to_string(position.column) +
                (diagnostic.severity == Severity::Error ? " error: " : " warning: ") +
                diagnostic.message.english();
    }
    return QString::fromStdString(text);
}

} // namespace hexbench::test
