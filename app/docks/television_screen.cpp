#include "app/docks/television_screen.h"

#include "editor/text/message_text.h"
#include "emulator/peripherals/display_controller.h"

#include <QAccessibleWidget>
#include <QPainter>

namespace hexbench {
namespace {

constexpr QSize televisionSize(320, 240);

class AccessibleTelevision : public QAccessibleWidget {
public:
    explicit AccessibleTelevision(TelevisionScreen* screen)
        : QAccessibleWidget(screen, QAccessible::Graphic) {}

    QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Value ? static_cast<TelevisionScreen*>(widget())->text()
                                          : QAccessibleWidget::text(kind);
    }
};

QAccessibleInterface* accessibleTelevision(const QString& /*className*/, QObject* object) {
    auto* screen = qobject_cast<TelevisionScreen*>(object);
    return screen != nullptr ? new AccessibleTelevision(screen) : nullptr;
}

} // namespace

TelevisionScreen::TelevisionScreen(QWidget* parent) : QWidget(parent) {
    QAccessible::installFactory(accessibleTelevision);
    setAccessibleName(tr("Television"));
    setMinimumSize(televisionSize / 2);
}

QSize TelevisionScreen::sizeHint() const {
    return televisionSize;
}

void TelevisionScreen::showDisplay(const DisplaySnapshot& display) {
    if (!display.picture || display.picture == shown_) {
        return;
    }
    shown_ = display.picture;
    image_ = QImage(shown_->width, shown_->height, QImage::Format_RGB32);
    auto pixel = shown_->pixels.begin();
    for (int y = 0; y < shown_->height; ++y) {
        std::transform(pixel, pixel + shown_->width, reinterpret_cast<QRgb*>(image_.scanLine(y)),
                       [](std::uint32_t colour) { return colour | qRgb(0, 0, 0); });
        pixel += shown_->width;
    }
    fitted_ = {};
    update();

    QStringList rows;
    for (const std::string& row : *display.text) {
        rows += toQString(row);
    }
    if (const QString text = rows.join('\n'); std::exchange(text_, text) != text) {
        QAccessibleValueChangeEvent change(this, text);
        QAccessible::updateAccessibility(&change);
    }
}

QImage TelevisionScreen::image(int scale) const {
    return image_.scaled(image_.size() * scale);
}

void TelevisionScreen::paintEvent(QPaintEvent* /*event*/) {
    if (image_.isNull()) {
        return;
    }
    const qreal ratio = devicePixelRatioF();
    const QSize room = size() * ratio;
    const QSize target = image_.size().scaled(room, Qt::KeepAspectRatio);
    if (fitted_.size() != target) {
        // Enlarged by a whole number and then reduced, the dots stay even and only their edges are blended.
        const int scale = (target.width() + image_.width() - 1) / image_.width();
        fitted_ = image(scale).scaled(target, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        fitted_.setDevicePixelRatio(ratio);
    }
    const QPoint corner((room.width() - target.width()) / 2, 0);
    QPainter(this).drawImage(QPointF(corner) / ratio, fitted_);
}

} // namespace hexbench
