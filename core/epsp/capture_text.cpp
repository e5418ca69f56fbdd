#include "core/epsp/capture_io.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/epsp/bursts.h"
#include "core/formats/encoding.h"

#include <algorithm>

namespace hexbench::epsp {
namespace {

constexpr Byte noDigit = 0xFF;
constexpr auto digitValues = [] {
    std::array<Byte, 256> values{};
    values.fill(noDigit);
    for (Byte digit = 0; digit < 16; ++digit) {
        values[lowByte("0123456789ABCDEF"[digit])] = values[lowByte("0123456789abcdef"[digit])] = digit;
    }
    return values;
}();

/// The length of the space that `text` begins with, or 0.
std::size_t spaceLength(std::string_view text) {
    if (text.empty() || (text.front() > ' ' && text.front() <= '~')) {
        return 0;
    }
    // No-break and ideographic spaces in each encoding, and the byte-order mark of a file that was joined on.
    for (const std::string_view space :
         {" ", "\t", "\f", "\xC2\xA0", "\xA0", "\xE3\x80\x80", "\x81\x40", "\xEF\xBB\xBF"}) {
        if (text.starts_with(space)) {
            return space.size();
        }
    }
    return 0;
}

void skipSpace(std::string_view& text) {
    while (const std::size_t length = spaceLength(text)) {
        text.remove_prefix(length);
    }
}

std::string_view firstWord(std::string_view text, std::string_view ends) {
    std::size_t length = 0;
    while (length < text.size() && spaceLength(text.substr(length)) == 0 &&
           ends.find(text[length]) == std::string_view::npos) {
        ++length;
    }
    return text.substr(0, length);
}

class CaptureTextReader {
public:
    CaptureTextReader(std::string fileName, CaptureLimits limits)
        : fileName_(std::move(fileName)), capture_(limits) {}

    Result<LoadedCapture> read(std::string_view text) {
        while (!text.empty() && !error_) {
            const auto* end = std::find_if(text.begin(), text.end(), [](char character) {
                return character == '\n' || character == '\r';
            });
            line_ = text.substr(0, static_cast<std::size_t>(end - text.begin()));
            ++lineNumber_;
            readLine();
            text.remove_prefix(line_.size());
            text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
        }
        if (error_) {
            return *error_;
        }
        capture_.finish();
        capture_.setHasTimes(hasTimes_);
        std::vector<Diagnostic> warnings;
        if (capture_.size() == 0) {
            warnings.push_back(
                {Severity::Warning, {fileName_}, {TRANSLATABLE("Captures", "the capture holds no traffic")}});
        }
        return LoadedCapture{std::move(capture_), std::move(warnings)};
    }

private:
    void fail(std::string_view place, Message message) {
        const std::string_view before =
            line_.substr(0, static_cast<std::size_t>(place.data() - line_.data()));
        const int mark = before.starts_with(byteOrderMark(Encoding::Utf8)) ? 1 : 0;
        error_ = {Severity::Error,
                  {fileName_, lineNumber_, characterCount(before) + 1 - mark, characterCount(place)},
                  std::move(message)};
    }

    void failAtWord(std::string_view word, MessageId id) {
        constexpr std::size_t longestQuote = 24;
        fail(word, {id,
                    {printableText(
                        {reinterpret_cast<const Byte*>(word.data()), std::min(word.size(), longestQuote)})}});
    }

    void readLine() {
        std::string_view rest = line_.substr(0, line_.find('#'));
        Burst burst{.first = {.nanoseconds = nextTime_}};
        const std::optional<std::string_view> notes =
            rest.size() < line_.size() ? notesIn(line_.substr(rest.size() + 1)) : std::nullopt;
        if (const std::optional<NoteError> error = notes ? readNotes(*notes, burst) : std::nullopt) {
            fail(error->note, error->message);
            return;
        }
        if (burst.first.details.kind == LineEventKind::ControlChange) {
            load({&burst.first, 1});
            burst.first.details.kind = LineEventKind::Character;
        }
        skipSpace(rest);
        if (!rest.empty() && readStart(rest, burst)) {
            readBytes(rest, burst);
        }
        hasTimes_ = hasTimes_ || burst.hasTime;
    }

    /// Reads the time and the direction.
    bool readStart(std::string_view& rest, Burst& burst) {
        const std::string_view word = firstWord(rest, "<>");
        rest.remove_prefix(word.size());
        skipSpace(rest);
        if (!rest.starts_with('>') && !rest.starts_with('<')) {
            const bool afterTime = word.find('.') != std::string_view::npos && parseSeconds(word);
            failAtWord(
                afterTime ? firstWord(rest, "") : word,
                TRANSLATABLE(
                    "Captures",
                    "a line must begin with > or <, or a time in seconds and then > or <; found \"%1\""));
            return false;
        }
        if (!word.empty()) {
            const std::optional<std::uint64_t> time = parseSeconds(word);
            if (!time) {
                failAtWord(word, TRANSLATABLE("Captures",
                                              "\"%1\" is not a time; write seconds from 0 up, such as 1.25"));
                return false;
            }
            burst.first.nanoseconds = *time;
            burst.hasTime = true;
        }
        burst.first.sender = rest.front() == '>' ? Sender::Machine : Sender::Partner;
        rest.remove_prefix(1);
        return true;
    }

    void readBytes(std::string_view rest, Burst& burst) {
        constexpr std::size_t batchSize = 4096;
        const char* word = rest.data();
        while (!rest.empty() && !error_) {
            const Byte high = digitValues[lowByte(rest[0])];
            const Byte low = rest.size() > 1 ? digitValues[lowByte(rest[1])] : noDigit;
            if (high != noDigit && low != noDigit) {
                bytes_.push_back(lowByte(high << 4 | low));
                rest.remove_prefix(2);
            } else if (const std::size_t space = rest[0] == ' ' || rest[0] == ',' ? 1 : spaceLength(rest)) {
                rest.remove_prefix(space);
                word = rest.data();
            } else if (const std::size_t prefix = prefixLength(rest); prefix != 0 && word == rest.data()) {
                rest.remove_prefix(prefix);
            } else {
                failAtWord(firstWord({word, rest.data() + rest.size()}, ","),
                           TRANSLATABLE("Captures", "\"%1\" is not hex bytes of two digits each"));
            }
            if (bytes_.size() == batchSize) {
                loadBytes(burst);
            }
        }
        loadBytes(burst);
        nextTime_ = burst.timeOf(burst.length);
    }

    static std::size_t prefixLength(std::string_view text) {
        const std::size_t length =
            text.starts_with('$') ? 1 : (equalIgnoringCase(text.substr(0, 2), "0x") ? 2 : 0);
        return length < text.size() && digitValues[lowByte(text[length])] != noDigit ? length : 0;
    }

    void loadBytes(Burst& burst) {
        events_.clear();
        burst.addEvents(bytes_, events_);
        burst.length += bytes_.size();
        bytes_.clear();
        load(events_);
    }

    void load(std::span<const LineEvent> events) {
        if (!capture_.load(events) && !error_) {
            error_ = captureTooLarge(fileName_, capture_.limits());
        }
    }

    std::string fileName_;
    Capture capture_;
    std::optional<Diagnostic> error_;
    std::string_view line_;
    int lineNumber_ = 0;
    std::uint64_t nextTime_ = 0;
    bool hasTimes_ = false;
    std::vector<Byte> bytes_;
    std::vector<LineEvent> events_;
};

/// Without a Ctrl-Z and what follows it, and without padding.
std::string_view withoutTail(std::string_view text) {
    constexpr std::size_t longestPadding = 1024;
    text = text.substr(0, text.find('\x1A', text.size() - std::min(text.size(), longestPadding)));
    const std::size_t last = text.find_last_not_of('\0');
    return last == std::string_view::npos ? text : text.substr(0, last + 1);
}

void addTextBurst(const Capture& capture, std::size_t row, const Burst& burst, std::string& text) {
    const std::string time =
        capture.hasTimes() ? secondsText(static_cast<std::int64_t>(burst.first.nanoseconds), 9) : "";
    std::string notes =
        burst.first.line == SerialLine::HighSpeed ? "" : " line=" + std::string(nameOf(burst.first.line));
    notes += notesOf(burst);
    if (burst.first.details.kind == LineEventKind::ControlChange) {
        text += "# " + std::string(notesMarker) + (time.empty() ? "" : " time=" + time) + notes + '\n';
        return;
    }
    text += time;
    text += time.empty() ? "" : " ";
    text += nameOf(burst.first.sender);
    text += ' ';
    text += toHex(capture.bytes(row).subspan(burst.offset, burst.length), " ");
    text += notes.empty() ? "\n" : " # " + std::string(notesMarker) + notes + '\n';
}

} // namespace

Result<LoadedCapture> readCaptureText(std::span<const Byte> bytes, const std::string& fileName,
                                      CaptureLimits limits) {
    constexpr std::size_t sampleSize = 4096;
    std::string_view text(reinterpret_cast<const char*>(bytes.data()), bytes.size());
    // Outside its comments a capture is ASCII, so the 8-bit encodings are all read alike.
    Conversion converted;
    if (const Encoding encoding = unicodeEncodingOf(text.substr(0, sampleSize)); isUtf16(encoding)) {
        converted = toUtf8(text, encoding);
        if (!converted.complete && text.substr(converted.consumed) != "\x1A") {
            return Diagnostic{Severity::Error,
                              {fileName},
                              {TRANSLATABLE("Captures", "the text is not valid UTF-16 from byte %1 on"),
                               {std::to_string(converted.consumed)}}};
        }
        text = converted.output;
    }
    text = withoutTail(text);
    if (const std::string_view sample = text.substr(0, sampleSize);
        std::count(sample.begin(), sample.end(), '\0') > 2) {
        return Diagnostic{Severity::Error,
                          {fileName},
                          {TRANSLATABLE("Captures", "this is not a capture: it is neither text nor pcapng")}};
    }
    return CaptureTextReader(fileName, limits).read(text);
}

bool writeCaptureText(const Capture& capture, const Sink& sink) {
    return writeRows(capture, "# " + std::string(versionNote) + '\n', sink,
                     [&](std::size_t row, std::string& text) {
                         for (const Burst& burst : burstsOf(capture.events(row))) {
                             addTextBurst(capture, row, burst, text);
                         }
                     });
}

} // namespace hexbench::epsp
