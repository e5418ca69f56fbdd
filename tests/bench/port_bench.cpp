// Listens to a pseudo-terminal that is fed at 38,400 bps, while the listening thread stalls as a busy window
// may.

#include "app/ports/port_bridge.h"
#include "core/epsp/capture.h"

#include <QCoreApplication>
#include <QFile>
#include <QTextStream>

#include <thread>

int main(int argc, char** argv) {
    using namespace hexbench;
    using namespace std::chrono_literals;
    const QCoreApplication application(argc, argv);
    QTextStream output(stdout);

    PortBridge bridge;
    epsp::Capture capture;
    QObject::connect(&bridge, &PortBridge::heard,
                     [&](const std::vector<LineEvent>& events) { capture.append(events); });
    const bool started = !bridge.start({.mode = PortMode::Listen, .ports = {""}});
    QFile line(bridge.plan().ports.front());
    if (!started || !line.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        output << "No pseudo-terminal could be made.\n";
        return 1;
    }

    const QByteArray exchange = QByteArray::fromHex(
        "04 31312005 06 010031200E00A0 06 020003FB 06 04 010120310E009F 06 020003FB 06 04");
    const QByteArray sent = exchange.repeated(38'400 / exchange.size());
    bool onTime = true;
    std::thread sender([&] {
        constexpr qsizetype bytesInATick = 96;
        const auto start = std::chrono::steady_clock::now();
        for (qsizetype at = 0; at < sent.size(); at += bytesInATick) {
            std::this_thread::sleep_until(start + at / bytesInATick * 25ms);
            line.write(sent.mid(at, bytesInATick));
        }
        // A pseudo-terminal holds a sender back where a real port would lose its bytes.
        onTime = std::chrono::steady_clock::now() - start < 10'200ms;
    });
    for (int stall = 0; stall < 4; ++stall) {
        std::this_thread::sleep_for(3s);
        QCoreApplication::processEvents();
    }
    sender.join();

    QByteArray captured;
    for (std::size_t row = 0; row < capture.size(); ++row) {
        for (const Byte byte : capture.bytes(row)) {
            captured += static_cast<char>(byte);
        }
    }
    const bool whole = captured == sent && onTime;
    output << "Live line at 38,400 bps for 10 s, with stalls of 3 s: " << sent.size() << " bytes sent, "
           << captured.size() << " captured in " << capture.size() << " frames, "
           << (whole ? "none lost\n" : "SOME LOST OR HELD BACK\n");
    return whole ? 0 : 1;
}
