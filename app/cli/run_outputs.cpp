#include "app/cli/run_outputs.h"

#include "app/cli/screenshot.h"
#include "app/files/capture_file.h"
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
    if (arguments.has("capture") && !machine.terminal) {
        arguments.refuse(
            {TRANSLATABLE("Cli", "machine %1 has no serial line for --capture"), {std::string(machine.id)}});
    } else if (auto objection = arguments.has("capture") ? checkCaptureFileName(arguments.text("capture"))
                                                         : std::nullopt) {
        arguments.refuse(std::move(objection->message));
    }
    checkFile("screenshot", "png", machine.face.has_value(),
              TRANSLATABLE("Cli", "machine %1 has no display for --screenshot"));
    checkFile("paper", "png", machine.has(Device::Printer),
              TRANSLATABLE("Cli", "machine %1 has no printer for --paper"));
    checkFile("sound", "wav", machine.has(Device::Speaker),
              TRANSLATABLE("Cli", "machine %1 has no speaker for --sound"));
}

QStringList RunOutputs::paths(const Arguments& arguments) {
    return {arguments.text("screenshot"), arguments.text("paper"), arguments.text("sound"),
            arguments.text("capture")};
}

RunOutputs::RunOutputs(const Machine& machine, const Arguments& arguments)
    : machine_(machine), arguments_(arguments) {
    const ConstAttachments parts = machine.attachments();
    if (parts.terminal != nullptr) {
        charactersSeen_ = parts.terminal->printedCount(machine.now());
    }
    if (arguments.has("capture")) {
        capture_.emplace();
        traffic_.read(machine);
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
    if (capture_) {
        captureTraffic();
    }
    if (sound_) {
        sound_->add(parts.speaker->from(std::exchange(soundSeen_, parts.speaker->count())));
    }
}

// Both connectors share their drivers' power, so DTR and RTS change in every EPSP exchange too. Those changes
// are held back until RS-232C carries a character.
void RunOutputs::captureTraffic() {
    constexpr std::size_t mostHeld = 1000;
    std::vector<LineEvent> kept;
    for (const LineEvent& event : traffic_.read(machine_)) {
        if (event.line == SerialLine::Rs232 && event.details.kind == LineEventKind::Character &&
            !usesRs232_) {
            usesRs232_ = true;
            kept.insert(kept.begin(), heldControls_.begin(), heldControls_.end());
            heldControls_.clear();
        }
        if (event.line == SerialLine::Rs232 && !usesRs232_) {
            heldControls_.resize(std::min(heldControls_.size(), mostHeld - 1));
            heldControls_.push_back(event);
        } else if (event.line != SerialLine::Slave) {
            kept.push_back(event);
        }
    }
    capture_->append(kept);
}

bool RunOutputs::save(Console& console) {
    bool succeeded = true;
    if (capture_) {
        const QString path = arguments_.text("capture");
        if (capture_->size() == 0) {
            capture_->append(heldControls_);
        }
        capture_->finish();
        if (capture_->size() > 0 && capture_->numberOf(0) > 1) {
            console.report(Diagnostic{
                Severity::Warning,
                {path.toStdString()},
                {TRANSLATABLE("Cli", "the capture reached its limit, so its first %1 frames are left out"),
                 {std::to_string(capture_->numberOf(0) - 1)}}});
        }
        succeeded &= console.report(writeCaptureFile(path, *capture_));
    }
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
