#include "app/docks/inspector/frame_table.h"

#include <QDeadlineTimer>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds searchSlice{25};
constexpr int cellMargins = 10;

} // namespace

FrameTable::FrameTable(FrameModel& model, QWidget* parent) : QTableView(parent), model_(model) {
    setModel(&model);
    setAccessibleName(tr("Frames"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerItem);
    setIconSize(QSize(1, 1) * (fontMetrics().height() - 2));
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setMinimumSectionSize(1);
    sizeColumns();

    connect(&model, &FrameModel::aboutToList, this, [this] { listing_ = true; });
    connect(&model, &FrameModel::listed, this, &FrameTable::restoreChoice);
    connect(&model, &FrameModel::listed, this, &FrameTable::widenForLastRow);
    connect(&model, &FrameModel::modelReset, this, &FrameTable::scrollToTop);
    connect(&model, &FrameModel::modelAboutToBeReset, this, [this] {
        listing_ = lostChoice_ = true;
        search_.reset();
    });
    connect(verticalScrollBar(), &QScrollBar::actionTriggered, this,
            [this] { following_ = verticalScrollBar()->sliderPosition() == verticalScrollBar()->maximum(); });
    const auto toggle = [this](const QModelIndex& index) {
        model_.setOpen(index.row(), !model_.isOpen(index.row()));
    };
    connect(this, &QTableView::clicked, this, [toggle](const QModelIndex& index) {
        if (index.column() == 0) {
            toggle(index);
        }
    });
    connect(this, &QTableView::doubleClicked, this, [toggle](const QModelIndex& index) {
        if (index.column() != 0) {
            toggle(index);
        }
    });
    searchTimer_.setSingleShot(true);
    connect(&searchTimer_, &QTimer::timeout, this, &FrameTable::seekSome);
}

void FrameTable::sizeColumns() {
    int column = 0;
    for (const char* widest : {"0000000", "000.000000", "00.000000", "Dir.", "Floppy A/B.", "Floppy A/B."}) {
        const QString title = model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        setColumnWidth(column++, std::max(fontMetrics().horizontalAdvance(widest),
                                          fontMetrics().horizontalAdvance(title)) +
                                     cellMargins);
    }
}

void FrameTable::widenForLastRow() {
    for (const FrameModel::Column each : {FrameModel::Column::Number, FrameModel::Column::Time}) {
        const int column = static_cast<int>(each);
        const QString text = model_.index(model_.rowCount() - 1, column).data().toString();
        setColumnWidth(column,
                       std::max(columnWidth(column), fontMetrics().horizontalAdvance(text) + cellMargins));
    }
}

std::optional<std::size_t> FrameTable::chosenRow() const {
    return chosen_ && currentIndex().isValid() ? mainRowOf(model_.capture(), *chosen_) : std::nullopt;
}

void FrameTable::choose(int row) {
    setCurrentIndex(model_.index(row, 0));
}

void FrameTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    if (listing_) {
        return;
    }
    // A click on the summary must not scroll the numbers away.
    const int across = horizontalScrollBar()->value();
    QTableView::currentChanged(current, previous);
    horizontalScrollBar()->setValue(across);
    if (current.isValid()) {
        chosen_ = model_.entry(current.row());
        lostChoice_ = false;
        following_ = current.row() == model_.rowCount() - 1;
        emit chosen();
    }
}

void FrameTable::restoreChoice() {
    std::optional<int> row = chosen_ ? model_.rowOf(*chosen_) : std::nullopt;
    // The frame may have been folded, unfolded or moved to another transaction.
    if (const auto frame = chosen_ && !row ? mainRowOf(model_.capture(), *chosen_) : std::nullopt) {
        const epsp::FrameNumber number = model_.capture().numberOf(*frame);
        const epsp::FrameNumber group = model_.choice().folded ? groupOf(model_.capture(), *frame) : number;
        row = model_.rowOf({group, number});
        row = row ? row : model_.rowOf({group, 0});
    }
    if (!row) {
        selectionModel()->clear();
    } else if (*row != currentIndex().row() || !selectionModel()->hasSelection()) {
        choose(*row);
    }
    listing_ = false;
    if (row && std::exchange(lostChoice_, false) && !following_) {
        scrollTo(currentIndex(), PositionAtCenter);
    }
    emit chosen();
}

void FrameTable::updateGeometries() {
    QTableView::updateGeometries();
    if (following_ && model_.traffic()->growing) {
        verticalScrollBar()->setValue(verticalScrollBar()->maximum());
    }
}

void FrameTable::startAfresh(bool atEnd) {
    chosen_.reset();
    following_ = atEnd;
}

bool FrameTable::goTo(epsp::FrameNumber frame) {
    const auto place = model_.capture().rowOf(frame);
    if (!place) {
        return false;
    }
    model_.reach(frame);
    const epsp::FrameNumber group = model_.choice().folded ? groupOf(model_.capture(), *place) : frame;
    if (const auto head = model_.rowOf({group, 0})) {
        model_.setOpen(*head, true);
    }
    const auto row = model_.rowOf({group, frame});
    if (row) {
        const QModelIndex index = model_.index(*row, 0);
        following_ = false;
        executeDelayedItemsLayout();
        updateGeometries();
        if (!viewport()->rect().contains(visualRect(index).center())) {
            scrollTo(index, PositionAtCenter);
        }
        choose(*row);
    }
    return row.has_value();
}

void FrameTable::seek(Test test, bool backwards) {
    const int start = currentIndex().isValid() ? currentIndex().row() : (backwards ? 0 : -1);
    // The frames of a closed transaction come after its row.
    const bool inside =
        !backwards && start >= 0 && model_.rowCount() > 0 && model_.entry(start).isTransaction();
    search_ = {std::move(test), backwards, inside ? start - 1 : start};
    seekSome();
}

std::optional<epsp::FrameNumber> FrameTable::matchIn(int row, const Search& search) const {
    if (model_.entry(row).isTransaction() && model_.isOpen(row)) {
        return std::nullopt;
    }
    std::vector<std::size_t> rows = rowsOf(model_.capture(), model_.entry(row));
    if (search.backwards) {
        std::reverse(rows.begin(), rows.end());
    }
    const auto found = std::find_if(rows.begin(), rows.end(), search.test);
    return found == rows.end() ? std::nullopt : std::optional(model_.capture().numberOf(*found));
}

void FrameTable::seekSome() {
    if (search_ && !model_.complete()) {
        model_.goOn();
        searchTimer_.start(0);
        return;
    }
    const QDeadlineTimer deadline(searchSlice);
    while (search_) {
        const int count = model_.rowCount();
        if (search_->rowsSeen++ >= count) {
            search_.reset();
            emit sought(false);
            return;
        }
        search_->row = (search_->row + (search_->backwards ? count - 1 : 1)) % count;
        if (const auto frame = matchIn(search_->row, *search_)) {
            search_.reset();
            emit sought(goTo(*frame));
        } else if (deadline.hasExpired()) {
            searchTimer_.start(0);
            return;
        }
    }
}

void FrameTable::keyPressEvent(QKeyEvent* event) {
    const int row = currentIndex().row();
    const int key = event->key();
    if (model_.rowCount() > 0 && (key == Qt::Key_Home || key == Qt::Key_End)) {
        choose(key == Qt::Key_Home ? 0 : model_.rowCount() - 1);
        following_ = key == Qt::Key_End;
        scrollTo(currentIndex());
    } else if (row >= 0 && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        if (const auto head = model_.rowOf({model_.entry(row).group, 0})) {
            choose(*head);
            model_.setOpen(*head, key == Qt::Key_Right);
        }
    } else if (event->text().isEmpty() || !event->text().front().isPrint()) {
        // Qt's search by first letter would put every row into words.
        QTableView::keyPressEvent(event);
    }
}

void FrameTable::setEmptyText(const QString& text) {
    if (std::exchange(emptyText_, text) != text) {
        setAccessibleDescription(text);
        viewport()->update();
    }
}

void FrameTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_.rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         emptyText_);
    }
}

/// In a narrow dock, the summary is worth more than the columns that can be told from the others.
void FrameTable::resizeEvent(QResizeEvent* event) {
    using enum FrameModel::Column;
    const int characters = width() / fontMetrics().averageCharWidth();
    setColumnHidden(static_cast<int>(Delta), characters < 85);
    setColumnHidden(static_cast<int>(Destination), characters < 72);
    QTableView::resizeEvent(event);
}

} // namespace hexbench
