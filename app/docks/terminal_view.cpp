#include "app/docks/terminal_view.h"

#include "app/controller/plain_text.h"
#include "app/docks/button_row.h"
#include "app/docks/rs232_panel.h"
#include "app/docks/terminal_screen.h"
#include "app/files/file_io.h"
#include "core/base/text.h"
#include "core/formats/program_format.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QGuiApplication>

#include <utility>

namespace hexbench {
namespace {

constexpr MessageId notAscii = TRANSLATABLE("Terminal", "a terminal has no character '%1'; nothing was sent");
constexpr MessageId tooMuchToSend =
    TRANSLATABLE("Terminal", "the terminal takes up to %1 characters at a time; nothing was sent");

} // namespace

TerminalView::TerminalView(QWidget* parent)
    : SnapshotView(parent), screen_(new TerminalScreen(this)), baud_(new QComboBox(this)),
      capitals_(new QCheckBox(tr("Capitals"), this)), rs232_(new Rs232Panel(this)) {
    const auto paste = [this] { sendText(QGuiApplication::clipboard()->text(), tr("Clipboard")); };
    auto* row = new QHBoxLayout;
    row->setSpacing(3);
    QToolButton* startMonitor =
        addButton(*row, tr("Start Monitor"),
                  tr("Reset the machine, start its terminal monitor and send RUBOUT"), [this] {
                      emit monitorWanted();
                      screen_->setFocus();
                  });
    QToolButton* rubout =
        addButton(*row, tr("RUBOUT"), tr("Send $7F, from which the monitor takes the speed (Delete)"),
                  [this] { strike('\x7F'); });
    forMonitor_ = {startMonitor, rubout, baud_};
    addButton(*row, tr("BREAK"), tr("Hold the line low, to interrupt the printing"),
              [this] { emit edited(TerminalControlInput::Break); });
    addButton(*row, tr("Paste"), tr("Type the clipboard's text (Ctrl+V)"), paste);
    addButton(*row, tr("Send File…"), tr("Type a text file, such as a paper tape"),
              [this] { askAndSendFile(); });
    addButton(*row, tr("Clear"), tr("Tear off the paper"), [this] { screen_->wipe(); });
    stopSending_ = addButton(*row, {}, tr("Drop the characters that have not been sent yet"),
                             [this] { emit edited(TerminalControlInput::CancelTyping); });
    stopSending_->hide();
    row->addStretch();
    row->addWidget(capitals_);
    row->addWidget(baud_);
    auto* column = new QVBoxLayout;
    column->addLayout(row);
    column->addWidget(screen_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 0, 2, 0);
    layout->setSpacing(2);
    layout->addLayout(column, 1);
    layout->addWidget(rs232_);
    rs232_->hide();
    setFocusProxy(screen_);

    capitals_->setToolTip(tr("Send letters in upper case, which is all that the monitors understand"));
    capitals_->setFocusPolicy(Qt::TabFocus);
    baud_->setAccessibleName(tr("Speed of the terminal"));
    baud_->setToolTip(tr("After a change the monitor must be started again"));
    baud_->setFocusPolicy(Qt::TabFocus);
    for (const int baud : {110, 300, 600, 1200, 2400, 4800, 9600}) {
        baud_->addItem(tr("%1 baud").arg(baud), baud);
    }
    connect(baud_, &QComboBox::activated, this,
            [this] { emit edited(BaudInput{baud_->currentData().toUInt()}); });
    connect(rs232_, &Rs232Panel::edited, this, &TerminalView::edited);
    connect(rs232_, &Rs232Panel::switchMoved, this, &TerminalView::switchMoved);
    connect(screen_, &TerminalScreen::keyStruck, this, &TerminalView::strike);
    connect(screen_, &TerminalScreen::pasteWanted, this, paste);
}

void TerminalView::attach(const MachineDescription& description) {
    const bool rs232 = description.terminal && description.terminal->rs232;
    screen_->wipe();
    screen_->setPlaceholderText(
        rs232 ? tr("What the machine sends on its RS-232C port is shown here. Click here and type to send to "
                   "it.")
              : tr("Start Monitor brings up the machine's terminal monitor. Run does that too, for a program "
                   "that calls its routines."));
    capitals_->setChecked(!rs232);
    for (QWidget* part : forMonitor_) {
        part->setVisible(!rs232);
    }
    rs232_->setVisible(rs232);
}

void TerminalView::present(const Snapshot* previous) {
    const std::optional<TerminalSnapshot>& terminal = snapshot()->attachments.terminal;
    if (!terminal) {
        return;
    }
    rs232_->setSnapshot(snapshot());
    print(terminal->paper);
    if (previous == nullptr || previous->attachments.terminal->format != terminal->format) {
        baud_->setCurrentIndex(baud_->findData(static_cast<int>(terminal->format.baud)));
    }
    constexpr std::size_t typeAhead = 8;
    stopSending_->setText(tr("Stop Sending (%L1)").arg(terminal->waiting));
    stopSending_->setVisible(terminal->waiting > typeAhead);
}

void TerminalView::print(const TerminalSnapshot::Paper& paper) {
    std::vector<Byte> shown;
    for (const Byte character : paper.between(std::exchange(shownCount_, paper.count()), paper.count())) {
        const bool ownEcho = !rs232_->isHidden() && (character & SerialTerminal::echoMark) != 0;
        if (!ownEcho || rs232_->echoes()) {
            shown.push_back(character);
            // A monitor answers CR with a line feed. Other programs seldom do.
            if (ownEcho && character == ('\r' | SerialTerminal::echoMark)) {
                shown.push_back('\n');
            }
        }
    }
    if (!shown.empty()) {
        screen_->print(shown);
    }
}

void TerminalView::strike(char character) {
    emit edited(
        TerminalTextInput{{lowByte(capitals_->isChecked() ? upperCase(character) : character)}, true});
}

void TerminalView::sendText(const QString& text, const QString& sourceName) {
    if (static_cast<std::size_t>(text.size()) +
            snapshot()->attachments.terminal.value_or(TerminalSnapshot{}).waiting >
        SerialTerminal::longestQueue) {
        emit failed({Severity::Error,
                     {sourceName.toStdString()},
                     {tooMuchToSend, {std::to_string(SerialTerminal::longestQueue)}}});
        return;
    }
    const PlainText plain = plainText(text, sourceName, notAscii, [](char /*any*/) { return true; });
    if (plain.errors.empty()) {
        const std::string sent = capitals_->isChecked() ? upperCase(plain.text) : plain.text;
        emit edited(TerminalTextInput{{sent.begin(), sent.end()}});
    } else {
        emit failed(plain.errors.front());
    }
}

void TerminalView::askAndSendFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Send File"));
    if (path.isEmpty()) {
        return;
    }
    const Result<TextFile> file = readTextFile(path);
    const Result<std::vector<Byte>> punched = readBytes(path);
    if (file) {
        sendText(QString::fromStdString(file->text), path);
    } else if (punched && recogniseProgramFormat(*punched, {}) == ProgramFormat::PaperTape) {
        // A tape as punched has NULs and parity bits, which a reader sends as they are.
        emit edited(TerminalTextInput{*punched});
    } else {
        emit failed(file.error());
    }
}

} // namespace hexbench
