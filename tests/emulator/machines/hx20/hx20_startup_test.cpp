#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QRandomGenerator>
#include <QTest>

namespace hexbench {

using test::Hx20Bench;

/// What our first ROM does beyond Epson's, and Epson's BASIC on top of it.
class Hx20StartupTest : public QObject {
    Q_OBJECT

    static constexpr Cycles second = Hx20Bench::second;

    static std::string ramPointers(const Hx20Bench& hx) {
        return hx.bytes(0x012C, 2) + ' ' + hx.bytes(0x0134, 2);
    }

private slots:
    void blankRamNeedsNoQuestions() {
        Hx20Bench hx;
        QVERIFY(hx.machine().firmwareIdle());
        QVERIFY(hx.machine().now() < second * 3 / 4);
        QCOMPARE(ramPointers(hx) + ' ' + hx.bytes(0x013C, 4), "4000 4000 3A45FFFF");
    }

    void rubbishInRamIsSurvived() {
        QRandomGenerator random(1);
        const std::string menu = Hx20Bench().row(0);
        for (const int fill : {-1, -1, -1, -1, 0xFF, 0x3A, 0x20, 0x0A}) {
            std::vector<Byte> rubbish(0x4000 - 0x4E);
            for (Byte& byte : rubbish) {
                byte = lowByte(fill < 0 ? random.bounded(256) : fill);
            }
            MachineOptions options;
            options.keptMemory = {{0x4E, rubbish}};
            Hx20Bench hx(options);
            QCOMPARE(hx.row(0) + ramPointers(hx), menu + "4000 4000");
            QCOMPARE(hx.machine().peek(0x2000), rubbish.at(0x2000 - 0x4E));
        }
    }

    void theAmountOfRamMayChange() {
        const auto next = [](Hx20Bench& hx, bool expanded) {
            MachineOptions options;
            options.expansionRam.resize(expanded ? 1 : 0, {0x4000, 0x7FFF});
            options.keptMemory = hx.machine().keptMemory();
            return Hx20Bench(options);
        };
        Hx20Bench small;
        small.fill(0x0500, "55");
        Hx20Bench grown = next(small, true);
        QCOMPARE(ramPointers(grown) + grown.bytes(0x0500), "8000 800055");
        const Hx20Bench shrunk = next(grown, false);
        QCOMPARE(ramPointers(shrunk) + shrunk.bytes(0x0500), "4000 400000");
        small.fill(0x0134, "3F00"); // A file lies at the end.
        QCOMPARE(ramPointers(next(small, true)), "4000 3F00");
    }

    void aSilentSlaveDoesNotStopAReset() {
        MachineOptions options;
        options.slaveRoms = {{0xF000, {0x20, 0xFE}}, {0xFFFE, {0xF0, 0x00}}};
        QCOMPARE(Hx20Bench(options).row(0), Hx20Bench().row(0));
    }

    void anExternalInterruptLeavesTheProgramRunning() {
        Hx20Bench hx;
        // Nothing in the model pulls that line, so SWI stands in for it.
        QCOMPARE(
            hx.call("LDAA #$7E | STAA INTSWI | LDX #IRQI80 | STX INTSWI+1 | LDD #$1234 | LDX #7 | SWI | RTS"),
            "12 34 0007");
        QCOMPARE(hx.flags("I"), "I");
    }

    void anUnclaimedCaptureIsDisabled() {
        Hx20Bench hx;
        hx.call("SEI | OIM #$10,TCSR | LDAA #$7E | STAA INTSWI | LDX #ICFINT | STX INTSWI+1 | SWI | RTS");
        QCOMPARE(hx.machine().peek(0x08) & 0x10, 0);
    }

    void theEuropeanRomGetsItsColdStart() {
        QFile rom(test::peerPath("hx20-european/rom0.bin"));
        if (!test::epsonRoms() || rom.fileName().isEmpty() || !rom.open(QIODevice::ReadOnly)) {
            QSKIP("Needs Epson's ROMs, and the European one for $E000 as $PEERS/hx20-european/rom0.bin");
        }
        const QByteArray bytes = rom.readAll();
        MachineOptions options = *test::epsonRoms();
        options.roms.front().bytes.assign(bytes.begin(), bytes.end());
        const Hx20Bench hx(options);
        QCOMPARE(hx.row(2) + ramPointers(hx), "2 BASIC             4000 4000");
    }

    void keysDuringAHotKeysJobLeaveTheTapeBufferAlone() {
        for (const char* job : {"{CTRL+PF2}", "{CTRL+PF1}{WAIT 900000}{PF1}"}) {
            Hx20Bench hx({}, {PlugInput{PlugIn::Microcassette}, MicrocassetteInput{Recording{}}});
            hx.fill(0x0478, "A7A7A7A7"); // The stack has the 52 bytes above these.
            hx.start("NEXT: JSR KEYIN | BRA NEXT");
            hx.keys(std::string(job) + "ABCDEFGHIJKLMNOPQRST");
            QCOMPARE(hx.bytes(0x0478, 4), "A7A7A7A7");
        }
    }

    void basicRunsOnOurFirstRom() {
        if (!test::epsonRoms()) {
            QSKIP(test::needsEpsonRoms);
        }
        MachineOptions options = *test::epsonRoms();
        options.roms.erase(options.roms.begin());
        options.slaveRoms.clear();
        Hx20Bench hx(options);
        hx.keys("2{WAIT 3000000}10 OPEN\"O\",#1,\"COM0:(48N1F)\":PRINT#1,6*7:CLOSE{RETURN}{WAIT 600000}"
                "20 LPRINT 1:COPY{RETURN}{WAIT 600000}30 SOUND 6,200:GOTO 30{RETURN}{WAIT 600000}"
                "RUN{RETURN}{WAIT 6000000}{BREAK}{WAIT 1000000}");
        QCOMPARE(hx.tty(), " 42 \r\n");
        QVERIFY(hx.paper().size() >= 42);
        QVERIFY2(hx.row(2).find(" In 30") != std::string::npos, hx.row(2).c_str());
        hx.hold("POWER", false);
        hx.run(second);
        QVERIFY(!hx.machine().powered());
        hx.hold("POWER");
        hx.keys("{WAIT 1500000}2{WAIT 3000000}LIST 20{RETURN}{WAIT 1500000}");
        QCOMPARE(hx.row(2), "20 LPRINT 1:COPY    ");
    }
};

HEXBENCH_TEST(Hx20StartupTest)

} // namespace hexbench

#include "hx20_startup_test.moc"
