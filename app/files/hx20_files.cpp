#include "app/files/hx20_files.h"

#include "app/files/file_io.h"
#include "app/files/program_files.h"
#include "core/base/text.h"
#include "core/formats/byte_text.h"
#include "core/formats/load_module.h"

#include <QFileInfo>

#include <algorithm>

namespace hexbench {
namespace {

constexpr Byte endOfTextMark = 0x1A;

std::string nameField(const QString& text, qsizetype size) {
    std::string field;
    for (const QChar letter : text.left(size)) {
        field += isHx20NameCharacter(letter.toLatin1()) ? upperCase(letter.toLatin1()) : '_';
    }
    return field;
}

/// FF, the length of the rest, and lines that end with two zeros.
bool isTokenisedBasic(std::span<const Byte> bytes) {
    return bytes.size() >= 5 && bytes[0] == 0xFF && makeWord(bytes[1], bytes[2]) + 3U == bytes.size() &&
           bytes[bytes.size() - 2] == 0 && bytes.back() == 0;
}

/// On a tape BASIC doubles each 1B, and ends a file with 1B 1A.
std::vector<Byte> withoutTapeEscapes(std::span<const Byte> bytes) {
    constexpr Byte escape = 0x1B;
    std::vector<Byte> plain;
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        if (bytes[index] == escape && (++index == bytes.size() || bytes[index] == endOfTextMark)) {
            break;
        }
        plain.push_back(bytes[index]);
    }
    return plain;
}

/// The HX-20's own characters above 7F are in no encoding, so a file with such bytes keeps them.
std::optional<std::vector<Byte>> hx20Text(const TextFile& file, const std::string& path,
                                          std::vector<Diagnostic>& diagnostics) {
    const Encoding encoding = file.style.encoding;
    const bool isUnicode = encoding == Encoding::Utf8 || isUtf16(encoding);
    std::string text;
    bool reported = false;
    int number = 0;
    for (const std::string_view line : splitLines(file.text)) {
        ++number;
        const auto strange =
            std::find_if(line.begin(), line.end(), [](char letter) { return lowByte(letter) > 0x7F; });
        if (strange != line.end() && !std::exchange(reported, true)) {
            const Position position{path, number, static_cast<int>(strange - line.begin()) + 1, 1};
            if (isUnicode) {
                diagnostics.push_back(
                    {Severity::Error,
                     position,
                     {TRANSLATABLE("Files", "text for the HX-20 must be ASCII, and this character is not")}});
                return std::nullopt;
            }
            diagnostics.push_back(
                {Severity::Warning,
                 position,
                 {TRANSLATABLE(
                     "Files",
                     "bytes that are not ASCII are kept, and the HX-20 shows its own characters for them")}});
        }
        text += fromUtf8(line, isUnicode ? Encoding::Utf8 : encoding).output + "\r\n";
    }
    std::vector<Byte> bytes = toBytes(text);
    bytes.push_back(endOfTextMark);
    return bytes;
}

std::optional<NamedFile> moduleFileFrom(const QString& path, NamedFiles& result) {
    LoadOptions options{.assembly = {.fallbackCpu = Cpu::Hd6301}, .likelyTape = TapeFormat::Hx20};
    options.assembly.includes = diskIncludes([&](const QString& included) { result.paths << included; });
    const Build build = loadProgram(path, options);
    result.diagnostics.insert(result.diagnostics.end(), build.diagnostics.begin(), build.diagnostics.end());
    if (!build.succeeded()) {
        return std::nullopt;
    }
    if (build.program.image.empty() || build.program.cpu.value_or(Cpu::Hd6301) != Cpu::Hd6301) {
        result.diagnostics.push_back({Severity::Error,
                                      {path.toStdString()},
                                      {TRANSLATABLE("Files", "this holds no program for the 6301")}});
        return std::nullopt;
    }
    return NamedFile{hx20NameOfPath(path).as(Hx20FileKind::MachineCode),
                     formats::writeLoadModule(build.program)};
}

std::optional<NamedFile> namedFileFrom(const QString& path, NamedFiles& result) {
    const std::string fileName = path.toStdString();
    const std::optional<ProgramFormat> format = programFormatOfFile(path);
    const bool isBasic = hasExtension(fileName, "bas");
    if (format ? format != ProgramFormat::Binary && !isBasic : isSourceName(fileName)) {
        return moduleFileFrom(path, result);
    }
    Result<std::vector<Byte>> bytes = readBytes(path);
    if (!bytes) {
        result.diagnostics.push_back(bytes.error());
        return std::nullopt;
    }
    const Hx20Name name = Hx20Name::of(hx20NameOfPath(path).text(), nameField(QFileInfo(path).suffix(), 3));
    if (std::vector<Byte> plain = isTokenisedBasic(*bytes) ? *bytes : withoutTapeEscapes(*bytes);
        isTokenisedBasic(plain)) {
        return NamedFile{name.as(Hx20FileKind::Basic), std::move(plain)};
    }
    if (format == ProgramFormat::Binary) {
        return NamedFile{name.as(Hx20FileKind::Data), std::move(*bytes)};
    }
    const Result<TextFile> text = decodeText(*bytes, fileName);
    if (!text) {
        result.diagnostics.push_back(text.error());
        return std::nullopt;
    }
    std::optional<std::vector<Byte>> ascii = hx20Text(*text, fileName, result.diagnostics);
    if (!ascii) {
        return std::nullopt;
    }
    return NamedFile{name.as(isBasic ? Hx20FileKind::BasicText : Hx20FileKind::Text), std::move(*ascii)};
}

void readEntries(Cartridge& cartridge, const std::string& fileName) {
    const auto warn = [&](Message message) {
        cartridge.diagnostics.push_back({Severity::Warning, {fileName}, std::move(message)});
    };
    Result<std::vector<CartridgeEntry>> entries = readCartridge(cartridge.image, fileName);
    if (!entries) {
        warn(entries.error().message);
        return;
    }
    cartridge.entries = std::move(*entries);
    for (const CartridgeEntry& entry : cartridge.entries) {
        if (entry.damage) {
            warn(*entry.damage);
        }
    }
}

} // namespace

Hx20Name hx20NameOfPath(const QString& path) {
    const std::string name = nameField(QFileInfo(path).completeBaseName(), 8);
    return Hx20Name::of(name.empty() ? "_" : name);
}

NamedFiles readNamedFiles(const QStringList& paths) {
    NamedFiles result{.paths = paths};
    for (const QString& path : paths) {
        std::optional<NamedFile> file = namedFileFrom(path, result);
        if (!file) {
            continue;
        }
        if (!equalIgnoringCase(QFileInfo(path).completeBaseName().toStdString(),
                               printableField(file->name.name))) {
            result.diagnostics.push_back(
                {Severity::Warning,
                 {path.toStdString()},
                 {TRANSLATABLE("Files", "on the HX-20 this file is named \"%1\""), {file->name.text()}}});
        }
        result.files.push_back(std::move(*file));
    }
    return result;
}

Cartridge buildCartridgeFrom(const QStringList& paths, const QString& imageName,
                             std::optional<std::size_t> size) {
    NamedFiles named = readNamedFiles(paths);
    Cartridge cartridge{.diagnostics = std::move(named.diagnostics), .paths = std::move(named.paths)};
    if (!cartridge.succeeded()) {
        return cartridge;
    }
    if (Result<std::vector<Byte>> image = buildCartridge(named.files, imageName.toStdString(), size)) {
        cartridge.image = std::move(*image);
        readEntries(cartridge, imageName.toStdString());
    } else {
        cartridge.diagnostics.push_back(image.error());
    }
    return cartridge;
}

Cartridge readCartridgeFile(const QString& path) {
    Cartridge cartridge{.paths = {path}};
    if (const QFileInfo file(path);
        file.isFile() && (file.size() == 0 || file.size() > qint64{largestCartridge})) {
        cartridge.diagnostics.push_back(
            {Severity::Error,
             {path.toStdString()},
             {TRANSLATABLE("Files", "the file has %1 bytes, and a cartridge image has from 1 to %2"),
              {std::to_string(file.size()), std::to_string(largestCartridge)}}});
    } else if (Result<std::vector<Byte>> image = readBytes(path)) {
        cartridge.image = std::move(*image);
        readEntries(cartridge, path.toStdString());
    } else {
        cartridge.diagnostics.push_back(image.error());
    }
    return cartridge;
}

} // namespace hexbench
