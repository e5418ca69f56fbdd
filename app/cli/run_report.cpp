#include "app/cli/run_report.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "editor/text/message_text.h"
#include "emulator/peripherals/display_controller.h"
#include "emulator/peripherals/microprinter.h"
#include "emulator/peripherals/serial_link.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace hexbench::cli {
namespace {

struct StopWording {
    const char* jsonName;
    MessageId sentence;
};

StopWording wordingOf(std::optional<StopReason> reason) {
    if (!reason) {
        return {"cycles", TRANSLATABLE("Cli", "Still running, at %1, after %2 cycles (%3 ms).")};
    }
    switch (*reason) {
    case StopReason::Returned:
        return {"returned", TRANSLATABLE("Cli", "Returned to %1 after %2 cycles (%3 ms).")};
    case StopReason::Halt:
        return {"halt",
                TRANSLATABLE("Cli", "Halted at %1 after %2 cycles (%3 ms); nothing can wake the CPU.")};
    case StopReason::Fault:
        return {"fault",
                TRANSLATABLE("Cli", "Stopped by an undefined opcode at %1 after %2 cycles (%3 ms).")};
    case StopReason::Breakpoint:
    case StopReason::Arrived:
    case StopReason::Stepped: break;
    }
    return {"until", TRANSLATABLE("Cli", "Reached %1 after %2 cycles (%3 ms).")};
}

std::vector<Byte> memoryOf(const Machine& machine, std::size_t first, std::size_t count) {
    std::vector<Byte> bytes(count);
    for (std::size_t offset = 0; offset < count; ++offset) {
        bytes[offset] = machine.peek(lowWord(first + offset));
    }
    return bytes;
}

std::string registerLines(const Machine& machine) {
    const CpuDescription& cpu = machine.description().cpu;
    std::string text;
    for (std::size_t index = 0; index < cpu.registers.size(); ++index) {
        const RegisterDescription& each = cpu.registers[index];
        text += std::string(each.name) + '=' + toHex(machine.readRegister(index), each.bits / 4) + ' ';
    }
    const Word flags = machine.readRegister(cpu.indexOf(RegisterRole::Flags));
    for (const FlagDescription& flag : cpu.flags) {
        text += ' ' + std::string(flag.name) + ((flags >> flag.bit & 1) != 0 ? "=1" : "=0");
    }
    return text + '\n';
}

/// Empty unless the display controller is on the line.
std::vector<std::string> televisionText(const Machine& machine) {
    const SerialLink* link = machine.attachments().link;
    return link != nullptr && link->partners().display ? link->display().text() : std::vector<std::string>();
}

/// Empty on a machine with no printer.
std::vector<std::string> paperRows(const Machine& machine) {
    std::vector<std::string> rows;
    if (const Microprinter* printer = machine.attachments().printer) {
        for (const DotLine& line : printer->paper().entries()) {
            rows.push_back(line.text());
        }
    }
    return rows;
}

QJsonArray jsonRows(const std::vector<std::string>& rows) {
    QJsonArray array;
    for (const std::string& row : rows) {
        array << toQString(row);
    }
    return array;
}

std::string framedDisplay(const std::vector<std::string>& rows) {
    const std::string edge =
        '+' + std::string(static_cast<std::size_t>(characterCount(rows.front())), '-') + "+\n";
    std::string text = edge;
    for (const std::string& row : rows) {
        text += '|' + row + "|\n";
    }
    return text + edge;
}

/// Without the control codes, which would act on the user's own terminal.
std::string printableText(std::string text) {
    std::erase_if(text,
                  [](char character) { return character != '\n' && (character < ' ' || character > '~'); });
    return text;
}

std::string dumpLines(const Machine& machine, AddressRange range) {
    constexpr std::size_t bytesPerLine = 16;
    std::string text;
    for (std::size_t first = range.first; first <= range.last; first += bytesPerLine) {
        const std::vector<Byte> bytes =
            memoryOf(machine, first, std::min(bytesPerLine, range.last + 1U - first));
        std::string digits = toHex(bytes, " ");
        digits.resize(3 * bytesPerLine + 1, ' ');
        text += toHex(lowWord(first), 4) + "  " + digits;
        for (const Byte byte : bytes) {
            text += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '.';
        }
        text += '\n';
    }
    return text;
}

} // namespace

QString reportAsJson(const RunOutcome& outcome) {
    const Machine& machine = outcome.machine;
    QJsonObject registers;
    std::size_t index = 0;
    for (const RegisterDescription& each : machine.description().cpu.registers) {
        registers[toQString(each.name).toLower()] = machine.readRegister(index++);
    }
    QJsonObject memory;
    for (const AddressRange& range : outcome.dumps) {
        // Of two dumps with the same key, the longer holds the other.
        const QString key = toQString(toHex(range.first, 4));
        const QString digits = toQString(toHex(memoryOf(machine, range.first, range.size())));
        if (digits.size() > memory.value(key).toString().size()) {
            memory[key] = digits;
        }
    }
    QJsonObject result{{"stop", wordingOf(outcome.reason).jsonName},
                       {"cycles", static_cast<qint64>(outcome.cycles)},
                       {"registers", registers},
                       {"memory", memory},
                       {"display", jsonRows(machine.displayText())}};
    if (const std::vector<std::string> rows = televisionText(machine); !rows.empty()) {
        result["external_display"] = jsonRows(rows);
    }
    if (machine.description().terminal) {
        result["tty"] = toQString(outcome.terminalText);
    }
    if (machine.description().has(Device::Printer)) {
        result["printer"] = jsonRows(paperRows(machine));
    }
    return QString::fromUtf8(QJsonDocument(result).toJson());
}

QString reportAsText(const RunOutcome& outcome) {
    const Machine& machine = outcome.machine;
    const double milliseconds = 1000.0 * static_cast<double>(outcome.cycles) /
                                static_cast<double>(machine.description().cyclesPerSecond);
    const Message headline{wordingOf(outcome.reason).sentence,
                           {toHex(machine.programCounter(), 4), std::to_string(outcome.cycles),
                            QString::number(milliseconds, 'f', 3).toStdString()}};
    std::string text = registerLines(machine);
    for (const std::vector<std::string>& rows : {machine.displayText(), televisionText(machine)}) {
        text += rows.empty() ? "" : '\n' + framedDisplay(rows);
    }
    if (!outcome.terminalText.empty()) {
        text += '\n' + printableText(outcome.terminalText) + '\n';
    }
    if (const std::vector<std::string> rows = paperRows(machine); !rows.empty()) {
        text += '\n';
        for (const std::string& row : rows) {
            text += row + '\n';
        }
    }
    for (const AddressRange& range : outcome.dumps) {
        text += '\n' + dumpLines(machine, range);
    }
    return translated(headline) + '\n' + toQString(text);
}

} // namespace hexbench::cli
