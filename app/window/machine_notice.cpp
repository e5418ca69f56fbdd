#include "app/window/machine_notice.h"

#include "app/docks/button_row.h"
#include "app/docks/view_colours.h"

#include <QPainter>
#include <QProgressBar>

namespace hexbench {

MachineNotice::MachineNotice(const Actions& actions, MachineController& machine, QWidget* parent)
    : QWidget(parent), text_(new QLabel(this)), progress_(new QProgressBar(this)) {
    text_->setObjectName("machineNotice");
    text_->setWordWrap(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 4, 3);
    row->addWidget(text_, 1);
    row->addWidget(progress_, 1);
    cancel_ = addButton(*row, tr("Stop Typing"), tr("Drop the characters that have not been typed yet"),
                        [&machine] { machine.cancelTyping(); });
    cancel_->setObjectName("stopTyping");
    QAction* coldStart = actions[Command::ColdStart];
    coldStart_ =
        addButton(*row, tr("Cold Start…"), coldStart->statusTip(), [coldStart] { coldStart->trigger(); });
    coldStart_->setObjectName("coldStart");
    hide();
    connect(&machine, &MachineController::snapshotReady, this,
            [this](const SnapshotPtr& snapshot) { follow(*snapshot); });
}

void MachineNotice::follow(const Snapshot& snapshot) {
    const bool typing = snapshot.typing.total > 0;
    if (typing) {
        text_->setText(snapshot.standsStill() || !snapshot.powered
                           ? tr("Typing waits for the machine to go on.")
                           : tr("Typing on the machine…"));
        progress_->setMaximum(static_cast<int>(snapshot.typing.total));
        progress_->setValue(static_cast<int>(snapshot.typing.typed));
    } else if (snapshot.stuckAtStart) {
        text_->setText(
            tr("The firmware has not come to rest since it started. What is in the kept RAM may be "
               "the cause."));
    }
    progress_->setVisible(typing);
    cancel_->setVisible(typing);
    coldStart_->setVisible(!typing);
    setVisible(typing || snapshot.stuckAtStart);
}

void MachineNotice::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), attentionBackground(palette()));
}

} // namespace hexbench
