#include "app/docks/peer_view.h"

#include "app/docks/button_row.h"
#include "app/docks/machine_panel.h"
#include "app/docks/view_colours.h"

#include <QComboBox>
#include <QFileInfo>

namespace hexbench {

PeerView::PeerView(QWidget* parent)
    : SnapshotView(parent), runs_(new QComboBox(this)), errors_(makeNote(this)),
      panel_(new MachinePanel(this)) {
    auto* label = new QLabel(tr("It runs:"), this);
    label->setBuddy(runs_);
    runs_->setObjectName("peerRuns");
    runs_->setToolTip(tr("What the second machine starts each time the first is switched on"));
    runs_->setFocusPolicy(Qt::TabFocus);
    runs_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    errors_->setObjectName("peerErrors");
    errors_->setWordWrap(true);
    errors_->setMargin(4);
    errors_->setAutoFillBackground(true);
    errors_->hide();
    panel_->setObjectName("peerPanel");
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(runs_, 1);
    QVBoxLayout* layout = makeColumn(this);
    layout->addLayout(row);
    layout->addWidget(errors_);
    layout->addWidget(panel_, 1);
    layout->addStretch();
    connect(panel_, &MachinePanel::keyChanged, this, &PeerView::keyChanged);
    connect(runs_, &QComboBox::activated, this, [this](int index) {
        if (const QVariant runs = runs_->itemData(index); runs.isValid()) {
            emit choiceWanted(static_cast<PeerRuns>(runs.toInt()));
        }
    });
}

QSize PeerView::sizeHint() const {
    return {380, 350};
}

/// The drawing stays at the top of a tall dock.
void PeerView::resizeEvent(QResizeEvent* /*event*/) {
    panel_->setMaximumHeight(std::max(width() * 5 / 6, panel_->minimumHeight()));
}

void PeerView::showChoice(const PeerChoice& choice) {
    // In the order of PeerRuns.
    runs_->clear();
    runs_->addItem(tr("Nothing"), static_cast<int>(PeerRuns::Nothing));
    runs_->addItem(tr("The same program as the first"), static_cast<int>(PeerRuns::SameProgram));
    if (choice.runs == PeerRuns::File) {
        runs_->addItem(QFileInfo(choice.file).fileName());
    }
    runs_->addItem(tr("Another source or program file…"), static_cast<int>(PeerRuns::File));
    runs_->setCurrentIndex(static_cast<int>(choice.runs));
}

void PeerView::showErrors(const QStringList& errors) {
    constexpr qsizetype mostShown = 3;
    QPalette colours = palette();
    colours.setColor(QPalette::Window, attentionBackground(palette()));
    errors_->setPalette(colours);
    errors_->setText(errors.mid(0, mostShown).join('\n') + (errors.size() > mostShown ? "\n…" : ""));
    errors_->setVisible(!errors.isEmpty());
}

void PeerView::present(const Snapshot* /*previous*/) {
    if (const SnapshotPtr& peer = snapshot()->partners.peer) {
        panel_->setSnapshot(peer);
    }
}

} // namespace hexbench
