#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void helloGreets() {
        Hx20Bench hx;
        hx.startExample("hello.asm");
        QVERIFY(hx.finish());
        QCOMPARE(hx.row(0), std::string(20, ' '));
        QCOMPARE(hx.row(1), "   Hello, HX-20!    ");
    }

    void guessIsWonByHalving() {
        Hx20Bench hx;
        hx.startExample("guess.asm");
        hx.run(100000);
        hx.type("1 RETURN");
        std::string guesses;
        for (int low = 'A', high = 'Z'; !hx.finish(1) && low <= high;) {
            const int middle = (low + high) / 2;
            guesses += static_cast<char>(middle);
            hx.type("SHIFT+" + guesses.substr(guesses.size() - 1));
            if (hx.row(1) == "It comes later.     ") {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        QCOMPARE(hx.row(1), "That's it!          ");
        QCOMPARE(hx.row(2), guesses + std::string(20 - guesses.size(), ' '));
    }

    void clockTicksUntilAKey() {
        Hx20Bench hx;
        hx.machine().setClock({2026, 1, 31, 23, 59, 58});
        hx.startExample("clock.asm");
        hx.run(Hx20Bench::second * 3 / 2);
        QCOMPARE(hx.row(1), "    │ 23:59:59 │    ");
        hx.run(Hx20Bench::second);
        QCOMPARE(hx.row(2), "    │ 26-02-01 │    ");
        QCOMPARE(hx.row(3), "    └──────────┘    ");
        hx.type("A");
        QVERIFY(hx.finish());
        QCOMPARE(hx.bytes(0x4B), "02");
    }
};

HEXBENCH_TEST(Hx20ExamplesTest)

} // namespace hexbench

#include "hx20_examples_test.moc"
