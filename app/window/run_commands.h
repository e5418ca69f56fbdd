#pragma once

#include "app/window/actions.h"
#include "app/window/code_views.h"
#include "app/window/live_build.h"

namespace hexbench {

/// The Run menu. Run and the steps act on the main document: they go on with it if it is paused in the
/// machine, and otherwise assemble and load it first.
class RunCommands : public QObject {
    Q_OBJECT

public:
    RunCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds, CodeViews& views,
                MachineController& machine, QObject* parent = nullptr);

    /// Changes to the first machine with this CPU, unless the present one has it. False if there is none.
    bool chooseMachineFor(Cpu cpu);

signals:
    /// The program has been started to run freely, so the user may want to type on the machine.
    void started(bool onTerminal);
    /// Comes before any kind of start.
    void loading(const hexbench::Program& program);

    void notice(const QString& text);

private:
    enum class Start : std::uint8_t { Freely, HoldAtEntry, ToCursor };

    void run();
    void step(StepKind kind);
    void runToCursor();
    /// Builds the main document and chooses its machine. Null if it cannot be loaded.
    BuildPtr prepareLoad();
    void launch(Start start);
    void loadOnly();
    std::optional<Address> cursorAddress();
    bool mainIsLoaded() const;
    bool canContinue() const;
    void updateActions();

    const Actions& actions_;
    Workspace& workspace_;
    LiveBuild& builds_;
    CodeViews& views_;
    MachineController& machine_;
    std::optional<RunState> shownState_;
    bool loadedOnly_ = false; ///< The machine calls the loaded program itself.
};

/// Whether loading either would put the same bytes in memory and start at the same place.
bool sameCode(const Build& one, const Build& other);

} // namespace hexbench
