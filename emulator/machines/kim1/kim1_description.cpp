#include "emulator/machines/kim1/kim1_description.h"

#include "emulator/chips/mos6530.h"
#include "emulator/cpu/mos6502/state.h"
#include "emulator/machines/kim1/kim1_face.h"
#include "emulator/machines/trainer/trainer_description.h"
#include "resources/firmware/kim1_firmware.h"

namespace hexbench {
namespace {

constexpr MessageId kim1TapeRomName = TRANSLATABLE("Kim1", "Tape routines (6530-003)");
constexpr MessageId kim1MonitorRomName = TRANSLATABLE("Kim1", "Monitor (6530-002)");

std::vector<MemoryRegion> kim1Regions() {
    return {
        {{0x0000, 0x00EE}, RegionKind::Ram, TRANSLATABLE("Kim1", "Zero page")},
        {{0x00EF, 0x00FF}, RegionKind::SystemRam, TRANSLATABLE("Kim1", "Monitor variables")},
        {{0x0100, 0x01FF}, RegionKind::Ram, TRANSLATABLE("Kim1", "Stack")},
        {{0x0200, kim1::ram.last}, RegionKind::Ram, TRANSLATABLE("Kim1", "Program RAM")},
        {{0x0400, 0x16FF}, RegionKind::Empty, TRANSLATABLE("Kim1", "Nothing fitted")},
        {kim1::userIo, RegionKind::Io, TRANSLATABLE("Kim1", "User ports and timer")},
        {kim1::systemIo, RegionKind::Io, TRANSLATABLE("Kim1", "System ports and timer")},
        {{0x1780, 0x17E6}, RegionKind::Ram, TRANSLATABLE("Kim1", "6530 RAM")},
        {{0x17E7, 0x17FF}, RegionKind::SystemRam, TRANSLATABLE("Kim1", "System variables and vectors")},
        {kim1::tapeRom, RegionKind::Rom, kim1TapeRomName},
        {kim1::monitorRom, RegionKind::Rom, kim1MonitorRomName},
        {kim1::highSlot, RegionKind::Mirror, TRANSLATABLE("Kim1", "Repeats of the first 8 KB")},
    };
}

std::vector<IoRegister> kim1IoRegisters() {
    const std::vector<BitField> userB{
        {"PB7", Mos6530::interruptPin, TRANSLATABLE("Kim1", "Pulled low by the timer's interrupt")},
    };
    const std::vector<BitField> systemA{
        {"PA7", 0x80, TRANSLATABLE("Kim1", "From the terminal; 1 is idle")},
        {"PA6-PA0", 0x7F,
         TRANSLATABLE("Kim1", "Segments g to a, 1 for lit; or the key columns, 0 for pressed")},
    };
    const std::vector<BitField> systemB{
        {"PB7", 0x80, TRANSLATABLE("Kim1", "To the tape; or from it, 1 for the low tone")},
        {"PB5", 0x20, TRANSLATABLE("Kim1", "1 shuts off the input from the tape")},
        {"PB4-PB1", 0x1E, TRANSLATABLE("Kim1", "0 to 2 select a key row, 3 the TTY jumper, 4 to 9 a digit")},
        {"PB0", 0x01, TRANSLATABLE("Kim1", "To the terminal; 1 is idle")},
    };
    const std::vector<BitField> flag{
        {"TIMER", Mos6530::timerFlag, TRANSLATABLE("Kim1", "The timer has run out")},
    };
    return {
        {kim1::userDataA, "PAD", TRANSLATABLE("Kim1", "User port A data")},
        {0x1701, "PADD", TRANSLATABLE("Kim1", "User port A direction; 1 is an output")},
        {kim1::userDataB, "PBD", TRANSLATABLE("Kim1", "User port B data"), userB},
        {0x1703, "PBDD", TRANSLATABLE("Kim1", "User port B direction; 1 is an output")},
        {0x1704, "T1", TRANSLATABLE("Kim1", "Starts the user timer at 1 cycle a count")},
        {0x1705, "T8", TRANSLATABLE("Kim1", "Starts the user timer at 8 cycles a count")},
        {0x1706, "T64", TRANSLATABLE("Kim1", "Starts the user timer at 64 cycles a count; reads the count")},
        {0x1707, "T1024",
         TRANSLATABLE("Kim1", "Starts the user timer at 1024 cycles a count; reads the flag"), flag},
        {0x170C, "T1I", TRANSLATABLE("Kim1", "As T1, and enables the interrupt")},
        {0x170D, "T8I", TRANSLATABLE("Kim1", "As T8, and enables the interrupt")},
        {0x170E, "T64I", TRANSLATABLE("Kim1", "As T64, and enables the interrupt")},
        {0x170F, "T1024I", TRANSLATABLE("Kim1", "As T1024; a write enables the interrupt"), flag},
        {kim1::systemDataA, "SAD", TRANSLATABLE("Kim1", "System port A data"), systemA},
        {kim1::systemDirectionA, "SADD", TRANSLATABLE("Kim1", "System port A direction; 1 is an output")},
        {kim1::systemDataB, "SBD", TRANSLATABLE("Kim1", "System port B data"), systemB},
        {kim1::systemDirectionB, "SBDD", TRANSLATABLE("Kim1", "System port B direction; 1 is an output")},
        {0x1744, "CLK1T", TRANSLATABLE("Kim1", "Starts the system timer at 1 cycle a count")},
        {0x1745, "CLK8T", TRANSLATABLE("Kim1", "Starts the system timer at 8 cycles a count")},
        {0x1746, "CLK64T",
         TRANSLATABLE("Kim1", "Starts the system timer at 64 cycles a count; reads the count")},
        {0x1747, "CLKKT",
         TRANSLATABLE("Kim1", "Starts the system timer at 1024 cycles a count; reads the flag"), flag},
    };
}

std::vector<KeyDescription> kim1Keys() {
    std::vector<KeyDescription> keys = trainer::keys("SST");
    for (const std::string_view wire : {"TTY", "IRQ", "NMI"}) {
        keys.push_back({.name = wire, .kind = KeyKind::Switch});
    }
    return keys;
}

} // namespace

const MachineDescription& kim1Description() {
    static const MachineDescription description{
        .id = "kim1",
        .name = TRANSLATABLE("Kim1", "MOS KIM-1"),
        .cpu = mos6502Description(),
        .cyclesPerSecond = kim1::cyclesPerSecond,
        .regions = kim1Regions(),
        .expansionSlots = {kim1::lowSlot, kim1::highSlot},
        .ioRegisters = kim1IoRegisters(),
        .keys = kim1Keys(),
        .keyTime = 40'000,
        .programOrigin = 0x0200,
        .returnAddress = kim1::monitorStart,
        .firmware = &kim1Firmware(),
        .face = kim1Face(),
        // From PRTPNT to DEHALF. Keypad programs call INITS and INIT1, which lie among them.
        .terminal = TerminalDescription{.jumper = "TTY",
                                        .routines = {0x1E1E, 0x1EFD},
                                        .gap = AddressRange{0x1E88, 0x1E9D}},
        .tape = TapeFormat::Kim1,
        .ports = PortsDescription{kim1::userDataA, kim1::userDataB, kim1::userPins},
        .romSockets = {{kim1TapeRomName, kim1::tapeRom, {0xA2A56502}},
                       {kim1MonitorRomName, kim1::monitorRom, {0x2B08E923}}},
    };
    return description;
}

} // namespace hexbench
