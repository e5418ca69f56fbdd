#pragma once

#include "app/controller/machine_controller.h"
#include "app/window/workspace.h"

#include <QPointer>

namespace hexbench {

/// Ties the code in the machine to the documents that show it: the loaded program's source, the firmware's,
/// or else a disassembly. It marks the current line there, and turns their breakpoints into addresses.
class CodeViews : public QObject {
    Q_OBJECT

public:
    CodeViews(Workspace& workspace, MachineController& machine, QObject* parent = nullptr);

    /// Says that `build`, made from the documents' present text, is about to be loaded.
    void setLoaded(const BuildPtr& build);
    /// Null if nothing has been loaded into this machine.
    const BuildPtr& loaded() const { return loaded_; }

    void showFirmwareFile(int file);
    /// Puts the cursor on the instruction with this last byte. `likelyLength` is for code that has no source.
    void showInstructionEndingAt(Address last, int likelyLength);
    void clearBreakpoints();

private:
    struct Place {
        Document* document = nullptr;
        int line = 0;
    };

    void forgetMachine();
    void adopt(Document* document);
    void sendBreakpoints();
    void follow(const Snapshot& snapshot);
    void mark(const Place& place);
    std::optional<Place> placeInProgram(Address address, const MachineValues& values);
    std::optional<Place> placeInFirmware(Address address, const MachineValues& values);
    Place placeInDisassembly(Address address, const MachineValues& values);
    Document* openForStepping(DocumentKind kind, const BuildPtr& build, int file);
    void closeSteppingTab();
    const BuildPtr& firmware();

    Workspace& workspace_;
    MachineController& machine_;
    BuildPtr loaded_;
    BuildPtr firmware_;
    /// Those that were set in the disassembly, at addresses that it has since moved away from.
    std::set<Address> unlistedBreakpoints_;
    QPointer<Document> marked_;
    QPointer<Document> openedForStepping_;
    std::shared_ptr<const MachineValues> followed_;
    std::optional<std::pair<std::uint64_t, Address>> shownStop_;
};

} // namespace hexbench
