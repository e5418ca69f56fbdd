#pragma once

#include "app/docks/snapshot_view.h"

class QLabel;
class QToolButton;

namespace hexbench {

class MediaList;
class TapeButtons;
class TapePosition;

/// The cassette deck's keys and counter, and the files on its tape.
class CassetteView : public SnapshotView {
    Q_OBJECT

public:
    explicit CassetteView(QWidget* parent = nullptr);

    TapeButtons& tapeButtons() const { return *tapeButtons_; }

signals:
    void fastChanged(bool fast);

protected:
    void present(const Snapshot* previous) override;

private:
    static QString activityText(const DeckStatus& status);
    static QString remoteActivityText(DeckMode mode, bool motorOn);

    TapeButtons* tapeButtons_;
    QToolButton* play_ = nullptr;
    QToolButton* record_ = nullptr;
    TapePosition* position_;
    QLabel* activity_;
    MediaList* files_;
};

} // namespace hexbench
