#include "app/window/port_commands.h"

#include "app/docks/inspector/inspector.h"
#include "app/window/file_error.h"
#include "app/window/port_dialog.h"

#include <QAction>
#include <QLabel>
#include <QMainWindow>
#include <QStatusBar>

namespace hexbench {

PortCommands::PortCommands(MachineController& machine, Inspector& inspector, QMainWindow& window)
    : QObject(&window), machine_(machine), inspector_(inspector), window_(window), action_(new QAction(this)),
      label_(new QLabel) {
    label_->setObjectName("portState");
    label_->setTextFormat(Qt::PlainText);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    window.statusBar()->addPermanentWidget(label_);
    action_->setStatusTip(tr("Join, serve or overhear a serial port of this computer"));
    inspector.addTool(action_);
    silence_.setInterval(250);

    connect(action_, &QAction::triggered, this,
            [this] { bridge_.active() ? endConnection() : askAndConnect(); });
    connect(&machine, &MachineController::trafficHeard, this,
            [this](const TrafficBatch& batch) { bridge_.forward(batch.events); });
    connect(&machine, &MachineController::setupChanged, this, &PortCommands::followSetup);
    connect(&bridge_, &PortBridge::inputArrived, &machine, &MachineController::edit);
    connect(&bridge_, &PortBridge::heard, this, [this](const std::vector<LineEvent>& events) {
        inspector_.captures().addOutside(events, events.empty() ? 0 : events.back().nanoseconds);
    });
    connect(&silence_, &QTimer::timeout, this, [this] {
        // Bytes may still be on their way from the ports' threads.
        constexpr std::uint64_t margin = 500'000'000;
        inspector_.captures().addOutside({}, elapsed(margin, bridge_.now()));
    });
    connect(&bridge_, &PortBridge::lost, this, [this](const Diagnostic& problem) {
        endConnection();
        checked(&window_, problem);
    });
    showConnection();
}

void PortCommands::askAndConnect() {
    PortDialog dialog(machine_.description(), lastAsked_, &window_);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    lastAsked_ = dialog.plan();
    if (!checked(&window_, bridge_.start(lastAsked_))) {
        return;
    }
    if (lastAsked_.mode == PortMode::Listen) {
        inspector_.captures().beginOutside(bridge_.plan().ports.join(", "));
        silence_.start();
        emit inspector_.wanted();
    } else {
        joinedType_ = machine_.setup().type;
        emit realTimeNeeded();
    }
    showConnection();
}

void PortCommands::endConnection() {
    bridge_.stop();
    silence_.stop();
    joinedType_ = nullptr;
    inspector_.captures().endOutside();
    showConnection();
}

/// Another kind of machine has other lines.
void PortCommands::followSetup() {
    if (joinedType_ != nullptr && joinedType_ != machine_.setup().type) {
        endConnection();
    }
}

void PortCommands::showConnection() {
    action_->setText(bridge_.active() ? tr("Disconnect Real &Port") : tr("Real &Port…"));
    action_->setIconText(bridge_.active() ? tr("Disconnect") : tr("Port…"));
    label_->setText(bridge_.active() ? connectionText().arg(bridge_.plan().ports.join(", ")) : QString());
    label_->setVisible(bridge_.active());
}

QString PortCommands::connectionText() const {
    switch (bridge_.plan().mode) {
    case PortMode::Join: return tr("Joined to %1");
    case PortMode::Serve: return tr("Serving on %1");
    case PortMode::Listen: break;
    }
    return tr("Listening on %1");
}

} // namespace hexbench
