#pragma once

#include "core/assembler/assembler.h"

#include <QObject>
#include <QThreadPool>

#include <memory>

namespace hexbench {

using BuildPtr = std::shared_ptr<const Build>;

/// Everything that a build needs, by value, so that it can run while the user types on.
struct BuildRequest {
    SourceFile main;
    std::vector<SourceFile> openFiles; ///< Their text takes the place of what is on disk.
    AssemblyOptions options;
};

/// The one spelling of a path under which open files and a build's files are matched.
QString canonicalName(const QString& path);

BuildPtr runBuild(const BuildRequest& request);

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
    void finished(const hexbench::BuildPtr& build);

private:
    QThreadPool pool_;
    std::uint64_t latest_ = 0;
};

} // namespace hexbench
