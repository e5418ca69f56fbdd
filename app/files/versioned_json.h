#pragma once

#include "core/base/diagnostic.h"

#include <QJsonObject>

#include <optional>

namespace hexbench {

/// A kind of JSON file that users keep. Each is an object with the keys `format` and `version`.
struct JsonFormat {
    QLatin1StringView name;
    int version = 1; ///< The one that is written, and the highest that is read.
};

/// Refuses a file of another format, and one from a newer Hexbench.
Result<QJsonObject> readVersionedJson(const QString& path, JsonFormat format);

/// Indented and with sorted keys, so that two versions of a file compare line by line.
std::optional<Diagnostic> writeVersionedJson(const QString& path, JsonFormat format, QJsonObject content);

} // namespace hexbench
