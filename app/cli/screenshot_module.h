#pragma once

#include "emulator/machines/face.h"
#include "emulator/peripherals/picture.h"

#include <QtGlobal>

/// These draw the display or the paper, as a PNG file. They are all of the module hexbench-screenshot, which
/// is kept out of the program because loading Qt Gui takes longer than most commands do.
extern "C" Q_DECL_EXPORT void hexbenchDrawPng(const hexbench::Picture& picture, const hexbench::Face& face,
                                              std::vector<hexbench::Byte>& png);
extern "C" Q_DECL_EXPORT void hexbenchDrawPaperPng(const hexbench::DotPicture& paper,
                                                   std::vector<hexbench::Byte>& png);
