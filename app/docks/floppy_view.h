#pragma once

#include "app/docks/snapshot_view.h"

#include <QPointer>
#include <QTimer>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QToolButton;
class QTreeWidget;

namespace hexbench {

class DiskShelf;

/// The floppy drives, and the directory of the one that is chosen.
class FloppyView : public SnapshotView {
    Q_OBJECT

public:
    enum class Request : std::uint8_t {
        NewDisk,
        OpenImage,
        UseFolder,
        SaveAs,
        Reload,
        Eject,
        Import,
        Export,
        Delete
    };

    explicit FloppyView(QWidget* parent = nullptr);

    /// Where the disks have come from.
    void setShelf(const DiskShelf& shelf);
    std::size_t drive() const { return drive_; }
    void chooseDrive(std::size_t drive);
    std::vector<DiskFile> selectedFiles() const;

signals:
    // All are for the chosen drive.
    void requested(hexbench::FloppyView::Request request);
    void protectionWanted(bool writeProtected);
    void filesDropped(const QStringList& paths);

protected:
    void present(const Snapshot* previous) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct DriveButton {
        QToolButton* button = nullptr;
        QTimer afterglow; ///< The lamp is lit while it runs.
    };

    void addDriveButtons(QBoxLayout& row);
    void addRequest(QBoxLayout& row, Request request, const QString& text, const QString& explanation);
    void setLamp(std::size_t drive, bool lit);
    void refresh();
    void listFiles();
    void updateButtons();
    QString summary() const;

    QPointer<const DiskShelf> shelf_;
    std::size_t drive_ = 0;
    DriveSnapshot shown_;
    std::vector<DiskFile> files_;
    std::array<DriveButton, floppyDriveCount> drives_;
    std::map<Request, QToolButton*> buttons_;
    QCheckBox* protect_;
    QLabel* note_;
    QTreeWidget* list_;
};

} // namespace hexbench
