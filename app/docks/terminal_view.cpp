#include "app/docks/terminal_view.h"

#include "app/docks/button_row.h"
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
      capitals_(new QCheckBox(tr("Capitals"), this)) {
    const auto paste = [this] { sendText(QGuiApplication::clipboard()->text(), tr("Clipboard")); };
    auto* row = new QHBoxLayout;
    row->setSpacing(3);
    addButton(*row, tr("Start Monitor"), tr("Reset the machine, start its terminal monitor and send RUBOUT"),
              [this] {
                  emit monitorWanted();
                  screen_->setFocus();
              });
    addButton(*row, tr("RUBOUT"), tr("Send $7F, from which the monitor takes the speed (Delete)"),
              [this] { strike('\x7F'); });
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
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 2, 0);
    layout->setSpacing(2);
    layout->addLayout(row);
    layout->addWidget(screen_);
    setFocusProxy(screen_);

    capitals_->setChecked(true);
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
    connect(screen_, &TerminalScreen::keyStruck, this, &TerminalView::strike);
    connect(screen_, &TerminalScreen::pasteWanted, this, paste);
}

void TerminalView::attach(const MachineDescription& /*description*/) {
    screen_->wipe();
}

void TerminalView::present(const Snapshot* previous) {
    const std::optional<TerminalSnapshot>& terminal = snapshot()->attachments.terminal;
    if (!terminal) {
        return;
    }
    if (shownPowerOn_ != snapshot()->powerOnCount) {
        shownPowerOn_ = snapshot()->powerOnCount;
        shownCount_ = 0;
    }
    if (const std::uint64_t fresh =
            terminal->printedCount - std::exchange(shownCount_, terminal->printedCount);
        fresh > 0) {
        screen_->print(
            std::span(*terminal->paper).last(std::min<std::size_t>(fresh, terminal->paper->size())));
    }
    if (previous == nullptr || previous->attachments.terminal->baud != terminal->baud) {
        baud_->setCurrentIndex(baud_->findData(static_cast<int>(terminal->baud)));
    }
    constexpr std::size_t typeAhead = 8;
    stopSending_->setText(tr("Stop Sending (%L1)").arg(terminal->waiting));
    stopSending_->setVisible(terminal->waiting > typeAhead);
}

void TerminalView::strike(char character) {
    emit edited(
        TerminalTextInput{{lowByte(capitals_->isChecked() ? upperCase(character) : character)}, true});
}

void TerminalView::sendText(const QString& text, const QString& sourceName) {
    Position place{sourceName.toStdString(), 1, 0};
    if (static_cast<std::size_t>(text.size()) +
            snapshot()->attachments.terminal.value_or(TerminalSnapshot{}).waiting >
        SerialTerminal::longestQueue) {
        emit failed(
            {Severity::Error, {place.file}, {tooMuchToSend, {std::to_string(SerialTerminal::longestQueue)}}});
        return;
    }
    // What a word processor makes of plain characters.
    const QString lookAlikes = QString::fromUtf16(u"\u00A0\u2018\u2019\u201C\u201D\u2013\n");
    constexpr std::string_view plain = " ''\"\"-\r";
    TerminalTextInput input;
    const QString lines = QString(text).replace("\r\n", "\n");
    for (const QChar each : lines) {
        ++place.column;
        const qsizetype lookAlike = lookAlikes.indexOf(each);
        if (lookAlike < 0 && each.unicode() >= 0x80) {
            emit failed({Severity::Error, place, {notAscii, {QString(each).toStdString()}}});
            return;
        }
        const char character = lookAlike < 0 ? each.toLatin1() : plain[static_cast<std::size_t>(lookAlike)];
        input.text.push_back(lowByte(capitals_->isChecked() ? upperCase(character) : character));
        if (character == '\r') {
            place = {place.file, place.line + 1, 0};
        }
    }
    emit edited(input);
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
