#pragma once

#include "app/ports/port_bridge.h"

#include <QDialog>

class QButtonGroup;
class QComboBox;
class QFormLayout;
class QLabel;

namespace hexbench {

/// Asks what a real port is to be used for.
class PortDialog : public QDialog {
    Q_OBJECT

public:
    /// It opens on `last`, as far as `machine` allows.
    PortDialog(const MachineDescription& machine, const PortPlan& last, QWidget* parent);

    PortPlan plan() const;

private:
    QComboBox* makePortBox(const QString& objectName, const QString& first);
    QWidget* makeFormatRow(const LineFormat& format);
    PortMode mode() const;
    SerialLine line() const;
    void offerLines();
    void showRows();

    const MachineDescription& machine_;
    QButtonGroup* modes_;
    QFormLayout* form_;
    QComboBox* line_;
    QComboBox* port_ = nullptr;
    QComboBox* secondPort_ = nullptr;
    QWidget* format_ = nullptr;
    QComboBox* baud_ = nullptr;
    QComboBox* dataBits_ = nullptr;
    QComboBox* parity_ = nullptr;
    QComboBox* stopBits_ = nullptr;
    QLabel* advice_;
};

} // namespace hexbench
