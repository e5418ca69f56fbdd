#include "emulator/machines/hx20/hx20_description.h"

#include "emulator/machines/hx20/board.h"
#include "emulator/machines/hx20/hx20_face.h"
#include "resources/firmware/hx20_firmware.h"

namespace hexbench::hx20 {
namespace {

constexpr Address menuEntry = 0xFF25;

std::vector<MemoryRegion> regions() {
    return {
        {{0x0000, 0x001F}, RegionKind::Io, TRANSLATABLE("Hx20", "Processor registers")},
        {{0x0020, 0x003F}, RegionKind::Io, TRANSLATABLE("Hx20", "Keyboard and LCD ports")},
        {{0x0040, 0x004D}, RegionKind::Io, TRANSLATABLE("Hx20", "Clock registers")},
        {{0x004E, 0x007F}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "System flags, in the clock chip")},
        {{0x0080, 0x00FF}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "Processor RAM, used by BASIC")},
        {{0x0100, 0x013F}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "Interrupt hooks and pointers")},
        {{0x0140, 0x018F}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "Keyboard work area")},
        {{0x0190, 0x021F},
         RegionKind::SystemRam,
         TRANSLATABLE("Hx20", "Printer, serial and tape work areas")},
        {{0x0220, 0x029F}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "Screen work area")},
        {{0x02A0, 0x02CF}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "Monitor work area")},
        {{0x02D0, 0x047B}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "Tape headers and system buffer")},
        {{0x047C, 0x04AF}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "Stack")},
        {{0x04B0, 0x0A3F}, RegionKind::SystemRam, TRANSLATABLE("Hx20", "BASIC work area")},
        {{0x0A40, 0x3FFF}, RegionKind::Ram, TRANSLATABLE("Hx20", "User RAM")},
        {{0x4000, 0x5FFF}, RegionKind::Empty, TRANSLATABLE("Hx20", "Expansion RAM slot")},
        {{0x6000, 0x7FFF}, RegionKind::Empty, TRANSLATABLE("Hx20", "Option ROM socket or expansion RAM")},
        {{0x8000, 0xBFFF}, RegionKind::Rom, TRANSLATABLE("Hx20", "ROM for BASIC")},
        {{0xC000, 0xDFFF}, RegionKind::Rom, TRANSLATABLE("Hx20", "Screen, menu and monitor ROM")},
        {{0xE000, 0xFED0}, RegionKind::Rom, TRANSLATABLE("Hx20", "I/O ROM")},
        {{0xFED1, 0xFFCF}, RegionKind::Rom, TRANSLATABLE("Hx20", "Jump table")},
        {{0xFFD0, 0xFFFF}, RegionKind::Rom, TRANSLATABLE("Hx20", "Pointers and vectors")},
    };
}

std::vector<RomSocket> romSockets() {
    return {
        {TRANSLATABLE("Hx20", "Option ROM"), optionSocket, {}},
        {TRANSLATABLE("Hx20", "BASIC, first ROM"), {0x8000, 0x9FFF}, {0x4DE0B4B6, 0x33FBB1AB}},
        {TRANSLATABLE("Hx20", "BASIC, second ROM"), {0xA000, 0xBFFF}, {0x10D6AE76, 0x27D743ED}},
        {TRANSLATABLE("Hx20", "Menu, monitor and screen"), {0xC000, 0xDFFF}, {0x26C203A1, 0xF5CC8868}},
        {TRANSLATABLE("Hx20", "Input and output"), {0xE000, 0xFFFF}, {0x101CB3E8, 0xED7482C6, 0xFD339AA5}},
        {TRANSLATABLE("Hx20", "Slave processor"), slaveRomRange, {0xB36F5B99}, true},
    };
}

std::vector<IoRegister> processorRegisters() {
    return {
        {0x00, "DDR1", TRANSLATABLE("Hx20", "Direction of port 1")},
        {0x01, "DDR2", TRANSLATABLE("Hx20", "Direction of port 2")},
        {0x02,
         "PORT1",
         TRANSLATABLE("Hx20", "Port 1"),
         {
             {"P17", 0x80, TRANSLATABLE("Hx20", "Cartridge data or tape counter")},
             {"PIN", 0x40, TRANSLATABLE("Hx20", "Serial control input")},
             {"KEY", port1::keyInterrupt, TRANSLATABLE("Hx20", "0: the keyboard interrupts")},
             {"BATTERY", 0x10, TRANSLATABLE("Hx20", "0: the battery is low")},
             {"EXTERNAL", 0x08, TRANSLATABLE("Hx20", "0: an external device interrupts")},
             {"SLAVE", port1::slaveFlag, TRANSLATABLE("Hx20", "Flag from the slave processor")},
             {"CTS", 0x02, TRANSLATABLE("Hx20", "0: RS-232C clear to send")},
             {"DSR", 0x01, TRANSLATABLE("Hx20", "0: RS-232C data set ready")},
         }},
        {0x03,
         "PORT2",
         TRANSLATABLE("Hx20", "Port 2"),
         {
             {"MODE", 0xE0, TRANSLATABLE("Hx20", "Operating mode")},
             {"TX", 0x10, TRANSLATABLE("Hx20", "Serial output")},
             {"RX", 0x08, TRANSLATABLE("Hx20", "Serial input")},
             {"SELECT", 0x04, TRANSLATABLE("Hx20", "Serial line to the slave (1) or the connector (0)")},
             {"TXD", 0x02, TRANSLATABLE("Hx20", "RS-232C output")},
             {"WAND", 0x01, TRANSLATABLE("Hx20", "Bar-code input")},
         }},
        {0x08,
         "TCSR",
         TRANSLATABLE("Hx20", "Timer control and status"),
         {
             {"ICF", 0x80, TRANSLATABLE("Hx20", "Input captured")},
             {"OCF", 0x40, TRANSLATABLE("Hx20", "Counter matched OCR")},
             {"TOF", 0x20, TRANSLATABLE("Hx20", "Counter overflowed")},
             {"EICI", 0x10, TRANSLATABLE("Hx20", "Interrupt on ICF")},
             {"EOCI", 0x08, TRANSLATABLE("Hx20", "Interrupt on OCF")},
             {"ETOI", 0x04, TRANSLATABLE("Hx20", "Interrupt on TOF")},
             {"IEDG", 0x02, TRANSLATABLE("Hx20", "Capture on a rising edge")},
             {"OLVL", 0x01, TRANSLATABLE("Hx20", "Level for P21 at the next match")},
         }},
        {0x09, "FRC", TRANSLATABLE("Hx20", "Free-running counter, high byte")},
        {0x0A, "FRC+1", TRANSLATABLE("Hx20", "Free-running counter, low byte")},
        {0x0B, "OCR", TRANSLATABLE("Hx20", "Output compare, high byte")},
        {0x0C, "OCR+1", TRANSLATABLE("Hx20", "Output compare, low byte")},
        {0x0D, "ICR", TRANSLATABLE("Hx20", "Input capture, high byte")},
        {0x0E, "ICR+1", TRANSLATABLE("Hx20", "Input capture, low byte")},
        {0x10,
         "RMCR",
         TRANSLATABLE("Hx20", "Serial rate and mode"),
         {
             {"CC", 0x0C, TRANSLATABLE("Hx20", "Clock source and format")},
             {"SS", 0x03, TRANSLATABLE("Hx20", "38400, 4800, 600 or 150 bits a second")},
         }},
        {0x11,
         "TRCSR",
         TRANSLATABLE("Hx20", "Serial control and status"),
         {
             {"RDRF", 0x80, TRANSLATABLE("Hx20", "A byte has been received")},
             {"ORFE", 0x40, TRANSLATABLE("Hx20", "Overrun or framing error")},
             {"TDRE", 0x20, TRANSLATABLE("Hx20", "Ready for a byte to send")},
             {"RIE", 0x10, TRANSLATABLE("Hx20", "Interrupt on RDRF or ORFE")},
             {"RE", 0x08, TRANSLATABLE("Hx20", "Receiver on")},
             {"TIE", 0x04, TRANSLATABLE("Hx20", "Interrupt on TDRE")},
             {"TE", 0x02, TRANSLATABLE("Hx20", "Transmitter on")},
             {"WU", 0x01, TRANSLATABLE("Hx20", "Ignore input until the line is idle")},
         }},
        {0x12, "RDR", TRANSLATABLE("Hx20", "Serial byte received")},
        {0x13, "TDR", TRANSLATABLE("Hx20", "Serial byte to send")},
        {0x14,
         "RAMCR",
         TRANSLATABLE("Hx20", "RAM control"),
         {
             {"STBY", 0x80, TRANSLATABLE("Hx20", "Standby power has held")},
             {"RAME", 0x40, TRANSLATABLE("Hx20", "Processor RAM on")},
         }},
    };
}

std::vector<IoRegister> keyboardAndLcdRegisters() {
    return {
        {io::keyLines, "KSC", TRANSLATABLE("Hx20", "Keyboard lines L0 to L7: 0 selects (write only)")},
        {io::keyReturns, "KRTN07",
         TRANSLATABLE("Hx20", "Keyboard returns D0 to D7: 0 is a key that is down")},
        {io::latch,
         "LATCH",
         TRANSLATABLE("Hx20", "Output latch (write only; the firmware keeps a copy at $4F)"),
         {
             {"CARTRIDGE", 0xC0, TRANSLATABLE("Hx20", "Cartridge control lines")},
             {"POUT", 0x20, TRANSLATABLE("Hx20", "Serial control output")},
             {"KEYIRQ", latch::keyInterruptEnable, TRANSLATABLE("Hx20", "Keyboard interrupt on")},
             {"COMMAND", latch::lcdCommand, TRANSLATABLE("Hx20", "LCD bytes are commands")},
             {"CHIP", latch::lcdController, TRANSLATABLE("Hx20", "LCD controller 1 to 6, or 0 for none")},
         }},
        {io::status,
         "KRTN89",
         TRANSLATABLE("Hx20", "Keyboard and LCD status"),
         {
             {"READY", status::lcdOutput, TRANSLATABLE("Hx20", "LCD ready, or the bit read from it")},
             {"POWER", status::powerSwitch, TRANSLATABLE("Hx20", "Power switch on")},
             {"D9", 0x02, TRANSLATABLE("Hx20", "0: SHIFT, CTRL or a switch is closed")},
             {"D8", 0x01, TRANSLATABLE("Hx20", "0: a PF key or FEED is down")},
         }},
        {io::lcdData, "LCDDAT", TRANSLATABLE("Hx20", "Byte for the LCD; each read sends one bit")},
        {io::lcdClock, "LCDDAT+1", TRANSLATABLE("Hx20", "Each read sends one bit to the LCD")},
        {io::bankSwitch.first, "BANK1", TRANSLATABLE("Hx20", "Any access selects the expansion unit's ROM")},
        {io::builtInBank, "BANK0", TRANSLATABLE("Hx20", "Any access selects the built-in ROM")},
    };
}

std::vector<IoRegister> clockRegisters() {
    return {
        {0x40, "RTCSEC", TRANSLATABLE("Hx20", "Second")},
        {0x41, "ALMSEC", TRANSLATABLE("Hx20", "Alarm second")},
        {0x42, "RTCMIN", TRANSLATABLE("Hx20", "Minute")},
        {0x43, "ALMMIN", TRANSLATABLE("Hx20", "Alarm minute")},
        {0x44, "RTCHR", TRANSLATABLE("Hx20", "Hour")},
        {0x45, "ALMHR", TRANSLATABLE("Hx20", "Alarm hour")},
        {0x46, "RTCDOW", TRANSLATABLE("Hx20", "Day of the week")},
        {0x47, "RTCDAY", TRANSLATABLE("Hx20", "Day of the month")},
        {0x48, "RTCMON", TRANSLATABLE("Hx20", "Month")},
        {0x49, "RTCYR", TRANSLATABLE("Hx20", "Year")},
        {0x4A,
         "RTCA",
         TRANSLATABLE("Hx20", "Clock rates"),
         {
             {"UIP", Mc146818::updateInProgress, TRANSLATABLE("Hx20", "Update in progress")},
             {"DV", Mc146818::dividerSelect, TRANSLATABLE("Hx20", "Divider: 2 runs, 6 and 7 hold")},
             {"RS", Mc146818::rateSelect, TRANSLATABLE("Hx20", "Rate of the periodic interrupt")},
         }},
        {0x4B,
         "RTCB",
         TRANSLATABLE("Hx20", "Clock control"),
         {
             {"SET", Mc146818::setMode, TRANSLATABLE("Hx20", "Updates stopped")},
             {"PIE", Mc146818::periodicInterrupt, TRANSLATABLE("Hx20", "Periodic interrupt on")},
             {"AIE", Mc146818::alarmInterrupt, TRANSLATABLE("Hx20", "Alarm interrupt on")},
             {"UIE", Mc146818::updateInterrupt, TRANSLATABLE("Hx20", "Update interrupt on")},
             {"SQWE", Mc146818::squareWave, TRANSLATABLE("Hx20", "Square wave on")},
             {"DM", Mc146818::binaryMode, TRANSLATABLE("Hx20", "Binary, not BCD")},
             {"24/12", Mc146818::hours24, TRANSLATABLE("Hx20", "24-hour mode")},
             {"DSE", Mc146818::daylightSaving, TRANSLATABLE("Hx20", "Daylight saving")},
         }},
        {0x4C,
         "RTCC",
         TRANSLATABLE("Hx20", "Clock interrupt flags; a read clears them"),
         {
             {"IRQF", Mc146818::interruptRequest, TRANSLATABLE("Hx20", "The clock interrupts")},
             {"PF", Mc146818::periodicInterrupt, TRANSLATABLE("Hx20", "A period has passed")},
             {"AF", Mc146818::alarmInterrupt, TRANSLATABLE("Hx20", "The alarm has matched")},
             {"UF", Mc146818::updateInterrupt, TRANSLATABLE("Hx20", "An update has ended")},
         }},
        {0x4D,
         "RTCD",
         TRANSLATABLE("Hx20", "Clock battery"),
         {
             {"VRT", Mc146818::validRamAndTime, TRANSLATABLE("Hx20", "RAM and time are valid")},
         }},
    };
}

std::vector<IoRegister> ioRegisters() {
    std::vector<IoRegister> all;
    for (const auto& group : {processorRegisters(), keyboardAndLcdRegisters(), clockRegisters()}) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

} // namespace

const MachineDescription& describe() {
    static const MachineDescription description{
        .id = "hx20",
        .name = TRANSLATABLE("Machine", "Epson HX-20"),
        .cpu = hd6301::cpuDescription(),
        .cyclesPerSecond = cyclesPerSecond,
        .regions = regions(),
        .expansionSlots = {expansionSlot},
        .ioRegisters = ioRegisters(),
        .keys = keyDescriptions(),
        .keyTime = cyclesPerSecond * 60 / 1000,
        .programOrigin = 0x1000,
        .returnAddress = menuEntry,
        .firmware = &hx20Firmware(),
        .face = hx20Face(),
        .terminal = TerminalDescription{.rs232 = true},
        .tape = TapeFormat::Hx20,
        .romSockets = romSockets(),
        .devices = {Device::Printer, Device::Speaker, Device::PlugInSlot, Device::Wand, Device::SerialLink,
                    Device::ExpansionUnit, Device::OptionRom, Device::Battery},
        // The European ROM has its @ on the key [. There the other key moves the cursor, which DEL mends.
        .coldStartKeys = "{CTRL+[}{CTRL+@}{WAIT 600000}{DEL}010100000000{RETURN}{WAIT 600000}",
    };
    return description;
}

} // namespace hexbench::hx20
