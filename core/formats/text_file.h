#pragma once

#include "core/base/diagnostic.h"
#include "core/base/types.h"
#include "core/formats/encoding.h"

#include <span>
#include <string>
#include <vector>

namespace hexbench {

enum class LineEnd : std::uint8_t { Lf, CrLf, Cr };

/// A line as it lay on disk.
struct StoredLine {
    std::string text;  ///< As in TextFile::text, with its LF.
    std::string bytes; ///< With its line end.

    bool operator==(const StoredLine&) const = default;
};

/// How a text was stored. To store it another way, start from a new TextStyle.
struct TextStyle {
    Encoding encoding = Encoding::Utf8;
    bool byteOrderMark = false;
    LineEnd lineEnd = LineEnd::Lf; ///< The commonest in the file, which new lines get.
    std::string tail;              ///< The bytes after the text: a Ctrl-Z and padding.
    /// Filled only where the above would not give the file back: its line ends are mixed, or it uses the
    /// rarer of two Shift-JIS codes for a character. Lines that are not edited then keep their bytes.
    std::vector<StoredLine> storedLines;

    bool operator==(const TextStyle&) const = default;
};

struct TextFile {
    std::string text; ///< UTF-8 with LF line ends.
    TextStyle style;

    bool operator==(const TextFile&) const = default;
};

/// Finds out how `bytes` store their text. Fails on a binary file, and on one that belies its byte-order
/// mark.
Result<TextFile> decodeText(std::span<const Byte> bytes, const std::string& fileName = {});

/// Fails at the first character that the encoding cannot hold.
Result<std::vector<Byte>> encodeText(const TextFile& file, const std::string& fileName = {});

} // namespace hexbench
