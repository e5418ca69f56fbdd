#pragma once

#include "emulator/debug/debugger.h"

namespace hexbench {

/// Runs a booted machine until the second one on its serial link is idle too, and gives that its cold start
/// if it needs one. It does nothing if there is none. Set no breakpoints before it.
void bootPeer(Debugger& debugger);

/// Loads a program into the second machine, and calls it.
void callOnPeer(Debugger& debugger, const Image& image, Address entry);

} // namespace hexbench
