#include "core/formats/disk_name.h"

#include "core/formats/hx20_name.h"

namespace hexbench {
namespace {

/// CP/M's delimiters and those of the hosts are not.
bool isDiskNameCharacter(char letter) {
    return letter > ' ' && letter <= '~' &&
           std::string_view(R"(<>.,;:=?*[]/\|")").find(letter) == std::string_view::npos;
}

std::string hostField(std::span<const Byte> field) {
    std::string text = printableField(field);
    std::replace_if(
        text.begin(), text.end(), [](char letter) { return !isDiskNameCharacter(letter); }, '_');
    return text;
}

/// Windows opens a device for these, whatever the folder and the extension.
bool isDeviceName(const std::string& stem) {
    const std::string name = upperCase(stem);
    const bool numbered = name.size() == 4 && name.back() >= '0' && name.back() <= '9';
    return name == "CON" || name == "PRN" || name == "AUX" || name == "NUL" || name == "CONIN$" ||
           name == "CONOUT$" || name == "CLOCK$" ||
           (numbered && (name.starts_with("COM") || name.starts_with("LPT")));
}

std::string withDiskType(const std::string& stem, const std::string& type) {
    return type.empty() ? stem : stem + '.' + type;
}

} // namespace

DiskName DiskName::in(std::span<const Byte> field) {
    DiskName name;
    for (std::size_t index = 0; index < size; ++index) {
        name.bytes[index] = field[index] & 0x7F;
    }
    return name;
}

std::optional<DiskName> DiskName::parse(std::string_view text) {
    const std::size_t dot = text.find('.');
    const std::string stem = upperCase(text.substr(0, dot));
    const std::string type = dot == std::string_view::npos ? "" : upperCase(text.substr(dot + 1));
    const std::string letters = stem + type;
    if (stem.empty() || stem.size() > stemSize || type.size() > size - stemSize ||
        !std::all_of(letters.begin(), letters.end(), isDiskNameCharacter)) {
        return std::nullopt;
    }
    std::vector<Byte> field;
    appendField(field, stem, stemSize);
    appendField(field, type, size - stemSize);
    return in(field);
}

bool DiskName::isSound() const {
    return std::all_of(bytes.begin(), bytes.end(),
                       [](Byte letter) { return letter >= ' ' && letter <= '~' && letter != '?'; }) &&
           !text().empty();
}

bool DiskName::matches(const DiskName& pattern) const {
    return std::equal(bytes.begin(), bytes.end(), pattern.bytes.begin(),
                      [](Byte letter, Byte wanted) { return wanted == '?' || letter == wanted; });
}

std::string DiskName::text() const {
    return withDiskType(printableField(std::span(bytes).first(stemSize)),
                        printableField(std::span(bytes).subspan(stemSize)));
}

std::string DiskName::hostName() const {
    std::string stem = hostField(std::span(bytes).first(stemSize));
    if (stem.empty() || isDeviceName(stem)) {
        stem += '_';
    }
    return withDiskType(stem, hostField(std::span(bytes).subspan(stemSize)));
}

} // namespace hexbench
