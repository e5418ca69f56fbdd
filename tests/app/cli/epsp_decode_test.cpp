#include "app/files/capture_file.h"
#include "tests/app/cli/run_cli.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QJsonArray>
#include <QTest>

namespace hexbench::test {

class EpspDecodeTest : public QObject {
    Q_OBJECT

    static constexpr const char* retried =
        "1 > 04 31 30 20 05\n< 06\n> 01 00 30 20 92 00 1D\n< 06\n2 > 02 43 03 BA\n< 15\n";

private slots:
    void printsEachForm() {
        const ScratchFolder folder;
        folder.write("line.txt", retried);
        const QString decode = "epsp decode line.txt --filter \"fnc == 0x92 && !checksum_ok\"";
        QCOMPARE(runCli(decode).output,
                 "    No.         Time      Delta    Source      Destination Info\n"
                 "      6     2.000000   0.996614  > HX-20       Display     Put 'C' [bad checksum]\n"
                 "           error: The checksum is BA and should be B8.\n");
        QVERIFY(runCli(decode + " --tree").output.contains("Character: 0x43 ('C')  [character]\n"));
        QCOMPARE(runCli(decode + " --csv").output.count("\r\n"), 2);
        const QJsonArray frames = runCli(decode + " --json")["frames"].toArray();
        QCOMPARE(frames.size(), 1);
        QCOMPARE(frames[0]["fnc"], 0x92);
        QCOMPARE(frames[0]["checksum_ok"], false);
    }

    void faultsHaveTheirPlaceAndStatus() {
        const ScratchFolder folder;
        folder.write("line.txt", "> 04\n< 6\n");
        Outcome outcome = runCli("epsp decode line.txt --json");
        QCOMPARE(outcome.status, 1);
        QVERIFY(outcome.output.isEmpty() && outcome.errors.startsWith("line.txt:2:3: error:"));
        outcome = runCli("epsp decode line.txt --filter \"nak || fcn\"");
        QCOMPARE(outcome.status, 2);
        QVERIFY(outcome.errors.startsWith("--filter:1:8: error:"));
        QCOMPARE(runCli("epsp decode line.txt --json --csv").status, 2);
        QCOMPARE(runCli("epsp decode absent.txt").status, 1);

        QFile huge(folder.write("huge.txt", ""));
        QVERIFY(huge.resize(largestCaptureFileSize + 1));
        QVERIFY(runCli("epsp decode huge.txt").errors.contains("at most 512 MB"));
    }

    void filesAreWrittenByNameAndReadByContent() {
        const ScratchFolder folder;
        const Result<epsp::LoadedCapture> loaded = readCaptureFile(folder.write("line.pcapng", retried));
        QVERIFY(!writeCaptureFile("copy.PCAPNG", loaded->capture));
        QVERIFY(folder.read("copy.PCAPNG").startsWith("\n\r\r\n"));
        QVERIFY(!exportCaptureFile("copy.json", epsp::Dissector(loaded->capture)));
        QCOMPARE(runCli("epsp decode copy.PCAPNG --json").output, folder.read("copy.json"));
        QVERIFY(writeCaptureFile("copy.csv", loaded->capture));
        QVERIFY(exportCaptureFile("copy.txt", epsp::Dissector(loaded->capture)));
        QCOMPARE(folder.files().size(), 3);
    }
};

HEXBENCH_TEST(EpspDecodeTest)

} // namespace hexbench::test

#include "epsp_decode_test.moc"
