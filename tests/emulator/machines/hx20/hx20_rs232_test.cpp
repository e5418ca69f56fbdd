#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20Rs232Test : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = Hx20Bench::second;

    /// Sets the format as RSMST takes it, and starts to receive at $2000.
    static std::string open(Hx20Bench& hx, const std::string& format, int size = 16) {
        return hx
            .call("LDD #$" + format + " | JSR RSMST | LDAA #1 | JSR RSONOF | LDX #$2000 | LDD #" +
                  std::to_string(size) + " | JMP RSOPEN")
            .substr(0, 2);
    }

    static void send(Hx20Bench& hx, std::string_view text) {
        hx.apply(TerminalTextInput{{text.begin(), text.end()}});
        hx.idle(second / 2);
    }

    /// A and B after RSGET.
    static std::string get(Hx20Bench& hx) { return hx.call("CLRA | JMP RSGET").substr(0, 5); }

private slots:
    void rsmstNotesTheFormat() {
        Hx20Bench hx(firmware());
        QCOMPARE(hx.bytes(0x01AF, 2) + hx.bytes(0x01B5, 2), "080008FE");
        int rate = 0;
        for (const std::string cycles : {"15D1", "1000", "0800", "0400", "0200", "0100", "0080", "0040"}) {
            const std::string format = std::to_string(rate++) + '7';
            QCOMPARE(hx.call("LDX #7 | LDD #$BD" + format + " | JMP RSMST"), "BD " + format + " 0007");
            QCOMPARE(hx.bytes(0x01AF, 2) + hx.bytes(0x01B5, 2), cycles + "07BD");
        }
    }

    void bothSocketsShareTheDriver() {
        Hx20Bench hx(firmware());
        hx.traffic(SerialLine::Slave);
        const auto after = [&hx](const std::string& entry, char on) {
            const std::string registers = hx.call(std::string("LDX #7 | LDD #$0") + on + "55 | JMP " + entry);
            return registers + ' ' + hx.bytes(0x7A) + hx.traffic(SerialLine::Slave);
        };
        QCOMPARE(after("RSONOF", '1'), "00 55 0007 08>40 <01");
        QCOMPARE(after("SERONF", '1'), "00 55 0007 18");
        QCOMPARE(after("RSONOF", '0'), "00 55 0007 10");
        QCOMPARE(after("SERONF", '0'), "00 55 0007 00>41 <01");
    }

    void rsputSendsEachFormatAndKeepsACrc() {
        struct Case {
            const char* format;
            const char* text;
            const char* crc;
        };
        for (const Case& row : {Case{"0D47", "5*", "C24A"},
                                {"4E47", "5*", "CA8E"},
                                {"8D48", "5*", "C24A"},
                                {"0D48", "5*", "B326"},
                                {"8D45", "\x15\n", "434E"}}) {
            Hx20Bench hx(firmware());
            open(hx, row.format);
            hx.fill(0x01B1, "84080000");
            QCOMPARE(hx.call("LDX #7 | LDAA #$35 | JSR RSPUT | LDAA #$AA | JMP RSPUT"), "AA 00 0007");
            QCOMPARE(hx.flags("ZC"), "Z");
            hx.idle(second / 10);
            QCOMPARE(hx.tty(), row.text);
            QCOMPARE(hx.bytes(0x01B3, 2), row.crc);
        }
    }

    void rsputKeepsTimeAtEachRate() {
        for (int rate = 0; rate < (epsonMaster() ? 7 : 8); ++rate) {
            Hx20Bench hx(firmware());
            open(hx, "8D" + std::to_string(rate) + '8');
            hx.call("LDAA #'A' | next: JSR RSPUT | INCA | CMPA #'E' | BNE next | RTS");
            hx.idle(second / 4);
            QCOMPARE(hx.tty(), "ABCD");
        }
    }

    void rsputObeysDsrAndCts() {
        Hx20Bench hx(firmware());
        open(hx, "8D48");
        const auto put = [&hx] { return hx.call("LDX #7 | LDAA #'A' | JMP RSPUT"); };
        hx.hold("DSR", false);
        QCOMPARE(put(), "41 01 0007");
        hx.hold("CTS", false);
        QCOMPARE(put(), "41 03 0007");
        hx.fill(0x01B6, "9D");
        QCOMPARE(put(), "41 02 0007");
        hx.fill(0x01B6, "BD");
        QCOMPARE(put(), "41 00 0007");
        hx.idle(second / 10);
        QCOMPARE(hx.tty(), "A");
    }

    void rsopenNeedsTheDriver() {
        Hx20Bench hx(firmware());
        QCOMPARE(hx.call("LDX #$2000 | LDD #4 | JMP RSOPEN").substr(0, 2), "01");
        hx.traffic(SerialLine::Slave);
        QCOMPARE(open(hx, "0947", 4), "00");
        QCOMPARE(hx.traffic(SerialLine::Slave), ">40 <01 >42 <01 >02 <41 >00 <41 >07 <41 >09 <41 >45 <01");
        QCOMPARE(hx.bytes(0x7A) + hx.bytes(0x01B8, 12), "49200020040004200020000000");
    }

    void theRingWrapsAndOverflows() {
        Hx20Bench hx(firmware());
        open(hx, "0947", 4);
        send(hx, "AC");
        QCOMPARE(hx.bytes(0x2000, 2), "41C3");
        QCOMPARE(get(hx), "41 00");
        QCOMPARE(get(hx), "43 00");
        QCOMPARE(get(hx), "00 01");
        send(hx, "123456");
        QCOMPARE(hx.bytes(0x2000, 5) + hx.bytes(0x01C2, 2), "33B4B1B2000004");
        QCOMPARE(hx.call("LDX #7 | JMP RSGSTS"), "00 80 0007");
        for (const char* expected : {"31 00", "32 00", "33 00", "34 00", "00 01"}) {
            QCOMPARE(get(hx), expected);
        }
    }

    void parityAndCarrierErrorsAreReported() {
        Hx20Bench hx(firmware());
        open(hx, "0947");
        hx.apply(LineFormatInput{LineFormat{1200, 7, Parity::Odd, 1}});
        send(hx, "A");
        QCOMPARE(get(hx), "41 C0");
        hx.hold("CD", false);
        hx.idle(second / 10);
        QCOMPARE(get(hx), "00 C1");
        hx.hold("CD");
        QCOMPARE(hx.call("JMP RSGSTS").substr(0, 5), "01 00");
        hx.idle(second / 10);
        QCOMPARE(get(hx), "00 01");
    }

    void aCommandPausesReceptionUntilChkrs() {
        Hx20Bench hx(firmware());
        open(hx, "8D48");
        hx.traffic(SerialLine::Slave);
        hx.call("CLRA | JMP SNSCOM");
        QCOMPARE(hx.bytes(0x7A) + hx.traffic(SerialLine::Slave), "4D>46 <01 >00 <01");
        QCOMPARE(hx.call("LDX #7 | LDD #$1234 | SEC | SEV | JMP CHKRS"), "12 34 0007");
        QCOMPARE(hx.flags("VC") + hx.bytes(0x7A) + hx.traffic(SerialLine::Slave), "VC49>45 <01");
        hx.call("JSR BREKIO | JMP CONTIO");
        send(hx, "Z");
        QCOMPARE(get(hx), "5A 00");
    }

    void rsclosEndsReception() {
        Hx20Bench hx(firmware());
        open(hx, "8D48");
        send(hx, "A");
        QCOMPARE(hx.call("JMP RSCLOS").substr(0, 2), "00");
        send(hx, "B");
        QCOMPARE(hx.bytes(0x7A) + hx.bytes(0x01C2, 2), "480001");
        QCOMPARE(get(hx), "41 00");
    }

    void breakTurnsTheDriverOffOnRequest() {
        Hx20Bench hx(firmware());
        open(hx, "8D48");
        hx.call("JSR BREKIO | JMP CONTIO");
        QVERIFY(hx.parts().terminal->control().dtr);
        hx.call("OIM #$80,PLGSTS | JMP BREKIO");
        hx.idle(1000);
        QVERIFY(!hx.parts().terminal->control().dtr);
    }
};

HEXBENCH_TEST(Hx20Rs232Test)

} // namespace hexbench

#include "hx20_rs232_test.moc"
