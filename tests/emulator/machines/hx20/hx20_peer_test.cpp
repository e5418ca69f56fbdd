#include "core/assembler/assembler.h"
#include "emulator/debug/peer_start.h"
#include "emulator/debug/script_player.h"
#include "emulator/machines/registry.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

#include <random>

namespace hexbench {

class Hx20PeerTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = test::Hx20Bench::second;

    /// Two machines on one cable, both booted.
    class Pair {
    public:
        explicit Pair(bool joined = true) {
            MachineOptions options = firmware();
            options.peer = joined;
            std::unique_ptr<Machine> machine = findMachineType("hx20")->create(options);
            first_ = machine.get();
            debugger_.emplace(std::move(machine));
            debugger_->boot();
            coldStartIfNeeded(*debugger_);
            bootPeer(*debugger_);
        }

        Debugger& debugger() { return *debugger_; }
        Machine& first() { return *first_; }
        const Machine& peer() { return *first_->attachments().peer; }
        void run(Cycles cycles) { debugger_->advance(first_->now() + cycles); }

        void startOnBoth(const QString& example) {
            QFile file(test::projectPath("resources/examples/hx20/" + example));
            const QByteArray text = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
            const Program program = assemble({"example.asm", text.toStdString()}, {}).program;
            callOnPeer(*debugger_, program.image, program.startAddress().value());
            debugger_->load(program.image);
            debugger_->call(program.startAddress().value());
            run(second / 2);
        }

        void move(char name, bool down, bool onPeer) {
            const KeyInput key{first_->description().keyNamed({&name, 1}).value(), down};
            debugger_->apply(onPeer ? Input(PeerInput{key}) : Input(key));
        }

        void type(std::string_view names, bool onPeer) {
            for (const char name : names) {
                for (const bool down : {true, false}) {
                    move(name, down, onPeer);
                    run(first_->description().keyTime);
                }
            }
            run(second);
        }

    private:
        Machine* first_ = nullptr;
        std::optional<Debugger> debugger_;
    };

    static QString row(const Machine& machine, std::size_t index) {
        return QString::fromStdString(machine.displayText().at(index)).trimmed();
    }

private slots:
    void theSecondMachineBootsAsTheFirstDoes() {
        Pair pair;
        QVERIFY(pair.first().firmwareIdle() && pair.peer().firmwareIdle());
        QVERIFY(!pair.peer().needsColdStart());
        QCOMPARE(pair.peer().displayText(), pair.first().displayText());
    }

    void eachShowsWhatIsTypedOnTheOther() {
        Pair pair;
        pair.startOnBoth("two_machines.asm");
        pair.type("HELLO", false);
        pair.type("HI2U", true);
        pair.type("42", false);
        QCOMPARE(row(pair.peer(), 1), "HELLO42");
        QCOMPARE(row(pair.first(), 1), "HI2U");
        pair.type(std::string(53, 'X') + "YZ", false);
        QCOMPARE(row(pair.peer(), 1) + '|' + row(pair.peer(), 3), "YZ|");
    }

    void theExampleSaysWhatItLacks() {
        Pair alone(false);
        alone.startOnBoth("two_machines.asm");
        alone.type("A", false);
        alone.run(second);
        QCOMPARE(row(alone.first(), 3), "Second HX-20.");
    }

    void slicingAndRestoringMakeNoDifference() {
        Pair whole;
        whole.startOnBoth("two_machines.asm");
        whole.move('Q', true, false);
        Pair sliced;
        QVERIFY(sliced.first().restoreState(whole.first().saveState()));
        const Cycles end = whole.first().now() + second / 4;
        whole.first().run(end, {});
        QCOMPARE(row(whole.peer(), 1), "Q");

        MachineOptions options = firmware();
        options.peer = true;
        std::unique_ptr<Machine> other;
        Machine* machine = &sliced.first();
        std::minstd_rand random(6);
        for (int slice = 1; machine->now() < end; ++slice) {
            machine->run(std::min(end, machine->now() + 1 + random() % 700), {});
            if (slice % 8 == 0) {
                const std::vector<Byte> state = machine->saveState();
                other = findMachineType("hx20")->create(options);
                QVERIFY(other->restoreState(state));
                machine = other.get();
            }
        }
        QVERIFY(machine->saveState() == whole.first().saveState());
    }

    void itKeepsUpWhileTheFirstIsHeld() {
        Pair pair;
        pair.debugger().apply(PeerInput{ClockInput{{2026, 1, 31, 12, 0, 0}}});
        pair.startOnBoth("clock.asm");
        pair.debugger().apply(HoldInput{3 * second});
        QVERIFY2(row(pair.peer(), 1).contains("12:00:03"), qPrintable(row(pair.peer(), 1)));
    }

    void itsResultsStayUntilAKey() {
        Pair pair;
        pair.startOnBoth("hello.asm");
        pair.debugger().apply(HoldInput{2 * second});
        QCOMPARE(row(pair.peer(), 1), "Hello, HX-20!");
        pair.type("Z", true);
        QVERIFY(row(pair.peer(), 1) != "Hello, HX-20!");
    }

    void aWildProgramOnItDoesNotStopTheFirst() {
        Pair pair;
        pair.debugger().apply(PeerInput{MemoryInput{{0x1000, {0x00, 0x00}}}});
        pair.debugger().apply(PeerInput{CallInput{0x1000}});
        QVERIFY(!pair.debugger().advance(pair.first().now() + second));
        QVERIFY(pair.peer().now() + second / 100 > pair.first().now());
    }
};

HEXBENCH_TEST(Hx20PeerTest)

} // namespace hexbench

#include "hx20_peer_test.moc"
