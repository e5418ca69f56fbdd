#include "app/docks/rs232_panel.h"

#include "editor/text/message_text.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace hexbench {
namespace {

void showLamp(QLabel& lamp, const QString& name, bool on) {
    lamp.setText(on ? "<span style='color:#2E9E44'>●</span> " + name : "○ " + name);
    lamp.setAccessibleDescription(on ? Rs232Panel::tr("on") : Rs232Panel::tr("off"));
}

} // namespace

Rs232Panel::Rs232Panel(QWidget* parent)
    : SnapshotView(parent), format_(new QToolButton(this)), formatMenu_(new QMenu(this)),
      dtr_(new QLabel(this)), rts_(new QLabel(this)), echo_(new QCheckBox(tr("Local echo"), this)) {
    format_->setObjectName("lineFormat");
    format_->setToolTip(tr("Baud, data bits, parity and stop bits"));
    format_->setMenu(formatMenu_);
    format_->setPopupMode(QToolButton::InstantPopup);
    format_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(formatMenu_, &QMenu::aboutToShow, this, &Rs232Panel::fillFormatMenu);
    dtr_->setObjectName("lampDTR");
    dtr_->setToolTip(tr("Data terminal ready, from the machine"));
    rts_->setObjectName("lampRTS");
    rts_->setToolTip(tr("Request to send, from the machine"));
    echo_->setToolTip(tr("Show what you type as well as what the machine sends"));
    echo_->setChecked(true);
    echo_->setFocusPolicy(Qt::TabFocus);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 0, 0, 0);
    grid->setVerticalSpacing(2);
    grid->addWidget(format_, 0, 0, 1, 3);
    grid->addWidget(dtr_, 1, 0);
    grid->addWidget(rts_, 1, 1);
    const auto addLine = [&](std::string_view name, const QString& explanation) {
        auto* box = new QCheckBox(toQString(name), this);
        box->setToolTip(explanation);
        box->setFocusPolicy(Qt::TabFocus);
        grid->addWidget(box, 2, static_cast<int>(lines_.size()));
        lines_[name] = box;
        connect(box, &QCheckBox::clicked, this, [this, name](bool on) {
            if (const auto key = snapshot()->description->keyNamed(name)) {
                emit switchMoved({*key, on});
            }
        });
    };
    addLine("DSR", tr("Data set ready, to the machine"));
    addLine("CTS", tr("Clear to send, to the machine"));
    addLine("CD", tr("Carrier detect, to the machine"));
    grid->addWidget(echo_, 3, 0, 1, 3);
    grid->setRowStretch(4, 1);
}

bool Rs232Panel::echoes() const {
    return echo_->isChecked();
}

template <typename Value>
void Rs232Panel::addChoices(const QString& title, Value LineFormat::*field,
                            const std::vector<std::pair<Value, QString>>& choices) {
    const LineFormat present = snapshot()->attachments.terminal.value_or(TerminalSnapshot{}).format;
    QMenu* menu = formatMenu_->addMenu(title);
    for (const auto& [value, text] : choices) {
        LineFormat format = present;
        format.*field = value;
        QAction* action =
            menu->addAction(text, this, [this, format] { emit edited(LineFormatInput{format}); });
        action->setCheckable(true);
        action->setChecked(format == present);
    }
}

void Rs232Panel::fillFormatMenu() {
    qDeleteAll(formatMenu_->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    formatMenu_->clear();
    const TerminalSnapshot terminal = snapshot()->attachments.terminal.value_or(TerminalSnapshot{});
    QAction* follow =
        formatMenu_->addAction(tr("&Follow the Machine"), this, [this, format = terminal.format](bool on) {
            emit edited(LineFormatInput{on ? std::nullopt : std::optional(format)});
        });
    follow->setCheckable(true);
    follow->setChecked(terminal.following);
    formatMenu_->addSeparator();
    std::vector<std::pair<std::uint32_t, QString>> speeds;
    for (const std::uint32_t baud : {110U, 150U, 300U, 600U, 1200U, 2400U, 4800U}) {
        speeds.emplace_back(baud, QString::number(baud));
    }
    addChoices(tr("&Baud"), &LineFormat::baud, speeds);
    addChoices<Byte>(tr("&Data Bits"), &LineFormat::dataBits, {{5, "5"}, {6, "6"}, {7, "7"}, {8, "8"}});
    addChoices<Parity>(tr("&Parity"), &LineFormat::parity,
                       {{Parity::None, tr("None")}, {Parity::Even, tr("Even")}, {Parity::Odd, tr("Odd")}});
    addChoices<Byte>(tr("&Stop Bits"), &LineFormat::stopBits, {{1, "1"}, {2, "2"}});
}

void Rs232Panel::present(const Snapshot* /*previous*/) {
    const std::optional<TerminalSnapshot>& terminal = snapshot()->attachments.terminal;
    if (!terminal) {
        return;
    }
    const LineFormat& format = terminal->format;
    const QString text = QString("%1 %2%3%4")
                             .arg(format.baud)
                             .arg(format.dataBits)
                             .arg(QString("NEO").at(static_cast<int>(format.parity)))
                             .arg(format.stopBits);
    format_->setText(terminal->following ? tr("%1, as the machine").arg(text) : text);
    showLamp(*dtr_, "DTR", terminal->control.dtr);
    showLamp(*rts_, "RTS", terminal->control.rts);
    for (const auto& [name, box] : lines_) {
        const auto key = snapshot()->description->keyNamed(name);
        box->setChecked(key && snapshot()->switchesOn.contains(*key));
    }
}

} // namespace hexbench
