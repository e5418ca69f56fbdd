#include "app/window/file_watch.h"

#include <QFileInfo>

namespace hexbench {
namespace {

/// Long enough for another program to finish a save that takes several steps.
constexpr std::chrono::milliseconds settlingTime{150};

} // namespace

FileWatch::FileWatch(QObject* parent) : QObject(parent) {
    settling_.setSingleShot(true);
    settling_.setInterval(settlingTime);
    connect(&settling_, &QTimer::timeout, this, &FileWatch::check);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        // A folder that is never quiet must not put the check off for ever.
        if (!settling_.isActive()) {
            settling_.start();
        }
    });
}

FileWatch::Stamp FileWatch::stampOf(const QString& path) {
    const QFileInfo file(path);
    return {file.lastModified(), file.metadataChangeTime(), file.size()};
}

void FileWatch::setPaths(const std::set<QString>& paths) {
    bool differs =
        std::erase_if(stamps_, [&](const auto& entry) { return !paths.contains(entry.first); }) > 0;
    for (const QString& path : paths) {
        if (!stamps_.contains(path)) {
            stamps_.emplace(path, stampOf(path));
            differs = true;
        }
    }
    if (differs) {
        renewWatches();
    }
}

void FileWatch::renewWatches() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    for (const auto& entry : stamps_) {
        for (const QString& path : {entry.first, QFileInfo(entry.first).path()}) {
            if (QFileInfo::exists(path)) {
                watcher_.addPath(path);
            }
        }
    }
}

void FileWatch::check() {
    renewWatches();
    QStringList paths;
    for (auto& [path, stamp] : stamps_) {
        if (const Stamp now = stampOf(path); now != stamp) {
            stamp = now;
            paths += path;
        }
    }
    for (const QString& path : paths) {
        emit changed(path);
    }
}

} // namespace hexbench
