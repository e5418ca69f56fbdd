#pragma once

#include "emulator/peripherals/epsp_device.h"
#include "emulator/state/state_archive.h"

#include <string>

namespace hexbench {

struct ColourPicture {
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> pixels; ///< Row after row, as 0xRRGGBB.

    bool operator==(const ColourPicture&) const = default;
};

/// The display controller, which puts text and colour graphics on a television.
class DisplayController final : public EpspDevice {
public:
    bool answersTo(Byte id) const override { return id == epsp::displayId; }
    std::vector<EpspReply> serve(const epsp::Header& /*header*/, std::span<const Byte> /*data*/) override {
        return {};
    }

    /// Goes up whenever the picture may have changed.
    std::uint32_t revision() const { return 0; }
    ColourPicture picture() const { return {}; }
    /// The rows of text on the screen.
    std::vector<std::string> text() const { return {}; }

    void transferState(StateArchive& /*archive*/) {}
};

} // namespace hexbench
