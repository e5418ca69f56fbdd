// Properties that every registered machine must have.

#include "core/isa/instruction.h"
#include "emulator/debug/input.h"
#include "emulator/machines/registry.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>
#include <set>

namespace hexbench::determinism {

/// Gives a machine a seeded history of keys, writes to its devices and random code.
class Mischief {
public:
    Mischief(const MachineDescription& description, unsigned seed)
        : description_(description), random_(seed) {}

    std::vector<TimedInput> inputs(Cycles from, int count) {
        std::vector<TimedInput> result;
        for (int index = 0; index < count; ++index) {
            from += 1 + below(20'000);
            if (below(8) == 0) {
                result.push_back({from, MemoryInput{{description_.programOrigin, code()}}});
                result.push_back({from, CallInput{description_.programOrigin}});
            } else {
                result.push_back({from, oneInput()});
            }
        }
        return result;
    }

    std::size_t below(std::size_t limit) { return random_() % limit; }

private:
    Input oneInput() {
        const std::size_t choice = below(20);
        if (choice < 8 && !description_.keys.empty()) {
            return KeyInput{static_cast<KeyId>(below(description_.keys.size())), below(3) == 0};
        }
        if (choice < 18 && !description_.ioRegisters.empty()) {
            return MemoryInput{{description_.ioRegisters[below(description_.ioRegisters.size())].address,
                                {lowByte(random_())}}};
        }
        if (choice == 19) {
            return ResetInput{};
        }
        return MemoryInput{{lowWord(random_()), {lowByte(random_())}}};
    }

    std::vector<Byte> code() {
        std::vector<Byte> bytes;
        while (bytes.size() < 200) {
            const std::array next{lowByte(random_()), lowByte(random_()), lowByte(random_()),
                                  lowByte(random_())};
            const Instruction instruction = decodeInstruction(description_.cpu.cpu, 0, next);
            if (instruction.flow == Flow::Next || instruction.flow == Flow::Branch) {
                bytes.insert(bytes.end(), next.begin(), next.begin() + instruction.size);
            }
        }
        return bytes;
    }

    const MachineDescription& description_;
    std::mt19937 random_;
};

/// Delivers the inputs at their times, in runs as long as `sliceLength` says, and calls `between` between
/// them.
void play(
    Machine& machine, const std::vector<TimedInput>& inputs, const std::function<Cycles()>& sliceLength,
    const std::function<void()>& between = [] {}) {
    const AddressSet nowhere;
    for (const TimedInput& input : inputs) {
        while (machine.now() < input.time &&
               machine.run(std::min(input.time, machine.now() + sliceLength()), nowhere).result ==
                   StepResult::Done) {
        }
        between();
        deliver(input.input, machine);
    }
}

Cycles wholeStretch() {
    return 1'000'000;
}

void lookAtEverything(const Machine& machine) {
    for (std::size_t address = 0; address < addressSpaceSize; ++address) {
        machine.peek(lowWord(address));
    }
    for (std::size_t index = 0; index < machine.description().cpu.registers.size(); ++index) {
        machine.readRegister(index);
    }
    machine.picture();
    machine.displayText();
    machine.nextStep();
    machine.firmwareIdle();
}

class DeterminismTest : public QObject {
    Q_OBJECT

    static std::unique_ptr<Machine> make() {
        QFETCH_GLOBAL(QString, id);
        return findMachineType(id.toStdString())->create({});
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("id");
        for (const MachineType& type : machineTypes()) {
            const std::string id(type.description().id);
            QTest::newRow(id.c_str()) << QString::fromStdString(id);
        }
    }

    void peekingChangesNothing() {
        for (unsigned seed = 1; seed <= 4; ++seed) {
            const auto watched = make();
            const auto alone = make();
            const auto inputs = Mischief(watched->description(), seed).inputs(0, 40);
            int changes = 0;
            play(*watched, inputs, wholeStretch, [&] {
                const std::vector<Byte> before = watched->saveState();
                lookAtEverything(*watched);
                changes += watched->saveState() != before ? 1 : 0;
            });
            play(*alone, inputs, wholeStretch);
            QCOMPARE(changes, 0);
            QVERIFY2(watched->saveState() == alone->saveState(), qPrintable(QString("seed %1").arg(seed)));
        }
    }

    void aRestoredMachineHasTheSameFuture() {
        for (unsigned seed = 1; seed <= 20; ++seed) {
            const auto machine = make();
            Mischief mischief(machine->description(), seed);
            play(*machine, mischief.inputs(0, 40), wholeStretch);
            const std::vector<Byte> saved = machine->saveState();
            const auto future = mischief.inputs(machine->now(), 40);
            play(*machine, future, wholeStretch);
            const std::vector<Byte> end = machine->saveState();
            const Picture picture = machine->picture();
            QVERIFY(end != saved);

            // A new machine too: a member that was left out of the state could still hold the right value
            // here.
            const auto fresh = make();
            for (Machine* restored : {machine.get(), fresh.get()}) {
                QVERIFY(restored->restoreState(saved));
                play(*restored, future, wholeStretch);
                QVERIFY2(restored->saveState() == end, qPrintable(QString("seed %1").arg(seed)));
                QVERIFY(restored->picture() == picture);
            }
        }
    }

    void howTimeIsCutMakesNoDifference() {
        for (unsigned seed = 1; seed <= 20; ++seed) {
            const auto whole = make();
            const auto cut = make();
            Mischief mischief(whole->description(), seed);
            const auto inputs = mischief.inputs(0, 60);
            play(*whole, inputs, wholeStretch);
            play(*cut, inputs, [&] { return 1 + mischief.below(300); });
            QVERIFY2(cut->saveState() == whole->saveState(), qPrintable(QString("seed %1").arg(seed)));
        }
    }

    void aCutStateIsRefusedAndChangesNothing() {
        const auto machine = make();
        std::vector<Byte> cut = machine->saveState();
        cut.pop_back();
        play(*machine, Mischief(machine->description(), 1).inputs(0, 20), wholeStretch);
        const std::vector<Byte> before = machine->saveState();
        QVERIFY(!machine->restoreState(cut));
        QVERIFY(machine->saveState() == before);
    }

    void theDescriptionHangsTogether() {
        const MachineDescription& description = make()->description();
        std::size_t next = 0;
        for (const MemoryRegion& region : description.regions) {
            QCOMPARE(region.range.first, next);
            next += region.range.size();
        }
        QCOMPARE(next, addressSpaceSize);
        QCOMPARE(description.regionAt(description.programOrigin).kind, RegionKind::Ram);

        std::set<std::string_view> keys;
        std::set<std::string_view> drawn;
        for (const KeyDescription& key : description.keys) {
            keys.insert(key.name);
        }
        for (const KeyCap& cap : description.face.value_or(Face{}).keyCaps) {
            drawn.insert(cap.key);
        }
        if (description.terminal && description.terminal->rs232) {
            drawn.insert({"DSR", "CTS", "CD"}); // These are worked at the terminal.
        }
        QVERIFY(drawn == keys);
    }
};

HEXBENCH_TEST(DeterminismTest)

} // namespace hexbench::determinism

#include "determinism_test.moc"
