#include "app/files/recovery_store.h"

#include "app/files/file_io.h"

#include <QUuid>

namespace hexbench {
namespace {

// A text is stored as three parts: this line, a line with its percent-encoded name, and then the text itself,
// which so stays readable to someone who has to rescue it with other tools.
constexpr QByteArrayView recoveryHeading = "hexbench-recovery 1\n";

QString entryName(std::size_t index) {
    return QString("%1.txt").arg(index, 4, 10, QChar('0'));
}

std::optional<SourceFile> readEntry(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || file.readLine() != recoveryHeading) {
        return std::nullopt;
    }
    const QByteArray name = QByteArray::fromPercentEncoding(file.readLine().trimmed());
    return SourceFile{name.toStdString(), file.readAll().toStdString()};
}

/// However old a lock is, it holds for as long as its owner lives.
bool acquire(QLockFile& lock) {
    lock.setStaleLockTime(0);
    return lock.tryLock();
}

} // namespace

RecoveryStore::RecoveryStore(const QString& parentFolder)
    : parent_(parentFolder), folder_(parent_.filePath(QUuid::createUuid().toString(QUuid::Id128))),
      lock_(folder_ + ".lock") {}

RecoveryStore::~RecoveryStore() {
    parent_.rmdir(folder_);
}

std::vector<SourceFile> RecoveryStore::takeOverOrphans() {
    std::vector<SourceFile> found;
    for (const QFileInfo& folder : parent_.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        QLockFile lock(folder.filePath() + ".lock");
        if (!acquire(lock)) {
            continue;
        }
        QStringList taken;
        for (const QFileInfo& entry : QDir(folder.filePath()).entryInfoList({"*.txt"}, QDir::Files)) {
            // An entry that cannot be read may be a newer Hexbench's, and stays.
            if (auto text = readEntry(entry.filePath())) {
                found.push_back(std::move(*text));
                taken += entry.filePath();
            }
        }
        if (!keep(found)) {
            for (const QString& path : taken) {
                QFile::remove(path);
            }
            parent_.rmdir(folder.fileName());
        }
    }
    return found;
}

std::optional<Diagnostic> RecoveryStore::keep(const std::vector<SourceFile>& texts) {
    if (!texts.empty() && !lock_.isLocked()) {
        // If either fails, so does the write below, and that gives the reason.
        parent_.mkpath(".");
        acquire(lock_);
        parent_.mkpath(folder_);
    }
    const QDir folder(folder_);
    for (std::size_t index = 0; index < texts.size(); ++index) {
        if (index < kept_.size() && kept_[index] == texts[index]) {
            continue;
        }
        const QByteArray entry = recoveryHeading.toByteArray() +
                                 QByteArray::fromStdString(texts[index].name).toPercentEncoding("/") + '\n' +
                                 QByteArray::fromStdString(texts[index].text);
        if (auto error = writeBytes(folder.filePath(entryName(index)),
                                    std::vector<Byte>(entry.begin(), entry.end()))) {
            return error;
        }
        kept_.resize(std::max(kept_.size(), index + 1));
        kept_[index] = texts[index];
    }
    while (kept_.size() > texts.size()) {
        kept_.pop_back();
        QFile::remove(folder.filePath(entryName(kept_.size())));
    }
    return std::nullopt;
}

} // namespace hexbench
