#include "tests/emulator/machines/junior/junior_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

using test::JuniorBench;

/// Runs our monitor beside Elektor's, on the same hardware.
class JuniorOriginalTest : public QObject {
    Q_OBJECT

    /// What a program may rely on: all but the stack, $E1, TEMP and the exact value of MODE.
    static QString outcome(JuniorBench& junior) {
        return QStringList{junior.memory(0x0000, 0xE1),  junior.memory(0x00E2, 0x1A),
                           junior.memory(0x00FD, 2),     junior->peek(0x00FF) == 0 ? "data" : "address",
                           junior.memory(0x0200, 0x600), junior.memory(0x1A00, 0x80)}
            .join(' ');
    }

    static Cycles callRoutine(JuniorBench& junior) {
        QFETCH(QString, routine);
        QFETCH(QString, held);
        QFETCH(QString, typed);
        QFETCH(int, pairs);
        junior->call(JuniorBench::symbol(routine));
        junior.load(JuniorBench::symbol("INH"), "123402");
        junior.load(0x0234, "56");
        junior->poke(JuniorBench::symbol("BYTES"), lowByte(pairs));
        const bool needsOutputs = QStringList{"LDAINH", "KEYIN", "SHOW", "CONVD"}.contains(routine);
        junior->poke(JuniorBench::symbol("PADD"), needsOutputs ? 0x7F : 0x00);
        junior.setReg("A", routine == "CONVD" ? 0x0B : 0xA5);
        junior.setReg("X", 0x0C);
        junior.setReg("Y", 0x99);
        for (const QString& key : held.split(' ', Qt::SkipEmptyParts)) {
            junior.setKey(key, true);
        }
        return junior.finishCall(typed);
    }

    MachineOptions original_;

private slots:
    /// A skip in initTestCase() would also silence every later class of the program.
    void init() {
        original_ = JuniorBench::originals({"monitor"});
        if (original_.roms.empty()) {
            QSKIP("$PEERS/junior/monitor.bin is absent");
        }
        QVERIFY(JuniorBench(original_).memory(0x1C00, 0x400) != JuniorBench().memory(0x1C00, 0x400));
    }

    void hasTheSameTableAndVectors() {
        JuniorBench ours;
        JuniorBench theirs(original_);
        QCOMPARE(ours.memory(0x1F0F, 32), theirs.memory(0x1F0F, 32));
        QCOMPARE(ours.memory(0x1FFA, 6), theirs.memory(0x1FFA, 6));
    }

    void subroutinesAgree_data() {
        QTest::addColumn<QString>("routine");
        QTest::addColumn<QString>("held");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<int>("pairs");
        const auto add = [](const char* routine, const char* held, const char* typed = "", int pairs = 3) {
            QTest::addRow("%s %s%s, %d pairs", routine, held, typed, pairs)
                << routine << held << typed << pairs;
        };
        for (const char* routine : {"SCAND", "SCANDS", "LDAINH", "KEYIN", "AK", "SHOW", "CONVD"}) {
            for (const char* held : {"", "0", "D", "GO", "3 8 PC"}) {
                add(routine, held);
            }
        }
        for (const int pairs : {0, 1, 2, 4}) {
            add("SCANDS", "", "", pairs);
        }
        for (const char* held : {"0", "6", "7", "D", "E", "PC", "1 3", "6 7"}) {
            add("GETKEY", held);
        }
        for (const char* typed : {"00", "A7", "{AD}", "3{GO}"}) {
            add("SCANA", "", typed);
            add("GETBYT", "", typed);
        }
    }

    void subroutinesAgree() {
        JuniorBench ours;
        JuniorBench theirs(original_);
        const auto ourCycles = static_cast<int>(callRoutine(ours));
        const auto theirCycles = static_cast<int>(callRoutine(theirs));
        QVERIFY(ourCycles != 0);
        for (const char* name : {"A", "X", "Y", "SP"}) {
            QCOMPARE(ours.reg(name), theirs.reg(name));
        }
        constexpr Byte allButCarry = 0xFE;
        QCOMPARE(ours.reg("P") & allButCarry, theirs.reg("P") & allButCarry);
        QCOMPARE(outcome(ours), outcome(theirs));
        QCOMPARE(ours.memory(0x1A80, 2), theirs.memory(0x1A80, 2));
        QCOMPARE(ours->peek(0x1A82) & 0x1E, theirs->peek(0x1A82) & 0x1E);

        QFETCH(QString, routine);
        QFETCH(QString, typed);
        if (typed.isEmpty()) {
            QVERIFY(std::abs(ourCycles - theirCycles) <= (routine == "GETKEY" ? 100 : 12));
        }
    }

    void editorsAndAssemblersAgree() {
        const QStringList lines{"EA",     "A901", "FF1000", "FF1100", "201000",
                                "4C1100", "D010", "F012",   "8D0003"};
        std::mt19937 random(1981);
        for (int round = 0; round < 6; ++round) {
            JuniorBench ours;
            JuniorBench theirs(original_);
            const auto agreeAfter = [&](const QString& keys) {
                ours.type(keys);
                theirs.type(keys);
                return ours.display() == theirs.display() && ours.memory(0xE2, 8) == theirs.memory(0xE2, 8) &&
                       ours.memory(0x0200, 0x200) == theirs.memory(0x0200, 0x200);
            };
            QVERIFY(agreeAfter("00E2{DA}F0+02+FF+03{AD}1CB5{GO}"));
            for (int count = 0; count < 30; ++count) {
                // Elektor's editor overwrites all memory if it is made to delete or insert past the end.
                const QString& line = lines[static_cast<int>(random() % 9)];
                QStringList choices{"{AD}" + line, "{AD}" + line, "5"};
                if (ours->peek(ours.word("CURADL")) != 0x77) {
                    choices << "{GO}" + line << "{GO}" + line << "+"
                            << "{DA}"
                            << "{PC}" + (line + "EA").left(4) + "{PC}" + ours.memory(0x02F0, 2);
                }
                const QString keys = choices[static_cast<int>(random() % choices.size())];
                QVERIFY2(agreeAfter(keys), qPrintable(keys));
            }
            QVERIFY(agreeAfter("{RS}{AD}1F51{GO}0300"));
            QCOMPARE(ours.memory(0xEC, 3), theirs.memory(0xEC, 3));
        }
    }

    void sessionsAgree_data() {
        QTest::addColumn<QStringList>("scripts");
        QTest::newRow("BRK, STEP and ST") << QStringList{"1A7A{DA}00+1C+++00+1C",
                                                         "{AD}0200{DA}A2+80+48+38+00+EA+C8+4C+07+02",
                                                         "{AD}0200{GO}",
                                                         "{RS}0200{STEP}{GO}{STEP}",
                                                         "{STEP}{GO}+{PC}{GO}{STEP}",
                                                         "0206{GO}{ST}",
                                                         "{RS}"};
        QTest::newRow("BRANCH") << QStringList{"1FD5{GO}", "1",  "2",      "05",  "FE",
                                               "7F",       "3+", "80{DA}", "{RS}"};

        // The addresses keep the data away from the monitor's variables.
        const QStringList keys = QString("0 1 2 3 4 5 6 7 8 9 A B C D E F + + + {DA} {DA}").split(' ');
        const QStringList addresses{"{AD}02F", "{PC}{AD}07E", "{RS}1A0", "{AD}00A"};
        std::mt19937 random(6532);
        QStringList scripts;
        for (int round = 0; round < 40; ++round) {
            scripts << addresses[static_cast<int>(random() % 4)] + keys[static_cast<int>(random() % 16)] +
                           "{DA}";
            for (int press = 0; press < 6; ++press) {
                scripts << keys[static_cast<int>(random() % 21)];
            }
        }
        QTest::newRow("random keys") << scripts;
    }

    void sessionsAgree() {
        QFETCH(QStringList, scripts);
        JuniorBench ours;
        JuniorBench theirs(original_);
        for (const QString& script : scripts) {
            ours.type(script);
            theirs.type(script);
            QCOMPARE(ours.display(), theirs.display());
            QCOMPARE(outcome(ours), outcome(theirs));
        }
    }
};

HEXBENCH_TEST(JuniorOriginalTest)

} // namespace hexbench

#include "junior_original_test.moc"
