#pragma once

#include "app/controller/machine_controller.h"
#include "app/files/disk_source.h"

#include <QTimer>

namespace hexbench {

/// What to do with changes to a disk that cannot be written back, or have nowhere to go.
enum class UnsavedChanges : std::uint8_t { Refuse, Discard };

/// Ties the disks in the floppy drives to their images and folders. It puts in those that the machine's setup
/// names, and writes each back soon after it has changed. A disk with no file is a scratch disk.
class DiskShelf : public QObject {
    Q_OBJECT

public:
    explicit DiskShelf(MachineController& machine);
    ~DiskShelf() override;

    /// Null for a scratch disk and for an empty drive.
    const DiskSource* source(std::size_t drive) const;
    /// Whether the last try to write the disk back has failed.
    bool failing(std::size_t drive) const { return hasErrors(drives_.at(drive).reported); }
    /// Those of `disk`, which is in that drive, with all the damage that is known.
    std::vector<DiskFile> files(std::size_t drive, const DiskImage& disk) const;
    /// As it is at this moment.
    std::optional<DiskImage> disk(std::size_t drive);

    /// Tells whether all that is on the disk is now in a file.
    bool writeBack(std::size_t drive);
    // These two write back first. They give false, and do nothing, if they are refused.
    bool eject(std::size_t drive, UnsavedChanges unsaved);
    /// Takes in what other programs have changed.
    bool reload(std::size_t drive, UnsavedChanges unsaved);

    /// Opens an image or a folder, unless another drive has it.
    Result<DiskSource> open(std::size_t drive, const QString& path) const;
    /// Into an empty drive. None is a blank scratch disk.
    void insert(std::size_t drive, std::optional<DiskSource> source, bool writeProtected = false);
    /// Writes an image, which is the disk's file from then on.
    bool saveAs(std::size_t drive, const QString& path);
    void setWriteProtected(std::size_t drive, bool writeProtected);
    /// The guest makes no request meanwhile, and its open files stay open. `change` gives its errors.
    void edit(std::size_t drive, const std::function<std::vector<Diagnostic>(DiskImage&)>& change);

signals:
    void changed();
    void problemsFound(const std::vector<hexbench::Diagnostic>& problems);
    /// The setup names another disk for this drive, and the one in it has changes that are in no file.
    void inTheWay(std::size_t drive);

private:
    struct Drive {
        std::optional<DiskSource> source;
        DiskChoice chosen; ///< What the setup said when it was last followed.
        std::shared_ptr<const DiskImage> seen;
        std::vector<Diagnostic> reported; ///< By the last write-back.
    };

    void followSetup();
    void followSnapshot(const SnapshotPtr& snapshot);
    void writeAllBack();
    /// Writes back and then, unless refused, does `job` before the guest can write again.
    bool afterWriteBack(std::size_t drive, UnsavedChanges unsaved, const DriveJob& job);
    bool takeOut(std::size_t drive, UnsavedChanges unsaved);
    void putIn(std::size_t drive, std::optional<DiskSource> source, bool writeProtected);
    void choose(std::size_t drive, const DiskChoice& choice);
    std::optional<Diagnostic> checkNotInUse(std::size_t drive, const QString& path) const;
    void report(const std::vector<Diagnostic>& problems);

    MachineController& machine_;
    std::array<Drive, floppyDriveCount> drives_;
    QTimer pause_;
    QTimer deadline_;
};

} // namespace hexbench
