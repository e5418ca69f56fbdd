#include "core/base/hex.h"
#include "core/base/program.h"
#include "core/base/text.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class BaseTest : public QObject {
    Q_OBJECT

private slots:
    void argumentsStayText() {
        const Message message{TRANSLATABLE("Test", "%2 then %1, 100%"), {"%2", "b"}};
        QCOMPARE(message.english(), "b then %2, 100%");
    }

    void hexWordsTakeEveryPrefixAndNothingElse() {
        for (const char* text : {"1a0F", "$1A0F", "0x1a0f", "001A0F"}) {
            QCOMPARE(parseHexWord(text), Word{0x1A0F});
        }
        for (const char* text : {"", "$", "10000", "-1", "12 ", "G"}) {
            QVERIFY2(!parseHexWord(text), text);
        }
    }

    void rangesNeedBothEndsInOrder() {
        QCOMPARE(parseAddressRange("$200 - 3ff"), (AddressRange{0x0200, 0x03FF}));
        QCOMPARE(parseAddressRange("200,200"), (AddressRange{0x0200, 0x0200}));
        for (const char* text : {"", "200", "200-", "3FF-200", "1-2-3"}) {
            QVERIFY2(!parseAddressRange(text), text);
        }
    }

    void imageKeepsGapsAndReachesTheLastAddress() {
        Image image;
        QVERIFY(!image.extent());
        image.write(0xFFFE, std::vector<Byte>{1, 2});
        image.write(0x0000, 0);
        QCOMPARE(image.extent(), (AddressRange{0x0000, 0xFFFF}));
        QCOMPARE(image.segments(), (std::vector<Segment>{{0x0000, {0}}, {0xFFFE, {1, 2}}}));
        QCOMPARE(toHex(image.bytes(0xFFFE, 4), " "), "01 02");
    }

    void programStartsAtItsEntryElseItsFirstAddress() {
        Program program;
        QVERIFY(!program.startAddress());
        program.image.write(0x0010, 1);
        QCOMPARE(program.startAddress(), Address{0x0010});
        program.placements = {{.address = 0x0000, .size = 2, .kind = PlacementKind::Reserved},
                              {.address = 0x0200, .size = 1}};
        QCOMPARE(program.startAddress(), Address{0x0200});
        program.entry = 0x0300;
        QCOMPARE(program.startAddress(), Address{0x0300});
    }

    void linesAndCharactersAreCounted() {
        QCOMPARE(splitLines("a\n\nb\n"), (std::vector<std::string_view>{"a", "", "b"}));
        QCOMPARE(characterCount("5 µs"), 4);
        QCOMPARE(trimmed(" \ta b "), "a b");
    }
};

HEXBENCH_TEST(BaseTest)

} // namespace hexbench

#include "base_test.moc"
