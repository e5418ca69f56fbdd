#pragma once

#include "emulator/machines/registry.h"

#include <QDialog>

class QComboBox;
class QLineEdit;

namespace hexbench {

/// Asks what a program file does not say: which machine it is for and, for a raw binary, where it goes.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(const QString& fileName, const MachineType& suggestion, bool asksAddress, QWidget* parent);

    const MachineType& machine() const;
    std::optional<Address> loadAddress() const;

private:
    QComboBox* machines_;
    QLineEdit* address_;
};

} // namespace hexbench
