#include "app/files/disk_files.h"

#include "app/files/file_io.h"
#include "app/files/hx20_files.h"

#include <QFileInfo>

namespace hexbench {
namespace {

/// Whether it is text as a host saves it. What the HX-20 saves starts with FF, has a 1A, or is whole
/// records of data.
bool isHostText(std::span<const Byte> bytes) {
    const QByteArray text(reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size()));
    if (text.startsWith("\xEF\xBB\xBF") || text.startsWith("\xFE\xFF") ||
        (text.startsWith("\xFF\xFE") && text.size() > 3 && text[3] == '\0')) {
        return true;
    }
    const bool isRecords = bytes.size() % disk::recordSize == 0 && text.contains('\0');
    return !isRecords && !text.isEmpty() && !text.startsWith('\xFF') && !text.contains('\x1A');
}

Result<std::vector<Byte>> diskContentOf(const QString& path, const DiskName& name) {
    Result<std::vector<Byte>> bytes = readBytes(path);
    if (!bytes || !name.text().ends_with(".BAS") || !isHostText(*bytes)) {
        return bytes;
    }
    NamedFiles converted = readNamedFiles({path});
    for (const Diagnostic& diagnostic : converted.diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            return diagnostic;
        }
    }
    return std::move(converted.files.at(0).bytes);
}

} // namespace

Result<DiskName> diskNameOfPath(const QString& path) {
    if (const std::optional<DiskName> name = DiskName::parse(QFileInfo(path).fileName().toStdString())) {
        return *name;
    }
    return diskError(path,
                     {TRANSLATABLE("Disk", "this name does not fit on a disk, where names have up to eight "
                                           "plain characters and an extension of up to three")});
}

std::optional<Diagnostic> importDiskFile(DiskImage& disk, const QString& path) {
    const Result<DiskName> name = diskNameOfPath(path);
    const Result<std::vector<Byte>> content = name ? diskContentOf(path, *name) : name.error();
    if (!content) {
        return content.error();
    }
    if (std::optional<Message> failure = diskFailure(disk.write(*name, *content), *name)) {
        return diskError(path, std::move(*failure));
    }
    return std::nullopt;
}

std::vector<Diagnostic> importDiskFiles(DiskImage& disk, const QStringList& paths) {
    std::vector<Diagnostic> errors;
    std::vector<DiskName> names;
    for (const QString& path : paths) {
        const Result<DiskName> name = diskNameOfPath(path);
        if (name && std::find(names.begin(), names.end(), *name) != names.end()) {
            errors.push_back(diskError(
                path, {TRANSLATABLE("Disk", "an earlier file is named \"%1\" too"), {name->text()}}));
        } else if (std::optional<Diagnostic> error = importDiskFile(disk, path)) {
            errors.push_back(std::move(*error));
        } else {
            names.push_back(*name);
        }
    }
    return errors;
}

std::optional<Diagnostic> exportDiskFile(const DiskImage& disk, const DiskFile& file, const QString& path,
                                         const QString& diskPath) {
    if (file.damage) {
        return diskError(diskPath, *file.damage);
    }
    return writeBytes(path, disk.read(file));
}

Diagnostic diskError(const QString& path, Message message) {
    Position position{path.toStdString()};
    return {Severity::Error, std::move(position), std::move(message)};
}

Diagnostic diskWarning(const QString& path, Message message) {
    Diagnostic warning = diskError(path, std::move(message));
    warning.severity = Severity::Warning;
    return warning;
}

bool isReadOnlyPath(const QString& path) {
    const QFileInfo info(path);
    return info.exists() &&
           (!info.isWritable() ||
            !info.permissions().testAnyFlags(QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther));
}

bool isPathTaken(const QString& path) {
    const QFileInfo info(path);
    return info.exists() || info.isSymLink();
}

QString unusedPathBeside(const QString& path, const QString& extension) {
    for (int number = 1;; ++number) {
        QString candidate = path + '.' + QString::number(number) + '.' + extension;
        if (!isPathTaken(candidate)) {
            return candidate;
        }
    }
}

} // namespace hexbench
