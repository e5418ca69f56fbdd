#include "app/window/machine_commands.h"

#include "app/controller/plain_text.h"
#include "app/files/file_io.h"
#include "app/window/file_error.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMessageBox>

namespace hexbench {
namespace {

constexpr MessageId noKeyToType =
    TRANSLATABLE("Typing", "the machine has no key that types '%1'; nothing was typed");
constexpr MessageId tooMuchToType =
    TRANSLATABLE("Typing", "up to %1 characters can be typed at a time; nothing was typed");

} // namespace

MachineCommands::MachineCommands(const Actions& actions, MachineController& machine, WindowMemory& memory,
                                 QWidget* window)
    : actions_(actions), machine_(machine), window_(window) {
    actions.on(Command::PasteAsKeys, this,
               [this] { typeText(QGuiApplication::clipboard()->text(), tr("Clipboard")); });
    actions.on(Command::TypeFile, this, [this] { askAndTypeFile(); });
    actions.on(Command::ColdStart, this, [this] { askAndColdStart(); });
    QAction* keep = actions[Command::KeepRam];
    keep->setCheckable(true);
    keep->setChecked(memory.preferences().keepsRam);
    actions.on(Command::KeepRam, this, [this, keep, &memory] {
        machine_.setKeepingMemory(keep->isChecked());
        memory.setKeepsRam(keep->isChecked());
    });
    connect(&machine, &MachineController::setupChanged, this, &MachineCommands::updateActions);
    updateActions();
}

void MachineCommands::updateActions() {
    const MachineDescription& machine = machine_.description();
    for (const Command command : {Command::PasteAsKeys, Command::TypeFile}) {
        actions_[command]->setVisible(!KeyTypist::keysFor(machine, '\r').empty());
    }
    for (const Command command : {Command::KeepRam, Command::ColdStart}) {
        actions_[command]->setVisible(machine.has(Device::Battery));
    }
}

void MachineCommands::typeText(const QString& text, const QString& sourceName) {
    const TypingProgress& typing = machine_.snapshot()->typing;
    if (static_cast<std::size_t>(text.size()) + typing.total > KeyTypist::longestText) {
        checked(window_, Diagnostic{Severity::Error,
                                    {sourceName.toStdString()},
                                    {tooMuchToType, {std::to_string(KeyTypist::longestText)}}});
        return;
    }
    PlainText plain = plainText(text, sourceName, noKeyToType, [this](char character) {
        return !KeyTypist::keysFor(machine_.description(), character).empty();
    });
    if (!plain.errors.empty()) {
        showFileProblems(window_, plain.errors);
    } else if (plain.text.empty()) {
        emit notice(tr("There is no text to type."));
    } else {
        machine_.type(std::move(plain.text));
    }
}

void MachineCommands::askAndTypeFile() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Type File as Keys"));
    if (path.isEmpty()) {
        return;
    }
    if (const Result<TextFile> file = readTextFile(path)) {
        // The last line of a file is a line, whether or not it has an end.
        const QString text = QString::fromStdString(file->text);
        typeText(text.isEmpty() || text.endsWith('\n') ? text : text + '\n', path);
    } else {
        checked(window_, file.error());
    }
}

void MachineCommands::askAndColdStart() {
    if (QMessageBox::question(window_, tr("Cold Start"),
                              tr("Clear the machine's RAM, with all programs and data in it?\n\n"
                                 "A safe copy of the kept RAM stays in Hexbench's data folder."),
                              QMessageBox::Yes | QMessageBox::Cancel,
                              QMessageBox::Cancel) == QMessageBox::Yes) {
        machine_.coldStart();
    }
}

} // namespace hexbench
