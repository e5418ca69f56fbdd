#include "tests/support/programs.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::CalledProgram;

class DebuggerTest : public QObject {
    Q_OBJECT

    static constexpr const char* countDown = " .org $0200\nstart: ldx #3\nloop: dex\n bne loop\ndone: rts\n";

private slots:
    void aFinalReturnEndsTheProgram() {
        CalledProgram run("bare-6502", countDown);
        const Cycles start = run.debugger.machine().now();
        QVERIFY(run.debugger.programActive());
        QCOMPARE(run.go(), StopReason::Returned);
        QCOMPARE(run.debugger.machine().now() - start, Cycles{2 + 3 * 2 + 2 * 3 + 2 + 6});
        QVERIFY(!run.debugger.programActive());
    }

    void aJumpToTheMonitorIsNoReturn() {
        CalledProgram run("junior", " .org $0200\n pla\n pla\n jmp $1C33\n");
        QCOMPARE(run.go(), std::nullopt);
    }

    void aResetIsNoReturn() {
        CalledProgram run("junior", " .org $0200\nloop: jmp loop\n");
        run.debugger.apply(ResetInput{});
        QCOMPARE(run.go(), std::nullopt);
        QVERIFY(!run.debugger.programActive());
    }

    void aBreakpointStopsEveryTimeRound() {
        CalledProgram run("bare-6502", countDown);
        run.debugger.setBreakpoints(std::array{run.at("start"), run.at("loop")});
        QCOMPARE(run.go(), StopReason::Breakpoint);
        QCOMPARE(run.pc(), run.at("start"));
        for (int round = 0; round < 3; ++round) {
            QCOMPARE(run.go(), StopReason::Breakpoint);
            QCOMPARE(run.pc(), run.at("loop"));
        }
        QCOMPARE(run.go(), StopReason::Returned);
    }

    void aBreakpointAtTheEndOfASliceIsNotLost() {
        CalledProgram run("bare-6502", countDown);
        run.debugger.setBreakpoints(std::array{run.at("done")});
        std::optional<StopReason> reason;
        for (int slice = 0; slice < 100 && !reason; ++slice) {
            reason = run.go(1);
        }
        QCOMPARE(reason, StopReason::Breakpoint);
    }

    void aBreakpointBehindASleepWaitsForTheWaking() {
        CalledProgram run("hx20", " ORG $1000\n SLP\nAWAKE NOP\n RTS\n");
        run.debugger.setBreakpoints(std::array{run.at("AWAKE")});
        QCOMPARE(run.go(), std::nullopt);
        const Machine& machine = run.debugger.machine();
        run.debugger.apply(KeyInput{*machine.description().keyNamed("A"), true});
        QCOMPARE(run.go(), StopReason::Breakpoint);
        QCOMPARE(machine.nextStep(), NextStep::Instruction);
    }

    void runToLastsForOneStop() {
        CalledProgram run("bare-6502", countDown);
        run.debugger.runTo(run.at("loop"));
        QCOMPARE(run.go(), StopReason::Arrived);
        QCOMPARE(run.go(), StopReason::Returned);
    }

    void anUndefinedOpcodeIsAFault() {
        CalledProgram run("bare-6502", " .org $0200\n nop\nbad: .byte $02\n");
        QCOMPARE(run.go(), StopReason::Fault);
        QCOMPARE(run.pc(), run.at("bad"));
    }

    void anInputArrivesAtItsTime() {
        CalledProgram run("bare-6502", " .org $0200\nwait: lda $10\n beq wait\n rts\n");
        const Cycles start = run.debugger.machine().now();
        run.debugger.schedule({start + 6000, MemoryInput{{0x10, {1}}}});
        QCOMPARE(run.go(), StopReason::Returned);
        QCOMPARE(run.debugger.machine().now() - start, Cycles{6000 + 3 + 2 + 6});
    }
};

HEXBENCH_TEST(DebuggerTest)

} // namespace hexbench

#include "debugger_test.moc"
