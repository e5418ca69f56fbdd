#include "app/docks/ports_view.h"

#include "app/docks/speaker.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace hexbench {

/// Round for an output and square for an input, with the level written in it.
class PinLamp : public QWidget {
public:
    explicit PinLamp(QWidget* parent) : QWidget(parent) {
        setFixedSize(fontMetrics().height() * 3 / 2, fontMetrics().height() * 3 / 2);
    }

    void showLevel(double duty, bool output) {
        if (duty != duty_ || output != output_) {
            duty_ = duty;
            output_ = output;
            setAccessibleDescription(levelText());
            update();
        }
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const auto glow = static_cast<float>(duty_);
        painter.setBrush(output_ ? QColor::fromHsvF(0.02F, 0.85F, 0.25F + 0.7F * glow)
                                 : palette().color(QPalette::Base));
        painter.setPen(palette().color(QPalette::Mid));
        const double radius = output_ ? width() / 2.0 : 2;
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), radius, radius);
        painter.setPen(output_ ? QColor(Qt::white) : palette().color(QPalette::Text));
        painter.drawText(rect(), Qt::AlignCenter, levelText());
    }

private:
    QString levelText() const { return duty_ == 0 ? "0" : duty_ == 1 ? "1" : "~"; }

    double duty_ = -1;
    bool output_ = false;
};

namespace {

QString pinName(int pin) {
    return QString(pin < 8 ? "PA%1" : "PB%1").arg(pin % 8);
}

} // namespace

PortsView::PortsView(QWidget* parent)
    : SnapshotView(parent), portA_(new QLabel(this)), portB_(new QLabel(this)),
      speakerPin_(new QComboBox(this)), note_(new QLabel(this)), speaker_(std::make_unique<Speaker>()) {
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    for (int pin = 0; pin < pinCount; ++pin) {
        addPin(*grid, pin);
    }
    grid->setColumnMinimumWidth(8, 16);
    grid->setColumnStretch(pinCount + 1, 1);
    grid->addWidget(portA_, 0, 0, 1, 8, Qt::AlignCenter);
    grid->addWidget(portB_, 0, 9, 1, 8, Qt::AlignCenter);

    speakerPin_->setAccessibleName(tr("Speaker"));
    note_->setObjectName("speakerNote");
    speakerPin_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* speakerRow = new QHBoxLayout;
    speakerRow->addWidget(speakerPin_);
    speakerRow->addWidget(note_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 0, 4, 0);
    layout->addLayout(grid);
    layout->addLayout(speakerRow);
    layout->addStretch();
    connect(speakerPin_, &QComboBox::currentIndexChanged, this, &PortsView::connectSpeaker);
}

PortsView::~PortsView() = default;

void PortsView::addPin(QGridLayout& grid, int pin) {
    Pin& parts = pins_.at(static_cast<std::size_t>(pin));
    parts = {new QLabel(pinName(pin), this), new PinLamp(this), new QToolButton(this)};
    parts.lamp->setObjectName("lamp" + pinName(pin));
    parts.lamp->setAccessibleName(tr("Level of %1").arg(pinName(pin)));
    parts.lamp->setToolTip(
        tr("A round lamp is an output, and a square is an input. ~ is a level that keeps changing."));
    parts.toGround->setObjectName("switch" + pinName(pin));
    parts.toGround->setCheckable(true);
    parts.toGround->setText(tr("GND"));
    parts.toGround->setAccessibleName(tr("Switch from %1 to ground").arg(pinName(pin)));
    parts.toGround->setToolTip(parts.toGround->accessibleName());
    connect(parts.toGround, &QToolButton::clicked, this, &PortsView::sendSwitches);
    // The highest bit is on the left, as in a binary number.
    const int column = pin / 8 * 9 + 7 - pin % 8;
    grid.addWidget(parts.name, 1, column, Qt::AlignCenter);
    grid.addWidget(parts.lamp, 2, column, Qt::AlignCenter);
    grid.addWidget(parts.toGround, 3, column, Qt::AlignCenter);
}

void PortsView::attach(const MachineDescription& description) {
    const PortsDescription ports = description.ports.value_or(PortsDescription{});
    portA_->setText(tr("Port A, at $%1").arg(toQString(toHex(ports.dataA, 4))));
    portB_->setText(tr("Port B, at $%1").arg(toQString(toHex(ports.dataB, 4))));
    speakerPin_->clear();
    speakerPin_->addItem(tr("No speaker"));
    int pin = 0;
    for (const Pin& parts : pins_) {
        const bool exists = (ports.pins >> pin & 1) != 0;
        parts.name->setEnabled(exists);
        parts.lamp->setVisible(exists);
        parts.toGround->setVisible(exists);
        if (exists) {
            speakerPin_->addItem(tr("Speaker on %1").arg(pinName(pin)), pin);
        }
        ++pin;
    }
}

void PortsView::present(const Snapshot* previous) {
    const std::optional<PortsSnapshot>& ports = snapshot()->attachments.ports;
    if (!ports) {
        return;
    }
    // As long as the eye takes to follow; a machine that stands still shows its levels as they are.
    const Cycles now = snapshot()->now;
    const Cycles glow =
        snapshot()->followable ? 0 : std::min(now, snapshot()->description->cyclesPerSecond / 50);
    const bool switched = previous == nullptr || previous->attachments.ports->switches != ports->switches;
    int pin = 0;
    for (const Pin& parts : pins_) {
        parts.lamp->showLevel(dutyCycle(*ports->log, pin, now - glow, now), (ports->outputs >> pin & 1) != 0);
        if (switched) {
            parts.toGround->setChecked((ports->switches >> pin & 1) == 0);
        }
        ++pin;
    }
}

void PortsView::sendSwitches() {
    unsigned open = 0;
    for (std::size_t pin = 0; pin < pins_.size(); ++pin) {
        open |= pins_.at(pin).toGround->isChecked() ? 0 : 1U << pin;
    }
    emit edited(SwitchesInput{lowWord(open)});
}

void PortsView::connectSpeaker() {
    speaker_->close();
    const bool audible = !speakerPin_->currentData().isValid() || speaker_->open();
    note_->setText(audible ? QString() : tr("No sound device was found."));
}

void PortsView::sound(const SnapshotPtr& snapshot) {
    if (const std::optional<PortsSnapshot>& ports = snapshot->attachments.ports) {
        speaker_->play(*ports->log, speakerPin_->currentData().toInt(), snapshot->now,
                       snapshot->description->cyclesPerSecond);
    }
}

} // namespace hexbench
