#include "app/files/capture_file.h"

#include "app/files/file_io.h"
#include "editor/text/message_text.h"

#include <QFile>

namespace hexbench {
namespace {

bool endsIn(const QString& path, const char* extension) {
    return path.endsWith(QLatin1String(extension), Qt::CaseInsensitive);
}

Diagnostic captureFileTooLarge(const QString& path) {
    return {Severity::Error,
            {path.toStdString()},
            {TRANSLATABLE("Files", "a capture file can be at most %1 MB"),
             {std::to_string(largestCaptureFileSize >> 20)}}};
}

std::optional<Diagnostic> checkExtension(const QString& path, const char* one, const char* other) {
    if (endsIn(path, one) || endsIn(path, other)) {
        return std::nullopt;
    }
    return Diagnostic{Severity::Error,
                      {path.toStdString()},
                      {TRANSLATABLE("Files", "the name must end in %1 or %2"), {one, other}}};
}

bool writePiece(QIODevice& file, std::string_view piece) {
    const auto size = static_cast<qint64>(piece.size());
    return file.write(piece.data(), size) == size;
}

} // namespace

epsp::Wording translatedWording() {
    return [](MessageId id) { return translated(id).toStdString(); };
}

bool isPcapngName(const QString& path) {
    return endsIn(path, ".pcapng");
}

Result<epsp::LoadedCapture> readCaptureFile(const QString& path) {
    QFile file(path);
    if (std::optional<Diagnostic> refusal = openToRead(file)) {
        return std::move(*refusal);
    }
    // A file that is still being written is read as far as it has come.
    const qint64 size = file.size();
    if (size > static_cast<qint64>(largestCaptureFileSize)) {
        return captureFileTooLarge(path);
    }
    const QByteArray bytes = file.read(size);
    if (file.error() != QFile::NoError) {
        return Diagnostic{
            Severity::Error,
            {path.toStdString()},
            {TRANSLATABLE("Files", "the file cannot be read: %1"), {file.errorString().toStdString()}}};
    }
    return epsp::readCapture(
        {reinterpret_cast<const Byte*>(bytes.data()), static_cast<std::size_t>(bytes.size())},
        path.toStdString());
}

std::optional<Diagnostic> checkCaptureFileName(const QString& path) {
    return checkExtension(path, ".pcapng", ".txt");
}

std::optional<Diagnostic> writeCaptureFile(const QString& path, const epsp::Capture& capture) {
    if (std::optional<Diagnostic> refusal = checkCaptureFileName(path)) {
        return refusal;
    }
    std::size_t size = 0;
    std::optional<Diagnostic> error = writeFile(path, [&](QIODevice& file) {
        return (endsIn(path, ".txt") ? epsp::writeCaptureText
                                     : epsp::writePcapng)(capture, [&](std::string_view piece) {
            size += piece.size();
            return size <= largestCaptureFileSize && writePiece(file, piece);
        });
    });
    return size > largestCaptureFileSize ? captureFileTooLarge(path) : error;
}

std::optional<Diagnostic> exportCaptureFile(const QString& path, const epsp::Dissector& dissector,
                                            const epsp::Filter& filter) {
    if (std::optional<Diagnostic> refusal = checkExtension(path, ".csv", ".json")) {
        return refusal;
    }
    return writeFile(path, [&](QIODevice& file) {
        return (endsIn(path, ".csv") ? epsp::exportCsv : epsp::exportJson)(
            dissector, filter, [&](std::string_view piece) { return writePiece(file, piece); });
    });
}

} // namespace hexbench
