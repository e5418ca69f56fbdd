#pragma once

#include "app/controller/machine_controller.h"
#include "app/window/workspace.h"

#include <QPointer>
#include <QTimer>

namespace hexbench {

/// Assembles the main document as the user types, and shows the result in the editors. The main document is
/// the source that was last in front, unless the main document includes that one.
class LiveBuild : public QObject {
    Q_OBJECT

public:
    LiveBuild(Workspace& workspace, const MachineController& machine, QObject* parent = nullptr);

    /// Null if no source is open.
    Document* mainDocument() const { return main_; }
    /// The last build of the main document, which may lag behind the typing. Null if there is none.
    const BuildPtr& latest() const { return latest_; }
    /// A build of the text and the included files as they are now.
    BuildPtr buildNow();

signals:
    void built();

private:
    void followFrontDocument();
    void forget(const Document* document);
    void buildSoon();
    BuildRequest request() const;
    void accept(const BuildPtr& build);

    Workspace& workspace_;
    const MachineController& machine_;
    QPointer<Document> main_;
    BuildPtr latest_;
    BuildQueue queue_;
    QTimer typingPause_;
};

} // namespace hexbench
