#include "app/files/kept_memory_file.h"

#include "app/files/versioned_json.h"
#include "core/base/hex.h"

#include <QJsonArray>

namespace hexbench {
namespace {

constexpr JsonFormat keptMemoryFormat{QLatin1StringView("hexbench-memory"), 1};

std::optional<std::vector<Byte>> bytesOfHexText(const QJsonValue& value) {
    const QByteArray digits = value.toString().toLatin1().toLower();
    const QByteArray bytes = QByteArray::fromHex(digits);
    return value.isString() && bytes.toHex() == digits
               ? std::optional(std::vector<Byte>(bytes.begin(), bytes.end()))
               : std::nullopt;
}

} // namespace

Result<std::vector<Segment>> readKeptMemory(const QString& path, const MachineDescription& machine) {
    const Result<QJsonObject> content = readVersionedJson(path, keptMemoryFormat);
    if (!content) {
        return content.error();
    }
    const auto refuse = [&path](Message message) {
        return Diagnostic{Severity::Error, {path.toStdString()}, std::move(message)};
    };
    if (content->value("machine").toString().toStdString() != machine.id ||
        !content->value("ram").isArray()) {
        return refuse({TRANSLATABLE("Files", "this file does not hold the RAM of machine %1"),
                       {std::string(machine.id)}});
    }
    std::vector<Segment> memory;
    const QJsonArray parts = content->value("ram").toArray();
    for (const auto& part : parts) {
        const auto start = bytesOfHexText(part.toObject().value("address"));
        auto bytes = bytesOfHexText(part.toObject().value("bytes"));
        if (!start || start->size() != 2 || !bytes ||
            makeWord(start->front(), start->back()) + bytes->size() > addressSpaceSize) {
            return refuse(
                {TRANSLATABLE("Files",
                              "part %1 of \"ram\" is damaged: it needs an \"address\" and \"bytes\" in "
                              "hex that end by FFFF"),
                 {std::to_string(memory.size() + 1)}});
        }
        memory.push_back({makeWord(start->front(), start->back()), std::move(*bytes)});
    }
    return memory;
}

std::optional<Diagnostic> writeKeptMemory(const QString& path, const MachineDescription& machine,
                                          std::span<const Segment> memory) {
    QJsonArray parts;
    for (const Segment& segment : memory) {
        parts.append(QJsonObject{{"address", QString::fromStdString(toHex(segment.start, 4))},
                                 {"bytes", QString::fromStdString(toHex(segment.bytes))}});
    }
    return writeVersionedJson(path, keptMemoryFormat,
                              {{"machine", QString::fromStdString(std::string(machine.id))}, {"ram", parts}});
}

} // namespace hexbench
