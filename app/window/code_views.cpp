#include "app/window/code_views.h"

#include "app/controller/live_disassembly.h"
#include "app/controller/source_map.h"
#include "editor/text/message_text.h"

#include <QDir>

namespace hexbench {
namespace {

/// Not a name that a file could have.
constexpr std::string_view disassemblyName = "//disassembly";

void addBreakAddresses(const Document& document, std::set<Address>& addresses) {
    for (const int line : document.breakpoints()) {
        const std::vector<Address> more = document.addressesOf(line);
        addresses.insert(more.begin(), more.end());
    }
}

} // namespace

CodeViews::CodeViews(Workspace& workspace, MachineController& machine, QObject* parent)
    : QObject(parent), workspace_(workspace), machine_(machine) {
    connect(&workspace, &Workspace::opened, this, &CodeViews::adopt);
    connect(&workspace, &Workspace::closed, this, [this](const Document* document) {
        if (document->kind() == DocumentKind::Disassembly) {
            unlistedBreakpoints_.clear();
        }
        if (document == openedForStepping_) {
            openedForStepping_.clear();
        }
        sendBreakpoints();
    });
    connect(&machine, &MachineController::setupChanged, this, &CodeViews::forgetMachine);
    connect(&machine, &MachineController::snapshotReady, this, [this](const SnapshotPtr& snapshot) {
        // An older snapshot may still be of the program before this one.
        if (machine_.settled()) {
            follow(*snapshot);
        }
    });
}

void CodeViews::setLoaded(const BuildPtr& build) {
    loaded_ = build;
    for (Document* document : workspace_.documents()) {
        if (document->kind() == DocumentKind::Source) {
            const auto file = build ? fileIndexOf(build->program, document->name()) : std::nullopt;
            document->bind(file ? build : nullptr, file.value_or(0));
        }
    }
    sendBreakpoints();
}

void CodeViews::forgetMachine() {
    mark({});
    for (Document* document : workspace_.documents()) {
        if (document->kind() != DocumentKind::Source) {
            workspace_.discard(document);
        }
    }
    firmware_.reset();
    setLoaded(nullptr);
}

void CodeViews::adopt(Document* document) {
    connect(document, &Document::breakpointsChanged, this, &CodeViews::sendBreakpoints);
    const auto file = loaded_ ? fileIndexOf(loaded_->program, document->name()) : std::nullopt;
    if (file && loaded_->program.files[static_cast<std::size_t>(*file)].text == document->sourceText()) {
        document->bind(loaded_, *file);
        sendBreakpoints();
    }
}

void CodeViews::sendBreakpoints() {
    std::set<Address> addresses = unlistedBreakpoints_;
    for (const Document* document : workspace_.documents()) {
        addBreakAddresses(*document, addresses);
    }
    machine_.setBreakpoints({addresses.begin(), addresses.end()});
}

void CodeViews::clearBreakpoints() {
    unlistedBreakpoints_.clear();
    for (Document* document : workspace_.documents()) {
        document->setBreakpoints({});
    }
    sendBreakpoints();
}

const BuildPtr& CodeViews::firmware() {
    if (const Program* program = machine_.description().firmware; !firmware_ && program != nullptr) {
        firmware_ = std::make_shared<const Build>(Build{*program, {}});
    }
    return firmware_;
}

void CodeViews::showFirmwareFile(int file) {
    if (workspace_.openReadOnly(DocumentKind::Firmware, firmware(), file) == openedForStepping_) {
        openedForStepping_.clear();
    }
}

void CodeViews::showInstructionEndingAt(Address last, int likelyLength) {
    constexpr int longestInstruction = 3;
    const std::shared_ptr<const MachineValues> values = machine_.snapshot()->values;
    std::optional<Place> place;
    for (int back = 0; back < longestInstruction && !place; ++back) {
        place = placeInProgram(lowWord(last - back), *values);
        place = place ? place : placeInFirmware(lowWord(last - back), *values);
    }
    const Place found = place ? *place : placeInDisassembly(lowWord(last + 1 - likelyLength), *values);
    if (found.document == openedForStepping_) {
        openedForStepping_.clear();
    }
    workspace_.setCurrentWidget(found.document);
    found.document->goTo(found.line);
    found.document->setFocus();
}

void CodeViews::follow(const Snapshot& snapshot) {
    if (!snapshot.followable || snapshot.state == RunState::Finished) {
        mark({});
        shownStop_.reset();
        followed_.reset();
        if (snapshot.state == RunState::Finished) {
            closeSteppingTab();
        }
        return;
    }
    const std::pair stop(snapshot.stopCount, snapshot.programCounter());
    // While the machine stands still the user may look at other tabs, and an edit of memory must not take
    // them away.
    const bool moved = stop != shownStop_;
    const bool looking = marked_ && marked_ == workspace_.current();
    if (!snapshot.standsStill() && marked_ && !looking) {
        // In slow motion too the user may turn to another tab. The mark is back when they are.
        marked_->setExecutionLine(std::nullopt);
        return;
    }
    if (!moved && (snapshot.values == followed_ || !looking)) {
        return;
    }
    shownStop_ = stop;
    followed_ = snapshot.values;
    std::optional<Place> place = placeInProgram(stop.second, *snapshot.values);
    if (!place) {
        place = placeInFirmware(stop.second, *snapshot.values);
    }
    mark(place ? *place : placeInDisassembly(stop.second, *snapshot.values));
}

void CodeViews::mark(const Place& place) {
    if (marked_ && marked_ != place.document) {
        marked_->setExecutionLine(std::nullopt);
    }
    marked_ = place.document;
    if (!marked_) {
        return;
    }
    workspace_.setCurrentWidget(marked_);
    marked_->setExecutionLine(place.line);
    if (openedForStepping_ != marked_) {
        closeSteppingTab();
    }
}

std::optional<CodeViews::Place> CodeViews::placeInProgram(Address address, const MachineValues& values) {
    const auto source = loaded_ ? sourceLineAt(loaded_->program, address, values) : std::nullopt;
    if (!source) {
        return std::nullopt;
    }
    const auto showing = [&]() -> Document* {
        for (Document* document : workspace_.documents()) {
            if (document->boundBuild() == loaded_ && document->boundFile() == source->file) {
                return document;
            }
        }
        return nullptr;
    };
    const QString name = toQString(loaded_->program.files[static_cast<std::size_t>(source->file)].name);
    if (showing() == nullptr && !(QDir::isAbsolutePath(name) && workspace_.openFile(name))) {
        return std::nullopt;
    }
    Document* document = showing();
    const auto line = document != nullptr ? document->lineNow(source->line) : std::nullopt;
    return line ? std::optional(Place{document, *line}) : std::nullopt;
}

std::optional<CodeViews::Place> CodeViews::placeInFirmware(Address address, const MachineValues& values) {
    const auto holds = [address](const Segment& dump) {
        return lowWord(address - dump.start) < dump.bytes.size();
    };
    const bool ours = firmware() && std::none_of(machine_.roms().begin(), machine_.roms().end(), holds);
    const auto source = ours ? sourceLineAt(firmware()->program, address, values) : std::nullopt;
    if (!source) {
        return std::nullopt;
    }
    return Place{openForStepping(DocumentKind::Firmware, firmware(), source->file), source->line};
}

CodeViews::Place CodeViews::placeInDisassembly(Address address, const MachineValues& values) {
    Document* document = workspace_.find(disassemblyName);
    if (document != nullptr && disassemblyShows(document->boundBuild()->program, address, values)) {
        return {document, sourceLineAt(document->boundBuild()->program, address, values).value().line};
    }
    if (document != nullptr) {
        addBreakAddresses(*document, unlistedBreakpoints_);
    }
    std::vector<const Program*> known;
    for (const BuildPtr& build : {loaded_, firmware()}) {
        if (build) {
            known.push_back(&build->program);
        }
    }
    const auto build =
        std::make_shared<const Build>(Build{disassembleMemory(machine_.description().cpu.cpu, values, address,
                                                              std::string(disassemblyName), known),
                                            {}});
    document = openForStepping(DocumentKind::Disassembly, build, 0);
    std::vector<int> lines;
    for (const Placement& placement : build->program.placements) {
        if (unlistedBreakpoints_.erase(placement.address) > 0) {
            lines.push_back(placement.source.line);
        }
    }
    document->setBreakpoints(lines);
    sendBreakpoints();
    return {document, 1};
}

/// A tab that was opened only to show a step closes again when the stepping has moved on.
Document* CodeViews::openForStepping(DocumentKind kind, const BuildPtr& build, int file) {
    const bool wasOpen =
        workspace_.find(build->program.files[static_cast<std::size_t>(file)].name) != nullptr;
    Document* document = workspace_.openReadOnly(kind, build, file);
    if (!wasOpen) {
        closeSteppingTab();
        openedForStepping_ = document;
    }
    return document;
}

void CodeViews::closeSteppingTab() {
    if (openedForStepping_ && openedForStepping_->breakpoints().empty() && unlistedBreakpoints_.empty()) {
        workspace_.discard(openedForStepping_);
    }
}

} // namespace hexbench
