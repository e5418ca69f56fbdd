#pragma once

#include "core/epsp/capture_formats.h"

namespace hexbench::test {

// These give lines of a capture's text.
std::string selectLines(Byte unit);
std::string headerLine(char direction, Byte unit, Byte fnc, std::size_t size);
std::string textLine(char direction, std::string_view dataInHex);
/// A whole transaction. Without `reply` it ends at the request's ACK.
std::string exchangeLines(Byte unit, Byte fnc, std::string_view request, std::string_view reply = {});

/// Eleven characters, in hex.
std::string hexOfName(std::string_view name);

Result<epsp::LoadedCapture> readCaptureString(std::string_view file, epsp::CaptureLimits limits = {});
epsp::Capture captureOf(std::string_view text);
std::string fileOf(const epsp::Capture& capture, bool (*write)(const epsp::Capture&, const epsp::Sink&));
std::vector<LineEvent> eventsOf(const epsp::Capture& capture);

/// Each frame's kind, with a `+` and the name of each finding.
std::string outlineOf(const epsp::Capture& capture);
std::string transactionsOf(const epsp::Capture& capture);

/// Sound transactions, damaged ones and noise on all the lines, in order of time.
std::vector<LineEvent> mixedTraffic(unsigned seed);

} // namespace hexbench::test
