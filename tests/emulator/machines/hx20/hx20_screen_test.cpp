#include "core/base/hex.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20ScreenTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Address packet = 0x1800;
    static constexpr Address page = 0x2100;

    /// Calls a function, and gives the first bytes of its results.
    static std::string function(Hx20Bench& hx, const char* hex, std::size_t results = 0) {
        hx.fill(0x1000, "C622CE1800BDFF5E39"); // LDAB #$22, LDX #packet, JSR SCRFNC, RTS
        hx.fill(packet, hex);
        hx.machine().call(0x1000);
        return hx.finish(5 * Hx20Bench::second) ? hx.bytes(packet + 1, results) : "no return";
    }

    static void put(Hx20Bench& hx, const QByteArray& codes) {
        for (const char code : codes) {
            hx.fill(0x1000, ("86" + toHex(lowByte(code), 2) + "BDFF4F39").c_str()); // JSR DSPSCR with A
            hx.machine().call(0x1000);
            QVERIFY(hx.finish(2 * Hx20Bench::second));
        }
    }

    /// 24 columns and 6 lines, with a margin of 2 and steps of 3 and 2.
    static void definePage(Hx20Bench& hx) {
        for (const char* hex : {"8422", "8717052100", "C302", "C40302", "CB09"}) {
            function(hx, hex);
        }
    }

    /// The lines without their last spaces, joined by `+` where one continues another and else by `|`.
    static QByteArray pageText(const Hx20Bench& hx) {
        QByteArray text;
        for (int line = 0; line < 6; ++line) {
            if (line > 0) {
                text += hx.bytes(lowWord(page + 24 * 6 + line)) == "FF" ? '+' : '|';
            }
            text += QByteArray::fromHex(hx.bytes(lowWord(page + 24 * line), 24).c_str());
            while (text.endsWith(' ')) {
                text.chop(1);
            }
        }
        return text;
    }

    /// The dots that are on, row after row, as in "3,1 4,1".
    static QString dotsOn(Hx20Bench& hx) {
        const auto picture = std::get<DotPicture>(hx.machine().picture());
        QStringList dots;
        for (std::size_t index = 0; index < picture.dots.size(); ++index) {
            if (picture.dots[index] != 0) {
                dots << QString("%1,%2").arg(index % 120).arg(index / 120);
            }
        }
        return dots.join(' ');
    }

    /// Waits for the next block on the high-speed line, and answers it.
    static std::string answer(Hx20Bench& hx, const char* hex) {
        hx.finish(20000);
        const std::string sent = hx.traffic(SerialLine::HighSpeed);
        const QByteArray bytes = QByteArray::fromHex(hex);
        hx.apply(LinkInput{{bytes.begin(), bytes.end()}});
        return sent.substr(std::min(sent.find('>'), sent.size()));
    }

private slots:
    void actsOnEachCode() {
        struct Case {
            QByteArray codes;
            const char* text;
            const char* windowAndCursor;
        };
        const QByteArray full = "abcdefghijklmnopqrstuvwx";
        const QByteArray eight = "1\r\n2\r\n3\r\n4\r\n5\r\n6\r\n7\r\n8";
        Hx20Bench hx(firmware());
        for (const Case& test : std::vector<Case>{
                 {"Hi\x07", "Hi|||||", "0000 0200"},
                 {full.left(19), "abcdefghijklmnopqrs|||||", "0100 1300"},
                 {full + "yz", "abcdefghijklmnopqrstuvwx+yz||||", "0000 0201"},
                 {eight, "3|4|5|6|7|8", "0002 0105"},
                 {"\x06", "|||||", "0400 1700"},
                 {"\x06\x01", "|||||", "0000 0000"},
                 {"\x04", "|||||", "0300 0C00"},
                 {"\x04\x04\x13", "|||||", "0100 0A00"},
                 {"\x11\x11", "|||||", "0002 0002"},
                 {"\n\x11\x10", "|||||", "0000 0001"},
                 {full + "yz\x1E\x05", "ab+||||", "0000 0200"},
                 {full + "yz\x1E\x08", "acdefghijklmnopqrstuvwxy+z||||", "0000 0100"},
                 {"ab\r\x08", "b|||||", "0000 0000"},
                 {"a\tb\t\tc", "a       b|c||||", "0000 0101"},
                 {full + "yz\x0B\r", "abcdefghijklmnopqrstuvwx|yz||||", "0000 0000"},
                 {eight + "\x0C", "|||||", "0000 0000"},
                 {"ab\x1D\x12", "a b|||||", "0000 0100"},
                 {full + "z\x0B\r\x12", " abcdefghijklmnopqrstuvw+x|z|||", "0000 0000"},
                 {eight + "\x0B\x1F\x1C\x1A", "3|4||||", "0000 0101"},
                 {"\x1F\x1D", "|||||", "0400 1700"},
             }) {
            definePage(hx);
            put(hx, test.codes);
            QCOMPARE(pageText(hx), test.text);
            const std::string window = function(hx, "8A", 2);
            QCOMPARE(window + ' ' + function(hx, "8C", 2), test.windowAndCursor);
        }
    }

    void answersEachFunction() {
        Hx20Bench hx(firmware());
        definePage(hx);
        QCOMPARE(function(hx, "86", 1), "22");
        QCOMPARE(function(hx, "88", 2), "1705");
        QCOMPARE(function(hx, "89", 2), "1303");
        QCOMPARE(function(hx, "8D", 1), "02");
        QCOMPARE(function(hx, "8E", 2), "0302");
        QCOMPARE(function(hx, "C26301", 2), "1701");
        QCOMPARE(function(hx, "9241", 2), "0002");
        QCOMPARE(function(hx, "9842", 4), "01020102");
        QCOMPARE(function(hx, "91", 4), "00011702");
        QCOMPARE(function(hx, "97170103", 3), "414220");
        function(hx, "C902");
        QCOMPARE(function(hx, "91", 4), "00021702");
        function(hx, "C06363");
        QCOMPARE(hx.bytes(0x0270, 14), "2100218F21341705010103020209");
        QCOMPARE(hx.call("LDX #$1800 | LDD #$8C55 | STAA 0,X | JMP SCRFNC"), "00 55 1800");
        QVERIFY(hx.call("LDAA #'x' | JMP DSPSCR").ends_with("0603"));
        QCOMPARE(function(hx, "8701012100", 1), "00");
        QCOMPARE(function(hx, "88", 2), "1303");
        QCOMPARE(function(hx, "87FF032100", 1), epsonMaster() ? "00" : "FF");
    }

    void listFlagHoldsTheLeftEdge() {
        Hx20Bench hx(firmware());
        definePage(hx);
        put(hx, "abcdefghijklmnopqrstuv");
        QCOMPARE(hx.row(0), "efghijklmnopqrstuv  ");
        function(hx, "C5");
        put(hx, "\r\nabcdefghijklmnopqrs\x1C\x1C");
        QCOMPARE(hx.row(0), "abcdefghijklmnopqrst");
        function(hx, "C6");
        put(hx, "\x07");
        QCOMPARE(hx.row(0), "cdefghijklmnopqrstuv");
    }

    void showsTheCursorAndRecoversTheLcd() {
        Hx20Bench hx(firmware());
        definePage(hx);
        put(hx, " ");
        QCOMPARE(dotsOn(hx), "6,7 7,7 8,7 9,7 10,7");
        put(hx, "\x17");
        QCOMPARE(dotsOn(hx), "");
        hx.call("LDAA #'#' | LDX #$0003 | JMP DSPLCH");
        put(hx, "A\x16");
        QCOMPARE(hx.row(3)[0], '#');
        hx.call("JMP LCRECV");
        QCOMPARE(hx.row(0).substr(0, 3) + hx.row(3)[0], " A  ");
    }

    void scrollsAtTheChosenSpeed() {
        Hx20Bench hx(firmware());
        const auto timeAt = [&hx](const char* speed) {
            definePage(hx);
            put(hx, "1\r\n2\r\n3\r\n4");
            function(hx, speed);
            const Cycles start = hx.machine().now();
            put(hx, "\n5");
            return hx.machine().now() - start;
        };
        const Cycles fast = timeAt("CB09");
        QCOMPARE((timeAt("CB06") - fast + 40000) / 80000, 3U);
    }

    void drawsDotsAndLines() {
        Hx20Bench hx(firmware());
        definePage(hx);
        function(hx, "C70077001FFF");
        QCOMPARE(dotsOn(hx), "119,31");
        QCOMPARE(function(hx, "8F0077001F", 1), "01");
        QCOMPARE(function(hx, "8F0077001E", 1), "00");
        QCOMPARE(function(hx, "8F0078001F", 1), "FF");
        QCOMPARE(function(hx, "C700000020FF", 1), "FF");
        function(hx, "C70077001F00");
        QCOMPARE(function(hx, "C8FFFC000000040004FF", 8), "0004000400080004");
        QCOMPARE(dotsOn(hx), "0,2 1,3 2,3 3,4 4,4");
        function(hx, "CA00");
        function(hx, "C8002900120027000EFF");
        QCOMPARE(dotsOn(hx), "39,14 39,15 40,16 40,17 41,18");
    }

    void startsWithTheMenusPage() {
        Hx20Bench hx(firmware());
        QCOMPARE(hx.bytes(0x0270, 8) + hx.bytes(0x027A, 4), "02D0031F02D0130304020109");
        put(hx, "!");
        QCOMPARE(hx.row(epsonMaster() ? 2 : 1).substr(0, 10), epsonMaster() ? "2 BASIC!  " : "1 MONITOR!");
    }

    void talksToTheExternalDisplay() {
        Hx20Bench hx(firmware());
        function(hx, "8430");
        QVERIFY(hx.call("LDAA #'A' | JMP DSPSCR").starts_with("B3"));
        hx.start("LDAA #1 | JSR SERONF | RTS");
        QVERIFY(hx.finish());
        hx.start("LDAA #'A' | JSR DSPSCR | STX $2000 | LDX #$1800 | JMP SCRFNC");
        hx.fill(packet, "C20102");
        QCOMPARE(answer(hx, "06"), ">04 >31 >30 >20 >05");
        QCOMPARE(answer(hx, "06"), ">01 >00 >30 >20 >92 >00 >1D");
        QCOMPARE(answer(hx, "06"), ">02 >41 >03 >BA");
        QCOMPARE(answer(hx, "0101203092011B"), ">04");
        QCOMPARE(answer(hx, "02050603F0"), ">06");
        QCOMPARE(answer(hx, "04"), ">06");
        QVERIFY(answer(hx, "06").ends_with(">04 >31 >30 >20 >05"));
        QCOMPARE(answer(hx, "06"), ">01 >00 >30 >20 >C2 >01 >EC");
        QCOMPARE(answer(hx, "06"), ">02 >01 >02 >03 >F8");
        QVERIFY(hx.finish());
        QCOMPARE(hx.bytes(Hx20Bench::results, 2), "0506");
    }

    void pageExampleScrolls() {
        Hx20Bench hx(firmware());
        hx.startExample("page.asm");
        QVERIFY(!hx.finish(15 * Hx20Bench::second));
        QCOMPARE(hx.row(2), "03  06  09  12  15  ");
        hx.type("SHIFT+SCRN");
        hx.run(Hx20Bench::second);
        QCOMPARE(hx.row(2), "05  10  15  20  25  ");
        hx.type("RETURN");
        QVERIFY(hx.finish());
    }

    void linesExampleDrawsAFan() {
        Hx20Bench hx(firmware());
        hx.startExample("lines.asm");
        QVERIFY(hx.finish());
        const QStringList dots = dotsOn(hx).split(' ');
        for (int x = 0; x < 120; x += 17) {
            QVERIFY(dots.contains(QString("%1,0").arg(x)));
        }
        QVERIFY(dots.contains("60,31") && !dots.contains("0,31"));
    }
};

HEXBENCH_TEST(Hx20ScreenTest)

} // namespace hexbench

#include "hx20_screen_test.moc"
