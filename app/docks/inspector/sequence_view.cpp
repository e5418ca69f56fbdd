#include "app/docks/inspector/sequence_view.h"

#include "app/docks/inspector/fault_marks.h"
#include "app/docks/inspector/frame_table.h"
#include "editor/text/message_text.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace hexbench {
namespace {

constexpr int arrowHeadLength = 9;

} // namespace

SequenceView::SequenceView(const FrameModel& model, FrameTable& table, QWidget* parent)
    : QAbstractScrollArea(parent), model_(model), table_(table) {
    setAccessibleName(tr("Sequence diagram"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&model, &FrameModel::modelReset, this, [this] { verticalScrollBar()->setRange(0, 0); });
    connect(&table, &FrameTable::chosen, this, &SequenceView::follow);
}

void SequenceView::follow() {
    parties_ = model_.parties();
    QScrollBar* bar = verticalScrollBar();
    const bool atEnd = bar->value() == bar->maximum() && model_.traffic()->growing;
    const int page = std::max((viewport()->height() - headHeight()) / rowHeight(), 1);
    bar->setPageStep(page);
    bar->setRange(0, std::max(model_.rowCount() - page, 0));
    const int row = table_.currentIndex().row();
    if (std::exchange(shownChoice_, row) != row && row >= 0) {
        const bool near = row >= bar->value() - 1 && row <= bar->value() + page;
        bar->setValue(near ? std::clamp(bar->value(), row - page + 1, row) : row - page / 2);
    } else if (atEnd) {
        bar->setValue(bar->maximum());
    }
    const auto frame = table_.chosenRow();
    const epsp::Dissector& words = model_.dissector();
    setAccessibleDescription(frame ? tr("%1 to %2: %3")
                                         .arg(toQString(words.source(*frame)),
                                              toQString(words.destination(*frame)),
                                              toQString(summaryOf(words, model_.entry(row))))
                                   : QString());
    viewport()->update();
}

void SequenceView::resizeEvent(QResizeEvent* /*event*/) {
    shownChoice_ = -1;
    follow();
}

QRect SequenceView::areaOf(int row) const {
    return {0, headHeight() + (row - verticalScrollBar()->value()) * rowHeight(), viewport()->width(),
            rowHeight()};
}

int SequenceView::gutterWidth() const {
    return fontMetrics().horizontalAdvance(
               QString::number(model_.capture().numberOf(model_.capture().size()))) +
           30;
}

int SequenceView::placeOf(const epsp::Party& party) const {
    const int margin = 6 * fontMetrics().averageCharWidth();
    const int left = gutterWidth() + margin / 2;
    const auto last = static_cast<int>(parties_.size()) - 1;
    const auto index =
        static_cast<int>(std::lower_bound(parties_.begin(), parties_.end(), party) - parties_.begin());
    return left + (viewport()->width() - left - margin - 4) * std::min(index, last) / std::max(last, 1);
}

void SequenceView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (model_.rowCount() == 0) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Each frame in the list is an arrow here."));
        return;
    }
    paintParties(painter);
    const int first = verticalScrollBar()->value();
    for (int row = first; row < model_.rowCount() && areaOf(row).top() < viewport()->height(); ++row) {
        paintArrow(painter, row);
    }
}

void SequenceView::paintParties(QPainter& painter) const {
    const int room = (viewport()->width() - gutterWidth()) / std::max(static_cast<int>(parties_.size()), 1);
    for (const epsp::Party& party : parties_) {
        const int x = placeOf(party);
        painter.fillRect(x, headHeight() - 3, 1, viewport()->height(), palette().placeholderText());
        const QString name =
            fontMetrics().elidedText(toQString(model_.dissector().name(party)), Qt::ElideMiddle, room - 10);
        QRect box(0, 2, fontMetrics().horizontalAdvance(name) + 10, headHeight() - 6);
        box.moveLeft(std::min(x - box.width() / 2, viewport()->width() - box.width() - 2));
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.setBrush(palette().window());
        painter.drawRect(box);
        painter.setPen(palette().color(QPalette::WindowText));
        painter.drawText(box, Qt::AlignCenter, name);
    }
}

void SequenceView::paintArrow(QPainter& painter, int row) const {
    const FrameEntry& entry = model_.entry(row);
    const auto main = mainRowOf(model_.capture(), entry);
    if (!main) {
        return;
    }
    const epsp::Frame& frame = model_.capture().frame(*main);
    const epsp::Level level = findingsOf(model_.capture(), entry).worst();
    const QRect area = areaOf(row);
    if (row == table_.currentIndex().row()) {
        QColor wash = palette().color(QPalette::Highlight);
        wash.setAlpha(80);
        painter.fillRect(area, wash);
    }
    const int line = fontMetrics().height();
    levelIcon(level).paint(&painter, gutterWidth() - 20, area.center().y() - 7, 15, 15);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(QRect(0, area.top(), gutterWidth() - 24, area.height()),
                     Qt::AlignRight | Qt::AlignVCenter,
                     QString::number(entry.isTransaction() ? entry.group : entry.frame));

    const int from = placeOf(epsp::sourceOf(frame));
    const int destination = placeOf(epsp::destinationOf(frame));
    // A dropped byte gets half way.
    const int to = !entry.isTransaction() && frame.findings.has(epsp::Finding::Dropped)
                       ? (from + destination) / 2
                       : destination;
    const int back = to > from ? -arrowHeadLength : arrowHeadLength;
    const int y = area.top() + line + 4;
    const QColor colour = levelColour(level, palette());
    const bool carriesData = entry.isTransaction() || frame.kind == epsp::FrameKind::Text;
    painter.setPen(
        QPen(colour, carriesData ? 2 : 1, level >= epsp::Level::Warning ? Qt::DashLine : Qt::SolidLine));
    painter.drawLine(from, y, to + back, y);
    const int left = std::min(from, destination) + arrowHeadLength + 3;
    const int room = viewport()->width() - left - 4;
    const QString text =
        fontMetrics().elidedText(toQString(summaryOf(model_.dissector(), entry)), Qt::ElideRight, room);
    const int spare =
        std::abs(destination - from) - 2 * (arrowHeadLength + 3) - fontMetrics().horizontalAdvance(text);
    // The words stand by whoever said them.
    painter.drawText(QRect(left + (to < from ? std::max(spare, 0) : 0), area.top() + 2, room, line),
                     Qt::AlignLeft, text);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    const double middle = carriesData ? y : y + 0.5;
    painter.drawPolygon(
        QPolygonF({QPointF(to, middle), QPointF(to + back, middle - 4), QPointF(to + back, middle + 4)}));
    painter.restore();
}

void SequenceView::mousePressEvent(QMouseEvent* event) {
    const int y = event->pos().y() - headHeight();
    if (const int row = verticalScrollBar()->value() + y / rowHeight(); y >= 0 && row < model_.rowCount()) {
        table_.choose(row);
    }
}

void SequenceView::keyPressEvent(QKeyEvent* event) {
    QCoreApplication::sendEvent(&table_, event);
}

} // namespace hexbench
