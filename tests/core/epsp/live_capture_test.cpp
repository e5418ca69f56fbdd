#include "core/base/hex.h"
#include "tests/core/epsp/traffic.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench::epsp {

using namespace test;

class LiveCaptureTest : public QObject {
    Q_OBJECT

    static std::string rowText(const Capture& capture, std::size_t row) {
        const Frame& frame = capture.frame(row);
        return std::to_string(capture.numberOf(row)) + ' ' + std::string(nameOf(frame.kind)) + ' ' +
               toHex(capture.bytes(row)) + ' ' + std::to_string(frame.link) + ' ' +
               std::to_string(frame.findings.list().size()) + (frame.unfinished ? "..." : "");
    }

    static std::vector<std::string> rowsOf(const Capture& capture) {
        std::vector<std::string> rows;
        for (std::size_t row = 0; row < capture.size(); ++row) {
            rows.push_back(rowText(capture, row));
        }
        return rows;
    }

    /// As a table model would.
    static void follow(const Capture& capture, const CaptureChange& change, std::vector<std::string>& rows) {
        rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(change.discarded));
        rows.resize(rows.size() - change.withdrawn);
        for (std::size_t count = 0; count < change.added; ++count) {
            rows.push_back(rowText(capture, rows.size()));
        }
        for (const std::size_t row : change.changed) {
            rows.at(row) = rowText(capture, row);
        }
    }

    static Capture whole(std::span<const LineEvent> events) {
        Capture capture;
        capture.append(events);
        capture.finish();
        return capture;
    }

    static void feedInBatches(Capture& capture, std::span<const LineEvent> events, unsigned seed) {
        std::mt19937 random(seed);
        std::vector<std::string> rows;
        while (!events.empty()) {
            const std::size_t size =
                std::min<std::size_t>(events.size(), random() % (seed % 4 == 0 ? 3 : 80));
            follow(capture, capture.append(events.first(size)), rows);
            events = events.subspan(size);
            QVERIFY2(rows == rowsOf(capture), qPrintable(QString::number(seed)));
        }
        follow(capture, capture.finish(), rows);
        QVERIFY(rows == rowsOf(capture));
    }

    static void checkTransactions(const Capture& capture) {
        std::size_t rows = 0;
        for (std::size_t index = 0; index < capture.transactionCount(); ++index) {
            QVERIFY(!capture.rowsOfTransaction(index).empty());
            QVERIFY(!Dissector(capture).transactionSummary(index).empty());
            rows += capture.rowsOfTransaction(index).size();
        }
        QCOMPARE(rows, capture.size());
    }

    static void checkFields(const Dissector& dissector, std::size_t row, const std::vector<Field>& fields) {
        for (const Field& field : fields) {
            QVERIFY(field.offset + field.length <= dissector.capture().bytes(row).size());
            const Result<Filter> filter = Filter::compile(field.filter);
            QVERIFY2(filter && filter->matches(dissector, row), field.filter.c_str());
            checkFields(dissector, row, field.children);
        }
    }

private slots:
    void batchesMakeNoDifference() {
        for (unsigned seed = 0; seed < 24; ++seed) {
            const std::vector<LineEvent> traffic = mixedTraffic(seed);
            Capture capture;
            feedInBatches(capture, traffic, seed);
            const Capture expected = whole(traffic);
            QVERIFY(rowsOf(capture) == rowsOf(expected));
            QCOMPARE(transactionsOf(capture), transactionsOf(expected));
        }
    }

    void burstsMakeNoDifference() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            std::string joined;
            std::string cut;
            std::string_view direction;
            for (const LineEvent& event : mixedTraffic(seed)) {
                const std::string start = '\n' + std::string(nameOf(event.sender));
                const bool turns = std::exchange(direction, nameOf(event.sender)) != nameOf(event.sender);
                joined += (turns ? start : "") + toHex(event.data, 2);
                cut += (turns || random() % 3 == 0 ? start : " ") + toHex(event.data, 2);
            }
            QVERIFY(rowsOf(captureOf(joined)) == rowsOf(captureOf(cut)));
        }
    }

    void framesHoldEveryByteOnce() {
        for (unsigned seed = 100; seed < 300; ++seed) {
            const std::vector<LineEvent> traffic = mixedTraffic(seed);
            const Capture capture = whole(traffic);
            std::vector<LineEvent> held = eventsOf(capture);
            std::sort(held.begin(), held.end(), [](const LineEvent& left, const LineEvent& right) {
                return left.nanoseconds < right.nanoseconds;
            });
            QVERIFY2(held == traffic, qPrintable(QString::number(seed)));
            checkTransactions(capture);
        }
    }

    void anyBytesCanBeDissected() {
        for (unsigned seed = 300; seed < 320; ++seed) {
            std::mt19937 random(seed);
            std::vector<LineEvent> traffic = mixedTraffic(seed);
            for (LineEvent& event : traffic) {
                event.data = seed % 4 == 0 ? lowByte(random()) : event.data;
            }
            Capture capture;
            capture.append(std::span(traffic).first(random() % traffic.size()));
            const Dissector dissector(capture);
            for (std::size_t row = 0; row < capture.size(); ++row) {
                QVERIFY(!dissector.summary(row).empty());
                for (const FieldInfo& info : allFields()) {
                    QVERIFY(dissector.value(row, info.id).bytes.size() <= capture.bytes(row).size());
                }
                checkFields(dissector, row, dissector.fields(row));
            }
        }
    }

    void lateEventsArePutInOrder() {
        std::vector<LineEvent> traffic = eventsOf(captureOf(exchangeLines(0x31, 0x0E, "00", "00")));
        const Capture expected = whole(traffic);
        // One port is read before the other.
        std::stable_partition(traffic.begin(), traffic.end(),
                              [](const LineEvent& event) { return event.sender == Sender::Partner; });
        Capture capture;
        feedInBatches(capture, traffic, 0);
        QCOMPARE(outlineOf(capture), outlineOf(expected));
    }

    void aFrameIsUnfinishedUntilItEndsOrFallsSilent() {
        const std::vector<LineEvent> traffic = eventsOf(captureOf(exchangeLines(0x30, 0x92, "41")));
        Capture capture;
        QCOMPARE(capture.append(std::span(traffic).first(16)).added, 6U);
        QCOMPARE(Dissector(capture).summary(5), "Put 'A' [unfinished]");
        QVERIFY(capture.append({}, nanosecondsPerSecond / 2).changed.empty());
        QCOMPARE(capture.append({}, 2 * nanosecondsPerSecond).changed, std::vector<std::size_t>{5});
        QCOMPARE(Dissector(capture).summary(5), "Put 'A' [wrong length] [time-out]");
        capture.append(std::span(traffic).subspan(16));
        QCOMPARE(outlineOf(capture), "eot select ack header ack text ack");
    }

    void theLimitCostsOnlyTheOldest() {
        for (unsigned seed = 1; seed < 24; ++seed) {
            const std::vector<LineEvent> traffic = mixedTraffic(seed);
            Capture capture(seed % 2 == 0 ? CaptureLimits{.frames = 60} : CaptureLimits{.storedBytes = 1500});
            feedInBatches(capture, traffic, seed | 1);
            QVERIFY(capture.numberOf(0) > 1);
            QVERIFY(capture.size() <= capture.limits().frames + lineCount + 8);
            const std::vector<LineEvent> kept = eventsOf(capture);
            for (const LineEvent& event : std::span(traffic).last(10)) {
                QCOMPARE(std::count(kept.begin(), kept.end(), event), 1);
            }
            checkTransactions(capture);
        }
    }
};

HEXBENCH_TEST(LiveCaptureTest)

} // namespace hexbench::epsp

#include "live_capture_test.moc"
