#include "app/window/floppy_commands.h"

#include "app/files/disk_files.h"
#include "app/files/safe_copy.h"
#include "app/window/file_error.h"
#include "app/window/save_dialog.h"
#include "editor/text/message_text.h"

#include <QFileDialog>
#include <QMessageBox>

namespace hexbench {
namespace {

FileType diskImageType() {
    return {FloppyCommands::tr("Disk images"), {"img"}};
}

} // namespace

FloppyCommands::FloppyCommands(FloppyView& view, MachineController& machine, QWidget* window)
    : view_(view), machine_(machine), window_(window), shelf_(machine) {
    view.setShelf(shelf_);
    connect(&view, &FloppyView::requested, this, &FloppyCommands::serve);
    connect(&view, &FloppyView::protectionWanted, this,
            [this](bool writeProtected) { shelf_.setWriteProtected(view_.drive(), writeProtected); });
    connect(&shelf_, &DiskShelf::problemsFound, this,
            [this](const std::vector<Diagnostic>& problems) { showFileProblems(window_, problems); });
    // These two can ask questions, for which their callers must not be kept waiting.
    connect(&view, &FloppyView::filesDropped, this, &FloppyCommands::importFiles, Qt::QueuedConnection);
    connect(&shelf_, &DiskShelf::inTheWay, this, [this](std::size_t drive) {
        QTimer::singleShot(0, this, [this, drive] { makeWayForSetup(drive); });
    });
}

void FloppyCommands::serve(FloppyView::Request request) {
    using Request = FloppyView::Request;
    const std::size_t drive = view_.drive();
    switch (request) {
    case Request::NewDisk:
        if (eject(drive)) {
            shelf_.insert(drive, std::nullopt);
        }
        break;
    case Request::OpenImage:
        open(drive, QFileDialog::getOpenFileName(window_, tr("Open Disk Image"), folder_,
                                                 diskImageType().filter() + ";;" + tr("All files (*)")));
        break;
    case Request::UseFolder:
        open(drive, QFileDialog::getExistingDirectory(window_, tr("Use Folder as Disk"), folder_));
        break;
    case Request::SaveAs: askAndSave(drive); break;
    case Request::Reload:
        unlessUnsaved(drive, [&](UnsavedChanges unsaved) { return shelf_.reload(drive, unsaved); });
        break;
    case Request::Eject: eject(drive); break;
    case Request::Import:
        importFiles(QFileDialog::getOpenFileNames(window_, tr("Import Files"), folder_));
        break;
    case Request::Export: exportSelection(); break;
    case Request::Delete: deleteSelection(); break;
    }
}

bool FloppyCommands::settle() {
    for (std::size_t drive = 0; drive < floppyDriveCount; ++drive) {
        if (!unlessUnsaved(drive, [&](UnsavedChanges unsaved) {
                return unsaved == UnsavedChanges::Discard || shelf_.writeBack(drive);
            })) {
            return false;
        }
    }
    return true;
}

void FloppyCommands::provideDisk(std::size_t drive) {
    if (!shelf_.disk(drive)) {
        shelf_.insert(drive, std::nullopt);
    }
    view_.chooseDrive(drive);
}

bool FloppyCommands::unlessUnsaved(std::size_t drive, const std::function<bool(UnsavedChanges)>& step) {
    if (step(UnsavedChanges::Refuse)) {
        return true;
    }
    const QString question =
        shelf_.source(drive) == nullptr
            ? tr("Save the scratch disk in drive %1?")
            : tr("The changes to the disk in drive %1 could not be written back. Save it "
                 "as another image?");
    const auto answer = QMessageBox::question(window_, {}, question.arg(driveLetter(drive)),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard
               ? step(UnsavedChanges::Discard)
               : answer == QMessageBox::Save && askAndSave(drive) && step(UnsavedChanges::Refuse);
}

bool FloppyCommands::eject(std::size_t drive) {
    return unlessUnsaved(drive, [&](UnsavedChanges unsaved) { return shelf_.eject(drive, unsaved); });
}

void FloppyCommands::open(std::size_t drive, const QString& path, bool writeProtected) {
    if (path.isEmpty()) {
        return;
    }
    folder_ = QFileInfo(path).path();
    Result<DiskSource> source = shelf_.open(drive, path);
    if (source) {
        if (!eject(drive)) {
            return;
        }
        source = shelf_.open(drive, path); // The disk that came out may have been written to this very place.
    }
    if (source) {
        shelf_.insert(drive, std::move(*source), writeProtected);
    } else {
        checked(window_, source.error());
    }
}

void FloppyCommands::makeWayForSetup(std::size_t drive) {
    const DiskChoice wanted = machine_.setup().partners.disks.at(drive);
    if (wanted.path.isEmpty()) {
        eject(drive);
    } else {
        open(drive, wanted.path, wanted.writeProtected);
    }
}

bool FloppyCommands::askAndSave(std::size_t drive) {
    const QString path = askSavePath(window_, tr("Save Disk"), folder_, {diskImageType()});
    return !path.isEmpty() && shelf_.saveAs(drive, path);
}

bool FloppyCommands::confirm(const QString& question) {
    QMessageBox box(QMessageBox::Question, {}, question, QMessageBox::Yes | QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Yes;
}

QString FloppyCommands::nameOf(std::size_t drive) const {
    const DiskSource* source = shelf_.source(drive);
    return source != nullptr ? source->path() : tr("Drive %1").arg(driveLetter(drive));
}

void FloppyCommands::importFiles(const QStringList& paths) {
    if (paths.isEmpty()) {
        return;
    }
    const std::size_t drive = view_.drive();
    const std::optional<DiskImage> disk = shelf_.disk(drive);
    machine_.awaitSettled();
    if (!disk || machine_.snapshot()->partners.drives.at(drive).writeProtected) {
        checked(window_,
                diskError(nameOf(drive), {TRANSLATABLE("Disk", "files can be imported only to a disk "
                                                               "that is not write-protected")}));
        return;
    }
    folder_ = QFileInfo(paths.front()).path();
    QStringList taken;
    for (const QString& path : paths) {
        if (const Result<DiskName> name = diskNameOfPath(path); name && disk->find(*name)) {
            taken += toQString(name->text());
        }
    }
    if (taken.isEmpty() || confirm(tr("Replace %1 on the disk?").arg(taken.join(", ")))) {
        shelf_.edit(drive, [&paths](DiskImage& image) { return importDiskFiles(image, paths); });
    }
}

void FloppyCommands::exportSelection() {
    const std::size_t drive = view_.drive();
    const std::vector<DiskFile> chosen = view_.selectedFiles();
    const auto pathIn = [](const QString& folder, const DiskFile& file) {
        return QDir(folder).filePath(toQString(file.name.hostName()));
    };
    const bool single = chosen.size() == 1;
    const QString target =
        single ? QFileDialog::getSaveFileName(window_, tr("Export File"), pathIn(folder_, chosen.front()))
               : QFileDialog::getExistingDirectory(window_, tr("Export Files To"), folder_);
    const std::optional<DiskImage> disk = shelf_.disk(drive);
    if (target.isEmpty() || !disk) {
        return;
    }
    folder_ = single ? QFileInfo(target).path() : target;
    // The guest may have gone on writing while the dialog was open.
    const std::vector<DiskFile> files = shelf_.files(drive, *disk);
    std::vector<Diagnostic> errors;
    for (const DiskFile& wanted : chosen) {
        const auto file = std::find_if(files.begin(), files.end(), [&wanted](const DiskFile& each) {
            return each.name == wanted.name && each.user == wanted.user;
        });
        if (file == files.end()) {
            errors.push_back(diskError(nameOf(drive), *diskFailure(DiskOutcome::NotFound, wanted.name)));
            continue;
        }
        const QString path = single ? target : pathIn(target, *file);
        std::optional<Diagnostic> error = file->damage ? std::nullopt : keepSafeCopy(path);
        error = error ? error : exportDiskFile(*disk, *file, path, nameOf(drive));
        if (error) {
            errors.push_back(*error);
        }
    }
    showFileProblems(window_, errors);
}

void FloppyCommands::deleteSelection() {
    const std::size_t drive = view_.drive();
    const std::vector<DiskFile> chosen = view_.selectedFiles();
    QStringList names;
    for (const DiskFile& file : chosen) {
        names += toQString(file.name.text());
    }
    if (!confirm(tr("Delete %1 from the disk?").arg(names.join(", ")))) {
        return;
    }
    shelf_.edit(drive, [&chosen, diskName = nameOf(drive)](DiskImage& disk) {
        std::vector<Diagnostic> errors;
        for (const DiskFile& file : chosen) {
            if (const std::optional<Message> failure = diskFailure(disk.remove(file.name), file.name)) {
                errors.push_back(diskError(diskName, *failure));
            }
        }
        return errors;
    });
}

} // namespace hexbench
