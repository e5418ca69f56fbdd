#include "app/window/document.h"

#include "app/controller/source_map.h"
#include "app/files/file_io.h"
#include "editor/text/message_text.h"

#include <QFileInfo>

#include <utility>

namespace hexbench {

Document::Document(DocumentKind kind, const SourceFile& source, bool onDisk, TextStyle style)
    : kind_(kind), name_(source.name), onDisk_(onDisk), style_(std::move(style)) {
    if (onDisk) {
        disk_ = TextFile{source.text, style_};
    }
    loadText(source.text);
    connect(this, &Document::modificationChanged, this, &Document::unsavedChanged);
    setReadOnly(kind != DocumentKind::Source);
    setAccessibleName(title());
}

QString Document::path() const {
    return onDisk_ ? toQString(name_) : QString();
}

Position Document::cursorPlace() const {
    int line = 0;
    int index = 0;
    getCursorPosition(&line, &index);
    return {name_, line + 1, index + 1};
}

QString Document::title() const {
    QString file = QFileInfo(toQString(name_)).fileName();
    switch (kind_) {
    case DocumentKind::Firmware: return tr("%1 (firmware)").arg(file);
    case DocumentKind::Disassembly: return tr("Disassembly");
    case DocumentKind::Source: break;
    }
    return file;
}

std::optional<Diagnostic> Document::saveTo(const QString& path) {
    if (auto error = writeTextFile(path, {sourceText(), style_})) {
        return error;
    }
    disk_ = TextFile{sourceText(), style_};
    setModified(false);
    setDiskDiffers(false);
    if (const QString name = canonicalName(path); name != this->path()) {
        name_ = name.toStdString();
        onDisk_ = true;
        setAccessibleName(title());
        emit renamed();
    }
    emit saved();
    return std::nullopt;
}

DiskState Document::compareWithDisk() {
    const Result<TextFile> file = readTextFile(path());
    if (!file) {
        disk_.reset();
        setDiskDiffers(true);
        return DiskState::Unreadable;
    }
    const bool changed = (!disk_ || disk_->text != file->text) && file->text != sourceText();
    disk_ = *file;
    if (changed) {
        setDiskDiffers(true);
    } else if (file->text == sourceText()) {
        takeDiskText();
    }
    return changed ? DiskState::Changed : DiskState::Same;
}

void Document::takeDiskText() {
    if (disk_) {
        replaceText(disk_->text);
        style_ = disk_->style;
        setModified(false);
        setDiskDiffers(false);
    }
}

void Document::setDiskDiffers(bool differs) {
    if (std::exchange(diskDiffers_, differs) != differs) {
        emit unsavedChanged();
    }
}

void Document::bind(BuildPtr build, int file) {
    bound_ = std::move(build);
    boundFile_ = file;
    rememberLines();
}

std::vector<Address> Document::addressesOf(int line) const {
    const std::optional<int> then = bound_ ? lineThen(line) : std::nullopt;
    return then ? breakAddresses(bound_->program, {boundFile_, *then}) : std::vector<Address>();
}

} // namespace hexbench
