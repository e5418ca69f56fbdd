#pragma once

#include "core/formats/cartridge_image.h"

#include <QStringList>

namespace hexbench {

/// From the file's name without folder and extension: in capitals, cut to eight characters, and with `_` for
/// each that cannot be in a name.
Hx20Name hx20NameOfPath(const QString& path);

struct NamedFiles {
    std::vector<NamedFile> files;
    std::vector<Diagnostic> diagnostics;
    QStringList paths; ///< Of every file that was read, includes too.
};

/// Makes files on disk into files for a cartridge or a tape. A source, or a program that holds its addresses,
/// becomes a load module. Text becomes ASCII with CR LF and a closing 1A, marked as a BASIC program if its
/// name ends in `.bas`. A BASIC program from a tape loses the tape's escapes. Anything else stays as it is.
NamedFiles readNamedFiles(const QStringList& paths);

struct Cartridge {
    std::vector<Byte> image; ///< Empty after errors.
    std::vector<CartridgeEntry> entries;
    std::vector<Diagnostic> diagnostics;
    QStringList paths; ///< Of every file that was read.

    bool succeeded() const { return !hasErrors(diagnostics); }
};

/// Writes nothing; `imageName` is for messages. Without `size` the image is the smallest that will do.
Cartridge buildCartridgeFrom(const QStringList& paths, const QString& imageName,
                             std::optional<std::size_t> size = {});

/// A file that cannot be read, is empty or has over 32 KB is an error. Damage is only a warning, and so is a
/// ROM with no directory, since a program can read any.
Cartridge readCartridgeFile(const QString& path);

} // namespace hexbench
