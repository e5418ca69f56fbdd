#include "tests/app/cli/run_cli.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::runCli;

class DiskCommandTest : public QObject {
    Q_OBJECT

private slots:
    void filesGoOnAndComeOff() {
        const test::ScratchFolder folder;
        folder.write("data.bin", QByteArray(3000, '\n'));
        folder.write("empty", {});
        QCOMPARE(runCli("disk new a.img").status, 0);
        QCOMPARE(runCli("disk put a.img data.bin empty").status, 0);
        QCOMPARE(runCli("disk new a.img").status, 1);
        QCOMPARE(runCli("disk list a.img").output,
                 "DATA.BIN      bytes: 3000  ok\nEMPTY         bytes: 0  ok\nfiles: 2  free: 274 KB\n");
        QCOMPARE(runCli("disk get a.img data.bin out").status, 0);
        QCOMPARE(folder.read("out"), folder.read("data.bin"));
        QCOMPARE(runCli("disk get a.img data.bin a.img").status, 2);
        QVERIFY(runCli("disk get a.img none out").errors.contains("no file on the disk is named \"none\""));

        folder.write("cut.img", folder.read("a.img").left(0x9000));
        QVERIFY(runCli("disk list cut.img")
                    .output.contains("damaged\n    entry 1 names block 2, which is cut off"));
        QCOMPARE(runCli("disk get cut.img data.bin out").status, 1);
        QVERIFY(runCli("disk list data.bin").errors.contains("it has 3000 bytes"));
    }

    void oneBadFileStopsThemAll() {
        const test::ScratchFolder folder;
        for (const char* name : {"a", "sub/A", "far-too-long"}) {
            folder.write(name, "x");
        }
        runCli("disk new a.img");
        for (const QString other : {"sub/A", "far-too-long", "absent"}) {
            const test::Outcome outcome = runCli("disk put a.img a " + other);
            QCOMPARE(outcome.status, 1);
            QVERIFY(outcome.errors.startsWith(other + ':'));
        }
        QCOMPARE(folder.read("a.img"), QByteArray(327'680, '\xE5'));
    }

    void whatTheHx20HasSavedIsNotTakenForText() {
        const test::ScratchFolder folder;
        runCli("disk new a.img");
        for (const QByteArray& saved :
             {QByteArray("\xFF\n"), QByteArray("1 A\n\x1A\n"), QByteArray(128, '\0')}) {
            folder.write("p.bas", saved);
            QCOMPARE(runCli("disk put a.img p.bas").status, 0);
            runCli("disk get a.img P.BAS out");
            QCOMPARE(folder.read("out"), saved);
        }
    }

    void basicTextIsTheSameHoweverItWasSaved() {
        const test::ScratchFolder folder;
        runCli("disk new a.img");
        for (const QByteArray& text : {QByteArray("1 A\n2 B\n"), QByteArray("1 A\r2 B"),
                                       QByteArray("1 A\r\n2 B\n"), QByteArray("1 A\r\n2 B"),
                                       QByteArray("\xEF\xBB\xBF"
                                                  "1 A\r\n2 B\r\n"),
                                       QByteArray::fromHex("FFFE3100200041000A00320020004200")}) {
            folder.write("p.bas", text);
            QCOMPARE(runCli("disk put a.img p.bas").status, 0);
            runCli("disk get a.img P.BAS out");
            QCOMPARE(folder.read("out"), "1 A\r\n2 B\r\n\x1A");
        }
    }
};

HEXBENCH_TEST(DiskCommandTest)

} // namespace hexbench

#include "disk_command_test.moc"
