#include "app/docks/cassette_view.h"

#include "app/docks/button_row.h"
#include "app/docks/media_list.h"
#include "app/docks/tape_controls.h"

#include <QCheckBox>

namespace hexbench {

CassetteView::CassetteView(QWidget* parent)
    : SnapshotView(parent),
      tapeButtons_(new TapeButtons(tr("Open Tape…"), tr("Blank Tape"), tr("Save Tape…"))),
      position_(new TapePosition), activity_(makeNote(this)), files_(new MediaList(this)) {
    auto* fast = new QCheckBox(tr("Fast load and save"), this);
    fast->setToolTip(tr("Run flat out while the machine uses this tape or a microcassette"));
    fast->setChecked(true);
    auto* top = new QHBoxLayout;
    top->addWidget(tapeButtons_, 1);
    top->addWidget(fast);

    const auto seek = [this](TapeTime place) { emit edited(TapeSeekInput{place}); };
    auto* transport = new QHBoxLayout;
    addButton(*transport, tr("Rewind"), tr("Go to the start of the tape"), [seek] { seek(0); });
    const auto modeKey = [&](const QString& text, const QString& explanation, DeckMode mode) {
        QToolButton* button =
            addButton(*transport, text, explanation, [this, mode] { emit edited(DeckModeInput{mode}); });
        button->setCheckable(mode != DeckMode::Stopped);
        return button;
    };
    play_ = modeKey(tr("Play"), tr("Play the tape to the machine"), DeckMode::Playing);
    modeKey(tr("Stop"), tr("Stop the tape"), DeckMode::Stopped);
    record_ =
        modeKey(tr("Record"), tr("Add what the machine writes to the end of the tape"), DeckMode::Recording);
    transport->addWidget(position_, 1);

    activity_->setObjectName("tapeActivity");
    files_->setObjectName("tapeFiles");
    QVBoxLayout* layout = makeColumn(this);
    layout->addLayout(top);
    layout->addLayout(transport);
    layout->addWidget(activity_);
    layout->addWidget(files_, 1);

    connect(fast, &QCheckBox::toggled, this, &CassetteView::fastChanged);
    connect(position_, &TapePosition::moved, this, seek);
    connect(files_, &MediaList::placeChosen, this, seek);
}

void CassetteView::present(const Snapshot* /*previous*/) {
    const std::optional<DeckSnapshot>& deck = snapshot()->attachments.deck;
    if (!deck || !snapshot()->description->tape) {
        return;
    }
    const DeckStatus& status = deck->status;
    play_->setChecked(status.mode == DeckMode::Playing);
    play_->setEnabled(status.length > 0);
    record_->setChecked(status.mode == DeckMode::Recording);
    tapeButtons_->setSavable(status.length > 0);
    position_->showPlace(status.position, status.length);
    activity_->setText(deck->remote ? remoteActivityText(status.mode, *deck->remote) : activityText(status));
    files_->showTape(deck->tape, *snapshot()->description->tape);
}

QString CassetteView::activityText(const DeckStatus& status) {
    switch (status.mode) {
    case DeckMode::Playing:
        return status.inUse ? tr("Playing.") : tr("Playing, but the machine is not reading the tape.");
    case DeckMode::Recording:
        return status.inUse ? tr("Recording.") : tr("Ready to record whatever the machine writes.");
    case DeckMode::Stopped: break;
    }
    return tr("To load, start the machine's loader and then press Play. To save, press Record and then start "
              "its writer.");
}

QString CassetteView::remoteActivityText(DeckMode mode, bool motorOn) {
    switch (mode) {
    case DeckMode::Playing:
        return motorOn ? tr("Remote on: playing.")
                       : tr("Remote off: ready to play when the machine starts the motor.");
    case DeckMode::Recording:
        return motorOn ? tr("Remote on: recording.")
                       : tr("Remote off: ready to record when the machine starts the motor.");
    case DeckMode::Stopped: break;
    }
    return motorOn
               ? tr("Remote on: the machine is using the tape, but neither Play nor Record is down.")
               : tr("Remote off. Press Play to load or Record to save; the tape then waits for the machine.");
}

} // namespace hexbench
