#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

/// Epson's ROMs know nothing of our model, so they test it from outside.
class Hx20OriginalTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        if (!test::epsonRoms()) {
            QSKIP(test::needsEpsonRoms);
        }
    }

    void basicStartsAndCalculates() {
        test::Hx20Bench hx(*test::epsonRoms());
        QCOMPARE(hx.row(1), "1 MONITOR           ");
        hx.apply(ClockInput{{2026, 1, 2, 12, 34, 56}});
        hx.keys("2{WAIT 3000000}PRINTDATE$;84/2{RETURN}{WAIT 500000}");
        QCOMPARE(hx.row(2), "01/02/26 42         ");
    }
};

HEXBENCH_TEST(Hx20OriginalTest)

} // namespace hexbench

#include "hx20_original_test.moc"
