#include "app/cli/command.h"
#include "app/cli/launcher/quick_assembly.h"
#include "app/cli/program_input.h"
#include "app/files/file_io.h"
#include "core/assembler/listing.h"
#include "core/formats/byte_text.h"
#include "editor/text/message_text.h"

namespace hexbench::cli {
namespace {

bool isStandardOutput(const QString& path) {
    return path == "-" || path == "/dev/stdout";
}

bool saveText(const QString& path, const std::string& text, Console& console) {
    if (isStandardOutput(path)) {
        console.print(toQString(text));
        return true;
    }
    return console.report(writeBytes(path, toBytes(text)));
}

ExitStatus assembleSource(Arguments& arguments, Console& console) {
    const QString path = arguments.file(0);
    const QString output = arguments.text("output");
    const QString listing = arguments.text("listing");
    const QString symbols = arguments.text("symbols");
    const InputRequest request{.path = path, .cpu = arguments.cpu(), .dialect = arguments.dialect()};
    const std::optional<ProgramFormat> format = programFormatOfName(output.toStdString());
    if (format == ProgramFormat::Wav) {
        arguments.refuse({TRANSLATABLE("Cli", "a cassette recording is written by convert, with --machine")});
    } else if (arguments.has("output") && !format) {
        arguments.refuse(unknownExtension(output, programExtensions()));
    }
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }

    const std::optional<ProgramInput> input = readInput(request, console);
    if (!input) {
        return ExitStatus::Failure;
    }
    if (input->format) {
        console.report(
            Diagnostic{Severity::Error,
                       {path.toStdString()},
                       {TRANSLATABLE("Cli", "this is a program file, not source; use convert or disasm")}});
        return ExitStatus::Failure;
    }
    QStringList outputs{output, listing, symbols};
    const bool printsText = outputs.removeIf(isStandardOutput) > 0;
    arguments.keepApart(input->paths, outputs);
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }

    const Program& program = input->program;
    const auto translate = [](const Message& heading) { return translated(heading).toStdString(); };
    if ((!output.isEmpty() && !console.report(saveProgram(output, program))) ||
        (!listing.isEmpty() && !saveText(listing, listingText(program, translate), console)) ||
        (!symbols.isEmpty() && !saveText(symbols, symbolFileText(program), console))) {
        return ExitStatus::Failure;
    }
    if (!printsText) {
        console.printLine(assemblySummary(program.image));
    }
    return ExitStatus::Success;
}

} // namespace

Command asmCommand() {
    return {"asm",
            TRANSLATABLE("Cli", "Assemble mnemonic or hex-label (.hxl) source."),
            {"SOURCE"},
            {cpuOption(),
             dialectOption(),
             {{"o", "output"},
              "FILE",
              {TRANSLATABLE("Cli", "Write the program, in the format of the extension: %1."),
               {programExtensions().toStdString()}}},
             {{"listing"}, "FILE", {TRANSLATABLE("Cli", "Write a listing; - prints it.")}},
             {{"symbols"}, "FILE", {TRANSLATABLE("Cli", "Write the symbols; - prints them.")}}},
            assembleSource};
}

} // namespace hexbench::cli
