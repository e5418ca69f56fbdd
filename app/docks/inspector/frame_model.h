#pragma once

#include "app/docks/inspector/frame_choice.h"
#include "app/docks/inspector/traffic.h"

#include <QAbstractTableModel>
#include <QTimer>

#include <map>

namespace hexbench {

/// The frames that are on show. It finds them a slice of time at once, so no capture or filter holds up the
/// window, and puts a row into words only when a view asks for it.
class FrameModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum class Column : std::uint8_t { Number, Time, Delta, Direction, Source, Destination, Summary };

    explicit FrameModel(TrafficPtr traffic, QObject* parent = nullptr);

    const TrafficPtr& traffic() const { return traffic_; }
    const epsp::Capture& capture() const { return traffic_->capture; }
    const epsp::Dissector& dissector() const { return dissector_; }
    const FrameChoice& choice() const { return choice_; }
    const FrameEntry& entry(int row) const { return entries_[static_cast<std::size_t>(row)]; }
    std::optional<int> rowOf(const FrameEntry& entry) const;
    /// Whether a row is a frame of an opened transaction.
    bool isInner(int row) const { return row > 0 && entry(row - 1).group == entry(row).group; }
    bool isOpen(int row) const { return choice_.opened.contains(entry(row).group); }
    /// Those of the listed frames, in order.
    std::vector<epsp::Party> parties() const;
    bool complete() const { return next_ == capture().numberOf(capture().size()); }

    void setTraffic(TrafficPtr traffic);
    void setChoice(FrameChoice choice);
    void setOpen(int row, bool open);
    void follow(const epsp::CaptureChange& change);
    /// While inactive, it only notes what there is to do.
    void setActive(bool active);
    /// Lists all as far as this frame, at once.
    void reach(epsp::FrameNumber frame);
    /// Lists for one more slice of time.
    void goOn() { reach(next_); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void aboutToList();
    /// Rows may have come, gone or changed.
    void listed();

private:
    void restart();
    void listSome(epsp::FrameNumber atLeast = 0);
    void replaceFrom(std::size_t first, const std::vector<FrameEntry>& entries);
    QString text(int row, Column column) const;
    QString explanation(const FrameEntry& entry) const;

    TrafficPtr traffic_;
    epsp::Dissector dissector_;
    FrameChoice choice_;
    std::vector<FrameEntry> entries_;
    std::map<epsp::Party, epsp::FrameNumber> parties_; ///< With the entry in which each first appears.
    epsp::FrameNumber next_ = 1;                       ///< The entries from here on are to be made again.
    QTimer timer_;
    bool active_ = false;
};

} // namespace hexbench
