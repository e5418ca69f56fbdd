#pragma once

#include "tests/app/window/ide_driver.h"
#include "tests/support/outside_files.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QLabel>
#include <QTreeWidget>

namespace hexbench::test {

/// An IdeDriver that knows the docks of the partners on the serial line.
class PartnerDriver : public IdeDriver {
public:
    using IdeDriver::IdeDriver;

    static StartOptions example(const QString& name) {
        return {{projectPath("resources/examples/hx20/" + name)}};
    }

    void toggle(const QString& partner) { choose({"Machine", "Serial Line", partner}); }
    bool offers(const QString& dock) const { return find<QDockWidget>(dock).toggleViewAction()->isVisible(); }

    /// Other docks have buttons with the same texts.
    void clickInFloppyDock(const QString& text) {
        reveal("floppyDock");
        for (QAbstractButton* button : find<QDockWidget>("floppyDock").findChildren<QAbstractButton*>()) {
            if (button->text() == text && await([&] {
                    return window().machine().settled() && button->isVisible() && button->isEnabled();
                })) {
                button->click();
                window().machine().awaitSettled();
                return;
            }
        }
        throw std::invalid_argument("no button " + text.toStdString());
    }

    void insert(const QString& button, const QString& path) {
        answerNextFileDialog(path);
        clickInFloppyDock(button);
    }

    QString diskNote() const { return find<QLabel>("diskNote").text(); }
    QStringList diskFiles() const {
        QStringList rows;
        for (QTreeWidgetItemIterator row(&find<QTreeWidget>("diskFiles")); *row != nullptr; ++row) {
            rows += (*row)->text(0) + ' ' + (*row)->text(1);
        }
        return rows;
    }

    /// Waits for the notice, and takes its offer.
    [[nodiscard]] bool acceptOffer(const QString& about) {
        const auto& notice = find<QLabel>("partnerNotice");
        const bool offered = await([&] { return notice.isVisible() && notice.text().contains(about); });
        find<QAbstractButton>("providePartner").click();
        return offered;
    }

    /// Waits until the LCD shows `expected`.
    [[nodiscard]] bool shows(const QString& expected) {
        const bool shown = await([&] {
            return window().machine().settled() && snapshot().typing.total == 0 &&
                   display().join('|').contains(expected);
        });
        if (!shown) {
            qWarning() << display();
        }
        return shown;
    }

    [[nodiscard]] bool enter(const QString& text, const QString& expected) {
        QApplication::clipboard()->setText(text);
        choose({"Machine", "Paste as Keys"});
        return shows(expected);
    }

    /// Gives the text of the next report of problems, and closes that.
    QString takeProblem() {
        if (!await([] { return QApplication::activeModalWidget() != nullptr; })) {
            return {};
        }
        auto& box = dynamic_cast<QMessageBox&>(*QApplication::activeModalWidget());
        QString text = box.text();
        box.accept();
        return text;
    }

    /// Tells whether they are at hand.
    [[nodiscard]] bool useEpsonRoms(const QString& copyTo) {
        QDir().mkpath(copyTo);
        for (const QString name : {"rom0.bin", "rom1.bin", "rom2.bin", "rom3.bin", "secondary.bin"}) {
            if (const QString rom = peerPath("hx20/" + name);
                rom.isEmpty() || !QFile::copy(rom, copyTo + '/' + name)) {
                return false;
            }
        }
        answerNextFileDialog(copyTo);
        choose({"Machine", "Firmware", "ROM Dumps from a Folder…"});
        takeProblem();
        return true;
    }

private:
    static bool await(const std::function<bool()>& condition) { return QTest::qWaitFor(condition, 30'000); }
};

} // namespace hexbench::test
