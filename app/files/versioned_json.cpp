#include "app/files/versioned_json.h"

#include "app/files/file_io.h"
#include "core/base/text.h"

#include <QJsonDocument>

#include <algorithm>

namespace hexbench {
namespace {

constexpr MessageId notJson = TRANSLATABLE("JsonFile", "this is not valid JSON: %1");
constexpr MessageId otherJsonFormat =
    TRANSLATABLE("JsonFile", "this file does not have \"format\": \"%1\" and a \"version\"");
constexpr MessageId newerJsonVersion = TRANSLATABLE(
    "JsonFile", "this file is of version %1 and needs a newer Hexbench; this one reads up to version %2");

Position positionOfOffset(const std::string& file, std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    return {file, static_cast<int>(std::count(before.begin(), before.end(), '\n')) + 1,
            std::max(1, characterCount(before.substr(before.rfind('\n') + 1)))};
}

} // namespace

Result<QJsonObject> readVersionedJson(const QString& path, JsonFormat format) {
    const Result<TextFile> file = readTextFile(path);
    if (!file) {
        return file.error();
    }
    const std::string name = path.toStdString();
    QJsonParseError error{};
    const QJsonObject content =
        QJsonDocument::fromJson(QByteArray::fromStdString(file->text), &error).object();
    if (error.error != QJsonParseError::NoError) {
        return Diagnostic{Severity::Error,
                          positionOfOffset(name, file->text, static_cast<std::size_t>(error.offset)),
                          {notJson, {error.errorString().toStdString()}}};
    }
    const int version = content["version"].toInt();
    if (content["format"].toString() != format.name || version < 1) {
        return Diagnostic{Severity::Error, {name}, {otherJsonFormat, {QString(format.name).toStdString()}}};
    }
    if (version > format.version) {
        return Diagnostic{Severity::Error,
                          {name},
                          {newerJsonVersion, {std::to_string(version), std::to_string(format.version)}}};
    }
    return content;
}

std::optional<Diagnostic> writeVersionedJson(const QString& path, JsonFormat format, QJsonObject content) {
    content["format"] = format.name;
    content["version"] = format.version;
    const QByteArray text = QJsonDocument(content).toJson();
    if (static_cast<std::size_t>(text.size()) > largestFileSize) {
        return Diagnostic{Severity::Error,
                          {path.toStdString()},
                          {TRANSLATABLE("JsonFile", "there is too much to store in this file"), {}}};
    }
    return writeBytes(path, std::vector<Byte>(text.begin(), text.end()));
}

} // namespace hexbench
