#include "app/window/icons.h"

#include <QPainter>
#include <QSvgRenderer>

namespace hexbench {

QIcon iconNamed(const QString& name) {
    // Drawn here, since QIcon reads SVG only through a plug-in that may not be installed.
    QSvgRenderer drawing(":/icons/" + name + ".svg");
    QIcon icon;
    for (const int size : {16, 20, 32, 40, 64}) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        {
            QPainter painter(&pixmap);
            drawing.render(&painter);
        }
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace hexbench
