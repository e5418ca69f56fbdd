#include "editor/assist/completion_list.h"

#include "editor/assist/completions.h"
#include "editor/source_editor.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScrollBar>

namespace hexbench {

using namespace scintilla;

namespace {

constexpr int pauseMilliseconds = 300;
constexpr std::size_t shortestUnaskedPrefix = 2;
constexpr int mostRowsInView = 8;

bool isModifierKey(int key) {
    return key == Qt::Key_Shift || key == Qt::Key_Control || key == Qt::Key_Alt || key == Qt::Key_AltGr ||
           key == Qt::Key_Meta || key == Qt::Key_CapsLock;
}

} // namespace

CompletionList::CompletionList(SourceEditor& editor) : QTreeWidget(&editor), editor_(editor) {
    setAccessibleName(tr("Completions"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setFocusPolicy(Qt::NoFocus);
    setFrameStyle(QFrame::Box | QFrame::Plain);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hide();
    pause_.setSingleShot(true);
    pause_.setInterval(pauseMilliseconds);
    connect(&pause_, &QTimer::timeout, this, &CompletionList::refill);
    connect(this, &QTreeWidget::itemClicked, this, &CompletionList::accept);
    connect(editor.verticalScrollBar(), &QScrollBar::valueChanged, this, &CompletionList::dismiss);
    connect(&editor, &SourceEditor::SCN_UPDATEUI, this, [this] {
        if (caret(editor_) != caret_) {
            dismiss();
        }
    });
    editor.installEventFilter(this);
}

void CompletionList::request() {
    requested_ = true;
    caret_ = caret(editor_);
    refill();
}

void CompletionList::dismiss() {
    pause_.stop();
    requested_ = false;
    hide();
}

bool CompletionList::takeKey(const QKeyEvent& key) {
    if (isHidden() || caret(editor_) != caret_ || (key.modifiers() & ~Qt::KeypadModifier) != 0) {
        return false;
    }
    const int row = chosenRow();
    if (key.key() == Qt::Key_Escape) {
        dismiss();
    } else if (key.key() == Qt::Key_Down) {
        choose((row + 1) % topLevelItemCount());
    } else if (key.key() == Qt::Key_Up && row >= 0) {
        choose((row + topLevelItemCount() - 1) % topLevelItemCount());
    } else if ((key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab) &&
               row >= 0) {
        accept(topLevelItem(row));
    } else {
        return false;
    }
    return true;
}

void CompletionList::keyHandled(const QKeyEvent& key) {
    if (isModifierKey(key.key())) {
        return;
    }
    const bool extendsWord = key.text().size() == 1 && isWordCharacter(key.text().front().toLatin1());
    const bool shortensWord = key.key() == Qt::Key_Backspace && !isHidden();
    caret_ = caret(editor_);
    if (!extendsWord && !shortensWord) {
        dismiss();
    } else if (isHidden()) {
        pause_.start();
    } else {
        refill();
    }
}

bool CompletionList::eventFilter(QObject* watched, QEvent* event) {
    if (watched == &editor_ && event->type() == QEvent::FocusOut) {
        dismiss();
    }
    return QTreeWidget::eventFilter(watched, event);
}

void CompletionList::refill() {
    const Completions found = completionsAtCaret(editor_);
    const bool unwanted =
        found.wordIsComplete || found.word.end != caret_ || caret_ - found.word.start < shortestUnaskedPrefix;
    if (found.entries.empty() || editor_.isReadOnly() || caret(editor_) != caret_ ||
        (!requested_ && unwanted)) {
        dismiss();
        return;
    }
    QPalette framed;
    framed.setColor(QPalette::WindowText, editor_.theme().faintInk);
    setPalette(framed);
    clear();
    for (const Completion& entry : found.entries) {
        auto* item = new QTreeWidgetItem(this, {entry.word, entry.detail});
        item->setFont(0, editor_.font());
        item->setForeground(0, editor_.theme().style(entry.kind).colour);
        item->setFont(1, QApplication::font());
        item->setForeground(1, editor_.theme().faintInk);
    }
    if (requested_) {
        choose(0);
    }
    place(found.word.start);
    show();
    raise();
}

void CompletionList::place(std::size_t wordStart) {
    const int gap = fontMetrics().averageCharWidth() * 2;
    setColumnWidth(0, sizeHintForColumn(0) + gap);
    const QRect room = editor_.viewport()->geometry();
    const int frame = 2 * frameWidth();
    const int natural =
        columnWidth(0) + sizeHintForColumn(1) + verticalScrollBar()->sizeHint().width() + frame;
    resize(std::min({natural, gap * 36, room.width()}),
           std::min(topLevelItemCount(), mostRowsInView) * sizeHintForRow(0) + frame);

    const QPoint word = room.topLeft() + pointAt(editor_, wordStart);
    const int below = word.y() + editor_.textHeight(0);
    const bool goesAbove = below + height() > room.bottom() && word.y() >= height();
    move(std::max(room.left(), std::min(word.x() - 4, room.right() - width())),
         goesAbove ? word.y() - height() : below);
}

void CompletionList::choose(int row) {
    setCurrentItem(topLevelItem(row));
}

int CompletionList::chosenRow() const {
    const auto chosen = selectedItems();
    return chosen.isEmpty() ? -1 : indexOfTopLevelItem(chosen.front());
}

void CompletionList::accept(const QTreeWidgetItem* item) {
    const std::string word = item->text(0).toStdString();
    const Range replaced = wordAtCaret(editor_);
    dismiss();
    editor_.applyEdits({{replaced.start, replaced.size(), word}});
    send(editor_, Sci::SCI_GOTOPOS, replaced.start + word.size());
}

} // namespace hexbench
