#include "app/cli/command.h"
#include "app/files/capture_file.h"
#include "editor/text/message_text.h"

namespace hexbench::cli {
namespace {

QString frameTableLine(const std::array<QString, 7>& cells, bool withTimes) {
    const QString times =
        withTimes ? cells[1].rightJustified(12) + ' ' + cells[2].rightJustified(10) + ' ' : QString();
    return cells[0].rightJustified(7) + ' ' + times + ' ' + cells[3].leftJustified(2) +
           cells[4].leftJustified(11) + ' ' + cells[5].leftJustified(11) + ' ' + cells[6] + '\n';
}

void addFieldLines(const std::vector<epsp::Field>& fields, int indent, QString& text) {
    for (const epsp::Field& field : fields) {
        text += QString(indent, ' ') + toQString(field.name + ": " + field.value);
        text += field.filterName.empty() ? QString("\n") : "  [" + toQString(field.filterName) + "]\n";
        addFieldLines(field.children, indent + 2, text);
    }
}

void printFrameTable(const epsp::Dissector& dissector, const epsp::Filter& filter, bool withTrees,
                     Console& console) {
    constexpr int indent = 11;
    constexpr qsizetype pieceSize = 0x10000;
    const epsp::Capture& capture = dissector.capture();
    QString text = frameTableLine({translated(TRANSLATABLE("Cli", "No.")),
                                   translated(TRANSLATABLE("Cli", "Time")),
                                   translated(TRANSLATABLE("Cli", "Delta")),
                                   {},
                                   translated(TRANSLATABLE("Cli", "Source")),
                                   translated(TRANSLATABLE("Cli", "Destination")),
                                   translated(TRANSLATABLE("Cli", "Info"))},
                                  capture.hasTimes());
    for (const std::size_t row : filter.select(dissector)) {
        text += frameTableLine(
            {QString::number(capture.numberOf(row)), toQString(epsp::secondsText(capture.time(row))),
             toQString(epsp::secondsText(capture.delta(row))),
             toQString(epsp::nameOf(capture.frame(row).sender)), toQString(dissector.source(row)),
             toQString(dissector.destination(row)), toQString(dissector.summary(row))},
            capture.hasTimes());
        if (withTrees) {
            addFieldLines(dissector.fields(row), indent, text);
        } else {
            for (const epsp::Remark& remark : dissector.remarks(row)) {
                text += QString(indent, ' ') + toQString(epsp::nameOf(remark.level)) + ": " +
                        toQString(remark.sentence) + '\n';
            }
        }
        if (text.size() >= pieceSize) {
            console.print(std::exchange(text, {}));
        }
    }
    console.print(text);
}

ExitStatus decodeCapture(Arguments& arguments, Console& console) {
    if (int{arguments.has("json")} + int{arguments.has("csv")} + int{arguments.has("tree")} > 1) {
        arguments.refuse({TRANSLATABLE("Cli", "give only one of --json, --csv and --tree")});
    }
    if (arguments.texts("filter").size() > 1) {
        arguments.refuse({TRANSLATABLE("Cli", "give --filter once, and join its tests with && or ||")});
    }
    const Result<epsp::Filter> filter = epsp::Filter::compile(arguments.text("filter").toStdString());
    if (!filter) {
        Diagnostic error = filter.error();
        error.position.file = "--filter";
        console.report(error);
    }
    if (!filter || !arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    const Result<epsp::LoadedCapture> loaded = readCaptureFile(arguments.file(0));
    if (!(loaded ? console.reportAll(loaded->warnings) : console.report(loaded.error()))) {
        return ExitStatus::Failure;
    }
    const epsp::Dissector dissector(loaded->capture, translatedWording());
    if (arguments.has("json") || arguments.has("csv")) {
        (arguments.has("json") ? epsp::exportJson : epsp::exportCsv)(dissector, *filter,
                                                                     [&](std::string_view piece) {
                                                                         console.print(toQString(piece));
                                                                         return true;
                                                                     });
    } else {
        printFrameTable(dissector, *filter, arguments.has("tree"), console);
    }
    return ExitStatus::Success;
}

} // namespace

Command epspDecodeCommand() {
    return {
        "epsp decode",
        TRANSLATABLE("Cli", "Dissect a capture of serial traffic."),
        {"CAPTURE"},
        {{{"filter"},
          "EXPR",
          {TRANSLATABLE("Cli", "Show only the frames that match, such as \"fnc == 0x0F && !checksum_ok\".")}},
         {{"tree"}, {}, {TRANSLATABLE("Cli", "Show each frame's fields, with their names in a filter.")}},
         {{"json"}, {}, {TRANSLATABLE("Cli", "Print the frames as one JSON object.")}},
         {{"csv"}, {}, {TRANSLATABLE("Cli", "Print the frames as CSV.")}}},
        decodeCapture};
}

} // namespace hexbench::cli
