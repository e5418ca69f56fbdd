#pragma once

#include "core/base/program.h"

#include <QWidget>

#include <memory>

class QLineEdit;
class QTreeView;

namespace hexbench {

class SymbolTable;

/// Lists a program's labels and constants with their values: in the order of the source, or by a column.
class Outline : public QWidget {
    Q_OBJECT

public:
    explicit Outline(QWidget* parent = nullptr);

    /// Lists the symbols defined in `file`, an index into Program::files; none lists those of every file. No
    /// build clears. The filter, the scroll position and the chosen symbol stay.
    void showBuild(std::shared_ptr<const Build> build, std::optional<int> file = std::nullopt);

signals:
    /// The user wants to go to this definition.
    void activated(const hexbench::Position& definition);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refill();
    void activate(int row);

    std::shared_ptr<const Build> build_;
    std::optional<int> file_;
    QLineEdit* filter_;
    QTreeView* view_;
    SymbolTable* table_;
};

} // namespace hexbench
