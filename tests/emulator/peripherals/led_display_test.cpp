#include "emulator/peripherals/led_display.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class LedDisplayTest : public QObject {
    Q_OBJECT

    using Patterns = std::array<Byte, LedDisplay::digitCount>;

    static constexpr Patterns mixed{0x7F, 0x00, 0x06, 0x40, 0x71, 0x3F};

    /// Scans for about `length` cycles. Each digit first shows its neighbour's pattern for `ghost` cycles.
    void scan(const Patterns& patterns, Cycles length, Cycles hold, Cycles ghost = 0) {
        for (const Cycles end = now_ + length; now_ < end;) {
            for (std::size_t digit = 0; digit < patterns.size(); ++digit) {
                leds_.drive(digit, patterns[(digit + 5) % 6], now_);
                leds_.drive(digit, patterns[digit], now_ + ghost);
                now_ += ghost + hold;
            }
        }
        leds_.drive(LedDisplay::digitCount, 0x7F, now_);
    }

    LedDisplay leds_{1'000'000};
    Cycles now_ = 0;

private slots:
    void init() {
        leds_ = LedDisplay(1'000'000);
        now_ = 0;
    }

    void readsAtAnyScanRate() {
        for (const Cycles hold : {10U, 675U, 5000U}) {
            scan(mixed, 40'000, hold);
            QCOMPARE(leds_.text(now_), "8 1?F0");
        }
    }

    void ghostsGlowButAreNotRead() {
        scan(mixed, 40'000, 200, 20);
        QCOMPARE(leds_.text(now_), "8 1?F0");
        const SegmentPicture picture = leds_.picture(now_);
        QVERIFY(picture.digits[0][0] > 240);
        QVERIFY(picture.digits[1][0] > 15 && picture.digits[1][0] < 30);
        QCOMPARE(picture.digits[2][0], 0);
    }

    void fadesIn33Milliseconds() {
        scan(mixed, 40'000, 100);
        QCOMPARE(leds_.text(now_ + 30'000), "8 1?F0");
        QVERIFY(leds_.picture(now_ + 30'000).digits[0][0] < 30);
        QCOMPARE(leds_.text(now_ + 33'000), "      ");
        QCOMPARE(leds_.picture(now_ + 33'000).digits[0][0], 0);
    }

    void aChangingDigitReadsAsOldOrNew() {
        scan({0x4F}, 40'000, 100);
        scan({0x66}, 12'000, 100);
        QCOMPARE(leds_.text(now_), "3     ");
        scan({0x66}, 8'000, 100);
        QCOMPARE(leds_.text(now_), "4     ");
    }

    void aDigitLeftOnStaysLit() {
        scan(mixed, 40'000, 100);
        leds_.drive(5, 0x07, now_);
        QCOMPARE(leds_.text(now_ + 1'000'000'000'000), "     7");
        QCOMPARE(leds_.picture(now_ + 1'000'000'000'000).digits[5][0], 255);
    }
};

HEXBENCH_TEST(LedDisplayTest)

} // namespace hexbench

#include "led_display_test.moc"
