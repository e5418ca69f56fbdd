#include "tests/app/window/ide_driver.h"

#include "app/docks/machine_panel.h"
#include "app/docks/problem_list.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMimeData>
#include <QWindow>

namespace hexbench::test {
namespace {

constexpr int patienceMilliseconds = 30'000;

} // namespace

IdeDriver::IdeDriver(const StartOptions& options) : window_(options) {
    window_.resize(1366, 768);
    window_.show();
    regainFocus();
}

void IdeDriver::press(const QString& keys) {
    regainFocus();
    for (const QString& name : keys.split(", ")) {
        const QKeyCombination key = QKeySequence(name)[0];
        QWidget* target = QApplication::focusWidget();
        QTest::keyClick(target != nullptr ? target : &window_, key.key(), key.keyboardModifiers());
    }
}

void IdeDriver::type(const QString& text) {
    regainFocus();
    for (const QChar character : text) {
        QTest::keyClicks(QApplication::focusWidget(), character);
    }
}

void IdeDriver::typeProgram(const QStringList& lines) {
    press("Ctrl+A, Del");
    for (const QString& line : lines) {
        // The editor repeats the indentation of the line before.
        while (document().text(document().cursorLine() - 1).startsWith(' ')) {
            press("Backspace");
        }
        type(line);
        press("Return");
    }
}

bool IdeDriver::pressAndAwaitStop(const QString& key) {
    const MachineController& machine = window_.machine();
    const std::uint64_t stops = machine.snapshot()->stopCount;
    press(key);
    return QTest::qWaitFor([&] { return machine.settled() && machine.snapshot()->stopCount > stops; },
                           patienceMilliseconds);
}

void IdeDriver::clickMachineKey(std::string_view name) {
    auto& panel = find<MachinePanel>();
    QTest::mouseClick(&panel, Qt::LeftButton, {}, panel.keyArea(name).center().toPoint());
}

void IdeDriver::choose(const QStringList& path) {
    chooseAmong(window_.menuBar()->actions(), path);
}

void IdeDriver::choose(QMenu& menu, const QStringList& path) {
    emit menu.aboutToShow();
    chooseAmong(menu.actions(), path);
}

void IdeDriver::reveal(const QString& dockName) {
    DockLayout::reveal(*find<QDockWidget>(dockName).widget());
}

void IdeDriver::chooseAmong(QList<QAction*> actions, const QStringList& path) {
    for (const QString& text : path) {
        const auto found = std::find_if(actions.begin(), actions.end(), [&](const QAction* action) {
            return action->isEnabled() && action->text().remove('&') == text;
        });
        if (found == actions.end()) {
            throw std::invalid_argument("no menu entry " + text.toStdString());
        }
        if (QMenu* menu = (*found)->menu()) {
            emit menu->aboutToShow();
            actions = menu->actions();
        } else {
            (*found)->trigger();
        }
    }
    regainFocus();
}

void IdeDriver::clickButton(const QString& text) {
    regainFocus();
    for (const QDockWidget* dock : window_.findChildren<QDockWidget*>()) {
        for (QAbstractButton* button : dock->findChildren<QAbstractButton*>()) {
            if (button->text() != text || !dock->toggleViewAction()->isVisible()) {
                continue;
            }
            DockLayout::reveal(*dock->widget());
            if (QTest::qWaitFor(
                    [&] { return window_.machine().settled() && button->isVisible() && button->isEnabled(); },
                    patienceMilliseconds)) {
                // A check box takes clicks only as far as its text goes.
                QTest::mouseClick(button, Qt::LeftButton, {}, {button->height() / 2, button->height() / 2});
                return;
            }
        }
    }
    throw std::invalid_argument("no button " + text.toStdString());
}

void IdeDriver::drop(const QString& file) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(file)});
    const QPoint overEditor = document().mapTo(&window_, document().rect().center());
    QDragEnterEvent enter(overEditor, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QDropEvent release(overEditor, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QApplication::sendEvent(window_.windowHandle(), &enter);
    QApplication::sendEvent(window_.windowHandle(), &release);
}

/// With no window manager, nothing gives the focus back when a dialog closes.
void IdeDriver::regainFocus() {
    if (!window_.isActiveWindow() && QApplication::activeModalWidget() == nullptr) {
        window_.activateWindow();
        if (!QTest::qWaitForWindowActive(&window_, patienceMilliseconds)) {
            throw std::runtime_error("the window does not take the focus");
        }
    }
}

void IdeDriver::onNextDialog(const std::function<void(QDialog&)>& handle) {
    auto* watch = new QTimer(&window_);
    QObject::connect(watch, &QTimer::timeout, watch, [watch, handle] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            watch->stop();
            handle(*dialog);
        }
    });
    watch->start(5);
}

void IdeDriver::answerNextFileDialog(const QString& path) {
    onNextDialog([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void IdeDriver::answerNextQuestion(QMessageBox::StandardButton button) {
    onNextDialog([button](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).button(button)->click(); });
}

QString IdeDriver::registerText(const QString& name) const {
    return find<QLineEdit>("register" + name).text();
}

QString IdeDriver::stateText() const {
    return find<QLabel>("machineState").text();
}

QStringList IdeDriver::problems() const {
    const auto& list = find<ProblemList>();
    QStringList rows;
    for (int row = 0; row < list.topLevelItemCount(); ++row) {
        rows += list.topLevelItem(row)->text(1) + ' ' + list.topLevelItem(row)->text(0);
    }
    return rows;
}

QStringList IdeDriver::display() const {
    return find<MachinePanel>().accessibleDescription().split('\n');
}

QString IdeDriver::markedLine() const {
    const std::optional<int> line = document().executionLine();
    return line ? document().text(*line - 1).simplified() : QString();
}

} // namespace hexbench::test
