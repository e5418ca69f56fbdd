#pragma once

#include "app/window/themes.h"
#include "core/base/diagnostic.h"

#include <QJsonArray>
#include <QStringList>
#include <QVariantMap>

#include <optional>

namespace hexbench {

/// What the window remembers from one start to the next.
struct Preferences {
    QByteArray geometry;
    QByteArray layout;
    QVariantMap dockWidths;
    ColourScheme colours = ColourScheme::System;
    QString machine;
    QStringList recentFiles; ///< The latest first.
    QStringList openFiles;
    QString frontFile;
    QString project;
    QVariantMap romFolders; ///< By machine.
    QJsonArray attachments; ///< Of `machine`, as in a project that lies in the root folder.
    bool keepsRam = true;
    bool muted = false;
};

/// Gives the defaults if there is no file yet.
Result<Preferences> readPreferences(const QString& path);
std::optional<Diagnostic> writePreferences(const QString& path, const Preferences& preferences);

} // namespace hexbench
