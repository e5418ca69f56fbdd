#pragma once

#include "core/base/diagnostic.h"
#include "emulator/machines/face.h"
#include "emulator/peripherals/picture.h"

#include <QString>

#include <optional>

namespace hexbench::cli {

/// Writes a PNG file. Gives the error, if there is one.
std::optional<Diagnostic> saveScreenshot(const QString& path, const Picture& picture, const Face& face);

} // namespace hexbench::cli
