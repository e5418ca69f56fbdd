#include "core/formats/byte_text.h"
#include "core/formats/cartridge_image.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

class CartridgeImageTest : public QObject {
    Q_OBJECT

    static NamedFile file(const std::string& name, std::size_t size) {
        return {Hx20Name::of(name, "BAS").as(Hx20FileKind::BasicText), std::vector<Byte>(size, 'x'),
                "123182"};
    }

    static QString refusal(const std::vector<NamedFile>& files, std::optional<std::size_t> size = {}) {
        const auto image = buildCartridge(files, "c.rom", size);
        return image ? "" : QString::fromStdString(image.error().message.english());
    }

private slots:
    void layoutIsTheManuals() {
        using namespace std::string_view_literals;
        const std::vector files{file("ONE", 3), file("TWO", 0)};
        const std::vector<Byte> image = *buildCartridge(files, "c.rom");
        QCOMPARE(asText(image).substr(0, 32), "ONE     BAS\0\xFF\0\0\0"
                                              "00600063123182\0\0"sv);
        QVERIFY(image.size() == 2048 && image[64] == 0xFF && image[0x62] == 'x' && image[0x63] == 0xFF);
        const std::vector<CartridgeEntry> entries = *readCartridge(image, "c.rom");
        QVERIFY(std::equal(files.begin(), files.end(), entries.begin(), entries.end()));
    }

    void limitsAreKept() {
        QCOMPARE(buildCartridge(std::vector{file("A", 2048 - 64)}, "")->size(), 2048U);
        QCOMPARE(buildCartridge(std::vector{file("A", 2048 - 63)}, "")->size(), 4096U);
        QCOMPARE(refusal({file("A", 32768 - 64)}), "");
        QVERIFY(refusal({file("A", 32768 - 63)}).contains("32769 bytes"));
        QVERIFY(refusal({file("A", 3000)}, 2048).contains("only 2048"));
        QVERIFY(refusal({}, 3000).contains("KB"));
        QVERIFY(refusal({file("A", 1), file("A", 2)}).contains("\"A.BAS\""));
        QVERIFY(refusal({file("\xFF", 1)}).contains("cannot name"));
        std::vector<NamedFile> files;
        while (files.size() < 32) {
            QCOMPARE(refusal(files), "");
            files.push_back(file(std::to_string(files.size()), 1));
        }
        QVERIFY(refusal(files).contains("at most 31"));
    }

    void namesAreCheckedAndPrintable() {
        QCOMPARE(Hx20Name::parse("game.b"), Hx20Name::of("GAME", "B"));
        for (const char* text : {"", ".bas", "ninechars", "a.long", "a.b.c", "a*", "a b", "cas0:a"}) {
            QVERIFY2(!Hx20Name::parse(text), text);
        }
        QCOMPARE(Hx20Name::of("\x1B[2J\n\x9B").text(), "?[2J??");
    }

    void damageNamesTheEntry() {
        std::vector<Byte> image =
            *buildCartridge(std::vector{file("A", 1), file("B", 1), file("C", 1), file("D", 100)}, "");
        image[0] = 0;
        image[32 + 17] = 'G';
        image[128] = 'E'; // The end mark.
        image.resize(163 + 40);
        const std::vector<CartridgeEntry> entries = *readCartridge(image, "");
        QCOMPARE(entries.at(0).damage.value_or(Message()).english(),
                 "entry 1, \"B.BAS\", has the impossible addresses \"0GA1-00A2\"");
        QVERIFY(!entries.at(1).damage && entries.at(1).bytes.size() == 1);
        QVERIFY(entries.at(2).bytes.size() == 40 &&
                entries.at(2).damage.value_or(Message()).english().ends_with("60"));
        QCOMPARE(entries.size(), 4U);
        QVERIFY(!readCartridge(std::vector<Byte>(2048, 'z'), ""));
    }

    void anyDirectoryStaysInsideTheImage() {
        const std::vector<Byte> whole = *buildCartridge(std::vector{file("A", 90), file("B", 900)}, "");
        std::mt19937 random(1);
        for (int round = 0; round < 2000; ++round) {
            std::vector<Byte> image = whole;
            image[random() % 96] = lowByte("019AF\xFF"[random() % 7]);
            image.resize(random() % 2048);
            const auto entries = readCartridge(image, "");
            for (const CartridgeEntry& entry : entries ? *entries : std::vector<CartridgeEntry>()) {
                QVERIFY(entry.bytes.empty() ||
                        entry.start.value_or(0xFFFF) + entry.bytes.size() <= image.size());
            }
        }
    }
};

HEXBENCH_TEST(CartridgeImageTest)

} // namespace hexbench

#include "cartridge_image_test.moc"
