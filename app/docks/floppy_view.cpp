#include "app/docks/floppy_view.h"

#include "app/controller/disk_shelf.h"
#include "app/docks/button_row.h"
#include "app/docks/view_colours.h"
#include "editor/text/message_text.h"

#include <QCheckBox>
#include <QDir>
#include <QDropEvent>
#include <QHeaderView>
#include <QMimeData>
#include <QPainter>
#include <QTreeWidget>

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds driveAfterglow{300};
constexpr int driveLampSize = 10;

QIcon driveLamp(bool lit) {
    QPixmap lamp(4 * driveLampSize, 4 * driveLampSize);
    lamp.fill(Qt::transparent);
    QPainter painter(&lamp);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::darkGray, 4));
    painter.setBrush(lit ? QColor(0xFF, 0x30, 0x20) : QColor(Qt::transparent));
    painter.drawEllipse(lamp.rect().adjusted(2, 2, -2, -2));
    painter.end();
    return lamp;
}

QString diskAttributesText(const DiskFile& file) {
    QStringList words;
    if (file.attributes.readOnly) {
        words += FloppyView::tr("Read-only");
    }
    if (file.attributes.hidden) {
        words += FloppyView::tr("Hidden");
    }
    if (file.user != 0) {
        words += FloppyView::tr("User %1").arg(file.user);
    }
    return words.join(", ");
}

} // namespace

FloppyView::FloppyView(QWidget* parent)
    : SnapshotView(parent), protect_(new QCheckBox(tr("Write-protect"), this)), note_(makeNote(this)),
      list_(new QTreeWidget(this)) {
    auto* top = new QHBoxLayout;
    addDriveButtons(*top);
    top->addStretch();
    addRequest(*top, Request::NewDisk, tr("New Disk"),
               tr("Put in a blank disk, which has no file until you save it"));
    addRequest(*top, Request::OpenImage, tr("Open Image…"), tr("Put in a disk image"));
    addRequest(*top, Request::UseFolder, tr("Use Folder…"), tr("Put in the files of a folder as a disk"));
    addRequest(*top, Request::SaveAs, tr("Save As…"),
               tr("Write the disk as an image, and keep it there from now on"));
    addRequest(*top, Request::Reload, tr("Reload"),
               tr("Take in what other programs have changed in the image or folder"));
    addRequest(*top, Request::Eject, tr("Eject Disk"), tr("Take the disk out"));
    auto* middle = new QHBoxLayout;
    middle->addWidget(note_, 1);
    middle->addWidget(protect_);
    addRequest(*middle, Request::Import, tr("Import…"),
               tr("Copy files to the disk. You can also drop them here."));
    addRequest(*middle, Request::Export, tr("Export…"), tr("Copy the selected files from the disk"));
    addRequest(*middle, Request::Delete, tr("Delete"), tr("Delete the selected files from the disk"));

    note_->setObjectName("diskNote");
    protect_->setObjectName("diskProtection");
    list_->setObjectName("diskFiles");
    list_->setAccessibleName(tr("Files on the disk"));
    list_->setHeaderLabels({tr("File"), tr("Bytes"), tr("Attributes"), tr("Condition")});
    list_->setRootIsDecorated(false);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setMinimumSectionSize(7 * fontMetrics().height());
    list_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    list_->setMinimumHeight(3 * fontMetrics().height());
    QVBoxLayout* layout = makeColumn(this);
    layout->addLayout(top);
    layout->addLayout(middle);
    layout->addWidget(list_, 1);
    setAcceptDrops(true);
    connect(protect_, &QCheckBox::clicked, this, &FloppyView::protectionWanted);
    connect(list_, &QTreeWidget::itemSelectionChanged, this, &FloppyView::updateButtons);
}

void FloppyView::addDriveButtons(QBoxLayout& row) {
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        DriveButton& each = drives_.at(drive);
        const QString name = tr("Drive %1").arg(driveLetter(drive));
        each.button = addButton(row, driveLetter(drive), name, [this, drive] { chooseDrive(drive); });
        each.button->setAccessibleName(name);
        each.button->setObjectName("drive" + driveLetter(drive));
        each.button->setCheckable(true);
        each.button->setAutoExclusive(true);
        each.button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        each.button->setIconSize({driveLampSize, driveLampSize});
        each.afterglow.setSingleShot(true);
        connect(&each.afterglow, &QTimer::timeout, this, [this, drive] { setLamp(drive, false); });
        setLamp(drive, false);
    }
}

void FloppyView::addRequest(QBoxLayout& row, Request request, const QString& text,
                            const QString& explanation) {
    buttons_[request] = addButton(row, text, explanation, [this, request] { emit requested(request); });
}

void FloppyView::setLamp(std::size_t drive, bool lit) {
    drives_.at(drive).button->setIcon(driveLamp(lit));
    drives_.at(drive).button->setAccessibleDescription(lit ? tr("In use") : QString());
}

void FloppyView::setShelf(const DiskShelf& shelf) {
    shelf_ = &shelf;
    connect(&shelf, &DiskShelf::changed, this, &FloppyView::refresh);
}

void FloppyView::chooseDrive(std::size_t drive) {
    if (std::exchange(drive_, drive) != drive) {
        list_->clearSelection();
    }
    refresh();
}

std::vector<DiskFile> FloppyView::selectedFiles() const {
    std::vector<DiskFile> selected;
    for (const QTreeWidgetItem* item : list_->selectedItems()) {
        selected.push_back(files_.at(item->data(0, Qt::UserRole).toUInt()));
    }
    return selected;
}

void FloppyView::present(const Snapshot* previous) {
    const PartnerSnapshots& now = snapshot()->partners;
    const std::size_t connected = now.connected.floppyUnits * drivesPerFloppyUnit;
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        DriveButton& each = drives_.at(drive);
        each.button->setVisible(drive < connected);
        const std::uint32_t accesses = now.drives.at(drive).accesses;
        if (previous != nullptr && accesses > 0 && accesses != previous->partners.drives.at(drive).accesses) {
            setLamp(drive, true);
            each.afterglow.start(driveAfterglow);
        }
    }
    const DriveSnapshot& chosen = now.drives.at(drive_);
    if (drive_ >= connected && drive_ > 0 && previous != nullptr &&
        previous->partners.connected != now.connected) {
        chooseDrive(0);
    } else if (previous == nullptr || chosen.disk != shown_.disk ||
               chosen.writeProtected != shown_.writeProtected) {
        refresh();
    }
}

void FloppyView::refresh() {
    if (!snapshot() || !shelf_) {
        return;
    }
    shown_ = snapshot()->partners.drives.at(drive_);
    drives_.at(drive_).button->setChecked(true);
    const DiskSource* source = shelf_->source(drive_);
    note_->setText(summary());
    note_->setToolTip(source != nullptr ? "<qt>" + QDir::toNativeSeparators(source->path()).toHtmlEscaped()
                                        : QString());
    protect_->setChecked(shown_.writeProtected);
    listFiles();
    updateButtons();
}

QString FloppyView::summary() const {
    if (!shown_.disk) {
        return tr("Drive %1 has no disk.").arg(driveLetter(drive_));
    }
    const QString room = locale().toString(qulonglong{shown_.disk->freeBlocks() * disk::blockSize / 1024});
    const DiskSource* source = shelf_->source(drive_);
    if (source == nullptr) {
        return tr("Scratch disk (not saved), %1 KB free").arg(room);
    }
    const QString name = QFileInfo(source->path()).fileName() + (source->isFolder() ? "/" : "");
    return (shelf_->failing(drive_) ? tr("%1 (not saved), %2 KB free") : tr("%1, %2 KB free"))
        .arg(name, room);
}

/// The rows are changed in place, so that the user's place in the list outlasts the guest's writes.
void FloppyView::listFiles() {
    constexpr int conditionColumn = 3;
    const std::vector<DiskFile> selected = selectedFiles();
    const QSignalBlocker quiet(list_);
    files_ = shown_.disk ? shelf_->files(drive_, *shown_.disk) : std::vector<DiskFile>();
    std::stable_sort(files_.begin(), files_.end(),
                     [](const DiskFile& one, const DiskFile& other) { return one.name < other.name; });
    int row = 0;
    for (const DiskFile& file : files_) {
        QTreeWidgetItem* item =
            row < list_->topLevelItemCount() ? list_->topLevelItem(row) : new QTreeWidgetItem(list_);
        item->setData(0, Qt::UserRole, row++);
        item->setText(0, toQString(file.name.text()));
        item->setText(1, locale().toString(qulonglong{file.size}));
        item->setText(2, diskAttributesText(file));
        item->setText(conditionColumn, file.damage ? translated(*file.damage) : tr("Good"));
        item->setBackground(conditionColumn, file.damage ? QBrush(attentionBackground(palette())) : QBrush());
        item->setSelected(std::any_of(selected.begin(), selected.end(), [&file](const DiskFile& each) {
            return each.name == file.name && each.user == file.user;
        }));
    }
    while (list_->topLevelItemCount() > row) {
        delete list_->topLevelItem(row);
    }
}

void FloppyView::updateButtons() {
    const DiskSource* source = shelf_ ? shelf_->source(drive_) : nullptr;
    const std::vector<DiskFile> selected = selectedFiles();
    const bool loaded = shown_.disk != nullptr;
    const bool writable = loaded && !shown_.writeProtected;
    const bool reachable =
        std::all_of(selected.begin(), selected.end(), [](const DiskFile& file) { return file.user == 0; });
    protect_->setEnabled(loaded && (source == nullptr || !source->writeProtected()));
    buttons_.at(Request::SaveAs)->setEnabled(loaded);
    buttons_.at(Request::Reload)->setEnabled(source != nullptr);
    buttons_.at(Request::Eject)->setEnabled(loaded);
    buttons_.at(Request::Import)->setEnabled(writable);
    buttons_.at(Request::Export)->setEnabled(!selected.empty());
    buttons_.at(Request::Delete)->setEnabled(writable && !selected.empty() && reachable);
}

void FloppyView::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void FloppyView::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        paths += url.toLocalFile();
    }
    paths.removeAll(QString());
    event->setDropAction(Qt::CopyAction);
    event->accept();
    emit filesDropped(paths);
}

} // namespace hexbench
