// Measures for how long a keystroke holds the real window, with a source of 5,000 lines.

#include "app/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>
#include <QThread>

#include <algorithm>
#include <cstdio>

namespace {

using namespace hexbench;

constexpr int sourceLines = 5000;
constexpr int linesInARoutine = 5;

std::string longSource() {
    QString text = "        .org $0200\n";
    for (int routine = 0; routine < sourceLines / linesInARoutine; ++routine) {
        text += QString("part%1:  ldx #%2        ; how many\n@loop:  sta $10,x\n        dex\n        bne "
                        "@loop\n        rts\n")
                    .arg(routine)
                    .arg(routine % 256);
    }
    return text.toStdString();
}

/// The longest turn of the event loop, in milliseconds, from a key until the window has shown its build.
double longestHold(const std::function<void()>& strike) {
    constexpr int watchedMilliseconds = 250;
    QElapsedTimer watched;
    watched.start();
    strike();
    QApplication::processEvents();
    qint64 longest = watched.nsecsElapsed();
    while (watched.elapsed() < watchedMilliseconds) {
        QThread::msleep(1);
        const qint64 before = watched.nsecsElapsed();
        QApplication::processEvents();
        longest = std::max(longest, watched.nsecsElapsed() - before);
    }
    return static_cast<double>(longest) / 1e6;
}

/// Typing near the top moves every address, and the line passes through errors as it grows.
void typeAndReport(const char* situation, Document& document) {
    QTest::qWait(500);
    document.goTo(4);
    std::vector<double> holds;
    for (const char key : std::string_view("\r lda part12,x ; a table\r jsr part7\r inc $20\r")) {
        holds.push_back(longestHold([&] { QTest::keyClick(&document, key); }));
    }
    std::sort(holds.begin(), holds.end());
    std::printf("%-28s median %4.1f ms, longest %4.1f ms of %zu keystrokes\n", situation,
                holds[holds.size() / 2], holds.back(), holds.size());
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    MainWindow window({.machine = findMachineType("bare-6502")});
    window.show();
    Document& document = *window.workspace().current();
    document.replaceText(longSource());
    typeAndReport("editing", document);
    window.action(Command::StepOver)->trigger();
    typeAndReport("editing a paused program", document);
    return 0;
}
