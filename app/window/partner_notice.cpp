#include "app/window/partner_notice.h"

#include "app/docks/button_row.h"
#include "app/docks/view_colours.h"

#include <QPainter>

namespace hexbench {

PartnerNotice::PartnerNotice(PartnerCommands& partners, const MachineController& machine, QWidget* parent)
    : QWidget(parent), text_(new QLabel(this)) {
    text_->setObjectName("partnerNotice");
    text_->setWordWrap(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 4, 3);
    row->addWidget(text_, 1);
    provide_ =
        addButton(*row, {}, tr("Machine > Serial Line has all that can be connected"), [this, &partners] {
            hide();
            if (const std::optional<MissingPartner> missing = missing_) {
                partners.provide(*missing);
            }
        });
    provide_->setObjectName("providePartner");
    addButton(*row, tr("Dismiss"), tr("Leave the serial line as it is"), [this] { hide(); });
    hide();
    connect(&machine, &MachineController::snapshotReady, this,
            [this](const SnapshotPtr& snapshot) { follow(*snapshot); });
}

void PartnerNotice::follow(const Snapshot& snapshot) {
    using Kind = MissingPartner::Kind;
    if (std::exchange(missing_, snapshot.partners.missing) == snapshot.partners.missing) {
        return;
    }
    setVisible(missing_.has_value());
    if (!missing_) {
        return;
    }
    const QString drive = driveLetter(missing_->drive);
    provide_->setText(missing_->byProgram ? tr("Connect It and Run Again") : tr("Connect It"));
    switch (missing_->kind) {
    case Kind::FloppyUnit:
        text_->setText(
            tr("The machine is calling the floppy unit with drives %1 and %2, which is not connected.")
                .arg(drive, driveLetter(missing_->drive + 1)));
        provide_->setText(missing_->byProgram ? tr("Connect It with a Disk and Run Again")
                                              : tr("Connect It with a Disk"));
        break;
    case Kind::Disk:
        text_->setText(tr("The machine is using drive %1, which has no disk.").arg(drive));
        provide_->setText(missing_->byProgram ? tr("Insert a Scratch Disk and Run Again")
                                              : tr("Insert a Scratch Disk"));
        break;
    case Kind::Display:
        text_->setText(tr("The machine is calling the display controller, which is not connected."));
        break;
    case Kind::SecondMachine:
        text_->setText(tr("The machine is calling a second HX-20, which is not connected."));
        break;
    }
}

void PartnerNotice::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), attentionBackground(palette()));
}

} // namespace hexbench
