#include "tests/core/epsp/traffic.h"

#include "core/base/hex.h"
#include "core/epsp/functions.h"

#include <random>

namespace hexbench::test {

using namespace epsp;

std::string selectLines(Byte unit) {
    return "> 04 " + toHex(selectBlock(unit, masterId), " ") + "\n< 06\n";
}

std::string headerLine(char direction, Byte unit, Byte fnc, std::size_t size) {
    const Header header = direction == '>' ? Header{0, unit, masterId, fnc, lowByte(size - 1)}
                                           : Header{1, masterId, unit, fnc, lowByte(size - 1)};
    return direction + (' ' + toHex(headerBlock(header), " ")) + '\n';
}

std::string textLine(char direction, std::string_view dataInHex) {
    std::vector<Byte> data;
    for (; !dataInHex.empty(); dataInHex.remove_prefix(2)) {
        data.push_back(lowByte(*parseHexWord(dataInHex.substr(0, 2))));
    }
    return direction + (' ' + toHex(textBlock(data), " ")) + '\n';
}

std::string exchangeLines(Byte unit, Byte fnc, std::string_view request, std::string_view reply) {
    std::string lines = selectLines(unit) + headerLine('>', unit, fnc, request.size() / 2) + "< 06\n" +
                        textLine('>', request) + "< 06\n";
    if (!reply.empty()) {
        lines += "> 04\n" + headerLine('<', unit, fnc, reply.size() / 2) + "> 06\n" + textLine('<', reply) +
                 "> 06\n< 04\n> 04\n";
    }
    return lines;
}

std::string hexOfName(std::string_view name) {
    return toHex({reinterpret_cast<const Byte*>(name.data()), name.size()});
}

Result<LoadedCapture> readCaptureString(std::string_view file, CaptureLimits limits) {
    return readCapture({reinterpret_cast<const Byte*>(file.data()), file.size()}, "capture", limits);
}

Capture captureOf(std::string_view text) {
    return std::move(readCaptureString(text)->capture);
}

std::string fileOf(const Capture& capture, bool (*write)(const Capture&, const Sink&)) {
    std::string file;
    write(capture, [&](std::string_view piece) {
        file += piece;
        return true;
    });
    return file;
}

std::vector<LineEvent> eventsOf(const Capture& capture) {
    std::vector<LineEvent> all;
    for (std::size_t row = 0; row < capture.size(); ++row) {
        const std::vector<LineEvent> events = capture.events(row);
        all.insert(all.end(), events.begin(), events.end());
    }
    return all;
}

std::string outlineOf(const Capture& capture) {
    std::string outline;
    for (std::size_t row = 0; row < capture.size(); ++row) {
        outline.append(row == 0 ? "" : " ").append(nameOf(capture.frame(row).kind));
        for (const Finding finding : capture.frame(row).findings.list()) {
            outline.append("+").append(nameOf(finding));
        }
    }
    return outline;
}

std::string transactionsOf(const Capture& capture) {
    std::string text;
    for (std::size_t index = 0; index < capture.transactionCount(); ++index) {
        text += (index == 0 ? "" : " | ") + Dissector(capture).transactionSummary(index);
    }
    return text;
}

namespace {

std::vector<LineEvent> randomExchange(std::mt19937& random) {
    const Function* function = nullptr;
    while (function == nullptr) {
        function = functionWithCode(lowByte(random()));
    }
    const auto data = [&](const Layout& layout) {
        std::string hex;
        for (std::size_t size = random() % 8 == 0 ? 1 + random() % 20 : layout.size(); size > 0; --size) {
            hex += toHex(lowByte(random() % 2 == 0 ? random() % 7 : random()), 2);
        }
        return hex;
    };
    const std::string request = data(function->request);
    return eventsOf(captureOf(exchangeLines(function->code >= fnc::selectScreen ? displayId : firstFloppyId,
                                            function->code, request, data(function->reply))));
}

std::vector<LineEvent> randomNoise(std::mt19937& random) {
    constexpr std::array<Byte, 16> telling{1,    2,    3,    4,    5,    6,    0x15, 0x10,
                                           0x3B, 0x31, 0x20, 0x0C, 0x0D, 0x0A, 0x45, 0x24};
    std::vector<LineEvent> events(random() % 30);
    LineEvent event{.line = static_cast<SerialLine>(random() % lineCount)};
    if (event.line == SerialLine::Rs232) {
        event.details = {
            .format = {4800, 7, Parity::Even, 2}, .origin = {0xE123, 0x1004}, .controls = modem::dtr};
    }
    for (LineEvent& next : events) {
        event.sender = random() % 3 == 0 ? static_cast<Sender>(random() % 2) : event.sender;
        event.data = random() % 4 != 0 ? telling[random() % telling.size()] : lowByte(random());
        next = event;
        if (event.line == SerialLine::Rs232 && random() % 10 == 0) {
            next.data = 0;
            next.details = {.kind = LineEventKind::ControlChange, .controls = lowByte(random() % 32)};
        }
    }
    return events;
}

} // namespace

std::vector<LineEvent> mixedTraffic(unsigned seed) {
    std::mt19937 random(seed);
    std::vector<LineEvent> traffic;
    std::uint64_t time = 0;
    for (int piece = 0; piece < 30; ++piece) {
        const bool damaged = random() % 2 == 0;
        for (LineEvent event : random() % 2 == 0 ? randomExchange(random) : randomNoise(random)) {
            if (damaged && random() % 25 == 0 && event.details.kind == LineEventKind::Character) {
                event.details.faults = lowByte(1 << random() % 6);
                event.data = lowByte(event.data ^ random() % 2);
            }
            event.nanoseconds = time +=
                random() % 60 == 0 ? random() % 1500 * 1'000'000 + 7000 : 260'416 + random() % 2;
            traffic.push_back(event);
        }
    }
    return traffic;
}

} // namespace hexbench::test
