#include "editor/find_bar.h"

#include "editor/source_editor.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QStyle>
#include <QToolButton>

namespace hexbench {

using namespace scintilla;

namespace {

template <typename Widget>
Widget* namedChild(QWidget* parent, const char* name) {
    auto* widget = new Widget(parent);
    widget->setObjectName(name);
    return widget;
}

QToolButton* barButton(FindBar* bar, const char* name, const QString& text, void (FindBar::*action)()) {
    auto* button = namedChild<QToolButton>(bar, name);
    button->setText(text);
    button->setToolTip(text);
    button->setAccessibleName(text);
    QObject::connect(button, &QToolButton::clicked, bar, action);
    return button;
}

QToolButton* withIcon(QToolButton* button, QStyle::StandardPixmap icon) {
    button->setIcon(button->style()->standardIcon(icon));
    button->setAutoRaise(true);
    return button;
}

void describeField(QLineEdit* field, const QString& text) {
    field->setPlaceholderText(text);
    field->setAccessibleName(text);
    field->setMinimumWidth(field->fontMetrics().averageCharWidth() * 16);
}

bool isKeyEvent(const QEvent* event, QEvent::Type type, std::initializer_list<int> keys) {
    return event->type() == type &&
           std::find(keys.begin(), keys.end(), static_cast<const QKeyEvent*>(event)->key()) != keys.end();
}

auto findSelected(const std::vector<SearchMatch>& matches, Range selected) {
    return std::find_if(matches.begin(), matches.end(),
                        [selected](const SearchMatch& match) { return match.range == selected; });
}

TextEdit editFor(const SearchMatch& match) {
    return {match.range.start, match.range.size(), match.replacement};
}

} // namespace

FindBar::FindBar(QWidget* parent)
    : QWidget(parent), pattern_(namedChild<QLineEdit>(this, "pattern")),
      replacement_(namedChild<QLineEdit>(this, "replacement")),
      matchCase_(namedChild<QCheckBox>(this, "matchCase")),
      wholeWord_(namedChild<QCheckBox>(this, "wholeWord")),
      regularExpression_(namedChild<QCheckBox>(this, "regularExpression")),
      status_(namedChild<QLabel>(this, "status")), replaceButtons_(new QWidget(this)) {
    describeField(pattern_, tr("Find"));
    describeField(replacement_, tr("Replace with"));
    matchCase_->setText(tr("Match case"));
    wholeWord_->setText(tr("Whole word"));
    regularExpression_->setText(tr("Regular expression"));
    layOut();

    const auto searchHere = [this] { search(Direction::Here); };
    connect(pattern_, &QLineEdit::textChanged, this, searchHere);
    for (QCheckBox* option : {matchCase_, wholeWord_, regularExpression_}) {
        connect(option, &QCheckBox::toggled, this, searchHere);
    }
    refreshTimer_.setSingleShot(true);
    refreshTimer_.setInterval(200);
    connect(&refreshTimer_, &QTimer::timeout, this, &FindBar::refresh);
    hide();
}

void FindBar::layOut() {
    auto* findRow = new QHBoxLayout;
    auto* previous = barButton(this, "previous", tr("Previous match"), &FindBar::findPrevious);
    auto* next = barButton(this, "next", tr("Next match"), &FindBar::findNext);
    previous->setArrowType(Qt::UpArrow);
    next->setArrowType(Qt::DownArrow);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{previous, next, matchCase_, wholeWord_, regularExpression_}) {
        findRow->addWidget(widget);
    }
    findRow->insertSpacing(2, 8);
    // Neither a long report nor a narrow editor may widen the window.
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    status_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    findRow->addWidget(status_, 1);
    findRow->addWidget(
        withIcon(barButton(this, "close", tr("Close"), &FindBar::dismiss), QStyle::SP_LineEditClearButton));

    auto* replaceRow = new QHBoxLayout(replaceButtons_);
    replaceRow->setContentsMargins({});
    replaceRow->addWidget(barButton(this, "replace", tr("Replace"), &FindBar::replace));
    replaceRow->addWidget(barButton(this, "replaceAll", tr("Replace all"), &FindBar::replaceAll));
    replaceRow->addStretch();

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 4, 6, 4);
    grid->setVerticalSpacing(4);
    grid->addWidget(pattern_, 0, 0);
    grid->addLayout(findRow, 0, 1);
    grid->addWidget(replacement_, 1, 0);
    grid->addWidget(replaceButtons_, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 3);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void FindBar::setEditor(SourceEditor* editor) {
    if (editor_) {
        clearMarks(*editor_, Indicator::Match);
        editor_->removeEventFilter(this);
        editor_->disconnect(&refreshTimer_);
    }
    editor_ = editor;
    if (editor_) {
        editor_->installEventFilter(this);
        connect(editor_, &SourceEditor::textChanged, &refreshTimer_, qOverload<>(&QTimer::start));
    }
    refresh();
}

void FindBar::showFind() {
    open(false);
}

void FindBar::showReplace() {
    open(true);
}

void FindBar::findNext() {
    pattern_->text().isEmpty() ? showFind() : search(Direction::Forward);
}

void FindBar::findPrevious() {
    pattern_->text().isEmpty() ? showFind() : search(Direction::Backward);
}

void FindBar::replace() {
    if (!editor_ || editor_->isReadOnly()) {
        return;
    }
    const auto matches = currentMatches();
    const auto selected = findSelected(matches, selection(*editor_));
    if (selected != matches.end()) {
        editor_->applyEdits({editFor(*selected)});
        send(*editor_, Sci::SCI_GOTOPOS, selected->range.start + selected->replacement.size());
    }
    search(Direction::Forward);
}

void FindBar::replaceAll() {
    if (!editor_ || editor_->isReadOnly()) {
        return;
    }
    const auto matches = currentMatches();
    std::vector<TextEdit> edits;
    std::transform(matches.begin(), matches.end(), std::back_inserter(edits), editFor);
    editor_->applyEdits(edits);
    refresh();
    if (!edits.empty()) {
        status_->setText(edits.size() == 1 ? tr("Replaced 1 match")
                                           : tr("Replaced %1 matches").arg(edits.size()));
    }
}

bool FindBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (!isHidden() && isKeyEvent(event, QEvent::KeyPress, {Qt::Key_Escape})) {
        dismiss();
    }
    return false;
}

bool FindBar::event(QEvent* event) {
    if (isKeyEvent(event, QEvent::ShortcutOverride, {Qt::Key_Escape})) {
        event->accept();
    } else if (isKeyEvent(event, QEvent::KeyPress, {Qt::Key_Escape})) {
        dismiss();
    } else if (!isKeyEvent(event, QEvent::KeyPress, {Qt::Key_Return, Qt::Key_Enter})) {
        return QWidget::event(event);
    } else if (focusWidget() == replacement_) {
        replace();
    } else {
        static_cast<QKeyEvent*>(event)->modifiers().testFlag(Qt::ShiftModifier) ? findPrevious() : findNext();
    }
    return true;
}

void FindBar::hideEvent(QHideEvent* /*event*/) {
    if (editor_ && isHidden()) {
        clearMarks(*editor_, Indicator::Match);
    }
}

void FindBar::open(bool replacing) {
    replacement_->setVisible(replacing);
    replaceButtons_->setVisible(replacing);
    show();
    if (editor_) {
        const QString selected = editor_->selectedText();
        const auto matches = currentMatches();
        if (!selected.isEmpty() && !selected.contains('\n') &&
            findSelected(matches, selection(*editor_)) == matches.end()) {
            const QSignalBlocker blocker(pattern_);
            pattern_->setText(regularExpression_->isChecked() ? QRegularExpression::escape(selected)
                                                              : selected);
        }
    }
    pattern_->selectAll();
    pattern_->setFocus();
    refresh();
}

void FindBar::dismiss() {
    if (editor_) {
        editor_->setFocus();
    }
    hide();
}

void FindBar::search(Direction direction) {
    const auto matches = currentMatches();
    if (matches.empty()) {
        show(); // To say so, when the search came from a key.
        report(matches, false);
        return;
    }
    const Range from = selection(*editor_);
    auto chosen = std::partition_point(matches.begin(), matches.end(), [=](const SearchMatch& match) {
        return direction == Direction::Forward ? match.range.start < from.end || match.range == from
                                               : match.range.start < from.start;
    });
    const bool wrapped = chosen == (direction == Direction::Backward ? matches.begin() : matches.end());
    if (direction == Direction::Backward) {
        chosen = std::prev(wrapped ? matches.end() : chosen);
    } else if (wrapped) {
        chosen = matches.begin();
    }
    reveal(*editor_, lineContaining(*editor_, chosen->range.start));
    send(*editor_, Sci::SCI_SETSEL, chosen->range.start, chosen->range.end);
    report(matches, wrapped);
}

void FindBar::refresh() {
    if (!isHidden()) {
        report(currentMatches(), false);
    }
}

void FindBar::report(const std::vector<SearchMatch>& matches, bool wrapped) {
    constexpr std::size_t mostMarked = 5000;
    refreshTimer_.stop();
    const bool writable = editor_ && !editor_->isReadOnly();
    replacement_->setEnabled(writable);
    replaceButtons_->setEnabled(writable);
    if (!editor_) {
        status_->clear();
        return;
    }
    clearMarks(*editor_, Indicator::Match);
    if (!isHidden() && matches.size() <= mostMarked) {
        for (const SearchMatch& match : matches) {
            mark(*editor_, Indicator::Match, match.range);
        }
    }
    const auto selected = findSelected(matches, selection(*editor_));
    if (pattern_->text().isEmpty()) {
        status_->clear();
    } else if (matches.empty()) {
        status_->setText(currentSearch().isValid() ? tr("No match") : tr("Not a valid expression"));
    } else if (selected == matches.end()) {
        status_->setText(matches.size() == 1 ? tr("1 match") : tr("%1 matches").arg(matches.size()));
    } else {
        const QString form = wrapped ? tr("Match %1 of %2, wrapped") : tr("Match %1 of %2");
        status_->setText(form.arg(selected - matches.begin() + 1).arg(matches.size()));
    }
}

TextSearch FindBar::currentSearch() const {
    return TextSearch({.text = pattern_->text(),
                       .matchCase = matchCase_->isChecked(),
                       .wholeWord = wholeWord_->isChecked(),
                       .regularExpression = regularExpression_->isChecked()});
}

std::vector<SearchMatch> FindBar::currentMatches() const {
    if (!editor_) {
        return {};
    }
    return currentSearch().matches(textIn(*editor_, {0, textSize(*editor_)}), replacement_->text());
}

} // namespace hexbench
