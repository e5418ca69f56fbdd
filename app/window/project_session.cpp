#include "app/window/project_session.h"

#include "app/controller/source_map.h"
#include "app/window/file_error.h"

#include <QScopedValueRollback>

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds projectWriteDelay{500};

} // namespace

ProjectSession::ProjectSession(Workspace& workspace, LiveBuild& builds, MachineController& machine,
                               QWidget* window)
    : workspace_(workspace), builds_(builds), machine_(machine), window_(window) {
    writeDelay_.setSingleShot(true);
    writeDelay_.setInterval(projectWriteDelay);
    connect(&writeDelay_, &QTimer::timeout, this, &ProjectSession::flush);
    connect(&workspace, &Workspace::opened, this, [this](Document* document) {
        prepare(document);
        connect(document, &Document::breakpointsChanged, this, &ProjectSession::noteChanges);
        connect(document, &Document::renamed, this, [this, document] { followRename(*document); });
        connect(document, &Document::saved, this, &ProjectSession::noteChanges);
    });
    connect(&builds, &LiveBuild::built, this, &ProjectSession::followMainDocument);
    connect(&machine, &MachineController::setupChanged, this, &ProjectSession::noteChanges);
    connect(&machine, &MachineController::partnersChanged, this, &ProjectSession::noteChanges);
    connect(&watch_, &FileWatch::changed, this, [this] {
        if (const Result<Project> project = readProject(path_); !project) {
            // Writing it again would undo whatever is being done to it.
            checked(window_, project.error());
            writeDelay_.stop();
            stored_ = project_;
            close();
        } else if (*project != stored_) {
            adopt(path_, *project);
        }
    });
}

bool ProjectSession::open(const QString& path) {
    flush();
    const Result<Project> project = readProject(path);
    if (!project) {
        return checked(window_, project.error());
    }
    adopt(canonicalName(path), *project);
    return true;
}

void ProjectSession::adopt(const QString& path, const Project& project) {
    const QScopedValueRollback applying(applying_, true);
    for (Document* document : workspace_.documents()) {
        if (path == path_ && project_.breakpoints.contains(document->path())) {
            document->setBreakpoints({});
        }
    }
    path_ = path;
    stored_ = project_ = project;
    files_.clear();
    mainWasInFront_ = false;
    watch_.setPaths({path_});
    for (Document* document : workspace_.documents()) {
        prepare(document);
    }
    // Breakpoints count only in open files. One that has gone since is no reason to complain.
    for (const auto& entry : project.breakpoints) {
        std::ignore = workspace_.openFile(entry.first);
    }
    if (const Result<Document*> main = workspace_.openFile(project.mainSource)) {
        builds_.setMainDocument(**main);
        (*main)->setFocus();
    } else {
        checked(window_, main.error());
    }
    emit pathChanged();
}

bool ProjectSession::createAt(const QString& path) {
    flush();
    const QScopedValueRollback applying(applying_, true);
    const Document& main = *builds_.mainDocument();
    Project project{machine_.setup(), main.path(), main.dialect(), {}};
    for (const Document* document : workspace_.documents()) {
        if (!document->path().isEmpty() && !document->breakpoints().empty() &&
            fileIndexOf(builds_.latest()->program, document->name())) {
            project.breakpoints[document->path()] = document->breakpoints();
        }
    }
    if (!checked(window_, writeProject(path, project))) {
        return false;
    }
    adopt(canonicalName(path), project);
    return true;
}

void ProjectSession::close() {
    flush();
    path_.clear();
    stored_ = project_ = {};
    main_.clear();
    files_.clear();
    watch_.setPaths({});
    emit pathChanged();
}

void ProjectSession::flush() {
    writeDelay_.stop();
    if (project_ != stored_) {
        stored_ = project_;
        checked(window_, writeProject(path_, project_));
    }
}

void ProjectSession::prepare(Document* document) {
    if (const auto lines = project_.breakpoints.find(document->path()); lines != project_.breakpoints.end()) {
        const QScopedValueRollback applying(applying_, true);
        document->setBreakpoints(lines->second);
    }
    if (!path_.isEmpty() && document->path() == project_.mainSource) {
        main_ = document;
        document->setDialect(project_.dialect);
    }
}

bool ProjectSession::mainIsInFront() const {
    return !path_.isEmpty() && builds_.mainDocument() != nullptr &&
           builds_.mainDocument()->path() == project_.mainSource;
}

/// Other sources can be run beside a project. They do not change it, and its machine comes back with it.
void ProjectSession::followMainDocument() {
    const bool returned = !mainWasInFront_ && mainIsInFront();
    mainWasInFront_ = mainIsInFront();
    if (returned && machine_.setup() != project_.setup) {
        machine_.powerOn(project_.setup);
    }
    noteChanges();
}

/// Save As on the main source takes the project along.
void ProjectSession::followRename(const Document& document) {
    if (&document == main_) {
        project_.breakpoints.erase(project_.mainSource);
        project_.mainSource = document.path();
        files_.insert(document.path());
    }
}

void ProjectSession::noteChanges() {
    if (path_.isEmpty()) {
        return;
    }
    const bool inFront = mainWasInFront_ && mainIsInFront() && builds_.latest();
    if (inFront) {
        files_ = {project_.mainSource};
        for (const SourceFile& file : builds_.latest()->program.files) {
            files_.insert(QString::fromStdString(file.name));
        }
    }
    if (applying_) {
        return;
    }
    if (inFront) {
        project_.setup = machine_.setup();
        project_.dialect = builds_.mainDocument()->dialect();
    }
    for (const Document* document : workspace_.documents()) {
        // Line numbers in the project are those of the files on disk.
        if (files_.contains(document->path()) && !document->unsaved()) {
            project_.breakpoints[document->path()] = document->breakpoints();
        }
    }
    std::erase_if(project_.breakpoints, [](const auto& entry) { return entry.second.empty(); });
    if (project_ != stored_) {
        writeDelay_.start();
    }
}

} // namespace hexbench
