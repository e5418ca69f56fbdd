#include "core/formats/cartridge_image.h"

#include "core/base/hex.h"
#include "core/formats/byte_text.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr std::size_t entrySize = 32;
/// Epson's firmware looks this far, though its manual allows only half as many.
constexpr std::size_t mostEntriesRead = 64;
constexpr Byte deletedEntry = 0x00;
constexpr Byte erasedByte = 0xFF;

std::optional<Message> objectionToNames(std::span<const NamedFile> files) {
    for (std::size_t index = 0; index < files.size(); ++index) {
        const std::string name = files[index].name.text();
        if (!Hx20Name::parse(name)) {
            return badHx20Name(name);
        }
        const auto isSame = [&](const NamedFile& other) { return other.name.text() == name; };
        if (const auto earlier = files.first(index); std::any_of(earlier.begin(), earlier.end(), isSame)) {
            return Message{TRANSLATABLE("Cartridge", "two files would be named \"%1\""), {name}};
        }
    }
    return std::nullopt;
}

std::optional<Message> objectionToCartridge(std::span<const NamedFile> files, std::size_t needed,
                                            std::size_t size) {
    if (!isCartridgeSize(size)) {
        return Message{TRANSLATABLE("Cartridge", "a cartridge has 2, 4, 8, 16 or 32 KB")};
    }
    if (files.size() > mostCartridgeFiles) {
        return Message{TRANSLATABLE("Cartridge", "there are %1 files, and a cartridge holds at most %2"),
                       {std::to_string(files.size()), std::to_string(mostCartridgeFiles)}};
    }
    if (needed > size) {
        return Message{
            TRANSLATABLE("Cartridge",
                         "the files and their directory take %1 bytes, and the cartridge holds only %2"),
            {std::to_string(needed), std::to_string(size)}};
    }
    return objectionToNames(files);
}

std::optional<Address> addressInEntry(std::span<const Byte> digits) {
    const std::string_view text = asText(digits);
    return std::all_of(text.begin(), text.end(), [](char digit) { return hexDigitValue(digit).has_value(); })
               ? parseHexWord(text)
               : std::nullopt;
}

CartridgeEntry readCartridgeEntry(std::span<const Byte> image, std::size_t number) {
    const std::span<const Byte> fields = image.subspan(number * entrySize, entrySize);
    CartridgeEntry entry{{Hx20Name::in(fields), {}, printableField(fields.subspan(24, 6))}, number};
    const auto damaged = [&](MessageId id, std::string detail) {
        entry.damage = {id, {std::to_string(number), entry.name.text(), std::move(detail)}};
    };
    const std::optional<Address> start = addressInEntry(fields.subspan(16, 4));
    const std::optional<Address> end = addressInEntry(fields.subspan(20, 4));
    if (!start || !end || *end < *start || *start < (number + 1) * entrySize) {
        damaged(TRANSLATABLE("Cartridge", "entry %1, \"%2\", has the impossible addresses \"%3\""),
                printableField(fields.subspan(16, 4)) + '-' + printableField(fields.subspan(20, 4)));
        return entry;
    }
    entry.start = start;
    const std::span<const Byte> present = image.first(std::min<std::size_t>(*end, image.size()))
                                              .subspan(std::min<std::size_t>(*start, image.size()));
    entry.bytes.assign(present.begin(), present.end());
    if (*end > image.size()) {
        damaged(
            TRANSLATABLE("Cartridge", "entry %1, \"%2\", runs past the end of the image; bytes missing: %3"),
            std::to_string(std::size_t{*end} - *start - present.size()));
    }
    return entry;
}

} // namespace

Result<std::vector<Byte>> buildCartridge(std::span<const NamedFile> files, const std::string& fileName,
                                         std::optional<std::size_t> size) {
    std::size_t next = (files.size() + 1) * entrySize;
    std::size_t needed = next;
    for (const NamedFile& file : files) {
        needed += file.bytes.size();
    }
    std::size_t fitting = smallestCartridge;
    while (fitting < std::min(needed, largestCartridge)) {
        fitting *= 2;
    }
    if (std::optional<Message> objection = objectionToCartridge(files, needed, size.value_or(fitting))) {
        return Diagnostic{Severity::Error, {fileName}, std::move(*objection)};
    }
    std::vector<Byte> image;
    for (const NamedFile& file : files) {
        appendName(image, file.name);
        appendField(image, toHex(lowWord(next), 4), 4);
        next += file.bytes.size();
        appendField(image, toHex(lowWord(next), 4), 4);
        appendField(image, file.date, 6);
        image.resize(image.size() + 2);
    }
    image.resize(image.size() + entrySize, erasedByte);
    for (const NamedFile& file : files) {
        image.insert(image.end(), file.bytes.begin(), file.bytes.end());
    }
    image.resize(size.value_or(fitting), erasedByte);
    return image;
}

Result<std::vector<CartridgeEntry>> readCartridge(std::span<const Byte> image, const std::string& fileName) {
    std::vector<CartridgeEntry> entries;
    // A directory that lacks its end mark still ends where the files begin.
    std::size_t directoryEnd = std::min(image.size(), mostEntriesRead * entrySize);
    bool sensible = false;
    for (std::size_t offset = 0; offset + entrySize <= directoryEnd && image[offset] != erasedByte;
         offset += entrySize) {
        if (image[offset] != deletedEntry) {
            const CartridgeEntry& entry = entries.emplace_back(readCartridgeEntry(image, offset / entrySize));
            directoryEnd = std::min(directoryEnd, entry.start ? *entry.start : directoryEnd);
            sensible = sensible || entry.start;
        }
    }
    if (image.size() >= entrySize && (sensible || entries.empty())) {
        return entries;
    }
    Diagnostic error{
        Severity::Error,
        {fileName},
        {TRANSLATABLE("Cartridge", "this does not start with the directory of an HX-20 ROM cartridge")}};
    if (entries.size() == 1) {
        error.message = entries.front().damage.value_or(error.message);
    }
    return error;
}

} // namespace hexbench
