#include "app/window/file_commands.h"

#include "app/files/diagnostic_text.h"
#include "editor/text/message_text.h"

#include <QFileDialog>
#include <QMessageBox>

namespace hexbench {

void showFileError(QWidget* window, const Diagnostic& error) {
    auto* box = new QMessageBox(QMessageBox::Warning, {}, diagnosticText(error), QMessageBox::Ok, window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

FileCommands::FileCommands(const Actions& actions, Workspace& workspace, MachineController& machine,
                           QWidget* window)
    : workspace_(workspace), machine_(machine), window_(window) {
    const auto onSource = [&](Command command, bool (FileCommands::*handler)(Document&)) {
        actions.on(command, this, [this, handler] { (this->*handler)(*workspace_.current()); });
    };
    actions.on(Command::New, this, [this] { startNew(newSource(machine_.description())); });
    actions.on(Command::NewHexLabels, this, [this] { startNew(newHexLabelSource()); });
    actions.on(Command::Open, this, [this] { askAndOpen(); });
    onSource(Command::Save, &FileCommands::save);
    onSource(Command::SaveAs, &FileCommands::saveAs);
    actions.on(Command::Close, this, [this] { close(workspace_.current()); });
    connect(&workspace, &Workspace::closeWanted, this, &FileCommands::close);

    const auto updateActions = [this, &actions] {
        const Document* document = workspace_.current();
        const bool isSource = document != nullptr && document->kind() == DocumentKind::Source;
        actions[Command::Save]->setEnabled(isSource);
        actions[Command::SaveAs]->setEnabled(isSource);
        actions[Command::Close]->setEnabled(document != nullptr);
    };
    connect(&workspace, &Workspace::currentChanged, this, updateActions);
    updateActions();
}

void FileCommands::startNew(const SourceFile& source) {
    Document* document = workspace_.openText(source);
    // The line above the final return, which is where the program goes.
    const int line = document->lines() - 2;
    document->goTo(line, document->lineLength(line - 1));
    document->setFocus();
    emit sourceOpened();
}

Document* FileCommands::open(const QString& path) {
    const Result<Document*> document = workspace_.openFile(path);
    if (!document) {
        showFileError(window_, document.error());
        return nullptr;
    }
    (*document)->setFocus();
    emit sourceOpened();
    return *document;
}

void FileCommands::openExample(const Example& example) {
    if (machine_.setup().type != example.machine) {
        machine_.powerOn({example.machine, {}});
    }
    Document* document = workspace_.find(example.source.name);
    if (document == nullptr || document->isModified()) {
        document = workspace_.openText(example.source);
    }
    workspace_.setCurrentWidget(document);
    document->setFocus();
}

QString FileCommands::startFolder() const {
    const Document* document = workspace_.current();
    return document != nullptr && !document->path().isEmpty() ? QFileInfo(document->path()).path()
                                                              : QDir::currentPath();
}

void FileCommands::askAndOpen() {
    const QString filters = tr("Source files (%1);;All files (*)").arg("*.asm *.s *.a *.inc *.hxl");
    for (const QString& path : QFileDialog::getOpenFileNames(window_, tr("Open"), startFolder(), filters)) {
        open(path);
    }
}

bool FileCommands::save(Document& document) {
    return document.path().isEmpty() ? saveAs(document) : saveTo(document, document.path());
}

bool FileCommands::saveAs(Document& document) {
    QFileDialog dialog(window_, tr("Save As"), QDir(startFolder()).filePath(toQString(document.name())));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(toQString(document.name())).suffix());
    return dialog.exec() == QDialog::Accepted && saveTo(document, dialog.selectedFiles().constFirst());
}

bool FileCommands::saveTo(Document& document, const QString& path) {
    const Document* other = workspace_.find(canonicalName(path).toStdString());
    std::optional<Diagnostic> error;
    if (other != nullptr && other != &document) {
        error = {
            Severity::Error,
            {path.toStdString()},
            {TRANSLATABLE("FileCommands", "this file is open in another tab; close that one first"), {}}};
    } else {
        error = document.saveTo(path);
    }
    if (error) {
        showFileError(window_, *error);
    }
    return !error;
}

bool FileCommands::settle(Document& document) {
    if (!document.isModified()) {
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
    // A running machine can open and close its own tabs while a question is on the screen.
    std::vector<Document*> sources = workspace_.documents();
    std::erase_if(sources, [](const Document* document) { return document->kind() != DocumentKind::Source; });
    return std::all_of(sources.begin(), sources.end(),
                       [this](Document* document) { return settle(*document); });
}

void FileCommands::close(Document* document) {
    if (settle(*document)) {
        workspace_.discard(document);
    }
}

} // namespace hexbench
