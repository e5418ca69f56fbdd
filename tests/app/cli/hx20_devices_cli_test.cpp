#include "app/files/kept_memory_file.h"
#include "tests/app/cli/run_cli.h"
#include "tests/support/outside_files.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QImage>
#include <QJsonArray>
#include <QTest>
#include <QtEndian>

namespace hexbench {

class Hx20DevicesCliTest : public QObject {
    Q_OBJECT

    std::optional<test::ScratchFolder> folder_;

    const test::ScratchFolder& folder() const { return folder_.value(); }

    /// `|` separates the lines of the program.
    test::Outcome run(QByteArray lines, const QString& options) const {
        folder().write("p.asm", " INCLUDE \"hx20.inc\"\n ORG $1000\n " + lines.replace('|', "\n ") + '\n');
        return test::runCli("run p.asm --machine hx20 --json " + options);
    }

    static QString example(const QString& name) {
        return '"' + test::projectPath("resources/examples/hx20/" + name) + '"';
    }

private slots:
    void init() { folder_.emplace(); }
    void cleanup() { folder_.reset(); }

    void aLineStillInThePrinterAtTheReturnIsFinished() {
        const test::Outcome outcome = run("LDAA #5|STAA $2000|LDX #$2000|JSR PRTDOT|RTS", "--paper p.png");
        QCOMPARE(outcome["printer"].toArray().first().toString(), "#.#" + QString(141, '.'));
        QVERIFY(outcome["cycles"].toInt() < 50'000);
        QVERIFY(QImage("p.png").width() >= 144);
    }

    void soundIsSavedAtItsPitchAndLength() {
        QCOMPARE(run("LDD #$060A|JSR SOUND|RTS", "--sound s.wav").errors, "");
        const QByteArray wav = folder().read("s.wav");
        std::vector<double> rises;
        bool high = false;
        for (qsizetype at = 44; at + 1 < wav.size(); at += 2) {
            const auto sample = qFromLittleEndian<qint16>(wav.constData() + at);
            if (!high && sample > 1000) {
                rises.push_back(static_cast<double>(at) / (2 * 44'100));
            }
            high = sample > 1000 || (high && sample > -1000);
        }
        const double seconds = rises.at(rises.size() - 1) - rises.at(0);
        QVERIFY2(seconds > 0.95 && seconds < 1.1, qPrintable(QString::number(seconds)));
        QVERIFY(std::abs(static_cast<double>(rises.size() - 1) / seconds - 440) < 5);
    }

    void aRecordedTapeReplacesTheFileOnlyAfterASafeCopy() {
        const QByteArray save =
            "LDX #P|JSR OPNWMS|LDAA #'A'|JSR WRITMS|JSR CLSMS|RTS\nP FCB 1,$20,0|FCC \"NOTE            \"";
        QCOMPARE(run(save, "--attach microcassette=m.wav").errors, "");
        const QByteArray first = folder().read("m.wav");
        QVERIFY(test::runCli("tape list m.wav").output.contains("\"NOTE\""));
        QCOMPARE(run("RTS", "--attach microcassette=m.wav").errors, "");
        QCOMPARE(folder().files(), QStringList({"m.wav", "p.asm"}));
        QCOMPARE(run(QByteArray(save).replace("NOTE", "MORE"), "--attach microcassette=m.wav").errors, "");
        QCOMPARE(run(QByteArray(save).replace("NOTE", "LAST"), "--attach microcassette=m.wav").errors, "");
        QVERIFY(folder().read("m.wav.bak") == first);
        QVERIFY(test::runCli("tape list m.wav.2.bak").output.contains("\"MORE\""));
        QVERIFY(run("RTS", "--attach microcassette=typo.wav").errors.contains("no such file"));
    }

    void theRecorderAddsToItsTape() {
        const QByteArray save = "LDX #P|JSR OPNWCS|JSR CLSCS|RTS\nP FCB 1,$20,0|FCC \"NOTE            \"";
        QCOMPARE(run(save, "--attach recorder=t.wav").errors, "");
        QCOMPARE(run(save, "--attach recorder=t.wav").errors, "");
        QCOMPARE(test::runCli("tape list t.wav").output.count("\"NOTE\""), 2);
    }

    void theBatteryKeepsRamFromRunToRun() {
        for (const char* expected : {"01", "02"}) {
            QCOMPARE(run("INC $3000|RTS", "--attach battery=ram.json --dump 3000-3000")["memory"]["3000"]
                         .toString(),
                     expected);
        }
    }

    void keptMemoryOfVersionOneOpensAndDamageIsRefused() {
        const QByteArray stored = R"({"format": "hexbench-memory", "version": 1, "machine": "hx20",
                                     "ram": [{"address": "3000", "bytes": "C0ffEE"}]})";
        folder().write("ram.json", stored);
        QCOMPARE(run("RTS", "--attach battery=ram.json --dump 3000-3002")["memory"]["3000"].toString(),
                 "C0FFEE");
        for (const auto& [from, to] :
             {std::pair("C0", "C"), {"C0", "XY"}, {"3000", "FFFF"}, {"hx20", "kim1"}, {": 1", ": 2"}}) {
            const QByteArray damaged = QByteArray(stored).replace(from, to);
            folder().write("ram.json", damaged);
            QCOMPARE(run("RTS", "--attach battery=ram.json").status, 1);
            QCOMPARE(folder().read("ram.json"), damaged);
        }
    }

    void romsGoIntoTheirSockets() {
        folder().write("a.rom", QByteArray::fromHex("0102"));
        folder().write("big.rom", QByteArray(0x2001, '\x01'));
        const test::Outcome outcome =
            run("STAA $30|RTS",
                "--attach option-rom=a.rom --attach expansion=big.rom --dump 5FFF-6001 --dump A000-A001");
        QCOMPARE(outcome["memory"]["5FFF"].toString(), "000102");
        QCOMPARE(outcome["memory"]["A000"].toString(), "01FF");
        QVERIFY(run("RTS", "--attach option-rom=big.rom").errors.contains("takes 8 KB"));
    }

    void wrongDevicesAreRefused_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("complaint");
        QTest::newRow("two in the bay") << "hx20 --attach microcassette --attach cartridge=c.rom"
                                        << "only one";
        QTest::newRow("no file") << "hx20 --attach cartridge"
                                 << "needs a file";
        QTest::newRow("twice") << "hx20 --attach expansion --attach expansion"
                               << "twice";
        QTest::newRow("other machine") << "kim1 --attach microcassette"
                                       << "cannot take";
        QTest::newRow("same file") << "hx20 --attach tape=t.wav --sound t.wav"
                                   << "t.wav";
        QTest::newRow("one disk in two drives") << "hx20 --attach tf20=a.img --attach tf20=a.img"
                                                << "a.img";
        QTest::newRow("capture") << "hx20 --capture c.doc"
                                 << "pcapng";
        QTest::newRow("label") << "hx20 --scan AB_"
                               << "character 3";
        QTest::newRow("no wand") << "junior --scan A"
                                 << "no wand";
        QTest::newRow("no printer") << "junior --paper p.png"
                                    << "no printer";
    }

    void wrongDevicesAreRefused() {
        QFETCH(QString, options);
        QFETCH(QString, complaint);
        const test::Outcome outcome = test::runCli("run --machine " + options);
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains(complaint), qPrintable(outcome.errors));
    }

    void aScannedLabelIsRead() {
        const test::Outcome outcome =
            test::runCli("run " + example("barcode.asm") + " --machine hx20 --scan hx-20 --cycles 3000000");
        QVERIFY2(outcome.output.contains("|HX-20"), qPrintable(outcome.output));
    }

    void aFloppyFolderIsWrittenAndItsTrafficCaptured() {
        QVERIFY(QDir().mkdir("disk"));
        const test::Outcome outcome =
            test::runCli("run " + example("floppy.asm") +
                         " --machine hx20 --cycles 9000000 --attach tf20=disk --capture c.pcapng");
        QCOMPARE(outcome.errors, "");
        QCOMPARE(QDir("disk").entryList(QDir::Files).size(), 1);
        const QString frames = test::runCli("epsp decode c.pcapng --filter \"fnc == 0x16\"").output;
        QVERIFY2(frames.contains("Create A:" + QDir("disk").entryList(QDir::Files).front()),
                 qPrintable(frames));
    }

    void theDisplayControllersTextIsReported() {
        const test::Outcome outcome =
            run("LDAA #1|JSR SERONF|LDX #P|JSR SCRFNC|LDAA #'Q'|JSR DSPSCR|RTS\n RMB 4\nP FCB $84,$30",
                "--attach display");
        QCOMPARE(outcome["external_display"][0].toString().trimmed(), "Q");
        QVERIFY(run("RTS", "")["external_display"].isUndefined());
    }

    void aTerminalLineIsCaptured() {
        QCOMPARE(test::runCli(R"(run --machine kim1 --tty \x7F --cycles 1000000 --capture k.txt)").errors,
                 "");
        QVERIFY(test::runCli("epsp decode k.txt").output.contains("KIM"));
    }

    void epsonsBasicLoadsARealRecording() {
        const QString roms = test::peerPath("hx20");
        const QString tape = test::peerPath("hx20-tapes/test_recording.wav");
        if (roms.isEmpty() || tape.isEmpty()) {
            QSKIP("Needs $PEERS/hx20 and $PEERS/hx20-tapes/test_recording.wav");
        }
        const test::Outcome outcome =
            test::runCli("run --machine hx20 --cold-start --rom \"" + roms + "\" --attach \"tape=" + tape +
                         "\" --keys \"2{WAIT 3000000}LOAD\"\"\"CAS1:\"\"\"{RETURN}{WAIT "
                         "70000000}STAT{RETURN}\" --cycles 80000000");
        QVERIFY2(outcome.output.contains("4169 Byt"), qPrintable(outcome.output));
    }
};

HEXBENCH_TEST(Hx20DevicesCliTest)

} // namespace hexbench

#include "hx20_devices_cli_test.moc"
