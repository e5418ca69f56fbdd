#include "app/files/wav_file.h"
#include "core/formats/hx20_tape.h"
#include "tests/app/cli/run_cli.h"
#include "tests/support/outside_files.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <zlib.h>

namespace hexbench {

class Hx20MediaTest : public QObject {
    Q_OBJECT

    static constexpr auto cli = test::runCli;

    std::optional<test::ScratchFolder> folder_;

    const test::ScratchFolder& folder() const { return folder_.value(); }

    static QByteArray module() { return QByteArray::fromHex("03100086 2A39 04 001000F0"); }

    QByteArray extracted(const QString& name) const {
        return cli("cartridge extract c.rom " + name + " out").status == 0 ? folder().read("out") : "failed";
    }

private slots:
    void init() {
        folder_.emplace();
        folder().write("code.asm", " org $1000\n ldaa #42\n rts\n");
        folder().write("six.asm", " processor 6502\n org $200\n rts\n");
        folder().write("hello.bas", "10 PRINT 1\n20 END");
        folder().write("euro.txt", "a\n1 \xE2\x82\xAC\n");
    }

    void cleanup() { folder_.reset(); }

    void programGoesToTapeAndBack() {
        QCOMPARE(cli("convert code.asm \"my long game.wav\" --machine hx20").errors, "");
        QCOMPARE(cli("tape list \"my long game.wav\"").output,
                 "0:05.0-0:13.2  \"MY_LONG_\"      machine code  bytes: 256  ok\n");
        QCOMPARE(cli("convert code.asm t.wav --machine hx20 --name a.bin").errors, "");
        QCOMPARE(cli("convert t.wav t.lm --name A").errors, "");
        QCOMPARE(folder().read("t.lm"), module());
        QVERIFY(cli("convert t.wav u.lm --name B").errors.contains("it holds \"A.BIN\""));
        QVERIFY(cli("convert t.wav u.lm --id 02").errors.contains("--id has no effect"));
        QVERIFY(cli("run t.wav --machine junior").errors.contains("tape of the HX-20"));
        QVERIFY(cli("run t.wav --machine hx20 --cycles 100 --dump 1000-1002").output.contains("86 2A 39"));
    }

    void damagedTapeIsListedAndSalvaged() {
        Recording tape = recordHx20File({.name = Hx20Name::of("A\x1B"), .data = std::vector<Byte>(768, 'x')});
        const std::vector<Hx20Block> blocks = findHx20Blocks(tape);
        std::erase_if(tape.crossings,
                      [&](TapeTime time) { return time > blocks[3].start && time < blocks[5].end; });
        QVERIFY(!writeWav("t.wav", tape, TapeFormat::Hx20));
        const QString listing = cli("tape list t.wav --machine hx20").output;
        QVERIFY(listing.contains("block 2 of \"A?\"") && listing.contains("only good copy of block 1"));
        QCOMPARE(cli("convert t.wav t.bin").status, 1);
        QCOMPARE(cli("convert t.wav t.hex --salvage").status, 1);
        QCOMPARE(cli("convert t.wav t.bin --salvage").status, 0);
        QCOMPARE(folder().read("t.bin"), QByteArray(256, 'x') + QByteArray(256, 0) + QByteArray(256, 'x'));
    }

    void blankTapesKeepTheirLength() {
        for (const Recording& blank : {Recording(), Recording{{}, 2'000'000}}) {
            QVERIFY(!writeWav("t.wav", blank, TapeFormat::Hx20));
            QCOMPARE(*readWav("t.wav", TapeFormat::Hx20), blank);
        }
    }

    void realRecordingIsRead() {
        const QString path = test::peerPath("hx20-tapes/test_recording.wav");
        if (path.isEmpty()) {
            QSKIP("needs hx20-tapes/test_recording.wav in $PEERS");
        }
        const std::vector<Hx20File> files = findHx20Files(*readWav(path, TapeFormat::Hx20));
        QVERIFY(files.size() == 1 && files[0].sound() && files[0].name.text() == "TAPE_REC");
        QCOMPARE(files[0].data.size(), 4352U);
        QCOMPARE(crc32(0, files[0].data.data(), 4352), 0xB02CD1C0UL);
        // The recorder was still gathering speed in one copy. One more is bad.
        QCOMPARE(notesOnCopies(files[0]).size(), 2U);
    }

    void cartridgeTakesEveryKindOfFile() {
        const QByteArray tokens = QByteArray::fromHex("FF0008 0A52000A8100 0000");
        folder().write("notes.txt", QByteArray::fromHex("FFFE 6100 0D00 0A00 6200"));
        folder().write("table.bin", "a\nb");
        folder().write("saved.bas", tokens);
        QCOMPARE(
            cli("cartridge build c.rom code.asm hello.bas notes.txt table.bin saved.bas --size 8").errors,
            "");
        QCOMPARE(folder().read("c.rom").size(), 8192);
        QCOMPARE(cli("cartridge list c.rom").output,
                 "00C0  \"CODE\"          machine code  bytes: 11  ok\n"
                 "00CB  \"HELLO.BAS\"     BASIC program as text  bytes: 21  ok\n"
                 "00E0  \"NOTES.TXT\"     text  bytes: 7  ok\n"
                 "00E7  \"TABLE.BIN\"     data  bytes: 3  ok\n"
                 "00EA  \"SAVED.BAS\"     BASIC program  bytes: 11  ok\n");
        QCOMPARE(extracted("code"), module());
        QCOMPARE(extracted("hello"), "10 PRINT 1\r\n20 END\r\n\x1A");
        QCOMPARE(extracted("Notes.txt"), "a\r\nb\r\n\x1A");
        QCOMPARE(extracted("table"), "a\nb");

        folder().write("c.rom", folder().read("c.rom").left(0xEC));
        QCOMPARE(extracted("saved"), "failed");
        QCOMPARE(extracted("saved --salvage"), tokens.left(2));
    }

    void cartridgeKeepsAnotherFileThatItReplaces() {
        folder().write("table.bin", "a\nb");
        QCOMPARE(cli("cartridge build table.bin code.asm").errors, "");
        QCOMPARE(folder().read("table.bin.bak"), "a\nb");
        const QStringList before = folder().files();
        QCOMPARE(cli("cartridge build table.bin hello.bas").errors, "");
        QCOMPARE(folder().files(), before);
    }

    void basicFromTapeLosesItsEscapes() {
        folder().write("taped.bin", QByteArray::fromHex("FF0008 0A52001B1B8100 0000 1B1A 4142"));
        QCOMPARE(cli("cartridge build c.rom taped.bin").errors, "");
        QCOMPARE(extracted("taped"), QByteArray::fromHex("FF0008 0A52001B8100 0000"));
    }

    void refuses_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("complaint");
        const auto row = [](const char* line, int status, const char* complaint) {
            QTest::newRow(line) << status << complaint;
        };
        row("convert code.asm c.wav --machine hx20 --name a*", 2, "cannot name");
        row("convert code.asm c.wav --machine hx20 --id 01", 2, "use --name");
        row("convert six.asm c.wav --machine kim1 --name A", 2, "use --id");
        row("cartridge build c.rom", 2, "FILE");
        row("cartridge build code.asm hello.bas", 2, ".rom");
        row("cartridge build c.rom c.rom", 2, "overwritten");
        row("cartridge build c.rom code.asm --size 3", 2, "--size");
        row("cartridge build c.rom code.asm code.asm", 1, "two files");
        row("cartridge build c.rom six.asm", 1, "6301");
        row("cartridge build c.rom euro.txt", 1, "euro.txt:2:3: error");
        row("cartridge build c.rom absent.txt", 1, "absent.txt: error");
        row("cartridge list hello.bas", 1, "directory");
        row("cartridge list big.rom", 1, "32769 bytes");
    }

    void refuses() {
        QFETCH(int, status);
        QFETCH(QString, complaint);
        folder().write("big.rom", QByteArray(32769, '\xFF'));
        const QStringList before = folder().files();
        const test::Outcome outcome = cli(QTest::currentDataTag());
        QVERIFY2(outcome.status == status && outcome.errors.contains(complaint), qPrintable(outcome.errors));
        QCOMPARE(folder().files(), before);
    }
};

HEXBENCH_TEST(Hx20MediaTest)

} // namespace hexbench

#include "hx20_media_test.moc"
