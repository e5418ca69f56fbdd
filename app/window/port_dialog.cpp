#include "app/window/port_dialog.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>

namespace hexbench {
namespace {

QString newTerminalText() {
    return PortDialog::tr("A new pseudo-terminal");
}

QString noPortText() {
    return PortDialog::tr("None");
}

} // namespace

PortDialog::PortDialog(const MachineDescription& machine, const PortPlan& last, QWidget* parent)
    : QDialog(parent), machine_(machine), modes_(new QButtonGroup(this)), form_(new QFormLayout),
      line_(new QComboBox(this)), advice_(new QLabel(this)) {
    setWindowTitle(tr("Real Port"));
    auto* layout = new QVBoxLayout(this);
    const auto addMode = [&](PortMode mode, const QString& text, bool possible) {
        auto* button = new QRadioButton(text, this);
        button->setEnabled(possible);
        button->setChecked(possible && (mode == last.mode || modes_->checkedButton() == nullptr));
        modes_->addButton(button, static_cast<int>(mode));
        layout->addWidget(button);
    };
    addMode(PortMode::Join, tr("&Join a line of the emulated machine to the port"),
            machine.terminal.has_value());
    addMode(PortMode::Serve, tr("&Serve the floppy drives and the display to a real HX-20"),
            machine.has(Device::SerialLink));
    addMode(PortMode::Listen, tr("&Listen to a real line"), true);

    line_->setObjectName("line");
    port_ = makePortBox("port", {});
    secondPort_ = makePortBox("secondPort", noPortText());
    for (qsizetype index = 0; index < last.ports.size(); ++index) {
        (index == 0 ? port_ : secondPort_)
            ->setCurrentText(last.ports[index].isEmpty() ? newTerminalText() : last.ports[index]);
    }
    format_ = makeFormatRow(last.line == SerialLine::HighSpeed ? LineFormat{} : last.format);
    form_->addRow(tr("L&ine:"), line_);
    form_->addRow(tr("&Port:"), port_);
    form_->addRow(tr("Port that hears the p&artner:"), secondPort_);
    form_->addRow(tr("Format:"), format_);
    advice_->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Connect"));
    layout->addSpacing(8);
    layout->addLayout(form_);
    layout->addWidget(advice_);
    layout->addWidget(buttons);
    layout->setSizeConstraint(QLayout::SetFixedSize);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(modes_, &QButtonGroup::idToggled, this, &PortDialog::offerLines);
    connect(line_, &QComboBox::currentIndexChanged, this, &PortDialog::showRows);
    offerLines();
    line_->setCurrentIndex(std::max(0, line_->findData(static_cast<int>(last.line))));
}

QComboBox* PortDialog::makePortBox(const QString& objectName, const QString& first) {
    auto* box = new QComboBox(this);
    box->setObjectName(objectName);
    box->setEditable(true);
    box->setMinimumContentsLength(28);
    box->setToolTip(tr("Choose a port, or type its path"));
    if (!first.isEmpty()) {
        box->addItem(first);
    }
    box->addItems(HostPort::available() << newTerminalText());
    return box;
}

QWidget* PortDialog::makeFormatRow(const LineFormat& format) {
    auto* row = new QWidget(this);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    const auto addBox = [&](const QString& name, const std::vector<std::pair<QString, int>>& choices,
                            int chosen) {
        auto* box = new QComboBox(row);
        box->setAccessibleName(name);
        box->setToolTip(name);
        for (const auto& [text, value] : choices) {
            box->addItem(text, value);
        }
        box->setCurrentIndex(std::max(0, box->findData(chosen)));
        layout->addWidget(box);
        return box;
    };
    std::vector<std::pair<QString, int>> speeds;
    for (const int baud : {110, 150, 300, 600, 1200, 2400, 4800, 9600}) {
        speeds.emplace_back(tr("%1 bps").arg(baud), baud);
    }
    std::vector<std::pair<QString, int>> lengths;
    for (const int bits : {5, 6, 7, 8}) {
        lengths.emplace_back(tr("%1 bits").arg(bits), bits);
    }
    baud_ = addBox(tr("Speed"), speeds, static_cast<int>(format.baud));
    dataBits_ = addBox(tr("Data bits"), lengths, format.dataBits);
    parity_ = addBox(tr("Parity"),
                     {{tr("No parity"), static_cast<int>(Parity::None)},
                      {tr("Even parity"), static_cast<int>(Parity::Even)},
                      {tr("Odd parity"), static_cast<int>(Parity::Odd)}},
                     static_cast<int>(format.parity));
    stopBits_ = addBox(tr("Stop bits"), {{tr("1 stop bit"), 1}, {tr("2 stop bits"), 2}}, format.stopBits);
    return row;
}

PortMode PortDialog::mode() const {
    return static_cast<PortMode>(modes_->checkedId());
}

SerialLine PortDialog::line() const {
    return static_cast<SerialLine>(line_->currentData().toInt());
}

void PortDialog::offerLines() {
    const bool listening = mode() == PortMode::Listen;
    const bool joining = mode() == PortMode::Join && machine_.terminal;
    const bool hasRs232 = machine_.terminal && machine_.terminal->rs232;
    line_->clear();
    if (listening || machine_.has(Device::SerialLink)) {
        line_->addItem(tr("High-speed serial (EPSP, 38,400 bps)"), static_cast<int>(SerialLine::HighSpeed));
    }
    if (listening || (joining && hasRs232)) {
        line_->addItem(tr("RS-232C"), static_cast<int>(SerialLine::Rs232));
    }
    if (listening || (joining && !hasRs232)) {
        line_->addItem(tr("Terminal of a Junior or KIM-1"), static_cast<int>(SerialLine::Terminal));
    }
    showRows();
}

void PortDialog::showRows() {
    form_->setRowVisible(secondPort_, mode() == PortMode::Listen);
    form_->setRowVisible(format_, line() != SerialLine::HighSpeed);
    switch (mode()) {
    case PortMode::Join:
        advice_->setText(tr("What the machine sends on this line goes out of the port, and what comes in "
                            "reaches the machine."));
        break;
    case PortMode::Serve:
        advice_->setText(
            tr("The devices are those of Machine > Serial Line, with the disks that are in their drives."));
        break;
    case PortMode::Listen:
        advice_->setText(tr("Nothing is sent. The first port hears the machine, or on an EPSP line both "
                            "sides if there is no second."));
    }
}

PortPlan PortDialog::plan() const {
    PortPlan plan{.mode = mode(), .line = line()};
    if (plan.line != SerialLine::HighSpeed) {
        plan.format = {baud_->currentData().toUInt(), lowByte(dataBits_->currentData().toInt()),
                       static_cast<Parity>(parity_->currentData().toInt()),
                       lowByte(stopBits_->currentData().toInt())};
    }
    plan.ports << port_->currentText().trimmed();
    if (const QString second = secondPort_->currentText().trimmed();
        plan.mode == PortMode::Listen && !second.isEmpty() && second != noPortText()) {
        plan.ports << second;
    }
    plan.ports.replaceInStrings(newTerminalText(), QString());
    return plan;
}

} // namespace hexbench
