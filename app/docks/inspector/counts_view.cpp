#include "app/docks/inspector/counts_view.h"

#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QHeaderView>
#include <QScrollBar>

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds recountInterval{500};

} // namespace

CountsView::CountsView(const FrameModel& model, QWidget* parent) : QTreeWidget(parent), model_(model) {
    setAccessibleName(tr("Counts"));
    setHeaderLabels({tr("Of the frames on show"), tr("Count"), tr("Filter")});
    setIndentation(14);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setToolTip(tr("Double-click a line to list its frames"));
    timer_.setSingleShot(true);
    timer_.setInterval(recountInterval);
    connect(&timer_, &QTimer::timeout, this, &CountsView::refresh);
    connect(&model, &FrameModel::listed, this, [this] {
        if (isVisible() && !timer_.isActive() && model_.complete()) {
            timer_.start();
        }
    });
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (const QString filter = item->text(2); !filter.isEmpty()) {
            emit filterChosen(filter);
        }
    });
}

void CountsView::showEvent(QShowEvent* event) {
    refresh();
    QTreeWidget::showEvent(event);
}

epsp::Counts CountsView::count() const {
    epsp::Counts counts;
    const epsp::Capture& capture = model_.capture();
    for (int row = 0; row < model_.rowCount(); ++row) {
        const FrameEntry& entry = model_.entry(row);
        if (entry.isTransaction()) {
            for (const std::size_t member : rowsOf(capture, entry)) {
                counts.add(capture.frame(member));
            }
        } else if (const auto frame = capture.rowOf(entry.frame); frame && !model_.isInner(row)) {
            counts.add(capture.frame(*frame));
        }
    }
    return counts;
}

void CountsView::refresh() {
    const epsp::Counts counts = count();
    const int scrolled = verticalScrollBar()->value();
    const QString current = currentItem() != nullptr ? currentItem()->text(2) : QString();
    clear();
    new QTreeWidgetItem(this, {tr("Frames"), QLocale().toString(qulonglong{counts.frames})});
    new QTreeWidgetItem(this, {tr("Bytes"), QLocale().toString(qulonglong{counts.bytes})});
    const auto choice = [](const QString& field, std::string_view name) {
        return Tally{toQString(name), field + " == " + toQString(name)};
    };
    const auto code = [](std::size_t value) { return "0x" + toQString(toHex(lowByte(value), 2)); };
    const epsp::Dissector& words = model_.dissector();
    addGroup(tr("Findings"), counts.byFinding, [](std::size_t index) {
        const epsp::FieldInfo& info = epsp::infoOf(epsp::fieldOf(static_cast<epsp::Finding>(index)));
        return Tally{translated(info.description), toQString(info.name)};
    });
    addGroup(tr("Requests"), counts.byFunction, [&](std::size_t index) {
        return Tally{toQString(words.functionName(lowByte(index))), "fnc == " + code(index)};
    });
    addGroup(tr("Commands to the slave MCU"), counts.byCommand, [&](std::size_t index) {
        return Tally{toQString(words.commandName(lowByte(index))), "command == " + code(index)};
    });
    addGroup(tr("Kinds"), counts.byKind, [&](std::size_t index) {
        return choice("kind", epsp::nameOf(static_cast<epsp::FrameKind>(index)));
    });
    addGroup(tr("Lines"), counts.byLine,
             [&](std::size_t index) { return choice("line", epsp::nameOf(static_cast<SerialLine>(index))); });
    expandAll();
    for (QTreeWidgetItemIterator item(this); *item != nullptr; ++item) {
        (*item)->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        if (!current.isEmpty() && (*item)->text(2) == current) {
            setCurrentItem(*item);
        }
    }
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void CountsView::addGroup(const QString& title, std::span<const std::size_t> counts,
                          const std::function<Tally(std::size_t)>& describe) {
    QTreeWidgetItem* group = nullptr;
    for (std::size_t index = 0; index < counts.size(); ++index) {
        if (counts[index] != 0) {
            group = group != nullptr ? group : new QTreeWidgetItem(this, {title});
            const Tally tally = describe(index);
            new QTreeWidgetItem(group,
                                {tally.name, QLocale().toString(qulonglong{counts[index]}), tally.filter});
        }
    }
}

} // namespace hexbench
