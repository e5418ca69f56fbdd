#include "emulator/machines/registry.h"
#include "tests/app/cli/run_cli.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTest>

namespace hexbench {

class CliTest : public QObject {
    Q_OBJECT

    using Outcome = test::Outcome;
    static constexpr auto cli = test::runCli;

    std::optional<test::ScratchFolder> folder_;

private slots:
    void init() {
        folder_.emplace();
        folder_->write(
            "add.asm",
            " processor 6502\n org $0200\nstart lda #2\nadd clc\n adc #3\n sta sum\ndone rts\nsum equ $40\n");
        folder_->write("bad.asm", " processor 6502\n org $0200\n lda nowhere\n");
        folder_->write("raw.bin", "\xA9\x07\x60");
    }

    void cleanup() { folder_.reset(); }

    void helpAndVersion() {
        QVERIFY(cli("--version").output.startsWith("hexbench-cli 0."));
        for (const QString command : {"asm", "disasm", "convert", "run", "tape list"}) {
            QVERIFY(cli("--help").output.contains("\n  " + command + ' '));
            const Outcome help = cli(command + " --help");
            QCOMPARE(help.status, 0);
            QVERIFY(help.output.startsWith("Usage: hexbench-cli " + command) &&
                    help.output.contains("--help"));
        }
    }

    void refuses_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("complaint");
        const auto row = [](const char* line, int status, const char* complaint) {
            QTest::newRow(line) << status << complaint;
        };
        row(" ", 2, "Usage");
        row("assemble add.asm", 2, "no command \"assemble\"");
        row("asm", 2, "SOURCE");
        row("asm add.asm bad.asm", 2, "too many");
        row("asm add.asm --fast", 2, "fast");
        row("asm add.asm --cpu 8080", 2, "8080");
        row("asm add.asm --dialect masm", 2, "ca65");
        row("asm add.asm -o add.doc", 2, ".s19");
        row("asm add.asm -o add.wav", 2, "convert");
        row("asm add.asm -o a.bin --listing ./add.asm", 2, "overwritten");
        row("asm add.asm -o a.bin --symbols a.bin", 2, "two outputs");
        row("asm absent.asm", 1, "absent.asm: error: ");
        row("asm raw.bin", 1, "not source");
        row("asm bad.asm -o a.bin --listing a.lst --symbols a.sym", 1, "bad.asm:3:6: error: ");
        row("asm add.asm -o a.bas --listing a.lst", 1, "6301");
        row("disasm raw.bin", 2, "--cpu");
        row("convert raw.bin raw.bin", 2, "overwritten");
        row("convert raw.bin a.asm", 2, "--cpu");
        row("convert raw.bin a.hex --load 10000", 2, "10000");
        row("convert raw.bin a.hex --load FFFE", 1, "FFFF");
        row("convert add.asm a.wav", 2, "--machine");
        row("convert add.asm a.wav --machine bare-6502", 2, "cassette");
        row("convert add.asm a.wav --machine junior --id FF", 2, "01 to FE");
        row("convert add.asm a.wav --machine junior --id 100", 2, "hex byte");
        row("tape play a.wav", 2, "no command \"tape play\"");
        row("tape list", 2, "WAV");
        row("tape list add.asm", 1, "not a WAV file");
        row("run --machine junior --attach disk=a.img", 2, "tape=WAV");
        row("run --machine junior --attach tape", 2, "needs a file");
        row("run --machine junior --attach tape=a.wav --attach tape=b.wav", 2, "only one");
        row("run --machine junior --attach tape=a.wav", 1, "a.wav: error: ");
        row("run --machine bare-6502 --attach tape=a.wav", 2, "cassette");
        row("run add.asm", 2, "junior");
        row("run add.asm --machine pet", 2, "junior");
        row("run add.asm --machine bare-6301", 1, "is for the 6502");
        row("run add.asm --machine junior --until nowhere", 2, "nowhere");
        row("run --machine junior --dump 0210-0200", 2, "ends before");
        row("run --machine junior --dump 0200", 2, "range");
        row("run --machine junior --cycles 1e6", 2, "decimal");
        row("run --machine junior --cycles -1", 2, "decimal");
        row("run --machine junior --keys 12 --keys 3{NO}", 2, "character 2");
        row("run --machine junior --load 0200", 2, "PROGRAM");
        row("run --machine hx20 --clock 2026-02-30T12:00:00", 2, "date");
    }

    void refuses() {
        QFETCH(QString, complaint);
        const QStringList before = folder_->files();
        const Outcome outcome = cli(QTest::currentDataTag());
        QTEST(outcome.status, "status");
        QVERIFY2(outcome.errors.contains(complaint), qPrintable(outcome.errors));
        QCOMPARE(outcome.output, "");
        QCOMPARE(folder_->files(), before);
    }

    void tapesAreWrittenListedAndRun() {
        QCOMPARE(cli("convert add.asm a.wav --machine junior --id 2a").errors, "");
        QCOMPARE(cli("tape list a.wav --machine junior").output,
                 "0:00.5-0:03.3  ID 2A  0200-0207  bytes: 8  800 bit/s  ok\n");
        QCOMPARE(cli("run a.wav --machine bare-6502 --json")["registers"]["a"], 5);
        QCOMPARE(cli("convert a.wav a.bin --id 01").status, 1);

        folder_->write("cut.wav", folder_->read("a.wav").first(280'000));
        QVERIFY(cli("tape list cut.wav").output.endsWith("damaged\n    at 0:03.1 the record is cut off\n"));
        QCOMPARE(cli("convert cut.wav a.bin").status, 1);
        QVERIFY(!QFile::exists("a.bin"));
        QCOMPARE(cli("convert cut.wav a.bin --salvage").status, 0);
        QCOMPARE(folder_->read("a.bin"), "\xA9\x02");
    }

    void machinesLoadTheirTapes() {
        folder_->write("junior.asm", " org $0380\n lda #1\n sta $1A79\n jmp $0B02\n");
        folder_->write("kim1.asm", " org $0380\n lda #1\n sta $17F9\n jmp $1873\n");
        for (const QString machine : {"junior", "kim1"}) {
            QCOMPARE(cli("convert add.asm a.wav --machine " + machine).status, 0);
            const QString line =
                "run %1.asm --machine %1 --attach tape=a.wav --cycles 9000000 --dump 0200-0207 --json";
            QCOMPARE(cli(line.arg(machine))["memory"]["0200"], "A902186903854060");
        }
    }

    void noIncludeOrLinkToAnInputIsOverwritten() {
        folder_->write("font.asm", " org $0200\n incbin \"RAW.BIN\"\n");
        QCOMPARE(cli("asm font.asm --cpu 6502 -o raw.bin").status, 2);
        QVERIFY(QFile::link("raw.bin", "link.hex"));
        QCOMPARE(cli("convert raw.bin link.hex").status, 2);
        QCOMPARE(folder_->read("raw.bin"), "\xA9\x07\x60");
    }

    void assembles() {
        const Outcome outcome = cli("asm add.asm -o ADD.BIN --listing add.lst --symbols add.sym");
        QCOMPARE(outcome.errors, "");
        QCOMPARE(outcome.output, "Assembled to 0200-0207; bytes: 8.\n");
        QCOMPARE(folder_->read("ADD.BIN").toHex(), "a902186903854060");
        QVERIFY(folder_->read("add.lst").contains("69 03"));
        QVERIFY(folder_->read("add.sym").contains("done"));
        QCOMPARE(cli("asm add.asm --listing -").output, folder_->read("add.lst"));
    }

    void dialectCanBeChosen() {
        folder_->write("late.asm", " org $0200\n lda late\nlate = $40\n");
        QVERIFY(cli("asm late.asm --cpu 6502 --dialect dasm").output.contains("0200-0201"));
        QCOMPARE(cli("run late.asm --machine bare-6502 --dialect ca65 --cycles 1 --json")["registers"]["pc"],
                 0x0203);
    }

    void standardIncludesAndFirmwareSymbolsAreAtHand() {
        folder_->write("call.asm", " CPU 6301\n INCLUDE \"hx20.inc\"\n ORG $1000\n JSR DSPLCH\n RTS\n");
        QCOMPARE(cli("run call.asm --machine hx20 --until DSPLCH --json")["registers"]["pc"], 0xFF4C);
        QCOMPARE(cli("run --machine junior --start SCANDS --cycles 0 --json")["registers"]["pc"], 0x1D8E);
    }

    void everyFormatLeadsBackToTheSameBytes() {
        QString from = "add.asm";
        for (const QString to : {"a.hex", "a.s19", "a.ptp", "a.lm", "a.hxl", "a.asm", "a.bin"}) {
            QCOMPARE(cli("convert " + from + ' ' + to).errors, "");
            from = to;
        }
        QCOMPARE(folder_->read("a.bin").toHex(), "a902186903854060");
        folder_->write("b.asm", cli("disasm a.bin --cpu 6502 --load $0200").output.toUtf8());
        QCOMPARE(cli("asm b.asm -o b.ptp").errors, "");
        QCOMPARE(folder_->read("b.ptp"), folder_->read("a.ptp"));
    }

    void rawBinaryGoesWhereItIsTold() {
        QVERIFY(cli("convert raw.bin a.hex").errors.contains("warning: a raw binary"));
        QCOMPARE(cli("convert raw.bin a.hex --machine junior").errors, "");
        QVERIFY(folder_->read("a.hex").startsWith(":030200"));
        QVERIFY(cli("convert a.hex a.s19 --load 0300").errors.contains("no effect"));
        QCOMPARE(cli("run raw.bin --machine junior --load 0x300 --dump 300-302 --json")["memory"]["0300"],
                 "A90760");
    }

    void anEmptySourceIsNotConvertedInSilence() {
        folder_->write("empty.hxl", "");
        QVERIFY(cli("convert empty.hxl a.hex").errors.contains("warning: the source places no bytes"));
    }

    void runReportsJson() {
        const Outcome run =
            cli("run add.asm --machine bare-6502 --dump sum-41 --dump 40-40 --dump FFFF-FFFF --json");
        QCOMPARE(run.status, 0);
        QCOMPARE(run["stop"], "returned");
        QCOMPARE(run["cycles"], 2 + 2 + 2 + 3 + 6);
        QCOMPARE(run["registers"]["a"], 5);
        QCOMPARE(run["memory"], (QJsonObject{{"0040", "0500"}, {"FFFF", "00"}}));
        QCOMPARE(run["display"], QJsonArray());
    }

    void runReportsText() {
        const QString text = cli("run add.asm --machine junior --until done --dump 0200-0211").output;
        QVERIFY2(text.startsWith("Reached 0207 after 9 cycles (0.009 ms).\n") && text.contains("A=05") &&
                     text.contains("C=0") && text.contains("\n+------+\n") &&
                     text.contains("\n0200  A9 02 18 ") && text.contains("\n0210  00 00  "),
                 qPrintable(text));
    }

    void labelsComeBeforeHexUnlessItIsMarked() {
        const Outcome run =
            cli("run add.asm --machine bare-6502 --start ADD --until $0207 --dump $ADD-$ADD --json");
        QCOMPARE(run["stop"], "until");
        QCOMPARE(run["registers"]["a"], 3);
        QCOMPARE(run["memory"]["0ADD"], "00");
        folder_->write("feed.asm", " org $0200\n rts\nff = 12\n");
        QCOMPARE(cli("run feed.asm --machine bare-6502 --dump FF-FF --json")["memory"]["00FF"], "00");
    }

    void runStopsForEachReason() {
        QCOMPARE(cli("run add.asm --machine bare-6502 --cycles 4 --json")["stop"], "cycles");
        QCOMPARE(cli("run add.asm --machine bare-6502 --until start --json")["cycles"], 0);
        folder_->write("sleep.bin", "\x1A");
        const Outcome halt = cli("run sleep.bin --machine bare-6301 --json");
        QCOMPARE(halt["stop"], "halt");
        QCOMPARE(halt.status, 0);
        folder_->write("jam.hxl", "EA\n02 00\n");
        const Outcome fault = cli("run jam.hxl --machine bare-6502 --json");
        QCOMPARE(fault["stop"], "fault");
        QCOMPARE(fault.status, 1);
        QVERIFY(fault.errors.startsWith("jam.hxl:2:1: error: "));
    }

    void bytesNeedRam() {
        folder_->write("high.hxl", "ORG 2000\nA9 07\n60\n");
        const QString errors = cli("run high.hxl --machine junior --cycles 100").errors;
        QVERIFY2(errors.startsWith("high.hxl:2:1: warning: ") && errors.contains("--ram 2000-2002"),
                 qPrintable(errors));
        const Outcome fitted = cli("run high.hxl --machine junior --ram 2000-23FF --dump 0-0 --json");
        QCOMPARE(fitted.errors, "");
        QCOMPARE(fitted["registers"]["a"], 7);
        QCOMPARE(fitted["memory"]["0000"], "00");
        QVERIFY(
            cli("run raw.bin --machine junior --ram 1C00-1FFF").errors.contains("cannot take RAM at 1C00"));
    }

    void machineAloneCountsFromPowerOnAndTakesKeys() {
        const Outcome run = cli("run --machine junior --keys {AD}0200 --keys {DA}A9 --cycles 3000000 --json");
        QCOMPARE(run["display"], QJsonArray{"0200A9"});
        QVERIFY(run["cycles"].toInt() >= 3'000'000 && run["cycles"].toInt() < 3'000'008);
        QVERIFY(cli("run --machine junior --cycles 10 --json")["cycles"].toInt() < 18);
    }

    void everyMachineWithADisplayGivesAScreenshot() {
        for (const MachineType& type : machineTypes()) {
            const MachineDescription& machine = type.description();
            const QString id = QString::fromStdString(std::string(machine.id));
            const QString command = "run --cycles 100000 --machine " + id + " --screenshot ";
            QCOMPARE(cli(command + id + ".png").status, machine.face ? 0 : 2);
            QCOMPARE(QImage(id + ".png").isNull(), !machine.face);
            QCOMPARE(cli(command + "add.asm").status, 2);
        }
    }

    void disassemblyNamesTheRoutinesOfTheMachine() {
        folder_->write("call.bin", "\x7E\xFF\x4C");
        QVERIFY(cli("disasm call.bin --machine hx20").output.contains("JMP     DSPLCH"));
        QVERIFY(cli("disasm call.bin --cpu 6301").output.contains("JMP     $FF4C"));
    }

    void clockIsSetForTheCall() {
        folder_->write("hour.asm", " CPU 6301\n ORG $1000\n LDAA $44\n LDAB $42\n RTS\n");
        const Outcome run = cli("run hour.asm --machine hx20 --clock 2026-03-29T02:30:00 --json");
        QCOMPARE(run["registers"]["a"], 0x02);
        QCOMPARE(run["registers"]["b"], 0x30);
    }
};

HEXBENCH_TEST(CliTest)

} // namespace hexbench

#include "cli_test.moc"
