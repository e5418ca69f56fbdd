#include "app/cli/command.h"
#include "app/files/file_io.h"
#include "app/files/hx20_files.h"
#include "app/files/safe_copy.h"
#include "core/base/hex.h"
#include "core/formats/program_format.h"
#include "editor/text/message_text.h"

namespace hexbench::cli {
namespace {

std::optional<std::size_t> cartridgeSize(Arguments& arguments) {
    if (!arguments.has("size")) {
        return std::nullopt;
    }
    const std::size_t size = std::size_t{arguments.text("size").toUShort()} * 1024;
    if (!isCartridgeSize(size)) {
        arguments.refuse({TRANSLATABLE("Cli", "--size takes 2, 4, 8, 16 or 32, and not \"%1\""),
                          {arguments.text("size").toStdString()}});
    }
    return size;
}

/// With OUT forgotten, the first of the files may well be a `.bin` too.
std::optional<Diagnostic> keepUnlessCartridge(const QString& path) {
    const Cartridge old = readCartridgeFile(path);
    return old.diagnostics.empty() && !old.entries.empty() ? std::nullopt : keepSafeCopy(path);
}

ExitStatus buildImage(Arguments& arguments, Console& console) {
    const QString output = arguments.file(0);
    const std::optional<std::size_t> size = cartridgeSize(arguments);
    // With OUT forgotten, the first of the files would be overwritten.
    if (const std::string name = output.toStdString();
        !hasExtension(name, "rom") && !hasExtension(name, "bin")) {
        arguments.refuse(unknownExtension(output, ".rom, .bin"));
    }
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    const Cartridge cartridge = buildCartridgeFrom(arguments.files().mid(1), output, size);
    arguments.keepApart(cartridge.paths, {output});
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    return console.reportAll(cartridge.diagnostics) && console.report(keepUnlessCartridge(output)) &&
                   console.report(writeBytes(output, cartridge.image))
               ? ExitStatus::Success
               : ExitStatus::Failure;
}

/// Nothing if the image cannot be read or has no files, which is reported.
std::vector<CartridgeEntry> entriesOfImage(const QString& path, Console& console) {
    Cartridge cartridge = readCartridgeFile(path);
    if (cartridge.entries.empty()) {
        console.report(Diagnostic{Severity::Error,
                                  {path.toStdString()},
                                  cartridge.diagnostics.empty()
                                      ? Message{TRANSLATABLE("Cli", "the cartridge holds no files")}
                                      : cartridge.diagnostics.front().message});
    }
    return std::move(cartridge.entries);
}

ExitStatus listImage(Arguments& arguments, Console& console) {
    const std::vector<CartridgeEntry> entries = entriesOfImage(arguments.file(0), console);
    for (const CartridgeEntry& entry : entries) {
        console.print(entry.start ? QString::fromStdString(toHex(*entry.start, 4)) : "????");
        console.print("  " + describeHx20File(entry.name, entry.bytes.size(), !entry.damage) + '\n');
        if (entry.damage) {
            console.print("    ");
            console.printLine(*entry.damage);
        }
    }
    return entries.empty() ? ExitStatus::Failure : ExitStatus::Success;
}

ExitStatus extractFile(Arguments& arguments, Console& console) {
    const Position image{arguments.file(0).toStdString()};
    const std::string name = arguments.file(1).toStdString();
    arguments.keepApart({arguments.file(0)}, {arguments.file(2)});
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    std::vector<CartridgeEntry> entries = entriesOfImage(arguments.file(0), console);
    if (entries.empty()) {
        return ExitStatus::Failure;
    }
    keepNamed(entries, name);
    if (entries.empty()) {
        console.report(
            Diagnostic{Severity::Error,
                       image,
                       {TRANSLATABLE("Cli", "no file in this cartridge is named \"%1\""), {name}}});
        return ExitStatus::Failure;
    }
    const CartridgeEntry& entry = entries.front();
    if (entries.size() > 1) {
        console.report(
            Diagnostic{Severity::Warning,
                       image,
                       {TRANSLATABLE("Cli", "of %1 files with this name, only entry %2, \"%3\", is taken"),
                        {std::to_string(entries.size()), std::to_string(entry.number), entry.name.text()}}});
    }
    const Severity severity = arguments.has("salvage") && entry.start ? Severity::Warning : Severity::Error;
    if (entry.damage && !console.report(Diagnostic{severity, image, *entry.damage})) {
        return ExitStatus::Failure;
    }
    return console.report(writeBytes(arguments.file(2), entry.bytes)) ? ExitStatus::Success
                                                                      : ExitStatus::Failure;
}

} // namespace

QString describeHx20File(const Hx20Name& name, std::size_t size, bool sound) {
    constexpr int nameWidth = 14;
    return QString::fromStdString('"' + name.text() + '"').leftJustified(nameWidth) + "  " +
           translated(kindName(name.kind())) + "  " +
           translated(Message{sound ? TRANSLATABLE("Cli", "bytes: %1  ok")
                                    : TRANSLATABLE("Cli", "bytes: %1  damaged"),
                              {std::to_string(size)}});
}

Command cartridgeBuildCommand() {
    return {
        "cartridge build",
        TRANSLATABLE("Cli", "Make an HX-20 ROM cartridge image of programs, texts and data."),
        {"OUT", "FILE..."},
        {{{"size"}, "KB", {TRANSLATABLE("Cli", "2, 4, 8, 16 or 32; by default the least that will do.")}}},
        buildImage};
}

Command cartridgeListCommand() {
    return {"cartridge list",
            TRANSLATABLE("Cli", "List the files in a cartridge image, and any damage."),
            {"IMAGE"},
            {},
            listImage};
}

Command cartridgeExtractCommand() {
    return {"cartridge extract",
            TRANSLATABLE("Cli", "Copy a file out of a cartridge image."),
            {"IMAGE", "NAME", "OUT"},
            {{{"salvage"}, {}, {TRANSLATABLE("Cli", "Copy what is there of a damaged file.")}}},
            extractFile};
}

} // namespace hexbench::cli
