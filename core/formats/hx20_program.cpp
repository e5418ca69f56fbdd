#include "core/formats/hx20_program.h"

#include "core/formats/load_module.h"
#include "core/formats/program_format.h"
#include "core/formats/tape_file.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr std::size_t mostHx20Reports = 20;

/// The monitor leaves the type to the user, so its modules show only by their checksums.
bool holdsLoadModule(const Hx20File& file) {
    return file.name.kind() == Hx20FileKind::MachineCode ||
           formats::likenessToLoadModule(file.data) != formats::ModuleLikeness::None ||
           (file.name == Hx20Name() && formats::likenessToLoadModule(formats::soundRecordsOf(file.data)) !=
                                           formats::ModuleLikeness::None);
}

std::string namesOfFiles(std::span<const Hx20File> files) {
    std::string names;
    for (const Hx20File& file : files.first(std::min(files.size(), mostHx20Reports))) {
        names += (names.empty() ? "\"" : ", \"") + file.name.text() + '"';
    }
    return files.size() > mostHx20Reports ? names + ", ..." : names;
}

Build readHx20File(const Hx20File& file, const std::string& fileName, const Hx20TapeChoice& choice) {
    Build build;
    if (holdsLoadModule(file)) {
        const std::vector<Byte> module =
            file.sound() ? formats::withoutBlockFill(file.data) : formats::soundRecordsOf(file.data);
        build = readProgram(module, ProgramFormat::LoadModule, fileName);
        build.program.cpu = Cpu::Hd6301;
    } else if (choice.anyKind) {
        build = readProgram(file.data, ProgramFormat::Binary, fileName);
    } else {
        build.diagnostics.push_back(
            {Severity::Error,
             {fileName},
             {TRANSLATABLE("Tape",
                           "\"%1\" is not a machine-code program; only a .bin file can take its bytes"),
              {file.name.text()}}});
    }
    Diagnostic report{choice.salvage ? Severity::Warning : Severity::Error, {fileName}};
    for (std::size_t index = std::min(file.damage.size(), mostHx20Reports); index-- > 0;) {
        report.message = damageMessage(file, file.damage[index]);
        build.diagnostics.insert(build.diagnostics.begin(), report);
    }
    return build;
}

} // namespace

Build programOnHx20Tape(const Recording& recording, const std::string& fileName,
                        const Hx20TapeChoice& choice) {
    std::vector<Hx20File> files = findHx20Files(recording);
    if (files.empty()) {
        return {{}, {noTapeFiles(fileName)}};
    }
    if (choice.name) {
        const std::string allNames = namesOfFiles(files);
        keepNamed(files, *choice.name);
        if (files.empty()) {
            return {{},
                    {{Severity::Error,
                      {fileName},
                      {TRANSLATABLE("Tape", "no file on this tape is named \"%1\"; it holds %2"),
                       {*choice.name, allNames}}}}};
        }
    }
    const auto rank = [](const Hx20File& file) {
        return (holdsLoadModule(file) ? 2 : 0) + (file.sound() ? 1 : 0);
    };
    const Hx20File& best =
        *std::max_element(files.begin(), files.end(), [&](const Hx20File& left, const Hx20File& right) {
            return rank(left) < rank(right);
        });
    Build build = readHx20File(best, fileName, choice);
    if (files.size() > 1) {
        build.diagnostics.insert(build.diagnostics.begin(),
                                 {Severity::Warning,
                                  {fileName},
                                  {TRANSLATABLE("Tape", "of %1 files (%2), only \"%3\" at %4 was read"),
                                   {std::to_string(files.size()), namesOfFiles(files), best.name.text(),
                                    tapeTimeText(best.start)}}});
    }
    return build;
}

Result<Recording> recordHx20Program(const Program& program, const Hx20Name& name,
                                    const std::string& fileName) {
    if (program.image.empty()) {
        return Diagnostic{
            Severity::Error, {fileName}, {TRANSLATABLE("Tape", "the program has no bytes to record")}};
    }
    if (program.cpu && program.cpu != Cpu::Hd6301) {
        return Diagnostic{Severity::Error,
                          {fileName},
                          {TRANSLATABLE("Tape", "an HX-20 tape takes only a program for the 6301")}};
    }
    return recordHx20File(
        {.name = name.as(Hx20FileKind::MachineCode), .data = formats::writeLoadModule(program)});
}

} // namespace hexbench
