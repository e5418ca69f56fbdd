#include "app/controller/picture_image.h"

#include <QPainter>

#include <cmath>

namespace hexbench {
namespace {

constexpr int screenshotWidth = 744;

QColor blend(const QColor& from, const QColor& to, float share) {
    const auto mix = [share](float one, float other) { return one + (other - one) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

void paintDots(QPainter& painter, const QRectF& area, const DotPicture& picture, const Face& face) {
    constexpr int border = 2;
    const double pixel = 1 / painter.device()->devicePixelRatioF();
    double pitch =
        std::min(area.width() / (picture.width + border), area.height() / (picture.height + border));
    // Dots are all alike only on a whole number of device pixels; that is worth a slightly wider border.
    const double whole = std::floor(pitch / pixel) * pixel;
    const bool snapped = whole >= 0.8 * pitch;
    pitch = snapped ? whole : pitch;
    const double size =
        pitch >= 3 * pixel ? pitch - std::max(pixel, std::round(pitch / pixel / 8) * pixel) : pitch;
    const double left = std::round(area.center().x() - pitch * picture.width / 2);
    const double top = std::round(area.center().y() - pitch * picture.height / 2);

    const QColor ink = toQColor(face.displayInk);
    const QColor faint = blend(toQColor(face.displayBackground), ink, 0.06F);
    painter.setRenderHint(QPainter::Antialiasing, !snapped);
    auto dot = picture.dots.begin();
    for (int row = 0; row < picture.height; ++row) {
        for (int column = 0; column < picture.width; ++column) {
            painter.fillRect(QRectF(left + column * pitch, top + row * pitch, size, size),
                             *dot++ != 0 ? ink : faint);
        }
    }
}

/// The outline of one of the segments a to g, in a digit 1 wide and 2 high.
QPolygonF segmentOutline(std::size_t segment) {
    static constexpr std::array<QLineF, 7> axes{QLineF(0, 0, 1, 0), QLineF(1, 0, 1, 1), QLineF(1, 1, 1, 2),
                                                QLineF(0, 2, 1, 2), QLineF(0, 1, 0, 2), QLineF(0, 0, 0, 1),
                                                QLineF(0, 1, 1, 1)};
    constexpr double gap = 0.035;
    constexpr double half = 0.115;
    const QLineF axis = axes.at(segment);
    const QPointF along = axis.p2() - axis.p1();
    const QPointF across(along.y() * half, along.x() * half);
    const QPointF first = axis.p1() + along * gap;
    const QPointF last = axis.p2() - along * gap;
    return QPolygonF({first, first + along * half + across, last - along * half + across, last,
                      last - along * half - across, first + along * half - across});
}

void paintSegments(QPainter& painter, const QRectF& area, const SegmentPicture& picture, const Face& face) {
    const std::size_t count = picture.digits.size();
    const double split = face.digitsBeforeGap > 0 ? 0.45 : 0;
    const double pitch = area.width() / (static_cast<double>(count) + split + 0.3);
    const double unit = std::min(pitch / 1.85, area.height() / 3);
    const QColor background = toQColor(face.displayBackground);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (std::size_t digit = 0; digit < count; ++digit) {
        const double place = static_cast<double>(digit) + 0.65 + (digit >= face.digitsBeforeGap ? split : 0);
        QTransform transform;
        transform.translate(area.left() + place * pitch, area.center().y());
        transform.shear(-0.1, 0).scale(unit, unit).translate(-0.5, -1);
        for (std::size_t segment = 0; segment < picture.digits[digit].size(); ++segment) {
            // The eye's response to an LED's duty cycle is far from linear.
            const float lit = std::sqrt(static_cast<float>(picture.digits[digit][segment]) / 255);
            painter.setBrush(blend(background, toQColor(face.displayInk), 0.1F + 0.9F * lit));
            painter.drawPolygon(transform.map(segmentOutline(segment)));
        }
    }
}

} // namespace

QColor toQColor(Rgb colour) {
    return QColor(static_cast<QRgb>(colour));
}

QRectF toQRect(const Box& box) {
    return {box.x, box.y, box.width, box.height};
}

void paintPicture(QPainter& painter, const QRectF& area, const Picture& picture, const Face& face) {
    painter.save();
    painter.fillRect(area, toQColor(face.displayBackground));
    if (const auto* dots = std::get_if<DotPicture>(&picture)) {
        paintDots(painter, area, *dots, face);
    } else if (const auto* segments = std::get_if<SegmentPicture>(&picture)) {
        paintSegments(painter, area, *segments, face);
    }
    painter.restore();
}

QImage paperStrip(const DotPicture& paper) {
    QImage image(paper.width + 2 * paperMargin, paper.height, QImage::Format_Indexed8);
    image.setColorTable({qRgb(0xFF, 0xFF, 0xFF), qRgb(0, 0, 0)});
    image.fill(0);
    for (int row = 0; row < paper.height; ++row) {
        std::copy_n(paper.dots.begin() + qsizetype{row} * paper.width, paper.width,
                    image.scanLine(row) + paperMargin);
    }
    return image;
}

QImage paperImage(const DotPicture& paper) {
    // Many programs refuse a picture that is higher than this.
    constexpr int highestImage = 32'000;
    DotPicture framed{paper.width, paper.height + 2 * paperMargin, {}};
    framed.dots.resize(static_cast<std::size_t>(framed.width) * static_cast<std::size_t>(framed.height));
    std::copy(paper.dots.begin(), paper.dots.end(),
              framed.dots.begin() + qsizetype{paperMargin} * paper.width);
    const QImage dots = paperStrip(framed);
    return dots.scaled(dots.size() * std::clamp(highestImage / dots.height(), 1, 4))
        .convertToFormat(QImage::Format_Mono, Qt::ThresholdDither);
}

QImage pictureImage(const Picture& picture, const Face& face) {
    QImage image(screenshotWidth, qRound(screenshotWidth * face.display.height / face.display.width),
                 QImage::Format_RGB32);
    QPainter painter(&image);
    paintPicture(painter, image.rect(), picture, face);
    return image;
}

} // namespace hexbench
