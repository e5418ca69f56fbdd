#include "emulator/peripherals/cassette_deck.h"
#include "emulator/peripherals/serial_terminal.h"
#include "emulator/peripherals/user_ports.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class AttachmentsTest : public QObject {
    Q_OBJECT

    static constexpr Cycles megahertz = 1'000'000;
    static constexpr Cycles bitTime = 833;

    /// Gives the time at which the stop bit has ended.
    static Cycles transmit(SerialTerminal& terminal, Byte character, Cycles from, Cycles bit = bitTime) {
        const unsigned frame = 0x200U | static_cast<unsigned>(character) << 1;
        for (unsigned index = 0; index < 10; ++index) {
            terminal.drive((frame >> index & 1) != 0, from + index * bit);
        }
        return from + 10 * bit;
    }

    /// Waits for a start bit as firmware does, and then samples each bit in its middle.
    static std::optional<Byte> receive(SerialTerminal& terminal, Cycles& now, Cycles pollingLoop) {
        for (const Cycles end = now + megahertz; terminal.sample(now); now += pollingLoop) {
            if (now > end) {
                return std::nullopt;
            }
        }
        Byte character = 0;
        now += bitTime / 2;
        for (int bit = 0; bit < 8; ++bit) {
            character |= lowByte(terminal.sample(now += bitTime) ? 1 << bit : 0);
        }
        now += bitTime;
        return character;
    }

private slots:
    void printsSevenBitsWithoutNulsAtSlightlyWrongSpeeds() {
        for (const Cycles bit : {Cycles{800}, bitTime, Cycles{866}}) {
            SerialTerminal terminal(megahertz);
            Cycles now = 100;
            for (const Byte character : std::vector<Byte>{'K', 0, 'I' | 0x80, 0x7F, 'M' | 0x80}) {
                now = transmit(terminal, character, now, bit);
            }
            QCOMPARE(terminal.printedFrom(0, now), (std::vector<Byte>{'K', 'I', 0x7F, 'M'}));
            QCOMPARE(terminal.printedFrom(3, now), std::vector<Byte>{'M'});
            QCOMPARE(terminal.printedCount(now), std::uint64_t{4});
        }
    }

    void sendsOnlyToAMachineThatListensAndEchoes() {
        SerialTerminal terminal(megahertz);
        Cycles now = 0;
        terminal.type(std::vector<Byte>{'A', 'z'}, false, now);
        QCOMPARE(receive(terminal, now, 4000), std::nullopt);
        QCOMPARE(receive(terminal, now, 7), Byte{'A'});
        QCOMPARE(receive(terminal, now, 7), Byte{'z'});
        QCOMPARE(terminal.printedFrom(0, now),
                 (std::vector<Byte>{'A' | SerialTerminal::echoMark, 'z' | SerialTerminal::echoMark}));
    }

    void aStruckKeyReachesAProgramThatOnlyGlances() {
        SerialTerminal terminal(megahertz);
        Cycles now = 0;
        terminal.type(std::vector<Byte>{3}, true, now);
        QCOMPARE(receive(terminal, now, 4000), Byte{3});
    }

    void breakHoldsTheLineLow() {
        SerialTerminal terminal(megahertz);
        terminal.sendBreak(1000);
        QVERIFY(!terminal.sample(200'000));
        QVERIFY(terminal.sample(260'000));
    }

    void theDeckPlaysBackTheTonesThatItRecorded() {
        CassetteDeck deck(megahertz);
        deck.setMode(DeckMode::Recording, 0);
        Cycles now = 60 * megahertz;
        bool high = true;
        for (const int halfPeriod : {0, 138, 138, 207, 207}) {
            deck.drive(high = !high, now += static_cast<Cycles>(halfPeriod));
        }
        QCOMPARE(deck.tape().length, TapeTime{2'000'690});
        QVERIFY(deck.status(now).inUse);

        deck.seek(2'000'000, now);
        deck.setMode(DeckMode::Playing, now);
        QVERIFY(!deck.sampleLowTone(now + 270));
        QVERIFY(deck.sampleLowTone(now + 280));
        QCOMPARE(deck.status(now + 600).position, TapeTime{2'000'600});
        QCOMPARE(deck.status(now + 700).mode, DeckMode::Stopped);
    }

    void thePortsLogOnlyChanges() {
        UserPorts ports;
        ports.show(0xFFFF, 0, 1);
        ports.show(0xFFFE, 1, 2);
        ports.show(0xFFFE, 3, 3);
        QCOMPARE(ports.log(), (std::deque<PinChange>{{2, 0xFFFE}}));
        QCOMPARE(ports.outputs(), 3);
    }
};

HEXBENCH_TEST(AttachmentsTest)

} // namespace hexbench

#include "attachments_test.moc"
