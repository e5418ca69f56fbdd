#pragma once

#include "app/window/document.h"

#include <QTabWidget>

namespace hexbench {

/// The open documents, one in each tab.
class Workspace : public QTabWidget {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);

    std::vector<Document*> documents() const;
    /// Null if no tab is open.
    Document* current() const;
    Document* find(std::string_view name) const;

    // Each of these brings the document to the front.

    /// A file that is open already is not read again.
    Result<Document*> openFile(const QString& path);
    /// A source that is not on disk. A number is added to its name if that is taken.
    Document* openText(const SourceFile& source);
    /// A file of `build` to look at, bound to it.
    Document* openReadOnly(DocumentKind kind, const BuildPtr& build, int file);
    void goTo(const Position& position);

    /// Closes without asking.
    void discard(Document* document);
    void showNeighbour(int direction);

signals:
    void opened(hexbench::Document* document);
    /// The document is no longer listed, and is deleted later.
    void closed(hexbench::Document* document);
    void closeWanted(hexbench::Document* document);
    /// A source's text has changed.
    void edited(hexbench::Document* document);
    /// A document's name or modified mark has changed.
    void relabelled(hexbench::Document* document);

private:
    Document* add(Document* document);
    Document* documentAt(int index) const;
    void relabel(Document* document);
};

} // namespace hexbench
