#pragma once

#include "core/base/program.h"
#include "core/formats/recording.h"
#include "emulator/cpu/cpu_description.h"
#include "emulator/machines/face.h"

#include <optional>
#include <string_view>
#include <vector>

namespace hexbench {

enum class RegionKind : std::uint8_t {
    Ram,
    SystemRam, ///< RAM that holds the firmware's variables.
    Rom,
    Io,
    Mirror, ///< Repeats addresses further down.
    Empty,
};

struct MemoryRegion {
    AddressRange range;
    RegionKind kind = RegionKind::Ram;
    MessageId name;
};

struct BitField {
    std::string_view name;
    Byte mask = 0;
    MessageId meaning;
};

struct IoRegister {
    Address address = 0;
    std::string_view name;
    MessageId meaning;
    std::vector<BitField> fields;
};

/// An index into MachineDescription::keys.
enum class KeyId : std::uint8_t {};

enum class KeyKind : std::uint8_t {
    Plain,
    Shift,
    Control,
    Switch, ///< Stays where it is put; "down" is on.
};

struct KeyDescription {
    std::string_view name; ///< In upper case, as written between braces in `--keys`.
    char character = '\0'; ///< What it types, if that is printable.
    char shifted = '\0';   ///< What it types with SHIFT.
    KeyKind kind = KeyKind::Plain;
    bool startsOn = false; ///< For a switch.
};

/// A line for a serial terminal, and how the firmware's terminal monitor is reached.
struct TerminalDescription {
    std::string_view jumper;         ///< The name of the switch that selects the terminal, if there is one.
    std::string_view startKeys;      ///< What to key in to start the monitor, as for `--keys`.
    AddressRange routines;           ///< Firmware that works only after the monitor has been started.
    std::optional<AddressRange> gap; ///< A part of `routines` that needs no terminal.
    /// The line is an RS-232C port, with a choice of formats and with control lines, and there is no monitor.
    bool rs232 = false;
};

/// The two ports that are free for experiments.
struct PortsDescription {
    Address dataA = 0;
    Address dataB = 0;
    Word pins = 0xFFFF; ///< Those that exist; port A in the low byte.
};

/// What a machine may have, or can be fitted with, besides a terminal, a cassette deck and user ports.
enum class Device : std::uint8_t {
    Printer,
    Speaker,
    PlugInSlot, ///< For the microcassette drive or a ROM cartridge.
    Wand,
    SerialLink,
    ExpansionUnit,
    OptionRom,
    Battery,
};

struct RomSocket {
    MessageId name;
    AddressRange range;
    std::vector<std::uint32_t> knownDumps; ///< The CRC-32 of each published version.
    bool ofSlave = false;                  ///< `range` is in the address space of the second processor.
};

/// All that the interface knows about a machine. Docks and the command line read this, and never ask which
/// machine it is.
struct MachineDescription {
    std::string_view id; ///< As given to `--machine`.
    MessageId name;
    CpuDescription cpu;
    Cycles cyclesPerSecond = 0;
    std::vector<MemoryRegion> regions;        ///< In order, covering all 64 KB, without expansion RAM.
    std::vector<AddressRange> expansionSlots; ///< Where expansion RAM can be fitted.
    std::vector<IoRegister> ioRegisters;
    std::vector<KeyDescription> keys;
    Cycles keyTime = 0; ///< The firmware sees every key that is held this long and then released this long.
    Address programOrigin = 0;         ///< Where programs usually go.
    Address returnAddress = 0;         ///< Where a called program's final return leads.
    const Program* firmware = nullptr; ///< With its source and symbols.
    std::optional<Face> face;
    // A machine that describes one of these three has that attachment.
    std::optional<TerminalDescription> terminal;
    std::optional<TapeFormat> tape;
    std::optional<PortsDescription> ports;
    std::vector<RomSocket> romSockets; ///< In order of address.
    std::vector<Device> devices;
    /// What to key in, as for `--keys`, when the machine needsColdStart().
    std::string_view coldStartKeys;

    bool has(Device device) const;

    /// The first key that `matches`.
    std::optional<KeyId> findKey(auto matches) const {
        for (std::size_t index = 0; index < keys.size(); ++index) {
            if (matches(keys[index])) {
                return static_cast<KeyId>(index);
            }
        }
        return std::nullopt;
    }
    /// Ignores letter case.
    std::optional<KeyId> keyNamed(std::string_view keyName) const;
    std::optional<KeyId> keyOfKind(KeyKind kind) const;
    const KeyDescription& key(KeyId keyId) const { return keys.at(static_cast<std::size_t>(keyId)); }
    const MemoryRegion& regionAt(Address address) const;
};

} // namespace hexbench
