#include "app/docks/microcassette_view.h"

#include "app/docks/button_row.h"
#include "app/docks/media_list.h"
#include "app/docks/tape_controls.h"

#include <QCheckBox>

namespace hexbench {

MicrocassetteView::MicrocassetteView(QWidget* parent)
    : SnapshotView(parent),
      tapeButtons_(new TapeButtons(tr("Open Cassette…"), tr("Blank Cassette"), tr("Save Cassette…"))),
      protect_(new QCheckBox(tr("Write-protect"), this)), motion_(new QLabel(this)),
      counter_(new QLabel(this)), position_(new TapePosition), files_(new MediaList(this)) {
    auto* top = new QHBoxLayout;
    top->addWidget(tapeButtons_, 1);
    eject_ = addButton(*top, tr("Eject"), tr("Take the cassette out"), [this] { emit ejectWanted(); });
    addButton(*top, tr("Unplug Drive"), tr("Empty the bay. The drive keeps its cassette."),
              [this] { emit unplugWanted(); });

    motion_->setObjectName("microcassetteMotion");
    motion_->setMinimumWidth(fontMetrics().horizontalAdvance(motionText(TapeMotion::Rewinding)) * 5 / 4);
    counter_->setObjectName("microcassetteCounter");
    counter_->setToolTip(tr("Counted from the start of the tape. The machine may have set its own count."));
    protect_->setFocusPolicy(Qt::TabFocus);
    auto* transport = new QHBoxLayout;
    transport->setSpacing(12);
    transport->addWidget(motion_);
    transport->addWidget(position_, 1);
    transport->addWidget(counter_);
    transport->addWidget(protect_);

    files_->setObjectName("microcassetteFiles");
    QVBoxLayout* layout = makeColumn(this);
    layout->addLayout(top);
    layout->addLayout(transport);
    layout->addWidget(files_, 1);

    const auto seek = [this](TapeTime place) { emit edited(MicrocassetteSeekInput{place}); };
    connect(position_, &TapePosition::moved, this, seek);
    connect(files_, &MediaList::placeChosen, this, seek);
    connect(protect_, &QCheckBox::clicked, this, [this](bool on) { emit edited(WriteProtectInput{on}); });
}

void MicrocassetteView::present(const Snapshot* /*previous*/) {
    const std::optional<SlotSnapshot>& slot = snapshot()->attachments.slot;
    if (!slot) {
        return;
    }
    const MicrocassetteStatus& drive = slot->drive;
    tapeButtons_->setSavable(slot->tape->length > 0 || drive.motion == TapeMotion::Recording);
    for (QWidget* part : std::initializer_list<QWidget*>{eject_, protect_, position_, counter_, motion_}) {
        part->setEnabled(drive.loaded);
    }
    protect_->setChecked(drive.writeProtected);
    motion_->setText(motionText(drive.motion));
    counter_->setText(tr("Counter %1").arg(drive.counter, 4, 10, QChar('0')));
    position_->showPlace(drive.position, drive.length);
    files_->showTape(slot->tape, TapeFormat::Hx20);
}

QString MicrocassetteView::motionText(TapeMotion motion) {
    switch (motion) {
    case TapeMotion::Playing: return tr("Playing");
    case TapeMotion::Recording: return tr("Recording");
    case TapeMotion::Winding: return tr("Winding");
    case TapeMotion::Rewinding: return tr("Rewinding");
    case TapeMotion::Stopped: break;
    }
    return tr("Stopped");
}

} // namespace hexbench
