#pragma once

#include "emulator/machines/face.h"

namespace hexbench {

Face kim1Face();

} // namespace hexbench
