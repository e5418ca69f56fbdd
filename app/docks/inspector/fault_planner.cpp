#include "app/docks/inspector/fault_planner.h"

#include "app/docks/button_row.h"
#include "app/docks/inspector/hex_spin_box.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"
#include "emulator/peripherals/serial_link.h"

#include <QComboBox>
#include <QListWidget>
#include <QShortcut>
#include <QToolTip>

namespace hexbench {

FaultPlanner::FaultPlanner(MachineController& machine, QWidget* parent)
    : QWidget(parent), machine_(machine), list_(new QListWidget), kind_(new QComboBox),
      sender_(new QComboBox), nth_(new QSpinBox),
      bits_(new HexSpinBox(tr("Bits to flip"), Mishap().flippedBits)), delay_(new QSpinBox) {
    auto* layout = new QVBoxLayout(this);
    auto* help =
        new QLabel(tr("Spoil a byte on the EPSP line, run the program, and watch the retry. Right-click a "
                      "byte of a frame to choose it, or count ahead here. A fault comes again at "
                      "every Run until it is removed."));
    help->setWordWrap(true);
    layout->addWidget(help);
    layout->addLayout(makeForm());
    list_->setObjectName("plannedFaults");
    list_->setAccessibleName(tr("Planned faults"));
    list_->setWordWrap(true);
    list_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    list_->setMinimumHeight(3 * fontMetrics().height());
    layout->addWidget(list_, 1);

    auto* buttons = new QHBoxLayout;
    QToolButton* removeOne =
        addButton(*buttons, tr("Remove Fault"), {}, [this] { remove(list_->currentRow()); });
    QToolButton* removeAll = addButton(*buttons, tr("Remove All Faults"), {}, [this] {
        while (count() > 0) {
            remove(0);
        }
    });
    buttons->addStretch();
    layout->addLayout(buttons);
    new QShortcut(
        QKeySequence::Delete, list_, this, [this] { remove(list_->currentRow()); }, Qt::WidgetShortcut);
    const auto enable = [this, removeOne, removeAll] {
        removeOne->setEnabled(count() > 0);
        removeAll->setEnabled(count() > 0);
    };
    connect(this, &FaultPlanner::countChanged, this, enable);
    enable();
}

QLayout* FaultPlanner::makeForm() {
    kind_->setAccessibleName(tr("Kind of fault"));
    kind_->addItems({tr("Corrupt"), tr("Drop"), tr("Delay")});
    sender_->setAccessibleName(tr("Sender"));
    sender_->addItems({tr("From the HX-20"), tr("From the device")});
    nth_->setObjectName("faultyByte");
    nth_->setAccessibleName(tr("Which of the next bytes"));
    nth_->setPrefix(tr("Next byte no. "));
    nth_->setRange(1, 999'999);
    bits_->setPrefix(tr("Flip bits $"));
    bits_->setMinimum(1);
    delay_->setAccessibleName(tr("Delay"));
    delay_->setRange(1, Mishap::longestDelay);
    delay_->setValue(static_cast<int>(Mishap().milliseconds));
    delay_->setSuffix(tr(" ms"));

    auto* row = new QHBoxLayout;
    for (QWidget* part : std::initializer_list<QWidget*>{kind_, nth_, sender_, bits_, delay_}) {
        row->addWidget(part);
    }
    addButton(*row, tr("Add Fault"), {}, [this] {
        const PlannedFault fault{mishapOfForm(static_cast<MishapKind>(kind_->currentIndex()),
                                              static_cast<Sender>(sender_->currentIndex()),
                                              static_cast<std::uint64_t>(nth_->value() - 1)),
                                 true};
        add(fault, tr("%1, counted from now and from the start of each Run").arg(textOf(fault)));
    });
    row->addStretch();
    const auto suitForm = [this] {
        const auto kind = static_cast<MishapKind>(kind_->currentIndex());
        bits_->setVisible(kind == MishapKind::Corrupt);
        delay_->setVisible(kind == MishapKind::Delay);
    };
    connect(kind_, &QComboBox::currentIndexChanged, this, suitForm);
    delay_->hide();
    return row;
}

int FaultPlanner::count() const {
    return list_->count();
}

Mishap FaultPlanner::mishapOfForm(MishapKind kind, Sender sender, std::uint64_t number) const {
    return {sender, number, kind, lowByte(bits_->value()), static_cast<std::uint32_t>(delay_->value())};
}

QString FaultPlanner::textOf(const PlannedFault& fault) {
    const Mishap& mishap = fault.mishap;
    const bool ours = mishap.sender == Sender::Machine;
    const std::uint64_t nth = mishap.number + 1;
    switch (mishap.kind) {
    case MishapKind::Corrupt:
        return (ours ? tr("Flip bits $%2 of byte %1 from the HX-20")
                     : tr("Flip bits $%2 of byte %1 from the device"))
            .arg(nth)
            .arg(toQString(toHex(mishap.flippedBits, 2)));
    case MishapKind::Drop:
        return (ours ? tr("Drop byte %1 from the HX-20") : tr("Drop byte %1 from the device")).arg(nth);
    default:
        return (ours ? tr("Delay byte %1 from the HX-20 by %2 ms")
                     : tr("Delay byte %1 from the device by %2 ms"))
            .arg(nth)
            .arg(mishap.milliseconds);
    }
}

void FaultPlanner::planForByte(MishapKind kind, Sender sender, std::uint64_t number,
                               const QString& whereSeen) {
    const PlannedFault fault{mishapOfForm(kind, sender, number)};
    add(fault, tr("%1 after power-on (%2)").arg(textOf(fault), whereSeen));
}

void FaultPlanner::add(const PlannedFault& fault, const QString& text) {
    if (static_cast<std::size_t>(count()) >= SerialLink::mostMishaps) {
        QToolTip::showText(list_->mapToGlobal(QPoint()),
                           tr("At most %1 faults can be planned.").arg(SerialLink::mostMishaps), list_);
        return;
    }
    machine_.addFault(fault);
    list_->addItem(text);
    list_->setCurrentRow(count() - 1);
    emit countChanged();
}

void FaultPlanner::remove(int row) {
    if (row >= 0) {
        machine_.removeFault(static_cast<std::size_t>(row));
        delete list_->takeItem(row);
        emit countChanged();
    }
}

} // namespace hexbench
