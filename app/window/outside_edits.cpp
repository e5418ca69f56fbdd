#include "app/window/outside_edits.h"

#include "editor/text/message_text.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>

namespace hexbench {

OutsideEdits::OutsideEdits(Workspace& workspace, LiveBuild& builds) : workspace_(workspace), builds_(builds) {
    connect(&builds, &LiveBuild::built, this, &OutsideEdits::updatePaths);
    connect(&workspace, &Workspace::relabelled, this, &OutsideEdits::updatePaths);
    connect(&watch_, &FileWatch::changed, this, &OutsideEdits::follow);
}

void OutsideEdits::updatePaths() {
    std::set<QString> paths;
    for (const Document* document : workspace_.documents()) {
        paths.insert(document->path());
    }
    if (builds_.latest()) {
        for (const SourceFile& file : builds_.latest()->program.files) {
            paths.insert(toQString(file.name));
        }
    }
    std::erase_if(paths, [](const QString& path) { return !QDir::isAbsolutePath(path); });
    watch_.setPaths(paths);
}

void OutsideEdits::follow(const QString& path) {
    builds_.buildSoon();
    Document* document = workspace_.find(path.toStdString());
    if (document == nullptr) {
        return;
    }
    const bool hadEdits = document->unsaved();
    switch (document->compareWithDisk()) {
    case DiskState::Same: break;
    case DiskState::Unreadable:
        emit notice(tr("%1 is gone from the disk or cannot be read. Its text is still here to save.")
                        .arg(document->title()));
        break;
    case DiskState::Changed:
        if (hadEdits) {
            askWhichToKeep(*document);
        } else {
            document->takeDiskText();
            emit notice(
                tr("%1 was changed by another program, and has been loaded again.").arg(document->title()));
        }
        break;
    }
}

void OutsideEdits::askWhichToKeep(Document& document) {
    if (document.findChild<QMessageBox*>() != nullptr) {
        return;
    }
    auto* question = new QMessageBox(
        QMessageBox::Question, {},
        tr("%1 was changed by another program, and you have unsaved edits in it.").arg(document.title()), {},
        &document);
    question->setTextFormat(Qt::PlainText);
    question->setInformativeText(tr("If you load the other version, Undo brings yours back."));
    question->setStandardButtons(QMessageBox::Yes | QMessageBox::No);
    question->button(QMessageBox::Yes)->setText(tr("&Load the Other Version"));
    question->button(QMessageBox::No)->setText(tr("&Keep Mine"));
    question->setDefaultButton(QMessageBox::No);
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question->button(QMessageBox::Yes), &QPushButton::clicked, &document, &Document::takeDiskText);
    question->open();
}

} // namespace hexbench
