// The Inspector's commands: its menu, tool bar and context menus.

#include "app/docks/inspector/inspector.h"

#include "app/docks/inspector/byte_view.h"
#include "app/docks/inspector/fault_planner.h"
#include "app/docks/inspector/filter_box.h"
#include "app/docks/inspector/frame_details.h"
#include "app/docks/inspector/frame_table.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QComboBox>
#include <QLayout>
#include <QMenu>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>
#include <QTreeWidget>

namespace hexbench {

QAction* Inspector::addCommand(const QString& text, const QString& shortText, const QString& explanation,
                               const std::function<void()>& handler, const char* shortcut) {
    QAction* action = menu_->addAction(text);
    action->setIconText(shortText);
    action->setShortcut(QKeySequence(QLatin1String(shortcut)));
    action->setStatusTip(explanation);
    action->setToolTip(
        action->shortcut().isEmpty()
            ? explanation
            : tr("%1 (%2)").arg(explanation, action->shortcut().toString(QKeySequence::NativeText)));
    if (handler) {
        connect(action, &QAction::triggered, this, [this, handler] {
            emit wanted();
            handler();
        });
    }
    return action;
}

void Inspector::addCaptureCommands() {
    windowActions_.open =
        addCommand(tr("&Open Capture…"), tr("Open…"), tr("Open a capture, as text or pcapng"), {});
    windowActions_.save = addCommand(tr("&Save Capture As…"), tr("Save…"),
                                     tr("Save all of the capture on show, as pcapng or text"), {});
    windowActions_.exportFrames =
        addCommand(tr("&Export Frames…"), tr("Export…"),
                   tr("Write the frames that the filter lets through, as CSV or JSON"), {});
    windowActions_.close = addCommand(tr("&Close Capture"), tr("Close"), tr("Close the capture on show"), {});
    menu_->addSeparator();
    live_ = addCommand(tr("Back to Li&ve Line"), tr("Back to Live"),
                       tr("Show the machine's own traffic again"), [this] { shelf_.show(shelf_.live()); });
    keep_ = addCommand(tr("Stop and &Keep"), tr("Keep"),
                       tr("Keep the live capture as it is now, safe from more traffic and from the next Run"),
                       [this] { shelf_.keepLive(); });
    clear_ = addCommand(tr("Cle&ar Live Capture"), tr("Clear"), tr("Empty the live capture"), [this] {
        shelf_.clearLive();
        sendBreakpoint();
    });
}

void Inspector::addViewCommands() {
    menu_->addSeparator();
    QMenu* lines = menu_->addMenu(tr("&Lines"));
    linesMenu_ = lines->menuAction();
    linesMenu_->setToolTip(tr("Choose the serial lines to show"));
    for (std::size_t line = 0; line < epsp::lineCount; ++line) {
        QAction* action = lines_.at(line) = lines->addAction(lineName(static_cast<SerialLine>(line)));
        action->setCheckable(true);
        action->setChecked(model_.choice().lines.at(line));
        connect(action, &QAction::toggled, this, [this, line](bool shown) {
            changeChoice([&](FrameChoice& choice) { choice.lines.at(line) = shown; });
        });
    }
    fold_ = addCommand(
        tr("Fold into &Transactions"), tr("Fold"), tr("Show a request and all its frames as one row"),
        [this] { changeChoice([this](FrameChoice& choice) { choice.folded = fold_->isChecked(); }); });
    fold_->setCheckable(true);
    QMenu* pages = menu_->addMenu(tr("S&how"));
    pages->addAction(tr("Frames"), this, [this] { showTab(nullptr); });
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        QAction* page =
            pages->addAction(tabs_->tabText(tab), this, [this, tab] { showTab(tabs_->widget(tab)); });
        connect(pages, &QMenu::aboutToShow, this,
                [this, page, tab] { page->setEnabled(tabs_->isTabVisible(tab)); });
    }
}

void Inspector::showTab(QWidget* page) {
    emit wanted();
    activateWindow();
    if (page == nullptr) {
        table_->setFocus();
    } else {
        tabs_->setCurrentWidget(page);
        tabs_->setFocus();
    }
}

void Inspector::addFindCommands() {
    menu_->addSeparator();
    const auto focusOn = [this](QLineEdit* box) {
        return [this, box] {
            activateWindow();
            box->setFocus();
            box->selectAll();
        };
    };
    addCommand(tr("&Filter…"), {}, tr("Type a filter for the frames"), focusOn(filter_), "Ctrl+Shift+F");
    addCommand(tr("Sea&rch…"), {}, tr("Look for text or bytes in the frames"), focusOn(search_), "Ctrl+F3");
    addCommand(
        tr("Search Back&wards"), {}, tr("Look for the same in earlier frames"), [this] { search(true); },
        "Ctrl+Shift+F3");
    nextFault_ = addCommand(
        tr("&Next Fault"), tr("Next Fault"), tr("Go to the next frame that went wrong"),
        [this] { seekFault(false); }, "Ctrl+F8");
    addCommand(
        tr("&Previous Fault"), {}, tr("Go to the last frame that went wrong"), [this] { seekFault(true); },
        "Ctrl+Shift+F8");
    breakpoint_ = addCommand(tr("&Break on Filter"), tr("Break on Filter"),
                             tr("Stop the machine at each new frame that matches the present filter"),
                             [this] { setBreakpoint(breakpoint_->isChecked()); });
    breakpoint_->setCheckable(true);
}

void Inspector::addFrameCommands() {
    menu_->addSeparator();
    filterOnField_ =
        addCommand(tr("F&ilter on This Field"), {}, tr("List the frames with the same value in this field"),
                   [this] { filter_->setFilter(details_->fieldFilter()); });
    goToLinked_ =
        addCommand(tr("Go to Re&quest or Reply"), {}, tr("Go to the frame that belongs with this one"),
                   [this] { goTo(model_.capture().frame(table_->chosenRow().value()).link); });
    windowActions_.goToCaller = addCommand(tr("&Go to Call in Program"), tr("Go to Call"),
                                           tr("Show the line of your program that led to this frame"), {});
    windowActions_.goToSender = addCommand(tr("Go to Sen&ding Instruction"), {},
                                           tr("Show the instruction that put this byte on the line"), {});
    table_->addActions({goToLinked_, windowActions_.goToCaller, windowActions_.goToSender, fold_});
    details_->tree().addActions({filterOnField_, goToLinked_});
    details_->bytes().addActions({windowActions_.goToCaller, windowActions_.goToSender});
    for (QWidget* pane : std::initializer_list<QWidget*>{table_, &details_->tree(), &details_->bytes()}) {
        pane->setContextMenuPolicy(Qt::ActionsContextMenu);
    }
}

void Inspector::addFaultCommands() {
    menu_->addSeparator();
    const QString explanation = tr("Inject this fault when the next Run repeats the exchange");
    byteFaults_ = {addCommand(tr("Corr&upt This Byte on Next Run"), {}, explanation,
                              [this] { planFault(MishapKind::Corrupt); }),
                   addCommand(tr("Drop This Byte on Ne&xt Run"), {}, explanation,
                              [this] { planFault(MishapKind::Drop); }),
                   addCommand(tr("Dela&y This Byte on Next Run"), {}, explanation,
                              [this] { planFault(MishapKind::Delay); })};
    details_->bytes().addActions(byteFaults_);
    menu_->addSeparator();
}

void Inspector::fillToolBar() {
    tools_->setToolButtonStyle(Qt::ToolButtonTextOnly);
    tools_->layout()->setContentsMargins(0, 0, 0, 0);
    tools_->addWidget(sources_);
    tools_->addActions(
        {live_, windowActions_.close, keep_, clear_, windowActions_.open, windowActions_.save});
    tools_->addSeparator();
    tools_->addActions({linesMenu_, fold_, nextFault_, breakpoint_, windowActions_.goToCaller});
    qobject_cast<QToolButton*>(tools_->widgetForAction(linesMenu_))->setPopupMode(QToolButton::InstantPopup);
}

void Inspector::addTool(QAction* action) {
    tools_->addSeparator();
    tools_->addAction(action);
    menu_->addAction(action);
}

void Inspector::updateActions() {
    const Traffic& traffic = *shelf_.shown();
    const bool isLive = traffic.source == Traffic::Source::Live;
    const bool hasFrames = traffic.capture.size() > 0;
    live_->setVisible(!isLive);
    keep_->setVisible(isLive);
    clear_->setVisible(isLive);
    keep_->setEnabled(hasFrames);
    windowActions_.close->setVisible(!traffic.growing);
    windowActions_.save->setEnabled(hasFrames);
    windowActions_.exportFrames->setEnabled(hasFrames);

    const auto row = table_->chosenRow();
    goToLinked_->setEnabled(row && model_.capture().frame(*row).link != 0);
    filterOnField_->setEnabled(!details_->fieldFilter().isEmpty());
    const std::optional<LineEvent> byte = chosenByte();
    // The addresses in a file or from a port are not known to be those of this machine.
    const Origin origin =
        byte && traffic.machine == &machine_.description() ? byte->details.origin : Origin();
    windowActions_.goToSender->setEnabled(origin.instruction != 0);
    windowActions_.goToCaller->setEnabled(origin.caller != 0);
    for (QAction* action : std::as_const(byteFaults_)) {
        action->setEnabled(byte && byte->line == SerialLine::HighSpeed &&
                           traffic.source != Traffic::Source::Outside &&
                           machine_.description().has(Device::SerialLink));
    }
}

void Inspector::search(bool backwards) {
    const std::string wanted = search_->text().toStdString();
    if (wanted.empty()) {
        search_->setFocus();
        return;
    }
    std::vector<epsp::Filter> filters{epsp::Filter::containingText(wanted)};
    if (const Result<epsp::Filter> bytes = epsp::Filter::containingBytes(wanted)) {
        filters.insert(filters.begin(), *bytes);
    }
    notFound_ = tr("No frame on show holds “%1”.").arg(search_->text());
    emit notice(tr("Searching…"));
    table_->seek(
        [this, filters](std::size_t row) {
            return std::any_of(filters.begin(), filters.end(), [&](const epsp::Filter& filter) {
                return filter.matches(model_.dissector(), row);
            });
        },
        backwards);
}

void Inspector::seekFault(bool backwards) {
    notFound_ = tr("None of the frames on show has a fault.");
    table_->seek([this](std::size_t row) { return isFault(model_.capture().frame(row).findings); },
                 backwards);
}

void Inspector::planFault(MishapKind kind) {
    const LineEvent byte = chosenByte().value();
    faults_->planForByte(kind, byte.sender, shelf_.shown()->numberOfByte(byte),
                         tr("$%1 in frame %2")
                             .arg(toQString(toHex(byte.data, 2)))
                             .arg(model_.capture().numberOf(table_->chosenRow().value())));
    tabs_->setCurrentIndex(tabs_->count() - 2);
    emit notice(tr("The fault is planned. Run (F5) repeats the exchange with it."));
}

void Inspector::removeBreakpoint() {
    breakpoint_->setChecked(false);
    setBreakpoint(false);
}

void Inspector::setBreakpoint(bool on) {
    filter_->setFilter(filter_->text());
    if (on && (filter_->expression().isEmpty() || !filter_->problem().isEmpty())) {
        breakpoint_->setChecked(false);
        filter_->setFocus();
        emit notice(tr("First type a filter for the frames to stop at."));
        return;
    }
    breakExpression_ = on ? filter_->expression() : QString();
    breakFilter_ = filterOnShow();
    sendBreakpoint();
    showState();
}

} // namespace hexbench
