#pragma once

#include "core/base/diagnostic.h"
#include "emulator/machines/face.h"
#include "emulator/peripherals/picture.h"

#include <QString>

#include <optional>

namespace hexbench::cli {

/// Writes a PNG file. Gives the error, if there is one.
std::optional<Diagnostic> saveScreenshot(const QString& path, const Picture& picture, const Face& face);

/// The same, for a printer's paper.
std::optional<Diagnostic> savePaper(const QString& path, const DotPicture& paper);

} // namespace hexbench::cli
