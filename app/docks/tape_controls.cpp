#include "app/docks/tape_controls.h"

#include "app/docks/button_row.h"
#include "core/formats/tape_file.h"
#include "editor/text/message_text.h"

#include <QLabel>
#include <QSlider>

namespace hexbench {
namespace {

constexpr TapeTime ticksInATenth = tapeTicksPerSecond / 10;

} // namespace

TapeButtons::TapeButtons(const QString& open, const QString& blank, const QString& save)
    : name_(makeNote(this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    addButton(*row, open, tr("Put in a WAV recording"), [this] { emit openWanted(); });
    addButton(*row, blank, tr("Put in an empty tape"), [this] { emit blankWanted(); });
    save_ = addButton(*row, save, tr("Write the tape as a WAV file"), [this] { emit saveWanted(); });
    row->addWidget(name_, 1);
}

void TapeButtons::setTapeName(const QString& name) {
    name_->setText(name);
}

void TapeButtons::setSavable(bool savable) {
    save_->setEnabled(savable);
}

TapePosition::TapePosition() : slider_(new QSlider(Qt::Horizontal, this)), time_(new QLabel(this)) {
    slider_->setAccessibleName(tr("Place on the tape"));
    slider_->setTracking(false);
    slider_->setSingleStep(10);
    slider_->setPageStep(100);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(slider_, 1);
    row->addWidget(time_);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int tenths) { emit moved(static_cast<TapeTime>(tenths) * ticksInATenth); });
}

void TapePosition::showPlace(TapeTime position, TapeTime length) {
    if (!slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        slider_->setMaximum(static_cast<int>(length / ticksInATenth));
        slider_->setValue(static_cast<int>(position / ticksInATenth));
    }
    time_->setText(tr("%1 of %2").arg(toQString(tapeTimeText(position)), toQString(tapeTimeText(length))));
}

} // namespace hexbench
