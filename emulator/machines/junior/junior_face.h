#pragma once

#include "emulator/machines/face.h"

namespace hexbench {

Face juniorFace();

} // namespace hexbench
