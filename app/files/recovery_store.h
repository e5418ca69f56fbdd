#pragma once

#include "core/base/program.h"

#include <QDir>
#include <QLockFile>

namespace hexbench {

/// Keeps unsaved texts on disk, so that they outlive a crash or a kill. Each running Hexbench has a folder of
/// its own, and holds a lock on it; a folder whose owner has died is there for the next one to take over.
class RecoveryStore {
public:
    explicit RecoveryStore(const QString& parentFolder);
    RecoveryStore(const RecoveryStore&) = delete;
    RecoveryStore& operator=(const RecoveryStore&) = delete;
    /// Leaves its texts for the next start; keep() none first to end cleanly.
    ~RecoveryStore();

    /// The texts that dead programs left. They are in this store before they are removed from theirs.
    std::vector<SourceFile> takeOverOrphans();

    /// Makes these the stored texts. Only those that have changed are written.
    std::optional<Diagnostic> keep(const std::vector<SourceFile>& texts);

private:
    QDir parent_;
    QString folder_;
    QLockFile lock_;
    std::vector<SourceFile> kept_;
};

} // namespace hexbench
