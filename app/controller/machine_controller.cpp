#include "app/controller/machine_controller.h"

#include "app/files/rom_folder.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QTimer>

#include <future>
#include <utility>

namespace hexbench {
namespace {

/// So much work on the machine is lost if Hexbench is killed.
constexpr std::chrono::seconds memoryStoreInterval{10};

DateTime hostClock() {
    const QDateTime now = QDateTime::currentDateTime();
    return {now.date().year(), now.date().month(),  now.date().day(),
            now.time().hour(), now.time().minute(), now.time().second()};
}

} // namespace

MachineController::MachineController(const MachineSetup& setup, const BatterySettings& battery)
    : setup_(setup) {
    auto runner = std::make_unique<Runner>(setup, hostClock(), battery);
    snapshot_ = std::make_shared<Snapshot>(runner->snapshot({}));
    traffic_ = runner->line().mailbox();
    traffic_->setListener(
        [this] { QMetaObject::invokeMethod(this, &MachineController::takeTraffic, Qt::QueuedConnection); });
    thread_ = std::make_unique<EmulationThread>(std::move(runner),
                                                [this](SnapshotPtr snapshot) { offer(std::move(snapshot)); });
    auto* storing = new QTimer(this);
    connect(storing, &QTimer::timeout, this, [this] { post(&Runner::storeMemory); });
    storing->start(memoryStoreInterval);
}

MachineController::~MachineController() = default;

void MachineController::awaitSettled() const {
    while (!settled()) {
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
    }
}

void MachineController::powerOn(const MachineSetup& setup) {
    setup_ = setup;
    MachineSetup& fitted = fittings_[setup_.type];
    setup_.options.roms = fitted.options.roms;
    setup_.options.slaveRoms = fitted.options.slaveRoms;
    const std::vector<Diagnostic> errors = readFittedRoms(setup_);
    fitted = setup_;
    used_ = false;
    emit aboutToStart();
    post([setup = setup_, clock = hostClock()](Runner& runner) { runner.powerOn(setup, clock); });
    powerOnCommand_ = commandsSent_;
    emit setupChanged();
    for (const Diagnostic& error : errors) {
        emit failed(error);
    }
}

void MachineController::choose(const MachineType& type) {
    if (setup_.type != &type) {
        MachineSetup setup = fittings_[&type];
        setup.type = &type;
        powerOn(setup);
    }
}

void MachineController::plug(PlugIn option) {
    MachineSetup setup = setup_;
    if (std::exchange(setup.plugIn, option) != option) {
        powerOn(setup);
    }
}

void MachineController::setRoms(const MachineType& type, const RomFolder& dumps) {
    MachineOptions& fitted = fittings_[&type].options;
    dumps.fitTo(fitted);
    if (setup_.type == &type &&
        (setup_.options.roms != fitted.roms || setup_.options.slaveRoms != fitted.slaveRoms)) {
        powerOn(setup_);
    }
}

void MachineController::launch(Launch launch) {
    used_ = true;
    emit aboutToStart();
    post([launch = std::move(launch), clock = hostClock()](Runner& runner) { runner.launch(launch, clock); });
    stepCommand_ = commandsSent_;
}

void MachineController::load(Image image) {
    used_ = true;
    post([image = std::move(image)](Runner& runner) { runner.load(image); });
}

void MachineController::coldStart() {
    used_ = false;
    emit aboutToStart();
    post([clock = hostClock()](Runner& runner) { runner.coldStart(clock); });
    powerOnCommand_ = commandsSent_;
    emit setupChanged();
}

void MachineController::setKeepingMemory(bool keeping) {
    post([keeping](Runner& runner) { runner.setKeepingMemory(keeping); });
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

void MachineController::type(std::string text) {
    used_ = true;
    post([text = std::move(text)](Runner& runner) { runner.type(text); });
}

void MachineController::cancelTyping() {
    post(&Runner::cancelTyping);
}

void MachineController::recordSound(bool recording) {
    post([recording](Runner& runner) { runner.recordSound(recording); });
}

void MachineController::setFrameBreakpoint(std::shared_ptr<FrameBreakpoint> breakpoint) {
    if (breakpoint) {
        traffic_->beginCopy();
    }
    post([breakpoint = std::move(breakpoint)](Runner& runner) { runner.line().setBreakpoint(breakpoint); });
}

void MachineController::addFault(const PlannedFault& fault) {
    post([fault](Runner& runner) { runner.addFault(fault); });
}

void MachineController::removeFault(std::size_t index) {
    post([index](Runner& runner) { runner.removeFault(index); });
}

void MachineController::sendOnLine(LineScript script) {
    used_ = true;
    post([script = std::move(script)](Runner& runner) { runner.sendOnLine(script); });
}

void MachineController::takeTraffic() {
    for (const TrafficBatch& batch : traffic_->take()) {
        emit trafficHeard(batch);
    }
}

void MachineController::setPartners(const PartnerSetup& partners) {
    const PartnerSetup before = std::exchange(setup_.partners, partners);
    if (before.peer.has_value() != partners.peer.has_value()) {
        powerOn(setup_);
    } else if (before != partners) {
        fittings_[setup_.type] = setup_;
        post([partners](Runner& runner) { runner.setPartners(partners); });
        emit partnersChanged();
    }
}

void MachineController::reachDrive(std::size_t drive, const DriveJob& job) {
    const auto done = std::make_shared<std::promise<void>>();
    const std::future<void> finished = done->get_future();
    post([drive, &job, done](Runner& runner) {
        runner.reachDrive(drive, job);
        done->set_value();
    });
    finished.wait();
}

void MachineController::setPeerProgram(std::optional<PeerProgram> program) {
    post([program = std::move(program)](Runner& runner) { runner.setPeerProgram(program); });
}

void MachineController::pressPeerKey(KeyInput input) {
    used_ = true;
    post([input](Runner& runner) { runner.pressPeerKey(input); });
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
    takeTraffic();
    if (snapshot->commandsDone >= powerOnCommand_) {
        snapshot_ = snapshot;
        emit snapshotReady(snapshot);
    }
    if (const auto problem = snapshot->batteryProblem;
        std::exchange(reportedProblem_, problem) != problem && problem) {
        emit failed(*problem);
    }
}

} // namespace hexbench
