#include "core/base/hex.h"
#include "core/base/text.h"
#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20LcdTest : public QObject {
    Q_OBJECT

private slots:
    void dsplcnClearsAndWraps() {
        Hx20Bench hx;
        hx.call("CLRB | JMP DSPLCN");
        QVERIFY(hx.machine().picture() == Picture(DotPicture{120, 32, std::vector<Byte>(3840)}));
        QCOMPARE(hx.bytes(0x0220, 80), toHex(std::vector<Byte>(80, ' ')));
        hx.call(R"(LDX #text | LDAB #4 | JMP DSPLCN | text: FCB 18,3 | FCC "wrap")");
        QCOMPARE(hx.row(3), "                  wr");
        QCOMPARE(hx.row(0), "ap                  ");
        QCOMPARE(hx.bytes(0x026E, 3) + hx.bytes(0x0220, 3), "777202617020");
        QCOMPARE(hx.machine().peek(0x4F) & 7, 0);
    }

    void dsplchKeepsRegistersAndMovesOn_data() {
        QTest::addColumn<QString>("cell");
        QTest::addColumn<QString>("next");
        QTest::addColumn<int>("index");
        QTest::newRow("across two controllers") << "0601"
                                                << "0701" << 26;
        QTest::newRow("end of a row") << "1302"
                                      << "0003" << 59;
        QTest::newRow("last cell") << "1303"
                                   << "0000" << 79;
        QTest::newRow("off the LCD") << "FF06"
                                     << "0003" << 59;
    }

    void dsplchKeepsRegistersAndMovesOn() {
        QFETCH(QString, cell);
        QFETCH(QString, next);
        QFETCH(int, index);
        const auto place = static_cast<std::size_t>(index);
        const std::string setUp = "LDX #$" + cell.toStdString() + " | LDAB #$5A |";
        Hx20Bench hx;
        QCOMPARE(hx.call(setUp + "LDAA #'W' | JMP DSPLCH"), "57 5A " + next.toStdString());
        QCOMPARE(hx.row(place / 20)[place % 20], 'W');
        QCOMPARE(hx.call(setUp + "LDAA #'M' | JMP DISPIT"), "4D 5A " + next.toStdString());
        QCOMPARE(hx.row(place / 20)[place % 20], 'M');
        QCOMPARE(hx.bytes(lowWord(0x0220 + index)), "57");
    }

    void everyCharacterReadsBackAsItself() {
        Hx20Bench hx;
        std::string shown;
        for (const char* first : {"$20", "$60"}) {
            hx.call(std::string("CLRB | JSR DSPLCN | LDX #0 | LDAB #64 | LDAA #") + first +
                    "| next: JSR DSPLCH | INCA | DECB | BNE next | RTS");
            shown += hx.row(0) + hx.row(1) + hx.row(2) + hx.row(3);
            shown.resize(shown.size() - 16);
        }
        std::string expected;
        for (char code = ' '; code <= '~'; ++code) {
            expected += code;
        }
        QCOMPARE(shown, expected + " ┼┴┬┤├─│┌┐└┘▒█▄▌●○♠♥♦♣♪☎✈🚗🍷🚶↑↓×÷±");
    }

    void thePicturesInTheSourceAreTheFont() {
        const Program& firmware = *Hx20Bench().machine().description().firmware;
        const auto font =
            std::find_if(firmware.files.begin(), firmware.files.end(),
                         [](const SourceFile& file) { return file.name.ends_with("font.asm"); });
        QVERIFY(font != firmware.files.end());
        std::vector<Byte> drawn;
        int row = 0;
        for (const std::string_view line : splitLines(font->text)) {
            row = line.starts_with(";       ") ? row + 1 : 0;
            drawn.resize(drawn.size() + (row == 1 ? 48 : 0));
            for (std::size_t at = 8; row > 0 && at < line.size(); ++at) {
                if (line[at] == '#') {
                    drawn.at(drawn.size() - 48 + (at / 8 - 1) * 6 + at % 8) |= lowByte(1 << (row - 1));
                }
            }
        }
        QCOMPARE(toHex(drawn), toHex(firmware.image.bytes(lowWord(firmware.findSymbol("FONT")->value), 768)));
    }

    void chrgenGivesOurShapesTheUsersOrBlanks() {
        Hx20Bench hx;
        const auto shapeOf = [&hx](const std::string& code) {
            hx.fill(Hx20Bench::results, "EEEEEEEEEEEEEE");
            hx.call("LDX #$2000 | LDAA #" + code + " | JMP CHRGEN");
            return hx.bytes(Hx20Bench::results, 7);
        };
        QCOMPARE(shapeOf("'L'"), "7F4040404000EE");
        QCOMPARE(shapeOf("$E1"), "000000000000EE");
        hx.fill(0x011E, "2100");
        hx.fill(0x2106, "010203040506");
        hx.fill(0x21BA, "0708090A0B0C");
        QCOMPARE(shapeOf("$E1"), "010203040506EE");
        QCOMPARE(shapeOf("$FF"), "0708090A0B0CEE");
        for (const char* code : {"0", "$1F", "$A0", "$DF"}) {
            QCOMPARE(shapeOf(code), "000000000000EE");
        }
        hx.call("LDX #0 | LDAA #$E1 | JMP DSPLCH");
        QCOMPARE(hx.row(0)[0], '?');
    }

    void showsTheMenuSoonAfterReset() {
        Hx20Bench hx;
        QVERIFY(hx.machine().now() < Hx20Bench::second / 2);
        QCOMPARE(hx.row(0), "CTRL/@ Initialize   ");
    }
};

HEXBENCH_TEST(Hx20LcdTest)

} // namespace hexbench

#include "hx20_lcd_test.moc"
