#include "app/controller/disk_shelf.h"

#include "app/controller/build_queue.h"
#include "app/files/disk_files.h"
#include "app/files/file_io.h"
#include "app/files/safe_copy.h"

#include <utility>

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds diskWritePause{500};
/// For a guest that never pauses.
constexpr std::chrono::seconds diskWriteDeadline{5};

} // namespace

DiskShelf::DiskShelf(MachineController& machine) : machine_(machine) {
    pause_.setInterval(diskWritePause);
    deadline_.setInterval(diskWriteDeadline);
    connect(&pause_, &QTimer::timeout, this, &DiskShelf::writeAllBack);
    connect(&deadline_, &QTimer::timeout, this, &DiskShelf::writeAllBack);
    connect(&machine, &MachineController::snapshotReady, this, &DiskShelf::followSnapshot);
    connect(&machine, &MachineController::aboutToStart, this, [this] {
        writeAllBack();
        followSetup();
    });
}

DiskShelf::~DiskShelf() {
    blockSignals(true);
    writeAllBack();
}

const DiskSource* DiskShelf::source(std::size_t drive) const {
    const std::optional<DiskSource>& source = drives_.at(drive).source;
    return source ? &*source : nullptr;
}

std::vector<DiskFile> DiskShelf::files(std::size_t drive, const DiskImage& disk) const {
    const DiskSource* stored = source(drive);
    return stored != nullptr && stored->disk() == disk ? stored->files() : disk.files();
}

std::optional<DiskImage> DiskShelf::disk(std::size_t drive) {
    std::optional<DiskImage> disk;
    machine_.reachDrive(drive, [&disk](const DriveContent& content) { disk = content.disk; });
    return disk;
}

void DiskShelf::followSnapshot(const SnapshotPtr& snapshot) {
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        const std::shared_ptr<const DiskImage>& disk = snapshot->partners.drives.at(drive).disk;
        if (std::exchange(drives_.at(drive).seen, disk) != disk) {
            pause_.start();
            if (!deadline_.isActive()) {
                deadline_.start();
            }
        }
    }
}

void DiskShelf::followSetup() {
    if (!machine_.description().has(Device::SerialLink)) {
        return;
    }
    // All come out before any goes in, since a disk may move to another drive.
    std::vector<std::size_t> emptied;
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        const DiskChoice wanted = machine_.setup().partners.disks.at(drive);
        const DiskChoice before = std::exchange(drives_.at(drive).chosen, wanted);
        if (wanted.path == before.path) {
            if (wanted != before && source(drive) != nullptr) {
                setWriteProtected(drive, wanted.writeProtected);
            }
        } else if (takeOut(drive, UnsavedChanges::Refuse)) {
            emptied.push_back(drive);
        } else {
            emit inTheWay(drive);
        }
    }
    for (const std::size_t drive : emptied) {
        const DiskChoice& wanted = drives_.at(drive).chosen;
        if (wanted.path.isEmpty()) {
            continue;
        }
        // A disk that cannot be opened stays in the setup: it may be there again next time.
        if (Result<DiskSource> opened = open(drive, wanted.path)) {
            putIn(drive, std::move(*opened), wanted.writeProtected);
        } else {
            report({opened.error()});
        }
    }
}

void DiskShelf::writeAllBack() {
    pause_.stop();
    deadline_.stop();
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        if (source(drive) != nullptr) {
            writeBack(drive);
        }
    }
}

bool DiskShelf::writeBack(std::size_t drive) {
    return afterWriteBack(drive, UnsavedChanges::Refuse, [](DriveContent& /*content*/) {});
}

bool DiskShelf::afterWriteBack(std::size_t drive, UnsavedChanges unsaved, const DriveJob& job) {
    Drive& held = drives_.at(drive);
    std::vector<Diagnostic> problems;
    bool allowed = true;
    machine_.reachDrive(drive, [&](DriveContent& content) {
        if (content.disk && unsaved == UnsavedChanges::Refuse) {
            problems = held.source ? held.source->save(content.disk->bytes()) : problems;
            allowed = held.source ? !hasErrors(problems) : *content.disk == DiskImage();
        }
        if (allowed) {
            job(content);
        }
    });
    // A failure that lasts is told once.
    if (std::exchange(held.reported, problems) != problems) {
        report(problems);
    }
    emit changed();
    return allowed;
}

bool DiskShelf::takeOut(std::size_t drive, UnsavedChanges unsaved) {
    return afterWriteBack(drive, unsaved, [this, drive](DriveContent& content) {
        content = {.exchanged = true};
        drives_.at(drive).source.reset();
    });
}

bool DiskShelf::eject(std::size_t drive, UnsavedChanges unsaved) {
    const bool out = takeOut(drive, unsaved);
    if (out) {
        choose(drive, {});
    }
    return out;
}

bool DiskShelf::reload(std::size_t drive, UnsavedChanges unsaved) {
    Drive& held = drives_.at(drive);
    std::vector<Diagnostic> problems;
    const bool allowed = !held.source || afterWriteBack(drive, unsaved, [&](DriveContent& content) {
        if (Result<DiskSource> opened = DiskSource::open(held.source->path())) {
            problems = opened->warnings();
            content.disk = opened->disk();
            content.writeProtected = held.chosen.writeProtected || opened->writeProtected();
            held.source = std::move(*opened);
        } else {
            problems = {opened.error()};
        }
    });
    report(problems);
    return allowed;
}

std::optional<Diagnostic> DiskShelf::checkNotInUse(std::size_t drive, const QString& path) const {
    for (std::size_t other = 0; other < floppyDriveCount; ++other) {
        if (other != drive && source(other) != nullptr && isSameFile(source(other)->path(), path)) {
            return diskError(path, {TRANSLATABLE("Disk", "this disk is in drive %1 already"),
                                    {driveLetter(other).toStdString()}});
        }
    }
    return std::nullopt;
}

Result<DiskSource> DiskShelf::open(std::size_t drive, const QString& path) const {
    if (const std::optional<Diagnostic> error = checkNotInUse(drive, path)) {
        return *error;
    }
    return DiskSource::open(canonicalName(path));
}

void DiskShelf::putIn(std::size_t drive, std::optional<DiskSource> source, bool writeProtected) {
    machine_.reachDrive(drive, [&](DriveContent& content) {
        content = {source ? source->disk() : DiskImage(),
                   writeProtected || (source && source->writeProtected()), true};
    });
    const std::vector<Diagnostic> warnings = source ? source->warnings() : std::vector<Diagnostic>();
    drives_.at(drive).source = std::move(source);
    drives_.at(drive).reported.clear();
    report(warnings);
    emit changed();
}

void DiskShelf::insert(std::size_t drive, std::optional<DiskSource> source, bool writeProtected) {
    const DiskChoice choice = source ? DiskChoice{source->path(), writeProtected} : DiskChoice();
    putIn(drive, std::move(source), writeProtected);
    choose(drive, choice);
}

bool DiskShelf::saveAs(std::size_t drive, const QString& path) {
    writeBack(drive);
    DriveContent now;
    machine_.reachDrive(drive, [&now](const DriveContent& content) { now = content; });
    if (!now.disk) {
        return false;
    }
    std::optional<Diagnostic> error = checkNotInUse(drive, path);
    error = error ? error : keepSafeCopy(path);
    error = error ? error : writeBytes(path, now.disk->bytes());
    Result<DiskSource> opened = error ? Result<DiskSource>(*error) : open(drive, path);
    if (!opened) {
        report({opened.error()});
        return false;
    }
    choose(drive, {opened->path(), now.writeProtected});
    drives_.at(drive).source = std::move(*opened);
    return writeBack(drive);
}

void DiskShelf::setWriteProtected(std::size_t drive, bool writeProtected) {
    const DiskSource* stored = source(drive);
    machine_.reachDrive(drive, [&](DriveContent& content) {
        content.writeProtected = writeProtected || (stored != nullptr && stored->writeProtected());
    });
    if (stored != nullptr) {
        choose(drive, {stored->path(), writeProtected});
    }
}

void DiskShelf::edit(std::size_t drive, const std::function<std::vector<Diagnostic>(DiskImage&)>& change) {
    std::vector<Diagnostic> errors;
    machine_.reachDrive(drive, [&](DriveContent& content) {
        if (content.disk && !content.writeProtected) {
            errors = change(*content.disk);
        }
    });
    report(errors);
    writeBack(drive);
}

void DiskShelf::choose(std::size_t drive, const DiskChoice& choice) {
    if (machine_.description().has(Device::SerialLink)) {
        PartnerSetup partners = machine_.setup().partners;
        partners.disks.at(drive) = drives_.at(drive).chosen = choice;
        machine_.setPartners(partners);
    }
}

void DiskShelf::report(const std::vector<Diagnostic>& problems) {
    if (!problems.empty()) {
        emit problemsFound(problems);
    }
}

} // namespace hexbench
