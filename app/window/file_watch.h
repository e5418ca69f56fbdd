#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

#include <map>
#include <set>

namespace hexbench {

/// Tells when files change on disk, also where an editor replaces or removes and recreates them.
class FileWatch : public QObject {
    Q_OBJECT

public:
    explicit FileWatch(QObject* parent = nullptr);

    void setPaths(const std::set<QString>& paths);

signals:
    /// Comes for our own writes too.
    void changed(const QString& path);

private:
    using Stamp = std::tuple<QDateTime, QDateTime, qint64>;

    static Stamp stampOf(const QString& path);
    void renewWatches();
    void check();

    std::map<QString, Stamp> stamps_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
};

} // namespace hexbench
