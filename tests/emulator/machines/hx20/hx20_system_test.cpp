#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20SystemTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = Hx20Bench::second;

    static void switchOffAndOn(Hx20Bench& hx) {
        hx.hold("POWER", false);
        hx.run(second);
        QVERIFY(!hx.machine().powered());
        hx.hold("POWER");
        hx.run(2 * second);
        QVERIFY(hx.machine().firmwareIdle());
    }

    static bool shows(const Hx20Bench& hx, std::string_view text) {
        for (std::size_t row = 0; row < 4; ++row) {
            if (hx.row(row).find(text) != std::string::npos) {
                return true;
            }
        }
        return false;
    }

private slots:
    void textReachesTheLcd() {
        Hx20Bench hx(firmware());
        hx.call("CLR DISSTS | CLRB | JSR DSPLCN | LDX #text | LDAB #2 | JMP DSPLCN | text: FCB 1,2,$48,$69");
        QCOMPARE(hx.call("LDX #$1300 | LDD #$4155 | JMP DSPLCH"), "41 55 0001");
        QCOMPARE(hx.call("LDX #$0502 | LDD #$4255 | JMP DISPIT"), "42 55 0602");
        QCOMPARE(hx.row(0).substr(19) + hx.row(2).substr(0, 6), "A Hi  B");
        QCOMPARE(hx.bytes(0x0233) + hx.bytes(0x0249, 5), "414869202020");
    }

    void dotsReachTheLcd() {
        Hx20Bench hx(firmware());
        QCOMPARE(hx.call("LDX #7 | LDD #$2700 | JMP LCADDR"), "27 09 0007");
        QCOMPARE(hx.call("LDD #$7703 | JMP LCADDR"), "67 0E 0007");
        QCOMPARE(hx.call("LDD #$0800 | JMP DATMOD"), "08 00 0007");
        QCOMPARE(hx.machine().peek(0x4F) & 0x0F, 6);
        // The shape of an H, sent column by column, and then a space with the cursor under it.
        hx.call("CLR DISSTS | CLRB | JSR DSPLCN | LDAA #'H' | LDX #$2000 | JSR CHRGEN |"
                "LDD #$3003 | JSR LCADDR | ORAA #$80 | JSR LCDMOD | LDAA #$64 | JSR LCDMOD | LDD #$0800 | "
                "JSR DATMOD |"
                "LDX #$2000 | next: LDAA 0,X | JSR LCDMOD | INX | CPX #$2006 | BNE next | RTS");
        QCOMPARE(hx.row(3), "        H           ");
        const Picture plain = hx.machine().picture();
        hx.call("LDAA #$20 | STAA DISSTS | LDX #0 | JMP DISPIT");
        QVERIFY(hx.machine().picture() != plain);
    }

    void dipSwitchesChooseTheCountry() {
        Hx20Bench hx(firmware());
        const auto shapes = [&hx] {
            hx.call("JSR KEYSCN | LDX #$2000 | LDAA #$20 | next: PSHX | PSHA | JSR CHRGEN | PULA | PULX | "
                    "LDAB #6 | ABX | INCA | BPL next | RTS");
            return hx.bytes(0x2000, 576);
        };
        const std::string american = shapes();
        const auto changed = [&] {
            const std::string national = shapes();
            std::string codes;
            for (std::size_t index = 0; index < 96; ++index) {
                if (national.substr(12 * index, 12) != american.substr(12 * index, 12)) {
                    codes += static_cast<char>(' ' + index);
                }
            }
            return codes;
        };
        int country = 0;
        for (const char* codes :
             {"#[\\]{|", "[]`{|}~", "$@[\\]^`{|}~", "[\\]{|}", "#", "@[\\]{|}~", "@[\\]{|}~"}) {
            for (int bit = 0; bit < 3; ++bit) {
                hx.hold("DIP" + std::to_string(bit + 1), (country >> bit & 1) != 0);
            }
            hx.machine().reset();
            hx.boot();
            QCOMPARE(changed(), codes);
            ++country;
        }
        hx.fill(0x7F, "14");
        QCOMPARE(changed(), "#");
        hx.machine().reset();
        hx.boot();
        QCOMPARE(hx.bytes(0x7F), "04");
    }

    void keysAreQueuedAndScanned() {
        Hx20Bench hx(firmware());
        hx.call("LDX #text | LDAB #2 | JSR KYSSTK | JMP INITKY | text: FCB $58,$59");
        hx.idle(1);
        hx.keys("A{PF2}");
        QCOMPARE(hx.call("LDX #7 | LDAB #$55 | JMP KEYSTS"), "03 55 0007");
        for (const std::string code : {"58", "59", "41", "FE F2"}) {
            QCOMPARE(hx.call("JMP KEYIN").substr(0, code.size()), code);
        }
        hx.hold("1");
        hx.call("SEI | JMP KEYSCN");
        QCOMPARE(hx.bytes(0x0145, 10), "02000000000000000087");
    }

    void clockConversionsAndLatch() {
        Hx20Bench hx(firmware());
        hx.call("LDX #time | JSR SETCLK | LDX #$2000 | JMP GETCLK | time: FCB $12,$31,$99,$23,$58,$57");
        QCOMPARE(hx.bytes(0x2000, 5), "1231992358");
        QCOMPARE(hx.call("LDX #7 | LDD #$3441 | JMP HEXBIN"), "4A 00 0007");
        hx.call("LDX #$2000 | LDD #909 | JMP BINDEC");
        QCOMPARE(hx.bytes(0x2000, 5), "3030393039");
        QCOMPARE(hx.call("LDX #7 | LDD #$20FF | JMP WRTP26"), "20 FF 0007");
        QCOMPARE(hx.machine().peek(0x4F) & 0xF0, 0x30);
    }

    void handlersEndASleep() {
        Hx20Bench hx(firmware());
        QVERIFY(hx.call("LDAA #$FF | STAA ALMSEC | STAA ALMMIN | STAA ALMHR | LDAA RTCC | OIM #$20,RTCB | "
                        "JSR SLEEP | AIM #$DF,RTCB | RTS",
                        2 * second) != "no return");
        QCOMPARE(hx.bytes(0x7D), "08");
        QVERIFY(hx.call("LDD TCSR | OIM #$04,TCSR | JSR SLEEP | AIM #$FB,TCSR | RTS") != "no return");
    }

    void ioIsStoppedAndRestarted() {
        Hx20Bench hx(firmware());
        hx.traffic(SerialLine::Slave);
        const auto after = [&hx](const std::string& entry) {
            hx.fill(0x7A, "18");
            hx.fill(0x7C, entry == "CONTIO" || entry == "RSTRIO" ? "C0C8" : "0048");
            hx.fill(0x0196, "0141");
            hx.call("SEI | JMP " + entry);
            return hx.bytes(0x7A) + ' ' + hx.bytes(0x7C, 2) + ' ' + hx.bytes(0x0196, 2) + hx.flags("I") +
                   hx.traffic(SerialLine::Slave);
        };
        QCOMPARE(after("BREKIO"), "18 80C8 0141I>0C <02 >00 <01");
        QCOMPARE(after("CONTIO"), "18 4048 0141");
        QCOMPARE(after("RSTRIO"), "18 0000 0020");
        QCOMPARE(after("HSTRIO"), "10 0000 0020I>02 <01 >50 <02");
        QVERIFY(hx.row(0) != std::string(20, ' '));
        QCOMPARE(after("INITIO"), "10 0000 0020>02 <01 >50 <02");
        QCOMPARE(hx.row(0), std::string(20, ' '));
    }

    void breakLeadsToTheMenu() {
        Hx20Bench hx(firmware());
        const std::string menu = hx.row(0);
        hx.start("CLRB | JSR DSPLCN | BRA *");
        hx.keys("{WAIT 200000}{BREAK}{WAIT 1000000}");
        QCOMPARE(hx.row(0) + hx.bytes(0x7C, 2), menu + "0000");
    }

    void thePowerSwitchCallsPofadrOnRequest() {
        Hx20Bench hx(firmware());
        for (const auto& [flag, calls] : {std::pair{"00", "00"}, {"10", "01"}, {"20", "02"}, {"30", "02"}}) {
            hx.fill(0x4E, flag);
            hx.start("LDX #count | STX POFADR | BRA * | count: INC $2000 | RTS");
            hx.run(100);
            switchOffAndOn(hx);
            QCOMPARE(hx.bytes(0x2000), calls);
        }
    }

    void anInterpreterIsOnlyTold() {
        for (const bool battery : {false, true}) {
            Hx20Bench hx(firmware());
            hx.start("OIM #$80,RUNMOD | wait: TIM #$B0,MIOSTS | BEQ wait | RTS");
            hx.run(100);
            hx.hold(battery ? "LOWBATT" : "POWER", battery);
            QVERIFY(hx.finish());
            QCOMPARE(hx.bytes(0x7C, 2) + hx.flags("I"), battery ? "8010I" : "80A0I");
        }
    }

    void pwrdwnWarnsUntilTheBatteryRecoversOrIsFlat() {
        Hx20Bench hx(firmware());
        QVERIFY(hx.call("JMP PWRDWN", 2 * second) != "no return");
        QCOMPARE(hx.row(1), "  CHARGE BATTERY!   ");
        hx.hold("LOWBATT");
        hx.idle(40 * second);
        QVERIFY(hx.machine().powered());
        hx.run(10 * second);
        QVERIFY(!hx.machine().powered());
    }

    void theAlarmEndsAPwroff() {
        Hx20Bench hx(firmware());
        hx.machine().setClock({});
        hx.start("LDX #count | STX WAKADR | LDAA #2 | STAA ALMSEC | CLR ALMMIN | CLR ALMHR | "
                 "LDAA RTCC | OIM #$20,RTCB | JMP PWROFF | count: INC $2000 | RTS");
        hx.run(second);
        QVERIFY(!hx.machine().powered());
        hx.run(3 * second);
        QVERIFY(hx.machine().firmwareIdle());
        switchOffAndOn(hx);
        QCOMPARE(hx.bytes(0x2000) + hx.bytes(0x4B), epsonMaster() ? "0002" : "0102");
    }

    void reqiniSetsTheClockAndClearsRam() {
        Hx20Bench hx(firmware());
        hx.fill(0x3FFF, "55");
        hx.start("JMP REQINI");
        hx.keys("{WAIT 400000}12{BREAK}{WAIT 1000000}");
        QCOMPARE(hx.bytes(0x3FFF), "55");
        hx.start("JMP REQINI");
        hx.keys("{WAIT 400000}123199235800");
        QVERIFY(shows(hx, "Enter DATE and TIME") && shows(hx, "=123199235800"));
        hx.keys("{RETURN}{WAIT 2000000}");
        QVERIFY(hx.machine().firmwareIdle());
        QCOMPARE(hx.bytes(0x3FFF) + hx.bytes(0x012C, 2) + hx.bytes(0x0134, 2), "0040004000");
        QCOMPARE(hx.bytes(0x47, 3) + hx.bytes(0x44) + hx.bytes(0x42), "3112992358");
    }
};

HEXBENCH_TEST(Hx20SystemTest)

} // namespace hexbench

#include "hx20_system_test.moc"
