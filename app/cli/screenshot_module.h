#pragma once

#include "emulator/machines/face.h"
#include "emulator/peripherals/picture.h"

#include <QtGlobal>

/// Draws the display and gives it as a PNG file. This is all of the module hexbench-screenshot, which is kept
/// out of the program because loading Qt Gui takes longer than most commands do.
extern "C" Q_DECL_EXPORT void hexbenchDrawPng(const hexbench::Picture& picture, const hexbench::Face& face,
                                              std::vector<hexbench::Byte>& png);
