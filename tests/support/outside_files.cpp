#include "tests/support/outside_files.h"

#include <QDir>

namespace hexbench::test {
namespace {

QString existingPath(const QString& folder, const QString& relativePath) {
    const QString path = QDir::cleanPath(folder + '/' + relativePath);
    return !folder.isEmpty() && QFileInfo::exists(path) ? path : QString();
}

} // namespace

QString projectPath(const QString& relativePath) {
    return QDir(QStringLiteral(HEXBENCH_SOURCE_DIR)).filePath(relativePath);
}

QString sharedPath(const QString& relativePath) {
    return existingPath(projectPath("../shared"), relativePath);
}

QString peerPath(const QString& relativePath) {
    return existingPath(qEnvironmentVariable("PEERS"), relativePath);
}

} // namespace hexbench::test
