#include "app/cli/cli.h"

#include "app/cli/command.h"
#include "editor/text/message_text.h"

#include <algorithm>

namespace hexbench::cli {
namespace {

std::vector<Command> allCommands() {
    return {asmCommand(),       disasmCommand(),         convertCommand(),       runCommand(),
            tapeListCommand(),  cartridgeBuildCommand(), cartridgeListCommand(), cartridgeExtractCommand(),
            diskNewCommand(),   diskListCommand(),       diskPutCommand(),       diskGetCommand(),
            epspDecodeCommand()};
}

QString overview() {
    constexpr int nameWidth = 19;
    QString text = translated(TRANSLATABLE("Cli", "Usage: hexbench-cli COMMAND [files] [options]")) + "\n\n";
    for (const Command& command : allCommands()) {
        text += "  " + command.name.leftJustified(nameWidth) + translated(command.summary) + '\n';
    }
    return text + '\n' +
           translated(TRANSLATABLE("Cli", "\"hexbench-cli COMMAND --help\" lists a command's options, and\n"
                                          "\"hexbench-cli --version\" gives the version.")) +
           '\n';
}

QString helpFor(const Command& command, const QCommandLineParser& parser) {
    const Message usage{TRANSLATABLE("Cli", "Usage: hexbench-cli %1 %2 [options]"),
                        {command.name.toStdString(), command.files.join(' ').toStdString()}};
    // The parser's own first line knows nothing of commands.
    return translated(usage) + '\n' + parser.helpText().section('\n', 1);
}

bool hasItsFiles(const Command& command, const QStringList& files, Console& console) {
    if (files.size() > command.files.size() && !command.files.last().endsWith("...")) {
        console.report(Severity::Error, {TRANSLATABLE("Cli", "\"%1\" is one argument too many"),
                                         {files[command.files.size()].toStdString()}});
        return false;
    }
    for (qsizetype index = 0; index < command.files.size(); ++index) {
        if (index < files.size() ? files[index].isEmpty() : !command.files[index].startsWith('[')) {
            console.report(Severity::Error, {TRANSLATABLE("Cli", "the file %1 is not named"),
                                             {command.files[index].toStdString()}});
            return false;
        }
    }
    return true;
}

ExitStatus execute(const Command& command, const QStringList& words, Console& console) {
    QCommandLineParser parser;
    parser.setApplicationDescription(translated(command.summary));
    for (const Option& option : command.options) {
        parser.addOption({option.names, translated(option.help), option.valueName});
    }
    parser.addOption({QStringList{"h", "help"}, translated(TRANSLATABLE("Cli", "Show this help."))});
    const bool parsed = parser.parse(words);
    if (parser.isSet("help")) {
        console.print(helpFor(command, parser));
        return ExitStatus::Success;
    }
    if (!parsed) {
        console.report(Severity::Error, {MessageId{"Cli", "%1"}, {parser.errorText().toStdString()}});
        return ExitStatus::WrongUsage;
    }
    if (!hasItsFiles(command, parser.positionalArguments(), console)) {
        return ExitStatus::WrongUsage;
    }
    Arguments arguments(parser, console);
    return command.run(arguments, console);
}

bool startsLongerName(const QString& word) {
    const std::vector<Command> commands = allCommands();
    return std::any_of(commands.begin(), commands.end(),
                       [&](const Command& command) { return command.name.startsWith(word + ' '); });
}

ExitStatus dispatch(const QStringList& arguments, Console& console) {
    const QString first = arguments.value(0);
    if (const QString word = arguments.value(startsLongerName(first) ? 1 : 0);
        word == "--help" || word == "-h") {
        console.print(overview());
        return ExitStatus::Success;
    }
    if (first == "--version") {
        console.print("hexbench-cli " HEXBENCH_VERSION "\n");
        return ExitStatus::Success;
    }
    for (const Command& command : allCommands()) {
        const QStringList words = command.name.split(' ');
        if (arguments.mid(0, words.size()) == words) {
            const ExitStatus status = execute(command, arguments.mid(words.size() - 1), console);
            if (status == ExitStatus::WrongUsage) {
                console.hint(
                    {TRANSLATABLE("Cli", "See \"hexbench-cli %1 --help\"."), {command.name.toStdString()}});
            }
            return status;
        }
    }
    if (!arguments.isEmpty()) {
        const QString typed = arguments.mid(0, startsLongerName(first) ? 2 : 1).join(' ');
        console.report(Severity::Error,
                       {TRANSLATABLE("Cli", "there is no command \"%1\""), {typed.toStdString()}});
    }
    console.hint({MessageId{"Cli", "%1"}, {overview().trimmed().toStdString()}});
    return ExitStatus::WrongUsage;
}

} // namespace

Option cpuOption() {
    return {{"cpu"}, "CPU", {TRANSLATABLE("Cli", "The processor: 6502, 6301 or z80.")}};
}

Option dialectOption() {
    return {{"dialect"},
            "NAME",
            {TRANSLATABLE("Cli", "The assembler that the source was written for: %1."), {dialectNames()}}};
}

Option machineOption() {
    return {{"machine"}, "NAME", {TRANSLATABLE("Cli", "The machine: %1."), {machineIds()}}};
}

Option loadOption() {
    return {{"load"}, "ADDR", {TRANSLATABLE("Cli", "Where a raw binary goes, in hex.")}};
}

Option nameOption() {
    return {{"name"}, "NAME", {TRANSLATABLE("Cli", "The name of the file on an HX-20 recording.")}};
}

Option idOption() {
    return {{"id"}, "ID", {TRANSLATABLE("Cli", "The ID of the file on a cassette recording, in hex.")}};
}

Message noTapeFormat(const MachineDescription& machine) {
    return {TRANSLATABLE("Cli", "machine %1 cannot use cassette recordings"), {std::string(machine.id)}};
}

Message unknownExtension(const QString& output, const QString& knownExtensions) {
    return {TRANSLATABLE("Cli", "the extension of %1 names no format that can be written; use one of %2"),
            {output.toStdString(), knownExtensions.toStdString()}};
}

ExitStatus runCommandLine(const QStringList& arguments, QTextStream& output, QTextStream& errors) {
    Console console(output, errors);
    const ExitStatus status = dispatch(arguments, console);
    if (output.status() != QTextStream::Ok) {
        console.report(Severity::Error, {TRANSLATABLE("Cli", "the output could not be written")});
        return ExitStatus::Failure;
    }
    return status;
}

} // namespace hexbench::cli
