#include "app/docks/registers_view.h"

#include "app/docks/view_colours.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QFontDatabase>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QToolButton>

namespace hexbench {
namespace {

constexpr std::size_t registersInARow = 7;

QString registerText(const RegisterDescription& description, Word value) {
    return toQString(toHex(value, description.bits / 4));
}

} // namespace

RegistersView::RegistersView(QWidget* parent) : SnapshotView(parent) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->addStretch();
}

void RegistersView::attach(const MachineDescription& description) {
    delete content_;
    fields_.clear();
    flags_.clear();
    content_ = new QWidget(this);
    auto* registers = new QGridLayout;
    registers->setVerticalSpacing(0);
    registers->setHorizontalSpacing(4);
    for (std::size_t index = 0; index < description.cpu.registers.size(); ++index) {
        addRegister(*registers, description.cpu, index);
    }
    registers->setColumnStretch(registers->columnCount(), 1);

    auto* flags = new QHBoxLayout;
    flags->setSpacing(3);
    for (const FlagDescription& flag : description.cpu.flags) {
        flags_.push_back(makeFlag(description.cpu, flag));
        flags->addWidget(flags_.back());
    }
    flags->addStretch();

    cycles_ = new QLabel(content_);
    cycles_->setObjectName("cycles");
    cycles_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* rows = new QVBoxLayout(content_);
    rows->setContentsMargins(0, 0, 0, 0);
    rows->setSpacing(3);
    rows->addLayout(registers);
    rows->addLayout(flags);
    rows->addWidget(cycles_);
    static_cast<QVBoxLayout*>(layout())->insertWidget(0, content_);
}

void RegistersView::addRegister(QGridLayout& grid, const CpuDescription& cpu, std::size_t index) {
    const RegisterDescription& description = cpu.registers[index];
    const QString name = toQString(description.name);
    auto* value = new QLineEdit(content_);
    value->setObjectName("register" + name);
    value->setAccessibleName(translated(description.meaning));
    value->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    value->setAlignment(Qt::AlignCenter);
    value->setFixedWidth(value->fontMetrics().horizontalAdvance('0') * (description.bits / 4 + 2));
    value->setValidator(new QRegularExpressionValidator(
        QRegularExpression(QString("\\$?[0-9A-Fa-f]{0,%1}").arg(description.bits / 4)), value));
    connect(value, &QLineEdit::editingFinished, this, [this, value, index] {
        const auto typed = parseHexWord(value->text().toStdString());
        const bool modified = value->isModified();
        value->setModified(false);
        if (typed && modified) {
            emit edited(RegisterInput{index, *typed});
        } else if (modified) {
            presentRegister(index);
        }
    });

    auto* was = new QLabel(content_);
    was->setObjectName("was" + name);
    was->setAlignment(Qt::AlignRight);
    was->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    was->setFont(small);

    const int row = 2 * static_cast<int>(index / registersInARow);
    const int column = 3 * static_cast<int>(index % registersInARow);
    grid.addWidget(new QLabel(name, content_), row, column);
    grid.addWidget(value, row, column + 1);
    grid.addWidget(was, row + 1, column, 1, 2);
    grid.setColumnMinimumWidth(column + 2, 6);
    fields_.push_back({value, was});
}

QToolButton* RegistersView::makeFlag(const CpuDescription& cpu, const FlagDescription& flag) {
    auto* button = new QToolButton(content_);
    button->setObjectName("flag" + toQString(flag.name));
    button->setCheckable(true);
    button->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    button->setAccessibleName(translated(flag.meaning));
    button->setToolTip(translated(flag.meaning));
    connect(button, &QToolButton::clicked, this,
            [this, index = cpu.indexOf(RegisterRole::Flags), mask = 1U << flag.bit](bool set) {
                const unsigned flags = snapshot()->values->registers[index];
                emit edited(RegisterInput{index, lowWord(set ? flags | mask : flags & ~mask)});
            });
    return button;
}

void RegistersView::present(const Snapshot* previous) {
    if (previous != nullptr && previous->values == snapshot()->values &&
        previous->before == snapshot()->before) {
        return;
    }
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        presentRegister(index);
    }
    presentFlags();
    presentCycles();
}

void RegistersView::presentRegister(std::size_t index) {
    const RegisterDescription& description = snapshot()->description->cpu.registers[index];
    const Word value = snapshot()->values->registers[index];
    const Word before = snapshot()->before ? snapshot()->before->registers[index] : value;
    const Field& field = fields_[index];
    if (!field.value->isModified()) {
        field.value->setText(registerText(description, value));
    }
    field.value->setToolTip(tr("%1\n%2 in decimal, %3 in binary")
                                .arg(translated(description.meaning), QString::number(value),
                                     QString::number(value, 2).rightJustified(description.bits, '0')));
    field.was->setText(before != value ? tr("was %1").arg(registerText(description, before)) : QString());
    mark(*field.value, QPalette::Base, before != value);
}

void RegistersView::presentFlags() {
    const CpuDescription& cpu = snapshot()->description->cpu;
    const std::size_t index = cpu.indexOf(RegisterRole::Flags);
    const unsigned value = snapshot()->values->registers[index];
    const unsigned changed = snapshot()->before ? value ^ snapshot()->before->registers[index] : 0;
    for (std::size_t flag = 0; flag < flags_.size(); ++flag) {
        const unsigned mask = 1U << cpu.flags[flag].bit;
        flags_[flag]->setChecked((value & mask) != 0);
        flags_[flag]->setText(toQString(cpu.flags[flag].name) + ((value & mask) != 0 ? "=1" : "=0"));
        mark(*flags_[flag], QPalette::Button, (changed & mask) != 0);
    }
}

void RegistersView::presentCycles() {
    const Cycles cycles = snapshot()->cyclesSinceStop;
    const double seconds =
        static_cast<double>(cycles) / static_cast<double>(snapshot()->description->cyclesPerSecond);
    const QString time = seconds < 1e-3 ? tr("%L1 µs").arg(seconds * 1e6, 0, 'f', 1)
                         : seconds < 1  ? tr("%L1 ms").arg(seconds * 1e3, 0, 'f', 2)
                                        : tr("%L1 s").arg(seconds, 0, 'f', 2);
    cycles_->setText(tr("Cycles since the last stop: %L1 (%2)").arg(cycles).arg(time));
}

void RegistersView::mark(QWidget& widget, QPalette::ColorRole background, bool changed) const {
    QPalette colours;
    if (changed) {
        colours.setColor(background, attentionBackground(palette()));
    }
    widget.setPalette(colours);
    QFont weight = widget.font();
    weight.setBold(changed);
    widget.setFont(weight);
}

} // namespace hexbench
