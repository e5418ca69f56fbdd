#include "tests/core/epsp/traffic.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QProcess>
#include <QStandardPaths>
#include <QStringEncoder>
#include <QTest>

#include <random>

namespace hexbench::epsp {

using namespace test;

class CaptureFormatsTest : public QObject {
    Q_OBJECT

    static constexpr const char* sample =
        "# hexbench: version=1\n"
        "1.500000001 > 04\n"
        "1.501000000 > 31 31 20 05 # hexbench: origin=E123,1004\n"
        "1.504000000 < 06\n"
        "# hexbench: time=2.000000000 line=rs232 change=partner controls=dsr\n"
        "3.000000000 < 41 42 # hexbench: line=rs232 format=300,7E2 faults=parity controls=dsr\n";

    static QByteArray outputOf(const QString& program, const QString& arguments) {
        QProcess process;
        process.start(program, QProcess::splitCommand(arguments));
        process.waitForFinished(120'000);
        return process.readAllStandardOutput();
    }

    static std::string exported(const Capture& capture, decltype(exportCsv)* write, std::string_view filter) {
        std::string text;
        write(Dissector(capture), *Filter::compile(filter), [&](std::string_view piece) {
            text += piece;
            return true;
        });
        return text;
    }

private slots:
    void textIsReadAsPeopleSaveIt_data() {
        QTest::addColumn<QByteArray>("file");
        const QString plain = "0.5 > 04 31 3A 20 05 # größer\n0.75 < 06\n";
        QTest::newRow("CR LF") << QString(plain).replace("\n", "\r\n").toUtf8();
        QTest::newRow("CR, Windows-1252")
            << QString(plain).replace("\n", "\r").replace(' ', QChar(0xA0)).toLatin1();
        QTest::newRow("byte-order mark, Ctrl-Z") << "\xEF\xBB\xBF" + plain.toUtf8() + "\x1A\x1A";
        for (const auto encoding : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            QTest::addRow("UTF-16 %d", encoding)
                << QByteArray(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(plain));
        }
        QTest::newRow("no spaces") << QByteArray("\n\r\r\n.5>04313a2005#\n0,75<06");
        QTest::newRow("as in a program")
            << QByteArray("\t5e-1\t>\t0x04, 0X31,$3A 20 05\n>\n 7.5E-01 < 06 \n\n");
    }

    void textIsReadAsPeopleSaveIt() {
        QFETCH(QByteArray, file);
        const Result<LoadedCapture> loaded = readCaptureString(file.toStdString());
        QVERIFY(loaded);
        QVERIFY(eventsOf(loaded->capture) == eventsOf(captureOf("0.5 > 04 31 3A 20 05\n0.75 < 06")));
        QCOMPARE(loaded->capture.time(2), 750'000'000);
    }

    void badTextIsRefusedWithItsPlace_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("expected");
        QTest::newRow("odd digits") << QByteArray("> 04\r\n> 31 312 05") << "2:6 \"312\" is not hex";
        QTest::newRow("not hex") << QByteArray("\xEF\xBB\xBF> 0G") << "1:3 \"0G\" is not hex";
        QTest::newRow("NUL") << QByteArray("> 04\n> 0\0 05", 12) << "2:3 \"0";
        QTest::newRow("no direction") << QByteArray("\n0.5 04") << "2:5 a line must begin";
        QTest::newRow("negative time") << QByteArray("-1 > 04") << "1:1 \"-1\" is not a time";
        QTest::newRow("huge time") << QByteArray("1e30 > 04") << "1:1 \"1e30\" is not a time";
        QTest::newRow("bad note") << QByteArray("> 04 # hexbench: format=300,9N1") << "1:18 the note";
        QTest::newRow("newer") << QByteArray("# hexbench: version=2") << "1:13 a newer Hexbench";
        QTest::newRow("binary") << QByteArray("\x7F\x45LF\2\1\1\0\0\0\1", 11) << "0:0 this is not a capture";
        QTest::newRow("pcap") << QByteArray("\xD4\xC3\xB2\xA1") << "0:0 this is the old pcap";
        QTest::newRow("too many") << QByteArray("> 04\n").repeated(101)
                                  << "0:0 the capture is over the limit of 100";
    }

    void badTextIsRefusedWithItsPlace() {
        QFETCH(QByteArray, file);
        QFETCH(QString, expected);
        const Result<LoadedCapture> loaded = readCaptureString(file.toStdString(), {.frames = 100});
        QVERIFY(!loaded);
        const Diagnostic& error = loaded.error();
        const QString text = QString("%1:%2 ").arg(error.position.line).arg(error.position.column) +
                             error.message.english().c_str();
        QCOMPARE(text.left(expected.size()), expected);
    }

    void anEmptyTextDrawsAWarning() { QCOMPARE(readCaptureString("")->warnings.size(), 1U); }

    void textIsWrittenInItsDocumentedForm() {
        QCOMPARE(fileOf(captureOf(sample), writeCaptureText), sample);
        QCOMPARE(fileOf(captureOf(">0431312005"), writeCaptureText),
                 "# hexbench: version=1\n> 04\n> 31 31 20 05\n");
    }

    void bothFormatsKeepEverything() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            Capture capture;
            capture.append(mixedTraffic(seed));
            capture.finish();
            const Capture again = captureOf(fileOf(capture, seed % 2 == 0 ? writeCaptureText : writePcapng));
            std::array events{eventsOf(capture), eventsOf(again)};
            QCOMPARE(events[1].size(), events[0].size());
            for (std::vector<LineEvent>& list : events) {
                std::sort(list.begin(), list.end(), [](const LineEvent& left, const LineEvent& right) {
                    return left.nanoseconds < right.nanoseconds;
                });
            }
            for (std::size_t index = 0; index < events[0].size(); ++index) {
                const std::uint64_t time =
                    std::exchange(events[1][index].nanoseconds, events[0][index].nanoseconds);
                QVERIFY(std::abs(static_cast<std::int64_t>(time - events[0][index].nanoseconds)) < 1000);
            }
            QVERIFY(events[0] == events[1]);
            for (const char* line :
                 {"line == epsp && !dropped", "line == slave && !dropped", "line in {rs232 terminal}"}) {
                QCOMPARE(Filter::compile(line)->select(Dissector(again)).size(),
                         Filter::compile(line)->select(Dissector(capture)).size());
            }
        }
    }

    void aCutPcapngGivesWhatIsThere() {
        const std::string file = fileOf(captureOf(sample), writePcapng);
        const Result<LoadedCapture> loaded = readCaptureString(file.substr(0, file.size() - 5));
        QCOMPARE(outlineOf(loaded->capture), "eot select ack control");
        QCOMPARE(loaded->warnings.size(), 1U);
        QVERIFY(!readCaptureString(file.substr(0, 20)));
    }

    void damagedFilesGiveNoMoreThanTheyHold() {
        for (unsigned seed = 0; seed < 4000; ++seed) {
            std::mt19937 random(seed);
            std::string file = fileOf(captureOf(sample), seed % 4 == 0 ? writeCaptureText : writePcapng);
            for (auto count = 1 + random() % 3; count > 0; --count) {
                file[random() % file.size()] =
                    static_cast<char>(random() % 2 == 0 ? random() % 16 : random());
            }
            const Result<LoadedCapture> loaded = readCaptureString(file);
            QVERIFY(loaded ? eventsOf(loaded->capture).size() < file.size()
                           : loaded.error().position.file == "capture");
        }
    }

    void otherByteOrdersAndResolutionsAreRead() {
        const QByteArray file = QByteArray::fromHex(
            "0A0D0D0A 0000001C 1A2B3C4D 00010000 FFFFFFFFFFFFFFFF 0000001C"
            "00000001 00000014 00010000 00000000 00000014"          // Ethernet
            "00000001 00000028 00930000 00000000 00090001 8A000000" // 1/1024 s
            "000E0008 0000000000000005 00000028"                    // from 5 s
            "00000006 00000024 00000000 00000000 00000000 00000001 00000001 FF000000 00000024"
            "00000006 0000002C 00000001 00000000 00000600 00000001 00000001 06000000"
            "00020004 00000001 0000002C");
        const Result<LoadedCapture> loaded = readCaptureString(file.toStdString());
        QCOMPARE(fileOf(loaded->capture, writeCaptureText), "# hexbench: version=1\n6.500000000 < 06\n");
        QCOMPARE(loaded->warnings.size(), 1U);
    }

    void wiresharkAgrees() {
        if (QStandardPaths::findExecutable("tshark").isEmpty() ||
            QStandardPaths::findExecutable("editcap").isEmpty()) {
            QSKIP("tshark and editcap are not installed");
        }
        const ScratchFolder folder;
        folder.write("ours.pcapng", QByteArray::fromStdString(fileOf(captureOf(sample), writePcapng)));
        QCOMPARE(outputOf("tshark", "-n -r ours.pcapng -T fields -E separator=/s -e frame.time_epoch -e "
                                    "frame.interface_name -e frame.packet_flags_direction -e data.data"),
                 "1.500000001 epsp 0x00000002 04\n"
                 "1.501000000 epsp 0x00000002 31312005\n"
                 "1.504000000 epsp 0x00000001 06\n"
                 "2.000000000 rs232 0x00000001 \n"
                 "3.000000000 rs232 0x00000001 4142\n");
        outputOf("editcap", "ours.pcapng theirs.pcapng");
        QCOMPARE(fileOf(captureOf(folder.read("theirs.pcapng").toStdString()), writeCaptureText), sample);
        outputOf("editcap", "-t 1700000000 ours.pcapng dated.pcapng 1");
        const Capture dated = captureOf(folder.read("dated.pcapng").toStdString());
        QCOMPARE(outlineOf(dated), "select ack control characters+parity_error");
        QCOMPARE(dated.time(1), 3'000'000);
    }

    // NOLINTBEGIN(modernize-raw-string-literal): moc cannot read raw strings with quotes in them.
    void capturedTextStaysText() {
        const Capture capture = captureOf("> 3D 31 3B 20 40 22 2C 5C 0A # hexbench: line=rs232\n> 04");
        QCOMPARE(exported(capture, exportCsv, "line == rs232"),
                 "number,time,delta,line,direction,source,destination,kind,bytes,info,findings\r\n"
                 "1,,,\"rs232\",\">\",\"HX-20\",\"RS-232C\",\"characters\",\"3D 31 3B 20 40 22 2C 5C "
                 "0A\",\"\"\"'=1; '@\"\",\\\\\\n\"\"\",\"\""
                 "\r\n");
        QCOMPARE(exported(capture, exportJson, "number == 1"),
                 "{\"frames\": [\n  "
                 "{\"number\": 1, \"line\": \"rs232\", \"direction\": \">\", \"kind\": \"characters\", "
                 "\"bytes\": \"3D313B2040222C5C0A\", \"info\": \"\\\"=1; @\\\",\\\\\\\\\\\\n\\\"\"}"
                 "\n]}\n");
        QCOMPARE(exported(capture, exportJson, "nak"), "{\"frames\": []}\n");
    }
    // NOLINTEND(modernize-raw-string-literal)
};

HEXBENCH_TEST(CaptureFormatsTest)

} // namespace hexbench::epsp

#include "capture_formats_test.moc"
