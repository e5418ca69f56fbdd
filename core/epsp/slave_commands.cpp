#include "core/epsp/slave_commands.h"

namespace hexbench::epsp {
namespace {

constexpr MessageId keyLabel = TRANSLATABLE("Inspector", "key");
constexpr MessageId addressLabel = TRANSLATABLE("Inspector", "address");
constexpr MessageId valueLabel = TRANSLATABLE("Inspector", "value");
constexpr MessageId dotsLabel = TRANSLATABLE("Inspector", "dots");
constexpr MessageId dotLinesLabel = TRANSLATABLE("Inspector", "dot lines");
constexpr MessageId halfPeriodOfOneLabel = TRANSLATABLE("Inspector", "half period of 1");
constexpr MessageId halfPeriodOfZeroLabel = TRANSLATABLE("Inspector", "half period of 0");
constexpr MessageId thresholdLabel = TRANSLATABLE("Inspector", "threshold");
constexpr MessageId gapLabel = TRANSLATABLE("Inspector", "gap");
constexpr MessageId startModeLabel = TRANSLATABLE("Inspector", "start mode");
constexpr MessageId endModeLabel = TRANSLATABLE("Inspector", "end mode");
constexpr MessageId lengthLabel = TRANSLATABLE("Inspector", "length");
constexpr MessageId modeLabel = TRANSLATABLE("Inspector", "mode");
constexpr MessageId toneLabel = TRANSLATABLE("Inspector", "tone");
constexpr MessageId durationLabel = TRANSLATABLE("Inspector", "duration");
constexpr MessageId halfPeriodLabel = TRANSLATABLE("Inspector", "half period");
constexpr MessageId bitTimeLabel = TRANSLATABLE("Inspector", "bit time");
constexpr MessageId wordLengthLabel = TRANSLATABLE("Inspector", "word length");
constexpr MessageId lowTimeOfOneLabel = TRANSLATABLE("Inspector", "low time of 1");
constexpr MessageId highTimeOfOneLabel = TRANSLATABLE("Inspector", "high time of 1");
constexpr MessageId counterLabel = TRANSLATABLE("Inspector", "counter");
constexpr MessageId maskLabel = TRANSLATABLE("Inspector", "mask");

constexpr std::array knownCommands{
    SlaveCommand{0x00, TRANSLATABLE("Inspector", "Ready?")},
    SlaveCommand{0x01, TRANSLATABLE("Inspector", "Load default constants")},
    SlaveCommand{0x02, TRANSLATABLE("Inspector", "Initialise")},
    SlaveCommand{0x03, TRANSLATABLE("Inspector", "Open the command mask"), {{{keyLabel, 1}}}},
    SlaveCommand{0x04, TRANSLATABLE("Inspector", "Close the command mask")},
    SlaveCommand{0x05, TRANSLATABLE("Inspector", "Read memory"), {{{addressLabel, 2}}}, Sequel::Value},
    SlaveCommand{0x06, TRANSLATABLE("Inspector", "Write memory"), {{{addressLabel, 2}, {valueLabel, 1}}}},
    SlaveCommand{0x07, TRANSLATABLE("Inspector", "OR into memory"), {{{addressLabel, 2}, {valueLabel, 1}}}},
    SlaveCommand{0x08, TRANSLATABLE("Inspector", "AND into memory"), {{{addressLabel, 2}, {valueLabel, 1}}}},
    SlaveCommand{0x09, TRANSLATABLE("Inspector", "Bar-code reader on")},
    SlaveCommand{0x0A, TRANSLATABLE("Inspector", "Bar-code reader off")},
    SlaveCommand{0x0B, TRANSLATABLE("Inspector", "Jump"), {{{addressLabel, 2}}}},
    SlaveCommand{0x0C, TRANSLATABLE("Inspector", "Break")},
    SlaveCommand{0x0D, TRANSLATABLE("Inspector", "Power off"), {{{keyLabel, 1}}}},
    SlaveCommand{0x10, TRANSLATABLE("Inspector", "Print six dots"), {{{dotsLabel, 1}}}},
    SlaveCommand{0x11, TRANSLATABLE("Inspector", "Feed paper"), {{{dotLinesLabel, 1}}}},
    SlaveCommand{0x12, TRANSLATABLE("Inspector", "Run the printer motor")},
    SlaveCommand{0x20, TRANSLATABLE("Inspector", "Cassette ready?")},
    SlaveCommand{
        0x21,
        TRANSLATABLE("Inspector", "Set cassette timing"),
        {{{halfPeriodOfOneLabel, 2}, {halfPeriodOfZeroLabel, 2}, {thresholdLabel, 2}, {gapLabel, 2}}}},
    SlaveCommand{0x22, TRANSLATABLE("Inspector", "Cassette remote on")},
    SlaveCommand{0x23, TRANSLATABLE("Inspector", "Cassette remote off")},
    SlaveCommand{0x24,
                 TRANSLATABLE("Inspector", "Write a cassette block"),
                 {{{startModeLabel, 1}, {endModeLabel, 1}, {lengthLabel, 2}}},
                 Sequel::WritesBlock},
    SlaveCommand{0x25, TRANSLATABLE("Inspector", "Write a cassette leader"), {{{lengthLabel, 2}}}},
    SlaveCommand{0x26,
                 TRANSLATABLE("Inspector", "Read a cassette header block"),
                 {{{startModeLabel, 1}, {endModeLabel, 1}, {lengthLabel, 2}}},
                 Sequel::ReadsBlock},
    SlaveCommand{0x27,
                 TRANSLATABLE("Inspector", "Read a cassette end block"),
                 {{{startModeLabel, 1}, {endModeLabel, 1}, {lengthLabel, 2}}},
                 Sequel::ReadsBlock},
    SlaveCommand{0x28,
                 TRANSLATABLE("Inspector", "Read the next cassette block"),
                 {{{startModeLabel, 1}, {endModeLabel, 1}, {lengthLabel, 2}}},
                 Sequel::ReadsBlock},
    SlaveCommand{0x2B, TRANSLATABLE("Inspector", "Set tape polarity"), {{{modeLabel, 1}}}},
    SlaveCommand{0x30, TRANSLATABLE("Inspector", "Sound a tone"), {{{toneLabel, 1}, {durationLabel, 1}}}},
    SlaveCommand{
        0x31, TRANSLATABLE("Inspector", "Sound a frequency"), {{{halfPeriodLabel, 2}, {durationLabel, 2}}}},
    SlaveCommand{0x32, TRANSLATABLE("Inspector", "Short beep")},
    SlaveCommand{0x33, TRANSLATABLE("Inspector", "Long beep")},
    SlaveCommand{0x34, TRANSLATABLE("Inspector", "Store a melody"), {}, Sequel::WritesMelody},
    SlaveCommand{0x35, TRANSLATABLE("Inspector", "Play the melody")},
    SlaveCommand{0x40, TRANSLATABLE("Inspector", "Serial driver on, RTS off")},
    SlaveCommand{0x41, TRANSLATABLE("Inspector", "Serial driver off")},
    SlaveCommand{0x42,
                 TRANSLATABLE("Inspector", "Set RS-232C mode"),
                 {{{bitTimeLabel, 2}, {wordLengthLabel, 1}, {modeLabel, 1}}}},
    SlaveCommand{0x43, TRANSLATABLE("Inspector", "Get RS-232C status"), {}, Sequel::Value},
    SlaveCommand{0x44, TRANSLATABLE("Inspector", "Clear RS-232C status")},
    SlaveCommand{0x45, TRANSLATABLE("Inspector", "Start RS-232C input"), {}, Sequel::ReadsOn},
    SlaveCommand{0x46, TRANSLATABLE("Inspector", "Stop RS-232C input")},
    SlaveCommand{0x48, TRANSLATABLE("Inspector", "Set the CRC polynomial"), {{{valueLabel, 2}}}},
    SlaveCommand{0x49, TRANSLATABLE("Inspector", "Preset the CRC"), {{{valueLabel, 2}}}},
    SlaveCommand{0x4A, TRANSLATABLE("Inspector", "Get the CRC's high byte"), {}, Sequel::Value},
    SlaveCommand{0x4B, TRANSLATABLE("Inspector", "Get the CRC's low byte"), {}, Sequel::Value},
    SlaveCommand{0x4C, TRANSLATABLE("Inspector", "Serial driver on")},
    SlaveCommand{0x4D, TRANSLATABLE("Inspector", "Set RTS"), {{{valueLabel, 1}}}},
    SlaveCommand{0x50, TRANSLATABLE("Inspector", "Identify the plug-in"), {}, Sequel::Value},
    SlaveCommand{0x51, TRANSLATABLE("Inspector", "ROM cartridge on")},
    SlaveCommand{0x52, TRANSLATABLE("Inspector", "ROM cartridge off")},
    SlaveCommand{0x60, TRANSLATABLE("Inspector", "Microcassette ready?")},
    SlaveCommand{
        0x61,
        TRANSLATABLE("Inspector", "Set microcassette timing"),
        {{{lowTimeOfOneLabel, 2}, {highTimeOfOneLabel, 2}, {halfPeriodOfZeroLabel, 2}, {thresholdLabel, 2}}}},
    SlaveCommand{0x62, TRANSLATABLE("Inspector", "Set the microcassette gap"), {{{gapLabel, 2}}}},
    SlaveCommand{0x63, TRANSLATABLE("Inspector", "Skip microcassette bytes"), {{{lengthLabel, 2}}}},
    SlaveCommand{0x64,
                 TRANSLATABLE("Inspector", "Write a microcassette block"),
                 {{{startModeLabel, 1}, {endModeLabel, 1}, {lengthLabel, 2}}},
                 Sequel::WritesBlock},
    SlaveCommand{0x65, TRANSLATABLE("Inspector", "Write a microcassette leader"), {{{lengthLabel, 2}}}},
    SlaveCommand{0x66,
                 TRANSLATABLE("Inspector", "Read a microcassette header block"),
                 {{{startModeLabel, 1}, {endModeLabel, 1}, {lengthLabel, 2}}},
                 Sequel::ReadsBlock},
    SlaveCommand{0x67,
                 TRANSLATABLE("Inspector", "Read a microcassette end block"),
                 {{{startModeLabel, 1}, {endModeLabel, 1}, {lengthLabel, 2}}},
                 Sequel::ReadsBlock},
    SlaveCommand{0x68,
                 TRANSLATABLE("Inspector", "Read the next microcassette block"),
                 {{{startModeLabel, 1}, {endModeLabel, 1}, {lengthLabel, 2}}},
                 Sequel::ReadsBlock},
    SlaveCommand{0x6D, TRANSLATABLE("Inspector", "Set the tape counter"), {{{counterLabel, 2}}}},
    SlaveCommand{0x6E, TRANSLATABLE("Inspector", "Get the tape counter's high byte"), {}, Sequel::Value},
    SlaveCommand{0x6F, TRANSLATABLE("Inspector", "Get the tape counter's low byte"), {}, Sequel::Value},
    SlaveCommand{0x70, TRANSLATABLE("Inspector", "Is the tape write-protected?"), {}, Sequel::Value},
    SlaveCommand{0x71, TRANSLATABLE("Inspector", "Rewind to a count"), {{{counterLabel, 2}}}},
    SlaveCommand{0x72, TRANSLATABLE("Inspector", "Wind to a count"), {{{counterLabel, 2}}}},
    SlaveCommand{0x73, TRANSLATABLE("Inspector", "Rewind to the start")},
    SlaveCommand{0x74, TRANSLATABLE("Inspector", "Get microcassette status"), {}, Sequel::Value},
    SlaveCommand{0x75, TRANSLATABLE("Inspector", "Clear microcassette status")},
    SlaveCommand{0x76, TRANSLATABLE("Inspector", "Load the head")},
    SlaveCommand{0x77, TRANSLATABLE("Inspector", "Unload the head")},
    SlaveCommand{0x78, TRANSLATABLE("Inspector", "Rewind")},
    SlaveCommand{0x79, TRANSLATABLE("Inspector", "Wind forward")},
    SlaveCommand{0x7A, TRANSLATABLE("Inspector", "Wind forward slowly")},
    SlaveCommand{0x7B, TRANSLATABLE("Inspector", "Stop the tape")},
    // The manual calls it undefined, but Epson's firmware sends it before it opens a file on tape.
    SlaveCommand{
        0x7C, TRANSLATABLE("Inspector", "Power the drive and read its counter signal"), {}, Sequel::Value},
    SlaveCommand{0x80,
                 TRANSLATABLE("Inspector", "Copy port 26 bit 5 to a slave bit"),
                 {{{addressLabel, 2}, {maskLabel, 1}}}},
    SlaveCommand{
        0x81, TRANSLATABLE("Inspector", "Copy a slave bit to P12"), {{{addressLabel, 2}, {maskLabel, 1}}}},
};

constexpr SlaveCommand undefinedCommand{0xFF, TRANSLATABLE("Inspector", "Undefined command")};

constexpr auto commandsByCode = [] {
    std::array<const SlaveCommand*, 256> byCode{};
    byCode.fill(&undefinedCommand);
    for (const SlaveCommand& command : knownCommands) {
        byCode[command.code] = &command;
    }
    return byCode;
}();

} // namespace

std::size_t SlaveCommand::parameterBytes() const {
    std::size_t total = 0;
    for (const SlaveParameter& parameter : parameters) {
        total += parameter.size;
    }
    return total;
}

const SlaveCommand& slaveCommand(Byte code) {
    return *commandsByCode[code];
}

bool answersWithValue(const Frame& answer) {
    const SlaveCommand& command = slaveCommand(answer.command);
    return answer.inMessage && command.sequel == Sequel::Value && answer.detail == command.parameterBytes();
}

} // namespace hexbench::epsp
