#include "app/window/stale_notice.h"

#include "app/controller/source_map.h"
#include "app/docks/view_colours.h"
#include "app/window/run_commands.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace hexbench {

StaleNotice::StaleNotice(const Actions& actions, Workspace& workspace, const LiveBuild& builds,
                         const CodeViews& views, const MachineController& machine, QWidget* parent)
    : QWidget(parent), workspace_(workspace), builds_(builds), views_(views), machine_(machine),
      text_(new QLabel(this)) {
    text_->setWordWrap(true);
    auto* restart = new QToolButton(this);
    restart->setDefaultAction(actions[Command::Restart]);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 3, 4, 3);
    layout->addWidget(text_, 1);
    layout->addWidget(restart);
    hide();

    connect(&builds, &LiveBuild::built, this, &StaleNotice::compare);
    connect(&machine, &MachineController::snapshotReady, this, [this](const SnapshotPtr& snapshot) {
        if (snapshot->values != compared_) {
            compare();
        }
    });
}

void StaleNotice::compare() {
    if (!machine_.settled()) {
        compared_.reset();
        return;
    }
    const Snapshot& snapshot = *machine_.snapshot();
    compared_ = snapshot.values;
    const BuildPtr& loaded = views_.loaded();
    const BuildPtr& edited = builds_.latest();
    const bool comparable = loaded && edited && builds_.mainDocument()->boundBuild() == loaded;
    const std::vector<SourceLine> stale = comparable
                                              ? staleLines(edited->program, loaded->program.image, *compared_)
                                              : std::vector<SourceLine>();

    for (Document* document : workspace_.documents()) {
        const auto file = comparable ? fileIndexOf(edited->program, document->name()) : std::nullopt;
        std::vector<int> lines;
        for (const SourceLine& line : stale) {
            if (line.file == file) {
                lines.push_back(line.line);
            }
        }
        document->setStaleLines(lines);
    }

    const bool changed = comparable && !sameCode(*edited, *loaded);
    text_->setText(
        changed ? tr("The source has changed since it was loaded. The machine still has the old program.")
                : tr("Memory no longer holds what the marked lines say."));
    setVisible(snapshot.programActive && (changed || !stale.empty()));
}

void StaleNotice::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), attentionBackground(palette()));
}

} // namespace hexbench
