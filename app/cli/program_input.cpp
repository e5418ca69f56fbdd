#include "app/cli/program_input.h"

#include "app/files/wav_file.h"
#include "core/assembler/disassembler.h"
#include "core/isa/instruction.h"

namespace hexbench::cli {
namespace {

std::optional<Message> cpuConflict(const InputRequest& request, std::optional<Cpu> written) {
    const auto name = [](Cpu cpu) { return std::string(cpuName(cpu)); };
    if (written && request.machine != nullptr && written != request.machine->cpu.cpu) {
        return Message{TRANSLATABLE("Cli", "this source is for the %1, but machine %2 has a %3"),
                       {name(*written), std::string(request.machine->id), name(request.machine->cpu.cpu)}};
    }
    if (written && request.cpu && written != request.cpu) {
        return Message{TRANSLATABLE("Cli", "this source is for the %1, but --cpu says %2"),
                       {name(*written), name(*request.cpu)}};
    }
    return std::nullopt;
}

} // namespace

std::optional<ProgramInput> readInput(const InputRequest& request, Console& console) {
    ProgramInput input{.paths = {request.path}};
    LoadOptions options{.assembly = {.cpu = request.cpu, .dialect = request.dialect},
                        .loadAddress = request.loadAddress,
                        .tapeId = request.tapeId,
                        .salvage = request.salvage,
                        .tapeName = request.tapeName,
                        .anyTapeFile = request.anyTapeFile};
    options.assembly.includes = diskIncludes([&](const QString& path) { input.paths << path; });
    if (request.machine != nullptr) {
        options.likelyTape = request.machine->tape.value_or(options.likelyTape);
        options.assembly.fallbackCpu = request.machine->cpu.cpu;
        options.loadAddress = request.loadAddress.value_or(request.machine->programOrigin);
    }
    LoadedProgram loaded = loadProgramFile(request.path, options);
    const Position wholeFile{request.path.toStdString()};
    if (loaded.tape == TapeFormat::Hx20 && request.machine != nullptr &&
        request.machine->cpu.cpu != Cpu::Hd6301) {
        console.report(Diagnostic{Severity::Error,
                                  wholeFile,
                                  {TRANSLATABLE("Cli", "this is a tape of the HX-20, and not of machine %1"),
                                   {std::string(request.machine->id)}}});
        return std::nullopt;
    }
    if (std::optional<Message> conflict = cpuConflict(request, loaded.build.program.cpu)) {
        console.report(Diagnostic{Severity::Error, wholeFile, std::move(*conflict)});
        return std::nullopt;
    }
    if (!console.reportAll(loaded.build.diagnostics)) {
        return std::nullopt;
    }
    if (request.loadAddress && loaded.format != ProgramFormat::Binary) {
        console.report(Diagnostic{
            Severity::Warning,
            wholeFile,
            {TRANSLATABLE("Cli", "--load has no effect, because this file holds its own addresses")}});
    }
    input.program = std::move(loaded.build.program);
    input.format = loaded.format;
    input.tape = loaded.tape;
    return input;
}

std::optional<Recording> readRecording(const QString& path, Console& console, TapeFormat format) {
    Result<Recording> recording = readWav(path, format);
    console.report(recording ? warnOfCutWav(path) : recording.error());
    return recording ? std::optional(std::move(*recording)) : std::nullopt;
}

void warnOfIdleTapeOptions(const InputRequest& request, const ProgramInput& input, Console& console) {
    const auto warn = [&](Message message) {
        console.report(Diagnostic{Severity::Warning, {request.path.toStdString()}, std::move(message)});
    };
    if (input.format != ProgramFormat::Wav) {
        for (const auto& [given, option] :
             {std::pair{request.tapeId.has_value(), "--id"},
              std::pair{request.tapeName.has_value(), "--name"}, std::pair{request.salvage, "--salvage"}}) {
            if (given) {
                warn({TRANSLATABLE("Cli", "%1 has no effect, because this file is not a cassette recording"),
                      {option}});
            }
        }
    } else if (input.tape == TapeFormat::Hx20 && request.tapeId) {
        warn({TRANSLATABLE("Cli", "--id has no effect, because the files on this tape have names")});
    } else if (input.tape != TapeFormat::Hx20 && request.tapeName) {
        warn({TRANSLATABLE("Cli", "--name has no effect, because the files on this tape have IDs")});
    }
}

std::string disassembleFor(const Program& program, Cpu cpu, const MachineDescription* machine) {
    return disassemble(program, cpu,
                       {machine != nullptr ? standardSymbols(machine->id) : std::vector<Symbol>()});
}

} // namespace hexbench::cli
