#pragma once

#include "core/epsp/filter.h"

namespace hexbench::epsp {

struct LoadedCapture {
    Capture capture;
    std::vector<Diagnostic> warnings;
};

/// Tells pcapng from text by the content.
Result<LoadedCapture> readCapture(std::span<const Byte> bytes, const std::string& fileName = {},
                                  CaptureLimits limits = {});

/// Takes the next piece of a file, and tells whether it could.
using Sink = std::function<bool(std::string_view)>;

// Each of these tells whether the sink took it all.
bool writeCaptureText(const Capture& capture, const Sink& sink);
bool writePcapng(const Capture& capture, const Sink& sink);
bool exportCsv(const Dissector& dissector, const Filter& filter, const Sink& sink);
bool exportJson(const Dissector& dissector, const Filter& filter, const Sink& sink);

} // namespace hexbench::epsp
