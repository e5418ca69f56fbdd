#include "emulator/peripherals/display_controller.h"

namespace hexbench {
namespace {

enum class ScreenFunction : std::uint8_t {
    SelectDevice = 0x84,
    Initialise = 0x85,
    GetDevice = 0x86, ///< Not in the manual. Epson's SCRFNC sends it, and answers it with $22 for the LCD.
    SetPageSize = 0x87,
    GetPageSize = 0x88,
    GetWindowSize = 0x89,
    GetWindow = 0x8A,
    GetCursor = 0x8C,
    GetMargin = 0x8D,
    GetScrollSteps = 0x8E,
    GetDot = 0x8F,
    GetLogicalLine = 0x91,
    Put = 0x92,
    SetMode = 0x93,
    ReadAtPointer = 0x95,
    ReadText = 0x97,
    PutAndGetLines = 0x98,
    SetWindow = 0xC0,
    SetCursor = 0xC2,
    SetMargin = 0xC3,
    SetScrollSteps = 0xC4,
    ListOn = 0xC5,
    ListOff = 0xC6,
    SetDot = 0xC7,
    DrawLine = 0xC8,
    StartLogicalLine = 0xC9,
    ClearGraphics = 0xCA,
    SetScrollSpeed = 0xCB,
    WriteAtPointer = 0xCD,
    SetPointer = 0xCE,
    SetColourSet = 0xCF,
    SetCountry = 0xD4, ///< Not in the manual. Epson's BASIC sends it after SCREEN 1.
};

constexpr Byte screenDone = 0x00;
constexpr Byte screenRefused = 0xFF;
constexpr Byte coloursInSet = 4;
constexpr Byte greenCode = 0;
constexpr Byte orangeCode = 7;
constexpr Byte monochromeMode = 2;

/// The HX-20 does not ask for the reply to a function from here on. The EOT that opens its next select looks
/// like asking, so such a reply waits until the rest of a select would have come.
constexpr Byte firstWithoutResult = 0xC0;
constexpr std::uint32_t unwantedReplyMilliseconds = 100;

std::size_t argumentsNeededBy(Byte function) {
    switch (static_cast<ScreenFunction>(function)) {
    case ScreenFunction::SetPageSize:
    case ScreenFunction::SetWindow:
    case ScreenFunction::SetCursor:
    case ScreenFunction::SetScrollSteps:
    case ScreenFunction::SetPointer: return 2;
    case ScreenFunction::SetMode:
    case ScreenFunction::ReadText: return 3;
    case ScreenFunction::GetDot: return 4;
    case ScreenFunction::SetDot: return 5;
    case ScreenFunction::DrawLine: return 9;
    default: return 1;
    }
}

ScreenPoint cellIn(std::span<const Byte> data) {
    return {data[0], data[1]};
}

/// Coordinates are signed, as BASIC sends them.
ScreenPoint dotIn(std::span<const Byte> data) {
    return {static_cast<std::int16_t>(makeWord(data[0], data[1])),
            static_cast<std::int16_t>(makeWord(data[2], data[3]))};
}

std::vector<Byte> placeReply(ScreenPoint place) {
    return {lowByte(place.x), lowByte(place.y)};
}

std::vector<Byte> sizeReply(ScreenPoint size) {
    return placeReply({size.x - 1, size.y - 1});
}

std::vector<Byte> verdictReply(bool done) {
    return {done ? screenDone : screenRefused};
}

} // namespace

std::vector<EpspReply> DisplayController::serve(const epsp::Header& header, std::span<const Byte> data) {
    ++revision_;
    return {{data.size() < argumentsNeededBy(header.fnc) ? verdictReply(false) : answer(header.fnc, data),
             header.fnc >= firstWithoutResult ? unwantedReplyMilliseconds : 0}};
}

std::vector<Byte> DisplayController::answer(Byte function, std::span<const Byte> data) {
    switch (static_cast<ScreenFunction>(function)) {
    case ScreenFunction::SelectDevice: return verdictReply(answersTo(data[0]));
    case ScreenFunction::GetDevice: return {epsp::displayId};
    case ScreenFunction::SetPageSize: return verdictReply(page_.resize({data[0] + 1, data[1] + 1}));
    case ScreenFunction::SetMode: return verdictReply(setMode(data[0], data[1], data[2]));
    case ScreenFunction::GetPageSize: return sizeReply(page_.size());
    case ScreenFunction::GetWindowSize: return sizeReply(page_.windowSize());
    case ScreenFunction::GetWindow: return placeReply(page_.window());
    case ScreenFunction::GetCursor: return placeReply(page_.cursor());
    case ScreenFunction::GetMargin: return {page_.margin()};
    case ScreenFunction::GetScrollSteps: return placeReply(page_.scrollSteps());
    case ScreenFunction::GetDot:
        return {graphics_ ? bitmap_.dot(dotIn(data)).value_or(screenRefused) : screenRefused};
    case ScreenFunction::GetLogicalLine:
        return {0, lowByte(page_.firstLine()), lowByte(page_.size().x - 1), lowByte(page_.lastLine())};
    case ScreenFunction::Put: page_.put(data[0]); return placeReply(page_.cursor());
    case ScreenFunction::PutAndGetLines:
        page_.put(data[0]);
        return {lowByte(page_.cursor().x), lowByte(page_.cursor().y), lowByte(page_.firstLine()),
                lowByte(page_.lastLine())};
    case ScreenFunction::ReadAtPointer:
        return {page_.read(accessPointer_), colourSet_ == 0 ? greenCode : orangeCode};
    case ScreenFunction::ReadText: return readText(data);
    default: return verdictReply(obey(function, data));
    }
}

bool DisplayController::obey(Byte function, std::span<const Byte> data) {
    switch (static_cast<ScreenFunction>(function)) {
    case ScreenFunction::Initialise: initialise(); break;
    case ScreenFunction::SetWindow: page_.moveWindow(cellIn(data)); break;
    case ScreenFunction::SetCursor: page_.moveCursor(cellIn(data)); break;
    case ScreenFunction::SetMargin: page_.setMargin(data[0]); break;
    case ScreenFunction::SetScrollSteps: page_.setScrollSteps(data[0], data[1]); break;
    case ScreenFunction::ListOn: page_.setListFlag(true); break;
    case ScreenFunction::ListOff: page_.setListFlag(false); break;
    case ScreenFunction::StartLogicalLine: page_.startLogicalLine(data[0]); break;
    case ScreenFunction::SetScrollSpeed: break; // Only the LCD is slowed.
    case ScreenFunction::SetPointer: accessPointer_ = cellIn(data); break;
    case ScreenFunction::WriteAtPointer: page_.write(accessPointer_, data[0]); break;
    case ScreenFunction::SetDot: bitmap_.plot(dotIn(data), data[4]); break;
    case ScreenFunction::DrawLine: bitmap_.drawLine(dotIn(data), dotIn(data.subspan(4)), data[8]); break;
    case ScreenFunction::ClearGraphics:
        takeColourSetOf(data[0]);
        bitmap_.fill(data[0]);
        break;
    case ScreenFunction::SetColourSet: colourSet_ = data[0] & 1; break;
    case ScreenFunction::SetCountry: country_ = std::min(data[0], displayfont::usa); break;
    default: return false;
    }
    return true;
}

void DisplayController::initialise() {
    const std::uint32_t revision = revision_;
    *this = DisplayController(page_.windowSize());
    revision_ = revision;
}

bool DisplayController::setMode(Byte text, Byte graphics, Byte background) {
    if (text > 1 || graphics > monochromeMode || (text == 0) == (graphics == 0)) {
        return false;
    }
    // Text and dots share the video RAM, so neither outlasts the other.
    if (graphics_ || graphics != 0) {
        page_.clear();
    }
    graphics_ = graphics != 0;
    bitmap_.start(graphics == monochromeMode, background);
    takeColourSetOf(background);
    return true;
}

// The manual's backgrounds 4 to 7 are those of set 1. 0 to 3 must not bring back set 0, because BASIC sends
// them for either set.
void DisplayController::takeColourSetOf(Byte background) {
    if (graphics_ && background / coloursInSet == 1) {
        colourSet_ = 1;
    }
}

// The manual has a count of two bytes, and Epson's SCRFNC sends one.
std::vector<Byte> DisplayController::readText(std::span<const Byte> data) const {
    const std::size_t count = data.size() > 3 ? makeWord(data[2], data[3]) : data[2];
    std::vector<Byte> characters(std::clamp<std::size_t>(count, 1, epsp::longestText));
    int later = 0;
    for (Byte& character : characters) {
        character = page_.read(cellIn(data), later++);
    }
    return characters;
}

void DisplayController::transferState(StateArchive& archive) {
    archive(page_, bitmap_, graphics_, accessPointer_.x, accessPointer_.y, revision_);
    archive.bounded(colourSet_, 1);
    archive.bounded(country_, displayfont::usa);
}

} // namespace hexbench
