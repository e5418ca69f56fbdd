#pragma once

#include "emulator/peripherals/link_settings.h"
#include "emulator/peripherals/traffic_log.h"

#include <memory>
#include <optional>

namespace hexbench {

class DisplayController;
class Tf20;

/// The cable on the HX-20's high-speed serial connector, and the devices at its far end. These work at
/// 38,400 bps, and do not hear bytes that come at another rate.
class SerialLink {
public:
    static constexpr std::uint32_t baud = 38'400;
    static constexpr std::size_t longestQueue = 1 << 16;
    static constexpr std::size_t mostMishaps = 256;

    explicit SerialLink(Cycles cyclesPerSecond);
    SerialLink(const SerialLink&) = delete;
    SerialLink& operator=(const SerialLink&) = delete;
    ~SerialLink();

    // The machine's side.

    void transmit(const LineByte& byte) { enqueue(byte); }
    Cycles nextEvent() const;
    /// Does what is due then, and logs it. Gives the byte that starts towards the machine, if one does.
    std::optional<LineByte> passEvent(TrafficLog& log);

    // The user's side.

    /// Sends bytes back to back, in the place of either end.
    void send(std::span<const Byte> bytes, Sender sender, Cycles now);
    /// A device that is taken off the line keeps its disks or its picture.
    void connect(const LinkPartners& partners);
    /// Replaces the faults that are still to come.
    void plan(std::vector<Mishap> mishaps);

    const LinkPartners& partners() const { return partners_; }
    const std::vector<Mishap>& mishaps() const { return mishaps_; }
    /// The number of that sender's next byte.
    std::uint64_t bytesSent(Sender sender) const { return wires_.at(static_cast<std::size_t>(sender)).sent; }
    Tf20& floppy();
    const Tf20& floppy() const;
    DisplayController& display();
    const DisplayController& display() const;

    void transferState(StateArchive& archive);

private:
    struct Wire {
        std::deque<LineByte> queue;
        Cycles freeFrom = 0;
        std::uint64_t sent = 0;

        Cycles nextStart() const;
        void transferState(StateArchive& archive);
    };
    struct Devices;

    void enqueue(LineByte byte);
    Cycles lengthOf(const LineByte& byte) const;
    void deliverToDevices(const LineByte& byte);

    Cycles cyclesPerSecond_;
    std::array<Wire, 2> wires_; ///< By Sender.
    std::vector<Mishap> mishaps_;
    LinkPartners partners_;
    std::unique_ptr<Devices> devices_;
};

} // namespace hexbench
