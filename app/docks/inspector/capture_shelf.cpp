#include "app/docks/inspector/capture_shelf.h"

#include "editor/text/message_text.h"

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds gatheringTime{50};
constexpr std::size_t mostGatheredEvents = 1 << 14;
constexpr std::uint64_t longestTellingSilence = 30 * epsp::nanosecondsPerSecond;
constexpr std::uint64_t silenceStep = epsp::nanosecondsPerSecond / 5;

} // namespace

CaptureShelf::CaptureShelf(MachineController& machine, QObject* parent)
    : QObject(parent), machine_(machine), all_{makeLive()}, shown_(all_.front()) {
    flushTimer_.setSingleShot(true);
    flushTimer_.setInterval(gatheringTime);
    connect(&flushTimer_, &QTimer::timeout, this, &CaptureShelf::flush);
    connect(&machine, &MachineController::trafficHeard, this, &CaptureShelf::hear);
    connect(&machine, &MachineController::snapshotReady, this,
            [this](const SnapshotPtr& snapshot) { passTime(*snapshot); });
}

TrafficPtr CaptureShelf::makeLive() const {
    auto traffic = std::make_shared<Traffic>();
    traffic->machine = &machine_.description();
    traffic->title = tr("Live: %1").arg(translated(traffic->machine->name));
    traffic->growing = true;
    return traffic;
}

void CaptureShelf::replaceLive(const TrafficPtr& traffic) {
    if (std::exchange(all_.front(), traffic) == shown_) {
        shown_ = traffic;
    }
    emit rearranged();
}

void CaptureShelf::hear(const TrafficBatch& batch) {
    if (std::exchange(powerOnCount_, batch.powerOnCount) != batch.powerOnCount) {
        fromMachine_ = {};
        heardEpsp_ = false;
        lastHeard_.reset();
        replaceLive(makeLive());
    }
    if (!batch.events.empty()) {
        heardEpsp_ = heardEpsp_ ||
                     std::any_of(batch.events.begin(), batch.events.end(),
                                 [](const LineEvent& event) { return event.line == SerialLine::HighSpeed; });
        lastHeard_ = lastTime_ = batch.now;
        gather(fromMachine_, batch.events, batch.now);
    }
}

void CaptureShelf::passTime(const Snapshot& snapshot) {
    const std::uint64_t now = nanosecondsOf(snapshot.now, *snapshot.description);
    if (!lastHeard_ || snapshot.powerOnCount != powerOnCount_ ||
        now <= lastTime_ + (snapshot.standsStill() ? 0 : silenceStep)) {
        return;
    }
    lastTime_ = now;
    gather(fromMachine_, {}, now);
    if (now > *lastHeard_ + longestTellingSilence) {
        lastHeard_.reset();
    }
}

void CaptureShelf::gather(Gathered& gathered, std::span<const LineEvent> events, std::uint64_t now) {
    gathered.events.insert(gathered.events.end(), events.begin(), events.end());
    gathered.now = now;
    if (gathered.events.size() >= mostGatheredEvents) {
        flush();
    } else if (!flushTimer_.isActive()) {
        flushTimer_.start();
    }
}

void CaptureShelf::flush() {
    flushTimer_.stop();
    dissect(fromMachine_, live());
    dissect(fromOutside_, outside_);
}

void CaptureShelf::dissect(Gathered& gathered, const TrafficPtr& traffic) {
    const Gathered taken = std::exchange(gathered, {});
    if (!taken.now) {
        return;
    }
    traffic->unsaved = traffic->unsaved || (traffic == outside_ && !taken.events.empty());
    const epsp::CaptureChange change = traffic->append(taken.events, *taken.now);
    if (traffic == shown_) {
        emit changed(change);
    }
}

void CaptureShelf::show(const TrafficPtr& traffic) {
    if (shown_ != traffic) {
        shown_ = traffic;
        emit rearranged();
    }
}

void CaptureShelf::add(const TrafficPtr& traffic) {
    all_.push_back(traffic);
    show(traffic);
}

void CaptureShelf::close(const TrafficPtr& traffic) {
    if (const auto place = std::find(all_.begin(), all_.end(), traffic);
        place != all_.end() && !traffic->growing) {
        shown_ = shown_ == traffic ? live() : shown_;
        all_.erase(place);
        emit rearranged();
    }
}

void CaptureShelf::keepLive() {
    flush();
    const auto kept = std::make_shared<Traffic>(*live());
    kept->capture.finish();
    kept->source = Traffic::Source::Kept;
    kept->title = tr("Kept %1: %2").arg(++keptCount_).arg(translated(kept->machine->name));
    kept->growing = false;
    kept->unsaved = true;
    add(kept);
}

void CaptureShelf::clearLive() {
    flush();
    const TrafficPtr empty = makeLive();
    empty->linkBytes = live()->linkBytes;
    replaceLive(empty);
}

void CaptureShelf::beginOutside(const QString& title) {
    endOutside();
    outside_ = std::make_shared<Traffic>();
    outside_->source = Traffic::Source::Outside;
    outside_->title = title;
    outside_->growing = true;
    add(outside_);
}

void CaptureShelf::addOutside(std::span<const LineEvent> events, std::uint64_t now) {
    if (outside_) {
        gather(fromOutside_, events, now);
    }
}

void CaptureShelf::endOutside() {
    if (!outside_) {
        return;
    }
    flush();
    const TrafficPtr ended = std::exchange(outside_, nullptr);
    ended->growing = false;
    const epsp::CaptureChange change = ended->capture.finish();
    if (ended == shown_) {
        emit changed(change);
    }
    emit rearranged();
}

} // namespace hexbench
