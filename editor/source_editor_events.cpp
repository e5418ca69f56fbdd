// The part of SourceEditor that faces Qt: its settings, its look and its events.

#include "editor/source_editor.h"

#include "editor/assist/completion_list.h"
#include "editor/assist/hex_typing.h"
#include "editor/commands/new_line.h"

#include <Qsci/qscicommand.h>
#include <Qsci/qscicommandset.h>

#include <QApplication>
#include <QFontDatabase>
#include <QHelpEvent>
#include <QMenu>
#include <QMimeData>
#include <QToolTip>

#include <algorithm>

namespace hexbench {

using namespace scintilla;

namespace {

/// Scintilla binds many Ctrl keys, and a bound key never reaches the window's actions. It keeps only those
/// that every text field has.
bool belongsToWindow(int combination) {
    const auto keys = QKeyCombination::fromCombined(combination);
    constexpr std::array kept{Qt::Key_A, Qt::Key_C, Qt::Key_V,    Qt::Key_X,
                              Qt::Key_Y, Qt::Key_Z, Qt::Key_Plus, Qt::Key_Minus};
    return keys.keyboardModifiers().testFlag(Qt::ControlModifier) && keys.key() < Qt::Key_Escape &&
           std::find(kept.begin(), kept.end(), keys.key()) == kept.end();
}

void releaseWindowKeys(QsciCommandSet& commands) {
    for (QsciCommand* command : commands.commands()) {
        if (belongsToWindow(command->key())) {
            command->setKey(0);
        }
        if (belongsToWindow(command->alternateKey())) {
            command->setAlternateKey(0);
        }
    }
    commands.find(QsciCommand::Redo)->setKey(QKeyCombination(Qt::CTRL, Qt::Key_Y).toCombined());
    commands.find(QsciCommand::Redo)->setAlternateKey((Qt::CTRL | Qt::SHIFT | Qt::Key_Z).toCombined());
}

QFont fixedWidthFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    font.setPointSizeF(std::max({font.pointSizeF(), QApplication::font().pointSizeF(), 10.0}));
    return font;
}

} // namespace

void SourceEditor::configure() {
    setAccessibleName(tr("Source code"));
    setFrameShape(QFrame::NoFrame);
    setUtf8(true);
    setEolMode(EolUnix);
    setTabWidth(tabColumns);
    setIndentationsUseTabs(false);
    setBackspaceUnindents(true);
    setCaretLineVisible(true);
    setCaretWidth(2);
    setExtraAscent(1);
    setExtraDescent(1);
    setMargins(0);
    send(*this, SCI_SETMARGINLEFT, 0, 8);
    setScrollWidth(1);
    setScrollWidthTracking(true);
    QWidget::setFont(fixedWidthFont());
    releaseWindowKeys(*standardCommands());
    new HexTyping(*this);
}

void SourceEditor::applyLook() {
    theme_ = Theme(palette());
    styler_.apply(theme_, font());
    fitMargin();
}

void SourceEditor::fitMargin() {
    margin_->fit();
    if (viewportMargins().left() != margin_->width()) {
        setViewportMargins(margin_->width(), 0, 0, 0);
    }
}

void SourceEditor::changeEvent(QEvent* event) {
    QsciScintilla::changeEvent(event);
    const QEvent::Type type = event->type();
    if (margin_ != nullptr &&
        (type == QEvent::PaletteChange || type == QEvent::FontChange || type == QEvent::EnabledChange)) {
        applyLook();
    }
}

void SourceEditor::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() == QContextMenuEvent::Mouse && !hasSelectedText()) {
        send(*this, SCI_GOTOPOS, send(*this, SCI_POSITIONFROMPOINT, event->x(), event->y()));
    }
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSeparator();
    menu->addActions(actions());
    menu->popup(event->globalPos());
}

void SourceEditor::dragEnterEvent(QDragEnterEvent* event) {
    event->mimeData()->hasUrls() ? event->ignore() : QsciScintilla::dragEnterEvent(event);
}

void SourceEditor::dropEvent(QDropEvent* event) {
    event->mimeData()->hasUrls() ? event->ignore() : QsciScintilla::dropEvent(event);
}

QByteArray SourceEditor::fromMimeData(const QMimeData* source, bool& rectangular) const {
    return QByteArray::fromStdString(
        withLineFeeds(QsciScintilla::fromMimeData(source, rectangular).toStdString()));
}

void SourceEditor::keyPressEvent(QKeyEvent* event) {
    if (completions_->takeKey(*event)) {
        return;
    }
    const bool isReturn = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isReturn && (event->modifiers() & ~(Qt::ShiftModifier | Qt::KeypadModifier)) == 0) {
        startNewLine(*this);
    } else {
        QsciScintilla::keyPressEvent(event);
    }
    completions_->keyHandled(*event);
}

void SourceEditor::paintEvent(QPaintEvent* event) {
    styler_.styleVisibleLines();
    QsciScintilla::paintEvent(event);
}

void SourceEditor::resizeEvent(QResizeEvent* event) {
    QsciScintilla::resizeEvent(event);
    fitMargin();
}

bool SourceEditor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QsciScintilla::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const long offset = send(*this, SCI_CHARPOSITIONFROMPOINTCLOSE, help->x(), help->y());
    QToolTip::showText(help->globalPos(), offset < 0 ? QString() : hintAt(static_cast<std::size_t>(offset)),
                       viewport());
    return true;
}

} // namespace hexbench
