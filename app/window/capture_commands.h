#pragma once

#include "app/docks/inspector/traffic.h"
#include "app/window/actions.h"
#include "core/base/diagnostic.h"

namespace hexbench {

class CodeViews;
class DockLayout;
class Inspector;

/// What the Serial dock needs of the window: files, questions, and the way from a frame to its code.
class CaptureCommands : public QObject {
    Q_OBJECT

public:
    CaptureCommands(const Actions& actions, DockLayout& docks, CodeViews& views, QWidget* window);

    /// Shows the error if there is one.
    void open(const QString& path);
    /// Offers to save each capture that was kept or taken from a port. False if the user cancels or a save
    /// fails.
    bool settleAll();

signals:
    void fileUsed(const QString& path);

private:
    void askAndOpen();
    bool save(const TrafficPtr& traffic);
    void exportFrames();
    bool settle(const TrafficPtr& traffic);
    /// Writes a file on another thread, from a capture that nothing changes meanwhile.
    bool write(const TrafficPtr& traffic,
               const std::function<std::optional<Diagnostic>(const Traffic&)>& writer);
    QString suggestion(const Traffic& traffic) const;

    Inspector& inspector_;
    QWidget* window_;
    QString folder_;
};

} // namespace hexbench
