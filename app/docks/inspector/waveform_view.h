#pragma once

#include "core/epsp/pictures.h"

#include <QWidget>

namespace hexbench {

/// One character as an oscilloscope would show it, with its bits labelled.
class WaveformView : public QWidget {
    Q_OBJECT

public:
    explicit WaveformView(QWidget* parent = nullptr);

    void setByte(const std::optional<LineEvent>& byte);

    QSize sizeHint() const override { return {200, 5 * fontMetrics().height() + 12}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int edge(std::size_t bit) const;
    void paintCell(QPainter& painter, std::size_t index, const QRect& trace) const;
    void paintLabel(QPainter& painter, std::size_t index, int top) const;
    void paintTrace(QPainter& painter, const QRect& trace) const;

    std::vector<epsp::WaveBit> bits_;
    QString caption_;
};

} // namespace hexbench
