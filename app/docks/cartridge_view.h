#pragma once

#include "app/docks/snapshot_view.h"

class QLabel;
class QToolButton;

namespace hexbench {

class MediaList;

/// The ROM cartridge and its directory. Its images come from and go to files through whoever takes its
/// signals.
class CartridgeView : public SnapshotView {
    Q_OBJECT

public:
    explicit CartridgeView(QWidget* parent = nullptr);

    /// For the next image to be shown.
    void setImageName(const QString& name) { imageName_ = name; }

signals:
    void openWanted();
    void buildWanted();
    void saveWanted();
    void unplugWanted();

protected:
    void present(const Snapshot* previous) override;

private:
    QToolButton* save_ = nullptr;
    QLabel* note_;
    MediaList* files_;
    QString imageName_;
    std::shared_ptr<const std::vector<Byte>> image_;
};

} // namespace hexbench
