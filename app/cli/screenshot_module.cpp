#include "app/cli/screenshot_module.h"

#include "app/controller/picture_image.h"

#include <QBuffer>

void hexbenchDrawPng(const hexbench::Picture& picture, const hexbench::Face& face,
                     std::vector<hexbench::Byte>& png) {
    QBuffer buffer;
    hexbench::pictureImage(picture, face).save(&buffer, "PNG");
    png.assign(buffer.data().begin(), buffer.data().end());
}
