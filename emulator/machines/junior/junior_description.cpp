#include "emulator/machines/junior/junior_description.h"

#include "emulator/chips/mos6522.h"
#include "emulator/chips/mos6532.h"
#include "emulator/cpu/mos6502/state.h"
#include "emulator/machines/junior/junior_face.h"
#include "emulator/machines/trainer/trainer_description.h"
#include "resources/firmware/junior_firmware.h"

namespace hexbench {
namespace {

std::vector<MemoryRegion> juniorRegions() {
    return {
        {{0x0000, 0x00E1}, RegionKind::Ram, TRANSLATABLE("Junior", "Zero page")},
        {{0x00E2, 0x00FF}, RegionKind::SystemRam, TRANSLATABLE("Junior", "Monitor variables")},
        {{0x0100, 0x01FF}, RegionKind::Ram, TRANSLATABLE("Junior", "Stack")},
        {{0x0200, junior::ram.last}, RegionKind::Ram, TRANSLATABLE("Junior", "Program RAM")},
        {junior::tapeRom, RegionKind::Rom, TRANSLATABLE("Junior", "Tape Monitor")},
        {junior::printerRom, RegionKind::Rom, TRANSLATABLE("Junior", "Printer Monitor and PM Editor")},
        {{junior::via.first, 0x180F}, RegionKind::Io, TRANSLATABLE("Junior", "6522 ports and timers")},
        {{0x1810, junior::via.last}, RegionKind::Mirror, TRANSLATABLE("Junior", "Repeats of the 6522")},
        {{0x1A00, 0x1A58}, RegionKind::Ram, TRANSLATABLE("Junior", "6532 RAM")},
        {{0x1A59, 0x1A7F}, RegionKind::SystemRam, TRANSLATABLE("Junior", "System variables and vectors")},
        {{0x1A80, 0x1AFF}, RegionKind::Io, TRANSLATABLE("Junior", "6532 ports and timer")},
        {{0x1B00, junior::riot.last}, RegionKind::Mirror, TRANSLATABLE("Junior", "Repeat of the 6532")},
        {junior::monitorRom, RegionKind::Rom, TRANSLATABLE("Junior", "Monitor")},
        {{0x2000, 0xFFFF}, RegionKind::Mirror, TRANSLATABLE("Junior", "Repeats of the first 8 KB")},
    };
}

std::vector<IoRegister> juniorViaRegisters() {
    const std::vector<BitField> auxiliary{
        {"T1OUT", 0x80, TRANSLATABLE("Junior", "Timer 1 drives PB7")},
        {"T1RUN", 0x40, TRANSLATABLE("Junior", "Timer 1 runs again and again")},
        {"T2", 0x20, TRANSLATABLE("Junior", "Timer 2 counts pulses on PB6")},
        {"SR", 0x1C, TRANSLATABLE("Junior", "The shift register is off (0), shifts in (1-3) or out (4-7)")},
        {"PB", 0x02, TRANSLATABLE("Junior", "CB1 latches port B")},
        {"PA", 0x01, TRANSLATABLE("Junior", "CA1 latches port A")},
    };
    const std::vector<BitField> peripheral{
        {"CB2", 0xE0, TRANSLATABLE("Junior", "Input (0-3), handshake, pulse, low or high")},
        {"CB1", 0x10, TRANSLATABLE("Junior", "The rising edge counts, not the falling")},
        {"CA2", 0x0E, TRANSLATABLE("Junior", "Input (0-3), handshake, pulse, low or high")},
        {"CA1", 0x01, TRANSLATABLE("Junior", "The rising edge counts, not the falling")},
    };
    const auto interrupts = [](const BitField& top) -> std::vector<BitField> {
        return {
            top,
            {"T1", Mos6522::timer1Flag, TRANSLATABLE("Junior", "Time-out of timer 1")},
            {"T2", Mos6522::timer2Flag, TRANSLATABLE("Junior", "Time-out of timer 2")},
            {"CB1", Mos6522::cb1Flag, TRANSLATABLE("Junior", "An edge on CB1")},
            {"CB2", Mos6522::cb2Flag, TRANSLATABLE("Junior", "An edge on CB2")},
            {"SR", Mos6522::shiftFlag, TRANSLATABLE("Junior", "Eight bits have been shifted")},
            {"CA1", Mos6522::ca1Flag, TRANSLATABLE("Junior", "An edge on CA1")},
            {"CA2", Mos6522::ca2Flag, TRANSLATABLE("Junior", "An edge on CA2")},
        };
    };
    return {
        {junior::viaDataB, "ORB", TRANSLATABLE("Junior", "User port B data")},
        {junior::viaDataA, "ORA", TRANSLATABLE("Junior", "User port A data, with handshake")},
        {0x1802, "DDRB", TRANSLATABLE("Junior", "User port B direction; 1 is an output")},
        {0x1803, "DDRA", TRANSLATABLE("Junior", "User port A direction; 1 is an output")},
        {0x1804, "T1CL", TRANSLATABLE("Junior", "Timer 1 count, low; reading clears its flag")},
        {0x1805, "T1CH", TRANSLATABLE("Junior", "Timer 1 count, high; writing starts it")},
        {0x1806, "T1LL", TRANSLATABLE("Junior", "Timer 1 latch, low")},
        {0x1807, "T1LH", TRANSLATABLE("Junior", "Timer 1 latch, high")},
        {0x1808, "T2CL", TRANSLATABLE("Junior", "Timer 2 count, low; reading clears its flag")},
        {0x1809, "T2CH", TRANSLATABLE("Junior", "Timer 2 count, high; writing starts it")},
        {0x180A, "SR", TRANSLATABLE("Junior", "Shift register")},
        {0x180B, "ACR", TRANSLATABLE("Junior", "Auxiliary control"), auxiliary},
        {0x180C, "PCR", TRANSLATABLE("Junior", "Control of CA1, CA2, CB1 and CB2"), peripheral},
        {0x180D, "IFR", TRANSLATABLE("Junior", "Interrupt flags; writing a 1 clears one"),
         interrupts({"IRQ", Mos6522::anyFlag, TRANSLATABLE("Junior", "An enabled flag is set")})},
        {0x180E, "IER", TRANSLATABLE("Junior", "Interrupt enables"),
         interrupts({"SET", Mos6522::anyFlag,
                     TRANSLATABLE("Junior", "Write 1 to enable the bits given, 0 to disable them")})},
        {0x180F, "ORANH", TRANSLATABLE("Junior", "User port A data, without handshake")},
    };
}

std::vector<IoRegister> juniorRiotRegisters() {
    const std::vector<BitField> portA{
        {"PA7", junior::serialInPin,
         TRANSLATABLE("Junior", "From the terminal; watched by the edge detector")},
        {"PA6-PA0", 0x7F, TRANSLATABLE("Junior", "Segments g to a, or the key columns; 0 is lit or pressed")},
    };
    const std::vector<BitField> portB{
        {"PB7", junior::tapePin, TRANSLATABLE("Junior", "To the tape, or from it: 1 during the low tone")},
        {"PB6", junior::playRelayPin, TRANSLATABLE("Junior", "0 switches on the play relay")},
        {"PB5", 0x20, TRANSLATABLE("Junior", "0 switches on the record relay")},
        {"PB4-PB1", 0x1E, TRANSLATABLE("Junior", "0 to 2 select a key row, 4 to 9 a digit")},
        {"PB0", junior::serialOutPin, TRANSLATABLE("Junior", "To the terminal")},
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

std::vector<IoRegister> juniorIoRegisters() {
    std::vector<IoRegister> all = juniorViaRegisters();
    const std::vector<IoRegister> riot = juniorRiotRegisters();
    all.insert(all.end(), riot.begin(), riot.end());
    return all;
}

std::vector<RomSocket> juniorRomSockets() {
    return {
        {TRANSLATABLE("Junior", "Tape Monitor"), junior::tapeRom, {0x0A1FE9B7}},
        {TRANSLATABLE("Junior", "Printer Monitor and PM Editor"), junior::printerRom, {0x8410EF28}},
        {TRANSLATABLE("Junior", "Monitor"), junior::monitorRom, {0x9E804F8C}},
    };
}

} // namespace

const MachineDescription& juniorDescription() {
    static const MachineDescription description{
        .id = "junior",
        .name = TRANSLATABLE("Junior", "Elektor Junior Computer"),
        .cpu = mos6502Description(),
        .cyclesPerSecond = junior::cyclesPerSecond,
        .regions = juniorRegions(),
        .expansionSlots = {junior::ramCard, {junior::ramCard.last + 1, junior::expansion.last}},
        .ioRegisters = juniorIoRegisters(),
        .keys = trainer::keys("STEP"),
        .keyTime = 40'000,
        .programOrigin = 0x0200,
        .returnAddress = junior::monitorStart,
        .firmware = &juniorFirmware(),
        .face = juniorFace(),
        .terminal = TerminalDescription{.startKeys = "{AD}1000{GO}", .routines = junior::printerRom},
        .tape = TapeFormat::Junior,
        .ports = PortsDescription{.dataA = junior::viaDataA, .dataB = junior::viaDataB},
        .romSockets = juniorRomSockets(),
    };
    return description;
}

} // namespace hexbench
