#include "app/controller/project_file.h"

#include "app/controller/build_queue.h"
#include "app/controller/partner_entries.h"
#include "app/files/versioned_json.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"
#include "emulator/machines/missing_ram.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr JsonFormat projectFormat{QLatin1StringView("hexbench-project"), 1};

constexpr MessageId unknownProjectMachine = TRANSLATABLE("Project", "\"machine\": there is no machine '%1'");
constexpr MessageId noMainSource = TRANSLATABLE("Project", "\"main\" must name the main source file");
constexpr MessageId unknownProjectDialect = TRANSLATABLE("Project", "\"dialect\": there is no dialect '%1'");
constexpr MessageId badAttachments =
    TRANSLATABLE("Project", "\"attachments\" must be a list of objects that each name a \"device\"");
constexpr MessageId unknownDevice = TRANSLATABLE("Project", "\"attachments\": there is no device '%1'");
constexpr MessageId unfittableDevice =
    TRANSLATABLE("Project", "\"attachments\": machine %2 cannot take '%1'");
constexpr MessageId twoPlugIns =
    TRANSLATABLE("Project", "\"attachments\": the plug-in bay takes one option, and '%1' is a second");
constexpr MessageId noRomFile =
    TRANSLATABLE("Project", "\"attachments\": the \"file\" of '%1' must name a ROM");
constexpr MessageId badRamRange = TRANSLATABLE(
    "Project", "\"attachments\": '%1' is not a range FIRST-LAST at which machine %2 can take RAM");
constexpr MessageId badBreakpoints =
    TRANSLATABLE("Project", "\"breakpoints\" must give a list of line numbers for each file name");

constexpr QLatin1StringView microcassetteDevice("microcassette");
constexpr QLatin1StringView cartridgeDevice("cartridge");
constexpr QLatin1StringView expansionUnitDevice("expansion-unit");
constexpr QLatin1StringView optionRomDevice("option-rom");

QString resolved(const QDir& folder, QString name) {
    return canonicalName(folder.filePath(name.replace('\\', '/')));
}

std::optional<Message> readRam(const QJsonObject& attachment, MachineSetup& setup) {
    const MachineDescription& machine = setup.type->description();
    const std::string text = attachment["range"].toString().toStdString();
    const std::optional<AddressRange> range = parseAddressRange(text);
    if (!range || firstUnfittable(*range, machine)) {
        return Message{badRamRange, {text, std::string(machine.id)}};
    }
    setup.options.expansionRam.push_back(*range);
    return std::nullopt;
}

std::optional<Message> readAttachment(const QJsonObject& attachment, const QDir& folder,
                                      MachineSetup& setup) {
    const MachineDescription& machine = setup.type->description();
    const std::string spelling = attachment["device"].toString().toStdString();
    const QString device = attachment["device"].toString().toLower();
    const QString name = attachment["file"].toString();
    const QString file = name.isEmpty() ? name : resolved(folder, name);
    if (device == "ram") {
        return readRam(attachment, setup);
    }
    if (isPartnerDevice(device)) {
        return machine.has(Device::SerialLink)
                   ? readPartnerEntry(attachment, file, setup.partners)
                   : Message{unfittableDevice, {spelling, std::string(machine.id)}};
    }
    Device needed = Device::PlugInSlot;
    if (device == microcassetteDevice || device == cartridgeDevice) {
        if (setup.plugIn != PlugIn::Nothing) {
            return Message{twoPlugIns, {spelling}};
        }
        setup.plugIn = device == cartridgeDevice ? PlugIn::Cartridge : PlugIn::Microcassette;
    } else if (device == expansionUnitDevice) {
        needed = Device::ExpansionUnit;
        setup.options.expansionUnit.emplace();
        setup.expansionRomFile = file;
    } else if (device == optionRomDevice) {
        needed = Device::OptionRom;
        setup.optionRomFile = file;
    } else {
        return Message{device.isEmpty() ? badAttachments : unknownDevice, {spelling}};
    }
    if (!machine.has(needed)) {
        return Message{unfittableDevice, {spelling, std::string(machine.id)}};
    }
    if (file.isEmpty() && (needed == Device::OptionRom || attachment.contains("file"))) {
        return Message{noRomFile, {spelling}};
    }
    return std::nullopt;
}

std::optional<Message> readBreakpoints(const QJsonValue& breakpoints, const QDir& folder, Project& project) {
    if (!breakpoints.isUndefined() && !breakpoints.isObject()) {
        return Message{badBreakpoints, {}};
    }
    const QJsonObject files = breakpoints.toObject();
    for (auto file = files.begin(); file != files.end(); ++file) {
        if (!file->isArray()) {
            return Message{badBreakpoints, {}};
        }
        for (const auto& line : file->toArray()) {
            if (line.toInt() < 1) {
                return Message{badBreakpoints, {}};
            }
            project.breakpoints[resolved(folder, file.key())].push_back(line.toInt());
        }
    }
    return std::nullopt;
}

std::optional<Message> readFields(const QJsonObject& content, const QDir& folder, Project& project) {
    const std::string machine = content["machine"].toString().toStdString();
    project.setup.type = findMachineType(machine);
    if (project.setup.type == nullptr) {
        return Message{unknownProjectMachine, {machine}};
    }
    if (content["main"].toString().isEmpty()) {
        return Message{noMainSource, {}};
    }
    project.mainSource = resolved(folder, content["main"].toString());
    if (content.contains("dialect")) {
        const std::string dialect = content["dialect"].toString().toStdString();
        project.dialect = dialectNamed(dialect);
        if (!project.dialect) {
            return Message{unknownProjectDialect, {dialect}};
        }
    }
    if (auto problem = readAttachments(content["attachments"], folder, project.setup)) {
        return problem;
    }
    return readBreakpoints(content["breakpoints"], folder, project);
}

QDir folderOfProject(const QString& path) {
    return {canonicalName(QFileInfo(path).path())};
}

} // namespace

QJsonArray attachmentsOf(const MachineSetup& setup, const QDir& folder) {
    QJsonArray attachments;
    for (const AddressRange range : setup.options.expansionRam) {
        attachments += QJsonObject{{"device", "ram"},
                                   {"range", toQString(toHex(range.first, 4) + '-' + toHex(range.last, 4))}};
    }
    const auto add = [&](QLatin1StringView device, const QString& file) {
        QJsonObject attachment{{"device", device}};
        if (!file.isEmpty()) {
            attachment["file"] = folder.relativeFilePath(file);
        }
        attachments += attachment;
    };
    if (setup.plugIn != PlugIn::Nothing) {
        add(setup.plugIn == PlugIn::Cartridge ? cartridgeDevice : microcassetteDevice, {});
    }
    if (setup.options.expansionUnit) {
        add(expansionUnitDevice, setup.expansionRomFile);
    }
    if (!setup.optionRomFile.isEmpty()) {
        add(optionRomDevice, setup.optionRomFile);
    }
    addPartnerEntries(attachments, setup.partners, folder);
    return attachments;
}

std::optional<Message> readAttachments(const QJsonValue& attachments, const QDir& folder,
                                       MachineSetup& setup) {
    if (!attachments.isUndefined() && !attachments.isArray()) {
        return Message{badAttachments, {}};
    }
    for (const auto& each : attachments.toArray()) {
        if (auto problem = readAttachment(each.toObject(), folder, setup)) {
            return problem;
        }
    }
    return std::nullopt;
}

bool isProjectName(const QString& path) {
    return QFileInfo(path).suffix().compare(projectSuffix, Qt::CaseInsensitive) == 0;
}

Result<Project> readProject(const QString& path) {
    const Result<QJsonObject> content = readVersionedJson(path, projectFormat);
    if (!content) {
        return content.error();
    }
    Project project;
    if (const auto problem = readFields(*content, folderOfProject(path), project)) {
        return Diagnostic{Severity::Error, {path.toStdString()}, *problem};
    }
    return project;
}

std::optional<Diagnostic> writeProject(const QString& path, const Project& project) {
    const QDir folder = folderOfProject(path);
    QJsonObject breakpoints;
    for (const auto& [file, lines] : project.breakpoints) {
        QJsonArray numbers;
        std::copy(lines.begin(), lines.end(), std::back_inserter(numbers));
        breakpoints[folder.relativeFilePath(file)] = numbers;
    }
    QJsonObject content{{"machine", toQString(project.setup.type->description().id)},
                        {"main", folder.relativeFilePath(project.mainSource)},
                        {"attachments", attachmentsOf(project.setup, folder)},
                        {"breakpoints", breakpoints}};
    if (project.dialect) {
        content["dialect"] = toQString(dialectName(*project.dialect));
    }
    return writeVersionedJson(path, projectFormat, content);
}

} // namespace hexbench
