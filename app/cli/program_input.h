#pragma once

#include "app/cli/console.h"
#include "app/files/program_files.h"
#include "emulator/machines/description.h"

namespace hexbench::cli {

struct InputRequest {
    QString path;
    std::optional<Cpu> cpu;                      ///< From --cpu.
    const MachineDescription* machine = nullptr; ///< From --machine.
    std::optional<Address> loadAddress;          ///< From --load.
    std::optional<Dialect> dialect;              ///< From --dialect.
    std::optional<Byte> tapeId;                  ///< From --id.
    bool salvage = false;                        ///< From --salvage.
    std::optional<std::string> tapeName;         ///< From --name.
    bool anyTapeFile = false;                    ///< As in LoadOptions.
};

struct ProgramInput {
    Program program;
    std::optional<ProgramFormat> format; ///< None for a source.
    QStringList paths;                   ///< Of every file that was read.
    std::optional<TapeFormat> tape;      ///< Of a recording.
};

/// Loads a command's program and reports what is wrong with it. Gives nothing after errors, and for a source
/// that is written for another CPU. A raw binary goes to the machine's usual origin unless --load says
/// otherwise.
std::optional<ProgramInput> readInput(const InputRequest& request, Console& console);

/// Reads a WAV file and reports what is wrong with it.
std::optional<Recording> readRecording(const QString& path, Console& console,
                                       TapeFormat format = TapeFormat::Junior);

/// Warns of an --id, --name or --salvage that means nothing to the file that was read.
void warnOfIdleTapeOptions(const InputRequest& request, const ProgramInput& input, Console& console);

/// Names the firmware routines and I/O registers of `machine`, which may be null.
std::string disassembleFor(const Program& program, Cpu cpu, const MachineDescription* machine);

} // namespace hexbench::cli
