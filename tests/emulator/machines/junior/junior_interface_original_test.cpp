#include "core/formats/tape_file.h"
#include "emulator/machines/junior/junior_description.h"
#include "tests/emulator/machines/junior/junior_bench.h"
#include "tests/support/shared_code.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

using test::JuniorBench;

/// Runs our Printer Monitor and Tape Monitor beside Elektor's, and every mix of their ROMs with ours.
class JuniorInterfaceOriginalTest : public QObject {
    Q_OBJECT

    static MachineOptions allOriginal() { return JuniorBench::originals({"monitor", "pm", "tm"}); }

    /// What a program may rely on: all but the stack and the scratch variables.
    static QString variables(const JuniorBench& junior) {
        return QStringList{
            junior.memory(0x0000, 0xE1),  junior.memory(0x00E2, 8),    junior.memory(0x00EF, 13),
            junior.memory(0x0200, 0x200), junior.memory(0x1A00, 0x5E), junior.memory(0x1A63, 4),
            junior.memory(0x1A68, 1),     junior.memory(0x1A6C, 8),    junior.memory(0x1A76, 2),
            junior.memory(0x1A79, 7),     junior.memory(0x1A83, 1)}
            .join(' ');
    }

    /// The registers and flags named in `results`, the variables and what was printed.
    static QString callRoutine(const MachineOptions& roms) {
        QFETCH(QString, routine);
        QFETCH(QString, results);
        QFETCH(int, value);
        QFETCH(QString, typed);
        JuniorBench junior(roms);
        junior.startPrinterMonitor();
        junior.load(0x00E2, "0002 FF02 0202 0802");
        junior.load(0x00F1, "A5");
        junior.load(0x00F6, "02 00 00 00 FF02");
        junior.load(0x0200, "A901 4C0203 EA E8 77 99");
        junior.load(0x1A63, "01020304 00 03 000000 7DC3 F001 0002 0402 0000 0302 47 09");
        junior->call(JuniorBench::symbol(routine));
        junior.setReg("A", lowByte(value));
        junior.setReg("X", 0x77);
        junior.setReg("Y", lowByte(value));
        const QByteArray text = typed.toLatin1();
        junior.give(TerminalTextInput{{text.begin(), text.end()}});
        junior.play(recordTape(TapeFormat::Junior, {0x0300, {0x12, 0x34}}, 0x09));
        if (junior.finishCall({}, 10'000'000) == 0) {
            return {};
        }
        QString outcome = variables(junior) + junior.memory(0x1A81, 1) + junior.printed();
        for (const QChar name : results) {
            const qsizetype flag = QString("CZ-----N").indexOf(name);
            const int found =
                flag >= 0 ? junior.reg("P") >> flag & 1 : junior.reg(QString(name).toStdString());
            outcome += QString(" %1=%2").arg(name).arg(found);
        }
        return outcome;
    }

private slots:
    /// A skip in initTestCase() would also silence every later class of the program.
    void init() {
        if (allOriginal().roms.empty()) {
            QSKIP("needs monitor.bin, pm.bin and tm.bin in $PEERS/junior");
        }
    }

    void sharesOnlyCodeThatTheContractsForce() {
        struct Forced {
            const char* routine;
            std::size_t offset;
            std::size_t size;
        };
        const std::vector<Forced> forced{
            {"COMTIM", 18, 13}, // Copies CNTL to TIM.
            {"PRCHA", 47, 12},  // Restores X, or waits out a BREAK and jumps through BRKT.
            {"RESTTY", 0, 19},  // Stores four given values in the ports, and keeps X and Y.
            {"GETBYT", 24, 14}, // Its RTS, the six-byte slot of SCAND, and PADD and X set for SCANDS.
            {"SHOW", 3, 20},    // Two calls of CONVD in 19 bytes and 1391 cycles; CONVD then reads LOOK.
        };
        const auto describe = [](std::size_t first, std::size_t size) {
            return QString("%1: %2 bytes").arg(first, 4, 16, QChar('0')).arg(size);
        };
        QStringList expected;
        for (const Forced& each : forced) {
            expected << describe(JuniorBench::symbol(each.routine) + each.offset, each.size);
        }
        QStringList found;
        for (const AddressRange& run :
             test::codeSharedWith(*juniorDescription().firmware, allOriginal().roms, 12)) {
            found << describe(run.first, run.size());
        }
        QCOMPARE(found.join(", "), expected.join(", "));
    }

    void subroutinesAgree_data() {
        QTest::addColumn<QString>("routine");
        QTest::addColumn<QString>("results");
        QTest::addColumn<int>("value");
        QTest::addColumn<QString>("typed");
        const auto add = [](const char* routines, const char* results,
                            const std::vector<int>& values = {0x5A}, const char* typed = "") {
            for (const QString& routine : QString(routines).split(' ')) {
                for (const int value : values) {
                    QTest::addRow("%s %02X %s", qPrintable(routine), value,
                                  QByteArray(typed).toHex().constData())
                        << routine << results << value << typed;
                }
            }
        };
        add("PRCHA PRBYT PRNIBL CRLF PRSP PRBUFS SHOWPR JUNIOR", "AXYNZC", {0x5A, 0xC3});
        add("RECCHA", "AXYNZC", {0}, "a");
        add("RECCHA", "AXYNZC", {0}, "\xC1");
        add("MESSY ME", "AXYNZC",
            {0, 7, 0x0E, 0x14, 0x1A, 0x20, 0x26, 0x2C, 0x32, 0x38, 0x46, 0x4C, 0x52, 0x5C});
        add("ASHETT ASCHEX", "AXYNZ", {0, '/', ':', '@', 'G', 'a', 0xB0});
        add("ASHETT ASCHEX", "AXYNZC", {'0', '9', 'A', 'F'});
        add("NIBASC", "AXYNZC", {0, 9, 10, 15});
        add("HEXNUM", "XYNZ", {'0', 'B', 'G'});
        for (const char* typed : {"12,34567\r", ",\r", "1\r", "1,2,"}) {
            add("INPAR IPB", "XYNZ", {0}, typed);
        }
        for (const char* typed : {"0,", "FF,", "Q", "12,200,204\r"}) {
            add("SAID", "YNZ", {0}, typed);
        }
        for (const char* typed : {"9\r", "\r", "FF\r3F0\r"}) {
            add("GETID", "YNZ", {0}, typed);
        }
        add("RESIN RESPAR INCPNT RESTTY CHKSUM BTWEEN CHARVU VU HIGH LOW OUTCH OUTBT OUTBTC", "AXY");
        add("DECPNT DELBIT DELHBT COMTIM DUMP DUMPT RDTAPE UP BEGIN", "XY");
        add("TAPDIS", "AXYZ");
        add("FILLWS OPLEN LENACC", "YZ");
        add("ADCEND RECEND NEXT", "XYNC");
    }

    void subroutinesAgree() {
        const QString ours = callRoutine({});
        QVERIFY(!ours.isEmpty());
        QCOMPARE(ours, callRoutine(allOriginal()));
    }

    void randomCommandsPrintTheSame() {
        JuniorBench ours;
        JuniorBench theirs(allOriginal());
        QCOMPARE(ours.startPrinterMonitor(), theirs.startPrinterMonitor());
        std::mt19937 random(1200);
        const auto number = [&](unsigned first, unsigned count) {
            return QString::number(first + random() % count, 16).toUpper();
        };
        for (int count = 0; count < 400; ++count) {
            // Every address is in program RAM, as the ROMs and their scratch variables differ.
            const QString cell = number(0x240, 0x100) + ' ';
            const QStringList choices{cell + number(0, 0x1000) + ".-" + number(0, 9) + "+.",
                                      'M' + number(0x2F0, 32) + ',' + number(0x2F0, 48) + '\r',
                                      "L",
                                      QString("MGS").mid(static_cast<int>(random() % 3), 1) +
                                          number(0, 0x100) + '?',
                                      number(0, 0x100) + QChar(static_cast<int>('T' + random() % 44)),
                                      QChar(static_cast<int>(random() % 32))};
            const QString& typed = choices[static_cast<int>(random() % 6)];
            QCOMPARE(ours.talk(typed), theirs.talk(typed));
            QCOMPARE(variables(ours), variables(theirs));
        }
    }

    void steppingAndBreakPrintTheSame() {
        JuniorBench ours;
        JuniorBench theirs(allOriginal());
        QStringList transcripts;
        for (JuniorBench* junior : {&ours, &theirs}) {
            QString text = junior->startPrinterMonitor();
            junior->load(0x0200, "A981 48 A222 38 A033 E8 4C0902");
            junior->setKey("STEP", true);
            text += junior->talk("200 RLRLRRL+PRR");
            junior->setKey("STEP", false);
            text += junior->talk("R", 100'000);
            junior->type("{ST}");
            text += junior->talk("L");
            junior->give(TerminalControlInput::Break);
            transcripts << text + junior->talk("L");
        }
        QCOMPARE(transcripts[0], transcripts[1]);
        QCOMPARE(variables(ours), variables(theirs));
    }

    void tapeMonitorKeysAgree() {
        JuniorBench ours;
        JuniorBench theirs(allOriginal());
        std::mt19937 random(800);
        QString keys = "0810{GO}";
        for (int count = 0; count < 100; ++count) {
            ours.type(keys);
            theirs.type(keys);
            QCOMPARE(ours.display(), theirs.display());
            QCOMPARE(variables(ours), variables(theirs));
            keys = QString("0123456789ABCDEF++++++++").mid(static_cast<int>(random() % 24), 1);
        }
    }

    void tapesPassBothWaysAtBothSpeeds() {
        const QString bytes = "00 FF 2F 2A 16 04 80 7F A5 5A";
        for (const bool oursWrites : {true, false}) {
            for (const char* routine : {"DUMP", "DUMPT"}) {
                JuniorBench writer(oursWrites ? MachineOptions{} : allOriginal());
                JuniorBench reader(oursWrites ? allOriginal() : MachineOptions{});
                writer.load(0x02FB, bytes);
                writer.load(JuniorBench::symbol("HIGHER"), "7DC3 0000 FB02 0503 0000 120C 00 C4");
                writer.give(DeckModeInput{DeckMode::Recording});
                writer->call(JuniorBench::symbol(routine));
                QVERIFY(writer.finishCall({}, 30'000'000) != 0);
                reader.startPrinterMonitor();
                reader.play(writer.tape());
                QCOMPARE(reader.talk("GC4\r", 30'000'000), "\r\nREADY\r\n");
                QCOMPARE(reader.memory(0x02FB, 10), QString(bytes).remove(' '));
            }
        }
    }

    void everyMixOfRomsEditsSavesLoadsAndAssembles() {
        QString expected;
        for (int mix = 0; mix < 8; ++mix) {
            QStringList names;
            for (int rom = 0; rom < 3; ++rom) {
                if ((mix >> rom & 1) != 0) {
                    names << QStringList{"monitor", "pm", "tm"}[rom];
                }
            }
            JuniorBench junior(JuniorBench::originals(names));
            QString text = junior.startPrinterMonitor();
            text += junior.talk("1500 R2F8,3FF\rIFF100020E811E8D0104C1100S4C1100KKI4C1000ZZ TPLKQ");
            junior.type("{RS}0810{GO}07");
            junior.give(DeckModeInput{DeckMode::Recording});
            junior.type("{GO}{WAIT 3500000}{DA}{RS}");
            junior.startPrinterMonitor();
            junior.play(Recording(junior.tape()));
            text += junior.talk("G7\r17C5 R2F8,3FF\r");
            text += junior.talk("X", 100'000);
            junior.type("{ST}");
            text += junior.talk("L");
            QVERIFY(text.contains("LAB $10: $02F8") && text.contains("02FE 4C F8 02"));
            expected = mix == 0 ? text : expected;
            QCOMPARE(text, expected);
        }
    }
};

HEXBENCH_TEST(JuniorInterfaceOriginalTest)

} // namespace hexbench

#include "junior_interface_original_test.moc"
