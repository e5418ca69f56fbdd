#pragma once

#include "app/controller/speed.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace hexbench {

/// A slider from one instruction a second, through real time, to flat out.
class SpeedControl : public QWidget {
    Q_OBJECT

public:
    explicit SpeedControl(QWidget* parent = nullptr);

    /// Moves by one notch; negative is slower.
    void nudge(int direction);
    void chooseRealTime();

signals:
    void speedChanged(hexbench::Speed speed);

private:
    QString describe(Speed speed) const;

    QSlider* slider_;
    QLabel* label_;
};

} // namespace hexbench
