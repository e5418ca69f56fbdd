#pragma once

#include "core/assembler/dialect.h"

#include <span>

namespace hexbench::test {

/// A source that shows one feature of a dialect.
struct Sample {
    const char* name;
    Dialect dialect; ///< That it must be taken for.
    const char* source;
    const char* image; ///< As imageText() gives it.
    /// The dialect's own assembler refuses it or lays it out otherwise, so it is not compared with that.
    bool extension = false;
};

std::span<const Sample> dialectSamples();

} // namespace hexbench::test
