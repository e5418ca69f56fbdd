#pragma once

#include "emulator/machines/face.h"

namespace hexbench {

Face hx20Face();

} // namespace hexbench
