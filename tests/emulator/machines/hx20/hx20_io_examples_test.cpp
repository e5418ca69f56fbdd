#include "emulator/peripherals/barcode_wand.h"
#include "emulator/peripherals/code39.h"
#include "emulator/peripherals/piezo.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20IoExamplesTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = Hx20Bench::second;

private slots:
    void printerDrawsAParabola() {
        Hx20Bench hx(firmware());
        hx.hold("PRINTER", false);
        hx.startExample("printer.asm");
        hx.run(second / 2);
        QCOMPARE(hx.row(1), "Turn the printer on.");
        hx.hold("PRINTER");
        QVERIFY(hx.finish(12 * second));
        hx.idle(second);
        const std::vector<std::string> paper = hx.paper();
        QVERIFY(paper.at(3).find('#') != std::string::npos);
        for (int x = -23; x <= 23; ++x) {
            const int line = 33 + x;
            QCOMPARE(static_cast<int>(paper.at(static_cast<std::size_t>(line)).find('.')), x * x / 4 + 1);
        }
    }

    void tunePlaysAndNamesItsNotes() {
        Hx20Bench hx(firmware());
        const std::uint64_t before = hx.parts().speaker->count();
        hx.startExample("tune.asm");
        QVERIFY(hx.finish(8 * second));
        QCOMPARE(hx.row(1), "  EEFGGFEDCCDEEDD   ");
        const std::uint64_t edges = hx.parts().speaker->count() - before;
        QVERIFY2(edges > 6000 && edges < 7000, std::to_string(edges).c_str());
    }

    void chatGoesBothWays() {
        Hx20Bench hx(firmware());
        hx.startExample("chat.asm");
        hx.keys("{WAIT 300000}HI{RETURN}");
        hx.apply(TerminalTextInput{{'H', 'o'}});
        hx.run(second / 2);
        QCOMPARE(hx.tty(), "HI\r\n");
        QCOMPARE(hx.row(3), "                  Ho");
        hx.hold("DSR", false);
        hx.keys("X{WAIT 100000}");
        QCOMPARE(hx.row(1), "Turn DSR and CTS on ");
        hx.type("PF1");
        QVERIFY(hx.finish());
        QVERIFY(!hx.parts().terminal->control().dtr);
    }

    void barcodeReadsEveryCharacter() {
        Hx20Bench hx(firmware());
        hx.startExample("barcode.asm");
        const std::string text = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
        hx.run(second / 2);
        hx.apply(BarcodeInput{*code39Pattern(text)});
        hx.run(3 * second);
        QCOMPARE(hx.row(1) + hx.row(2) + hx.row(3), text + std::string(17, ' '));
        hx.apply(BarcodeInput{{1, 1, 1, 3, 1}});
        hx.run(second);
        QCOMPARE(hx.row(0), "Unreadable. Again:  ");
        hx.type("A");
        QVERIFY(hx.finish());
        QVERIFY(!hx.parts().wand->powered());
    }

    void alarmWakesTheMachine() {
        Hx20Bench hx(firmware());
        hx.machine().setClock({2026, 1, 31, 23, 59, 57});
        hx.startExample("alarm.asm");
        hx.keys("{WAIT 300000}A");
        hx.run(3 * second);
        QVERIFY(!hx.machine().powered());
        hx.run(4 * second);
        QVERIFY(hx.machine().firmwareIdle());
        QCOMPARE(hx.row(1), epsonMaster() ? "1 MONITOR           " : "Good morning!       ");
    }
};

HEXBENCH_TEST(Hx20IoExamplesTest)

} // namespace hexbench

#include "hx20_io_examples_test.moc"
