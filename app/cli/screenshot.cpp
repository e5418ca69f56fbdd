#include "app/cli/screenshot.h"

#include "app/cli/screenshot_module.h"
#include "app/files/file_io.h"

#include <QCoreApplication>
#include <QLibrary>

namespace hexbench::cli {

std::optional<Diagnostic> saveScreenshot(const QString& path, const Picture& picture, const Face& face) {
    QLibrary module(QCoreApplication::applicationDirPath() + "/hexbench-screenshot");
    const auto draw = reinterpret_cast<decltype(&hexbenchDrawPng)>(module.resolve("hexbenchDrawPng"));
    if (draw == nullptr) {
        return Diagnostic{
            Severity::Error,
            {path.toStdString()},
            {TRANSLATABLE("Cli", "the module that draws screenshots is not beside the program: %1"),
             {module.errorString().toStdString()}}};
    }
    std::vector<Byte> png;
    draw(picture, face, png);
    return writeBytes(path, png);
}

} // namespace hexbench::cli
