#include "app/window/save_dialog.h"

#include <QFileDialog>

namespace hexbench {

QString FileType::filter() const {
    return name + " (*." + suffixes.join(" *.") + ')';
}

QString askSavePath(QWidget* window, const QString& title, const QString& suggestion,
                    const std::vector<FileType>& types) {
    QStringList filters;
    for (const FileType& type : types) {
        filters += type.filter();
    }
    QFileDialog dialog(window, title, suggestion);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(types.front().suffixes.constFirst());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        for (const FileType& type : types) {
            if (type.filter() == filter) {
                dialog.setDefaultSuffix(type.suffixes.constFirst());
            }
        }
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace hexbench
