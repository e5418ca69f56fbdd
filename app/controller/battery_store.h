#pragma once

#include "app/controller/machine_setup.h"

#include <QLockFile>

#include <map>
#include <memory>

namespace hexbench {

struct BatterySettings {
    QString folder; ///< With none, RAM is kept only for as long as the program runs.
    bool keeping = true;
};

/// Keeps battery-backed RAM while its machine is off. The firmware fills that RAM with pointers into ROM and
/// with the size of memory, so each combination of ROMs and RAM has a store of its own.
class BatteryStore {
public:
    explicit BatteryStore(BatterySettings settings) : settings_(std::move(settings)) {}

    void setKeeping(bool keeping) { settings_.keeping = keeping; }

    /// For MachineOptions::keptMemory.
    std::vector<Segment> recall(const MachineSetup& setup);
    void note(const MachineSetup& setup, std::vector<Segment> memory);
    /// Writes what has changed.
    void flush();
    /// Leaves a safe copy, or else does nothing.
    void clear(const MachineSetup& setup);

    /// The last thing that went wrong; null if nothing has.
    const std::shared_ptr<const Diagnostic>& problem() const { return problem_; }

private:
    struct Store {
        const MachineDescription* machine = nullptr;
        QString path;
        std::unique_ptr<QLockFile> lock; ///< Null if there is no file.
        std::vector<Segment> memory;
        bool changed = false;
        bool unreadable = false; ///< So the file must be left as it is.
        bool diverged = false;   ///< The file may hold work that the machine has never had.
    };

    Store& storeOf(const MachineSetup& setup);
    bool ownsFile(Store& store);
    bool succeeded(const std::optional<Diagnostic>& error);

    BatterySettings settings_;
    std::map<QString, Store> stores_;
    std::shared_ptr<const Diagnostic> problem_;
};

} // namespace hexbench
