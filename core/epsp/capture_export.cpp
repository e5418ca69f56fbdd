#include "core/epsp/capture_io.h"

#include "core/base/hex.h"

namespace hexbench::epsp {
namespace {

/// An apostrophe goes before any sign that could start a formula. A spreadsheet that is set to split at
/// semicolons starts a cell after each, whatever the quotes say.
std::string csvCell(std::string_view text) {
    std::string cell = "\"";
    bool atStart = true;
    for (const char character : text) {
        if (atStart && std::string_view("=+-@").find(character) != std::string_view::npos) {
            cell += '\'';
        }
        cell.append(character == '"' ? 2 : 1, character);
        atStart = character == ';' || (atStart && (character == '"' || lowByte(character) <= ' '));
    }
    return cell + '"';
}

std::string jsonString(std::string_view text) {
    std::string quoted = "\"";
    for (const char character : text) {
        if (lowByte(character) < ' ') {
            quoted += "\\u" + toHex(lowByte(character), 4);
        } else {
            quoted.append(character == '"' || character == '\\' ? 1 : 0, '\\');
            quoted += character;
        }
    }
    return quoted + '"';
}

std::string findingNames(const Frame& frame, std::string_view quote, std::string_view separator) {
    std::string names;
    for (const Finding finding : frame.findings.list()) {
        names.append(names.empty() ? "" : separator).append(quote).append(nameOf(finding)).append(quote);
    }
    return names;
}

void addCsvRow(const Dissector& dissector, std::size_t row, std::string& text) {
    const Capture& capture = dissector.capture();
    const Frame& frame = capture.frame(row);
    text += std::to_string(capture.numberOf(row));
    text += capture.hasTimes()
                ? ',' + secondsText(capture.time(row), 9) + ',' + secondsText(capture.delta(row), 9)
                : ",,";
    for (const std::string& cell :
         {std::string(nameOf(frame.line)), std::string(nameOf(frame.sender)), dissector.source(row),
          dissector.destination(row), std::string(nameOf(frame.kind)), toHex(capture.bytes(row), " "),
          dissector.summary(row), findingNames(frame, "", " ")}) {
        text += ',' + csvCell(cell);
    }
    text += "\r\n";
}

void addJsonFrame(const Dissector& dissector, std::size_t row, std::string& text) {
    const Capture& capture = dissector.capture();
    const Frame& frame = capture.frame(row);
    const auto add = [&](std::string_view name, std::string_view value) {
        text.append(", \"").append(name).append("\": ").append(value);
    };
    text += "{\"number\": " + std::to_string(capture.numberOf(row));
    if (capture.hasTimes()) {
        add("time", secondsText(capture.time(row), 9));
    }
    add("line", jsonString(nameOf(frame.line)));
    add("direction", jsonString(nameOf(frame.sender)));
    add("kind", jsonString(nameOf(frame.kind)));
    add("bytes", jsonString(toHex(capture.bytes(row))));
    if (frame.isBlock() || frame.kind == FrameKind::Select) {
        for (const FieldId id : {FieldId::Did, FieldId::Sid, FieldId::Fnc, FieldId::Size}) {
            if (const FieldValue value = dissector.value(row, id); value.present) {
                add(infoOf(id).name, std::to_string(value.number));
            }
        }
    }
    if (const FieldValue sound = dissector.value(row, FieldId::ChecksumOk); sound.present) {
        add("checksum_ok", sound.number != 0 ? "true" : "false");
    }
    add("info", jsonString(dissector.summary(row)));
    if (frame.findings.any()) {
        add("findings", '[' + findingNames(frame, "\"", ", ") + ']');
    }
    text += '}';
}

} // namespace

bool exportCsv(const Dissector& dissector, const Filter& filter, const Sink& sink) {
    return writeRows(dissector.capture(),
                     "number,time,delta,line,direction,source,destination,kind,bytes,info,findings\r\n", sink,
                     [&](std::size_t row, std::string& text) {
                         if (filter.matches(dissector, row)) {
                             addCsvRow(dissector, row, text);
                         }
                     });
}

bool exportJson(const Dissector& dissector, const Filter& filter, const Sink& sink) {
    bool any = false;
    const auto addRow = [&](std::size_t row, std::string& text) {
        if (filter.matches(dissector, row)) {
            text += any ? ",\n  " : "\n  ";
            any = true;
            addJsonFrame(dissector, row, text);
        }
    };
    return writeRows(dissector.capture(), "{\"frames\": [", sink, addRow) && sink(any ? "\n]}\n" : "]}\n");
}

} // namespace hexbench::epsp
