#include "core/formats/byte_text.h"
#include "core/formats/text_file.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>
#include <QTest>

namespace hexbench {

using namespace std::string_literals;

class TextFileTest : public QObject {
    Q_OBJECT

    static Result<TextFile> decoded(std::string_view bytes) { return decodeText(toBytes(bytes), "t.asm"); }

    static std::string savedAs(std::string_view bytes, std::string newText) {
        TextFile file = *decoded(bytes);
        file.text = std::move(newText);
        return std::string(asText(*encodeText(file)));
    }

private slots:
    void decodesAndSavesBack_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        const auto row = [](const char* name, const std::string& bytes, const char* text) {
            QTest::newRow(name) << QByteArray::fromStdString(bytes) << text;
        };
        row("empty", "", "");
        row("UTF-8", "; é “x”\u00A0\n", "; é “x”\u00A0\n");
        row("UTF-8 with a mark", "\xEF\xBB\xBFx\r\ny", "x\ny");
        row("UTF-16LE", "\xFF\xFEx\0\xE9\0\r\0\n\0"s, "xé\n");
        row("UTF-16BE", "\xFE\xFF\0x\x30\x42\0\r"s, "xあ\n");
        row("UTF-16LE without a mark", "n\0o\0p\0\n\0"s, "nop\n");
        row("UTF-16BE without a mark", "\0n\0o\0p\0\n"s, "nop\n");
        row("UTF-16 and a Ctrl-Z byte", "\xFF\xFEx\0\n\0\x1A"s, "x\n");
        row("UTF-16 whose bytes look like line ends", "\xFF\xFE\x0D\x01\x1A\x20\n\0x\0\r\0"s, "č‚\nx\n");
        row("Windows-1252", "; caf\xE9 \x93x\x94 \x80\n", "; café “x” €\n");
        row("Windows-1252 that is valid Shift-JIS", "; \xE9l\xE9ments, don\x92t, 5 \xB5s\n",
            "; éléments, don’t, 5 µs\n");
        row("unassigned in Windows-1252", "\x81 \xE9", "\u0081 é");
        row("Shift-JIS", "; \x95\x5C\x8E\xA6\x82\xB7\x82\xE9 \\~\r\n", "; 表示する \\~\n");
        row("Shift-JIS, half-width", "; \xCB\xAE\xB3\xBC\xDE\n", "; ﾋｮｳｼﾞ\n");
        row("Shift-JIS, the rarer code", "; \x82\xA0\x87\x90\n", "; あ≒\n");
        row("CR", "x\ry\r", "x\ny\n");
        row("mixed", "x\r\nx\nx\r\r\nx", "x\nx\nx\n\nx");
        row("Ctrl-Z padding", "x\r\n\x1A\x1A\x1A", "x\n");
        row("Ctrl-Z ends a line", "nop\x1A\r\n", "nop");
        row("Ctrl-Z and old memory", "x\r\n\x1A\xC3\0junk"s, "x\n");
        row("NUL padding", "nop ; padded\n\0\0\0\0"s, "nop ; padded\n");
    }

    void decodesAndSavesBack() {
        QFETCH(QByteArray, bytes);
        const Result<TextFile> file = decoded(bytes.toStdString());
        QVERIFY(file);
        QTEST(QString::fromStdString(file->text), "text");
        QCOMPARE(savedAs(bytes.toStdString(), file->text), bytes.toStdString());
    }

    void whateverDecodesIsSavedBackByteForByte() {
        const std::vector<std::string> pieces{"lda ",     "x",        "\r", "\n",   "\r\n", "\xE9",
                                              "\x82\xA0", "\x87\x90", "é",  "\x1A", "\0"s};
        QRandomGenerator random(2);
        int texts = 0;
        for (int round = 0; round < 3000; ++round) {
            std::string bytes = round % 4 == 0 ? "\xFF\xFE" : "";
            for (int count = random.bounded(12); count > 0; --count) {
                bytes += pieces[random.bounded(static_cast<quint32>(pieces.size()))];
            }
            if (const Result<TextFile> file = decoded(bytes)) {
                QCOMPARE(toBytes(savedAs(bytes, file->text)), toBytes(bytes));
                ++texts;
            }
        }
        QVERIFY(texts > 1000);
    }

    void editsKeepTheStyle() {
        QCOMPARE(savedAs("caf\xE9\r\n\x1A", "€\nx\n"), "\x80\r\nx\r\n\x1A");
        QCOMPARE(savedAs("a\r\nb\nc\r\nd\n", "new\nb\nc\nnew\n"), "new\nb\nc\r\nnew\n");
        QCOMPARE(savedAs("a\rb\n\n", "a\n\n"), "a\r\r\n");
    }

    void namesACharacterThatCannotBeSaved() {
        const auto western = encodeText({"é\n; é あ", {.encoding = Encoding::Windows1252}}, "t.asm");
        QCOMPARE(western.error().position, (Position{"t.asm", 2, 5, 1}));
        QCOMPARE(western.error().message.arguments, (std::vector<std::string>{"あ", "Windows-1252"}));
        const auto lookAlike = encodeText({"あ¥", {.encoding = Encoding::ShiftJis}});
        QCOMPARE(lookAlike.error().position.column, 2);
    }

    void refusesWhatIsNotText() {
        QVERIFY(decoded("\x4C\0\x02"s).error().message.english().find("binary") != std::string::npos);
        QCOMPARE(decoded("; a line that is long enough\r\n lda\0 #1"s).error().position,
                 (Position{"t.asm", 2, 5, 1}));
        QVERIFY(!decoded("\xA9\x01\x60"));
        QVERIFY(!decoded(std::string(64, '\0')));
        QCOMPARE(decoded("\xEF\xBB\xBFx\r\nxy\xE9z").error().position, (Position{"t.asm", 2, 3, 1}));
        QCOMPARE(decoded("\xFF\xFEx\0y"s).error().position.column, 2);
    }
};

HEXBENCH_TEST(TextFileTest)

} // namespace hexbench

#include "text_file_test.moc"
