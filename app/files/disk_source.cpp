#include "app/files/disk_source.h"

#include "app/files/disk_files.h"
#include "app/files/disk_folder.h"
#include "app/files/file_io.h"
#include "app/files/safe_copy.h"

#include <QFileInfo>

#include <algorithm>

namespace hexbench {

DiskSource::DiskSource(QString path) : path_(std::move(path)), writeProtected_(isReadOnlyPath(path_)) {}
DiskSource::DiskSource(DiskSource&& other) noexcept = default;
DiskSource& DiskSource::operator=(DiskSource&& other) noexcept = default;
DiskSource::~DiskSource() = default;

Result<DiskSource> DiskSource::open(const QString& path) {
    DiskSource source(path);
    if (const QFileInfo info(path); info.isDir()) {
        if (!info.isReadable()) {
            return diskError(path, {TRANSLATABLE("Disk", "the folder cannot be read")});
        }
        source.folder_ = std::make_unique<DiskFolder>(path);
        source.disk_ = source.folder_->read(source.warnings_);
        return source;
    }
    const Result<std::vector<Byte>> bytes = readBytes(path);
    Result<DiskImage> disk = bytes ? DiskImage::parse(*bytes, path.toStdString()) : bytes.error();
    if (!disk) {
        return disk.error();
    }
    source.disk_ = std::move(*disk);
    source.storedSize_ = bytes->size();
    for (const DiskFile& file : source.files()) {
        if (file.damage) {
            source.warnings_.push_back(diskWarning(path, *file.damage));
        }
    }
    return source;
}

std::vector<Diagnostic> DiskSource::save(std::span<const Byte> image) {
    const DiskImage disk(image);
    if (image.empty() || disk == disk_) {
        return {};
    }
    if (isReadOnlyPath(path_)) {
        return {diskError(
            path_, {TRANSLATABLE("Disk", "this is read-only, so the changes to the disk are not saved")})};
    }
    std::vector<Diagnostic> diagnostics = folder_ ? folder_->write(disk_, disk) : saveImageFile(disk);
    if (!hasErrors(diagnostics)) {
        disk_ = disk;
        storedSize_ = disk::imageSize;
    }
    return diagnostics;
}

std::vector<Diagnostic> DiskSource::saveImageFile(const DiskImage& disk) {
    const Result<std::vector<Byte>> stored = readBytes(path_);
    if (stored && std::ranges::equal(*stored, std::span(image()).first(storedSize_))) {
        std::optional<Diagnostic> error = hasSafeCopy_ ? std::nullopt : keepSafeCopy(path_);
        hasSafeCopy_ = !error;
        error = error ? error : writeBytes(path_, disk.bytes());
        return error ? std::vector{*error} : std::vector<Diagnostic>();
    }
    if (sparePath_.isEmpty()) {
        sparePath_ = unusedPathBeside(path_, "new");
    }
    return {writeBytes(sparePath_, disk.bytes())
                .value_or(
                    diskError(path_, {TRANSLATABLE("Disk", "another program has changed the image, so it is "
                                                           "left as it is and the disk is saved as %1"),
                                      {QFileInfo(sparePath_).fileName().toStdString()}}))};
}

std::optional<Diagnostic> createDiskImage(const QString& path) {
    if (isPathTaken(path)) {
        return diskError(path,
                         {TRANSLATABLE("Disk", "this exists already, and a new disk does not replace it")});
    }
    return writeBytes(path, DiskImage().bytes());
}

} // namespace hexbench
