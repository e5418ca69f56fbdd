#include "app/docks/problem_list.h"

#include "editor/text/message_text.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QPainter>

namespace hexbench {

ProblemList::ProblemList(QWidget* parent) : QTreeWidget(parent) {
    setHeaderLabels({tr("Problem"), tr("Place")});
    setAccessibleName(tr("Problems"));
    setRootIsDecorated(false);
    setWordWrap(true);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::clicked, this, &ProblemList::choose);
    connect(this, &QTreeWidget::activated, this, &ProblemList::choose);
}

void ProblemList::setDiagnostics(const std::vector<Diagnostic>& diagnostics) {
    if (diagnostics == diagnostics_) {
        return;
    }
    diagnostics_ = diagnostics;
    clear();
    const QIcon error = style()->standardIcon(QStyle::SP_MessageBoxCritical);
    const QIcon warning = style()->standardIcon(QStyle::SP_MessageBoxWarning);
    QList<QTreeWidgetItem*> items;
    for (const auto& [severity, position, message] : diagnostics) {
        const QString text =
            (severity == Severity::Error ? tr("Error: %1") : tr("Warning: %1")).arg(translated(message));
        const QString file = QFileInfo(toQString(position.file)).fileName();
        auto* item = new QTreeWidgetItem(
            {text, position.line > 0 ? file + ':' + QString::number(position.line) : file});
        item->setIcon(0, severity == Severity::Error ? error : warning);
        item->setToolTip(0, "<p>" + text.toHtmlEscaped() + "</p>");
        item->setToolTip(1, "<p>" + toQString(position.file).toHtmlEscaped() + "</p>");
        items += item;
    }
    addTopLevelItems(items);
}

void ProblemList::chooseNext() {
    if (topLevelItemCount() > 0) {
        setCurrentItem(topLevelItem((currentIndex().row() + 1) % topLevelItemCount()));
        choose(currentIndex());
    }
}

void ProblemList::choose(const QModelIndex& index) {
    // A copy, because going to the place can start a build that refills this list.
    const Position position = diagnostics_.at(static_cast<std::size_t>(index.row())).position;
    emit chosen(position);
}

void ProblemList::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, tr("No problems"));
    }
}

} // namespace hexbench
