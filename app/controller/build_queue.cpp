#include "app/controller/build_queue.h"

#include "app/files/program_files.h"
#include "emulator/machines/missing_ram.h"

#include <QDir>

namespace hexbench {

QString canonicalName(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : QDir::cleanPath(file.absoluteFilePath());
}

AssemblyPtr runBuild(const BuildRequest& request) {
    const IncludeReader disk = diskIncludes();
    const MachineDescription& machine = request.setup.type->description();
    AssemblyOptions options{.fallbackCpu = machine.cpu.cpu, .dialect = request.dialect};
    options.includes.binary = disk.binary;
    options.includes.text = [&](const std::string& path) {
        Result<SourceFile> file = disk.text(path);
        if (file) {
            file->name = canonicalName(QString::fromStdString(file->name)).toStdString();
            for (const SourceFile& open : request.openFiles) {
                if (open.name == file->name) {
                    file->text = open.text;
                }
            }
        }
        return file;
    };
    auto build = std::make_shared<Assembly>(buildSource(request.main, options));
    if (build->program.cpu == machine.cpu.cpu) {
        const auto warnings =
            findBytesOutsideRam(build->program, request.main.name, machine, request.setup.options);
        build->diagnostics.insert(build->diagnostics.end(), warnings.begin(), warnings.end());
    }
    return build;
}

BuildQueue::BuildQueue(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(1);
}

BuildQueue::~BuildQueue() {
    cancel();
    pool_.waitForDone();
}

void BuildQueue::request(BuildRequest request) {
    cancel();
    pool_.start([this, request = std::move(request), number = latest_] {
        const auto deliver = [this, number, build = runBuild(request)] {
            if (number == latest_) {
                emit finished(build);
            }
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    });
}

void BuildQueue::cancel() {
    ++latest_;
    pool_.clear();
}

} // namespace hexbench
