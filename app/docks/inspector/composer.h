#pragma once

#include "app/controller/machine_controller.h"
#include "core/epsp/blocks.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace hexbench {

/// A form that makes a frame, or a whole request, and sends it on the high-speed line.
class Composer : public QWidget {
    Q_OBJECT

public:
    explicit Composer(MachineController& machine, QWidget* parent = nullptr);

signals:
    void sent();

private:
    enum class Part : std::uint8_t { Request, Select, Header, Text, Ack, Nak, Wak, Enq, Eot, Raw };

    void layOut();
    Part part() const;
    epsp::Header header(std::size_t dataSize) const;
    std::vector<Byte> spoiled(std::vector<Byte> block) const;
    Result<std::vector<Byte>> dataBytes() const;
    std::vector<LineScript::Step> steps(const std::vector<Byte>& data) const;
    void refresh();
    void send();

    MachineController& machine_;
    QFormLayout* form_;
    QComboBox* sender_;
    QComboBox* part_;
    QSpinBox* fmt_;
    QSpinBox* did_;
    QSpinBox* sid_;
    QSpinBox* fnc_;
    QSpinBox* siz_;
    QLabel* function_;
    QLineEdit* data_;
    QCheckBox* wrongChecksum_;
    QLabel* preview_;
    QPushButton* send_;
};

} // namespace hexbench
