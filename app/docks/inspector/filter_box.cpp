#include "app/docks/inspector/filter_box.h"

#include "app/docks/inspector/fault_marks.h"
#include "editor/text/message_text.h"

#include <QCompleter>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QStandardItemModel>
#include <QTreeView>

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds typingPause{300};

/// The field whose value is to follow this text; null where a name is to follow.
const epsp::FieldInfo* fieldBeingCompared(const QString& before) {
    static const QRegularExpression comparison(
        R"((\w+)\s*([=!<>]=|[<>]|\b(eq|ne|lt|le|gt|ge|contains)\b|(\bnot\s+)?\bin\s*\{[^}]*)\s*$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString name = comparison.match(before).captured(1).toLower();
    for (const epsp::FieldInfo& field : epsp::allFields()) {
        if (toQString(field.name) == name) {
            return &field;
        }
    }
    return nullptr;
}

} // namespace

FilterBox::FilterBox(QWidget* parent)
    : QLineEdit(parent), words_(new QStandardItemModel(this)), completer_(new QCompleter(words_, this)),
      errorMark_(addAction(levelIcon(epsp::Level::Warning), TrailingPosition)) {
    setAccessibleName(tr("Filter"));
    setPlaceholderText(tr("Filter, such as fnc == 0x0F && !checksum_ok (Down lists the names)"));
    setClearButtonEnabled(true);
    errorMark_->setVisible(false);
    auto* list = new QTreeView;
    completer_->setPopup(list);
    list->setHeaderHidden(true);
    list->setRootIsDecorated(false);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    completer_->setWidget(this);
    completer_->setCaseSensitivity(Qt::CaseInsensitive);
    completer_->setMaxVisibleItems(12);
    pause_.setSingleShot(true);
    pause_.setInterval(typingPause);
    connect(&pause_, &QTimer::timeout, this, &FilterBox::apply);
    connect(this, &QLineEdit::textChanged, this, &FilterBox::check);
    connect(this, &QLineEdit::textEdited, this, [this] { offerWords(false); });
    connect(this, &QLineEdit::returnPressed, this, &FilterBox::apply);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &FilterBox::insertWord);
}

void FilterBox::setFilter(const QString& expression) {
    setText(expression);
    apply();
}

void FilterBox::check() {
    const Result<epsp::Filter> compiled = epsp::Filter::compile(text().toStdString());
    problem_.clear();
    if (!compiled) {
        errorPlace_ = compiled.error().position;
        problem_ =
            tr("Filter, column %1: %2").arg(errorPlace_.column).arg(translated(compiled.error().message));
    }
    errorMark_->setVisible(!compiled);
    setAccessibleDescription(problem_);
    pause_.start();
    emit checked();
}

void FilterBox::apply() {
    pause_.stop();
    const Result<epsp::Filter> compiled = epsp::Filter::compile(text().toStdString());
    if (compiled && text().trimmed() != expression_) {
        filter_ = *compiled;
        expression_ = text().trimmed();
        emit applied();
    }
}

int FilterBox::wordStart() const {
    int start = cursorPosition();
    while (start > 0 && (text().at(start - 1).isLetterOrNumber() || text().at(start - 1) == '_')) {
        --start;
    }
    return start;
}

void FilterBox::offerWords(bool evenIfEmpty) {
    const QString before = text().left(wordStart());
    const QString word = text().mid(before.size(), cursorPosition() - before.size());
    words_->clear();
    const bool inQuotes = before.count('"') % 2 != 0 || before.count('\'') % 2 != 0;
    if (const epsp::FieldInfo* compared = fieldBeingCompared(before)) {
        for (const std::string_view choice : epsp::choicesOf(compared->id)) {
            words_->appendRow(new QStandardItem(toQString(choice)));
        }
    } else if (!inQuotes) {
        for (const epsp::FieldInfo& field : epsp::allFields()) {
            words_->appendRow(
                {new QStandardItem(toQString(field.name)), new QStandardItem(translated(field.description))});
        }
        words_->sort(0);
    }
    completer_->setCompletionPrefix(word);
    const int count = completer_->completionCount();
    if ((word.isEmpty() && !evenIfEmpty) || count == 0 ||
        (count == 1 && completer_->currentCompletion() == word)) {
        completer_->popup()->hide();
    } else {
        completer_->complete();
    }
}

void FilterBox::insertWord(const QString& word) {
    const int start = wordStart();
    setSelection(start, cursorPosition() - start);
    insert(word);
    completer_->popup()->hide();
}

void FilterBox::keyPressEvent(QKeyEvent* event) {
    const QAbstractItemView* list = completer_->popup();
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (list->isVisible() && enter && list->currentIndex().isValid()) {
        event->ignore(); // It is the completer's.
    } else if (!list->isVisible() && event->key() == Qt::Key_Down) {
        offerWords(true);
    } else {
        if (enter) {
            completer_->popup()->hide();
        }
        QLineEdit::keyPressEvent(event);
    }
}

/// Underlines the cause of an error.
void FilterBox::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (problem_.isEmpty()) {
        return;
    }
    const auto advanceTo = [this](int position) {
        return fontMetrics().horizontalAdvance(text().left(position));
    };
    const int origin = cursorRect().center().x() - advanceTo(cursorPosition());
    const int start = std::max(errorPlace_.column - 1, 0);
    const int length = std::max(advanceTo(start + errorPlace_.length) - advanceTo(start), 8);
    QPainter painter(this);
    painter.fillRect(origin + advanceTo(start), (height() + fontMetrics().height()) / 2 - 1, length, 2,
                     levelColour(epsp::Level::Error, palette()));
}

} // namespace hexbench
