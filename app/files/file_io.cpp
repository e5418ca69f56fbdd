#include "app/files/file_io.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace hexbench {
namespace {

Diagnostic fileError(const QString& path, Message message) {
    return {Severity::Error, {path.toStdString()}, std::move(message)};
}

std::optional<Diagnostic> refuseSpecialFile(const QString& path) {
    const QFileInfo info(path);
    if (info.isDir()) {
        return fileError(path, {TRANSLATABLE("Files", "this is a folder, not a file")});
    }
    if (info.exists() && !info.isFile()) {
        return fileError(path, {TRANSLATABLE("Files", "this is a device or a pipe, not an ordinary file")});
    }
    return std::nullopt;
}

Diagnostic readError(const QFile& file) {
    return fileError(file.fileName(), {TRANSLATABLE("Files", "the file cannot be read: %1"),
                                       {file.errorString().toStdString()}});
}

QString resolvedPath(const QString& path) {
    const QFileInfo info(path);
    return info.exists() ? info.canonicalFilePath()
                         : QDir(info.dir().canonicalPath()).filePath(info.fileName());
}

} // namespace

std::optional<Diagnostic> openToRead(QFile& file) {
    const QString path = file.fileName();
    if (std::optional<Diagnostic> refusal = refuseSpecialFile(path)) {
        return refusal;
    }
    if (!QFileInfo::exists(path)) {
        return fileError(path, {TRANSLATABLE("Files", "there is no such file")});
    }
    return file.open(QIODevice::ReadOnly) ? std::nullopt : std::optional(readError(file));
}

Result<std::vector<Byte>> readBytes(const QString& path) {
    QFile file(path);
    if (std::optional<Diagnostic> refusal = openToRead(file)) {
        return std::move(*refusal);
    }
    constexpr auto limit = static_cast<qint64>(largestFileSize);
    constexpr qint64 chunkSize = 0x10000;
    std::vector<Byte> bytes;
    // The size on disk is not trusted: a file may grow while it is read.
    bool more = file.size() <= limit;
    bytes.reserve(more ? static_cast<std::size_t>(file.size()) : 0);
    while (more && bytes.size() <= largestFileSize) {
        const QByteArray chunk = file.read(chunkSize);
        bytes.insert(bytes.end(), chunk.begin(), chunk.end());
        more = !chunk.isEmpty();
    }
    if (file.error() != QFile::NoError) {
        return readError(file);
    }
    if (more || file.size() > limit) {
        return fileError(path, {TRANSLATABLE("Files", "the file is larger than the limit of %1 MB"),
                                {std::to_string(largestFileSize >> 20)}});
    }
    return bytes;
}

Result<TextFile> readTextFile(const QString& path) {
    const Result<std::vector<Byte>> bytes = readBytes(path);
    return bytes ? decodeText(*bytes, path.toStdString()) : bytes.error();
}

std::optional<Diagnostic> writeBytes(const QString& path, std::span<const Byte> bytes) {
    return writeFile(path, [bytes](QIODevice& file) {
        const auto size = static_cast<qint64>(bytes.size());
        return file.write(reinterpret_cast<const char*>(bytes.data()), size) == size;
    });
}

std::optional<Diagnostic> writeFile(const QString& path, const std::function<bool(QIODevice&)>& write) {
    if (std::optional<Diagnostic> refusal = refuseSpecialFile(path)) {
        return refusal;
    }
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && write(file) && file.commit()) {
        return std::nullopt;
    }
    return fileError(
        path, {TRANSLATABLE("Files", "the file cannot be written: %1"), {file.errorString().toStdString()}});
}

std::optional<Diagnostic> writeTextFile(const QString& path, const TextFile& file) {
    const Result<std::vector<Byte>> bytes = encodeText(file, path.toStdString());
    return bytes ? writeBytes(path, *bytes) : bytes.error();
}

bool isSameFile(const QString& path, const QString& otherPath) {
    return resolvedPath(path) == resolvedPath(otherPath);
}

} // namespace hexbench
