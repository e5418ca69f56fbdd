#include "app/cli/command.h"
#include "app/cli/program_input.h"
#include "core/base/hex.h"

namespace hexbench::cli {
namespace {

Message listingLine(const TapeFile& file) {
    const auto addressText = [&](std::size_t offset) {
        return file.address ? toHex(lowWord(*file.address + offset), 4) : "????";
    };
    return {file.sound() ? TRANSLATABLE("Cli", "%1-%2  ID %3  %4-%5  bytes: %6  %7 bit/s  ok")
                         : TRANSLATABLE("Cli", "%1-%2  ID %3  %4-%5  bytes: %6  %7 bit/s  damaged"),
            {tapeTimeText(file.start), tapeTimeText(file.end), file.id ? toHex(*file.id, 2) : "??",
             addressText(0), addressText(std::max<std::size_t>(file.bytes.size(), 1) - 1),
             std::to_string(file.bytes.size()),
             std::to_string((tapeTicksPerSecond + file.bitTime / 2) / std::max<TapeTime>(file.bitTime, 1))}};
}

ExitStatus listTape(Arguments& arguments, Console& console) {
    if (const MachineType* type = arguments.machine(); type != nullptr && !type->description().tape) {
        arguments.refuse(noTapeFormat(type->description()));
    }
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    const std::optional<Recording> recording = readRecording(arguments.file(0), console);
    if (!recording) {
        return ExitStatus::Failure;
    }
    const std::vector<TapeFile> files = findTapeFiles(*recording);
    if (files.empty()) {
        console.report(noTapeFiles(arguments.file(0).toStdString()));
        return ExitStatus::Failure;
    }
    for (const TapeFile& file : files) {
        console.printLine(listingLine(file));
        for (const TapeDamage& damage : file.damage) {
            console.print("    ");
            console.printLine(damageMessage(damage));
        }
    }
    return ExitStatus::Success;
}

} // namespace

Command tapeListCommand() {
    return {"tape list",
            TRANSLATABLE("Cli", "List the files on a cassette recording, and any damage."),
            {"WAV"},
            {machineOption()},
            listTape};
}

} // namespace hexbench::cli
