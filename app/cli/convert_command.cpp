#include "app/cli/command.h"
#include "app/cli/program_input.h"
#include "app/files/file_io.h"
#include "core/formats/byte_text.h"
#include "core/hexlabel/conversion.h"
#include "core/hexlabel/writer.h"

namespace hexbench::cli {
namespace {

Result<std::string> sourceFor(const Program& program, const MachineDescription* machine,
                              const std::string& fileName) {
    const std::optional<Cpu> cpu = program.cpu;
    const bool fromHexLabels = !program.files.empty() && isHexLabelName(program.files.front().name);
    if (!isHexLabelName(fileName)) {
        return fromHexLabels ? hexLabelsToMnemonics(program) : disassembleFor(program, cpu.value(), machine);
    }
    if (cpu && cpu != Cpu::Mos6502) {
        return Diagnostic{
            Severity::Error, {fileName}, {TRANSLATABLE("Cli", "hex-label source is for the 6502 only")}};
    }
    return program.files.empty() || fromHexLabels ? writeHexLabels(program.image, fileName)
                                                  : mnemonicsToHexLabels(program);
}

void checkTapeOutput(Arguments& arguments, const InputRequest& request) {
    if (!arguments.has("machine")) {
        arguments.refuse({TRANSLATABLE("Cli", "--machine is needed to pick the tape format of a recording")});
    } else if (request.machine != nullptr && !request.machine->tape) {
        arguments.refuse(noTapeFormat(*request.machine));
    }
    const bool hasNames = request.machine != nullptr && request.machine->tape == TapeFormat::Hx20;
    if (hasNames && request.tapeId) {
        arguments.refuse({TRANSLATABLE("Cli", "a file on this machine's tapes has no ID; use --name")});
    } else if (request.machine != nullptr && !hasNames && request.tapeName) {
        arguments.refuse({TRANSLATABLE("Cli", "a file on this machine's tapes has no name; use --id")});
    } else if (request.tapeName && !Hx20Name::parse(*request.tapeName)) {
        arguments.refuse(badHx20Name(*request.tapeName));
    } else if (request.tapeId && !isUsableTapeId(*request.tapeId)) {
        arguments.refuse({TRANSLATABLE("Cli", "a file is recorded with an ID from 01 to FE; to the machine, "
                                              "00 and FF mean any file")});
    }
}

ExitStatus convertFile(Arguments& arguments, Console& console) {
    const MachineType* machine = arguments.machine();
    const QString output = arguments.file(1);
    const std::string outputName = output.toStdString();
    const std::optional<ProgramFormat> format = programFormatOfName(outputName);
    const InputRequest request{arguments.file(0),
                               arguments.cpu(),
                               machine != nullptr ? &machine->description() : nullptr,
                               arguments.address("load"),
                               arguments.dialect(),
                               arguments.tapeId(),
                               arguments.has("salvage"),
                               arguments.tapeName(),
                               format == ProgramFormat::Binary};
    const bool disassembles = hasExtension(outputName, "asm");
    if (!format && !disassembles && !isHexLabelName(outputName)) {
        arguments.refuse(unknownExtension(output, programExtensions() + ", .wav, .asm, .hxl"));
    }
    if (format == ProgramFormat::Wav) {
        checkTapeOutput(arguments, request);
    }
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }

    std::optional<ProgramInput> input = readInput(request, console);
    if (!input) {
        return ExitStatus::Failure;
    }
    Program& program = input->program;
    if (!program.cpu) {
        program.cpu = request.cpu || machine == nullptr ? request.cpu : request.machine->cpu.cpu;
    }
    if (disassembles && !program.cpu) {
        arguments.refuse({TRANSLATABLE("Cli", "--cpu or --machine is needed to write source")});
    }
    arguments.keepApart(input->paths, {output});
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    if (input->format == ProgramFormat::Binary && format != ProgramFormat::Binary && !request.loadAddress &&
        machine == nullptr) {
        console.report(Diagnostic{
            Severity::Warning,
            {request.path.toStdString()},
            {TRANSLATABLE("Cli",
                          "a raw binary holds no address, so it goes to 0000; --load names another")}});
    }
    if (format != ProgramFormat::Wav) {
        warnOfIdleTapeOptions(request, *input, console);
    }
    if (!input->format && program.image.empty()) {
        console.report(Diagnostic{Severity::Warning,
                                  {request.path.toStdString()},
                                  {TRANSLATABLE("Cli", "the source places no bytes")}});
    }

    std::optional<Diagnostic> failure;
    if (format == ProgramFormat::Wav) {
        failure = saveProgramAsTape(output, program, request.machine->tape.value(),
                                    request.tapeId.value_or(defaultTapeId),
                                    Hx20Name::parse(request.tapeName.value_or("")));
    } else if (format) {
        failure = saveProgram(output, program);
    } else {
        const Result<std::string> source = sourceFor(program, request.machine, outputName);
        failure = source ? writeBytes(output, toBytes(*source)) : source.error();
    }
    return console.report(failure) ? ExitStatus::Success : ExitStatus::Failure;
}

} // namespace

Command convertCommand() {
    return {"convert",
            TRANSLATABLE("Cli", "Convert a program; IN is recognised by content, OUT by extension."),
            {"IN", "OUT"},
            {machineOption(),
             cpuOption(),
             dialectOption(),
             loadOption(),
             idOption(),
             nameOption(),
             {{"salvage"}, {}, {TRANSLATABLE("Cli", "Convert what can be read of a damaged recording.")}}},
            convertFile};
}

} // namespace hexbench::cli
