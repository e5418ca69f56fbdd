#include "app/window/main_window.h"
#include "editor/text/message_text.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QLibraryInfo>
#include <QStandardPaths>
#include <QTranslator>

namespace {

constexpr int usageError = 2;

int refuse(const QString& text) {
    QTextStream(stderr) << "hexbench: " << text << '\n';
    return usageError;
}

} // namespace

int main(int argc, char** argv) {
    QApplication application(argc, argv);

    QApplication::setApplicationName("Hexbench");
    QApplication::setApplicationVersion(HEXBENCH_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "An IDE for 8-bit assembly."));
    const QCommandLineOption machine(
        "machine",
        QApplication::translate("main", "The machine: %1.").arg(hexbench::toQString(hexbench::machineIds())),
        "M");
    const QCommandLineOption language(
        "lang", QApplication::translate("main", "The language of numbers and standard dialogs, such as de."),
        "CODE");
    parser.addOptions({machine, language});
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", QApplication::translate("main", "Files to open."), "[FILE...]");
    if (!parser.parse(QApplication::arguments())) {
        return refuse(parser.errorText());
    }
    parser.process(application);

    hexbench::StartOptions options{parser.positionalArguments(),
                                   hexbench::findMachineType(parser.value(machine).toStdString()),
                                   QStandardPaths::writableLocation(QStandardPaths::AppConfigLocation),
                                   QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)};
    if (parser.isSet(machine) && options.machine == nullptr) {
        return refuse(QApplication::translate("main", "there is no machine '%1'; the machines are %2")
                          .arg(parser.value(machine), hexbench::toQString(hexbench::machineIds())));
    }
    QTranslator qtTexts;
    if (parser.isSet(language)) {
        QLocale::setDefault(QLocale(parser.value(language)));
        if (qtTexts.load(QLocale(), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
            QApplication::installTranslator(&qtTexts);
        }
    }

    hexbench::MainWindow window(options);
    window.show();
    return QApplication::exec();
}
