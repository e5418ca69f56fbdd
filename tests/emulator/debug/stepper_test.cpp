#include "tests/support/programs.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::CalledProgram;

class StepperTest : public QObject {
    Q_OBJECT

    static constexpr const char* recursive = R"(
        .org $0200
        ldx #3
call:   jsr down
after:  rts
down:   dex
        beq back
again:  jsr down
back:   rts
)";

    /// The timer interrupts once, a few instructions after the loop has begun.
    static constexpr const char* interrupted = R"(
        ORG  $1000
        LDX  #TICK
        STX  $0110
        LDAA $08
        LDD  $09
        ADDD #60
        STD  $0B
        OIM  #$08,$08
LOOP    BRA  LOOP
TICK    AIM  #$F7,$08
        INC  $2000
        RTI
)";

private slots:
    void intoFollowsACall() {
        CalledProgram run("bare-6502", recursive);
        QCOMPARE(run.step(StepKind::Into), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("call"));
        QCOMPARE(run.step(StepKind::Into), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("down"));
    }

    void overARecursiveCallStaysInItsFrame() {
        CalledProgram run("bare-6502", recursive);
        run.debugger.runTo(run.at("again"));
        QCOMPARE(run.go(), StopReason::Arrived);
        const Word stack = run.debugger.machine().stackPointer();
        QCOMPARE(run.step(StepKind::Over), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("back"));
        QCOMPARE(run.debugger.machine().stackPointer(), stack);
    }

    void outPassesDeeperReturns() {
        CalledProgram run("bare-6502", recursive);
        run.debugger.runTo(run.at("down"));
        QCOMPARE(run.go(), StopReason::Arrived);
        QCOMPARE(run.step(StepKind::Out), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("after"));
        QCOMPARE(run.step(StepKind::Out), StopReason::Returned);
    }

    void aBreakpointInsideACallEndsTheStep() {
        CalledProgram run("bare-6502", recursive);
        run.debugger.setBreakpoints(std::array{run.at("back")});
        run.step(StepKind::Over);
        QCOMPARE(run.step(StepKind::Over), StopReason::Breakpoint);
        QCOMPARE(run.pc(), run.at("back"));
    }

    void overACallThatSkipsItsData() {
        CalledProgram run("bare-6301",
                          " ORG $1000\n JSR SKIP\n FCB 0\nNEXT RTS\nSKIP PULX\n INX\n PSHX\n RTS\n");
        QCOMPARE(run.step(StepKind::Over), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("NEXT"));
    }

    void overACallThatLeavesByAJump() {
        CalledProgram run("bare-6301", " ORG $1000\n JSR SKIP\n FCB 0\nNEXT RTS\nSKIP PULX\n JMP 1,X\n");
        QCOMPARE(run.step(StepKind::Over), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("NEXT"));
    }

    void overACallThatParksItsReturnAddress() {
        CalledProgram run("bare-6301", " ORG $1000\n JSR PARK\nNEXT RTS\nPARK PULX\n PSHX\n RTS\n");
        QCOMPARE(run.step(StepKind::Over), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("NEXT"));
    }

    void outIsNotFooledByAJumpThroughTheStack() {
        CalledProgram run("bare-6301",
                          " ORG $1000\n JSR SUB\nNEXT RTS\nSUB LDX #ON\n PSHX\n RTS\nON NOP\n RTS\n");
        run.step(StepKind::Into);
        QCOMPARE(run.step(StepKind::Out), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("NEXT"));
    }

    void intoEntersAnInterruptAndOutLeavesIt() {
        CalledProgram run("hx20", interrupted);
        for (int step = 0; step < 40 && run.pc() != run.at("TICK"); ++step) {
            QCOMPARE(run.step(StepKind::Into), StopReason::Stepped);
        }
        QCOMPARE(run.pc(), run.at("TICK"));
        QCOMPARE(run.step(StepKind::Out), StopReason::Stepped);
        QCOMPARE(run.pc(), run.at("LOOP"));
    }

    void overRunsAnInterruptUnseen() {
        CalledProgram run("hx20", interrupted);
        for (int step = 0; step < 40; ++step) {
            QCOMPARE(run.step(StepKind::Over), StopReason::Stepped);
            QVERIFY(run.pc() >= 0x1000 && run.pc() <= run.at("LOOP"));
        }
        QCOMPARE(run.debugger.machine().peek(0x2000), 1);
    }
};

HEXBENCH_TEST(StepperTest)

} // namespace hexbench

#include "stepper_test.moc"
