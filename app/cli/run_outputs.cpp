#include "app/cli/run_outputs.h"

#include "app/cli/screenshot.h"
#include "core/formats/program_format.h"
#include "emulator/peripherals/microprinter.h"
#include "emulator/peripherals/piezo.h"

namespace hexbench::cli {

void RunOutputs::check(Arguments& arguments, const MachineDescription& machine) {
    const auto checkFile = [&](const char* option, const char* extension, bool possible,
                               MessageId impossible) {
        if (!arguments.has(option)) {
            return;
        }
        if (!possible) {
            arguments.refuse({impossible, {std::string(machine.id)}});
        } else if (!hasExtension(arguments.text(option).toStdString(), extension)) {
            arguments.refuse(
                {TRANSLATABLE("Cli", "--%1 takes a file name that ends in .%2"), {option, extension}});
        }
    };
    checkFile("screenshot", "png", machine.face.has_value(),
              TRANSLATABLE("Cli", "machine %1 has no display for --screenshot"));
    checkFile("paper", "png", machine.has(Device::Printer),
              TRANSLATABLE("Cli", "machine %1 has no printer for --paper"));
    checkFile("sound", "wav", machine.has(Device::Speaker),
              TRANSLATABLE("Cli", "machine %1 has no speaker for --sound"));
}

QStringList RunOutputs::paths(const Arguments& arguments) {
    return {arguments.text("screenshot"), arguments.text("paper"), arguments.text("sound")};
}

RunOutputs::RunOutputs(const Machine& machine, const Arguments& arguments)
    : machine_(machine), arguments_(arguments) {
    const ConstAttachments parts = machine.attachments();
    if (parts.terminal != nullptr) {
        charactersSeen_ = parts.terminal->printedCount(machine.now());
    }
    if (arguments.has("sound")) {
        sound_.emplace(machine.now(), machine.description().cyclesPerSecond);
    }
}

void RunOutputs::collect() {
    const ConstAttachments parts = machine_.attachments();
    if (parts.terminal != nullptr) {
        for (const Byte character : parts.terminal->printedFrom(charactersSeen_, machine_.now())) {
            ++charactersSeen_;
            if ((character & SerialTerminal::echoMark) == 0) {
                terminalText_ += static_cast<char>(character);
            }
        }
    }
    if (sound_) {
        sound_->add(parts.speaker->from(std::exchange(soundSeen_, parts.speaker->count())));
    }
}

bool RunOutputs::save(Console& console) const {
    bool succeeded = true;
    if (const std::optional<Face>& face = machine_.description().face; face && arguments_.has("screenshot")) {
        succeeded &= console.report(saveScreenshot(arguments_.text("screenshot"), machine_.picture(), *face));
    }
    if (arguments_.has("paper")) {
        succeeded &= console.report(savePaper(arguments_.text("paper"),
                                              paperPicture(machine_.attachments().printer->paper().from(0))));
    }
    if (sound_) {
        succeeded &= console.report(sound_->save(arguments_.text("sound"), machine_.now()));
    }
    return succeeded;
}

} // namespace hexbench::cli
