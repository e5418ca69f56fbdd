#include "app/docks/cassette_view.h"

#include "app/docks/button_row.h"

#include <QCheckBox>
#include <QLabel>
#include <QSlider>

namespace hexbench {
namespace {

constexpr TapeTime ticksInATenth = tapeTicksPerSecond / 10;

int tenthsOf(TapeTime time) {
    return static_cast<int>(time / ticksInATenth);
}

QString counterText(TapeTime time) {
    const int tenths = tenthsOf(time);
    return QString("%1:%2.%3").arg(tenths / 600).arg(tenths / 10 % 60, 2, 10, QChar('0')).arg(tenths % 10);
}

} // namespace

CassetteView::CassetteView(QWidget* parent)
    : SnapshotView(parent), name_(new QLabel(this)), position_(new QSlider(Qt::Horizontal, this)),
      counter_(new QLabel(this)), activity_(new QLabel(this)) {
    auto* files = new QHBoxLayout;
    addButton(*files, tr("Open Tape…"), tr("Put a WAV recording into the deck"),
              [this] { emit openWanted(); });
    addButton(*files, tr("Blank Tape"), tr("Put an empty tape into the deck"),
              [this] { emit blankWanted(); });
    save_ = addButton(*files, tr("Save Tape…"), tr("Write the tape as a WAV file"),
                      [this] { emit saveWanted(); });
    name_->setTextFormat(Qt::PlainText);
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    files->addWidget(name_, 1);
    auto* fast = new QCheckBox(tr("Fast load and save"), this);
    fast->setToolTip(tr("Run flat out while the machine reads or writes the tape"));
    fast->setChecked(true);
    files->addWidget(fast);

    auto* transport = new QHBoxLayout;
    addButton(*transport, tr("Rewind"), tr("Go to the start of the tape"),
              [this] { emit edited(TapeSeekInput{0}); });
    const auto modeKey = [&](const QString& text, const QString& explanation, DeckMode mode) {
        QToolButton* button =
            addButton(*transport, text, explanation, [this, mode] { emit edited(DeckModeInput{mode}); });
        button->setCheckable(mode != DeckMode::Stopped);
        return button;
    };
    play_ = modeKey(tr("Play"), tr("Start the machine's loader first"), DeckMode::Playing);
    modeKey(tr("Stop"), tr("Stop the tape"), DeckMode::Stopped);
    record_ =
        modeKey(tr("Record"), tr("Add what the machine writes to the end of the tape"), DeckMode::Recording);
    position_->setAccessibleName(tr("Place on the tape"));
    position_->setTracking(false);
    transport->addWidget(position_, 1);
    counter_->setObjectName("tapeCounter");
    transport->addWidget(counter_);

    activity_->setObjectName("tapeActivity");
    activity_->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addLayout(files);
    layout->addLayout(transport);
    layout->addWidget(activity_);
    layout->addStretch();

    connect(fast, &QCheckBox::toggled, this, &CassetteView::fastChanged);
    connect(position_, &QSlider::valueChanged, this, [this](int tenths) {
        emit edited(TapeSeekInput{static_cast<TapeTime>(tenths) * ticksInATenth});
    });
}

void CassetteView::setTapeName(const QString& name) {
    name_->setText(name);
}

void CassetteView::attach(const MachineDescription& /*description*/) {}

void CassetteView::present(const Snapshot* /*previous*/) {
    if (!snapshot()->attachments.deck) {
        return;
    }
    const DeckStatus& status = snapshot()->attachments.deck->status;
    play_->setChecked(status.mode == DeckMode::Playing);
    play_->setEnabled(status.length > 0);
    record_->setChecked(status.mode == DeckMode::Recording);
    save_->setEnabled(status.length > 0);
    if (!position_->isSliderDown()) {
        const QSignalBlocker quiet(position_);
        position_->setMaximum(tenthsOf(status.length));
        position_->setValue(tenthsOf(status.position));
    }
    counter_->setText(tr("%1 of %2").arg(counterText(status.position), counterText(status.length)));
    activity_->setText(activityText(status));
}

QString CassetteView::activityText(const DeckStatus& status) const {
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

} // namespace hexbench
