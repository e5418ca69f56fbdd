// A tool of the build, which Embed.cmake runs:
//   embed-firmware program OUTPUT ROOT SOURCE FUNCTION    assembles ROOT/SOURCE; also writes OUTPUT.d
//   embed-firmware includes OUTPUT FILE...

#include "core/assembler/assembler.h"
#include "resources/firmware/embed/table_writer.h"

#include <fstream>
#include <iostream>
#include <sstream>

namespace hexbench {
namespace {

Result<std::string> readFile(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        Diagnostic error;
        error.message = {{"", "%1 cannot be read."}, {path}};
        return error;
    }
    std::ostringstream content;
    content << file.rdbuf();
    return content.str();
}

/// A checkout may have CR LF line ends.
Result<SourceFile> asSource(const std::string& name, Result<std::string> content) {
    if (!content) {
        return content.error();
    }
    std::erase(*content, '\r');
    return SourceFile{name, *content};
}

/// Leaves an unchanged file alone, so that what depends on it is not rebuilt.
bool updateFile(const std::string& path, const std::string& content) {
    if (const Result<std::string> old = readFile(path); old && *old == content) {
        return true;
    }
    if (!(std::ofstream(path, std::ios::binary) << content << std::flush)) {
        std::cerr << path << " cannot be written.\n";
        return false;
    }
    return true;
}

std::string escapedForMake(const std::string& path) {
    std::string escaped;
    for (const char character : path) {
        escaped += character == ' ' || character == '#' ? "\\" : (character == '$' ? "$" : "");
        escaped += character;
    }
    return escaped;
}

bool embedProgram(const std::string& output, const std::string& root, const std::string& name,
                  const std::string& function) {
    std::string dependencies = escapedForMake(output) + ":";
    const auto read = [&](const std::string& path) {
        Result<std::string> content = readFile(root + path);
        dependencies += content ? " " + escapedForMake(root + path) : "";
        return content;
    };
    AssemblyOptions options;
    options.includes.text = [&](const std::string& path) { return asSource(path, read(path)); };
    options.includes.binary = [&](const std::string& path) -> Result<std::vector<Byte>> {
        const Result<std::string> content = read(path);
        if (!content) {
            return content.error();
        }
        return std::vector<Byte>(content->begin(), content->end());
    };
    const Result<SourceFile> source = options.includes.text(name);
    if (!source) {
        std::cerr << source.error().message.english() << '\n';
        return false;
    }
    const Build build = assemble(*source, options);
    for (const Diagnostic& diagnostic : build.diagnostics) {
        const Position& position = diagnostic.position;
        std::cerr << root << position.file << ':' << position.line << ':' << position.column
                  << ": error: " << diagnostic.message.english() << '\n';
    }
    return build.diagnostics.empty() && updateFile(output + ".d", dependencies + "\n") &&
           updateFile(output, programDefinition(build.program, function));
}

bool embedIncludes(const std::string& output, std::span<const std::string> paths) {
    std::vector<SourceFile> files;
    for (const std::string& path : paths) {
        const Result<SourceFile> file = asSource(path.substr(path.rfind('/') + 1), readFile(path));
        if (!file) {
            std::cerr << file.error().message.english() << '\n';
            return false;
        }
        files.push_back(*file);
    }
    return updateFile(output, standardIncludesDefinition(files));
}

int runTool(std::span<const std::string> arguments) {
    if (arguments.size() == 5 && arguments[0] == "program") {
        return embedProgram(arguments[1], arguments[2] + "/", arguments[3], arguments[4]) ? 0 : 1;
    }
    if (arguments.size() >= 2 && arguments[0] == "includes") {
        return embedIncludes(arguments[1], arguments.subspan(2)) ? 0 : 1;
    }
    std::cerr << "usage: embed-firmware program OUTPUT ROOT SOURCE FUNCTION | includes OUTPUT FILE...\n";
    return 2;
}

} // namespace
} // namespace hexbench

int main(int argc, char** argv) {
    try {
        return hexbench::runTool(std::vector<std::string>(argv + 1, argv + argc));
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
