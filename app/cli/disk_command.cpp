#include "app/cli/command.h"
#include "app/files/disk_files.h"
#include "app/files/disk_source.h"
#include "core/base/text.h"
#include "editor/text/message_text.h"

#include <algorithm>

namespace hexbench::cli {
namespace {

ExitStatus diskStatus(bool succeeded) {
    return succeeded ? ExitStatus::Success : ExitStatus::Failure;
}

/// As cpmtools writes it: with its user number, unless that is 0.
std::string listedName(const DiskFile& file) {
    return file.user == 0 ? file.name.text() : std::to_string(file.user) + ':' + file.name.text();
}

ExitStatus newDisk(Arguments& arguments, Console& console) {
    return diskStatus(console.report(createDiskImage(arguments.file(0))));
}

void listDiskFile(const DiskFile& file, Console& console) {
    constexpr int nameWidth = 12;
    QStringList columns{QString::fromStdString(listedName(file)).leftJustified(nameWidth),
                        translated(Message{file.damage ? TRANSLATABLE("Cli", "bytes: %1  damaged")
                                                       : TRANSLATABLE("Cli", "bytes: %1  ok"),
                                           {std::to_string(file.size)}})};
    if (file.attributes.readOnly) {
        columns << translated(TRANSLATABLE("Cli", "read-only"));
    }
    if (file.attributes.hidden) {
        columns << translated(TRANSLATABLE("Cli", "hidden"));
    }
    console.print(columns.join("  ") + '\n');
    if (file.damage) {
        console.print("    ");
        console.printLine(*file.damage);
    }
}

ExitStatus listDisk(Arguments& arguments, Console& console) {
    const Result<DiskSource> source = DiskSource::open(arguments.file(0));
    if (!source) {
        return diskStatus(console.report(source.error()));
    }
    if (source->isFolder()) {
        console.reportAll(source->warnings());
    }
    const std::vector<DiskFile> files = source->files();
    for (const DiskFile& file : files) {
        listDiskFile(file, console);
    }
    console.printLine({TRANSLATABLE("Cli", "files: %1  free: %2 KB"),
                       {std::to_string(files.size()),
                        std::to_string(source->disk().freeBlocks() * disk::blockSize / 1024)}});
    return ExitStatus::Success;
}

ExitStatus putOnDisk(Arguments& arguments, Console& console) {
    arguments.keepApart(arguments.files().mid(1), {arguments.file(0)});
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    Result<DiskSource> source = DiskSource::open(arguments.file(0));
    if (!source) {
        return diskStatus(console.report(source.error()));
    }
    console.reportAll(source->warnings());
    DiskImage disk = source->disk();
    return diskStatus(console.reportAll(importDiskFiles(disk, arguments.files().mid(1))) &&
                      console.reportAll(source->save(disk.bytes())));
}

ExitStatus getFromDisk(Arguments& arguments, Console& console) {
    arguments.keepApart({arguments.file(0)}, {arguments.file(2)});
    if (!arguments.valid()) {
        return ExitStatus::WrongUsage;
    }
    const Result<DiskSource> source = DiskSource::open(arguments.file(0));
    if (!source) {
        return diskStatus(console.report(source.error()));
    }
    // Disk BASIC keeps small letters, so two names may differ in case alone.
    const std::string name = arguments.file(1).toStdString();
    const std::vector<DiskFile> files = source->files();
    auto file = std::ranges::find(files, name, listedName);
    if (file == files.end()) {
        file = std::ranges::find_if(
            files, [&name](const DiskFile& other) { return equalIgnoringCase(listedName(other), name); });
    }
    if (file == files.end()) {
        return diskStatus(console.report(diskError(
            source->path(), {TRANSLATABLE("Disk", "no file on the disk is named \"%1\""), {name}})));
    }
    return diskStatus(
        console.report(exportDiskFile(source->disk(), *file, arguments.file(2), source->path())));
}

} // namespace

Command diskNewCommand() {
    return {
        "disk new", TRANSLATABLE("Cli", "Make an empty TF-20 floppy disk image."), {"IMAGE"}, {}, newDisk};
}

Command diskListCommand() {
    return {"disk list",
            TRANSLATABLE("Cli", "List the files on a disk image, and any damage."),
            {"IMAGE"},
            {},
            listDisk};
}

Command diskPutCommand() {
    return {"disk put",
            TRANSLATABLE("Cli", "Copy files onto a disk image."),
            {"IMAGE", "FILE..."},
            {},
            putOnDisk};
}

Command diskGetCommand() {
    return {"disk get",
            TRANSLATABLE("Cli", "Copy a file out of a disk image."),
            {"IMAGE", "NAME", "OUT"},
            {},
            getFromDisk};
}

} // namespace hexbench::cli
