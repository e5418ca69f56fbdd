#pragma once

#include "app/controller/disk_shelf.h"
#include "app/docks/floppy_view.h"

namespace hexbench {

/// What the Floppy dock's buttons do. It asks before anything on a disk is lost.
class FloppyCommands : public QObject {
    Q_OBJECT

public:
    FloppyCommands(FloppyView& view, MachineController& machine, QWidget* window);

    /// Writes the disks back, and offers to save those for which that fails. False if the user cancels.
    bool settle();
    /// Puts a scratch disk into the drive if that is empty, and shows the drive.
    void provideDisk(std::size_t drive);

private:
    void serve(FloppyView::Request request);
    /// Tries `step`, and asks what to do if that is refused. False if the user cancels.
    bool unlessUnsaved(std::size_t drive, const std::function<bool(UnsavedChanges)>& step);
    bool eject(std::size_t drive);
    void open(std::size_t drive, const QString& path, bool writeProtected = false);
    void makeWayForSetup(std::size_t drive);
    bool askAndSave(std::size_t drive);
    void importFiles(const QStringList& paths);
    void exportSelection();
    void deleteSelection();
    bool confirm(const QString& question);
    QString nameOf(std::size_t drive) const;

    FloppyView& view_;
    MachineController& machine_;
    QWidget* window_;
    DiskShelf shelf_;
    QString folder_; ///< Where file dialogs start.
};

} // namespace hexbench
