#include "app/cli/attachments.h"

#include "app/cli/program_input.h"
#include "app/files/hx20_files.h"
#include "app/files/kept_memory_file.h"
#include "app/files/rom_folder.h"
#include "app/files/safe_copy.h"
#include "app/files/wav_file.h"
#include "core/formats/hx20_tape.h"
#include "emulator/peripherals/serial_link.h"
#include "emulator/peripherals/tf20.h"

#include <QFileInfo>

namespace hexbench::cli {
namespace {

enum class FileUse : std::uint8_t { Read, Written };

struct AttachableName {
    Attachable device;
    std::string_view name;
    std::string_view file;       ///< As the help shows it; in brackets if it may be left out.
    std::optional<Device> needs; ///< Else a cassette deck.
    FileUse use = FileUse::Read;
};

constexpr std::array<AttachableName, 9> attachableNames{{
    {Attachable::Tape, "tape", "=WAV", {}},
    {Attachable::Recorder, "recorder", "=WAV", {}, FileUse::Written},
    {Attachable::Microcassette, "microcassette", "[=WAV]", Device::PlugInSlot, FileUse::Written},
    {Attachable::Cartridge, "cartridge", "=IMAGE", Device::PlugInSlot},
    {Attachable::Expansion, "expansion", "[=ROM]", Device::ExpansionUnit},
    {Attachable::OptionRom, "option-rom", "=ROM", Device::OptionRom},
    {Attachable::Battery, "battery", "=FILE", Device::Battery, FileUse::Written},
    {Attachable::Floppy, "tf20", "=IMAGE_OR_FOLDER", Device::SerialLink, FileUse::Written},
    {Attachable::Display, "display", "", Device::SerialLink},
}};

std::string attachableDevices() {
    std::string text;
    for (const AttachableName& each : attachableNames) {
        text += (text.empty() ? "" : ", ") + std::string(each.name) + std::string(each.file);
    }
    return text;
}

QStringList filesFor(FileUse use, const AttachRequest& request) {
    QStringList paths;
    for (const AttachableName& each : attachableNames) {
        for (const auto& [device, path] : request.files) {
            if (each.use == use && each.device == device) {
                paths << path;
            }
        }
    }
    return paths;
}

std::optional<Message> objectionToDevice(const AttachableName& device, const QString& file,
                                         const AttachRequest& request, const MachineDescription& machine) {
    const std::string name(device.name);
    const auto has = [&request](Attachable other) { return request.files.contains(other); };
    if (!device.needs && !machine.tape) {
        return noTapeFormat(machine);
    }
    if (device.needs && !machine.has(*device.needs)) {
        return Message{TRANSLATABLE("Cli", "--attach: machine %1 cannot take the device %2"),
                       {std::string(machine.id), name}};
    }
    if (!file.isEmpty() && device.file.empty()) {
        return Message{TRANSLATABLE("Cli", "--attach %1 takes no file"), {name}};
    }
    if (file.isEmpty() && device.file.starts_with('=')) {
        return Message{TRANSLATABLE("Cli", "--attach %1 needs a file, as in %2"),
                       {name, name + std::string(device.file)}};
    }
    if (!device.needs && (has(Attachable::Tape) || has(Attachable::Recorder))) {
        return Message{TRANSLATABLE("Cli", "--attach: the recorder takes only one tape")};
    }
    if (device.needs == Device::PlugInSlot &&
        (has(Attachable::Microcassette) || has(Attachable::Cartridge))) {
        return Message{
            TRANSLATABLE("Cli", "--attach: the bay takes only one microcassette drive or cartridge")};
    }
    if (request.files.count(device.device) >= Tf20::driveCount) {
        return Message{TRANSLATABLE("Cli", "--attach: there are only four floppy drives")};
    }
    if (has(device.device) && device.device != Attachable::Floppy) {
        return Message{TRANSLATABLE("Cli", "--attach: the device %1 is named twice"), {name}};
    }
    return std::nullopt;
}

/// Reads the files of one request. Each function tells whether it succeeded.
struct AttachmentLoader {
    const MachineDescription& machine;
    MachineOptions& options;
    Console& console;
    AttachInputs inputs;
    LinkPartners partners;

    std::optional<Recording> readTape(const QString& path) const {
        std::optional<Recording> tape = readRecording(path, console, machine.tape.value());
        if (tape && machine.tape == TapeFormat::Hx20) {
            for (const Hx20File& file : findHx20Files(*tape)) {
                for (const Hx20Damage& damage : file.damage) {
                    console.report(
                        Diagnostic{Severity::Warning, {path.toStdString()}, damageMessage(file, damage)});
                }
            }
        }
        return tape;
    }

    bool tape(const QString& path, DeckMode mode) {
        std::optional<Recording> recording =
            mode == DeckMode::Recording && !QFileInfo::exists(path) ? Recording{} : readTape(path);
        if (!recording) {
            return false;
        }
        inputs.atTheCall.emplace_back(TapeInput{std::move(*recording)});
        inputs.atTheCall.emplace_back(DeckModeInput{mode});
        return true;
    }

    bool microcassette(const QString& path) {
        std::optional<Recording> recording = QFileInfo::exists(path) ? readTape(path) : Recording{};
        if (!recording) {
            return false;
        }
        inputs.beforePowerOn.emplace_back(PlugInput{PlugIn::Microcassette});
        inputs.beforePowerOn.emplace_back(MicrocassetteInput{std::move(recording)});
        return true;
    }

    bool cartridge(const QString& path) {
        Cartridge read = readCartridgeFile(path);
        inputs.beforePowerOn.emplace_back(PlugInput{PlugIn::Cartridge});
        inputs.beforePowerOn.emplace_back(CartridgeInput{std::move(read.image)});
        return console.reportAll(read.diagnostics);
    }

    bool floppy(const QString& path) {
        Result<DiskSource> disk = DiskSource::open(path);
        if (!disk) {
            return console.report(disk.error());
        }
        const std::size_t drive = inputs.disks.size();
        partners.floppyUnits = lowByte(drive / 2 + 1);
        inputs.beforePowerOn.emplace_back(DiskInput{drive, disk->image()});
        inputs.beforePowerOn.emplace_back(DiskProtectInput{drive, disk->writeProtected()});
        inputs.disks.push_back(std::move(*disk));
        return console.reportAll(inputs.disks.back().warnings());
    }

    template <typename Value>
    bool take(Result<Value> read, Value& target) const {
        if (!read) {
            return console.report(read.error());
        }
        target = std::move(*read);
        return true;
    }

    bool load(Attachable device, const QString& path) {
        switch (device) {
        case Attachable::Tape: return tape(path, DeckMode::Playing);
        case Attachable::Recorder: return tape(path, DeckMode::Recording);
        case Attachable::Microcassette: return microcassette(path);
        case Attachable::Cartridge: return cartridge(path);
        case Attachable::Floppy: return floppy(path);
        case Attachable::Display: partners.display = true; return true;
        case Attachable::Expansion:
            options.expansionUnit.emplace();
            return path.isEmpty() || take(readRomImage(path, expansionRomSize), *options.expansionUnit);
        case Attachable::OptionRom: return take(readRomImage(path, optionRomSize), options.optionRom);
        case Attachable::Battery:
            return !QFileInfo::exists(path) || take(readKeptMemory(path, machine), options.keptMemory);
        }
        return false;
    }
};

template <typename Kind>
const Kind& inputOfKind(const std::vector<Input>& inputs) {
    return std::get<Kind>(*std::find_if(inputs.begin(), inputs.end(), [](const Input& input) {
        return std::holds_alternative<Kind>(input);
    }));
}

bool saveTape(const QString& path, const Recording& tape, const Recording& before, TapeFormat format,
              Console& console) {
    if (tape != before) {
        return console.report(keepSafeCopy(path)) && console.report(writeWav(path, tape, format));
    }
    if (!QFileInfo::exists(path)) {
        console.report(Diagnostic{
            Severity::Warning,
            {path.toStdString()},
            {TRANSLATABLE("Cli",
                          "there is no such file, so the tape was blank, and nothing was recorded on it")}});
    }
    return true;
}

} // namespace

QStringList AttachRequest::inputs() const {
    return filesFor(FileUse::Read, *this);
}

QStringList AttachRequest::outputs() const {
    return filesFor(FileUse::Written, *this);
}

Option attachOption() {
    return {{"attach"},
            "DEVICE[=FILE]",
            {TRANSLATABLE("Cli", "Plug in a device: %1. A tape plays from the call. May repeat."),
             {attachableDevices()}}};
}

AttachRequest readAttachRequest(Arguments& arguments, const MachineDescription& machine) {
    AttachRequest request;
    for (const QString& text : arguments.texts("attach")) {
        const QString name = text.section('=', 0, 0);
        const QString file = text.section('=', 1);
        const auto* device =
            std::find_if(attachableNames.begin(), attachableNames.end(), [&](const AttachableName& each) {
                return each.name == name.toLower().toStdString();
            });
        if (device == attachableNames.end()) {
            arguments.refuse({TRANSLATABLE("Cli", "there is no device \"%1\"; --attach takes %2"),
                              {name.toStdString(), attachableDevices()}});
        } else if (std::optional<Message> objection = objectionToDevice(*device, file, request, machine)) {
            arguments.refuse(std::move(*objection));
        } else {
            request.files.emplace(device->device, file);
        }
    }
    return request;
}

std::optional<AttachInputs> loadAttachments(const AttachRequest& request, const MachineDescription& machine,
                                            MachineOptions& options, Console& console) {
    AttachmentLoader loader{machine, options, console, {}, {}};
    for (const auto& [device, path] : request.files) {
        if (!loader.load(device, path)) {
            return std::nullopt;
        }
    }
    loader.inputs.beforePowerOn.emplace_back(PartnersInput{loader.partners});
    return std::move(loader.inputs);
}

bool saveAttachments(const AttachRequest& request, AttachInputs& inputs, const Machine& machine,
                     Console& console) {
    const ConstAttachments parts = machine.attachments();
    bool succeeded = true;
    for (const auto& [device, path] : request.files) {
        if (device == Attachable::Recorder) {
            succeeded &= saveTape(path, parts.deck->tape(), inputOfKind<TapeInput>(inputs.atTheCall).tape,
                                  machine.description().tape.value(), console);
        } else if (device == Attachable::Microcassette && !path.isEmpty()) {
            succeeded &= saveTape(path, parts.slot->microcassette().tape(machine.now()),
                                  inputOfKind<MicrocassetteInput>(inputs.beforePowerOn).tape.value(),
                                  TapeFormat::Hx20, console);
        } else if (device == Attachable::Battery) {
            succeeded &= console.report(writeKeptMemory(path, machine.description(), machine.keptMemory()));
        }
    }
    for (std::size_t drive = 0; drive < inputs.disks.size(); ++drive) {
        succeeded &= console.reportAll(inputs.disks[drive].save(parts.link->floppy().image(drive)));
    }
    return succeeded;
}

} // namespace hexbench::cli
