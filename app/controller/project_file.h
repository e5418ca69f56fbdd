#pragma once

#include "app/controller/runner.h"
#include "core/assembler/dialect.h"

#include <QString>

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

bool isProjectName(const QString& path);
Result<Project> readProject(const QString& path);
std::optional<Diagnostic> writeProject(const QString& path, const Project& project);

} // namespace hexbench
