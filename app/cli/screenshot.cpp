#include "app/cli/screenshot.h"

#include "app/cli/screenshot_module.h"
#include "app/files/file_io.h"

#include <QCoreApplication>
#include <QLibrary>

namespace hexbench::cli {

namespace {

template <typename Function>
std::optional<Diagnostic> saveDrawing(const QString& path, const char* function, const auto&... subject) {
    QLibrary module(QCoreApplication::applicationDirPath() + "/hexbench-screenshot");
    const auto draw = reinterpret_cast<Function*>(module.resolve(function));
    if (draw == nullptr) {
        return Diagnostic{
            Severity::Error,
            {path.toStdString()},
            {TRANSLATABLE("Cli", "the module that draws screenshots is not beside the program: %1"),
             {module.errorString().toStdString()}}};
    }
    std::vector<Byte> png;
    draw(subject..., png);
    return writeBytes(path, png);
}

} // namespace

std::optional<Diagnostic> saveScreenshot(const QString& path, const Picture& picture, const Face& face) {
    return saveDrawing<decltype(hexbenchDrawPng)>(path, "hexbenchDrawPng", picture, face);
}

std::optional<Diagnostic> savePaper(const QString& path, const DotPicture& paper) {
    return saveDrawing<decltype(hexbenchDrawPaperPng)>(path, "hexbenchDrawPaperPng", paper);
}

} // namespace hexbench::cli
