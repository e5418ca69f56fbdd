#include "tests/core/epsp/traffic.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

#include <random>

namespace hexbench::epsp {

using namespace test;

class FilterTest : public QObject {
    Q_OBJECT

    /// Frames 1 to 16 open a file, with a damaged request in 6. Frames 17 to 23 put a character.
    const Capture capture_ = captureOf(
        selectLines(0x31) + headerLine('>', 0x31, 0x0F, 15) + "<06\n>02 000101" + hexOfName("ABD     BAS") +
        "00 03BD\n<15\n" + textLine('>', "000101" + hexOfName("ABC     BAS") + "00") + "<06\n>04\n0.5 " +
        headerLine('<', 0x31, 0x0F, 1) + ">06\n" + textLine('<', "FF") + ">06\n<04\n>04\n2 " +
        exchangeLines(0x30, 0x92, "41"));
    const Dissector dissector_{capture_};

private slots:
    void selects_data() {
        QTest::addColumn<QString>("expected");
        for (const auto& [expression, numbers] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"fnc == 0x0F && !checksum_ok", "6"},
                 {"FNC eq $f AND NOT (checksum_ok)", "6"},
                 {"fnc == 146", "20 21 22 23"},
                 {"fnc != 15 and kind == text", "22"},
                 {"kind == select || nak && direction == <", "2 7 18"},
                 {"(kind == select || nak) && direction == \"<\"", "7"},
                 {"kind in {select, nak} and number not in {1..6 9}", "7 18"},
                 {"!fnc && number > 16", "17 18 19"},
                 {"checksum_ok == false or retry", "6 8"},
                 {"severity >= warning", "6 7"},
                 {"file == abc.bas && drive == 'a'", "8 13"},
                 {"failed && result == 255 && request_in == 8", "13"},
                 {"info contains \"NOT FOUND\"", "13"},
                 {"bytes contains 41:42:43 || data == 41", "8 22"},
                 {"data contains \"BD\" && bytes contains 02 00", "6"},
                 {"character == 'A'", "22"},
                 {"delta > 1.2 || time == .5", "11 17"},
                 {"response_time >= 4e-1 && kind == text", "13"},
                 {"destination == Display && length <= 4 && length ge 4", "18 22"}}) {
            QTest::newRow(expression) << numbers;
        }
    }

    void selects() {
        const Result<Filter> filter = Filter::compile(QTest::currentDataTag());
        QVERIFY2(filter, filter ? "" : filter.error().message.english().c_str());
        QStringList numbers;
        for (const std::size_t row : filter->select(dissector_)) {
            numbers << QString::number(capture_.numberOf(row));
        }
        QTEST(numbers.join(' '), "expected");
    }

    void errorsGiveColumnAndCause_data() {
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("cause");
        QTest::newRow("nak && cheksum_ok") << 8 << "did you mean \"checksum_ok\"";
        QTest::newRow("fnc == 0F") << 8 << "write 0x0F";
        QTest::newRow("fnc = 1") << 5 << "write ==";
        QTest::newRow("fnc ==") << 7 << "value is missing";
        QTest::newRow("(nak") << 5 << "\")\" is missing";
        QTest::newRow("nak)") << 4 << "closes nothing";
        QTest::newRow("nak retry") << 5 << "join tests";
        QTest::newRow("nak &&") << 7 << "name of a field";
        QTest::newRow("kind == txt") << 9 << "one of: select, header";
        QTest::newRow("header") << 1 << "kind == header";
        QTest::newRow("info == \"é\" && file < 3") << 21 << "no order";
        QTest::newRow("fnc contains 1") << 5 << "neither text nor bytes";
        QTest::newRow("info contains \"a\\") << 15 << "closing quote";
        QTest::newRow("bytes contains 123") << 16 << "pairs of hex digits";
        QTest::newRow("size > 99999999999999999999") << 8 << "not a number";
        QTest::newRow(QByteArray(1000, '(')) << 34 << "nested";
    }

    void errorsGiveColumnAndCause() {
        QFETCH(QString, cause);
        const Result<Filter> filter = Filter::compile(QTest::currentDataTag());
        QVERIFY(!filter);
        QTEST(filter.error().position.column, "column");
        const QString message = QString::fromStdString(filter.error().message.english());
        QVERIFY2(message.contains(cause), qPrintable(message));
    }

    void anyTextCompilesOrHasAPlace() {
        const QByteArrayList words = QByteArray("fnc nak file bytes time character kind ( ) ! not && or == < "
                                                "in { } , .. 1 0x \" \\ 'a' contains text")
                                         .split(' ');
        std::mt19937 random(1);
        for (int count = 0; count < 20'000; ++count) {
            std::string text;
            for (auto length = random() % 8; length > 0; --length) {
                text += words[static_cast<qsizetype>(random() % static_cast<std::size_t>(words.size()))]
                            .toStdString();
                text += random() % 4 == 0 ? "" : " ";
            }
            const Result<Filter> filter = Filter::compile(text);
            QVERIFY2(filter ? filter->select(dissector_).size() <= capture_.size()
                            : filter.error().position.column <= static_cast<int>(text.size()) + 1,
                     text.c_str());
        }
    }

    void searchGoesRound() {
        const Filter text = Filter::containingText("abc.bas");
        QCOMPARE(text.find(dissector_, 8), 12U);
        QCOMPARE(text.find(dissector_, 13), 7U);
        QCOMPARE(text.find(dissector_, 6, true), 12U);
        QCOMPARE(Filter::containingBytes("41 42 44")->find(dissector_, 0), 5U);
        QVERIFY(!Filter::containingBytes("4142EE")->find(dissector_, 0));
        QVERIFY(!Filter::containingBytes("41 4"));
    }

    void everyNameIsDocumented() {
        QFile page(projectPath("docs/captures.md"));
        QVERIFY(page.open(QIODevice::ReadOnly));
        const std::string text = page.readAll().toStdString();
        for (const FieldInfo& info : allFields()) {
            const std::string name(info.name);
            QCOMPARE(&infoOf(info.id), &info);
            QVERIFY2(Filter::compile(name) && text.find('`' + name + '`') != std::string::npos, name.c_str());
        }
    }
};

HEXBENCH_TEST(FilterTest)

} // namespace hexbench::epsp

#include "filter_test.moc"
