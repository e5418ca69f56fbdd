#include "core/epsp/capture_io.h"

#include "core/epsp/bursts.h"

#include <algorithm>
#include <cmath>

// The format is that of the IETF draft "PCAP Now Generic (pcapng) Capture File Format".
namespace hexbench::epsp {
namespace {

constexpr std::uint32_t sectionHeaderBlock = 0x0A0D0D0A;
constexpr std::uint32_t interfaceBlock = 1;
constexpr std::uint32_t simplePacketBlock = 3;
constexpr std::uint32_t enhancedPacketBlock = 6;
constexpr std::uint32_t byteOrderMagic = 0x1A2B3C4D;
constexpr std::size_t blockOverhead = 12;

constexpr Word optEndOfOpt = 0;
constexpr Word optComment = 1;
constexpr Word shbUserAppl = 4;
constexpr Word ifName = 2;
constexpr Word ifTsResol = 9;
constexpr Word ifTsOffset = 14;
constexpr Word epbFlags = 2;

/// LINKTYPE_USER0, 1, 3 and 4, in the order of SerialLine. Wireshark takes USER2 for Apple's PKTAP.
constexpr std::array<Word, lineCount> linkTypes{147, 148, 150, 151};
constexpr std::uint32_t inbound = 1;
constexpr std::uint32_t outbound = 2;

std::string littleEndian(std::uint64_t value, std::size_t size) {
    std::string bytes;
    for (; bytes.size() < size; value >>= 8) {
        bytes += static_cast<char>(value);
    }
    return bytes;
}

constexpr std::size_t paddedSize(std::size_t size) {
    return (size + 3) / 4 * 4;
}

void addPadded(std::string& body, std::string_view bytes) {
    body += bytes;
    body.resize(paddedSize(body.size()));
}

void addOption(std::string& body, Word code, std::string_view value) {
    body += littleEndian(code, 2) + littleEndian(value.size(), 2);
    addPadded(body, value);
}

void addBlock(std::string& file, std::uint32_t type, std::string body) {
    addOption(body, optEndOfOpt, {});
    const std::string length = littleEndian(body.size() + blockOverhead, 4);
    file += littleEndian(type, 4);
    file += length;
    file += body;
    file += length;
}

/// Notes on each burst of a frame, with semicolons between them. Times count from the packet's.
std::string packetNotes(std::span<const LineEvent> events) {
    std::string notes;
    for (const Burst& burst : burstsOf(events)) {
        if (burst.offset > 0) {
            const std::uint64_t time = timeBetween(events.front().nanoseconds, burst.first.nanoseconds);
            notes += "; byte=" + std::to_string(burst.offset) +
                     " time=" + secondsText(static_cast<std::int64_t>(time), 9);
        }
        notes += notesOf(burst);
    }
    return notes;
}

void addPacket(const Capture& capture, std::size_t row, std::string& file) {
    const Frame& frame = capture.frame(row);
    const std::span<const Byte> bytes = capture.bytes(row);
    std::string body;
    for (const std::uint64_t word :
         std::array<std::uint64_t, 5>{static_cast<std::uint64_t>(frame.line), frame.nanoseconds >> 32,
                                      frame.nanoseconds, bytes.size(), bytes.size()}) {
        body += littleEndian(word, 4);
    }
    addPadded(body, {reinterpret_cast<const char*>(bytes.data()), bytes.size()});
    addOption(body, epbFlags, littleEndian(frame.sender == Sender::Machine ? outbound : inbound, 4));
    if (const std::string notes = packetNotes(capture.events(row)); !notes.empty()) {
        addOption(body, optComment, std::string(notesMarker) + notes);
    }
    addBlock(file, enhancedPacketBlock, std::move(body));
}

class PcapngReader {
public:
    PcapngReader(std::string fileName, CaptureLimits limits)
        : fileName_(std::move(fileName)), loaded_{Capture(limits), {}} {}

    Result<LoadedCapture> read(std::span<const Byte> file) {
        std::size_t offset = 0;
        while (offset < file.size() && !error_) {
            const std::size_t length = readBlock(file.subspan(offset));
            if (length == 0) {
                break;
            }
            offset += length;
        }
        if (!error_ && offset == 0) {
            fail({TRANSLATABLE("Captures", "the header of this pcapng file is cut off or damaged")});
        } else if (!error_ && foreign_ > 0 && foreign_ == packets_) {
            fail({TRANSLATABLE("Captures",
                               "no packet has the link type of a serial line: 147, 148, 150 or 151")});
        }
        if (error_) {
            return *error_;
        }
        warnIf(offset < file.size(),
               TRANSLATABLE("Captures",
                            "the file is cut off or damaged at byte %1; what comes before has been read"),
               offset);
        warnIf(foreign_ > 0, TRANSLATABLE("Captures", "packets of other link types were left out: %1"),
               foreign_);
        warnIf(undirected_ > 0,
               TRANSLATABLE("Captures", "packets with no direction were taken to come from the master: %1"),
               undirected_);
        warnIf(shortened_ > 0, TRANSLATABLE("Captures", "packets were shortened when they were captured: %1"),
               shortened_);
        loaded_.capture.finish();
        return std::move(loaded_);
    }

private:
    struct Interface {
        std::optional<SerialLine> line;
        Byte resolution = 6;
        std::uint64_t offsetSeconds = 0;

        std::uint64_t nanoseconds(std::uint64_t ticks) const {
            constexpr Byte powerOfTwo = 0x80;
            if ((resolution & powerOfTwo) != 0) {
                const int bits = std::min(resolution - powerOfTwo, 63);
                const double fraction =
                    std::ldexp(static_cast<double>(ticks - (ticks >> bits << bits)), -bits);
                return ((ticks >> bits) + offsetSeconds) * nanosecondsPerSecond +
                       static_cast<std::uint64_t>(fraction * nanosecondsPerSecond);
            }
            for (int digits = resolution; digits != 9; digits += digits < 9 ? 1 : -1) {
                ticks = digits < 9 ? ticks * 10 : ticks / 10;
            }
            return ticks + offsetSeconds * nanosecondsPerSecond;
        }
    };

    void fail(Message message) { error_ = {Severity::Error, {fileName_}, std::move(message)}; }

    void warnIf(bool condition, MessageId id, std::size_t number) {
        if (condition) {
            loaded_.warnings.push_back({Severity::Warning, {fileName_}, {id, {std::to_string(number)}}});
        }
    }

    std::uint64_t number(std::span<const Byte> bytes, std::size_t offset, std::size_t size = 4) const {
        std::uint64_t value = 0;
        for (std::size_t index = 0; index < size; ++index) {
            value = value << 8 | bytes[offset + (bigEndian_ ? index : size - 1 - index)];
        }
        return value;
    }

    template <typename Take>
    void readOptions(std::span<const Byte> options, Take take) const {
        while (options.size() >= 4 && number(options, 0, 2) != optEndOfOpt) {
            const std::size_t size = number(options, 2, 2);
            if (4 + paddedSize(size) > options.size()) {
                return;
            }
            take(number(options, 0, 2), options.subspan(4, size));
            options = options.subspan(4 + paddedSize(size));
        }
    }

    static std::optional<std::string_view> notesInOption(std::uint64_t code, std::span<const Byte> value) {
        return code == optComment ? notesIn({reinterpret_cast<const char*>(value.data()), value.size()})
                                  : std::nullopt;
    }

    /// Gives the length of the block that `rest` begins with, or 0 if that is not a sound one.
    std::size_t readBlock(std::span<const Byte> rest) {
        if (rest.size() < blockOverhead) {
            return 0;
        }
        const std::uint64_t type = number(rest, 0);
        if (type == sectionHeaderBlock) {
            bigEndian_ = rest[8] == byteOrderMagic >> 24;
        }
        const std::size_t length = number(rest, 4);
        if (length < blockOverhead || length % 4 != 0 || length > rest.size() ||
            number(rest, length - 4) != length) {
            return 0;
        }
        const std::span<const Byte> body = rest.subspan(8, length - blockOverhead);
        switch (type) {
        case sectionHeaderBlock: return readSection(body) ? length : 0;
        case interfaceBlock: return readInterface(body) ? length : 0;
        case simplePacketBlock: return readSimplePacket(body) ? length : 0;
        case enhancedPacketBlock: return readEnhancedPacket(body) ? length : 0;
        default: return length;
        }
    }

    bool readSection(std::span<const Byte> body) {
        constexpr std::size_t fixedPart = 16;
        if (body.size() < fixedPart || number(body, 0) != byteOrderMagic || number(body, 4, 2) != 1) {
            return false;
        }
        interfaces_.clear();
        readOptions(body.subspan(fixedPart), [&](std::uint64_t code, std::span<const Byte> value) {
            Burst unused;
            if (std::optional<NoteError> error = readNotes(notesInOption(code, value).value_or(""), unused)) {
                fail(std::move(error->message));
            }
        });
        return true;
    }

    bool readInterface(std::span<const Byte> body) {
        constexpr std::size_t fixedPart = 8;
        if (body.size() < fixedPart) {
            return false;
        }
        Interface& added = interfaces_.emplace_back();
        if (const auto* type = std::find(linkTypes.begin(), linkTypes.end(), number(body, 0, 2));
            type != linkTypes.end()) {
            added.line = static_cast<SerialLine>(type - linkTypes.begin());
        }
        readOptions(body.subspan(fixedPart), [&](std::uint64_t code, std::span<const Byte> value) {
            if (code == ifTsResol && value.size() == 1) {
                added.resolution = value[0];
            } else if (code == ifTsOffset && value.size() == 8) {
                added.offsetSeconds = number(value, 0, 8);
            }
        });
        return true;
    }

    bool readSimplePacket(std::span<const Byte> body) {
        if (body.size() < 4 || interfaces_.empty()) {
            return false;
        }
        takePacket(interfaces_.front(), lastTime_,
                   body.subspan(4, std::min<std::size_t>(number(body, 0), body.size() - 4)), {});
        return true;
    }

    bool readEnhancedPacket(std::span<const Byte> body) {
        constexpr std::size_t fixedPart = 20;
        if (body.size() < fixedPart || number(body, 0) >= interfaces_.size() ||
            number(body, 12) > body.size() - fixedPart) {
            return false;
        }
        const Interface& source = interfaces_[number(body, 0)];
        const std::size_t size = number(body, 12);
        shortened_ += source.line && size < number(body, 16) ? 1U : 0U;
        takePacket(source, source.nanoseconds(number(body, 4) << 32 | number(body, 8)),
                   body.subspan(fixedPart, size), body.subspan(fixedPart + paddedSize(size)));
        return true;
    }

    void takePacket(const Interface& source, std::uint64_t time, std::span<const Byte> bytes,
                    std::span<const Byte> options) {
        ++packets_;
        if (!source.line) {
            ++foreign_;
            return;
        }
        std::uint64_t direction = 0;
        std::string_view notes;
        readOptions(options, [&](std::uint64_t code, std::span<const Byte> value) {
            direction =
                code == epbFlags && value.size() == 4 ? number(value, 0) & (inbound | outbound) : direction;
            notes = notesInOption(code, value).value_or(notes);
        });
        undirected_ += direction == 0 ? 1U : 0U;
        lastTime_ = time;
        takeBursts({time, 0, *source.line, direction == inbound ? Sender::Partner : Sender::Machine, {}},
                   bytes, notes);
    }

    void takeBursts(const LineEvent& start, std::span<const Byte> bytes, std::string_view notes) {
        Burst burst{.first = start};
        for (bool first = true; !notes.empty(); first = false) {
            const std::string_view section = notes.substr(0, notes.find(';'));
            notes.remove_prefix(std::min(notes.size(), section.size() + 1));
            Burst next{.first = start};
            if (const std::optional<NoteError> error = readNotes(section, next)) {
                fail(error->message);
                return;
            }
            next.first.nanoseconds += next.hasTime ? start.nanoseconds : 0;
            next.offset = first ? 0 : std::clamp(next.offset, burst.offset, bytes.size());
            load(burst, bytes.subspan(burst.offset, next.offset - burst.offset));
            burst = next;
        }
        load(burst, bytes.subspan(burst.offset));
    }

    void load(Burst burst, std::span<const Byte> bytes) {
        constexpr std::size_t batchSize = 4096;
        events_.clear();
        if (burst.first.details.kind == LineEventKind::ControlChange) {
            events_.push_back(burst.first);
            burst.first.details.kind = LineEventKind::Character;
        }
        do {
            const std::size_t count = std::min(batchSize, bytes.size() - burst.length);
            burst.addEvents(bytes.subspan(burst.length, count), events_);
            burst.length += count;
            if (!loaded_.capture.load(events_)) {
                error_ = captureTooLarge(fileName_, loaded_.capture.limits());
            }
            events_.clear();
        } while (burst.length < bytes.size() && !error_);
    }

    std::string fileName_;
    LoadedCapture loaded_;
    std::optional<Diagnostic> error_;
    bool bigEndian_ = false;
    std::vector<Interface> interfaces_;
    std::vector<LineEvent> events_;
    std::uint64_t lastTime_ = 0;
    std::size_t packets_ = 0;
    std::size_t foreign_ = 0;
    std::size_t undirected_ = 0;
    std::size_t shortened_ = 0;
};

} // namespace

Result<LoadedCapture> readPcapng(std::span<const Byte> bytes, const std::string& fileName,
                                 CaptureLimits limits) {
    return PcapngReader(fileName, limits).read(bytes);
}

bool writePcapng(const Capture& capture, const Sink& sink) {
    constexpr std::uint64_t unknownLength = ~std::uint64_t{0};
    std::string file;
    std::string body = littleEndian(byteOrderMagic, 4) + littleEndian(1, 2) + littleEndian(0, 2) +
                       littleEndian(unknownLength, 8);
    addOption(body, optComment, versionNote);
    addOption(body, shbUserAppl, "Hexbench");
    addBlock(file, sectionHeaderBlock, body);
    for (std::size_t line = 0; line < lineCount; ++line) {
        body = littleEndian(linkTypes[line], 8);
        addOption(body, ifName, nameOf(static_cast<SerialLine>(line)));
        addOption(body, ifTsResol, littleEndian(9, 1));
        addBlock(file, interfaceBlock, body);
    }
    return writeRows(capture, std::move(file), sink,
                     [&](std::size_t row, std::string& piece) { addPacket(capture, row, piece); });
}

} // namespace hexbench::epsp
