#pragma once

#include <QStringList>

class QWidget;

namespace hexbench {

/// A kind of file in a file dialog.
struct FileType {
    QString name;
    QStringList suffixes; ///< Without the dot. The usual one is first.

    QString filter() const;
};

/// Asks where to save. The name gets the suffix of the chosen type unless the user types one. Empty if the
/// user cancels.
QString askSavePath(QWidget* window, const QString& title, const QString& suggestion,
                    const std::vector<FileType>& types);

} // namespace hexbench
