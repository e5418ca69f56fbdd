#pragma once

#include "emulator/machines/hx20/board.h"
#include "emulator/machines/hx20/lcd_text.h"

namespace hexbench::hx20 {

/// The font of whatever firmware is in `board`, found by calling its CHRGEN on a copy. If that does not
/// return, the shapes that remain are blank.
Font runningFont(const Board& board);

/// Our own font's shapes, in place of those in the LCD controllers' ROM.
const Upd7227::CharacterSet& lcdCharacters();

} // namespace hexbench::hx20
