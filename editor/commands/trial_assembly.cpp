#include "editor/commands/trial_assembly.h"

#include "core/assembler/assembler.h"
#include "core/hexlabel/assembler.h"
#include "editor/source_editor.h"

#include <QFileInfo>

#include <algorithm>

namespace hexbench {

Build assembleOnTrial(const SourceEditor& editor, const std::vector<SourceFile>& files) {
    const Language language = editor.language();
    if (language.hexLabels) {
        return assembleHexLabels(files.front());
    }
    const SourceFile& standard = editor.standardInclude().file();
    AssemblyOptions options{
        .cpu = language.cpu, .dialect = language.dialect, .standardIncludes = {&standard, 1}};
    options.includes.binary = [](const std::string&) { return std::vector<Byte>(); };
    options.includes.text = [&](const std::string& path) -> Result<SourceFile> {
        const auto leaf = [](const std::string& name) {
            return QFileInfo(QString::fromStdString(name)).fileName().toLower();
        };
        auto file = std::find_if(files.begin(), files.end(),
                                 [&](const SourceFile& each) { return each.name == path; });
        if (file == files.end()) {
            file = std::find_if(files.begin(), files.end(),
                                [&](const SourceFile& each) { return leaf(each.name) == leaf(path); });
        }
        return file == files.end() || *file == standard ? Result<SourceFile>(Diagnostic()) : *file;
    };
    return assemble(files.front(), options);
}

} // namespace hexbench
