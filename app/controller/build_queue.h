#pragma once

#include "app/controller/runner.h"
#include "core/assembler/assembler.h"

#include <QObject>
#include <QThreadPool>

#include <memory>

namespace hexbench {

using BuildPtr = std::shared_ptr<const Build>;
using AssemblyPtr = std::shared_ptr<const Assembly>;

/// Everything that a build needs, by value, so that it can run while the user types on.
struct BuildRequest {
    SourceFile main;
    std::vector<SourceFile> openFiles; ///< Their text takes the place of what is on disk.
    std::optional<Dialect> dialect;
    MachineSetup setup; ///< Gives the CPU of a source that does not show its own, and the RAM to fit into.
};

/// The one spelling of a path under which open files and a build's files are matched.
QString canonicalName(const QString& path);

AssemblyPtr runBuild(const BuildRequest& request);

/// Builds on a thread of its own, one at a time. Only the latest request is answered.
class BuildQueue : public QObject {
    Q_OBJECT

public:
    explicit BuildQueue(QObject* parent = nullptr);
    ~BuildQueue() override;

    void request(BuildRequest request);
    /// Nothing that has been requested so far will be answered.
    void cancel();

signals:
    void finished(const hexbench::AssemblyPtr& build);

private:
    QThreadPool pool_;
    std::uint64_t latest_ = 0;
};

} // namespace hexbench
