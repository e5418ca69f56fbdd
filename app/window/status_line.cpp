#include "app/window/status_line.h"

#include "core/base/hex.h"
#include "core/isa/instruction.h"
#include "editor/commands/selection_total.h"
#include "editor/text/message_text.h"

#include <QLabel>

namespace hexbench {
namespace {

constexpr int noticeMilliseconds = 5000;

} // namespace

StatusLine::StatusLine(Workspace& workspace, const LiveBuild& builds, const MachineController& machine,
                       QWidget* parent)
    : QStatusBar(parent), workspace_(workspace), builds_(builds), state_(new QLabel(this)),
      mode_(new QLabel(this)), kindOfText_(new QLabel(this)), cursor_(new QLabel(this)) {
    state_->setObjectName("machineState");
    state_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    state_->setIndent(4);
    addWidget(state_, 1);
    cursor_->setObjectName("cursorPlace");
    kindOfText_->setObjectName("kindOfText");
    kindOfText_->setContentsMargins(8, 0, 6, 0);
    mode_->setObjectName("editingMode");
    mode_->setTextFormat(Qt::PlainText);
    mode_->setAutoFillBackground(true);
    mode_->setBackgroundRole(QPalette::Highlight);
    mode_->setForegroundRole(QPalette::HighlightedText);
    mode_->setContentsMargins(6, 0, 6, 0);
    addPermanentWidget(mode_);
    mode_->hide();
    addPermanentWidget(cursor_);
    addPermanentWidget(kindOfText_);
    showState(*machine.snapshot());
    connect(&machine, &MachineController::snapshotReady, this,
            [this](const SnapshotPtr& snapshot) { showState(*snapshot); });
    connect(&builds, &LiveBuild::built, this, &StatusLine::showKindOfText);
    connect(&builds, &LiveBuild::built, this, &StatusLine::showCursor);
    connect(&workspace, &Workspace::currentChanged, this, &StatusLine::showKindOfText);
    connect(&workspace, &Workspace::currentChanged, this, &StatusLine::showCursor);
    connect(&workspace, &Workspace::opened, this, [this](Document* document) {
        connect(document, &Document::cursorPositionChanged, this, &StatusLine::showCursor);
        connect(document, &Document::selectionChanged, this, &StatusLine::showCursor);
        connect(document, &Document::saved, this, &StatusLine::showKindOfText);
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

void StatusLine::showMode(const QString& text) {
    mode_->setText(text);
    mode_->setVisible(!text.isEmpty());
}

void StatusLine::showNotice(const QString& text) {
    // Before the window is shown, a message would not cover the state but be drawn through it.
    QMetaObject::invokeMethod(
        this, [this, text] { showMessage(text, noticeMilliseconds); }, Qt::QueuedConnection);
}

QString StatusLine::stateText(const Snapshot& snapshot) {
    if (!snapshot.powered) {
        return tr("The machine is off. Run (F5) switches it on, and so does moving POWER from off to on.");
    }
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
    if (snapshot.stopFrame != 0) {
        return tr("Paused at $%1, because serial frame %2 matches the breakpoint's filter")
            .arg(address)
            .arg(snapshot.stopFrame);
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
    QString text = document != nullptr ? selectionSummary(*document) : QString();
    if (document != nullptr && text.isEmpty()) {
        const Position cursor = document->cursorPlace();
        text = tr("Line %1, column %2").arg(cursor.line).arg(cursor.column);
    }
    cursor_->setText(text);
}

void StatusLine::showKindOfText() {
    const Document* document = workspace_.current();
    QStringList parts;
    if (document != nullptr && document->kind() == DocumentKind::Source) {
        parts = {toQString(cpuName(document->language().cpu)).toUpper(),
                 builds_.dialect() ? toQString(dialectName(*builds_.dialect())) : tr("hex labels"),
                 toQString(encodingName(document->textStyle().encoding))};
    }
    kindOfText_->setText(parts.join(" · "));
    kindOfText_->setToolTip(tr("CPU, assembler dialect and encoding"));
}

} // namespace hexbench
