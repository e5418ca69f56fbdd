#pragma once

#include "app/docks/snapshot_view.h"

class QGridLayout;
class QLabel;
class QLineEdit;
class QToolButton;

namespace hexbench {

/// The CPU's registers and flags, to read and to edit, and the cycles since the last stop.
class RegistersView : public SnapshotView {
    Q_OBJECT

public:
    explicit RegistersView(QWidget* parent = nullptr);

protected:
    void attach(const MachineDescription& description) override;
    void present(const Snapshot* previous) override;

private:
    struct Field {
        QLineEdit* value;
        QLabel* was;
    };

    void addRegister(QGridLayout& grid, const CpuDescription& cpu, std::size_t index);
    QToolButton* makeFlag(const CpuDescription& cpu, const FlagDescription& flag);
    void presentRegister(std::size_t index);
    void presentFlags();
    void presentCycles();
    void mark(QWidget& widget, QPalette::ColorRole background, bool changed) const;

    QWidget* content_ = nullptr;
    std::vector<Field> fields_;
    std::vector<QToolButton*> flags_;
    QLabel* cycles_ = nullptr;
};

} // namespace hexbench
