#pragma once

#include "app/docks/snapshot_view.h"

class QStackedLayout;

namespace hexbench {

class CartridgeView;
class MicrocassetteView;

/// The plug-in bay: the option that is in it, or else the choice of one.
class PlugInView : public SnapshotView {
    Q_OBJECT

public:
    explicit PlugInView(QWidget* parent = nullptr);

    MicrocassetteView& microcassette() const { return *microcassette_; }
    CartridgeView& cartridge() const { return *cartridge_; }

signals:
    void plugWanted(hexbench::PlugIn option);

protected:
    void present(const Snapshot* previous) override;

private:
    QWidget* makeEmptyBay();

    MicrocassetteView* microcassette_;
    CartridgeView* cartridge_;
    QStackedLayout* pages_; ///< In the order of PlugIn.
};

} // namespace hexbench
