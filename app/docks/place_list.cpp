#include "app/docks/place_list.h"

#include "editor/text/message_text.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QPainter>

#include <utility>

namespace hexbench {

PlaceList::PlaceList(const QString& heading, QString emptyText, QWidget* parent)
    : QTreeWidget(parent), emptyText_(std::move(emptyText)) {
    setHeaderLabels({heading, tr("Place")});
    setAccessibleName(heading);
    setRootIsDecorated(false);
    setWordWrap(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::clicked, this, &PlaceList::choose);
    connect(this, &QTreeWidget::activated, this, &PlaceList::choose);
}

void PlaceList::setEntries(const std::vector<Entry>& entries) {
    clear();
    positions_.clear();
    QList<QTreeWidgetItem*> items;
    for (const Entry& entry : entries) {
        const QString file = QFileInfo(toQString(entry.position.file)).fileName();
        auto* item = new QTreeWidgetItem(
            {entry.text, entry.position.line > 0 ? file + ':' + QString::number(entry.position.line) : file});
        item->setIcon(0, entry.icon);
        item->setToolTip(0, "<p>" + entry.text.toHtmlEscaped() + "</p>");
        item->setToolTip(1, "<p>" + toQString(entry.position.file).toHtmlEscaped() + "</p>");
        items += item;
        positions_.push_back(entry.position);
    }
    addTopLevelItems(items);
}

void PlaceList::setDiagnostics(std::span<const Diagnostic> diagnostics) {
    const QIcon error = style()->standardIcon(QStyle::SP_MessageBoxCritical);
    const QIcon warning = style()->standardIcon(QStyle::SP_MessageBoxWarning);
    std::vector<Entry> entries;
    for (const Diagnostic& diagnostic : diagnostics) {
        const bool isError = diagnostic.severity == Severity::Error;
        entries.push_back(
            {diagnostic.position,
             (isError ? tr("Error: %1") : tr("Warning: %1")).arg(translated(diagnostic.message)),
             isError ? error : warning});
    }
    setEntries(entries);
}

void PlaceList::chooseNext() {
    if (topLevelItemCount() > 0) {
        setCurrentItem(topLevelItem((currentIndex().row() + 1) % topLevelItemCount()));
        choose(currentIndex());
    }
}

void PlaceList::choose(const QModelIndex& index) {
    // A copy, because going to the place can start a build that refills this list.
    const Position position = positions_.at(static_cast<std::size_t>(index.row()));
    emit chosen(position);
}

void PlaceList::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, emptyText_);
    }
}

} // namespace hexbench
