#pragma once

#include "core/base/program.h"
#include "emulator/machines/registry.h"

#include <QString>

#include <vector>

namespace hexbench {

/// A program from resources/examples/MACHINE. Its first line is `; Title: description`.
struct Example {
    const MachineType* machine = nullptr;
    SourceFile source;
    QString title;
    QString description;
};

/// The simplest comes first.
std::vector<Example> examplesFor(const MachineType& machine);

/// The start of a new program for a machine.
SourceFile newSource(const MachineDescription& machine);
SourceFile newHexLabelSource();

} // namespace hexbench
