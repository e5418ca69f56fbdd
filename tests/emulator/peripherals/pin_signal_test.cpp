#include "emulator/peripherals/pin_signal.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class PinSignalTest : public QObject {
    Q_OBJECT

private slots:
    void dutyIsTheShareOfTimeThatOnePinIsHigh() {
        const std::deque<PinChange> log{{100, 0xFFFE}, {150, 0xFFFC}, {175, 0xFFFD}};
        QCOMPARE(dutyCycle(log, 0, 0, 200), 0.625);
        QCOMPARE(dutyCycle(log, 1, 100, 200), 0.5);
        QCOMPARE(dutyCycle(log, 0, 100, 100), 0.0);
        QCOMPARE(dutyCycle({}, 0, 0, 200), 1.0);
    }

    void aToggledPinGivesItsToneAndThenSilence() {
        constexpr Cycles second = 1'000'000;
        UserPorts ports;
        PinSound sound;
        std::vector<std::int16_t> samples;
        for (Cycles now = 1000; now <= second; now += 1000) {
            ports.show(now <= second / 2 && now % 2000 != 0 ? 0xFFFE : 0xFFFF, 1, now);
            const std::vector<std::int16_t> more = sound.samplesUntil(ports.log(), 0, now, second);
            samples.insert(samples.end(), more.begin(), more.end());
        }
        QCOMPARE(samples.size(), std::size_t{PinSound::sampleRate});
        int falls = 0;
        for (std::size_t at = 1; at < samples.size(); ++at) {
            falls += samples[at - 1] >= 0 && samples[at] < 0 ? 1 : 0;
        }
        QCOMPARE(falls, 250); // Half a second of 500 Hz.
        QCOMPARE(samples.back(), 0);
    }
};

HEXBENCH_TEST(PinSignalTest)

} // namespace hexbench

#include "pin_signal_test.moc"
