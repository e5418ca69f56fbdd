#pragma once

#include "app/ports/host_port.h"
#include "core/epsp/sender_guesser.h"
#include "emulator/debug/input.h"

#include <memory>

namespace hexbench {

enum class PortMode : std::uint8_t {
    Join,   ///< The port is the far end of one of the emulated machine's lines.
    Serve,  ///< A real HX-20 on the port uses the devices on the emulated high-speed line.
    Listen, ///< The ports overhear a real line, and send nothing.
};

struct PortPlan {
    PortMode mode = PortMode::Join;
    SerialLine line = SerialLine::HighSpeed;
    LineFormat format{38'400};
    /// One, or two for listening: the first hears the machine and the second its partner. An empty name is a
    /// new pseudo-terminal.
    QStringList ports;
};

/// Carries bytes between ports of this computer and the emulated machine or a capture.
class PortBridge : public QObject {
    Q_OBJECT

public:
    /// Ends any earlier connection. Gives the error, if there is one.
    std::optional<Diagnostic> start(const PortPlan& plan);
    void stop();

    bool active() const { return !ports_.empty(); }
    /// With the paths of new pseudo-terminals filled in.
    const PortPlan& plan() const { return plan_; }
    /// In the time of heard().
    std::uint64_t now() const { return static_cast<std::uint64_t>(clock_.nsecsElapsed()); }

    /// Give it all of the emulated machine's traffic.
    void forward(std::span<const LineEvent> events);

signals:
    /// To be applied to the emulated machine.
    void inputArrived(const hexbench::Input& input);
    /// While listening.
    void heard(const std::vector<hexbench::LineEvent>& events);
    /// A port has gone, and the connection has ended.
    void lost(const hexbench::Diagnostic& problem);

private:
    void receive(std::size_t port, const QByteArray& bytes, std::uint64_t arrival);
    std::vector<LineEvent> timed(std::size_t port, const QByteArray& bytes, std::uint64_t arrival);

    PortPlan plan_;
    QElapsedTimer clock_;
    std::vector<std::unique_ptr<HostPort>> ports_;
    std::unique_ptr<QObject> connection_; ///< What a port sent before it was closed ends with this.
    std::uint64_t lastStart_ = 0;
    epsp::SenderGuesser guesser_;
};

} // namespace hexbench
