#include "app/cli/screenshot_module.h"

#include "app/controller/picture_image.h"

#include <QBuffer>

namespace {

std::vector<hexbench::Byte> pngOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return {buffer.data().begin(), buffer.data().end()};
}

} // namespace

void hexbenchDrawPng(const hexbench::Picture& picture, const hexbench::Face& face,
                     std::vector<hexbench::Byte>& png) {
    png = pngOf(hexbench::pictureImage(picture, face));
}

void hexbenchDrawPaperPng(const hexbench::DotPicture& paper, std::vector<hexbench::Byte>& png) {
    png = pngOf(hexbench::paperImage(paper));
}
