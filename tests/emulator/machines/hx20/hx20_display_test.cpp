#include "emulator/peripherals/display_controller.h"
#include "emulator/peripherals/serial_link.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

namespace {

std::vector<Input> withDisplay() {
    return {PartnersInput{{.display = true}}};
}

QString televisionRow(const Hx20Bench& hx, std::size_t index) {
    return QString::fromStdString(hx.parts().link->display().text().at(index)).trimmed();
}

/// Asks a copy of the display, so that the machine's own is not disturbed.
int televisionDot(const Hx20Bench& hx, Byte x, Byte y) {
    DisplayController copy = hx.parts().link->display();
    return copy.serve({.fnc = 0x8F}, std::array<Byte, 4>{0, x, 0, y}).at(0).data.at(0);
}

void enterInBasic(Hx20Bench& hx, std::initializer_list<std::string> lines) {
    for (const std::string& line : lines) {
        hx.keys(line + "{RETURN}{WAIT 1500000}");
    }
}

constexpr const char* startBasicKeys = "2{WAIT 3000000}";
constexpr const char* basicIsEpsons = "BASIC is only in Epson's ROMs";

} // namespace

class Hx20DisplayTest : public test::OnEachFirmware {
    Q_OBJECT

private slots:
    void exampleWritesAndDraws() {
        Hx20Bench hx(firmware(), withDisplay());
        hx.startExample("television.asm");
        QVERIFY(!hx.finish(3 * Hx20Bench::second));
        QCOMPARE(televisionRow(hx, 0), "Hello, television!");
        QCOMPARE(televisionRow(hx, 2), "Press a key on the HX-20.");
        hx.type("A");
        QVERIFY(!hx.finish());
        QCOMPARE(hx.row(1), "Press a key to end  ");
        QCOMPARE(televisionDot(hx, 0, 0), 1);
        QCOMPARE(televisionDot(hx, 4, 0), 2);
        QCOMPARE(televisionDot(hx, 120, 0), 3);
        hx.type("A");
        QVERIFY(hx.finish());
    }

    void exampleSaysWhenNoDisplayAnswers() {
        Hx20Bench hx(firmware());
        hx.startExample("television.asm");
        QVERIFY(!hx.finish(6 * Hx20Bench::second));
        QCOMPARE(hx.row(0), "No display answers. ");
    }

    void aFunctionWithoutResultRepliesWhenAsked() {
        Hx20Bench hx(firmware(), withDisplay());
        hx.fill(Hx20Bench::results, "003020C2010304");
        const std::string registers =
            hx.call("CLRA|JSR SRINIT|LDAA #1|JSR SERONF|LDX #$2000|LDAA #1|JSR SEROUT|RTS");
        QCOMPARE(registers.substr(0, 2), "00");
        QCOMPARE(hx.bytes(Hx20Bench::results, 6), "012030C20000");
    }

    void basicWritesAndEdits() {
        if (!epsonMaster()) {
            QSKIP(basicIsEpsons);
        }
        Hx20Bench hx(firmware(), withDisplay());
        hx.keys(startBasicKeys);
        enterInBasic(hx, {"SCREEN 1", "WIDTH 32,16", "10 PRINT 6*7"});
        enterInBasic(hx, {"{SHIFT+LEFT}{TAB}{RIGHT}{RIGHT}{DEL}{SHIFT+DEL}9", "RUN"});
        QCOMPARE(televisionRow(hx, 0), "10 PRINT 9*7");
        QCOMPARE(televisionRow(hx, 2), "63");
        enterInBasic(hx, {"LOCATE 5,9:?POS(0);CSRLIN", "WIDTH 80,40"});
        QCOMPARE(televisionRow(hx, 9), "5  9");
        QCOMPARE(televisionRow(hx, 11), "FC Error");
    }

    void basicDraws() {
        if (!epsonMaster()) {
            QSKIP(basicIsEpsons);
        }
        Hx20Bench hx(firmware(), withDisplay());
        hx.keys(startBasicKeys);
        enterInBasic(hx, {"SCREEN 0,1", "COLOR 1,2,1:GCLS", "LINE(-9,-9)-(500,500),PSET", "PSET(5,9),3",
                          "?POINT(5,9);POINT(63,63);POINT(1,0);POINT(0,64)"});
        QCOMPARE(hx.row(2), " 3  1  2 -1         ");
        const std::uint32_t whiteBorder = hx.parts().link->display().picture().pixels.front();
        enterInBasic(hx, {"COLOR 1,0,0", "SCREEN 0,2", "PSET(127,95)", "?POINT(127,95);POINT(5,9)"});
        QCOMPARE(hx.row(2), " 1  0               ");
        QVERIFY(hx.parts().link->display().picture().pixels.front() != whiteBorder);
    }
};

HEXBENCH_TEST(Hx20DisplayTest)

} // namespace hexbench

#include "hx20_display_test.moc"
