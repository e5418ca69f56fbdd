#include "emulator/chips/upd7227.h"

namespace hexbench {
namespace {

// The first code of each command's range.
constexpr Byte displayOff = 0x08;
constexpr Byte displayOn = 0x09;
constexpr Byte resetBit = 0x20;
constexpr Byte setBit = 0x40;
constexpr Byte setReadMode = 0x60; // Then write, OR and AND mode, four codes each.
constexpr Byte endOfDataModes = 0x70;
constexpr Byte setCharacterMode = 0x72;
constexpr Byte loadPointer = 0x80;

constexpr Byte pointerBank = 0x40;
constexpr Byte pointerColumn = 0x3F;

std::size_t columnIndex(bool secondBank, int column) {
    const int index = secondBank ? Upd7227::width + column : column;
    return static_cast<std::size_t>(index);
}

} // namespace

void Upd7227::select(bool selected, bool command) {
    if (selected != selected_) {
        bitCount_ = 0;
    }
    if (selected != selected_ || command != command_) {
        bitOut_ = true;
    }
    selected_ = selected;
    command_ = command;
}

void Upd7227::clock(bool input, Cycles now) {
    if (!selected_) {
        return;
    }
    if (readingOut()) {
        shifter_ = bitCount_ == 0 ? current() : shifter_;
        bitOut_ = (shifter_ & 0x80) != 0;
    }
    shifter_ = lowByte(shifter_ << 1 | (input ? 1 : 0));
    if (++bitCount_ < 8) {
        return;
    }
    bitCount_ = 0;
    if (!readingOut()) {
        readyAt_ = now + busyTime_;
    }
    if (command_) {
        execute(shifter_);
    } else {
        store(shifter_);
    }
}

bool Upd7227::output(Cycles now) const {
    return !selected_ || (now >= readyAt_ && bitOut_);
}

bool Upd7227::dot(int x, int y) const {
    return displayOn_ && (memory_[columnIndex(y >= 8, x)] >> (y % 8) & 1) != 0;
}

void Upd7227::reset() {
    displayOn_ = false;
    mode_ = Mode::Write;
    step_ = PointerStep::Up;
    bitCount_ = 0;
    bitOut_ = true;
}

void Upd7227::transferState(StateArchive& archive) {
    archive(memory_, pointer_, displayOn_, selected_, command_, shifter_, bitOut_, readyAt_);
    archive.bounded(mode_, Mode::Character);
    archive.bounded(step_, PointerStep::None);
    archive.bounded(bitCount_, 7);
}

// Frame frequency ($10-$17) and multiplexing ($18-$1F) shape the drive voltages, and change no dot.
void Upd7227::execute(Byte command) {
    const auto step = static_cast<PointerStep>(command & 3);
    const int operand = command >> 2 & 7;
    if (command >= loadPointer) {
        pointer_ = command & (pointerBank | pointerColumn);
    } else if (command == setCharacterMode) {
        mode_ = Mode::Character;
    } else if (command >= endOfDataModes) {
        return;
    } else if (command >= setReadMode) {
        mode_ = static_cast<Mode>(operand);
        step_ = step;
    } else if (command >= setBit) {
        replaceCurrent(lowByte(current() | 1 << operand), step);
    } else if (command >= resetBit) {
        replaceCurrent(lowByte(current() & ~(1 << operand)), step);
    } else if (command == displayOn || command == displayOff) {
        displayOn_ = command == displayOn;
    }
}

void Upd7227::store(Byte data) {
    switch (mode_) {
    case Mode::Read: replaceCurrent(current(), step_); break;
    case Mode::Write: replaceCurrent(data, step_); break;
    case Mode::Or: replaceCurrent(current() | data, step_); break;
    case Mode::And: replaceCurrent(current() & data, step_); break;
    case Mode::Character:
        for (const Byte column : (*characters_)[lowByte(data - ' ') % characters_->size()]) {
            replaceCurrent(column, PointerStep::Up);
        }
        break;
    }
}

Byte Upd7227::current() const {
    const int column = pointer_ & pointerColumn;
    return column < width ? memory_[columnIndex((pointer_ & pointerBank) != 0, column)] : Byte{0};
}

void Upd7227::replaceCurrent(Byte value, PointerStep step) {
    const int column = pointer_ & pointerColumn;
    if (column < width) {
        memory_[columnIndex((pointer_ & pointerBank) != 0, column)] = value;
    }
    if (step == PointerStep::Up || step == PointerStep::Down) {
        pointer_ = lowByte((pointer_ + (step == PointerStep::Up ? 1 : -1)) & (pointerBank | pointerColumn));
    }
}

} // namespace hexbench
