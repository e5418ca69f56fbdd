#include "app/files/safe_copy.h"

#include <QFile>
#include <QFileInfo>

namespace hexbench {

std::optional<Diagnostic> keepSafeCopy(const QString& path) {
    if (!QFileInfo(path).isFile()) {
        return std::nullopt;
    }
    QString copy = path + ".bak";
    for (int number = 2; QFileInfo::exists(copy); ++number) {
        copy = path + '.' + QString::number(number) + ".bak";
    }
    QFile file(path);
    if (file.copy(copy)) {
        return std::nullopt;
    }
    return Diagnostic{
        Severity::Error,
        {path.toStdString()},
        {TRANSLATABLE("Files", "the file is left as it is, since no safe copy can be made as %1: %2"),
         {QFileInfo(copy).fileName().toStdString(), file.errorString().toStdString()}}};
}

} // namespace hexbench
