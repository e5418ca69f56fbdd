#pragma once

#include "app/docks/snapshot_view.h"

class QLabel;
class QLineEdit;

namespace hexbench {

/// The bar-code wand: a text is drawn past it as a Code 39 label.
class WandView : public SnapshotView {
    Q_OBJECT

public:
    explicit WandView(QWidget* parent = nullptr);

protected:
    void present(const Snapshot* previous) override;

private:
    void scan();

    QLineEdit* text_;
    QLabel* error_;
    QLabel* state_;
};

} // namespace hexbench
