#include "core/epsp/capture_io.h"

namespace hexbench::epsp {

Result<LoadedCapture> readCapture(std::span<const Byte> bytes, const std::string& fileName,
                                  CaptureLimits limits) {
    const std::string_view start(reinterpret_cast<const char*>(bytes.data()),
                                 std::min<std::size_t>(bytes.size(), 12));
    // A text can begin with the same line ends as a section header.
    if (start.starts_with("\n\r\r\n") &&
        (start.ends_with("\x4D\x3C\x2B\x1A") || start.ends_with("\x1A\x2B\x3C\x4D") ||
         start.find('\0') != std::string_view::npos)) {
        return readPcapng(bytes, fileName, limits);
    }
    for (const std::string_view magic :
         {"\xD4\xC3\xB2\xA1", "\xA1\xB2\xC3\xD4", "\x4D\x3C\xB2\xA1", "\xA1\xB2\x3C\x4D"}) {
        if (start.starts_with(magic)) {
            return Diagnostic{
                Severity::Error,
                {fileName},
                {TRANSLATABLE(
                    "Captures",
                    "this is the old pcap format, which has no directions; save the capture as pcapng")}};
        }
    }
    if (start.starts_with("\x1F\x8B")) {
        return Diagnostic{Severity::Error,
                          {fileName},
                          {TRANSLATABLE("Captures", "the file is compressed with gzip; unpack it first")}};
    }
    return readCaptureText(bytes, fileName, limits);
}

Diagnostic captureTooLarge(const std::string& fileName, CaptureLimits limits) {
    return {Severity::Error,
            {fileName},
            {TRANSLATABLE("Captures",
                          "the capture is over the limit of %1 frames, or of %2 MB of bytes and their times"),
             {std::to_string(limits.frames), std::to_string(limits.storedBytes >> 20)}}};
}

bool writeRows(const Capture& capture, std::string start, const Sink& sink,
               const std::function<void(std::size_t, std::string&)>& addRow) {
    constexpr std::size_t pieceSize = 0x10000;
    std::string piece = std::move(start);
    for (std::size_t row = 0; row < capture.size(); ++row) {
        addRow(row, piece);
        if (piece.size() >= pieceSize) {
            if (!sink(piece)) {
                return false;
            }
            piece.clear();
        }
    }
    return sink(piece);
}

} // namespace hexbench::epsp
