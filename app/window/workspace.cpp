#include "app/window/workspace.h"

#include "app/files/file_io.h"
#include "editor/text/message_text.h"

#include <QDir>
#include <QTabBar>

namespace hexbench {

Workspace::Workspace(QWidget* parent) : QTabWidget(parent) {
    setDocumentMode(true);
    setTabsClosable(true);
    setMovable(true);
    tabBar()->setSelectionBehaviorOnRemove(QTabBar::SelectPreviousTab);
    connect(this, &QTabWidget::tabCloseRequested, this,
            [this](int index) { emit closeWanted(documentAt(index)); });
}

Document* Workspace::documentAt(int index) const {
    return static_cast<Document*>(widget(index));
}

std::vector<Document*> Workspace::documents() const {
    std::vector<Document*> all;
    all.reserve(static_cast<std::size_t>(count()));
    for (int index = 0; index < count(); ++index) {
        all.push_back(documentAt(index));
    }
    return all;
}

Document* Workspace::current() const {
    return documentAt(currentIndex());
}

Document* Workspace::find(std::string_view name) const {
    for (Document* document : documents()) {
        if (document->name() == name) {
            return document;
        }
    }
    return nullptr;
}

Result<Document*> Workspace::openFile(const QString& path) {
    const std::string name = canonicalName(path).toStdString();
    if (Document* open = find(name)) {
        setCurrentWidget(open);
        return open;
    }
    const Result<TextFile> file = readTextFile(path);
    if (!file) {
        return file.error();
    }
    return add(new Document(DocumentKind::Source, {name, file->text}, true, file->style));
}

Document* Workspace::openText(const SourceFile& source) {
    const QFileInfo wanted(toQString(source.name));
    std::string name = source.name;
    for (int number = 2; find(name) != nullptr; ++number) {
        name = QString("%1-%2.%3")
                   .arg(wanted.completeBaseName(), QString::number(number), wanted.suffix())
                   .toStdString();
    }
    return add(new Document(DocumentKind::Source, {name, source.text}, false));
}

Document* Workspace::openReadOnly(DocumentKind kind, const BuildPtr& build, int file) {
    const SourceFile& source = build->program.files.at(static_cast<std::size_t>(file));
    Document* document = find(source.name);
    if (document == nullptr) {
        document = add(new Document(kind, source, false));
    } else if (document->sourceText() != source.text) {
        document->loadText(source.text);
    }
    if (document->boundBuild() != build) {
        document->setLanguage({build->program.cpu.value_or(Cpu::Mos6502), false});
        document->showBuild(build, file);
        document->bind(build, file);
    }
    setCurrentWidget(document);
    return document;
}

void Workspace::goTo(const Position& position) {
    Document* document = find(position.file);
    if (document == nullptr && QDir::isAbsolutePath(toQString(position.file))) {
        const Result<Document*> file = openFile(toQString(position.file));
        document = file ? *file : nullptr;
    }
    if (document != nullptr) {
        setCurrentWidget(document);
        if (position.line > 0) {
            document->goTo(position.line, std::max(position.column, 1));
        }
        document->setFocus();
    }
}

Document* Workspace::add(Document* document) {
    connect(document, &Document::unsavedChanged, this, [this, document] { relabel(document); });
    connect(document, &Document::renamed, this, [this, document] { relabel(document); });
    if (document->kind() == DocumentKind::Source) {
        connect(document, &Document::textChanged, this, [this, document] { emit edited(document); });
    }
    addTab(document, {});
    relabel(document);
    emit opened(document);
    setCurrentWidget(document);
    return document;
}

void Workspace::relabel(Document* document) {
    const int index = indexOf(document);
    setTabText(index, document->title().replace('&', "&&") + (document->unsaved() ? "*" : ""));
    setTabToolTip(index, "<nobr>" + QDir::toNativeSeparators(toQString(document->name())).toHtmlEscaped() +
                             "</nobr>");
    emit relabelled(document);
}

void Workspace::discard(Document* document) {
    document->disconnect(this);
    removeTab(indexOf(document));
    document->hide();
    document->deleteLater();
    emit closed(document);
}

void Workspace::showNeighbour(int direction) {
    if (count() > 0) {
        setCurrentIndex((currentIndex() + direction + count()) % count());
    }
}

} // namespace hexbench
