#pragma once

#include "emulator/machines/description.h"
#include "emulator/state/state_archive.h"

namespace hexbench::hx20 {

/// The switches that are not part of the matrix. The last three are the terminal's control lines.
enum class Switch : std::uint8_t { Power, LowBattery, DataSetReady, ClearToSend, Carrier };
using SwitchPositions = std::array<bool, 5>;
inline constexpr SwitchPositions startingPositions{true, false, true, true, true};

/// The keys and switches that a person can work, in the order of their KeyIds.
std::vector<KeyDescription> keyDescriptions();
std::optional<Switch> switchOf(KeyId key);

/// The matrix of eight scan lines, L0 to L7, and ten returns, D0 to D9. The DIP switches and the printer
/// switch are part of it; DIP 1 to 3 and the printer start on.
class Keyboard {
public:
    Keyboard();

    /// An unknown key is ignored.
    void setKey(KeyId key, bool down);
    /// A 0 bit selects its line.
    void selectLines(Byte lines);

    /// D0 to D9; a 0 bit is a closed contact on a selected line.
    Word returns() const { return lowWord(~pulledLow_); }
    /// Whether a key is down on a selected line. SHIFT, CTRL and the switches do not count.
    bool requesting() const { return (pulledLow_ & keyReturns) != 0; }

    void transferState(StateArchive& archive);

private:
    static constexpr Word keyReturns = 0x01FF;

    void settle();

    std::array<Word, 8> closed_{}; ///< For each line, a bit for each return.
    Byte lines_ = 0xFF;
    Word pulledLow_ = 0; ///< Follows from the two above.
};

} // namespace hexbench::hx20
