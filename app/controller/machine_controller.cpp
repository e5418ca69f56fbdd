#include "app/controller/machine_controller.h"

#include "app/files/rom_folder.h"

#include <QDateTime>

#include <utility>

namespace hexbench {
namespace {

DateTime hostClock() {
    const QDateTime now = QDateTime::currentDateTime();
    return {now.date().year(), now.date().month(),  now.date().day(),
            now.time().hour(), now.time().minute(), now.time().second()};
}

} // namespace

MachineController::MachineController(const MachineSetup& setup, QObject* parent)
    : QObject(parent), setup_(setup) {
    auto runner = std::make_unique<Runner>(setup, hostClock());
    snapshot_ = std::make_shared<Snapshot>(runner->snapshot({}));
    thread_ = std::make_unique<EmulationThread>(std::move(runner),
                                                [this](SnapshotPtr snapshot) { offer(std::move(snapshot)); });
}

MachineController::~MachineController() = default;

void MachineController::powerOn(const MachineSetup& setup) {
    setup_ = setup;
    setup_.options.roms = fittings_[setup_.type].roms;
    setup_.options.slaveRoms = fittings_[setup_.type].slaveRoms;
    fittings_[setup_.type] = setup_.options;
    used_ = false;
    post([setup = setup_, clock = hostClock()](Runner& runner) { runner.powerOn(setup, clock); });
    powerOnCommand_ = commandsSent_;
    emit setupChanged();
}

void MachineController::choose(const MachineType& type) {
    if (setup_.type != &type) {
        powerOn({&type, fittings_[&type]});
    }
}

void MachineController::setRoms(const MachineType& type, const RomFolder& dumps) {
    MachineOptions& fitted = fittings_[&type];
    dumps.fitTo(fitted);
    if (setup_.type == &type &&
        (setup_.options.roms != fitted.roms || setup_.options.slaveRoms != fitted.slaveRoms)) {
        powerOn(setup_);
    }
}

void MachineController::launch(Launch launch) {
    used_ = true;
    post([launch = std::move(launch), clock = hostClock()](Runner& runner) { runner.launch(launch, clock); });
    stepCommand_ = commandsSent_;
}

void MachineController::resume() {
    post(&Runner::resume);
}

void MachineController::runTo(Address address) {
    post([address](Runner& runner) { runner.runTo(address); });
}

void MachineController::step(StepKind kind) {
    post([kind](Runner& runner) { runner.step(kind); });
    stepCommand_ = commandsSent_;
}

void MachineController::pause() {
    post(&Runner::pause);
}

void MachineController::reset() {
    post(&Runner::reset);
}

void MachineController::startTerminal() {
    post(&Runner::startTerminal);
}

void MachineController::setFastTape(bool fast) {
    post([fast](Runner& runner) { runner.setFastTape(fast); });
}

void MachineController::setSpeed(Speed speed) {
    post([speed](Runner& runner) { runner.setSpeed(speed); });
}

void MachineController::setBreakpoints(std::vector<Address> addresses) {
    post([addresses = std::move(addresses)](Runner& runner) { runner.setBreakpoints(addresses); });
}

void MachineController::edit(Input input) {
    used_ = true;
    post([input = std::move(input)](Runner& runner) { runner.edit(input); });
}

void MachineController::pressKey(KeyInput input) {
    used_ = true;
    post([input](Runner& runner) { runner.pressKey(input); });
}

void MachineController::post(EmulationThread::Command command) {
    ++commandsSent_;
    thread_->post(std::move(command));
}

void MachineController::offer(SnapshotPtr snapshot) {
    // A busy interface skips snapshots; they do not queue up behind it.
    const std::scoped_lock lock(offerMutex_);
    if (!std::exchange(offered_, std::move(snapshot))) {
        QMetaObject::invokeMethod(this, &MachineController::takeOffered, Qt::QueuedConnection);
    }
}

void MachineController::takeOffered() {
    SnapshotPtr snapshot;
    {
        const std::scoped_lock lock(offerMutex_);
        snapshot = std::exchange(offered_, nullptr);
    }
    if (snapshot->commandsDone >= powerOnCommand_) {
        snapshot_ = snapshot;
        emit snapshotReady(snapshot);
    }
}

} // namespace hexbench
