#include "app/docks/inspector/frame_details.h"

#include "app/docks/inspector/byte_view.h"
#include "app/docks/inspector/fault_marks.h"
#include "app/docks/inspector/waveform_view.h"
#include "editor/text/message_text.h"

#include <QCoreApplication>
#include <QEvent>
#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace hexbench {
namespace {

/// Holds the field's name, since the text has its value too.
constexpr int fieldNameRole = Qt::UserRole;

/// Gives the items with an icon, which say what went wrong, as many lines as their sentences need.
class FindingDelegate : public QStyledItemDelegate {
public:
    explicit FindingDelegate(QTreeView* tree) : QStyledItemDelegate(tree), tree_(tree) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem sized = option;
        if (index.data(Qt::DecorationRole).isValid()) {
            const int depth = index.parent().isValid() ? 2 : 1;
            sized.rect = QRect(0, 0, std::max(tree_->columnWidth(0) - depth * tree_->indentation(), 1), 1);
        } else {
            sized.features &= ~QStyleOptionViewItem::WrapText;
        }
        return QStyledItemDelegate::sizeHint(sized, index);
    }

private:
    QTreeView* tree_;
};

} // namespace

FrameDetails::FrameDetails(QWidget* parent)
    : QSplitter(parent), tree_(new QTreeWidget),
      bytes_(new ByteView), closedGroups_{QCoreApplication::translate("Inspector", "Frame")} {
    tree_->setObjectName("frameFields");
    tree_->setAccessibleName(tr("Fields"));
    tree_->setHeaderHidden(true);
    tree_->setIndentation(14);
    tree_->setWordWrap(true);
    tree_->setItemDelegate(new FindingDelegate(tree_));
    tree_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(tree_->header(), &QHeaderView::sectionResized, tree_, &QTreeView::doItemsLayout,
            Qt::QueuedConnection);
    auto* waveform = new WaveformView;
    auto* side = new QSplitter(Qt::Vertical);
    side->addWidget(bytes_);
    side->addWidget(waveform);
    side->setStretchFactor(0, 1);
    addWidget(tree_);
    addWidget(side);
    setStretchFactor(0, 1);
    tree_->setMinimumHeight(2 * fontMetrics().height());
    bytes_->setMinimumHeight(2 * fontMetrics().height());
    waveform->setMinimumHeight(5 * fontMetrics().height());
    waveform->setByte(std::nullopt);

    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (const epsp::Field* field = fieldOf(item)) {
            lastField_ = toQString(field->name);
            bytes_->mark(field->offset, field->length);
        }
        emit selectionChanged();
    });
    connect(tree_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (const epsp::Field* field = fieldOf(item); field != nullptr && field->link != 0) {
            // Later, since going there deletes the item.
            QMetaObject::invokeMethod(
                this, [this, link = field->link] { emit linkFollowed(link); }, Qt::QueuedConnection);
        }
    });
    connect(tree_, &QTreeWidget::itemCollapsed, this, [this](const QTreeWidgetItem* item) {
        closedGroups_.insert(item->data(0, fieldNameRole).toString());
    });
    connect(tree_, &QTreeWidget::itemExpanded, this, [this](const QTreeWidgetItem* item) {
        closedGroups_.erase(item->data(0, fieldNameRole).toString());
    });
    connect(bytes_, &ByteView::picked, this, &FrameDetails::selectFieldAt);
    connect(bytes_, &ByteView::currentByteChanged, this, [this, waveform] {
        waveform->setByte(bytes_->currentByte());
        emit selectionChanged();
    });
}

void FrameDetails::showFrame(const epsp::Dissector& dissector, std::optional<std::size_t> row) {
    std::optional<epsp::Frame> frame;
    if (row) {
        frame = dissector.capture().frame(*row);
        frame->place = 0; // It moves while the frame is among the newest.
    }
    if (std::exchange(frame_, frame) == frame) {
        return;
    }
    items_.clear();
    fields_ = row ? dissector.fields(*row) : std::vector<epsp::Field>();
    std::stable_partition(fields_.begin(), fields_.end(),
                          [](const epsp::Field& field) { return field.level != epsp::Level::None; });
    bytes_->setBytes(row ? dissector.capture().events(*row) : std::vector<LineEvent>());
    fillTree();
    emit selectionChanged();
}

void FrameDetails::fillTree() {
    items_.clear();
    tree_->clear();
    for (const epsp::Field& field : fields_) {
        addField(tree_->invisibleRootItem(), field);
    }
    for (const auto& [item, field] : items_) {
        if (toQString(field->name) == lastField_ &&
            (item->parent() == nullptr || item->parent()->isExpanded())) {
            tree_->setCurrentItem(item);
            break;
        }
    }
}

void FrameDetails::addField(QTreeWidgetItem* parent, const epsp::Field& field) {
    const QString name = toQString(field.name);
    const QString text = field.value.empty() ? name : tr("%1: %2").arg(name, toQString(field.value));
    auto* item = new QTreeWidgetItem(parent, {text});
    items_.emplace_back(item, &field);
    item->setData(0, fieldNameRole, name);
    item->setToolTip(0, "<p>" + text.toHtmlEscaped() + "</p>");
    if (field.level != epsp::Level::None) {
        item->setIcon(0, levelIcon(field.level));
        item->setBackground(0, levelBackground(field.level, palette()));
    }
    if (field.link != 0) {
        QFont underlined = tree_->font();
        underlined.setUnderline(true);
        item->setFont(0, underlined);
        item->setForeground(0, levelColour(epsp::Level::Note, palette()));
        item->setToolTip(0, tr("Double-click or press Enter to go to frame %1").arg(field.link));
    }
    for (const epsp::Field& child : field.children) {
        addField(item, child);
    }
    item->setExpanded(!closedGroups_.contains(name));
}

const epsp::Field* FrameDetails::fieldOf(const QTreeWidgetItem* item) const {
    const auto found =
        std::find_if(items_.begin(), items_.end(), [item](const auto& each) { return each.first == item; });
    return found == items_.end() ? nullptr : found->second;
}

QString FrameDetails::fieldFilter() const {
    const epsp::Field* field = fieldOf(tree_->currentItem());
    return field != nullptr ? toQString(field->filter) : QString();
}

void FrameDetails::selectFieldAt(std::size_t offset) {
    QTreeWidgetItem* best = nullptr;
    const epsp::Field* narrowest = nullptr;
    for (const auto& [item, field] : items_) {
        const bool holds = offset >= field->offset && offset < field->offset + field->length;
        if (holds && (narrowest == nullptr || field->length < narrowest->length ||
                      (field->length == narrowest->length && item->parent() != nullptr &&
                       best->parent() == nullptr))) {
            best = item;
            narrowest = field;
        }
    }
    if (best != nullptr) {
        tree_->setCurrentItem(best);
    }
}

void FrameDetails::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        fillTree();
    }
    QSplitter::changeEvent(event);
}

void FrameDetails::resizeEvent(QResizeEvent* event) {
    const int bytesWidth = bytes_->sizeHint().width();
    const Qt::Orientation wanted = width() < 2 * bytesWidth ? Qt::Vertical : Qt::Horizontal;
    if (wanted != orientation()) {
        setOrientation(wanted);
        setSizes(wanted == Qt::Vertical ? QList<int>{height() * 2 / 5, height() * 3 / 5}
                                        : QList<int>{width() - bytesWidth, bytesWidth});
    }
    QSplitter::resizeEvent(event);
}

} // namespace hexbench
