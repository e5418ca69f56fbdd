#include "app/window/speed_control.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QSlider>

#include <algorithm>
#include <array>

namespace hexbench {
namespace {

using Unit = Speed::Unit;

constexpr std::array notches{
    Speed{Unit::InstructionsPerSecond, 1},   Speed{Unit::InstructionsPerSecond, 3},
    Speed{Unit::InstructionsPerSecond, 10},  Speed{Unit::InstructionsPerSecond, 50},
    Speed{Unit::InstructionsPerSecond, 500}, Speed{Unit::TimesRealTime, 0.01},
    Speed{Unit::TimesRealTime, 0.1},         Speed{Unit::TimesRealTime, 1},
    Speed{Unit::TimesRealTime, 10},          Speed{Unit::FlatOut, 1},
};

} // namespace

SpeedControl::SpeedControl(QWidget* parent)
    : QWidget(parent), slider_(new QSlider(Qt::Horizontal, this)), label_(new QLabel(this)) {
    slider_->setObjectName("speed");
    slider_->setAccessibleName(tr("Speed"));
    slider_->setRange(0, static_cast<int>(notches.size()) - 1);
    slider_->setPageStep(1);
    slider_->setTickPosition(QSlider::TicksBelow);
    slider_->setFixedWidth(130);
    slider_->setFocusPolicy(Qt::TabFocus);
    int widest = 0;
    for (const Speed notch : notches) {
        widest = std::max(widest, fontMetrics().horizontalAdvance(describe(notch)));
    }
    label_->setMinimumWidth(widest);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 0, 0, 0);
    layout->addWidget(new QLabel(tr("Speed"), this));
    layout->addWidget(slider_);
    layout->addWidget(label_, 1);

    connect(slider_, &QSlider::valueChanged, this, [this](int notch) {
        const Speed speed = notches.at(static_cast<std::size_t>(notch));
        label_->setText(describe(speed));
        emit speedChanged(speed);
    });
    chooseRealTime();
}

void SpeedControl::chooseRealTime() {
    slider_->setValue(static_cast<int>(std::find(notches.begin(), notches.end(), Speed{}) - notches.begin()));
}

void SpeedControl::nudge(int direction) {
    slider_->setValue(slider_->value() + direction);
}

QString SpeedControl::describe(Speed speed) const {
    switch (speed.unit) {
    case Unit::InstructionsPerSecond:
        return speed.rate == 1 ? tr("1 instruction/s") : tr("%L1 instructions/s").arg(speed.rate);
    case Unit::TimesRealTime:
        return speed.rate == 1 ? tr("Real time") : tr("%L1 × real time").arg(speed.rate);
    case Unit::FlatOut: break;
    }
    return tr("Flat out");
}

} // namespace hexbench
