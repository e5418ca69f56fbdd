#include "core/base/hex.h"
#include "emulator/peripherals/serial_link.h"
#include "emulator/peripherals/tf20.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/disk_contents.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <set>

namespace hexbench {

using test::Hx20Bench;

/// SEROUT and the TF-20.
class Hx20FloppyTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles patience = 40 * Hx20Bench::second;

    static std::vector<Input> floppy() {
        return {PartnersInput{{2, false}}, DiskInput{0, DiskImage().bytes()}};
    }

    /// SEROUT's result goes before the packet.
    static void startRequest(Hx20Bench& hx, const char* packet) {
        hx.fill(Hx20Bench::results + 1, packet);
        hx.start("LDAA #1|JSR SERONF|LDX #$2001|LDAA #1|JSR SEROUT|STAA $2000|RTS");
    }

    /// All that can befall each byte of the exchange that has just ended: it is dropped, delayed, has a bit
    /// flipped, or becomes a character that means something.
    static std::vector<Mishap> everyMishap(const Hx20Bench& hx) {
        std::vector<Mishap> mishaps;
        std::array<std::uint64_t, 2> numbers{};
        for (const LineByte& byte : hx.parts().traffic->entries()) {
            if (byte.line != SerialLine::HighSpeed) {
                continue;
            }
            const std::uint64_t number = numbers.at(static_cast<std::size_t>(byte.sender))++;
            mishaps.push_back({byte.sender, number, MishapKind::Drop});
            mishaps.push_back({byte.sender, number, MishapKind::Delay, 0, 500});
            mishaps.push_back({byte.sender, number, MishapKind::Delay, 0, 2000});
            std::set<Byte> received{epsp::soh,
                                    epsp::stx,
                                    epsp::eot,
                                    epsp::enq,
                                    epsp::ack,
                                    epsp::nak,
                                    lowByte(byte.data ^ 1),
                                    lowByte(byte.data ^ 3)};
            received.erase(byte.data);
            for (const Byte value : received) {
                mishaps.push_back({byte.sender, number, MishapKind::Corrupt, lowByte(byte.data ^ value)});
            }
        }
        return mishaps;
    }

private slots:
    void noSingleFaultServesTwiceOrWrongly_data() {
        QTest::addColumn<QByteArray>("packet");
        QTest::addColumn<QByteArray>("reply");
        QTest::newRow("free space") << QByteArray("0031207E00 01") << QByteArray("8B00");
        QTest::newRow("create") << QByteArray("003120160E 0504 01 3131202020202020202020 00")
                                << QByteArray("00");
    }

    void noSingleFaultServesTwiceOrWrongly() {
        QFETCH(QByteArray, packet);
        QFETCH(QByteArray, reply);
        Hx20Bench hx(firmware(), floppy());
        startRequest(hx, packet.constData());
        const std::vector<Byte> start = hx.machine().saveState();
        QVERIFY(hx.finish());
        const Tf20& drives = hx.parts().link->floppy();
        const std::vector<Byte> served = drives.image(0);
        const std::vector<Mishap> mishaps = everyMishap(hx);
        std::size_t successes = 0;
        for (const Mishap& mishap : mishaps) {
            QVERIFY(hx.machine().restoreState(start));
            hx.traffic(SerialLine::HighSpeed);
            hx.apply(MishapsInput{{mishap}});
            const bool returned = hx.finish(patience);
            const std::string result = hx.bytes(Hx20Bench::results);
            const std::string story =
                hx.bytes(Hx20Bench::results, 8) + " after " + hx.traffic(SerialLine::HighSpeed);
            const std::uint32_t times = drives.status(0).accesses;
            QVERIFY2(returned && times <= 1 && drives.status(2).accesses == 0, story.c_str());
            QVERIFY2(drives.image(0) == (times == 1 ? served : DiskImage().bytes()), story.c_str());
            if (result == "00") {
                const std::string data =
                    hx.bytes(Hx20Bench::results + 6, static_cast<std::size_t>(reply.size()) / 2);
                QVERIFY2(times == 1 && data == reply.toStdString(), story.c_str());
                ++successes;
            } else {
                QVERIFY2(result == "B0" || result == "B1" || result == "B2" || result == "B8", story.c_str());
            }
        }
        QVERIFY(successes > mishaps.size() * 9 / 10);
    }

    void anExchangeSurvivesSlicingAndRestoring() {
        Hx20Bench hx(firmware(), floppy());
        Hx20Bench other(firmware());
        startRequest(hx, "0031207E00 01");
        hx.apply(MishapsInput{{{Sender::Partner, 5}}});
        std::vector<Byte> state = hx.machine().saveState();
        QVERIFY(hx.finish(patience));
        for (Cycles slice = 1; other.machine().restoreState(state) && !other.finish(slice); slice += 97) {
            state = other.machine().saveState();
        }
        QCOMPARE(other.bytes(Hx20Bench::results, 8), "000120317E018B00");
        QVERIFY(other.machine().saveState() == hx.machine().saveState());
    }

    void theExampleWritesAndReadsAFile() {
        Hx20Bench hx(firmware(), floppy());
        hx.startExample("floppy.asm");
        QVERIFY(hx.finish(patience));
        const std::string text = "This text has been  to the disk and back";
        QCOMPARE(hx.row(0) + hx.row(1), text);
        const std::vector<Byte> file =
            test::diskContent(DiskImage(hx.parts().link->floppy().image(0)), "HELLO.TXT");
        QCOMPARE(std::string(file.begin(), file.end()), text + '\x1A' + std::string(87, '\0'));

        hx.apply(DiskProtectInput{0, true});
        hx.startExample("floppy.asm");
        QVERIFY(hx.finish(patience));
        QCOMPARE(hx.row(2), "not write-protected.");

        hx.apply(PartnersInput{});
        hx.startExample("floppy.asm");
        QVERIFY(hx.finish(patience));
        QCOMPARE(hx.row(0) + hx.row(1), "No drive answers.   Choose Machine >    ");
    }
};

HEXBENCH_TEST(Hx20FloppyTest)

} // namespace hexbench

#include "hx20_floppy_test.moc"
