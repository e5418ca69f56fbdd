#include "core/base/hex.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20MenuTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = Hx20Bench::second;

    static std::string shown(const Hx20Bench& hx) {
        std::string text;
        for (std::size_t row = 0; row < 4; ++row) {
            text += (row == 0 ? "" : "|") + QByteArray::fromStdString(hx.row(row)).trimmed().toStdString();
        }
        return text;
    }

    static std::string menuAfter(Hx20Bench& hx, Cycles cycles = 2 * second) {
        hx.start("JMP MENU");
        hx.run(cycles);
        return shown(hx);
    }

    /// Types each line and its RETURN, slowly enough for Epson's firmware.
    static void enter(Hx20Bench& hx, const QString& lines) {
        for (const QString& line : lines.split('|')) {
            for (const QChar character : line) {
                hx.keys(QString(character).toStdString() + "{WAIT 60000}");
            }
            hx.keys("{RETURN}{WAIT 600000}");
        }
    }

    static void openMonitor(Hx20Bench& hx) {
        hx.fill(0x1000, "8641C642CE123401010139"); // Loads A, B and X, then three NOPs and an RTS.
        hx.keys("1{WAIT 600000}");
    }

    /// A relative header, and a program that copies SFTSWH to $2000.
    static std::vector<Byte> romNamed(char name) {
        return {0xBA, 0xC1, 0xFF, 0xFF, 0x00, 0x08, lowByte(name), 0, 0x96, 0x7E, 0xB7, 0x20, 0x00, 0x39};
    }

private slots:
    void startsAProgramInRam() {
        Hx20Bench hx(firmware());
        hx.start("LDX #':'*256+'A' | STX LNKTBL | LDX #head | STX LNKTBL+2 | LDX #tidy | STX CNDADR |"
                 "OIM #$40,INITAB | RTS | tidy: INC $2006 | AIM #$BF,INITAB | RTS |"
                 "head: FCB ':',$C1 | FDB 4 | FCB $BA,$C1 | FDB $FFFF,8 | FCB 'U',0 |"
                 "STAA $2000 | STS $2001 | LDAA RUNMOD | STAA $2003 | STX $2004 | RTS");
        hx.run(2 * second);
        const std::string menu = shown(hx);
        QCOMPARE(menu, epsonMaster() ? "CTRL/@ Initialize|1 MONITOR|2 BASIC|3 U"
                                     : "CTRL/@ Initialize|1 MONITOR|2 U|");
        hx.keys(epsonMaster() ? "93{WAIT 1500000}" : "92{WAIT 1500000}");
        QCOMPARE(hx.bytes(Hx20Bench::results, 7), "0004AD01102901");
        QCOMPARE(shown(hx), menu);
        QVERIFY(hx.machine().firmwareIdle());
    }

    void initializeForgetsTheLinks() {
        Hx20Bench hx(firmware());
        hx.fill(0x013C, "3A411000");
        hx.type("CTRL+@");
        hx.keys("{WAIT 600000}010226120000{RETURN}{WAIT 4000000}");
        QCOMPARE(hx.bytes(0x013A, 6), epsonMaster() ? "50003A45FFFF" : "40003A45FFFF");
        QCOMPARE(hx.row(1), "1 MONITOR           ");
    }

    void rollsThroughALongList() {
        Hx20Bench hx(firmware());
        for (int index = 0; index < 10; ++index) {
            hx.fill(lowWord(0x1100 + 16 * index), ((index < 9 ? "BAC10010" : "BAC1FFFF") +
                                                   ("0008" + toHex(lowByte('a' + index), 2)) + "007C200039")
                                                      .c_str());
        }
        hx.fill(0x013C, "3A411100");
        QVERIFY(menuAfter(hx, 10 * second).ends_with(epsonMaster() ? "|4 b" : "8 g|9 h|A i|B j"));
        hx.keys("B{WAIT 600000}");
        QCOMPARE(hx.bytes(Hx20Bench::results), "01");
    }

    void findsNewRomsAndSurvivesBadLinks() {
        if (epsonMaster()) {
            QSKIP("Epson's menu looks for ROMs only after CTRL+@, and trusts its links");
        }
        MachineOptions options = firmware();
        options.keptMemory = Hx20Bench(options).machine().keptMemory();
        options.optionRom = romNamed('O');
        options.expansionUnit = romNamed('X');
        Hx20Bench hx(options);
        QCOMPARE(shown(hx) + hx.bytes(0x013A, 2), "CTRL/@ Initialize|1 MONITOR|2 X|3 O4810");
        hx.keys("2{WAIT 300000}");
        QCOMPARE(hx.bytes(Hx20Bench::results) + hx.bytes(0x8000), "10FF");

        for (const char* links : {"3A41013C", "3A410030", "3A41FFFE", "3AC10000", "12345678"}) {
            hx.fill(0x013C, links);
            QCOMPARE(menuAfter(hx), "CTRL/@ Initialize|1 MONITOR|2 X|3 O");
        }
        hx.fill(0x013C, "3A411100");
        hx.fill(0x1100, "BA41110810004100BA41110010004200");
        QCOMPARE(menuAfter(hx), "2 X|3 O|4 A|5 B");
        hx.keys("{SCRN}{WAIT 300000}");
        QCOMPARE(hx.row(1), "1 MONITOR           ");
    }

    void listsTitledProgramsOnlyWithBasic() {
        if (epsonMaster()) {
            QSKIP("Needs a BASIC that is no more than a header");
        }
        Hx20Bench hx(firmware());
        hx.fill(0x0078, "81");
        hx.fill(0x0136, "1200");
        hx.fill(0x1200, "000A2020202020202020FFFF54574F2020202020");
        QCOMPARE(menuAfter(hx), "CTRL/@ Initialize|1 MONITOR||");
        hx.fill(0x013C, "3A411100");
        hx.fill(0x1100, "BA42FFFF11084200B7200039");
        QCOMPARE(menuAfter(hx), "CTRL/@ Initialize|1 MONITOR|2 B|3 TWO");
        hx.keys("3{WAIT 100000}");
        QCOMPARE(hx.bytes(Hx20Bench::results), "02");
    }

    void monitorSetsAndDumpsMemory() {
        Hx20Bench hx(firmware());
        openMonitor(hx);
        enter(hx, "S1020|55||1|");
        QCOMPARE(hx.row(0), "-S 1024 00          ");
        enter(hx, ".|D1011|");
        QCOMPARE(shown(hx), "-D|1020: 55 00 01 00 00|1025: 00 00 00 00 00|102A: 00 00 00 00 00");
        enter(hx, "10");
        QVERIFY(shown(hx).find("Protected") != std::string::npos);
    }

    void monitorRunsToABreakpoint() {
        Hx20Bench hx(firmware());
        openMonitor(hx);
        enter(hx, "X|12|34|5678|.|G1002,1004");
        QVERIFY(hx.row(1).starts_with("Break"));
        QCOMPARE(hx.row(2), " A=12 B=42   X=5678 ");
        QCOMPARE(hx.bytes(0x1004), "CE");
        enter(hx, "G,1008");
        QCOMPARE(hx.row(3), epsonMaster() ? " C=C0 S=04AF P=1008 " : " C=C0 S=04AD P=1008 ");
        if (!epsonMaster()) {
            enter(hx, "G");
            QCOMPARE(hx.row(1), "Returned            ");
        }
    }

    void monitorGoesBackToItsCaller() {
        Hx20Bench hx(firmware());
        hx.start("LDD #$0102 | JSR MON | STD $2000 | BRA *");
        hx.run(second);
        QCOMPARE(hx.row(3), " C=C0 S=04AD P=1006 ");
        enter(hx, "B");
        QCOMPARE(hx.bytes(Hx20Bench::results, 2) + hx.bytes(0x7B), "010201");
        QCOMPARE(hx.row(1), "1 MONITOR           "); // The virtual screen is back.
    }

    void monitorStoresKeysForTheNextStart() {
        Hx20Bench hx(firmware());
        openMonitor(hx);
        enter(hx, "K1D1000");
        hx.type("CTRL+@");
        hx.run(second);
        hx.machine().reset();
        hx.run(5 * second);
        QCOMPARE(hx.row(1), "1000: 86 41 C6 42 CE");
    }

    void monitorWritesVerifiesAndReads() {
        Hx20Bench hx(firmware(), {PlugInput{PlugIn::Microcassette}, MicrocassetteInput{Recording{}}});
        openMonitor(hx);
        enter(hx, "A|1000|100A||1000|.");
        for (const char* command : {"WM,AB.C", "VM,AB.C", "RM,AB.C"}) {
            QCOMPARE(hx.bytes(0x1001), command[0] == 'W' ? "41" : "77");
            hx.apply(MicrocassetteSeekInput{0});
            enter(hx, command);
            hx.run(25 * second);
            QCOMPARE(hx.row(1), "Ok                  ");
            if (command[0] == 'W') {
                hx.fill(0x1001, "77");
            }
        }
        QCOMPARE(hx.bytes(0x1001), "41");
        if (!epsonMaster()) {
            enter(hx, "RP,A");
            QCOMPARE(hx.row(1), "Error A0            ");
        }
    }

    void menuEntryExampleListsItself() {
        Hx20Bench hx(firmware());
        hx.startExample("menu_entry.asm");
        hx.run(2 * second);
        const std::string number = epsonMaster() ? "3" : "2";
        QVERIFY(shown(hx).find(number + " COUNTER") != std::string::npos);
        hx.keys(number + "{WAIT 600000}Z{WAIT 1500000}" + number + "{WAIT 600000}");
        QCOMPARE(shown(hx), "|Times chosen 00002||");
    }

    void deviceExampleServesBasic() {
        Hx20Bench hx(firmware());
        hx.startExample("basic_device.asm");
        QVERIFY(hx.finish());
        QCOMPARE(shown(hx), "|This example needs|Epson's BASIC.|");
        if (!epsonMaster()) {
            return;
        }
        const std::string code = hx.bytes(0x1000, 0x100);
        hx.keys("{WAIT 1500000}2{WAIT 3000000}");
        enter(hx, "MEMSET &H1200");
        hx.fill(0x1000, code.c_str());
        enter(hx, "EXEC &H1000|10 OPEN \"O\",1,\"MEM0:\":PRINT #1,\"HELLO\":PRINT #1,42:CLOSE|"
                  "20 OPEN \"I\",1,\"MEM0:\":INPUT #1,A$,N:CLOSE:PRINT A$;N|RUN");
        hx.run(2 * second);
        QCOMPARE(hx.row(2), "HELLO 42            ");
    }
};

HEXBENCH_TEST(Hx20MenuTest)

} // namespace hexbench

#include "hx20_menu_test.moc"
