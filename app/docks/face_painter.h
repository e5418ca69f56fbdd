#pragma once

#include "emulator/machines/face.h"

#include <QRectF>

class QPainter;

namespace hexbench {

/// Draws a machine's face as large as fits, in the middle of an area.
class FacePainter {
public:
    FacePainter(const Face& face, const QRectF& area);

    QRectF place(const Box& box) const;

    void paintPlates(QPainter& painter, const std::vector<Plate>& plates) const;
    void paintKey(QPainter& painter, const KeyCap& cap, bool down) const;
    void paintSwitch(QPainter& painter, const KeyCap& cap, bool on) const;

private:
    const Face& face_;
    double scale_;
    QPointF origin_;
};

} // namespace hexbench
