#include "app/docks/inspector/inspector.h"

#include "app/controller/frame_breakpoint.h"
#include "app/docks/button_row.h"
#include "app/docks/inspector/byte_view.h"
#include "app/docks/inspector/composer.h"
#include "app/docks/inspector/counts_view.h"
#include "app/docks/inspector/fault_planner.h"
#include "app/docks/inspector/filter_box.h"
#include "app/docks/inspector/frame_details.h"
#include "app/docks/inspector/frame_table.h"
#include "app/docks/inspector/sequence_view.h"
#include "editor/text/message_text.h"

#include <QComboBox>
#include <QMenu>
#include <QScrollArea>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace hexbench {
namespace {

constexpr int leastLinesForPanes = 15;

QWidget* inScrollArea(QWidget* form) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(form);
    return area;
}

} // namespace

Inspector::Inspector(MachineController& machine, QWidget* parent)
    : QWidget(parent), machine_(machine), shelf_(machine), model_(shelf_.shown()),
      menu_(new QMenu(tr("Seria&l"), this)), tools_(new QToolBar), sources_(new QComboBox),
      filter_(new FilterBox), search_(new QLineEdit), enlarge_(new QToolButton), panes_(new QSplitter),
      table_(new FrameTable(model_)), tabs_(new QTabWidget), details_(new FrameDetails),
      faults_(new FaultPlanner(machine)), composer_(new Composer(machine)), state_(makeNote(this)) {
    layOut();
    addCaptureCommands();
    addViewCommands();
    addFindCommands();
    addFrameCommands();
    addFaultCommands();
    fillToolBar();
    connectParts();
    showCaptures();
}

/// The views refer to the model, which is a member and so would go first.
Inspector::~Inspector() {
    for (QObject* child : findChildren<QObject*>()) {
        child->disconnect(this);
    }
    delete panes_;
}

void Inspector::layOut() {
    sources_->setObjectName("captures");
    sources_->setAccessibleName(tr("Capture on show"));
    sources_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    sources_->setMinimumContentsLength(14);
    search_->setObjectName("frameSearch");
    search_->setAccessibleName(tr("Search"));
    search_->setPlaceholderText(tr("Search text or hex"));
    search_->setToolTip(tr("Enter finds the next frame with this text or these bytes"));
    state_->setObjectName("captureState");

    auto* counts = new CountsView(model_);
    connect(counts, &CountsView::filterChosen, filter_, &FilterBox::setFilter);
    tabs_->setDocumentMode(true);
    tabs_->addTab(details_, tr("Details"));
    tabs_->addTab(new SequenceView(model_, *table_), tr("Diagram"));
    tabs_->addTab(counts, tr("Counts"));
    tabs_->addTab(inScrollArea(faults_), tr("Inject"));
    tabs_->addTab(inScrollArea(composer_), tr("Compose"));
    panes_->addWidget(table_);
    panes_->addWidget(tabs_);
    for (QWidget* pane : std::initializer_list<QWidget*>{table_, tabs_}) {
        pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    panes_->setSizes({5400, 4600});

    auto* boxes = new QHBoxLayout;
    boxes->addWidget(filter_, 4);
    boxes->addWidget(search_, 1);
    boxes->addWidget(enlarge_);
    QVBoxLayout* layout = makeColumn(this);
    layout->setSpacing(2);
    layout->addWidget(tools_);
    layout->addLayout(boxes);
    layout->addWidget(panes_, 1);
    layout->addWidget(state_);
    setTabOrder(filter_, search_);
    setTabOrder(search_, table_);
    setFocusProxy(table_);
}

void Inspector::connectParts() {
    connect(&shelf_, &CaptureShelf::rearranged, this, &Inspector::showCaptures);
    connect(&shelf_, &CaptureShelf::changed, &model_, &FrameModel::follow);
    connect(sources_, &QComboBox::activated, this,
            [this](int index) { shelf_.show(shelf_.all().at(static_cast<std::size_t>(index))); });
    connect(filter_, &FilterBox::checked, this, &Inspector::showState);
    connect(filter_, &FilterBox::applied, this,
            [this] { changeChoice([this](FrameChoice& choice) { choice.filter = filter_->filter(); }); });
    connect(search_, &QLineEdit::returnPressed, this, [this] { search(false); });
    connect(table_, &FrameTable::chosen, this, [this] {
        details_->showFrame(model_.dissector(), table_->chosenRow());
        showState();
    });
    connect(table_, &FrameTable::sought, this,
            [this](bool found) { emit notice(found ? QString() : notFound_); });
    connect(details_, &FrameDetails::linkFollowed, this, &Inspector::goTo);
    connect(details_, &FrameDetails::selectionChanged, this, &Inspector::updateActions);
    connect(faults_, &FaultPlanner::countChanged, this, &Inspector::showState);
    connect(composer_, &Composer::sent, this, [this] {
        shelf_.show(shelf_.live());
        if (!machine_.snapshot()->powered) {
            emit notice(tr("Nothing was sent, because the machine is off."));
        } else if (machine_.snapshot()->state == RunState::Paused) {
            emit notice(tr("The machine is paused. The bytes will be sent when it goes on."));
        }
    });
    connect(&machine_, &MachineController::snapshotReady, this,
            [this](const SnapshotPtr& snapshot) { followMachine(*snapshot); });
}

void Inspector::showCaptures() {
    sources_->clear();
    for (const TrafficPtr& traffic : shelf_.all()) {
        sources_->addItem(traffic->title);
        if (traffic == shelf_.shown()) {
            sources_->setCurrentIndex(sources_->count() - 1);
        }
    }
    if (model_.traffic() != shelf_.shown()) {
        table_->startAfresh(shelf_.shown()->growing);
        model_.setTraffic(shelf_.shown());
        details_->showFrame(model_.dissector(), std::nullopt);
    }
    const bool hasLink = machine_.description().has(Device::SerialLink);
    tabs_->setTabVisible(tabs_->count() - 2, hasLink);
    tabs_->setTabVisible(tabs_->count() - 1, hasLink);
    showState();
}

void Inspector::changeChoice(const std::function<void(FrameChoice&)>& change) {
    FrameChoice choice = model_.choice();
    change(choice);
    model_.setChoice(std::move(choice));
    showState();
}

epsp::Filter Inspector::filterOnShow() const {
    QStringList hidden;
    for (std::size_t line = 0; line < epsp::lineCount; ++line) {
        if (!model_.choice().lines.at(line)) {
            hidden += "line != " + toQString(epsp::nameOf(static_cast<SerialLine>(line)));
        }
    }
    if (!filter_->expression().isEmpty()) {
        hidden += '(' + filter_->expression() + ')';
    }
    const Result<epsp::Filter> both = epsp::Filter::compile(hidden.join(" && ").toStdString());
    return both ? *both : filter_->filter();
}

std::optional<LineEvent> Inspector::chosenByte() const {
    return details_->bytes().currentByte();
}

void Inspector::goTo(epsp::FrameNumber frame) {
    const auto row = model_.capture().rowOf(frame);
    if (!row) {
        emit notice(tr("Frame %1 is no longer in the capture.").arg(frame));
        return;
    }
    lines_.at(static_cast<std::size_t>(model_.capture().frame(*row).line))->setChecked(true);
    if (!table_->goTo(frame)) {
        filter_->setFilter({});
        table_->goTo(frame);
        emit notice(tr("The filter has been cleared, because it hid frame %1.").arg(frame));
    }
}

void Inspector::sendBreakpoint() {
    shelf_.flush();
    machine_.setFrameBreakpoint(
        breakExpression_.isEmpty()
            ? nullptr
            : std::make_shared<FrameBreakpoint>(breakFilter_, shelf_.live()->capture, shelf_.powerOnCount()));
}

void Inspector::followMachine(const Snapshot& snapshot) {
    if (snapshot.stopFrame != 0 && std::exchange(shownStop_, snapshot.stopCount) != snapshot.stopCount) {
        shelf_.flush();
        shelf_.show(shelf_.live());
        emit wanted();
        goTo(snapshot.stopFrame);
    }
}

QString Inspector::lineName(SerialLine line) {
    switch (line) {
    case SerialLine::HighSpeed: return tr("EPSP");
    case SerialLine::Slave: return tr("Slave MCU");
    case SerialLine::Rs232: return tr("RS-232C");
    default: return tr("Terminal");
    }
}

QStringList Inspector::hiddenLines() const {
    QStringList names;
    for (std::size_t index = 0; index < epsp::lineCount; ++index) {
        if (const auto line = static_cast<SerialLine>(index);
            shelf_.shown()->heard(line) && !model_.choice().shows(line)) {
            names += lineName(line);
        }
    }
    return names;
}

QString Inspector::emptyText() const {
    const Traffic& traffic = *shelf_.shown();
    if (!model_.complete()) {
        return tr("Looking for frames…");
    }
    if (!model_.choice().filter.isEmpty() && traffic.capture.size() > 0) {
        return tr("No frame on the chosen lines matches the filter.");
    }
    if (traffic.source == Traffic::Source::Live) {
        return traffic.machine->has(Device::SerialLink)
                   ? tr("Run a program that uses a serial line, such as File > Open Example > Floppy. You "
                        "can also "
                        "send a frame from the Compose tab, or open a capture.")
                   : tr("Run a program that uses the terminal, or start the monitor in the Terminal dock. "
                        "You can "
                        "also open a capture.");
    }
    if (traffic.capture.size() > 0) {
        return tr("All the traffic is on lines that are hidden. Choose them under Lines.");
    }
    return traffic.growing ? tr("Nothing has been heard yet.") : tr("This capture is empty.");
}

void Inspector::showState() {
    const QString rows = QLocale().toString(model_.rowCount());
    const QString frames = QLocale().toString(qulonglong{model_.capture().size()});
    QStringList parts{
        (model_.choice().folded ? tr("Rows: %1, of %2 frames") : tr("Frames: %1 of %2")).arg(rows, frames)};
    if (!model_.complete()) {
        parts += tr("Looking for more…");
    }
    if (!breakExpression_.isEmpty()) {
        parts += tr("Breakpoint: %1").arg(breakExpression_);
    }
    if (faults_->count() > 0) {
        parts += tr("Faults to inject: %1").arg(faults_->count());
    }
    if (const QStringList hidden = hiddenLines(); !hidden.isEmpty()) {
        parts += tr("Hidden traffic: %1 (see Lines)").arg(hidden.join(", "));
    }
    const bool sound = filter_->problem().isEmpty();
    state_->setText(sound ? parts.join("  ·  ") : filter_->problem());
    QFont face = font();
    face.setBold(!sound);
    state_->setFont(face);
    table_->setEmptyText(emptyText());
    updateActions();
}

void Inspector::showEvent(QShowEvent* /*event*/) {
    model_.setActive(true);
}

void Inspector::hideEvent(QHideEvent* /*event*/) {
    model_.setActive(false);
}

void Inspector::setEnlargingAction(QAction* action) {
    enlarge_->setDefaultAction(action);
}

bool Inspector::isCramped() const {
    return height() < leastLinesForPanes * fontMetrics().height();
}

void Inspector::resizeEvent(QResizeEvent* /*event*/) {
    tabs_->setVisible(!isCramped());
    enlarge_->setVisible(isCramped() || width() < window()->width() * 3 / 4);
    panes_->setOrientation(width() < height() * 5 / 4 ? Qt::Vertical : Qt::Horizontal);
}

} // namespace hexbench
