#include "app/window/file_commands.h"

#include "app/files/capture_file.h"
#include "app/files/diagnostic_text.h"
#include "app/files/program_files.h"
#include "app/window/file_error.h"
#include "editor/text/message_text.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace hexbench {
namespace {

constexpr MessageId openInOtherTab =
    TRANSLATABLE("FileCommands", "this file is open in another tab; close that one first");

FileType sourceFileType() {
    return {FileCommands::tr("Source files"), {"asm", "s", "a", "a09", "a65", "z80", "inc", "hxl"}};
}

FileType projectFileType() {
    return {FileCommands::tr("Hexbench projects"), {projectSuffix}};
}

} // namespace

FileCommands::FileCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds,
                           MachineController& machine, ProjectSession& project, ProgramCommands& programs,
                           QWidget* window)
    : actions_(actions), workspace_(workspace), builds_(builds), machine_(machine), project_(project),
      programs_(programs), window_(window) {
    actions.on(Command::New, this, [this] { startNew(newSource(machine_.description())); });
    actions.on(Command::NewHexLabels, this, [this] { startNew(newHexLabelSource()); });
    actions.on(Command::Open, this, [this] { askAndOpen(); });
    actions.on(Command::Save, this, [this] { save(*workspace_.current()); });
    actions.on(Command::SaveAs, this, [this] { saveAs(*workspace_.current()); });
    actions.on(Command::SaveAll, this, [this] { forEachUnsaved(&FileCommands::save); });
    actions.on(Command::SaveProject, this, [this] { saveProject(); });
    actions.on(Command::CloseProject, this, [this] { project_.close(); });
    actions.on(Command::Close, this, [this] { close(workspace_.current()); });
    connect(&workspace, &Workspace::closeWanted, this, &FileCommands::close);
    connect(&workspace, &Workspace::currentChanged, this, &FileCommands::updateActions);
    connect(&builds, &LiveBuild::built, this, &FileCommands::updateActions);
    connect(&project, &ProjectSession::pathChanged, this, &FileCommands::updateActions);
    updateActions();
}

void FileCommands::updateActions() {
    const Document* document = workspace_.current();
    const bool isSource = document != nullptr && document->kind() == DocumentKind::Source;
    actions_[Command::Save]->setEnabled(isSource);
    actions_[Command::SaveAs]->setEnabled(isSource);
    actions_[Command::Close]->setEnabled(document != nullptr);
    actions_[Command::SaveProject]->setEnabled(builds_.mainDocument() != nullptr);
    actions_[Command::CloseProject]->setEnabled(!project_.path().isEmpty());
}

void FileCommands::startNew(const SourceFile& source) {
    Document* document = workspace_.openText(source);
    // The line above the final return, which is where the program goes.
    const int line = document->lines() - 2;
    document->goTo(line, document->lineLength(line - 1));
    document->setFocus();
    emit sourceOpened();
}

void FileCommands::open(const QString& path) {
    bool opened = false;
    if (isProjectName(path)) {
        opened = project_.open(path);
    } else if (isPcapngName(path)) {
        emit captureChosen(path);
    } else if (const std::optional<ProgramFormat> format = programFormatOfFile(path)) {
        opened = programs_.importFile(path, *format);
    } else {
        opened = openSource(path);
    }
    if (opened) {
        emit fileUsed(path);
    }
}

bool FileCommands::openSource(const QString& path) {
    const Result<Document*> document = workspace_.openFile(path);
    if (!document) {
        return checked(window_, document.error());
    }
    (*document)->setFocus();
    emit sourceOpened();
    return true;
}

void FileCommands::openExample(const Example& example) {
    Document* document = workspace_.find(example.source.name);
    if (document == nullptr || document->sourceText() != example.source.text) {
        document = workspace_.openText(example.source);
    }
    workspace_.setCurrentWidget(document);
    document->setFocus();
    machine_.choose(*example.machine);
}

void FileCommands::fillExamplesMenu(QMenu& menu) {
    for (const MachineType& type : machineTypes()) {
        for (const Example& example : examplesFor(type)) {
            menu.addAction(tr("%1: %2").arg(translated(type.description().name), example.title), this,
                           [this, example] { openExample(example); })
                ->setStatusTip(example.description);
        }
        menu.addSeparator();
    }
}

QString FileCommands::startFolder() const {
    const Document* document = workspace_.current();
    return document != nullptr && !document->path().isEmpty() ? QFileInfo(document->path()).path()
                                                              : QDir::currentPath();
}

void FileCommands::askAndOpen() {
    std::vector<FileType> types{sourceFileType(), projectFileType(), {tr("Serial captures"), {"pcapng"}}};
    for (const ProgramFormatInfo& format : programFormats()) {
        if (format.readable) {
            types.push_back(ProgramCommands::fileType(format));
        }
    }
    FileType known{tr("Sources, projects, programs and captures"), {}};
    QStringList filters;
    for (const FileType& type : types) {
        known.suffixes += type.suffixes;
        filters += type.filter();
    }
    filters = QStringList{known.filter()} + filters + QStringList{tr("All files") + " (*)"};
    for (const QString& path :
         QFileDialog::getOpenFileNames(window_, tr("Open"), startFolder(), filters.join(";;"), nullptr,
                                       QFileDialog::HideNameFilterDetails)) {
        open(path);
    }
}

bool FileCommands::save(Document& document) {
    return document.path().isEmpty() ? saveAs(document) : saveTo(document, document.path());
}

bool FileCommands::saveAs(Document& document) {
    const QString name = toQString(document.name());
    FileType type = sourceFileType();
    if (const QString suffix = QFileInfo(name).suffix(); !suffix.isEmpty()) {
        type.suffixes.prepend(suffix);
        type.suffixes.removeDuplicates();
    }
    const QString path = askSavePath(window_, tr("Save As"), QDir(startFolder()).filePath(name), {type});
    return !path.isEmpty() && saveTo(document, path);
}

bool FileCommands::saveTo(Document& document, const QString& path) {
    const Document* other = workspace_.find(canonicalName(path).toStdString());
    if (other != nullptr && other != &document) {
        return checked(window_, Diagnostic{Severity::Error, {path.toStdString()}, {openInOtherTab, {}}});
    }
    if (const auto encoded = encodeText({document.sourceText(), document.textStyle()}, path.toStdString());
        !encoded) {
        QMessageBox question(QMessageBox::Question, {}, diagnosticText(encoded.error()),
                             QMessageBox::Save | QMessageBox::Cancel, window_);
        question.setTextFormat(Qt::PlainText);
        question.setInformativeText(tr("Save the file as UTF-8 instead?"));
        if (question.exec() != QMessageBox::Save) {
            return false;
        }
        document.setTextStyle({.lineEnd = document.textStyle().lineEnd});
    }
    if (!checked(window_, document.saveTo(path))) {
        return false;
    }
    emit fileUsed(path);
    return true;
}

void FileCommands::saveProject() {
    Document& main = *builds_.mainDocument();
    if ((main.path().isEmpty() || main.unsaved()) && !save(main)) {
        return;
    }
    builds_.buildNow();
    const QFileInfo source(main.path());
    const QString path = askSavePath(window_, tr("Save Project As"),
                                     source.dir().filePath(source.completeBaseName()), {projectFileType()});
    if (!path.isEmpty() && project_.createAt(isProjectName(path) ? path : path + '.' + projectSuffix)) {
        emit fileUsed(project_.path());
    }
}

bool FileCommands::settle(Document& document) {
    if (!document.unsaved()) {
        return true;
    }
    workspace_.setCurrentWidget(&document);
    QMessageBox question(QMessageBox::Question, {}, tr("Save the changes to %1?").arg(document.title()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(document));
}

bool FileCommands::settleAll() {
    return forEachUnsaved(&FileCommands::settle);
}

bool FileCommands::forEachUnsaved(bool (FileCommands::*handle)(Document&)) {
    // Chosen beforehand: a running machine can close tabs of its own while a question is on the screen.
    std::vector<Document*> unsaved = workspace_.documents();
    std::erase_if(unsaved, [](const Document* document) { return !document->unsaved(); });
    return std::all_of(unsaved.begin(), unsaved.end(),
                       [&](Document* document) { return (this->*handle)(*document); });
}

void FileCommands::close(Document* document) {
    if (settle(*document)) {
        workspace_.discard(document);
    }
}

} // namespace hexbench
