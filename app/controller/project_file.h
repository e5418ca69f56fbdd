#pragma once

#include "app/controller/machine_setup.h"
#include "core/assembler/dialect.h"

#include <QDir>
#include <QJsonArray>

#include <map>

namespace hexbench {

inline constexpr QLatin1StringView projectSuffix("hexbench");

/// What a project file holds. Paths are canonical here, and relative to the project on disk.
struct Project {
    MachineSetup setup;
    QString mainSource;
    std::optional<Dialect> dialect;
    std::map<QString, std::vector<int>> breakpoints; ///< Lines, by file.

    bool operator==(const Project&) const = default;
};

/// What is fitted to a machine, as a project lists it. Paths are relative to `folder`.
QJsonArray attachmentsOf(const MachineSetup& setup, const QDir& folder);
/// Fits such a list to `setup`. Gives what is wrong with it, if anything is.
std::optional<Message> readAttachments(const QJsonValue& attachments, const QDir& folder,
                                       MachineSetup& setup);

bool isProjectName(const QString& path);
Result<Project> readProject(const QString& path);
std::optional<Diagnostic> writeProject(const QString& path, const Project& project);

} // namespace hexbench
