#include "app/window/run_commands.h"

#include "core/base/hex.h"
#include "core/isa/instruction.h"
#include "editor/text/message_text.h"
#include "emulator/debug/device_use.h"

namespace hexbench {

bool sameCode(const Build& one, const Build& other) {
    return one.succeeded() && other.succeeded() && one.program.image == other.program.image &&
           one.program.startAddress() == other.program.startAddress();
}

RunCommands::RunCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds, CodeViews& views,
                         MachineController& machine, QObject* parent)
    : QObject(parent), actions_(actions), workspace_(workspace), builds_(builds), views_(views),
      machine_(machine) {
    actions.on(Command::Run, this, [this] { run(); });
    actions.on(Command::Continue, this, [this] { machine_.resume(); });
    actions.on(Command::Restart, this, [this] { launch(Start::Freely); });
    actions.on(Command::LoadOnly, this, [this] { loadOnly(); });
    actions.on(Command::Pause, this, [this] { machine_.pause(); });
    actions.on(Command::Reset, this, [this] { machine_.reset(); });
    actions.on(Command::StepInto, this, [this] { step(StepKind::Into); });
    actions.on(Command::StepOver, this, [this] { step(StepKind::Over); });
    actions.on(Command::StepOut, this, [this] { machine_.step(StepKind::Out); });
    actions.on(Command::RunToCursor, this, [this] { runToCursor(); });
    actions.on(Command::ClearBreakpoints, this, [this] { views_.clearBreakpoints(); });
    actions.on(Command::ToggleBreakpoint, this, [this] {
        if (Document* document = workspace_.current()) {
            document->toggleBreakpoint(document->cursorLine());
        }
    });
    connect(&machine, &MachineController::snapshotReady, this, [this](const SnapshotPtr& snapshot) {
        if (snapshot->state != shownState_ || snapshot->standsStill()) {
            updateActions();
        }
    });
    connect(&builds, &LiveBuild::built, this, &RunCommands::updateActions);
    connect(&workspace, &Workspace::currentChanged, this, &RunCommands::updateActions);
    updateActions();
}

bool RunCommands::chooseMachineFor(Cpu cpu) {
    if (machine_.description().cpu.cpu == cpu) {
        return true;
    }
    const MachineType* type = findMachineFor(cpu);
    if (type != nullptr) {
        machine_.choose(*type);
        emit notice(tr("This is %1 code, so the machine is now the %2.")
                        .arg(toQString(cpuName(cpu)), translated(type->description().name)));
    }
    return type != nullptr;
}

bool RunCommands::mainIsLoaded() const {
    const Document* main = builds_.mainDocument();
    return views_.loaded() &&
           (main == nullptr || (main->boundBuild() == views_.loaded() && main->boundFile() == 0));
}

bool RunCommands::canContinue() const {
    const Snapshot& now = *machine_.snapshot();
    if (now.state != RunState::Paused || !now.powered || now.stopReason == StopReason::Halt ||
        now.stopReason == StopReason::Fault) {
        return false;
    }
    // Run after a mere pause of the idle firmware means the user's program.
    const bool debugging = now.programActive || now.stopReason || loadedOnly_;
    return !builds_.latest() ||
           (debugging && mainIsLoaded() && sameCode(*builds_.latest(), *views_.loaded()));
}

void RunCommands::run() {
    builds_.buildNow();
    if (canContinue()) {
        machine_.resume();
    } else {
        launch(Start::Freely);
    }
}

void RunCommands::step(StepKind kind) {
    const Snapshot& now = *machine_.snapshot();
    const bool otherProgram = views_.loaded() && !mainIsLoaded();
    if (machine_.stepUnderWay() || (now.state == RunState::Paused && !otherProgram)) {
        machine_.step(kind);
    } else if ((now.state == RunState::Running && !otherProgram) || builds_.mainDocument() == nullptr) {
        machine_.pause();
    } else {
        launch(Start::HoldAtEntry);
    }
}

void RunCommands::runToCursor() {
    builds_.buildNow();
    const RunState state = machine_.snapshot()->state;
    const bool running = (state == RunState::Running || (state == RunState::Idle && loadedOnly_)) &&
                         builds_.latest() && mainIsLoaded() && sameCode(*builds_.latest(), *views_.loaded());
    if (!running && !canContinue()) {
        launch(Start::ToCursor);
    } else if (const auto address = cursorAddress()) {
        machine_.runTo(*address);
    }
}

std::optional<Address> RunCommands::cursorAddress() {
    const Document* document = workspace_.current();
    const std::vector<Address> addresses = document->addressesOf(document->cursorLine());
    if (addresses.empty()) {
        emit notice(tr("There is no instruction at the cursor to run to."));
        return std::nullopt;
    }
    return addresses.front();
}

BuildPtr RunCommands::prepareLoad() {
    BuildPtr build = builds_.buildWithoutErrors();
    if (!build) {
        return nullptr;
    }
    const Program& program = build->program;
    if (program.image.empty()) {
        emit notice(tr("The program has no instructions yet."));
        return nullptr;
    }
    if (program.cpu && !chooseMachineFor(*program.cpu)) {
        emit notice(tr("None of the machines runs %1 code.").arg(toQString(cpuName(*program.cpu))));
        return nullptr;
    }
    views_.setLoaded(build);
    return build;
}

void RunCommands::loadOnly() {
    const BuildPtr build = prepareLoad();
    if (!build) {
        return;
    }
    loadedOnly_ = true;
    const Program& program = build->program;
    machine_.load(program.image);
    const AddressRange extent = program.image.extent().value();
    emit notice(tr("Loaded at $%1–$%2, and not started. Its entry point is $%3.")
                    .arg(toQString(toHex(extent.first, 4)), toQString(toHex(extent.last, 4)),
                         toQString(toHex(program.startAddress().value(), 4))));
    if (machine_.snapshot()->state != RunState::Paused) {
        emit started(false);
    }
}

void RunCommands::launch(Start start) {
    const BuildPtr build = prepareLoad();
    if (!build) {
        return;
    }
    loadedOnly_ = false;
    const Program& program = build->program;
    Launch launch{program.image, program.startAddress().value(), start == Start::HoldAtEntry};
    if (start == Start::ToCursor) {
        launch.runTo = workspace_.current() != nullptr ? cursorAddress() : std::nullopt;
        launch.holdAtEntry = !launch.runTo;
    }
    const bool onTerminal = usesTerminal(program, machine_.description());
    launch.usesTerminal = onTerminal;
    emit loading(program);
    machine_.launch(std::move(launch));
    if (start == Start::Freely) {
        emit started(onTerminal);
    }
}

void RunCommands::updateActions() {
    const Snapshot& now = *machine_.snapshot();
    shownState_ = now.state;
    const bool hasProgram = builds_.mainDocument() != nullptr;
    if (canContinue()) {
        actions_.describe(Command::Run, tr("&Continue"), tr("Go on from where the machine stopped"));
    } else {
        actions_.describe(Command::Run, tr("&Run"), tr("Assemble the program, load it and start it"));
    }
    actions_[Command::Run]->setEnabled(hasProgram || canContinue());
    actions_[Command::Restart]->setEnabled(hasProgram);
    actions_[Command::LoadOnly]->setEnabled(hasProgram);
    actions_[Command::Continue]->setEnabled(now.standsStill());
    actions_[Command::Pause]->setEnabled(!now.standsStill());
    actions_[Command::StepOut]->setEnabled(now.state == RunState::Paused);
    actions_[Command::RunToCursor]->setEnabled(workspace_.current() != nullptr);
    actions_[Command::ToggleBreakpoint]->setEnabled(workspace_.current() != nullptr);
}

} // namespace hexbench
