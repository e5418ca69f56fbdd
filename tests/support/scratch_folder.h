#pragma once

#include <QDir>
#include <QFile>
#include <QTemporaryDir>

namespace hexbench::test {

/// A temporary folder that is the current one for as long as it lives, so that a test can use short file
/// names.
class ScratchFolder {
public:
    ScratchFolder() { QDir::setCurrent(folder_.path()); }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() { QDir::setCurrent(previous_); }

    QString path(const QString& name) const {
        return QDir(QDir(folder_.path()).canonicalPath()).filePath(name);
    }

    /// Makes the folders on the way too, and gives the path.
    QString write(const QString& name, const QByteArray& bytes) const {
        QFile file(folder_.filePath(name));
        if (!QFileInfo(file).dir().mkpath(".") || !file.open(QIODevice::WriteOnly)) {
            qFatal("cannot write %s", qPrintable(name));
        }
        file.write(bytes);
        return path(name);
    }

    QByteArray read(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QStringList files() const {
        return QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden, QDir::Name);
    }

private:
    QString previous_ = QDir::currentPath();
    QTemporaryDir folder_;
};

} // namespace hexbench::test
