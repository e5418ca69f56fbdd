#include "emulator/peripherals/barcode_wand.h"
#include "emulator/peripherals/cassette_deck.h"
#include "emulator/peripherals/code39.h"
#include "emulator/peripherals/microprinter.h"
#include "emulator/peripherals/plug_in_slot.h"
#include "emulator/peripherals/serial_terminal.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <set>

namespace hexbench {

/// The clock runs at 1 MHz here, so a cycle is a microsecond of tape.
class Hx20DevicesTest : public QObject {
    Q_OBJECT

    static constexpr Cycles second = 1'000'000;

    /// Clocks a command in with the power off, as the drive requires, and then switches on.
    static void command(Microcassette& drive, int code, Cycles now) {
        for (int bit = 7; bit >= 0; --bit) {
            drive.drive({.command = (code >> bit & 1) != 0}, now);
            drive.drive({.command = (code >> bit & 1) != 0, .clock = true}, now);
        }
        drive.drive({.power = true}, now);
    }

    /// At time 300,000 its head is on the tape.
    static Microcassette driveWith(Recording tape) {
        Microcassette drive(second);
        drive.insert(std::move(tape), 0);
        command(drive, 0x20, 0);
        command(drive, 0x00, 300'000);
        return drive;
    }

    static std::string widthsOf(std::string_view text) {
        const auto pattern = code39Pattern(text);
        std::string digits;
        for (const Byte width : *pattern) {
            digits += static_cast<char>('0' + width);
        }
        return digits;
    }

private slots:
    void logKeepsTheLatestAndCountsAll() {
        RecentLog<int, 3> log;
        for (int entry = 0; entry < 5; ++entry) {
            log.add(entry);
        }
        QCOMPARE(log.count(), 5U);
        QCOMPARE(log.from(0), std::vector({2, 3, 4}));
        QCOMPARE(log.from(4), std::vector({4}));
        QVERIFY(log.from(9).empty());
    }

    void eachSolenoidPrintsItsQuarterAndEachPassFeedsALine() {
        Microprinter printer(second);
        printer.drive(true, 0, 0);
        Cycles now = 0;
        while (!printer.atHome(now)) {
            now += 600;
        }
        printer.drive(true, 0x08, now + 600);
        printer.drive(true, 0x01, now + Cycles{144} * 600);
        printer.drive(false, 0x00, Cycles{2} * 252 * 600);
        printer.catchUp(9 * second);
        QCOMPARE(printer.paper().count(), 2U);
        QCOMPARE(printer.paper().entries()[0].text(), '#' + std::string(142, '.') + '#');
        QVERIFY(printer.paper().entries()[1] == DotLine{});
    }

    void cartridgeCountsLoadsAndShifts() {
        RomCartridge cartridge;
        cartridge.insert({0x00, 0xA5});
        const auto readNext = [&cartridge](bool power) {
            cartridge.drive({power, false, true, true, false});
            int byte = 0;
            for (int bit = 0; bit < 8; ++bit) {
                cartridge.drive({power, false, true, bit > 0, false});
                cartridge.drive({power, false, true, bit > 0, true});
                byte = byte << 1 | int{cartridge.output()};
            }
            return byte;
        };
        QCOMPARE(readNext(true), 0xA5);
        QCOMPARE(readNext(true), 0xFF);
        QCOMPARE(readNext(false), 0x00);
        cartridge.drive({true, true, true, true, false});
        QCOMPARE(cartridge.address(), 0);
        for (int address = 1; address <= 0x800; ++address) {
            readNext(true);
        }
        QCOMPARE(readNext(true), 0xA5); // A ROM of 2 KB repeats.
    }

    void microcassetteWindsAndStopsAtBothEnds() {
        Microcassette drive = driveWith({});
        command(drive, 0x11, second);
        QCOMPARE(drive.status(2 * second).position, 12'000'000U);
        QCOMPARE(drive.status(2 * second).counter, 75U);
        QCOMPARE(drive.status(999 * second).position, Microcassette::sideLength);
        command(drive, 0x0A, 1000 * second);
        QCOMPARE(drive.status(1001 * second).position, Microcassette::sideLength - 12'000'000U);
        QCOMPARE(drive.status(2000 * second).position, 0U);
        drive.insert(std::nullopt, 2000 * second);
        command(drive, 0x11, 2000 * second);
        QCOMPARE(drive.status(2001 * second).position, 0U);
    }

    void microcassettePlaysInverted() {
        Microcassette drive = driveWith({{100, 250}, 1000});
        command(drive, 0x01, second);
        QCOMPARE(drive.nextEdge(second), second + 100);
        QVERIFY(drive.readOutput(second + 99));
        QVERIFY(!drive.readOutput(second + 100));
        QCOMPARE(drive.nextEdge(second + 100), second + 250);
        QCOMPARE(drive.nextEdge(second + 250), noEvent);
    }

    void recordingErasesOnlyItsStretchAndKeepsThePolarityAfterIt() {
        const Recording old{{10, 20, 90, 110, 190, 210, 300, 310}, 1000};
        for (const bool writeProtected : {false, true}) {
            Microcassette drive = driveWith(old);
            drive.setWriteProtected(writeProtected, second);
            drive.seek(100, second);
            command(drive, 0x81, second);
            drive.drive({.power = true, .writeData = true}, second + 30);
            drive.drive({.power = true}, second + 40);
            drive.drive({}, second + 100);
            QCOMPARE(drive.tape(2 * second).crossings,
                     writeProtected ? old.crossings : std::vector<TapeTime>({10, 20, 130, 140, 300, 310}));
        }
    }

    void remoteHoldsTheRecorder() {
        CassetteDeck deck(second, DeckWiring::PulsesAndRemote);
        deck.insert({{100, 200}, 1000});
        deck.setMode(DeckMode::Playing, 0);
        QCOMPARE(deck.status(5000).position, 0U);
        deck.setRemote(true, 5000);
        QVERIFY(deck.level(5099) && !deck.level(5100) && deck.status(5100).inUse);
        deck.setRemote(false, 5150);
        QCOMPARE(deck.status(9000).position, 150U);
    }

    void code39HasItsPublishedPatterns() {
        QCOMPARE(widthsOf("a0$"), "1311313111"
                                  "3111131131"
                                  "1113313111"
                                  "1313131111"
                                  "131131311");
        QCOMPARE(widthsOf("*A0$*"), widthsOf("A0$"));
        std::set<std::string> patterns;
        for (const char character : std::string_view("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%")) {
            const std::string nine = widthsOf({&character, 1}).substr(10, 9);
            QCOMPARE(std::count(nine.begin(), nine.end(), '3'), 3);
            patterns.insert(nine);
        }
        QCOMPARE(patterns.size(), 43U);
        QCOMPARE(code39Pattern("AB*C").error().position.column, 3);
        QVERIFY(!code39Pattern(std::string(longestCode39 + 1, 'A')));
    }

    void wandWaitsForPowerAndEndsInTheAir() {
        BarcodeWand wand(second);
        wand.sweep(std::vector<Byte>{1, 3, 1}, 0);
        QCOMPARE(wand.nextEdge(), noEvent);
        wand.setPower(true, second);
        std::vector<Cycles> milliseconds;
        for (; wand.busy(); wand.passEdge()) {
            milliseconds.push_back(wand.nextEdge() / 1000);
        }
        QCOMPARE(milliseconds, std::vector<Cycles>({1500, 1540, 1542, 1548, 1550, 1590}));
        QVERIFY(wand.black());
    }

    void terminalFramesCharactersInItsFormat() {
        SerialTerminal terminal(second);
        terminal.setFormat(LineFormat{1000, 7, Parity::Odd, 2});
        terminal.follow(LineFormat{300});
        terminal.type(std::vector<Byte>{'A'}, false, 0);
        terminal.offer(false, second);
        QCOMPARE(terminal.nextEdge(second), noEvent);
        terminal.offer(true, second);
        std::string bits;
        for (Cycles now = second; now != noEvent; now = terminal.nextEdge(now)) {
            bits += terminal.level(now) ? '1' : '0';
        }
        QCOMPARE(bits, "010000011111");
        QCOMPARE((LineFormat{1000, 7, Parity::Even}.frame('A') >> 8 & 3), 2);
    }
};

HEXBENCH_TEST(Hx20DevicesTest)

} // namespace hexbench

#include "hx20_devices_test.moc"
