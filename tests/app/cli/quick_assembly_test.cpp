#include "app/cli/cli.h"
#include "app/cli/launcher/quick_assembly.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class QuickAssemblyTest : public QObject {
    Q_OBJECT

    static std::optional<Message> quickly(const QString& line) {
        std::vector<std::string> words;
        for (const QString& word : line.split(' ')) {
            words.push_back(word.toStdString());
        }
        return cli::assembleQuickly(words);
    }

    static void writeSources(const test::ScratchFolder& folder) {
        folder.write("good.asm", " .org $0200\r\n .include \"part.inc\"\r\n .incbin \"table.bin\"\r\n");
        folder.write("part.inc", " ldy later\nlater = $10\n");
        folder.write("table.bin", "\x01\x02");
        folder.write("wrong.asm", " ldy nowhere\n");
        folder.write("warns.asm", " .org 0\n iny\n .org 0\n iny\n");
        folder.write("case.asm", " .org 0\n iny\n .include \"junior.inc\"\n");
        folder.write("JUNIOR.INC", " dey\n");
    }

private slots:
    void givesWhatTheFullProgramGives_data() {
        QTest::addColumn<QString>("line");
        for (const char* line : {"asm good.asm -o out.bin", "asm -o out.hex --cpu 6502 good.asm",
                                 "asm good.asm --dialect dasm -o out.s19"}) {
            QTest::newRow(line) << line;
        }
    }

    void givesWhatTheFullProgramGives() {
        QFETCH(QString, line);
        const test::ScratchFolder folder;
        writeSources(folder);
        const QString output = line.mid(line.indexOf("out."), 7);
        QString printed;
        QTextStream stream(&printed);
        QCOMPARE(cli::runCommandLine(line.split(' '), stream, stream), cli::ExitStatus::Success);
        const QByteArray full = folder.read(output);
        folder.write(output, "old");

        const std::optional<Message> summary = quickly(line);
        QVERIFY(summary);
        QCOMPARE(QString::fromStdString(summary->english() + '\n'), printed);
        QCOMPARE(folder.read(output), full);
    }

    void leavesAllElseUntouched_data() {
        QTest::addColumn<QString>("line");
        for (const char* line :
             {"run good.asm", "asm", "asm good.asm -o", "asm good.asm -o out.xyz", "asm good.asm --listing l",
              "asm good.asm --cpu z80 -o out.bin", "asm good.asm -o table.bin", "asm good.asm -o no/out.bin",
              "asm gone.asm -o out.bin", "asm wrong.asm -o out.bin", "asm warns.asm -o out.bin",
              "asm case.asm -o out.bin"}) {
            QTest::newRow(line) << line;
        }
    }

    void leavesAllElseUntouched() {
        QFETCH(QString, line);
        const test::ScratchFolder folder;
        writeSources(folder);
        const QStringList before = folder.files();
        QVERIFY(!quickly(line));
        QCOMPARE(folder.files(), before);
        QCOMPARE(folder.read("table.bin"), "\x01\x02");
    }
};

HEXBENCH_TEST(QuickAssemblyTest)

} // namespace hexbench

#include "quick_assembly_test.moc"
