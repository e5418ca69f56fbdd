#pragma once

#include "app/files/recovery_store.h"
#include "app/window/workspace.h"

#include <QThreadPool>
#include <QTimer>

namespace hexbench {

/// Copies unsaved text to disk within a second of each edit, and brings it back after a crash or a kill.
class TextRecovery : public QObject {
    Q_OBJECT

public:
    TextRecovery(Workspace& workspace, const QString& folder);

    /// Opens what a dead Hexbench left, as unsaved edits. Gives the number of texts.
    int restore();
    /// For an orderly end, at which the user has saved or given up each text.
    void discardAll();

signals:
    void failed(const hexbench::Diagnostic& error);

private:
    void store();

    Workspace& workspace_;
    RecoveryStore store_;
    QTimer delay_;
    QThreadPool writer_; ///< Waiting for the disk must not hold up the typing.
};

} // namespace hexbench
