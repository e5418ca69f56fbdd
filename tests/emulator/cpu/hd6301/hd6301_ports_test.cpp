#include "tests/emulator/cpu/hd6301/chip_rig.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench::test {

class Hd6301PortsTest : public QObject {
    Q_OBJECT

    using Port = hd6301::Port;

private slots:
    void directionChoosesBetweenLatchAndPin_data() {
        QTest::addColumn<int>("port");
        QTest::addColumn<int>("directionRegister");
        QTest::newRow("port 1") << 0 << 0x00;
        QTest::newRow("port 3") << 2 << 0x04;
        QTest::newRow("port 4") << 3 << 0x05;
    }
    void directionChoosesBetweenLatchAndPin() {
        QFETCH(int, port);
        QFETCH(int, directionRegister);
        const Byte data = lowByte(directionRegister + 2);
        SingleChipHd6301Rig rig;
        rig.inputs.at(static_cast<std::size_t>(port)) = 0x33;
        rig.cpu.poke(data, 0xAA);
        QCOMPARE(rig.load(data), 0x33);
        QVERIFY(rig.changes.empty());
        rig.cpu.poke(lowByte(directionRegister), 0xF0);
        QCOMPARE(rig.load(data), 0xA3);
        QCOMPARE(rig.changes, (decltype(rig.changes){{static_cast<Port>(port), {0xF0, 0xA0}, 5}}));
    }

    void writeIsReportedOnItsCycle() {
        Hd6301Rig rig("86FF 9700 9702");
        rig.step(3);
        QCOMPARE(rig.changes,
                 (decltype(rig.changes){{Port::P1, {0xFF, 0x00}, 3}, {Port::P1, {0xFF, 0xFF}, 6}}));
    }

    void port2ShowsTheModeAndKeepsP21ForTheTimer() {
        Hd6301Rig rig;
        QCOMPARE(rig.load(onChip::port2), 0x9F);
        rig.cpu.poke(onChip::ddr2, 0xFF);
        rig.cpu.poke(onChip::port2, 0xFF);
        QCOMPARE(rig.cpu.portDrive(Port::P2), (hd6301::PortDrive{0x1F, 0x1D}));
        QCOMPARE(SingleChipHd6301Rig().load(onChip::port2), 0xFF);
    }

    void expandedModeLeavesPorts3And4ToTheBus() {
        Hd6301Rig rig;
        for (Address address = 0; address < 0x100; ++address) {
            rig.cpu.poke(address, 0x40);
            const bool external = (address >= 0x04 && address <= 0x07) || address == 0x0F ||
                                  (address >= 0x20 && address < 0x80);
            QCOMPARE(rig.memory[address], external ? 0x40 : 0x01);
        }
    }

    void ramCanBeSwitchedOffAndSurvivesReset() {
        Hd6301Rig rig;
        rig.cpu.poke(0x80, 0x55);
        rig.cpu.poke(onChip::ramControl, 0x80);
        QCOMPARE(rig.load(0x80), 0x01);
        rig.cpu.poke(0x80, 0x66);
        rig.cpu.reset();
        QCOMPARE(rig.load(0x80), 0x55);
        QCOMPARE(rig.load(onChip::ramControl), 0xFF);
    }

    void resetReleasesThePins() {
        Hd6301Rig rig("0E");
        rig.cpu.poke(onChip::port1, 0x55);
        rig.cpu.poke(onChip::ddr1, 0xFF);
        rig.cpu.poke(onChip::trcsr, 0x1A);
        rig.runTo(50);
        rig.cpu.reset();
        QCOMPARE(rig.changes.back(), (Hd6301Rig::PortChange{Port::P2, {}, 50}));
        QCOMPARE(rig.cpu.portDrive(Port::P1), hd6301::PortDrive{});
        QCOMPARE(rig.cpu.pc(), rig.origin);
        QCOMPARE(rig.cpu.registers().ccr, 0xD0);
        QCOMPARE(rig.peekWord(onChip::frc), 0x0000);
        QCOMPARE(rig.peekWord(onChip::ocr), 0xFFFF);
        QCOMPARE(rig.cpu.peek(onChip::trcsr), 0x20);
    }

    void busCatchesUpBeforeAPinIsRead() {
        Hd6301Rig rig("B60002");
        rig.eventTime = 2;
        rig.event = [&rig] { rig.inputs[0] = 0x42; };
        rig.step();
        QCOMPARE(rig.cpu.registers().a, 0x42);
    }
};

HEXBENCH_TEST(Hd6301PortsTest)

} // namespace hexbench::test

#include "hd6301_ports_test.moc"
