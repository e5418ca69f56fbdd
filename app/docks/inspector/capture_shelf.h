#pragma once

#include "app/controller/machine_controller.h"
#include "app/docks/inspector/traffic.h"

#include <QTimer>

namespace hexbench {

/// The captures that the inspector has. The first follows the machine, whichever is on show, and begins anew
/// at each power-on. The others stay until they are closed.
class CaptureShelf : public QObject {
    Q_OBJECT

public:
    explicit CaptureShelf(MachineController& machine, QObject* parent = nullptr);

    const std::vector<TrafficPtr>& all() const { return all_; }
    const TrafficPtr& live() const { return all_.front(); }
    const TrafficPtr& shown() const { return shown_; }
    std::uint64_t powerOnCount() const { return powerOnCount_; }
    /// Whether the machine has used the high-speed line since that power-on.
    bool heardEpsp(std::uint64_t powerOnCount) const { return heardEpsp_ && powerOnCount == powerOnCount_; }

    void show(const TrafficPtr& traffic);
    /// Also shows it.
    void add(const TrafficPtr& traffic);
    /// Without a question. The live capture and a growing one stay.
    void close(const TrafficPtr& traffic);
    /// Adds a copy of the live capture as it is now.
    void keepLive();
    void clearLive();
    /// Traffic is gathered for a moment before it is dissected. This does it at once.
    void flush();

    /// Adds a capture of something other than the machine, such as a real port. It ends the one before.
    void beginOutside(const QString& title);
    /// `now` is on the clock of the events. With no events, it lets silence count.
    void addOutside(std::span<const LineEvent> events, std::uint64_t now);
    /// The capture stays on the shelf.
    void endOutside();

signals:
    /// The list, or which of it is on show.
    void rearranged();
    /// The rows of the capture on show.
    void changed(const hexbench::epsp::CaptureChange& change);

private:
    struct Gathered {
        std::vector<LineEvent> events;
        std::optional<std::uint64_t> now; ///< None if there is nothing to dissect.
    };

    void hear(const TrafficBatch& batch);
    void passTime(const Snapshot& snapshot);
    void gather(Gathered& gathered, std::span<const LineEvent> events, std::uint64_t now);
    void dissect(Gathered& gathered, const TrafficPtr& traffic);
    TrafficPtr makeLive() const;
    void replaceLive(const TrafficPtr& traffic);

    MachineController& machine_;
    std::vector<TrafficPtr> all_;
    TrafficPtr shown_;
    TrafficPtr outside_;
    Gathered fromMachine_;
    Gathered fromOutside_;
    QTimer flushTimer_;
    std::uint64_t powerOnCount_ = 0;
    bool heardEpsp_ = false;
    std::optional<std::uint64_t> lastHeard_; ///< None once silence has no more to tell.
    std::uint64_t lastTime_ = 0;
    int keptCount_ = 0;
};

} // namespace hexbench
