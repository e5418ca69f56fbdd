#include "app/window/live_build.h"

#include "app/controller/source_map.h"
#include "app/files/program_files.h"

namespace hexbench {
namespace {

constexpr std::chrono::milliseconds typingPause{150};

} // namespace

LiveBuild::LiveBuild(Workspace& workspace, const MachineController& machine, QObject* parent)
    : QObject(parent), workspace_(workspace), machine_(machine) {
    typingPause_.setSingleShot(true);
    typingPause_.setInterval(typingPause);
    connect(&typingPause_, &QTimer::timeout, this, [this] {
        if (main_) {
            queue_.request(request());
        }
    });
    connect(&queue_, &BuildQueue::finished, this, &LiveBuild::accept);
    connect(&workspace, &Workspace::currentChanged, this, &LiveBuild::followFrontDocument);
    connect(&workspace, &Workspace::edited, this, &LiveBuild::buildSoon);
    connect(&workspace, &Workspace::closed, this, &LiveBuild::forget);
    connect(&workspace, &Workspace::opened, this, [this](Document* document) {
        connect(document, &Document::renamed, this, &LiveBuild::buildSoon);
        giveFirmwareNames(document);
    });
    connect(&machine, &MachineController::setupChanged, this, [this] {
        for (Document* document : workspace_.documents()) {
            giveFirmwareNames(document);
        }
        buildSoon();
    });
}

void LiveBuild::giveFirmwareNames(Document* document) const {
    const SourceFile* names = standardIncludeOf(machine_.description().id);
    document->setStandardInclude(names != nullptr ? *names : SourceFile{});
}

void LiveBuild::setMainDocument(Document& document) {
    main_ = &document;
    buildNow();
}

void LiveBuild::followFrontDocument() {
    Document* front = workspace_.current();
    if (front == nullptr) {
        return;
    }
    Document* wanted = mainDocumentFor(*front);
    if (wanted != main_ || (front != main_ && front->kind() == DocumentKind::Source)) {
        main_ = wanted;
        buildNow();
    }
}

/// The program in the machine comes first, so that a stop in its include or in the firmware leads back to it.
Document* LiveBuild::mainDocumentFor(Document& front) const {
    std::vector<Document*> candidates = workspace_.documents();
    std::stable_partition(candidates.begin(), candidates.end(),
                          [this](const Document* each) { return each == main_; });
    const auto isLoaded = [this](const Document* each) {
        return each->kind() == DocumentKind::Source && each->boundBuild() && each->boundFile() == 0 &&
               machine_.snapshot()->programActive;
    };
    std::stable_partition(candidates.begin(), candidates.end(), isLoaded);
    if (front.kind() != DocumentKind::Source) {
        const bool stoppedHere = machine_.snapshot()->followable && isLoaded(candidates.front());
        return stoppedHere ? candidates.front() : main_.data();
    }
    for (Document* candidate : candidates) {
        const auto files = filesOf_.find(candidate);
        if (files != filesOf_.end() && files->second.contains(front.name()) && candidate != &front) {
            return candidate;
        }
    }
    return &front;
}

void LiveBuild::forget(const Document* document) {
    filesOf_.erase(document);
    if (document == main_) {
        main_.clear();
        queue_.cancel();
        accept(nullptr);
        followFrontDocument();
    } else if (document->kind() == DocumentKind::Source) {
        buildSoon();
    }
}

void LiveBuild::buildSoon() {
    queue_.cancel();
    typingPause_.start();
}

BuildPtr LiveBuild::buildNow() {
    queue_.cancel();
    typingPause_.stop();
    accept(main_ ? runBuild(request()) : nullptr);
    return latest_;
}

BuildPtr LiveBuild::buildWithoutErrors() {
    BuildPtr build = buildNow();
    if (build && !build->succeeded()) {
        emit refused();
        return nullptr;
    }
    return build;
}

BuildRequest LiveBuild::request() const {
    BuildRequest request{.main = main_->source(), .dialect = main_->dialect(), .setup = machine_.setup()};
    for (const Document* document : workspace_.documents()) {
        if (document->unsaved() && !document->path().isEmpty()) {
            request.openFiles.push_back(document->source());
        }
    }
    return request;
}

void LiveBuild::accept(const AssemblyPtr& build) {
    latest_ = build;
    if (build) {
        std::set<std::string>& files = filesOf_[main_] = {};
        for (const SourceFile& file : build->program.files) {
            files.insert(file.name);
        }
    }
    dialect_ = build && !isHexLabelName(main_->name()) ? std::optional(build->dialect) : std::nullopt;
    for (Document* document : workspace_.documents()) {
        const auto file = build ? fileIndexOf(build->program, document->name()) : std::nullopt;
        if (file && document->kind() == DocumentKind::Source) {
            document->setLanguage({build->program.cpu.value_or(machine_.description().cpu.cpu),
                                   isHexLabelName(document->name()), dialect_});
            document->showBuild(build, *file);
        }
    }
    emit built();
}

} // namespace hexbench
