#include "emulator/machines/junior/junior.h"
#include "tests/emulator/machines/junior/junior_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::JuniorBench;

/// The Junior's wiring.
class JuniorTest : public QObject {
    Q_OBJECT

private slots:
    void isIdleOnlyOnceTheDisplayIsLit() {
        QVERIFY(!juniorType().create({})->firmwareIdle());
        JuniorBench junior;
        QVERIFY(junior->firmwareIdle());
        QCOMPARE(junior.display(), "000000");
        junior->reset();
        QVERIFY(!junior->firmwareIdle());
    }

    void repeatsTheFirst8K() {
        JuniorBench junior;
        junior.load(0x27FF, "12 34");
        junior.load(0xFB00, "56");
        junior.load(0x1F0F, "00");
        QCOMPARE(junior.memory(0x07FF, 2), "12FF");
        junior.load(0x39F3, "5A");
        QCOMPARE(junior.memory(0x1803, 1), "5A");
        QCOMPARE(junior.memory(0x1A00, 1), "56");
        QCOMPARE(junior.memory(0x1F0F, 1), "40");
        QCOMPARE(junior.memory(0xFFFC, 2), "1D1C");
    }

    void expansionRamFitsOnlyItsSlotAndEndsTheRepeats() {
        JuniorBench junior({.expansionRam = {{0x0800, 0x2200}, {0xDFFF, 0xFFFF}}});
        junior.load(0x0800, "11");
        junior.load(0x2200, "22 33");
        junior.load(0xDFFF, "44 55");
        QCOMPARE(junior.memory(0x0800, 1), "FF");
        QCOMPARE(junior.memory(0x2200, 2), "22FF");
        QCOMPARE(junior.memory(0x0200, 2), "0000");
        QCOMPARE(junior.memory(0x0000, 1), "00");
        QCOMPARE(junior.memory(0xFFFC, 2), "1D1C");
        const std::vector<Byte> state = junior->saveState();
        junior.load(0xDFFF, "00");
        QVERIFY(junior->restoreState(state));
        QCOMPARE(junior.memory(0xDFFF, 1), "44");
    }

    void takesRomBytesInPlaceOfOurs() {
        QCOMPARE(JuniorBench({.roms = {{0x1F0F, {0x79}}}}).display(), "111111");
        JuniorBench junior({.roms = {{0x0800, {0x12}}, {0x1000, {0x34}}}});
        QCOMPARE(junior.memory(0x0800, 1) + junior.memory(0x1000, 1), "1234");
        QCOMPARE(junior.memory(0x1001, 0x7FF), JuniorBench().memory(0x1001, 0x7FF));
    }

    void showsWhatThePortsDrive() {
        JuniorBench junior;
        junior.load(0x0200, "A97F 8D811A A946 8D801A A90A 8D821A 4C0F02");
        junior->call(0x0200);
        junior.wait(40'000);
        QCOMPARE(junior.display(), " C    ");
    }

    void keysPullTheirColumnLowInTheirRowOnly() {
        JuniorBench junior;
        junior->call(0x0200);
        junior.setKey("8", true);
        junior.setKey("PC", true);
        QString columns;
        for (const char* row : {"00", "02", "04", "06"}) {
            junior.load(0x1A82, row);
            columns += junior.memory(0x1A80, 1);
        }
        QCOMPARE(columns, "FFDFFEFF");
    }

    void theTimerInterruptsOnItsCycle() {
        JuniorBench junior;
        // The timer runs out 21 cycles after the write: in the first cycle of the tenth INX.
        junior.load(0x0200, "A914 8DFC1A 58" + QString("E8").repeated(20));
        junior.load(0x1A7E, "0003");
        junior->call(0x0200);
        junior->run(junior->now() + 100, AddressSet().set(0x0300));
        QCOMPARE(junior->programCounter(), 0x0300);
        QCOMPARE(junior.reg("X"), 10);
    }

    void theViaInterruptsOnItsCycle() {
        JuniorBench junior;
        // Timer 1 runs out 21 cycles after the write, as in the test above.
        junior.load(0x0200, "A9C0 8D0E18 A913 8D0418 A900 8D0518 58" + QString("E8").repeated(20));
        junior.load(0x1A7E, "0003");
        junior->call(0x0200);
        junior->run(junior->now() + 100, AddressSet().set(0x0300));
        QCOMPARE(junior->programCounter(), 0x0300);
        QCOMPARE(junior.reg("X"), 10);
    }

    void userPortsFollowSwitchesAndEachEdgeOfTheTimer() {
        JuniorBench junior;
        junior.give(SwitchesInput{0xFEFD});
        QCOMPARE(junior.memory(0x1800, 2), "FEFD");
        junior.load(0x180B, "C0");
        junior.load(0x1804, "6200");
        const Cycles start = junior->now();
        junior.wait(1050);
        const UserPorts& ports = *junior->attachments().ports;
        QCOMPARE(ports.outputs(), 0x8000);
        QCOMPARE(ports.log().back(), (PinChange{start + 1000, 0x7EFD}));
        QCOMPARE(*(ports.log().end() - 2), (PinChange{start + 900, 0xFEFD}));
        junior->reset();
        QCOMPARE(ports.levels(), 0xFEFD);
    }

    void rsHoldsTheCpuAndDarkensTheDisplay() {
        JuniorBench junior;
        junior.type("0200{DA}");
        junior.setKey("RS", true);
        QCOMPARE(junior->nextStep(), NextStep::Wait);
        junior.wait(50'000);
        QCOMPARE(junior.display(), "      ");
        junior.setKey("RS", false);
        junior.type("1");
        QCOMPARE(junior.display(), "200100");
    }

    void stStopsOnceHoweverLongItIsHeld() {
        JuniorBench junior;
        junior.load(0x0200, "A942 4C0202");
        junior->call(0x0200);
        junior.setKey("ST", true);
        junior.wait(50'000);
        junior.setKey("ST", true);
        junior.wait(50'000);
        QCOMPARE(junior.display(), "02024C");
        QCOMPARE(junior.memory(JuniorBench::symbol("ACC"), 1), "42");
    }

    void stepRunsOneInstructionButNotInTheRom() {
        JuniorBench junior;
        junior.load(0x1A7A, "001C");
        junior.load(0x0200, "E8 20B11D C8 EA");
        junior.type("{STEP}0200{GO}");
        QCOMPARE(junior.display(), "020120");
        junior.type("{GO}");
        QCOMPARE(junior.display().left(4), "1DB1");
        junior.type("{GO}");
        QCOMPARE(junior.display(), "0205EA");
    }

    void callSetsOnlyVectorsThatAreZero() {
        JuniorBench junior;
        QCOMPARE(junior.memory(0x1A7A, 6), "000000000000");
        junior.load(0x1A7A, "0003");
        junior.load(0x0200, "60");
        junior->call(0x0200);
        QCOMPARE(junior.memory(0x1A7A, 6), "00030000001C");
        QCOMPARE(junior.finishCall(), Cycles{6});
        QCOMPARE(junior.reg("SP"), 0xFF);
    }
};

HEXBENCH_TEST(JuniorTest)

} // namespace hexbench

#include "junior_test.moc"
