#pragma once

#include "core/base/program.h"
#include "core/formats/hx20_tape.h"

namespace hexbench {

struct Hx20TapeChoice {
    std::optional<std::string> name; ///< As keepNamed() takes it.
    bool salvage = false;            ///< Damage is only a warning.
    bool anyKind = false;            ///< A file that is no load module will do: its bytes go to 0000.
};

/// The first sound load module that `choice` allows, or else what can be read of a damaged one.
Build programOnHx20Tape(const Recording& recording, const std::string& fileName,
                        const Hx20TapeChoice& choice = {});

/// A load module, as SAVEM records it. Fails for no bytes.
Result<Recording> recordHx20Program(const Program& program, const Hx20Name& name,
                                    const std::string& fileName);

} // namespace hexbench
