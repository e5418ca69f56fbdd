#include "app/controller/partner_entries.h"

#include <QJsonObject>

namespace hexbench {
namespace {

constexpr QLatin1StringView floppyDevice("tf20");
constexpr QLatin1StringView diskDevice("disk");
constexpr QLatin1StringView displayDevice("display");
constexpr QLatin1StringView peerDevice("second-machine");

constexpr MessageId badFloppyUnits =
    TRANSLATABLE("Project", "\"attachments\": the \"units\" of 'tf20' must be 1 or 2");
constexpr MessageId badDiskEntry = TRANSLATABLE(
    "Project",
    "\"attachments\": a 'disk' needs a \"drive\" from A to D and a \"file\", and its \"protected\" "
    "must be true or false");
constexpr MessageId twoDisks = TRANSLATABLE("Project", "\"attachments\": drive %1 has two disks");
constexpr MessageId badPeerEntry = TRANSLATABLE(
    "Project",
    "\"attachments\": 'second-machine' takes either a \"file\", or \"runs\" as 'same' or 'nothing'");

std::optional<Message> readDiskEntry(const QJsonObject& entry, const QString& file, PartnerSetup& partners) {
    const QString letter = entry["drive"].toString().toUpper();
    const QJsonValue protection = entry["protected"];
    const bool sound = !file.isEmpty() && (protection.isUndefined() || protection.isBool());
    for (std::size_t drive = 0; sound && drive < floppyDriveCount; ++drive) {
        if (letter != driveLetter(drive)) {
            continue;
        }
        if (!partners.disks.at(drive).path.isEmpty()) {
            return Message{twoDisks, {letter.toStdString()}};
        }
        partners.disks.at(drive) = {file, protection.toBool()};
        return std::nullopt;
    }
    return Message{badDiskEntry, {}};
}

std::optional<Message> readPeerEntry(const QJsonObject& entry, const QString& file, PartnerSetup& partners) {
    const QString runs = entry.contains("runs") ? entry["runs"].toString().toLower() : "same";
    if (!file.isEmpty() && !entry.contains("runs")) {
        partners.peer = PeerChoice{PeerRuns::File, file};
    } else if (!entry.contains("file") && (runs == "same" || runs == "nothing")) {
        partners.peer = PeerChoice{runs == "same" ? PeerRuns::SameProgram : PeerRuns::Nothing, {}};
    } else {
        return Message{badPeerEntry, {}};
    }
    return std::nullopt;
}

} // namespace

void addPartnerEntries(QJsonArray& attachments, const PartnerSetup& partners, const QDir& folder) {
    if (partners.devices.floppyUnits > 0) {
        attachments += QJsonObject{{"device", floppyDevice}, {"units", partners.devices.floppyUnits}};
    }
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        if (const DiskChoice& disk = partners.disks.at(drive); !disk.path.isEmpty()) {
            attachments += QJsonObject{{"device", diskDevice},
                                       {"drive", driveLetter(drive)},
                                       {"file", folder.relativeFilePath(disk.path)},
                                       {"protected", disk.writeProtected}};
        }
    }
    if (partners.devices.display) {
        attachments += QJsonObject{{"device", displayDevice}};
    }
    if (const std::optional<PeerChoice>& peer = partners.peer; peer && peer->runs == PeerRuns::File) {
        attachments += QJsonObject{{"device", peerDevice}, {"file", folder.relativeFilePath(peer->file)}};
    } else if (peer) {
        attachments += QJsonObject{{"device", peerDevice},
                                   {"runs", peer->runs == PeerRuns::Nothing ? "nothing" : "same"}};
    }
}

bool isPartnerDevice(const QString& device) {
    return device == floppyDevice || device == diskDevice || device == displayDevice || device == peerDevice;
}

std::optional<Message> readPartnerEntry(const QJsonObject& entry, const QString& file,
                                        PartnerSetup& partners) {
    const QString device = entry["device"].toString().toLower();
    if (device == diskDevice) {
        return readDiskEntry(entry, file, partners);
    }
    if (device == peerDevice) {
        return readPeerEntry(entry, file, partners);
    }
    if (device == displayDevice) {
        partners.devices.display = true;
        return std::nullopt;
    }
    const int units = entry.contains("units") ? entry["units"].toInt() : 1;
    if (units < 1 || units > LinkPartners::mostFloppyUnits) {
        return Message{badFloppyUnits, {}};
    }
    partners.devices.floppyUnits = lowByte(units);
    return std::nullopt;
}

} // namespace hexbench
