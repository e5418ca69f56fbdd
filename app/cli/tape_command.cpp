#include "app/cli/command.h"
#include "app/files/wav_file.h"
#include "core/base/hex.h"
#include "core/formats/hx20_tape.h"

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

/// Each of these tells whether there were files.
bool listRecords(const Recording& recording, Console& console) {
    const std::vector<TapeFile> files = findTapeFiles(recording);
    for (const TapeFile& file : files) {
        console.printLine(listingLine(file));
        for (const TapeDamage& damage : file.damage) {
            console.print("    ");
            console.printLine(damageMessage(damage));
        }
    }
    return !files.empty();
}

bool listHx20Files(const Recording& recording, Console& console) {
    const std::vector<Hx20File> files = findHx20Files(recording);
    for (const Hx20File& file : files) {
        console.print(QString::fromStdString(tapeTimeText(file.start) + '-' + tapeTimeText(file.end)));
        console.print("  " + describeHx20File(file.name, file.data.size(), file.sound()) + '\n');
        std::vector<Message> notes;
        for (const Hx20Damage& damage : file.damage) {
            notes.push_back(damageMessage(file, damage));
        }
        for (Message& note : notesOnCopies(file)) {
            notes.push_back(std::move(note));
        }
        for (const Message& note : notes) {
            console.print("    ");
            console.printLine(note);
        }
    }
    return !files.empty();
}

ExitStatus listTape(Arguments& arguments, Console& console) {
    const MachineType* type = arguments.machine();
    if (type != nullptr && !type->description().tape) {
        arguments.refuse(noTapeFormat(type->description()));
    }
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    const QString path = arguments.file(0);
    const Result<RecognisedTape> tape = readAnyWav(
        path, (type != nullptr ? type->description().tape : std::nullopt).value_or(TapeFormat::Junior));
    if (!console.report(tape ? warnOfCutWav(path) : tape.error())) {
        return ExitStatus::Failure;
    }
    if (!(tape->format == TapeFormat::Hx20 ? listHx20Files : listRecords)(tape->recording, console)) {
        console.report(noTapeFiles(path.toStdString()));
        return ExitStatus::Failure;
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
