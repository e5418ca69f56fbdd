#pragma once

#include "core/epsp/capture_formats.h"

// What the readers and writers of captures have in common.
namespace hexbench::epsp {

Result<LoadedCapture> readCaptureText(std::span<const Byte> bytes, const std::string& fileName,
                                      CaptureLimits limits);
Result<LoadedCapture> readPcapng(std::span<const Byte> bytes, const std::string& fileName,
                                 CaptureLimits limits);

Diagnostic captureTooLarge(const std::string& fileName, CaptureLimits limits);

/// Passes on `start`, and what `addRow` adds to it for each row, in large pieces.
bool writeRows(const Capture& capture, std::string start, const Sink& sink,
               const std::function<void(std::size_t, std::string&)>& addRow);

} // namespace hexbench::epsp
