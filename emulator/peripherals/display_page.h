#pragma once

#include "emulator/state/state_archive.h"

namespace hexbench {

/// A place on a screen, or a size. Both count from the top left.
struct ScreenPoint {
    int x = 0;
    int y = 0;

    bool operator==(const ScreenPoint&) const = default;
};

/// The display controller's virtual screen: a page of text, the window on it, and the cursor in that window
/// (Software Reference Manual, chapter 15). A place beyond the page stands for the nearest one on it.
class DisplayPage {
public:
    /// What the 2 KB of video RAM has left beside the 512 characters that are shown.
    static constexpr int memorySize = 1536;
    static constexpr ScreenPoint defaultSize{40, 37};

    /// The window is 32 x 16 at most.
    explicit DisplayPage(ScreenPoint windowSize);

    /// Starts a blank page, at least as large as the window. Tells whether it fits in the memory.
    bool resize(ScreenPoint size);
    void clear();
    /// Takes a character or a control code.
    void put(Byte code);

    /// The cursor keeps its place in the window.
    void moveWindow(ScreenPoint corner);
    /// If the place is outside the window, that follows.
    void moveCursor(ScreenPoint place);
    void setMargin(Byte margin) { margin_ = margin; }
    void setScrollSteps(Byte across, Byte down) { steps_ = {across, down}; }
    void setListFlag(bool listing);
    void startLogicalLine(int line);
    void write(ScreenPoint place, Byte character) { cell(offsetOf(place)) = character; }

    ScreenPoint size() const { return {windowSize_.x + spare_.x, windowSize_.y + spare_.y}; }
    ScreenPoint windowSize() const { return windowSize_; }
    ScreenPoint window() const { return {window_.x, window_.y}; }
    /// The corner of what the viewer sees, which the list flag holds at the left edge.
    ScreenPoint shownCorner() const { return {listing_ ? 0 : window_.x, window_.y}; }
    ScreenPoint cursor() const { return {window_.x + cursor_.x, window_.y + cursor_.y}; }
    bool cursorShown() const { return cursorShown_; }
    Byte margin() const { return margin_; }
    ScreenPoint scrollSteps() const { return {steps_.x, steps_.y}; }
    /// The ends of the logical line in which the cursor is.
    int firstLine() const;
    int lastLine() const;
    /// The character `later` cells after a place, running on from line to line. Past the end it is a space.
    Byte read(ScreenPoint place, int later = 0) const;

    void transferState(StateArchive& archive);

private:
    struct BytePair {
        Byte x = 0;
        Byte y = 0;
    };

    void control(Byte code);
    void putCharacter(Byte character);
    void farLeft();
    void farRight();
    void right();
    void left();
    void up();
    void down();
    void tab();
    void lineFeed();
    void pan(int columns);
    bool inMargin(int columnsToEdge) const;

    void deleteCharacter();
    void insertSpace();
    void growLogicalLine();
    void eraseRestOfPage();
    void scrollPage();

    int offsetOf(ScreenPoint place) const;
    Byte& cell(int offset) { return cells_.at(static_cast<std::size_t>(offset)); }
    bool continues(int line) const { return continued_.at(static_cast<std::size_t>(line)); }
    void setContinued(int line, bool continued) { continued_.at(static_cast<std::size_t>(line)) = continued; }
    /// From a cell to the end of a line.
    std::span<Byte> stretch(ScreenPoint first, int lastLine);
    std::span<Byte> restOfLogicalLine() { return stretch(cursor(), lastLine()); }

    ScreenPoint windowSize_;
    BytePair spare_;  ///< How much larger than the window the page is.
    BytePair window_; ///< On the page.
    BytePair cursor_; ///< In the window.
    BytePair steps_{4, 2};
    Byte margin_ = 1;
    bool listing_ = false;
    bool cursorShown_ = true;
    std::array<Byte, memorySize> cells_{};
    std::array<bool, 256> continued_{}; ///< The line status: whether a line goes on from the one above.
};

} // namespace hexbench
