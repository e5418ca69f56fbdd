#pragma once

#include "app/docks/inspector/frame_model.h"

#include <QTreeWidget>

namespace hexbench {

/// How many of the frames on show there are of each line, kind, finding, function and command.
class CountsView : public QTreeWidget {
    Q_OBJECT

public:
    explicit CountsView(const FrameModel& model, QWidget* parent = nullptr);

signals:
    void filterChosen(const QString& filter);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Tally {
        QString name;
        QString filter;
    };

    epsp::Counts count() const;
    void refresh();
    void addGroup(const QString& title, std::span<const std::size_t> counts,
                  const std::function<Tally(std::size_t)>& describe);

    const FrameModel& model_;
    QTimer timer_;
};

} // namespace hexbench
