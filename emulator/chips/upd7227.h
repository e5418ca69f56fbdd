#pragma once

#include "emulator/state/state_archive.h"

namespace hexbench {

/// NEC µPD7227, a controller for 40 x 16 dots of an LCD.
///
///     CS, C/D   select()   whether the chip listens, and whether bytes are commands or data
///     SCK, SI   clock()    one bit, highest first; every eighth completes a byte
///     SO/BUSY   output()   low while a byte is being worked on, or the bit that was last read out
///
/// Its memory is two banks of 40 bytes. A byte is a column of eight dots with bit 0 on top.
class Upd7227 {
public:
    static constexpr int width = 40;
    static constexpr int height = 16;
    static constexpr std::size_t characterWidth = 5;

    /// The chip's own shapes for codes $20 to $5F, which character mode draws.
    using CharacterSet = std::array<std::array<Byte, characterWidth>, 64>;

    /// `characters` must outlive the chip. Each byte keeps it busy for `busyTime`.
    Upd7227(const CharacterSet& characters, Cycles busyTime)
        : characters_(&characters), busyTime_(busyTime) {}

    void select(bool selected, bool command);
    void clock(bool input, Cycles now);
    /// High when the chip is not selected.
    bool output(Cycles now) const;

    /// Whether a dot shows. None does while the display is off.
    bool dot(int x, int y) const;

    /// Switches the display off and keeps the memory.
    void reset();
    void transferState(StateArchive& archive);

private:
    enum class Mode : Byte { Read, Write, Or, And, Character };
    /// The low two bits of the commands that touch memory.
    enum class PointerStep : Byte { Up, Down, Reserved, None };

    bool readingOut() const { return mode_ == Mode::Read && !command_; }
    void execute(Byte command);
    void store(Byte data);
    Byte current() const;
    void replaceCurrent(Byte value, PointerStep step);

    const CharacterSet* characters_;
    Cycles busyTime_;

    std::array<Byte, std::size_t{2} * width> memory_{};
    Byte pointer_ = 0; ///< Bit 6 is the bank, bits 0 to 5 the column.
    Mode mode_ = Mode::Write;
    PointerStep step_ = PointerStep::Up;
    bool displayOn_ = false;

    bool selected_ = false;
    bool command_ = false;
    Byte shifter_ = 0;
    Byte bitCount_ = 0;
    bool bitOut_ = true;
    Cycles readyAt_ = 0;
};

} // namespace hexbench
