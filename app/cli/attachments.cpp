#include "app/cli/attachments.h"

#include "app/cli/program_input.h"

namespace hexbench::cli {
namespace {

constexpr const char* attachableDevices = "tape=WAV";

void attachTape(const QString& file, const MachineDescription& machine, Arguments& arguments,
                AttachRequest& request) {
    if (!machine.tape) {
        arguments.refuse(noTapeFormat(machine));
    } else if (file.isEmpty()) {
        arguments.refuse({TRANSLATABLE("Cli", "--attach tape needs a recording, as in tape=game.wav")});
    } else if (!request.tape.isEmpty()) {
        arguments.refuse({TRANSLATABLE("Cli", "--attach: the recorder takes only one tape")});
    }
    request.tape = file;
}

} // namespace

Option attachOption() {
    return {{"attach"},
            "DEVICE[=FILE]",
            {TRANSLATABLE("Cli", "Plug in a device: %1. A tape plays from the call."), {attachableDevices}}};
}

AttachRequest readAttachRequest(Arguments& arguments, const MachineDescription& machine) {
    AttachRequest request;
    for (const QString& text : arguments.texts("attach")) {
        const QString device = text.section('=', 0, 0);
        if (device.toLower() == "tape") {
            attachTape(text.section('=', 1), machine, arguments, request);
        } else {
            arguments.refuse({TRANSLATABLE("Cli", "there is no device \"%1\"; --attach takes %2"),
                              {device.toStdString(), attachableDevices}});
        }
    }
    return request;
}

std::optional<std::vector<Input>> loadAttachments(const AttachRequest& request, Console& console) {
    std::vector<Input> inputs;
    if (!request.tape.isEmpty()) {
        std::optional<Recording> tape = readRecording(request.tape, console);
        if (!tape) {
            return std::nullopt;
        }
        inputs.emplace_back(TapeInput{std::move(*tape)});
        inputs.emplace_back(DeckModeInput{DeckMode::Playing});
    }
    return inputs;
}

} // namespace hexbench::cli
