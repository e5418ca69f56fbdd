#include "app/controller/runner.h"
#include "tests/support/programs.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using namespace std::chrono_literals;

/// The host's time is made up here, so nothing depends on how fast the test runs.
class RunnerTest : public QObject {
    Q_OBJECT

    static constexpr const char* endless = " .org $0200\nloop: inx\n jmp loop\n";

    void start(std::string_view machine, const std::string& source, Speed speed, bool hold = false) {
        const MachineType* type = findMachineType(machine);
        const Program program = test::assembledFor(*type, source);
        runner_.emplace(MachineSetup{type, {}}, DateTime{});
        runner_->setSpeed(speed);
        runner_->launch({program.image, *program.startAddress(), hold}, {});
    }

    Snapshot pass(std::chrono::milliseconds time) {
        const Runner::HostTime end = now_ + time;
        for (auto next = runner_->work(now_); next && (now_ < end || *next <= end);
             next = runner_->work(now_)) {
            now_ = std::min(*next, end);
        }
        now_ = end;
        return runner_->snapshot(now_);
    }

    std::optional<Runner> runner_;
    Runner::HostTime now_;

private slots:
    void keepsToItsRate_data() {
        QTest::addColumn<double>("rate");
        QTest::newRow("a hundredth") << 0.01;
        QTest::newRow("real time") << 1.0;
        QTest::newRow("ten times") << 10.0;
    }

    void keepsToItsRate() {
        QFETCH(double, rate);
        start("bare-6502", endless, {Speed::Unit::TimesRealTime, rate});
        const Snapshot snapshot = pass(1000ms);
        QVERIFY(std::abs(static_cast<double>(snapshot.cyclesSinceStop) - rate * 1e6) < 4);
        QVERIFY(!snapshot.followable);
    }

    void slowMotionCountsInstructionsAndShowsEach() {
        start("bare-6502", endless, {Speed::Unit::InstructionsPerSecond, 1});
        const Snapshot snapshot = pass(3500ms);
        QCOMPARE(snapshot.cyclesSinceStop, Cycles{2 + 3 + 2});
        QVERIFY(snapshot.followable);
        QCOMPARE(snapshot.programCounter(), 0x0201);
        QCOMPARE(snapshot.before->registers.front(), 0x0200);
    }

    void aSleepPassesInRealTimeEvenInSlowMotion() {
        start("hx20", " ORG $1000\n SLP\n RTS\n", {Speed::Unit::InstructionsPerSecond, 10});
        QVERIFY(pass(1200ms).cyclesSinceStop > 614'400);
    }

    void timeThatTheHostLostIsNotRacedThrough() {
        start("bare-6502", endless, {});
        pass(100ms);
        now_ += 1h;
        QVERIFY(pass(100ms).cyclesSinceStop < 210'000);
    }

    void aStepShowsWhatItChanged() {
        start("bare-6502", " .org $0200\n inc $10\n rts\n", {}, true);
        runner_->step(StepKind::Over);
        Snapshot snapshot = pass(10ms);
        QCOMPARE(snapshot.state, RunState::Paused);
        QCOMPARE(snapshot.cyclesSinceStop, Cycles{5});
        QCOMPARE(snapshot.before->memory[0x10], 0);
        QCOMPARE(snapshot.values->memory[0x10], 1);

        runner_->step(StepKind::Over);
        runner_->step(StepKind::Over);
        snapshot = pass(10ms);
        QCOMPARE(snapshot.state, RunState::Finished);
        QCOMPARE(snapshot.cyclesSinceStop, Cycles{6});
    }

    void aToneIsFinishedAfterTheProgramHasReturned() {
        start("hx20", " ORG $1000\n LDD #$060A\n JSR $FF64\n RTS\n", {});
        const Snapshot early = pass(100ms);
        QCOMPARE(early.state, RunState::Finished);
        const Snapshot late = pass(3000ms);
        QVERIFY(late.sound.recent->back().time > 550'000);
        QCOMPARE(late.cyclesSinceStop, early.cyclesSinceStop);
        QCOMPARE(late.programCounter(), early.programCounter());
        QVERIFY(!runner_->work(now_));
    }

    void aKeyWakesAFinishedMachine() {
        start("junior", " .org $0200\n rts\n", {});
        const Snapshot snapshot = pass(10ms);
        QCOMPARE(snapshot.state, RunState::Finished);
        for (const char* name : {"AD", "1", "2", "3", "4"}) {
            runner_->pressKey({*snapshot.description->keyNamed(name), true});
            runner_->pressKey({*snapshot.description->keyNamed(name), false});
        }
        QVERIFY(pass(2000ms).displayText.front().starts_with("1234"));
    }
};

HEXBENCH_TEST(RunnerTest)

} // namespace hexbench

#include "runner_test.moc"
