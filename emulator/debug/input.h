#pragma once

#include "emulator/machines/machine.h"
#include "emulator/peripherals/link_settings.h"
#include "emulator/peripherals/plug_in_slot.h"

#include <variant>

namespace hexbench {

struct KeyInput {
    KeyId key{};
    bool down = false;

    bool operator==(const KeyInput&) const = default;
};

struct MemoryInput {
    Segment segment;
};

struct RegisterInput {
    std::size_t index = 0;
    Word value = 0;
};

struct ClockInput {
    DateTime time;
};

struct ResetInput {};

struct HoldInput {
    Cycles length = 0; ///< See Machine::holdCpu.
};

struct CallInput {
    Address entry = 0;
};

struct TerminalTextInput {
    std::vector<Byte> text;
    bool impatient = false; ///< See SerialTerminal::type.
};

enum class TerminalControlInput : std::uint8_t { CancelTyping, Break };

struct BaudInput {
    std::uint32_t baud = SerialTerminal::defaultBaud;
};

struct TapeInput {
    Recording tape;
};

struct DeckModeInput {
    DeckMode mode = DeckMode::Stopped;
};

struct TapeSeekInput {
    TapeTime position = 0;
};

struct SwitchesInput {
    Word switches = 0xFFFF; ///< See UserPorts::switches.
};

struct LineFormatInput {
    std::optional<LineFormat> format; ///< See SerialTerminal::setFormat.
};

struct PlugInput {
    PlugIn option = PlugIn::Nothing;
};

struct CartridgeInput {
    std::vector<Byte> image;
};

struct MicrocassetteInput {
    std::optional<Recording> tape; ///< None takes the cassette out.
};

struct MicrocassetteSeekInput {
    TapeTime position = 0;
};

struct WriteProtectInput {
    bool writeProtected = false;
};

struct BarcodeInput {
    std::vector<Byte> widths; ///< See BarcodeWand::sweep.
};

struct LinkInput {
    std::vector<Byte> bytes; ///< See SerialLink::send.
    Sender sender = Sender::Partner;
};

struct PartnersInput {
    LinkPartners partners;
};

struct MishapsInput {
    std::vector<Mishap> mishaps; ///< See SerialLink::plan.
};

struct DiskInput {
    std::size_t drive = 0;                  ///< 0 is A.
    std::optional<std::vector<Byte>> image; ///< None takes the disk out.
    bool sameDisk = false;                  ///< See Tf20::insert.
};

struct DiskProtectInput {
    std::size_t drive = 0;
    bool writeProtected = false;
};

/// For the second machine on the serial link.
struct PeerInput {
    std::variant<KeyInput, MemoryInput, ClockInput, ResetInput, CallInput> input;
};

/// Everything that can reach a machine from outside. Its state and these, with their times, fix its future.
using Input =
    std::variant<KeyInput, MemoryInput, RegisterInput, ClockInput, ResetInput, CallInput, TerminalTextInput,
                 TerminalControlInput, BaudInput, TapeInput, DeckModeInput, TapeSeekInput, SwitchesInput,
                 LineFormatInput, PlugInput, CartridgeInput, MicrocassetteInput, MicrocassetteSeekInput,
                 WriteProtectInput, BarcodeInput, LinkInput, HoldInput, PartnersInput, MishapsInput,
                 DiskInput, DiskProtectInput, PeerInput>;

struct TimedInput {
    Cycles time = 0;
    Input input;
};

/// An input for an attachment that the machine lacks does nothing.
void deliver(const Input& input, Machine& machine);

} // namespace hexbench
