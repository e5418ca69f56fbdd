#pragma once

#include "core/base/diagnostic.h"

#include <QTreeWidget>

namespace hexbench {

/// The errors and warnings of a build.
class ProblemList : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemList(QWidget* parent = nullptr);

    void setDiagnostics(const std::vector<Diagnostic>& diagnostics);
    /// Chooses the entry after the current one, going round at the end.
    void chooseNext();

signals:
    void chosen(const hexbench::Position& position);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void choose(const QModelIndex& index);

    std::vector<Diagnostic> diagnostics_;
};

} // namespace hexbench
