#include "app/window/preferences.h"

#include "app/files/versioned_json.h"

#include <QDir>

#include <array>

namespace hexbench {
namespace {

constexpr JsonFormat settingsFormat{QLatin1StringView("hexbench-settings"), 1};

/// In the order of ColourScheme.
constexpr std::array schemeNames{"system", "light", "dark"};

} // namespace

Result<Preferences> readPreferences(const QString& path) {
    if (!QFileInfo::exists(path)) {
        return Preferences{};
    }
    const Result<QJsonObject> file = readVersionedJson(path, settingsFormat);
    if (!file) {
        return file.error();
    }
    const QJsonObject& content = *file;
    Preferences preferences{.geometry = QByteArray::fromBase64(content["geometry"].toString().toLatin1()),
                            .layout = QByteArray::fromBase64(content["layout"].toString().toLatin1()),
                            .dockWidths = content["dockWidths"].toObject().toVariantMap(),
                            .machine = content["machine"].toString(),
                            .recentFiles = content["recentFiles"].toVariant().toStringList(),
                            .openFiles = content["openFiles"].toVariant().toStringList(),
                            .frontFile = content["frontFile"].toString(),
                            .project = content["project"].toString(),
                            .romFolders = content["romFolders"].toObject().toVariantMap(),
                            .attachments = content["attachments"].toArray(),
                            .keepsRam = content["keepRam"].toBool(true),
                            .muted = content["muted"].toBool()};
    for (std::size_t scheme = 0; scheme < schemeNames.size(); ++scheme) {
        if (content["colours"].toString() == schemeNames.at(scheme)) {
            preferences.colours = static_cast<ColourScheme>(scheme);
        }
    }
    return preferences;
}

std::optional<Diagnostic> writePreferences(const QString& path, const Preferences& preferences) {
    QFileInfo(path).dir().mkpath(".");
    return writeVersionedJson(path, settingsFormat,
                              {{"geometry", QString::fromLatin1(preferences.geometry.toBase64())},
                               {"layout", QString::fromLatin1(preferences.layout.toBase64())},
                               {"dockWidths", QJsonObject::fromVariantMap(preferences.dockWidths)},
                               {"colours", schemeNames.at(static_cast<std::size_t>(preferences.colours))},
                               {"machine", preferences.machine},
                               {"recentFiles", QJsonArray::fromStringList(preferences.recentFiles)},
                               {"openFiles", QJsonArray::fromStringList(preferences.openFiles)},
                               {"frontFile", preferences.frontFile},
                               {"project", preferences.project},
                               {"romFolders", QJsonObject::fromVariantMap(preferences.romFolders)},
                               {"attachments", preferences.attachments},
                               {"keepRam", preferences.keepsRam},
                               {"muted", preferences.muted}});
}

} // namespace hexbench
