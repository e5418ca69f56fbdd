#pragma once

#include "app/controller/machine_controller.h"

#include <QWidget>

class QComboBox;
class QListWidget;
class QSpinBox;

namespace hexbench {

/// The list of faults that are injected into the high-speed line at every Run, and a form to add one.
class FaultPlanner : public QWidget {
    Q_OBJECT

public:
    explicit FaultPlanner(MachineController& machine, QWidget* parent = nullptr);

    int count() const;
    /// For that byte since power-on, with the bits or the delay that the form has.
    void planForByte(MishapKind kind, Sender sender, std::uint64_t number, const QString& whereSeen);

signals:
    void countChanged();

private:
    QLayout* makeForm();
    Mishap mishapOfForm(MishapKind kind, Sender sender, std::uint64_t number) const;
    static QString textOf(const PlannedFault& fault);
    void add(const PlannedFault& fault, const QString& text);
    void remove(int row);

    MachineController& machine_;
    QListWidget* list_;
    QComboBox* kind_;
    QComboBox* sender_;
    QSpinBox* nth_;
    QSpinBox* bits_;
    QSpinBox* delay_;
};

} // namespace hexbench
