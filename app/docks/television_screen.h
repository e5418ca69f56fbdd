#pragma once

#include "app/controller/partner_snapshots.h"

#include <QImage>
#include <QWidget>

namespace hexbench {

/// The picture of the display controller. Its text is its accessible value.
class TelevisionScreen : public QWidget {
    Q_OBJECT

public:
    explicit TelevisionScreen(QWidget* parent = nullptr);

    void showDisplay(const DisplaySnapshot& display);
    /// With each pixel enlarged to `scale` by `scale`.
    QImage image(int scale) const;
    const QString& text() const { return text_; }
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::shared_ptr<const ColourPicture> shown_;
    QImage image_;
    QImage fitted_; ///< In the screen's own pixels.
    QString text_;
};

} // namespace hexbench
