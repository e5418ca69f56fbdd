#include "app/ports/port_bridge.h"

namespace hexbench {
namespace {

constexpr MessageId portNotOpened = TRANSLATABLE("Ports", "the port cannot be opened: %1");
constexpr MessageId portNamedTwice = TRANSLATABLE("Ports", "each side of the line needs a port of its own");
constexpr MessageId portLost =
    TRANSLATABLE("Ports", "the port has been unplugged or closed; what was captured has been kept");

} // namespace

std::optional<Diagnostic> PortBridge::start(const PortPlan& plan) {
    stop();
    plan_ = plan;
    clock_.start();
    lastStart_ = 0;
    guesser_ = {};
    connection_ = std::make_unique<QObject>();
    for (QString& name : plan_.ports) {
        const std::size_t index = ports_.size();
        const Position place{name.toStdString()};
        if (index > 0 && name == plan_.ports.front()) {
            stop();
            return Diagnostic{Severity::Error, place, {portNamedTwice, {}}};
        }
        HostPort& port = *ports_.emplace_back(std::make_unique<HostPort>(clock_));
        connect(&port, &HostPort::received, connection_.get(),
                [this, index](const QByteArray& bytes, quint64 arrival) { receive(index, bytes, arrival); });
        connect(&port, &HostPort::lost, connection_.get(), [this, place] {
            stop();
            emit lost({Severity::Error, place, {portLost, {}}});
        });
        if (const QString failure = port.open(name, plan.format); !failure.isEmpty()) {
            stop();
            return Diagnostic{Severity::Error, place, {portNotOpened, {failure.toStdString()}}};
        }
        name = port.name();
    }
    return std::nullopt;
}

void PortBridge::stop() {
    ports_.clear();
    connection_.reset();
}

void PortBridge::forward(std::span<const LineEvent> events) {
    if (!active() || plan_.mode == PortMode::Listen) {
        return;
    }
    const Sender ours = plan_.mode == PortMode::Join ? Sender::Machine : Sender::Partner;
    QByteArray bytes;
    for (const LineEvent& event : events) {
        if (event.line != plan_.line || event.sender != ours) {
            continue;
        }
        if (event.details.kind == LineEventKind::ControlChange) {
            ports_.front()->setControl(
                {(event.details.controls & modem::dtr) != 0, (event.details.controls & modem::rts) != 0});
        } else if ((event.details.faults & linefault::dropped) == 0) {
            // The Junior and the KIM-1 send seven bits, and their first stop bit reads as an eighth.
            bytes += static_cast<char>(event.line == SerialLine::Terminal ? event.data & 0x7F : event.data);
        }
    }
    if (!bytes.isEmpty()) {
        ports_.front()->write(bytes);
    }
}

void PortBridge::receive(std::size_t port, const QByteArray& bytes, std::uint64_t arrival) {
    std::vector<Byte> data(bytes.begin(), bytes.end());
    if (plan_.mode == PortMode::Listen) {
        const std::vector<LineEvent> events = timed(port, bytes, arrival);
        emit heard(ports_.size() == 1 && plan_.line == SerialLine::HighSpeed ? guesser_.take(events)
                                                                             : events);
    } else if (plan_.line == SerialLine::HighSpeed) {
        emit inputArrived(
            LinkInput{std::move(data), plan_.mode == PortMode::Join ? Sender::Partner : Sender::Machine});
    } else {
        emit inputArrived(TerminalTextInput{std::move(data)});
    }
}

/// A port tells only when a batch has arrived. Its bytes are taken to have come back to back just before, or
/// closer together if that would put them ahead of bytes that arrived earlier.
std::vector<LineEvent> PortBridge::timed(std::size_t port, const QByteArray& bytes, std::uint64_t arrival) {
    const auto count = static_cast<std::uint64_t>(bytes.size());
    const std::uint64_t frameTime =
        std::uint64_t{1'000'000'000} * plan_.format.frameBits() / plan_.format.baud;
    const std::uint64_t room = arrival - std::min(arrival, lastStart_);
    const std::uint64_t step = std::clamp<std::uint64_t>(room / (count + 1), 1, frameTime);
    lastStart_ = std::max(lastStart_ + step, arrival - std::min(arrival, count * step)) - step;
    std::vector<LineEvent> events;
    for (const char byte : bytes) {
        lastStart_ += step;
        events.push_back({lastStart_,
                          lowByte(byte),
                          plan_.line,
                          port == 0 ? Sender::Machine : Sender::Partner,
                          {plan_.format}});
    }
    return events;
}

} // namespace hexbench
