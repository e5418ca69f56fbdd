#pragma once

#include "core/formats/recording.h"

#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace hexbench {

/// The name of the tape in a drive, and the buttons that take it from and to files.
class TapeButtons : public QWidget {
    Q_OBJECT

public:
    TapeButtons(const QString& open, const QString& blank, const QString& save);

    void setTapeName(const QString& name);
    void setSavable(bool savable);

signals:
    void openWanted();
    void blankWanted();
    void saveWanted();

private:
    QToolButton* save_ = nullptr;
    QLabel* name_;
};

/// A slider that shows the place on a tape, and winds it.
class TapePosition : public QWidget {
    Q_OBJECT

public:
    TapePosition();

    void showPlace(TapeTime position, TapeTime length);

signals:
    void moved(hexbench::TapeTime position);

private:
    QSlider* slider_;
    QLabel* time_;
};

} // namespace hexbench
