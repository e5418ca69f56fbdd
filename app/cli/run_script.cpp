#include "app/cli/run_script.h"

#include "core/base/hex.h"
#include "editor/text/message_text.h"
#include "emulator/debug/key_script.h"
#include "emulator/peripherals/code39.h"

namespace hexbench::cli {
namespace {

/// The character after a backslash, or the `xHH` there. Moves `at` to the escape's last character.
std::optional<Byte> readEscape(const QString& text, qsizetype& at) {
    const QString rest = text.mid(at + 1, 3);
    at += rest.startsWith('x') ? 3 : 1;
    switch (rest.isEmpty() ? 0 : rest.front().unicode()) {
    case 'r': return '\r';
    case 'n': return '\n';
    case '\\': return '\\';
    case 'x':
        if (rest.size() == 3) {
            const auto high = hexDigitValue(rest[1].toLatin1());
            const auto low = hexDigitValue(rest[2].toLatin1());
            return high && low ? std::optional(lowByte(*high << 4 | *low)) : std::nullopt;
        }
        return std::nullopt;
    default: return std::nullopt;
    }
}

std::vector<Byte> readTerminalText(Arguments& arguments, const QString& text) {
    std::vector<Byte> bytes;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const qsizetype start = at;
        const char16_t code = text[at].unicode();
        const std::optional<Byte> byte = code == '\\'  ? readEscape(text, at)
                                         : code < 0x80 ? std::optional(lowByte(code))
                                                       : std::nullopt;
        if (!byte) {
            arguments.refuse(
                {TRANSLATABLE("Cli", "--tty \"%1\", character %2: a terminal takes ASCII and the escapes %3"),
                 {text.toStdString(), std::to_string(start + 1), R"(\r \n \\ \xHH)"}});
            break;
        }
        bytes.push_back(*byte);
    }
    return bytes;
}

KeyScript readKeys(Arguments& arguments, const QString& text, const MachineDescription& machine) {
    const auto keys = parseKeyScript(text.toStdString(), machine);
    if (!keys) {
        arguments.refuse({TRANSLATABLE("Cli", "--keys \"%1\", character %2: %3"),
                          {text.toStdString(), std::to_string(keys.error().position.column),
                           translated(keys.error().message).toStdString()}});
        return {};
    }
    return *keys;
}

BarcodeInput readLabel(Arguments& arguments, const QString& text) {
    const auto widths = code39Pattern(text.toStdString());
    if (!widths) {
        arguments.refuse({TRANSLATABLE("Cli", "--scan \"%1\", character %2: %3"),
                          {text.toStdString(), std::to_string(widths.error().position.column),
                           translated(widths.error().message).toStdString()}});
        return {};
    }
    return {*widths};
}

} // namespace

std::vector<ScriptPart> readScript(Arguments& arguments, const MachineDescription& machine) {
    if (arguments.has("tty") && !machine.terminal) {
        arguments.refuse(
            {TRANSLATABLE("Cli", "machine %1 has no terminal for --tty"), {std::string(machine.id)}});
    }
    if (arguments.has("scan") && !machine.has(Device::Wand)) {
        arguments.refuse(
            {TRANSLATABLE("Cli", "machine %1 has no wand for --scan"), {std::string(machine.id)}});
    }
    QStringList labels = arguments.texts("scan");
    QStringList keys = arguments.texts("keys");
    QStringList typed = arguments.texts("tty");
    std::vector<ScriptPart> parts;
    for (const QString& option : arguments.optionsInOrder()) {
        if (option == "keys") {
            parts.emplace_back(readKeys(arguments, keys.takeFirst(), machine));
        } else if (option == "tty") {
            parts.emplace_back(readTerminalText(arguments, typed.takeFirst()));
        } else if (option == "scan") {
            parts.emplace_back(readLabel(arguments, labels.takeFirst()));
        }
    }
    return parts;
}

} // namespace hexbench::cli
