#pragma once

#include "core/base/diagnostic.h"

#include <QIcon>
#include <QTreeWidget>

namespace hexbench {

/// A list of places in source files, each with a line of text: problems, or the uses of a name.
class PlaceList : public QTreeWidget {
    Q_OBJECT

public:
    struct Entry {
        Position position;
        QString text;
        QIcon icon;
    };

    /// `emptyText` is shown while there are no entries.
    PlaceList(const QString& heading, QString emptyText, QWidget* parent = nullptr);

    void setEntries(const std::vector<Entry>& entries);
    void setDiagnostics(std::span<const Diagnostic> diagnostics);
    /// Chooses the entry after the current one, going round at the end.
    void chooseNext();

signals:
    void chosen(const hexbench::Position& position);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void choose(const QModelIndex& index);

    QString emptyText_;
    std::vector<Position> positions_;
};

} // namespace hexbench
