#include "emulator/peripherals/display_page.h"

namespace hexbench {
namespace {

enum class ControlCode : std::uint8_t {
    WindowLeft = 0x01,
    ScrollRight = 0x04,
    ClearToEndOfLine = 0x05,
    WindowRight = 0x06,
    Delete = 0x08,
    Tab = 0x09,
    LineFeed = 0x0A,
    Home = 0x0B,
    Clear = 0x0C,
    CarriageReturn = 0x0D,
    ScrollUp = 0x10,
    ScrollDown = 0x11,
    Insert = 0x12,
    ScrollLeft = 0x13,
    ShowCursor = 0x16,
    HideCursor = 0x17,
    ClearToEndOfScreen = 0x1A,
    CursorRight = 0x1C,
    CursorLeft = 0x1D,
    CursorUp = 0x1E,
    CursorDown = 0x1F,
};

constexpr Byte blankCell = ' ';
constexpr int longestSide = 255;
constexpr int tabWidth = 8;
constexpr int tenthColumn = 9;

/// Each line takes a byte for its status, and the page one more.
int mostLinesOfWidth(int width) {
    return std::min(longestSide, (DisplayPage::memorySize - 1) / (width + 1));
}

void blankCells(std::span<Byte> cells) {
    std::fill(cells.begin(), cells.end(), blankCell);
}

/// Drops cells at the start of a stretch, and blanks as many at its end.
void closeGap(std::span<Byte> cells, int count) {
    std::fill(std::shift_left(cells.begin(), cells.end(), count), cells.end(), blankCell);
}

/// Opens blank cells at the start of a stretch, and drops as many at its end.
void openGap(std::span<Byte> cells, int count) {
    std::shift_right(cells.begin(), cells.end(), count);
    std::fill_n(cells.begin(), count, blankCell);
}

} // namespace

DisplayPage::DisplayPage(ScreenPoint windowSize) : windowSize_(windowSize) {
    resize(defaultSize);
}

bool DisplayPage::resize(ScreenPoint size) {
    const int width = std::max(size.x, windowSize_.x);
    const int height = std::max(size.y, windowSize_.y);
    if (width > longestSide || height > mostLinesOfWidth(width)) {
        return false;
    }
    spare_ = {lowByte(width - windowSize_.x), lowByte(height - windowSize_.y)};
    listing_ = false;
    cursorShown_ = true;
    clear();
    return true;
}

void DisplayPage::clear() {
    cells_.fill(blankCell);
    continued_.fill(false);
    window_ = {};
    cursor_ = {};
}

void DisplayPage::put(Byte code) {
    if (code < blankCell) {
        control(code);
    } else {
        putCharacter(code);
    }
}

void DisplayPage::control(Byte code) {
    switch (static_cast<ControlCode>(code)) {
    case ControlCode::WindowLeft: farLeft(); break;
    case ControlCode::WindowRight: farRight(); break;
    case ControlCode::ScrollLeft: pan(-steps_.x); break;
    case ControlCode::ScrollRight: pan(steps_.x); break;
    case ControlCode::ScrollUp: moveWindow({window_.x, window_.y - steps_.y}); break;
    case ControlCode::ScrollDown: moveWindow({window_.x, window_.y + steps_.y}); break;
    case ControlCode::CursorRight: right(); break;
    case ControlCode::CursorLeft: left(); break;
    case ControlCode::CursorUp: up(); break;
    case ControlCode::CursorDown: down(); break;
    case ControlCode::Tab: tab(); break;
    case ControlCode::LineFeed: lineFeed(); break;
    case ControlCode::Home: window_ = cursor_ = {}; break;
    case ControlCode::CarriageReturn:
        startLogicalLine(cursor().y + 1);
        farLeft();
        break;
    case ControlCode::Delete: deleteCharacter(); break;
    case ControlCode::Insert: insertSpace(); break;
    case ControlCode::ClearToEndOfLine: blankCells(restOfLogicalLine()); break;
    case ControlCode::ClearToEndOfScreen: eraseRestOfPage(); break;
    case ControlCode::Clear: clear(); break;
    case ControlCode::ShowCursor: cursorShown_ = true; break;
    case ControlCode::HideCursor: cursorShown_ = false; break;
    }
}

void DisplayPage::putCharacter(Byte character) {
    write(cursor(), character);
    if (cursor().x < size().x - 1) {
        right();
        return;
    }
    farLeft();
    lineFeed();
    setContinued(cursor().y, true);
}

void DisplayPage::moveWindow(ScreenPoint corner) {
    window_ = {lowByte(std::clamp<int>(corner.x, 0, spare_.x)),
               lowByte(std::clamp<int>(corner.y, 0, spare_.y))};
}

void DisplayPage::moveCursor(ScreenPoint place) {
    const int x = std::clamp(place.x, 0, size().x - 1);
    const int y = std::clamp(place.y, 0, size().y - 1);
    if (x < window_.x || x >= window_.x + windowSize_.x || y < window_.y || y >= window_.y + windowSize_.y) {
        moveWindow({x, y});
    }
    cursor_ = {lowByte(x - window_.x), lowByte(y - window_.y)};
}

void DisplayPage::setListFlag(bool listing) {
    listing_ = listing;
    if (listing) {
        window_.x = 0;
    }
}

void DisplayPage::startLogicalLine(int line) {
    if (line < size().y) {
        setContinued(line, false);
    }
}

void DisplayPage::farLeft() {
    window_.x = 0;
    cursor_.x = 0;
}

void DisplayPage::farRight() {
    window_.x = spare_.x;
    cursor_.x = lowByte(windowSize_.x - 1);
}

bool DisplayPage::inMargin(int columnsToEdge) const {
    return columnsToEdge == 0 || (!listing_ && columnsToEdge < margin_);
}

void DisplayPage::right() {
    if (cursor().x == size().x - 1) {
        farLeft();
        down();
    } else if (window_.x < spare_.x && inMargin(windowSize_.x - 1 - cursor_.x)) {
        ++window_.x;
    } else {
        ++cursor_.x;
    }
}

void DisplayPage::left() {
    if (cursor().x == 0) {
        farRight();
        up();
    } else if (window_.x > 0 && inMargin(cursor_.x)) {
        --window_.x;
    } else {
        --cursor_.x;
    }
}

void DisplayPage::up() {
    if (cursor_.y > 0) {
        --cursor_.y;
    } else if (window_.y > 0) {
        --window_.y;
    }
}

void DisplayPage::down() {
    if (cursor_.y < windowSize_.y - 1) {
        ++cursor_.y;
    } else if (window_.y < spare_.y) {
        ++window_.y;
    }
}

void DisplayPage::tab() {
    right();
    while (cursor().x % tabWidth != 0) {
        right();
    }
}

void DisplayPage::lineFeed() {
    if (cursor().y < size().y - 1) {
        down();
    } else {
        scrollPage();
    }
}

void DisplayPage::pan(int columns) {
    moveWindow({window_.x + columns, window_.y});
    cursor_.x = lowByte(std::min(tenthColumn, windowSize_.x - 1));
}

void DisplayPage::deleteCharacter() {
    if (cursor().x > 0 || continues(cursor().y)) {
        left();
    }
    closeGap(restOfLogicalLine(), 1);
}

void DisplayPage::insertSpace() {
    const std::span<Byte> rest = restOfLogicalLine();
    if (rest.size() == 1 || rest.back() != blankCell) {
        growLogicalLine();
    }
    openGap(restOfLogicalLine(), 1);
}

void DisplayPage::growLogicalLine() {
    const int bottom = size().y - 1;
    int added = lastLine() + 1;
    if (added > bottom) {
        if (cursor().y == 0) {
            return; // Scrolling would lose the cursor's own line.
        }
        scrollPage();
        up();
        added = bottom;
    }
    openGap(stretch({0, added}, bottom), size().x);
    std::shift_right(continued_.begin() + added, continued_.begin() + size().y, 1);
    setContinued(added, true);
}

void DisplayPage::eraseRestOfPage() {
    blankCells(stretch(cursor(), size().y - 1));
    std::fill(continued_.begin() + cursor().y + 1, continued_.end(), false);
}

void DisplayPage::scrollPage() {
    const int bottom = size().y - 1;
    closeGap(stretch({0, 0}, bottom), size().x);
    std::shift_left(continued_.begin(), continued_.begin() + size().y, 1);
    setContinued(0, false);
    setContinued(bottom, false);
}

int DisplayPage::firstLine() const {
    int line = cursor().y;
    while (line > 0 && continues(line)) {
        --line;
    }
    return line;
}

int DisplayPage::lastLine() const {
    int line = cursor().y;
    while (line + 1 < size().y && continues(line + 1)) {
        ++line;
    }
    return line;
}

Byte DisplayPage::read(ScreenPoint place, int later) const {
    const int offset = offsetOf(place) + later;
    return offset < size().x * size().y ? cells_.at(static_cast<std::size_t>(offset)) : blankCell;
}

int DisplayPage::offsetOf(ScreenPoint place) const {
    return std::clamp(place.y, 0, size().y - 1) * size().x + std::clamp(place.x, 0, size().x - 1);
}

std::span<Byte> DisplayPage::stretch(ScreenPoint first, int lastLine) {
    return {cells_.begin() + offsetOf(first), cells_.begin() + offsetOf({size().x - 1, lastLine}) + 1};
}

void DisplayPage::transferState(StateArchive& archive) {
    const int mostColumns = std::min(longestSide, (memorySize - 1) / windowSize_.y - 1);
    archive.bounded(spare_.x, lowByte(mostColumns - windowSize_.x));
    archive.bounded(spare_.y, lowByte(mostLinesOfWidth(size().x) - windowSize_.y));
    archive.bounded(window_.x, spare_.x);
    archive.bounded(window_.y, spare_.y);
    archive.bounded(cursor_.x, lowByte(windowSize_.x - 1));
    archive.bounded(cursor_.y, lowByte(windowSize_.y - 1));
    archive(steps_.x, steps_.y, margin_, listing_, cursorShown_, cells_, continued_);
}

} // namespace hexbench
