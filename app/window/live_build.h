#pragma once

#include "app/controller/machine_controller.h"
#include "app/window/workspace.h"

#include <QPointer>
#include <QTimer>

namespace hexbench {

/// Assembles the main document as the user types, and shows the result in the editors. The main document is
/// the source that was last in front, unless another open source is known to include that one.
class LiveBuild : public QObject {
    Q_OBJECT

public:
    LiveBuild(Workspace& workspace, const MachineController& machine, QObject* parent = nullptr);

    /// Null if no source is open.
    Document* mainDocument() const { return main_; }
    void setMainDocument(Document& document);
    /// The last build of the main document, which may lag behind the typing. Null if there is none.
    const BuildPtr& latest() const { return latest_; }
    /// That of the last build; none for hex-label source.
    std::optional<Dialect> dialect() const { return dialect_; }
    /// A build of the text and the included files as they are now.
    BuildPtr buildNow();
    /// The same for a command that needs a program without errors; otherwise it gives null.
    BuildPtr buildWithoutErrors();
    void buildSoon();

signals:
    void built();
    /// buildWithoutErrors() found some.
    void refused();

private:
    void followFrontDocument();
    Document* mainDocumentFor(Document& front) const;
    void forget(const Document* document);
    BuildRequest request() const;
    void accept(const AssemblyPtr& build);
    void giveFirmwareNames(Document* document) const;

    Workspace& workspace_;
    const MachineController& machine_;
    QPointer<Document> main_;
    /// The files of each document's last build as the main one.
    std::map<const Document*, std::set<std::string>> filesOf_;
    BuildPtr latest_;
    std::optional<Dialect> dialect_;
    BuildQueue queue_;
    QTimer typingPause_;
};

} // namespace hexbench
