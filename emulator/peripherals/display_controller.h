#pragma once

#include "emulator/peripherals/display_bitmap.h"
#include "emulator/peripherals/display_font.h"
#include "emulator/peripherals/epsp_device.h"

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
    /// The picture is 320 x 240 square pixels: the MC6847's 256 x 192, and this border on each side.
    static constexpr ScreenPoint border{32, 24};
    static constexpr ScreenPoint televisionWindow{32, 16};

    DisplayController() = default;
    /// With a smaller window of text, such as the LCD's.
    explicit DisplayController(ScreenPoint windowSize) : page_(windowSize) {}

    bool answersTo(Byte id) const override { return id == epsp::displayId; }
    std::vector<EpspReply> serve(const epsp::Header& header, std::span<const Byte> data) override;

    /// Changes whenever the picture may have. It is part of the state, so restoring one can take it back.
    std::uint32_t revision() const { return revision_; }
    ColourPicture picture() const;
    /// The rows of text on the screen, as UTF-8. They are blank in a graphics mode.
    std::vector<std::string> text() const;

    void transferState(StateArchive& archive);

private:
    /// Gives the reply's data.
    std::vector<Byte> answer(Byte function, std::span<const Byte> data);
    /// For the functions that have no result. Tells whether it is one of them.
    bool obey(Byte function, std::span<const Byte> data);
    void initialise();
    bool setMode(Byte text, Byte graphics, Byte background);
    void takeColourSetOf(Byte background);
    std::vector<Byte> readText(std::span<const Byte> data) const;
    Byte shownCharacter(ScreenPoint cell) const;
    void paintText(ColourPicture& picture) const;
    void paintGraphics(ColourPicture& picture) const;

    DisplayPage page_{televisionWindow};
    DisplayBitmap bitmap_;
    bool graphics_ = false;
    Byte colourSet_ = 0;
    Byte country_ = displayfont::usa;
    ScreenPoint accessPointer_;
    std::uint32_t revision_ = 0;
};

} // namespace hexbench
