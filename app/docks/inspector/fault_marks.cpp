#include "app/docks/inspector/fault_marks.h"

#include <QIconEngine>
#include <QPainter>

namespace hexbench {
namespace {

constexpr QColor errorRed(0xE0, 0x35, 0x35);
constexpr QColor warningAmber(0xF2, 0xA9, 0x00);
constexpr QColor noteBlue(0x3B, 0x8E, 0xEA);

class LevelIconEngine : public QIconEngine {
public:
    explicit LevelIconEngine(epsp::Level level) : level_(level) {}

    QIconEngine* clone() const override { return new LevelIconEngine(level_); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const double scale = std::min(area.width(), area.height()) / 16.0;
        painter->translate(QRectF(area).center());
        painter->scale(scale, scale);
        draw(*painter);
        painter->restore();
    }

private:
    void draw(QPainter& painter) const {
        const auto pen = [](QColor colour) { return QPen(colour, 1.8, Qt::SolidLine, Qt::RoundCap); };
        painter.setPen(Qt::NoPen);
        if (level_ == epsp::Level::Error) {
            painter.setBrush(errorRed);
            painter.drawEllipse(QPointF(), 7, 7);
            painter.setPen(pen(Qt::white));
            painter.drawLines({QLineF(-2.7, -2.7, 2.7, 2.7), QLineF(-2.7, 2.7, 2.7, -2.7)});
        } else if (level_ == epsp::Level::Warning) {
            painter.setBrush(warningAmber);
            painter.drawPolygon(QPolygonF({QPointF(0, -7.5), QPointF(7.8, 6.5), QPointF(-7.8, 6.5)}));
            painter.setPen(pen(Qt::black));
            painter.drawLines({QLineF(0, -2.5, 0, 1.2), QLineF(0, 4.2, 0, 4.3)});
        } else if (level_ == epsp::Level::Note) {
            painter.setPen(pen(noteBlue));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(QPointF(), 6, 6);
            painter.drawLines({QLineF(0, -2.9, 0, -2.8), QLineF(0, 0, 0, 3)});
        }
    }

    epsp::Level level_;
};

} // namespace

QColor levelColour(epsp::Level level, const QPalette& palette) {
    const bool dark = palette.color(QPalette::Base).lightness() < 128;
    switch (level) {
    case epsp::Level::Error: return dark ? errorRed.lighter(135) : errorRed.darker(120);
    case epsp::Level::Warning: return dark ? warningAmber : warningAmber.darker(160);
    case epsp::Level::Note: return dark ? noteBlue.lighter(120) : noteBlue.darker(130);
    default: return palette.color(QPalette::Text);
    }
}

QColor levelBackground(epsp::Level level, const QPalette& palette) {
    const QColor base = palette.color(QPalette::Base);
    if (level < epsp::Level::Warning) {
        return base;
    }
    const QColor wash = level == epsp::Level::Error ? errorRed : warningAmber;
    const auto mix = [](int under, int over) { return (4 * under + over) / 5; };
    return {mix(base.red(), wash.red()), mix(base.green(), wash.green()), mix(base.blue(), wash.blue())};
}

QIcon levelIcon(epsp::Level level) {
    return QIcon(new LevelIconEngine(level));
}

} // namespace hexbench
