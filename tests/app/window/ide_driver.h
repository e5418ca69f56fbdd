#pragma once

#include "app/window/main_window.h"

#include <QMessageBox>
#include <QTest>

// From Qt 6.8 on, the QTRY macros narrow a time-out.
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
QT_WARNING_DISABLE_GCC("-Wconversion")
#endif

namespace hexbench::test {

/// Works the real window with keys and clicks, and reads back what its widgets show.
class IdeDriver {
public:
    explicit IdeDriver(const StartOptions& options);
    explicit IdeDriver(std::string_view machine) : IdeDriver(StartOptions{{}, findMachineType(machine)}) {}

    MainWindow& window() { return window_; }
    Document& document() const { return *window_.workspace().current(); }
    const Snapshot& snapshot() const { return *window_.machine().snapshot(); }
    template <typename Widget>
    Widget& find(const QString& name = {}) const {
        auto* widget = window_.findChild<Widget*>(name);
        if (widget == nullptr) {
            throw std::invalid_argument("no widget " + name.toStdString());
        }
        return *widget;
    }

    /// Sends keys, such as "F5" or "Ctrl+A, Del", to the widget with the focus.
    void press(const QString& keys);
    void type(const QString& text);
    /// Types these lines in place of the text in front.
    void typeProgram(const QStringList& lines);
    /// Presses a key, and waits until the machine has stopped again.
    [[nodiscard]] bool pressAndAwaitStop(const QString& key);
    void clickMachineKey(std::string_view name);
    /// Picks a menu entry by the texts that lead to it.
    void choose(const QStringList& path);
    void choose(QMenu& menu, const QStringList& path);
    void reveal(const QString& dockName);
    /// Brings the dock that has this button to the front, and clicks it once it is enabled.
    void clickButton(const QString& text);
    void drop(const QString& file);

    /// Calls `handle` with the next modal dialog to open.
    void onNextDialog(const std::function<void(QDialog&)>& handle);
    void answerNextFileDialog(const QString& path);
    /// Clicks this button of the next message box to open.
    void answerNextQuestion(QMessageBox::StandardButton button);

    QString registerText(const QString& name) const;
    QString stateText() const;
    QStringList problems() const;
    /// The display's rows, as the machine's drawing gives them to a screen reader.
    QStringList display() const;
    /// The text of the marked line in the tab in front, with single spaces; empty if none is marked.
    QString markedLine() const;

private:
    void chooseAmong(QList<QAction*> actions, const QStringList& path);
    void regainFocus();

    MainWindow window_;
};

} // namespace hexbench::test
