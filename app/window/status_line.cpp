#include "app/window/status_line.h"

#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QLabel>

namespace hexbench {
namespace {

constexpr int noticeMilliseconds = 5000;

} // namespace

StatusLine::StatusLine(Workspace& workspace, QWidget* parent)
    : QStatusBar(parent), workspace_(workspace), state_(new QLabel(this)), cursor_(new QLabel(this)) {
    state_->setObjectName("machineState");
    state_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    state_->setIndent(4);
    addWidget(state_, 1);
    addPermanentWidget(cursor_);
    connect(&workspace, &Workspace::currentChanged, this, &StatusLine::showCursor);
    connect(&workspace, &Workspace::opened, this, [this](Document* document) {
        connect(document, &Document::cursorPositionChanged, this, &StatusLine::showCursor);
    });
}

void StatusLine::showState(const Snapshot& snapshot) {
    const QString text = stateText(snapshot);
    if (text != state_->text()) {
        state_->setText(text);
        if (snapshot.standsStill()) {
            clearMessage();
        }
    }
}

void StatusLine::showNotice(const QString& text) {
    showMessage(text, noticeMilliseconds);
}

QString StatusLine::stateText(const Snapshot& snapshot) {
    switch (snapshot.state) {
    case RunState::Idle:
        return tr("Ready. Run (F5) starts the program, and Step Over (F10) goes through it line by line.");
    case RunState::Running:
        return snapshot.stepping ? tr("Running until the step is complete…") : tr("Running");
    case RunState::Finished: return tr("The program has returned. Run (F5) starts it again.");
    case RunState::Paused: break;
    }
    return pauseText(snapshot);
}

QString StatusLine::pauseText(const Snapshot& snapshot) {
    const QString address = toQString(toHex(snapshot.programCounter(), 4));
    if (snapshot.stopReason == StopReason::Fault) {
        return tr("Stopped at $%1: $%2 is not an instruction. Has the program run into data, or past its "
                  "end?")
            .arg(address, toQString(toHex(snapshot.values->memory[snapshot.programCounter()], 2)));
    }
    if (snapshot.stopReason == StopReason::Halt) {
        return tr("Stopped at $%1: the CPU waits for an interrupt that cannot come.").arg(address);
    }
    if (snapshot.stopReason == StopReason::Breakpoint) {
        return tr("Paused at $%1, on a breakpoint").arg(address);
    }
    switch (snapshot.nextStep) {
    case NextStep::Wait: return tr("Paused at $%1, while the CPU waits for an interrupt").arg(address);
    case NextStep::Interrupt: return tr("Paused at $%1, just before an interrupt").arg(address);
    case NextStep::Instruction: break;
    }
    return tr("Paused at $%1").arg(address);
}

void StatusLine::showCursor() {
    const Document* document = workspace_.current();
    int line = 0;
    int column = 0;
    if (document != nullptr) {
        document->getCursorPosition(&line, &column);
    }
    cursor_->setText(document != nullptr ? tr("Line %1, column %2").arg(line + 1).arg(column + 1)
                                         : QString());
}

} // namespace hexbench
