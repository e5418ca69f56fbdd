#include "emulator/machines/junior/junior_description.h"

#include "emulator/chips/mos6532.h"
#include "emulator/cpu/mos6502/state.h"
#include "emulator/machines/junior/junior_face.h"
#include "resources/firmware/junior_firmware.h"

namespace hexbench {
namespace {

std::vector<MemoryRegion> juniorRegions() {
    return {
        {{0x0000, 0x00E1}, RegionKind::Ram, TRANSLATABLE("Junior", "Zero page")},
        {{0x00E2, 0x00FF}, RegionKind::SystemRam, TRANSLATABLE("Junior", "Monitor variables")},
        {{0x0100, 0x01FF}, RegionKind::Ram, TRANSLATABLE("Junior", "Stack")},
        {{0x0200, junior::ram.last}, RegionKind::Ram, TRANSLATABLE("Junior", "Program RAM")},
        {{0x0800, 0x19FF}, RegionKind::Empty, TRANSLATABLE("Junior", "Nothing fitted")},
        {{0x1A00, 0x1A58}, RegionKind::Ram, TRANSLATABLE("Junior", "6532 RAM")},
        {{0x1A59, 0x1A7F}, RegionKind::SystemRam, TRANSLATABLE("Junior", "System variables and vectors")},
        {{0x1A80, 0x1AFF}, RegionKind::Io, TRANSLATABLE("Junior", "6532 ports and timer")},
        {{0x1B00, junior::riot.last}, RegionKind::Mirror, TRANSLATABLE("Junior", "Repeat of the 6532")},
        {junior::monitorRom, RegionKind::Rom, TRANSLATABLE("Junior", "Monitor")},
        {{0x2000, 0xFFFF}, RegionKind::Mirror, TRANSLATABLE("Junior", "Repeats of the first 8 KB")},
    };
}

std::vector<IoRegister> juniorIoRegisters() {
    const std::vector<BitField> portA{
        {"PA7", 0x80, TRANSLATABLE("Junior", "Watched by the edge detector")},
        {"PA6-PA0", 0x7F, TRANSLATABLE("Junior", "Segments g to a, or the key columns; 0 is lit or pressed")},
    };
    const std::vector<BitField> portB{
        {"PB4-PB1", 0x1E, TRANSLATABLE("Junior", "0 to 2 select a key row, 4 to 9 a digit")},
    };
    const std::vector<BitField> flags{
        {"TIMER", Mos6532::timerFlag, TRANSLATABLE("Junior", "The timer has run out")},
        {"EDGE", Mos6532::edgeFlag, TRANSLATABLE("Junior", "PA7 has had an edge; reading clears this")},
    };
    return {
        {junior::portAData, "PAD", TRANSLATABLE("Junior", "Port A data"), portA},
        {junior::portADirection, "PADD", TRANSLATABLE("Junior", "Port A direction; 1 is an output")},
        {junior::portBData, "PBD", TRANSLATABLE("Junior", "Port B data"), portB},
        {junior::portBDirection, "PBDD", TRANSLATABLE("Junior", "Port B direction; 1 is an output")},
        {0x1AD4, "RDTDIS", TRANSLATABLE("Junior", "Timer count; reading disables its interrupt")},
        {0x1AD5, "RDFLAG", TRANSLATABLE("Junior", "Interrupt flags"), flags},
        {0x1ADC, "RDTEN", TRANSLATABLE("Junior", "Timer count; reading enables its interrupt")},
        {0x1AE4, "EDETA", TRANSLATABLE("Junior", "Write to detect falling edges on PA7")},
        {0x1AE5, "EDETB", TRANSLATABLE("Junior", "Write to detect rising edges on PA7")},
        {0x1AE6, "EDETC", TRANSLATABLE("Junior", "Write to interrupt on falling edges on PA7")},
        {0x1AE7, "EDETD", TRANSLATABLE("Junior", "Write to interrupt on rising edges on PA7")},
        {0x1AF4, "CNTA", TRANSLATABLE("Junior", "Starts the timer at 1 cycle a count")},
        {0x1AF5, "CNTB", TRANSLATABLE("Junior", "Starts the timer at 8 cycles a count")},
        {0x1AF6, "CNTC", TRANSLATABLE("Junior", "Starts the timer at 64 cycles a count")},
        {0x1AF7, "CNTD", TRANSLATABLE("Junior", "Starts the timer at 1024 cycles a count")},
        {0x1AFC, "CNTE", TRANSLATABLE("Junior", "Starts the timer at 1 cycle a count, with interrupt")},
        {0x1AFD, "CNTF", TRANSLATABLE("Junior", "Starts the timer at 8 cycles a count, with interrupt")},
        {0x1AFE, "CNTG", TRANSLATABLE("Junior", "Starts the timer at 64 cycles a count, with interrupt")},
        {0x1AFF, "CNTH", TRANSLATABLE("Junior", "Starts the timer at 1024 cycles a count, with interrupt")},
    };
}

std::vector<KeyDescription> juniorKeys() {
    constexpr std::string_view hexDigits = "0123456789ABCDEF";
    std::vector<KeyDescription> keys;
    for (std::size_t digit = 0; digit < hexDigits.size(); ++digit) {
        keys.push_back({hexDigits.substr(digit, 1), hexDigits[digit]});
    }
    keys.insert(keys.end(), {{"AD"}, {"DA"}, {"+", '+'}, {"GO"}, {"PC"}, {"ST"}, {"RS"}});
    keys.push_back({.name = "STEP", .kind = KeyKind::Switch});
    return keys;
}

} // namespace

const MachineDescription& juniorDescription() {
    static const MachineDescription description{
        .id = "junior",
        .name = TRANSLATABLE("Junior", "Elektor Junior Computer"),
        .cpu = mos6502Description(),
        .cyclesPerSecond = junior::cyclesPerSecond,
        .regions = juniorRegions(),
        .expansionSlots = {junior::expansionSlot},
        .ioRegisters = juniorIoRegisters(),
        .keys = juniorKeys(),
        .keyTime = 40'000,
        .programOrigin = 0x0200,
        .returnAddress = junior::monitorStart,
        .firmware = &juniorFirmware(),
        .face = juniorFace(),
    };
    return description;
}

} // namespace hexbench
