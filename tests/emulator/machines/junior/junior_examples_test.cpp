#include "core/assembler/assembler.h"
#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "resources/firmware/standard_includes.h"
#include "tests/emulator/machines/junior/junior_bench.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

namespace hexbench {

using test::JuniorBench;

class JuniorExamplesTest : public QObject {
    Q_OBJECT

    static void start(JuniorBench& junior, const QString& name) {
        QFile file(test::projectPath("resources/examples/junior/" + name));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const SourceFile source{name.toStdString(), file.readAll().toStdString()};
        const Build build = name.endsWith(".hxl")
                                ? assembleHexLabels(source)
                                : assemble(source, {.standardIncludes = standardIncludes()});
        QVERIFY(build.diagnostics.empty());
        junior.start(build.program);
    }

private slots:
    void counterCountsTenASecond() {
        JuniorBench junior;
        start(junior, "counter.asm");
        junior.wait(12'320'000);
        QCOMPARE(junior.display(), "000123");
    }

    void guessCanBeWonByHalving() {
        JuniorBench junior;
        start(junior, "guess.asm");
        junior.type("+");
        QCOMPARE(junior.display(), "0000FF");
        int guesses = 0;
        for (QString shown = junior.display(); shown.left(2) != shown.right(2); shown = junior.display()) {
            QVERIFY(++guesses <= 8);
            const unsigned sum = shown.left(2).toUInt(nullptr, 16) + shown.right(2).toUInt(nullptr, 16);
            junior.type(QString::fromStdString(toHex(sum / 2, 2)));
        }
        const QString secret = junior.memory(0x0000, 1);
        QCOMPARE(junior.display(), secret + '0' + QString::number(guesses) + secret);
    }

    void mirrorTurnsALineRound() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        start(junior, "mirror.asm");
        QCOMPARE(junior.talk("Step 1\r"), "\r\nYOU SAY: \r\nI SAY:   1 petS\r\nYOU SAY: ");
        junior.give(TerminalTextInput{{'\r'}});
        QVERIFY(junior.finishCall() != 0);
        QCOMPARE(junior.printed(), "\r\nGOODBYE\r\n");
    }

    void organSoundsOnlyWhileASwitchIsClosed() {
        JuniorBench junior;
        start(junior, "organ.asm");
        const std::deque<PinChange>& log = junior->attachments().ports->log();
        junior.give(SwitchesInput{0xFF9F});
        junior.wait(10'000);
        QCOMPARE(highByte(log.back().levels) & 0x7F, 0x60);
        QCOMPARE(log.back().time - (log.end() - 3)->time, Cycles{1'000'000 / 880});
        junior.give(SwitchesInput{});
        junior.wait(10'000);
        QCOMPARE(log.back().levels, 0x00FF);
        QVERIFY(junior->now() - log.back().time > 9000);
    }

    void chaserRunsToAndFro() {
        JuniorBench junior;
        start(junior, "chaser.hxl");
        QString path;
        junior.wait(70'000);
        for (int move = 0; move < 12; ++move) {
            path += QString::number(junior.display().indexOf('?'));
            junior.wait(100'400);
        }
        QCOMPARE(path, "012345432101");
    }
};

HEXBENCH_TEST(JuniorExamplesTest)

} // namespace hexbench

#include "junior_examples_test.moc"
