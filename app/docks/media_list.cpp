#include "app/docks/media_list.h"

#include "app/docks/view_colours.h"
#include "core/base/hex.h"
#include "core/formats/hx20_tape.h"
#include "core/formats/tape_file.h"
#include "editor/text/message_text.h"

#include <QHeaderView>

namespace hexbench {
namespace {

/// Most of the leader before an HX-20 file's first block.
constexpr TapeTime runUpToFile = 4 * tapeTicksPerSecond;

} // namespace

MediaList::MediaList(QWidget* parent) : QTreeWidget(parent) {
    setAccessibleName(tr("Files"));
    setHeaderLabels({tr("File"), tr("Bytes"), tr("Place"), tr("Condition")});
    setRootIsDecorated(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setMinimumSectionSize(5 * fontMetrics().height());
    searcher_.setMaxThreadCount(1);
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (const QVariant place = item->data(0, Qt::UserRole); place.isValid()) {
            emit placeChosen(place.toUInt());
        }
    });
}

MediaList::~MediaList() {
    searcher_.clear();
    searcher_.waitForDone();
}

QSize MediaList::minimumSizeHint() const {
    return {200, 3 * fontMetrics().height()};
}

void MediaList::showTape(const std::shared_ptr<const Recording>& tape, TapeFormat format) {
    if (tape == tape_ && format == format_) {
        return;
    }
    tape_ = tape;
    format_ = format;
    searcher_.clear();
    searcher_.start([this, tape, format, search = ++searches_] {
        const auto deliver = [this, search, rows = tape ? rowsOf(*tape, format) : std::vector<Row>()] {
            if (search == searches_) {
                showRows(rows);
            }
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    });
}

std::vector<MediaList::Row> MediaList::rowsOf(const Recording& tape, TapeFormat format) {
    std::vector<Row> rows;
    if (format == TapeFormat::Hx20) {
        for (const Hx20File& file : findHx20Files(tape)) {
            rows.push_back({toQString(file.name.text()), file.data.size(),
                            toQString(tapeTimeText(file.start)),
                            file.start - std::min(file.start, runUpToFile)});
            for (const Hx20Damage& damage : file.damage) {
                rows.back().damage += translated(damageMessage(file, damage));
            }
        }
        return rows;
    }
    for (const TapeFile& file : findTapeFiles(tape)) {
        const QString name =
            file.id && file.address
                ? tr("ID %1, for $%2").arg(toQString(toHex(*file.id, 2)), toQString(toHex(*file.address, 4)))
                : tr("No ID");
        rows.push_back({name, file.bytes.size(), toQString(tapeTimeText(file.start)), file.start});
        for (const TapeDamage& damage : file.damage) {
            rows.back().damage += translated(damageMessage(damage));
        }
    }
    return rows;
}

void MediaList::showCartridge(std::span<const CartridgeEntry> entries) {
    std::vector<Row> rows;
    for (const CartridgeEntry& entry : entries) {
        rows.push_back({toQString(entry.name.text()), entry.bytes.size(),
                        entry.start ? '$' + toQString(toHex(*entry.start, 4)) : QString()});
        if (entry.damage) {
            rows.back().damage += translated(*entry.damage);
        }
    }
    showRows(rows);
}

void MediaList::showRows(const std::vector<Row>& rows) {
    constexpr int conditionColumn = 3;
    clear();
    for (const Row& row : rows) {
        auto* item =
            new QTreeWidgetItem(this, {row.name, locale().toString(qulonglong{row.size}), row.placeText,
                                       row.damage.isEmpty() ? tr("Good") : row.damage.join('\n')});
        if (row.place) {
            item->setData(0, Qt::UserRole, *row.place);
            item->setToolTip(0, tr("Double-click to wind the tape to this file"));
        }
        if (!row.damage.isEmpty()) {
            item->setBackground(conditionColumn, attentionBackground(palette()));
        }
    }
}

} // namespace hexbench
