#include "emulator/machines/registry.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class Bare6301Test : public QObject {
    Q_OBJECT

    static std::unique_ptr<Machine> calling(Address entry, const char* hex) {
        std::unique_ptr<Machine> machine = findMachineType("bare-6301")->create({});
        Address address = entry;
        for (const char byte : QByteArray::fromHex(hex)) {
            machine->poke(address++, lowByte(byte));
        }
        machine->call(entry);
        return machine;
    }

    static StepResult run(Machine& machine) {
        return machine.run(1000, AddressSet().set(machine.description().returnAddress)).result;
    }

private slots:
    void lowMemoryIsPlainRamAndRunsCode() {
        const auto machine = calling(0x0000, "8642 9709 D609 39");
        QCOMPARE(run(*machine), StepResult::Done);
        QCOMPARE(machine->programCounter(), 0xFFFF);
        QCOMPARE(machine->readRegister(2), 0x42);
        QCOMPARE(machine->now(), 13U);
    }

    void undefinedOpcodeFaultsUnlessItHasAHandler() {
        const auto machine = calling(0x1000, "01 00 39");
        QCOMPARE(run(*machine), StepResult::Fault);
        QCOMPARE(machine->programCounter(), 0x1001);
        QCOMPARE(machine->now(), 1U);
        machine->poke(0xFFEE, 0x20);
        QCOMPARE(machine->run(2, {}).result, StepResult::Done);
        QCOMPARE(machine->programCounter(), 0x2000);
    }

    void waitingHaltsUntilTheProgramCounterIsWritten() {
        for (const char* program : {"1A 01", "3E 01"}) {
            const auto machine = calling(0x1000, program);
            QCOMPARE(run(*machine), StepResult::Halt);
            const Cycles halted = machine->now();
            QCOMPARE(run(*machine), StepResult::Halt);
            QCOMPARE(machine->now(), halted);
            machine->writeRegister(0, 0x1001);
            QCOMPARE(machine->run(halted + 1, {}).result, StepResult::Done);
        }
    }
};

HEXBENCH_TEST(Bare6301Test)

} // namespace hexbench

#include "bare6301_test.moc"
