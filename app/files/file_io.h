#pragma once

#include "core/formats/text_file.h"

#include <QString>

#include <functional>
#include <optional>

class QFile;
class QIODevice;

namespace hexbench {

inline constexpr std::size_t largestFileSize = std::size_t{8} << 20;

/// Refuses a file over largestFileSize, and all that is not an ordinary file: a pipe or device may never end.
Result<std::vector<Byte>> readBytes(const QString& path);
Result<TextFile> readTextFile(const QString& path);
/// For an ordinary file of any size. Gives the error, if there is one.
std::optional<Diagnostic> openToRead(QFile& file);

/// Replaces the file whole or leaves it as it was. Gives the error, if there is one.
std::optional<Diagnostic> writeBytes(const QString& path, std::span<const Byte> bytes);
std::optional<Diagnostic> writeTextFile(const QString& path, const TextFile& file);
/// The same, a piece at a time. `write` tells whether it succeeded.
std::optional<Diagnostic> writeFile(const QString& path, const std::function<bool(QIODevice&)>& write);

/// Whether both paths lead to one file, which need not exist yet.
bool isSameFile(const QString& path, const QString& otherPath);

} // namespace hexbench
