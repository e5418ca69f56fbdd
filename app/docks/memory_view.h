#pragma once

#include "app/docks/snapshot_view.h"

class QLabel;
class QLineEdit;
class QTableView;

namespace hexbench {

class MemoryModel;

/// Memory in hex, to read and to edit. It marks the bytes that the last step changed.
class MemoryView : public SnapshotView {
    Q_OBJECT

public:
    explicit MemoryView(QWidget* parent = nullptr);

    /// Its labels can be gone to by name, as can the firmware's.
    void setProgram(std::shared_ptr<const Program> program);
    void goTo(Address address);
    QSize sizeHint() const override;

protected:
    void attach(const MachineDescription& description) override;
    void present(const Snapshot* previous) override;

private:
    void setUpTable();
    void goToTyped();
    std::optional<Address> addressNamed(const std::string& text) const;
    QString changesText() const;

    MemoryModel* model_;
    QTableView* table_;
    QLineEdit* address_;
    QLabel* note_;
    std::shared_ptr<const Program> program_;
};

} // namespace hexbench
