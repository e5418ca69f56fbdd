#include "core/base/hex.h"
#include "emulator/peripherals/display_controller.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>
#include <QTest>

namespace hexbench {
namespace {

std::vector<EpspReply> tellDisplay(DisplayController& display, Byte function, std::span<const Byte> data) {
    return display.serve({0, epsp::displayId, epsp::masterId, function, lowByte(data.size() - 1)}, data);
}

/// Each word of the script is a function and its data in hex, or `'` and codes to put, with `_` for a space.
/// Gives the last reply.
QString driveDisplay(DisplayController& display, const QByteArray& script) {
    std::vector<EpspReply> replies;
    for (QByteArray word : script.split(' ')) {
        if (word.startsWith('\'')) {
            for (const char code : word.replace('_', ' ').mid(1)) {
                replies = tellDisplay(display, 0x92, std::array{lowByte(code)});
            }
        } else {
            const QByteArray bytes = QByteArray::fromHex(word);
            const std::vector<Byte> data(bytes.begin() + 1, bytes.end());
            replies = tellDisplay(display, lowByte(bytes.front()), data);
        }
    }
    return QString::fromStdString(toHex(replies.at(0).data));
}

/// The rows without trailing spaces, joined by `|`.
QString displayRows(const DisplayController& display) {
    std::string all;
    for (const std::string& row : display.text()) {
        all += row.substr(0, row.find_last_not_of(' ') + 1) + '|';
    }
    return QString::fromStdString(all.substr(0, all.find_last_not_of('|') + 1));
}

/// From the corner of the area inside the border.
std::uint32_t pixelShown(const ColourPicture& picture, int x, int y) {
    const int index = (DisplayController::border.y + y) * picture.width + DisplayController::border.x + x;
    return picture.pixels.at(static_cast<std::size_t>(index));
}

/// The initial of the nearest of the television's colours, with K for black.
char colourShown(const ColourPicture& picture, int x, int y) {
    const std::array<std::pair<char, std::uint32_t>, 9> colours{{{'K', 0x000000},
                                                                 {'G', 0x00FF00},
                                                                 {'Y', 0xFFFF00},
                                                                 {'B', 0x0000FF},
                                                                 {'R', 0xFF0000},
                                                                 {'W', 0xFFFFFF},
                                                                 {'C', 0x00FFFF},
                                                                 {'M', 0xFF00FF},
                                                                 {'O', 0xFF8000}}};
    const std::uint32_t pixel = pixelShown(picture, x, y);
    const auto distance = [pixel](std::uint32_t colour) {
        int sum = 0;
        for (const int shift : {0, 8, 16}) {
            sum += std::abs(lowByte(pixel >> shift) - lowByte(colour >> shift));
        }
        return sum;
    };
    return std::min_element(colours.begin(), colours.end(),
                            [&](const auto& one, const auto& other) {
                                return distance(one.second) < distance(other.second);
                            })
        ->first;
}

std::vector<Byte> savedDisplay(DisplayController& display) {
    StateArchive archive;
    display.transferState(archive);
    return archive.takeSaved();
}

/// Mostly functions that exist, with data that is mostly small or extreme, and sometimes too short.
std::vector<Byte> tellDisplayAtRandom(DisplayController& display, QRandomGenerator& random) {
    const std::array functions{0x92,
                               0x92,
                               0x92,
                               0x98,
                               0xC2,
                               0x84 + random.bounded(21),
                               0xC0 + random.bounded(21),
                               random.bounded(256)};
    std::vector<Byte> data(random.bounded(3U) == 0 ? random.bounded(9U) : 9);
    for (Byte& byte : data) {
        const std::array values{0, 0xFF, random.bounded(3), random.bounded(32), random.bounded(256)};
        byte = lowByte(values.at(random.bounded(5U)));
    }
    return tellDisplay(display, lowByte(functions.at(random.bounded(8U))), data).at(0).data;
}

} // namespace

class DisplayControllerTest : public QObject {
    Q_OBJECT

private slots:
    void replies_data() {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("reply");
        const auto row = [](const char* name, const char* script, const char* reply) {
            QTest::newRow(name) << QByteArray(script) << QString(reply);
        };
        row("select", "8430", "00");
        row("select another", "8422", "FF");
        row("which device", "8600", "30");
        row("unknown function", "9000", "FF");
        row("short message", "C20102 C205 8C00", "0102");
        row("empty message", "92", "FF");
        row("first page", "8800", "2724");
        row("window size", "8900", "1F0F");
        row("widest page", "875D0F0000 8800", "5D0F");
        row("too wide", "875E0F0000", "FF");
        row("longest page", "871F2D0000 8800", "1F2D");
        row("too long", "871F2E0000", "FF");
        row("a refusal keeps the page", "'A 87FFFF0000 97000001", "41");
        row("page below the window's size", "8700000000 8800", "1F0F");
        row("initialise", "871F0F0000 C305 8500 8800", "2724");
        row("margin", "C305 8D00", "05");
        row("scroll steps", "C40709 8E00", "0709");
        row("window stops at the edges", "C0FFFF 8A00", "0815");
        row("window carries the cursor", "C20101 C00203 8C00", "0304");
        row("cursor inside the window", "C21F0F 8A00", "0000");
        row("cursor outside the window", "C20210 8A00", "0210");
        row("cursor stops at the edges", "C2FFFF 8C00", "2724");
        row("before the margin", "C303 C21C00 'A 8A00", "0000");
        row("in the margin", "C303 C21C00 'AB 8A00", "0100");
        row("left margin", "C303 C00800 C20A00 921D 8A00", "0700");
        row("logical line", "C22701 'AB 9100", "00012702");
        row("put and get lines", "C22701 9841", "00020102");
        row("line split", "C22701 'A C902 9100", "00022702");
        row("return ends a logical line", "C22701 'A 921E 920D 9100", "00012701");
        row("read with a word", "C22700 'AB 9727000003", "414220");
        row("read with a byte", "C22700 'AB 97270002", "4142");
        row("read past the end", "CE2724 CD4100 97272402", "4120");
        row("access pointer", "CE0304 CD5A01 9500", "5A00");
        row("access pointer leaves the cursor", "CE0304 CD5A01 8C00", "0000");
        row("orange behind the text", "CF01 9500", "2007");
        row("both modes", "93010100", "FF");
        row("neither mode", "93000000", "FF");
        row("no such mode", "93000300", "FF");
        row("text mode again keeps the page", "'A 93010000 9500", "4100");
        row("graphics lose the page", "'A 93000100 93010000 9500", "2000");
        row("no dots in text mode", "C70000000001 8F00000000", "FF");
        row("last colour dot", "93000101 C7007F003F03 8F007F003F", "03");
        row("its neighbour", "93000101 C7007F003F03 8F007E003F", "01");
        row("below the colour dots", "93000100 8F00000040", "FF");
        row("last monochrome dot", "93000200 C7007F005FFF 8F007F005F", "01");
        row("a dot does not wrap", "93000100 C70080000003 8F00000001", "00");
        row("dot at 65535", "93000100 8FFFFFFFFF", "FF");
        row("clear graphics", "93000100 C70001000103 CA02 8F00010001", "02");
        row("longest line", "93000100 C8800080007FFF7FFF03 8F00200020", "03");
    }

    void replies() {
        QFETCH(QByteArray, script);
        DisplayController display;
        QTEST(driveDisplay(display, script), "reply");
    }

    void controlCodes_data() {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("cursor");
        const auto row = [](const char* name, const char* script, const char* rows, const char* cursor) {
            QTest::newRow(name) << QByteArray(script) << QString(rows) << QString(cursor);
        };
        row("wrap", "'abcdefghijkl", "abcdef|kl", "0201");
        row("window right", "'abcde 9206", "e", "0900");
        row("window left", "'abcde 9206 9201", "abcde", "0000");
        row("scroll right", "C40201 'abcde 9204", "cde", "0700");
        row("scroll left", "C40301 'abcde 9206 9213", "bcde", "0600");
        row("scroll down", "C40101 'a\r\nb 9211", "b", "0102");
        row("scroll up", "C40101 'a\r\nb 9211 9210", "a|b", "0101");
        row("clear to end of line", "'abcdefghijkl\r\nm C20200 9205", "ab||m", "0200");
        row("clear to end of screen", "'abc\r\nm C20200 921A", "ab", "0200");
        row("delete", "'abcdefghijkl C20200 9208", "acdefg|l", "0100");
        row("delete at the start", "'\nabc\r 9208", "|bc", "0001");
        row("delete over the edge", "'abcdefghijkl C20001 9208 9201", "abcdef|l", "0000");
        row("insert", "'abc C20100 9212", "a bc", "0100");
        row("insert grows the line", "'abcdefghij C901 'k 920B 9212", " abcde|j|k", "0000");
        row("insert scrolls the page", "C20003 'abcdefghi CE0903 CD6A00 920D 9212", "| abcde|j", "0002");
        row("tab", "'a\t\t", "a", "0001");
        row("page scrolls", "'a\r\nb\r\nc\r\nd\r\ne 920B", "b|c|d", "0000");
        row("clear", "'a\r\nb\f", "", "0000");
        row("right on the last line", "C20903 921C", "", "0003");
        row("left on the first line", "921D", "", "0900");
        row("up and down stop", "921E 921F 921F 921F 921F", "", "0003");
        row("other codes do nothing", "'a 9200 9207 921B", "a", "0100");
        row("window follows", "'abcdefgh", "defgh", "0800");
        row("list flag holds it", "C500 'abcdefgh", "abcdef", "0800");
        row("list flag off", "C500 'abcdefgh C600", "defgh", "0800");
        row("graphic characters", "9287 9285 92A0 'a", "┌─ a", "0400");
        row("no text among graphics", "93000100 'a", "", "0100");
    }

    // A window of 6 x 3 on a page of 10 x 4.
    void controlCodes() {
        QFETCH(QByteArray, script);
        DisplayController display({6, 3});
        driveDisplay(display, "8709030000 " + script);
        QTEST(displayRows(display), "rows");
        QTEST(driveDisplay(display, "8C00"), "cursor");
    }

    void colours_data() {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("shown"); // The border, then the first four dots.
        const auto row = [](const char* name, const QByteArray& script, const char* shown) {
            QTest::newRow(name) << script << QString(shown);
        };
        const QByteArray dots = " C70000000000 C70001000001 C70002000002 C70003000003";
        row("text", "8500", "KGGGG");
        row("text in set 1", "CF01", "KOOOO");
        row("background means nothing to text", "93010005 CA05", "KGGGG");
        row("set 0", "93000100" + dots, "GGYBR");
        row("set 1", "93000100" + dots + " CF01", "WWCMO");
        row("background of set 1", "93000106", "WMMMM");
        row("background keeps the set", "CF01 93000102 CA01", "WCCCC");
        row("monochrome", "93000200" + dots, "GKGGG");
        row("monochrome in set 1", "CF01 93000201 C70001000000", "WWKWW");
    }

    void colours() {
        QFETCH(QByteArray, script);
        DisplayController display;
        driveDisplay(display, script);
        const ColourPicture picture = display.picture();
        QCOMPARE(QSize(picture.width, picture.height), QSize(320, 240));
        QString shown;
        for (const int x : {-1, 0, 2, 4, 6}) {
            shown += colourShown(picture, x, 0);
        }
        QTEST(shown, "shown");
    }

    void linesHaveBresenhamsDots() {
        DisplayController display;
        driveDisplay(display, "93000100 C8FFFE00000006000201 C8000700030006000003");
        const ColourPicture picture = display.picture();
        QString dots;
        for (int y = 0; y < 4; ++y) {
            for (int x = 0; x < 8; ++x) {
                dots += colourShown(picture, x * 2 + 1, y * 3 + 2);
            }
            dots += '|';
        }
        QCOMPARE(dots, "GGGGGGRG|YYYYGGRG|GGGGYYYR|GGGGGGGR|");
    }

    void cursorIsAnUnderlineThatCanBeHidden() {
        DisplayController display;
        const std::uint32_t revision = display.revision();
        driveDisplay(display, "C21F0F");
        QVERIFY(display.revision() != revision);
        QCOMPARE(colourShown(display.picture(), 255, 191), 'K');
        QCOMPARE(colourShown(display.picture(), 255, 189), 'G');
        driveDisplay(display, "9217");
        QCOMPARE(colourShown(display.picture(), 255, 191), 'G');
        driveDisplay(display, "9216");
        QCOMPARE(colourShown(display.picture(), 255, 191), 'K');
    }

    void shapesAreThoseOfOurFont() {
        const displayfont::Cell letter{0, 0, 0x7C, 0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0, 0, 0};
        QCOMPARE(displayfont::cellOf('T', displayfont::usa), letter);
        displayfont::Cell block{};
        QCOMPARE(displayfont::cellOf(0xA0, displayfont::usa), block);
        block.fill(0xFF);
        QCOMPARE(displayfont::cellOf(0x8C, displayfont::usa), block);
    }

    void countryChangesOnlyItsOwnShapes() {
        const auto pictureOf = [](const char* script) {
            DisplayController display;
            driveDisplay(display, script);
            return display.picture();
        };
        QVERIFY(pictureOf("D404 '#") != pictureOf("'#"));
        QVERIFY(pictureOf("D404 '[A") == pictureOf("'[A"));
        QVERIFY(pictureOf("D405 '[") == pictureOf("D402 '[")); // Germany and Sweden
    }

    void anyMessagesAreSafeAndARestoredCopyKeepsStep() {
        QRandomGenerator random(15);
        DisplayController display;
        for (int round = 0; round < 100; ++round) {
            const std::vector<Byte> state = savedDisplay(display);
            DisplayController copy;
            StateArchive archive(state);
            copy.transferState(archive);
            QVERIFY(archive.restoredWhole());
            QVERIFY(copy.picture() == display.picture());
            QRandomGenerator same = random;
            for (int message = 0; message < 500; ++message) {
                const std::vector<Byte> reply = tellDisplayAtRandom(display, random);
                QVERIFY(!reply.empty() && reply.size() <= epsp::longestText);
                QCOMPARE(tellDisplayAtRandom(copy, same), reply);
            }
            QCOMPARE(display.text().size(), 16U);
        }
    }

    void aDamagedStateIsNoticedAndHarmless() {
        QRandomGenerator random(16);
        DisplayController display;
        for (int round = 0; round < 30; ++round) {
            std::vector<Byte> state = savedDisplay(display);
            std::generate(state.begin(), state.end(), [&] { return lowByte(random.generate()); });
            StateArchive archive(state);
            display.transferState(archive);
            QVERIFY(!archive.restoredWhole());
            QCOMPARE(display.picture().pixels.size(), 320U * 240);
            for (int message = 0; message < 200; ++message) {
                QVERIFY(!tellDisplayAtRandom(display, random).empty());
            }
        }
    }
};

HEXBENCH_TEST(DisplayControllerTest)

} // namespace hexbench

#include "display_controller_test.moc"
