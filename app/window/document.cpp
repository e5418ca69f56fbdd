#include "app/window/document.h"

#include "app/controller/source_map.h"
#include "app/files/file_io.h"
#include "editor/text/message_text.h"

#include <QFileInfo>

#include <utility>

namespace hexbench {

Document::Document(DocumentKind kind, const SourceFile& source, bool onDisk, TextStyle style)
    : kind_(kind), name_(source.name), onDisk_(onDisk), style_(std::move(style)) {
    loadText(source.text);
    setReadOnly(kind != DocumentKind::Source);
    setAccessibleName(title());
}

QString Document::path() const {
    return onDisk_ ? toQString(name_) : QString();
}

QString Document::title() const {
    const QString file = QFileInfo(toQString(name_)).fileName();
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
    setModified(false);
    if (const QString saved = canonicalName(path); saved != this->path()) {
        name_ = saved.toStdString();
        onDisk_ = true;
        setAccessibleName(title());
        emit renamed();
    }
    return std::nullopt;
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
