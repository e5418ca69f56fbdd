#pragma once

#include "core/epsp/capture_formats.h"

#include <QString>

namespace hexbench {

inline constexpr std::size_t largestCaptureFileSize = std::size_t{512} << 20;

/// In the interface's language. For a Dissector.
epsp::Wording translatedWording();

bool isPcapngName(const QString& path);

/// Reads text or pcapng, whatever the file's name.
Result<epsp::LoadedCapture> readCaptureFile(const QString& path);

/// The error that writeCaptureFile() would give for this name: it must end in `.pcapng` or `.txt`.
std::optional<Diagnostic> checkCaptureFileName(const QString& path);

// These replace the file whole or leave it as it was. They give the error, if there is one.
std::optional<Diagnostic> writeCaptureFile(const QString& path, const epsp::Capture& capture);
/// Writes the frames that match, as `.csv` or `.json`.
std::optional<Diagnostic> exportCaptureFile(const QString& path, const epsp::Dissector& dissector,
                                            const epsp::Filter& filter = {});

} // namespace hexbench
