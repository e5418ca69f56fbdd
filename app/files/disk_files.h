#pragma once

#include "core/formats/disk_image.h"

#include <QStringList>

namespace hexbench {

/// The name that a host file has on a disk. It is an error if that does not fit 8.3.
Result<DiskName> diskNameOfPath(const QString& path);

/// Puts a host file on the disk, in the place of any of that name. Its bytes stay as they are, except that a
/// `.bas` text from a host's editor becomes ASCII with CR LF and a closing 1A. Gives the error, if there is
/// one.
std::optional<Diagnostic> importDiskFile(DiskImage& disk, const QString& path);
/// Each file that fails is an error, and so is one whose name an earlier one has. The others are put.
std::vector<Diagnostic> importDiskFiles(DiskImage& disk, const QStringList& paths);
/// Refuses a damaged file; `diskPath` is for that message. DiskName::hostName() suggests a name for `path`.
std::optional<Diagnostic> exportDiskFile(const DiskImage& disk, const DiskFile& file, const QString& path,
                                         const QString& diskPath);

Diagnostic diskError(const QString& path, Message message);
Diagnostic diskWarning(const QString& path, Message message);

/// True even for the administrator, who could write there all the same.
bool isReadOnlyPath(const QString& path);
/// By anything, even a link that leads nowhere.
bool isPathTaken(const QString& path);
/// The first free one of PATH.1.EXTENSION, PATH.2.EXTENSION and so on. Such a name never fits 8.3.
QString unusedPathBeside(const QString& path, const QString& extension);

} // namespace hexbench
