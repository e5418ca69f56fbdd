#pragma once

#include "core/formats/tape_file.h"

#include <QString>

#include <functional>

namespace hexbench {

/// Goes by the first bytes. A file too large to be anything else counts by its name too.
bool isWavFile(const QString& path);

/// Reads up to an hour of sound, from the channel that has the tape's signal, with its tones or pulses
/// restored. The Junior's and the KIM-1's formats are read alike.
Result<Recording> readWav(const QString& path, TapeFormat format = TapeFormat::Junior);

struct RecognisedTape {
    Recording recording;
    TapeFormat format = TapeFormat::Junior;
};

/// Reads the file as `likely`, or as the other kind of tape if only that way it holds files.
Result<RecognisedTape> readAnyWav(const QString& path, TapeFormat likely = TapeFormat::Junior);

/// A warning if the file is shorter than its header says. readWav() reads what is there.
std::optional<Diagnostic> warnOfCutWav(const QString& path);

/// Writes 44.1 kHz, 16 bits, mono. Replaces the file whole or leaves it as it was.
std::optional<Diagnostic> writeWav(const QString& path, const Recording& recording,
                                   TapeFormat format = TapeFormat::Junior);

/// Takes samples at 44.1 kHz whose full scale is 1, and tells whether it could.
using SampleSink = std::function<bool(std::span<const float>)>;
/// As writeWav(), for any sound. `play` tells whether it got to the end.
std::optional<Diagnostic> writeSound(const QString& path, const std::function<bool(const SampleSink&)>& play);

} // namespace hexbench
