#include "app/files/disk_folder.h"

#include "app/files/disk_files.h"
#include "app/files/file_io.h"

#include <QCryptographicHash>

#include <algorithm>

namespace hexbench {
namespace {

constexpr std::size_t folderSealSize = 20;

bool isOrdinaryFile(const QString& path) {
    const QFileInfo info(path);
    return info.isFile() && !info.isSymLink();
}

/// A name from unusedPathBeside().
bool isFolderSafeCopy(const QString& hostName) {
    return hostName.endsWith(".bak") && hostName.section('.', -2, -2).toUInt() > 0 && hostName.count('.') > 1;
}

/// Marks the end of track 39, which only formatting or copying a whole disk overwrites.
void sealFolderDisk(DiskImage& disk) {
    const QByteArray seal = QCryptographicHash::hash(QByteArrayView(disk.bytes().data(), disk::imageSize),
                                                     QCryptographicHash::Sha1);
    std::copy_n(seal.begin(), folderSealSize, disk.sectors().last(folderSealSize).begin());
}

bool keepsFolderSeal(const DiskImage& before, const DiskImage& after) {
    return std::ranges::equal(std::span(before.bytes()).last(folderSealSize),
                              std::span(after.bytes()).last(folderSealSize));
}

/// Deleting leaves an entry's name, and renaming or a new file puts another there. Wiping leaves none.
bool holdsDiskName(const DiskEntry& entry) {
    return (entry.user == 0 || !entry.inUse()) && entry.name().isSound() && entry.hasSoundCounts();
}

} // namespace

bool DiskFolder::HostFile::isUnchanged() const {
    if (!isOrdinaryFile(path)) {
        return false;
    }
    const Result<std::vector<Byte>> bytes = readBytes(path);
    return bytes && *bytes == stored;
}

std::optional<Diagnostic> DiskFolder::HostFile::keepCopy() const {
    QFile file(path);
    if (file.copy(unusedPathBeside(path, "bak"))) {
        return std::nullopt;
    }
    return diskError(path,
                     {TRANSLATABLE("Disk", "the file is left as it is, since no safe copy can be made: %1"),
                      {file.errorString().toStdString()}});
}

QStringList DiskFolder::hostNames() const {
    // A new QDir, because one keeps the list that it has once read.
    return QDir(folder_.path())
        .entryList(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot,
                   QDir::Name | QDir::IgnoreCase);
}

DiskImage DiskFolder::read(std::vector<Diagnostic>& warnings) {
    DiskImage disk;
    const QStringList names = hostNames();
    for (const QString& hostName : names) {
        if (hostName.startsWith('.') || isFolderSafeCopy(hostName)) {
            continue;
        }
        if (std::optional<Diagnostic> refusal = add(disk, hostName, names)) {
            refusal->severity = Severity::Warning;
            warnings.push_back(std::move(*refusal));
        }
    }
    sealFolderDisk(disk);
    return disk;
}

std::optional<Diagnostic> DiskFolder::add(DiskImage& disk, const QString& hostName, const QStringList& all) {
    const QString path = folder_.filePath(hostName);
    if (!isOrdinaryFile(path)) {
        return diskWarning(path, {TRANSLATABLE("Disk", "this is left off the disk, being no ordinary file")});
    }
    const Result<DiskName> name = diskNameOfPath(path);
    if (!name) {
        return name.error();
    }
    if (files_.size() >= disk::entryCount) {
        return diskWarning(path, *diskFailure(DiskOutcome::DirectoryFull, *name));
    }
    if (std::any_of(all.begin(), all.end(), [&](const QString& other) {
            return other != hostName && DiskName::parse(other.toStdString()) == *name;
        })) {
        return diskWarning(
            path, {TRANSLATABLE("Disk", "this is left off the disk, where another file would be \"%1\" too"),
                   {name->text()}});
    }
    Result<std::vector<Byte>> stored = readBytes(path);
    if (std::optional<Diagnostic> error = stored ? importDiskFile(disk, path) : stored.error()) {
        return error;
    }
    disk.setAttributes(*name, {isReadOnlyPath(path), false});
    files_[*name] = {path, std::move(*stored), disk.read(disk.find(*name).value_or(DiskFile{})), true};
    return std::nullopt;
}

std::vector<Diagnostic> DiskFolder::write(const DiskImage& before, const DiskImage& after) {
    std::vector<Diagnostic> diagnostics;
    const auto note = [&diagnostics](const std::optional<Diagnostic>& diagnostic) {
        if (diagnostic) {
            diagnostics.push_back(*diagnostic);
        }
    };
    bool intact = keepsFolderSeal(before, after);
    for (const DiskFile& file : after.files()) {
        if (file.damage) {
            intact = false;
            note(diskWarning(folder_.path(), *file.damage));
        } else if (file.user == 0) {
            note(store(file.name, after.read(file)));
        }
    }
    if (hasErrors(diagnostics)) {
        return diagnostics; // A file that was renamed keeps its old name until it has the new one.
    }
    for (const DiskFile& file : before.files()) {
        if (file.user == 0 && files_.contains(file.name) && !after.find(file.name)) {
            note(discard(file.name, intact && holdsDiskName(after.entry(file.entries.front()))));
        }
    }
    return diagnostics;
}

std::optional<Diagnostic> DiskFolder::store(const DiskName& name, const std::vector<Byte>& content) {
    const auto known = files_.find(name);
    if (known != files_.end() && known->second.content == content) {
        return std::nullopt;
    }
    const QString hostName = QString::fromStdString(name.hostName());
    const bool replaces =
        known != files_.end() && known->second.isUnchanged() && !isReadOnlyPath(known->second.path);
    QString path = replaces ? known->second.path : folder_.filePath(hostName);
    if (replaces && known->second.needsSafeCopy) {
        if (std::optional<Diagnostic> error = known->second.keepCopy()) {
            return error;
        }
        known->second.needsSafeCopy = false;
    }
    const bool taken =
        !replaces && (isPathTaken(path) || hostNames().contains(hostName, Qt::CaseInsensitive));
    if (taken) {
        path = unusedPathBeside(path, "new");
    }
    if (std::optional<Diagnostic> error = writeBytes(path, content)) {
        return error;
    }
    files_[name] = {path, content, content, false};
    if (taken) {
        return diskWarning(path,
                           {TRANSLATABLE("Disk", "the disk's \"%1\" is saved here, since the folder has "
                                                 "something else of that name, which is left as it is"),
                            {name.text()}});
    }
    if (!replaces && name.hostName() != name.text()) {
        return diskWarning(
            path,
            {TRANSLATABLE("Disk", "the disk's \"%1\" is saved here, since a folder cannot hold that name"),
             {name.text()}});
    }
    return std::nullopt;
}

std::optional<Diagnostic> DiskFolder::discard(const DiskName& name, bool deleted) {
    const HostFile& file = files_.at(name);
    if (!isPathTaken(file.path)) {
        files_.erase(name);
        return std::nullopt;
    }
    if (!deleted) {
        return diskWarning(file.path,
                           {TRANSLATABLE("Disk", "the disk's directory has been overwritten and "
                                                 "has lost this file, which stays in the folder")});
    }
    if (!file.isUnchanged()) {
        return diskWarning(
            file.path, {TRANSLATABLE("Disk", "another program has changed this file, so it is not deleted")});
    }
    // The file becomes its own safe copy.
    if (QFile host(file.path); !host.rename(unusedPathBeside(file.path, "bak"))) {
        return diskError(file.path, {TRANSLATABLE("Disk", "the file cannot be deleted: %1"),
                                     {host.errorString().toStdString()}});
    }
    files_.erase(name);
    return std::nullopt;
}

} // namespace hexbench
