#include "app/docks/inspector/frame_model.h"

#include "app/docks/inspector/fault_marks.h"
#include "editor/text/message_text.h"

#include <QDeadlineTimer>
#include <QGuiApplication>

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds listingSlice{25};
constexpr std::size_t rowsPerLookAtClock = 256;

} // namespace

FrameModel::FrameModel(TrafficPtr traffic, QObject* parent)
    : QAbstractTableModel(parent), traffic_(std::move(traffic)), dissector_(traffic_->dissector()) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, [this] { listSome(); });
}

std::optional<int> FrameModel::rowOf(const FrameEntry& entry) const {
    const auto found = std::lower_bound(entries_.begin(), entries_.end(), entry);
    return found != entries_.end() && *found == entry
               ? std::optional(static_cast<int>(found - entries_.begin()))
               : std::nullopt;
}

std::vector<epsp::Party> FrameModel::parties() const {
    std::vector<epsp::Party> parties;
    parties.reserve(parties_.size());
    for (const auto& each : parties_) {
        parties.push_back(each.first);
    }
    return parties;
}

void FrameModel::setTraffic(TrafficPtr traffic) {
    traffic_ = std::move(traffic);
    dissector_ = traffic_->dissector();
    choice_.opened.clear();
    restart();
}

void FrameModel::setChoice(FrameChoice choice) {
    choice_ = std::move(choice);
    restart();
}

void FrameModel::restart() {
    beginResetModel();
    entries_ = {};
    parties_.clear();
    next_ = capture().numberOf(0);
    endResetModel();
    setActive(active_);
}

void FrameModel::setActive(bool active) {
    active_ = active;
    if (active) {
        listSome();
    } else {
        timer_.stop();
    }
}

void FrameModel::reach(epsp::FrameNumber frame) {
    if (next_ <= frame) {
        listSome(frame);
    }
}

void FrameModel::follow(const epsp::CaptureChange& change) {
    if (change.discarded > 0) {
        restart();
        return;
    }
    const epsp::Capture& frames = capture();
    const std::size_t firstAdded = frames.size() - change.added;
    next_ = std::min(next_, frames.numberOf(change.changed.empty() ? firstAdded : change.changed.front()));
    if (choice_.folded) {
        for (std::size_t index = change.firstChangedTransaction; index < frames.transactionCount(); ++index) {
            next_ = std::min(next_, frames.transaction(index).first);
        }
        for (const std::size_t row : change.changed) {
            next_ = std::min(next_, groupOf(frames, row));
        }
        next_ = std::max(next_, frames.numberOf(0));
    }
    if (!complete() || change.withdrawn > 0) {
        setActive(active_);
    }
}

void FrameModel::listSome(epsp::FrameNumber atLeast) {
    const epsp::Capture& frames = capture();
    const epsp::FrameNumber first = next_;
    std::erase_if(parties_, [first](const auto& each) { return each.second >= first; });
    std::vector<FrameEntry> found;
    const QDeadlineTimer deadline(listingSlice);
    std::optional<epsp::Party> lastPartner;
    for (std::size_t row = first - frames.numberOf(0); row < frames.size(); ++row) {
        const std::size_t before = found.size();
        choice_.list(dissector_, row, found);
        if (found.size() > before) {
            const epsp::Frame& frame = frames.frame(mainRowOf(frames, found[before]).value_or(row));
            const auto [machine, partner] = std::minmax({epsp::sourceOf(frame), epsp::destinationOf(frame)});
            if (std::exchange(lastPartner, partner) != partner) {
                parties_.try_emplace(machine, next_);
                parties_.try_emplace(partner, next_);
            }
        }
        if (++next_ > atLeast && (row + 1) % rowsPerLookAtClock == 0 && deadline.hasExpired()) {
            break;
        }
    }
    const auto stale = std::lower_bound(entries_.begin(), entries_.end(), FrameEntry{first, 0});
    emit aboutToList();
    replaceFrom(static_cast<std::size_t>(stale - entries_.begin()), found);
    if (active_ && !complete()) {
        timer_.start(0);
    }
    emit listed();
}

void FrameModel::replaceFrom(std::size_t first, const std::vector<FrameEntry>& entries) {
    const int oldCount = rowCount();
    const auto newCount = static_cast<int>(first + entries.size());
    if (newCount > oldCount) {
        beginInsertRows({}, oldCount, newCount - 1);
    } else if (newCount < oldCount) {
        beginRemoveRows({}, newCount, oldCount - 1);
    }
    entries_.resize(first);
    entries_.insert(entries_.end(), entries.begin(), entries.end());
    if (newCount > oldCount) {
        endInsertRows();
    } else if (newCount < oldCount) {
        endRemoveRows();
    }
    if (const int kept = std::min(oldCount, newCount); static_cast<int>(first) < kept) {
        emit dataChanged(index(static_cast<int>(first), 0), index(kept - 1, columnCount() - 1));
    }
}

void FrameModel::setOpen(int row, bool open) {
    const FrameEntry head = entry(row);
    if (!head.isTransaction() || open == isOpen(row)) {
        return;
    }
    emit aboutToList();
    const auto inner = entries_.begin() + row + 1;
    std::vector<FrameEntry> members;
    if (open) {
        choice_.opened.insert(head.group);
        for (const std::size_t member : rowsOf(capture(), head)) {
            members.push_back({head.group, capture().numberOf(member)});
        }
    } else {
        choice_.opened.erase(head.group);
    }
    if (!members.empty()) {
        beginInsertRows({}, row + 1, row + static_cast<int>(members.size()));
        entries_.insert(inner, members.begin(), members.end());
        endInsertRows();
    } else if (const auto end = std::lower_bound(inner, entries_.end(), FrameEntry{head.group + 1, 0});
               end != inner) {
        beginRemoveRows({}, row + 1, row + static_cast<int>(end - inner));
        entries_.erase(inner, end);
        endRemoveRows();
    }
    emit dataChanged(index(row, 0), index(row, columnCount() - 1));
    emit listed();
}

int FrameModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(entries_.size());
}

int FrameModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(Column::Summary) + 1;
}

QString FrameModel::text(int row, Column column) const {
    const FrameEntry& shown = entry(row);
    const auto main = mainRowOf(capture(), shown);
    if (!main) {
        return {};
    }
    const auto startOf = [&](const FrameEntry& each) {
        return capture().time(
            capture().rowOf(each.isTransaction() ? each.group : each.frame).value_or(*main));
    };
    switch (column) {
    case Column::Number:
        return !shown.isTransaction() ? QString::number(shown.frame)
                                      : QString(isOpen(row) ? "▾ %1" : "▸ %1").arg(shown.group);
    case Column::Time: return capture().hasTimes() ? toQString(epsp::secondsText(startOf(shown))) : QString();
    case Column::Delta:
        return capture().hasTimes()
                   ? toQString(epsp::secondsText(startOf(shown) - startOf(entry(std::max(row - 1, 0)))))
                   : QString();
    case Column::Direction: return capture().frame(*main).sender == Sender::Machine ? ">" : "<";
    case Column::Source: return toQString(dissector_.source(*main));
    case Column::Destination: return toQString(dissector_.destination(*main));
    default: return (isInner(row) ? "     " : "") + toQString(summaryOf(dissector_, shown));
    }
}

QString FrameModel::explanation(const FrameEntry& entry) const {
    QString lines = toQString(summaryOf(dissector_, entry)).toHtmlEscaped();
    if (const auto row = capture().rowOf(entry.frame)) {
        for (const epsp::Remark& remark : dissector_.remarks(*row)) {
            lines += "<br>" + toQString(remark.sentence).toHtmlEscaped();
        }
    }
    return "<p>" + lines + "</p>";
}

QVariant FrameModel::data(const QModelIndex& index, int role) const {
    const auto column = static_cast<Column>(index.column());
    const auto level = [&] { return findingsOf(capture(), entry(index.row())).worst(); };
    switch (role) {
    case Qt::DisplayRole: return text(index.row(), column);
    case Qt::ToolTipRole: return column == Column::Summary ? explanation(entry(index.row())) : QVariant();
    case Qt::DecorationRole: return column == Column::Summary ? QVariant(levelIcon(level())) : QVariant();
    case Qt::BackgroundRole:
        return level() >= epsp::Level::Warning
                   ? QVariant(levelBackground(level(), QGuiApplication::palette()))
                   : QVariant();
    case Qt::TextAlignmentRole: return headerData(index.column(), Qt::Horizontal, role);
    default: return {};
    }
}

QVariant FrameModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    const auto column = static_cast<Column>(section);
    if (role == Qt::TextAlignmentRole) {
        const Qt::Alignment across = column < Column::Direction    ? Qt::AlignRight
                                     : column == Column::Direction ? Qt::AlignHCenter
                                                                   : Qt::AlignLeft;
        return static_cast<int>(across | Qt::AlignVCenter);
    }
    if (role == Qt::DisplayRole) {
        return QStringList{tr("No."),    tr("Time"),        tr("Delta"),  tr("Dir."),
                           tr("Source"), tr("Destination"), tr("Summary")}
            .value(section);
    }
    if (role == Qt::ToolTipRole && column == Column::Delta) {
        return tr("Seconds since the row above");
    }
    return role == Qt::ToolTipRole && column == Column::Direction
               ? tr("> is from the machine, and < is to it")
               : QVariant();
}

} // namespace hexbench
