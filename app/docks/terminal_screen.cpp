#include "app/docks/terminal_screen.h"

#include "app/docks/host_keys.h"

#include <QFontDatabase>
#include <QKeyEvent>

#include <utility>

namespace hexbench {
namespace {

constexpr qsizetype paperWidth = 132;
constexpr int paperLines = 5000;
constexpr char asciiRubout = 0x7F;

} // namespace

TerminalScreen::TerminalScreen(QWidget* parent) : QPlainTextEdit(parent) {
    setAccessibleName(tr("Terminal"));
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setReadOnly(true);
    // With the keyboard flag, a read-only text still shows its cursor.
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setMaximumBlockCount(paperLines);
}

void TerminalScreen::print(std::span<const Byte> characters) {
    QString finished;
    for (const Byte marked : characters) {
        const char character = static_cast<char>(marked & asciiRubout);
        const bool printable = character >= ' ' && character < asciiRubout;
        if (character == '\n' || (printable && column_ == paperWidth)) {
            finished += std::exchange(line_, {}) + '\n';
            column_ = 0;
        }
        if (character == '\r') {
            column_ = 0;
        } else if (character == '\b') {
            column_ = std::max<qsizetype>(column_ - 1, 0);
        } else if (printable) {
            line_.resize(std::max(line_.size(), column_ + 1));
            line_[column_++] = QLatin1Char(character);
        }
    }
    QTextCursor cursor(document());
    cursor.movePosition(QTextCursor::End);
    cursor.movePosition(QTextCursor::StartOfBlock, QTextCursor::KeepAnchor);
    cursor.insertText(finished + line_);
    cursor.movePosition(QTextCursor::Left, QTextCursor::MoveAnchor, static_cast<int>(line_.size() - column_));
    setTextCursor(cursor);
}

void TerminalScreen::wipe() {
    clear();
    line_.clear();
    column_ = 0;
}

std::optional<char> TerminalScreen::characterOf(const QKeyEvent& event) const {
    if (event.matches(QKeySequence::Paste) ||
        (event.matches(QKeySequence::Copy) && textCursor().hasSelection())) {
        return std::nullopt;
    }
    if (event.modifiers() == Qt::ControlModifier && event.key() >= Qt::Key_A && event.key() <= Qt::Key_Z) {
        return static_cast<char>(event.key() - Qt::Key_At);
    }
    switch (event.key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter: return '\r';
    case Qt::Key_Backspace: return '\b';
    case Qt::Key_Delete: return asciiRubout;
    default: break;
    }
    const bool ascii = event.text().size() == 1 && event.text().front().unicode() < 0x80;
    return ascii && !event.modifiers().testFlag(Qt::AltModifier)
               ? std::optional(event.text().front().toLatin1())
               : std::nullopt;
}

bool TerminalScreen::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        event->setAccepted(isEditorShortcut(*static_cast<QKeyEvent*>(event)));
        return true;
    }
    return QPlainTextEdit::event(event);
}

void TerminalScreen::keyPressEvent(QKeyEvent* event) {
    if (const std::optional<char> character = characterOf(*event)) {
        emit keyStruck(*character);
    } else if (event->matches(QKeySequence::Paste)) {
        emit pasteWanted();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

} // namespace hexbench
