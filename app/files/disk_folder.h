#pragma once

#include "core/formats/disk_image.h"

#include <QDir>

#include <map>

namespace hexbench {

/// The files of a host folder as those of a disk. It touches only ordinary files that lie in the folder
/// itself, and of those that exist only the ones that it has read or written and that are still as they were.
class DiskFolder {
public:
    explicit DiskFolder(const QString& path) : folder_(QDir(path).absolutePath()) {}

    /// Adds a warning for each file that is left out.
    DiskImage read(std::vector<Diagnostic>& warnings);
    /// Carries the guest's changes over. `before` is the disk as it was read or last written without error.
    std::vector<Diagnostic> write(const DiskImage& before, const DiskImage& after);

private:
    struct HostFile {
        QString path;
        std::vector<Byte> stored;  ///< What the host's file held when we last read or wrote it.
        std::vector<Byte> content; ///< What the disk's file held then.
        bool needsSafeCopy = false;

        bool isUnchanged() const;
        std::optional<Diagnostic> keepCopy() const;
    };

    QStringList hostNames() const;
    std::optional<Diagnostic> add(DiskImage& disk, const QString& hostName, const QStringList& all);
    std::optional<Diagnostic> store(const DiskName& name, const std::vector<Byte>& content);
    std::optional<Diagnostic> discard(const DiskName& name, bool deleted);

    QDir folder_;
    std::map<DiskName, HostFile> files_;
};

} // namespace hexbench
