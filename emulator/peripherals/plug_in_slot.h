#pragma once

#include "emulator/peripherals/microcassette.h"
#include "emulator/peripherals/rom_cartridge.h"

namespace hexbench {

enum class PlugIn : std::uint8_t { Nothing, Microcassette, Cartridge };

/// The bay at the right of the HX-20, which takes one of two options on the same pins. The one that is not
/// plugged in keeps its cassette or its ROM.
class PlugInSlot {
public:
    /// By the names of the connector.
    struct Pins {
        bool so1 = false;  ///< Slave P21.
        bool sio2 = false; ///< Slave P44.
        bool sio3 = false; ///< Slave P43.
        bool sio4 = false; ///< Slave P42.
        bool mo1 = false;  ///< Bit 6 of the master's latch.
        bool mo2 = false;  ///< Bit 7.
    };

    explicit PlugInSlot(Cycles cyclesPerSecond) : microcassette_(cyclesPerSecond) {}

    void drive(const Pins& pins, Cycles now) {
        microcassette_.drive(plugged_ == PlugIn::Microcassette
                                 ? Microcassette::Pins{pins.sio4, pins.sio3, pins.sio2, pins.so1}
                                 : Microcassette::Pins{},
                             now);
        cartridge_.drive(plugged_ == PlugIn::Cartridge
                             ? RomCartridge::Pins{pins.sio3, pins.sio2, pins.sio4, pins.mo1, pins.mo2}
                             : RomCartridge::Pins{});
    }

    /// To slave P20.
    bool si1(Cycles now) const {
        return plugged_ == PlugIn::Microcassette ? microcassette_.readOutput(now)
                                                 : plugged_ == PlugIn::Nothing;
    }
    Cycles nextEdgeOfSi1(Cycles after) const { return microcassette_.nextEdge(after); }
    /// To slave P46.
    bool sio1(Cycles now) const {
        return plugged_ == PlugIn::Microcassette && microcassette_.senseOutput(now);
    }
    /// To master P17.
    bool mi1(Cycles now) const {
        return plugged_ == PlugIn::Microcassette ? microcassette_.presenceOutput(now) : cartridge_.output();
    }

    void plug(PlugIn option) { plugged_ = option; }
    PlugIn plugged() const { return plugged_; }
    Microcassette& microcassette() { return microcassette_; }
    const Microcassette& microcassette() const { return microcassette_; }
    RomCartridge& cartridge() { return cartridge_; }
    const RomCartridge& cartridge() const { return cartridge_; }

    void transferState(StateArchive& archive) {
        archive(microcassette_, cartridge_);
        archive.bounded(plugged_, PlugIn::Cartridge);
    }

private:
    PlugIn plugged_ = PlugIn::Nothing;
    Microcassette microcassette_;
    RomCartridge cartridge_;
};

} // namespace hexbench
