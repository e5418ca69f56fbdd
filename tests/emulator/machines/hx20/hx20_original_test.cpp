#include "emulator/machines/hx20/hx20_description.h"
#include "resources/firmware/hx20_slave_firmware.h"
#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/shared_code.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

/// Epson's ROMs know nothing of our model, so they test it from outside.
class Hx20OriginalTest : public QObject {
    Q_OBJECT

    static constexpr Cycles second = test::Hx20Bench::second;

    /// Epson's BASIC, on the row's I/O ROM and slave.
    static test::Hx20Bench basic(const std::vector<Input>& plugged = {}) {
        QFETCH_GLOBAL(bool, onOurs);
        MachineOptions options = test::epsonRoms().value();
        if (onOurs) {
            options.roms.erase(options.roms.begin());
            options.slaveRoms.clear();
        }
        test::Hx20Bench hx(options, plugged);
        hx.keys("2{WAIT 3000000}");
        return hx;
    }

    static void enter(test::Hx20Bench& hx, const std::string& line, Cycles seconds = 1) {
        hx.keys(line + "{RETURN}");
        hx.run(seconds * second);
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<bool>("onOurs");
        QTest::newRow("epson") << false;
        QTest::newRow("our-io") << true;
    }

    void init() {
        if (!test::epsonRoms()) {
            QSKIP(test::needsEpsonRoms);
        }
    }

    void basicStartsAndCalculates() {
        test::Hx20Bench hx = basic();
        hx.apply(ClockInput{{2026, 1, 2, 12, 34, 56}});
        enter(hx, "PRINTDATE$;84/2");
        QCOMPARE(hx.row(2), "01/02/26 42         ");
    }

    void basicPrints() {
        test::Hx20Bench hx = basic();
        enter(hx, "LPRINT\"T\"", 4);
        QCOMPARE(hx.paper().at(0).substr(0, 7), "#####..");
        QCOMPARE(hx.paper().at(6).substr(0, 7), "..#....");
    }

    void basicSavesAndLoadsOnTheMicrocassette() {
        test::Hx20Bench hx = basic({PlugInput{PlugIn::Microcassette}, MicrocassetteInput{Recording{}}});
        enter(hx, "10 ?123");
        enter(hx, "WIND 100", 20);
        enter(hx, "SAVE\"CAS0:A\"", 30);
        enter(hx, "NEW");
        enter(hx, "WIND", 20);
        enter(hx, "LOAD\"CAS0:A\"", 45);
        enter(hx, "RUN");
        QCOMPARE(hx.row(2), " 123                ");
    }

    void basicListsAndLoadsOverRs232() {
        test::Hx20Bench hx = basic();
        enter(hx, "LOAD\"COM0:\"");
        hx.apply(TerminalTextInput{{'7', '?', '8', '\r', '\n', 0x1A}});
        hx.run(3 * second);
        enter(hx, "LIST\"COM0:\"", 2);
        QCOMPARE(QString::fromStdString(hx.tty()), "\r\n7 PRINT8\r\n\x1A");
    }

    void ourFirmwareSharesNoStretchOfCodeWithTheirs() {
        constexpr std::size_t shortestRun = 12;
        const MachineOptions& theirs = test::epsonRoms().value();
        for (const auto& [ours, dumps] : {std::pair(hx20::describe().firmware, &theirs.roms),
                                          std::pair(&hx20SlaveFirmware(), &theirs.slaveRoms)}) {
            const std::vector<AddressRange> shared = test::codeSharedWith(*ours, *dumps, shortestRun);
            QVERIFY2(shared.empty(),
                     shared.empty() ? "" : qPrintable(QString::number(shared.front().first, 16)));
        }
    }
};

HEXBENCH_TEST(Hx20OriginalTest)

} // namespace hexbench

#include "hx20_original_test.moc"
