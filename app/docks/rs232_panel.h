#pragma once

#include "app/docks/snapshot_view.h"

#include <map>

class QCheckBox;
class QLabel;
class QMenu;
class QToolButton;

namespace hexbench {

/// The terminal's end of an RS-232C line: its format, its control lines and its echo.
class Rs232Panel : public SnapshotView {
    Q_OBJECT

public:
    explicit Rs232Panel(QWidget* parent = nullptr);

    bool echoes() const;

signals:
    void switchMoved(hexbench::KeyInput input);

protected:
    void present(const Snapshot* previous) override;

private:
    void fillFormatMenu();
    /// Offers these values for one field of the format.
    template <typename Value>
    void addChoices(const QString& title, Value LineFormat::*field,
                    const std::vector<std::pair<Value, QString>>& choices);

    QToolButton* format_;
    QMenu* formatMenu_;
    QLabel* dtr_;
    QLabel* rts_;
    std::map<std::string_view, QCheckBox*> lines_; ///< By the names of their switches.
    QCheckBox* echo_;
};

} // namespace hexbench
