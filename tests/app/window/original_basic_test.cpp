#include "app/docks/media_list.h"
#include "app/docks/paper_roll.h"
#include "app/docks/terminal_screen.h"
#include "app/files/kept_memory_file.h"
#include "app/files/wav_file.h"
#include "core/formats/hx20_tape.h"
#include "tests/app/window/ide_driver.h"
#include "tests/support/outside_files.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QApplication>
#include <QClipboard>
#include <QDate>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QtEndian>

namespace hexbench {

using test::IdeDriver;

/// Epson's BASIC in the window, where its ROMs are at hand.
class OriginalBasicTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 120'000;

    void openWindow() {
        ide_.reset();
        ide_.emplace(
            StartOptions{{folder_->path("a.asm")}, nullptr, folder_->path("state"), folder_->path("data")});
    }

    /// Types `text`, and waits until the LCD shows `expected`.
    [[nodiscard]] bool enter(const QString& text, const QString& expected) {
        QApplication::clipboard()->setText(text);
        ide_->choose({"Machine", "Paste as Keys"});
        return shows(expected);
    }

    [[nodiscard]] bool shows(const QString& expected) {
        const bool shown = QTest::qWaitFor(
            [&] {
                return ide_->window().machine().settled() && ide_->snapshot().typing.total == 0 &&
                       ide_->display().join('|').contains(expected);
            },
            patience);
        if (!shown) {
            qWarning() << ide_->display() << ide_->stateText();
        }
        return shown;
    }

    [[nodiscard]] bool startBasic() { return shows("2 BASIC") && enter("2", "P1:"); }

    std::optional<test::ScratchFolder> folder_;
    std::optional<IdeDriver> ide_;

private slots:
    void init() {
        if (test::peerPath("hx20/rom0.bin").isEmpty()) {
            QSKIP("$PEERS has no ROMs of the HX-20");
        }
        folder_.emplace();
        QDir().mkpath(folder_->path("roms"));
        for (const QString name : {"rom0.bin", "rom1.bin", "rom2.bin", "rom3.bin", "secondary.bin"}) {
            QVERIFY(QFile::copy(test::peerPath("hx20/" + name), folder_->path("roms/" + name)));
        }
        folder_->write("a.asm", " CPU 6301\n ORG $0A40\n LDAA #77\n STAA $0A50\n RTS\n");
        openWindow();
        ide_->answerNextFileDialog(folder_->path("roms"));
        ide_->choose({"Machine", "Firmware", "ROM Dumps from a Folder…"});
        ide_->find<QMessageBox>().accept();
    }

    void cleanup() {
        ide_.reset();
        folder_.reset();
    }

    void itColdStartsByItselfAndKeepsAPastedProgram() {
        QVERIFY(startBasic());
        QVERIFY(enter("PRINT DATE$\n", QDate::currentDate().toString("MM/dd/yy")));
        // The loop keeps BASIC busy for longer than its key queue lasts.
        QVERIFY(
            enter("10 A$=\u201CKept\u201D\r\nFOR I=1 TO 9000:NEXT\r\n20 PRINT A$;6*7\r\nRUN\r\n", "Kept 42"));
        openWindow();
        QVERIFY(startBasic());
        QVERIFY(enter("RUN\n", "Kept 42"));
    }

    void loadedCodeStopsOnABreakpointAndGoesBackToBasic() {
        QVERIFY(startBasic());
        QVERIFY(enter("MEMSET &HA60\n?3*3\n", " 9"));
        ide_->document().toggleBreakpoint(3);
        ide_->choose({"Run", "Load Only"});
        QApplication::clipboard()->setText("EXEC &HA40:?PEEK(&HA50)*2\n");
        QVERIFY(ide_->pressAndAwaitStop("Ctrl+Shift+V"));
        QCOMPARE(ide_->markedLine(), "LDAA #77");
        QVERIFY(ide_->pressAndAwaitStop("F10"));
        QCOMPARE(ide_->markedLine(), "STAA $0A50");
        ide_->press("F5");
        QVERIFY(shows("154"));
    }

    void thePaperComesUpAndOutlastsAPowerOn() {
        QVERIFY(startBasic());
        QVERIFY(enter("LPRINT \"HI\":?5*5\n", " 25"));
        auto& roll = ide_->find<PaperRoll>();
        QTRY_VERIFY_WITH_TIMEOUT(roll.length() >= 7 && !roll.visibleRegion().isEmpty(), patience);
        QVERIFY(ide_->pressAndAwaitStop("F5"));
        ide_->answerNextFileDialog(folder_->path("paper"));
        ide_->clickButton("Save as PNG…");
        const QImage saved = QImage(folder_->path("paper.png")).convertToFormat(QImage::Format_Grayscale8);
        QCOMPARE(saved.width(), 640);
        const auto inked = std::count(saved.constBits(), saved.constBits() + saved.sizeInBytes(), 0);
        QVERIFY(inked / 16 > 20 && inked / 16 < 40); // A dot is 4 by 4 pixels.
        ide_->clickButton("Tear Off");
        QCOMPARE(roll.length(), 0);
    }

    void aToneIsRecorded() {
        QVERIFY(startBasic());
        ide_->choose({"Machine", "Record Sound"});
        QVERIFY(enter("SOUND 6,10:SOUND 0,1:SOUND 0,1:?5*5\n", " 25"));
        ide_->answerNextFileDialog(folder_->path("tone"));
        ide_->choose({"Machine", "Stop Recording Sound…"});
        const QByteArray wav = folder_->read("tone.wav");
        std::vector<qsizetype> rises;
        bool high = false;
        for (qsizetype at = wav.indexOf("data") + 8; at + 1 < wav.size(); at += 2) {
            const int level = qFromLittleEndian<qint16>(wav.constData() + at);
            if (!high && level > 1000) {
                rises.push_back(at / 2);
            }
            high = level > (high ? -1000 : 1000);
        }
        QVERIFY(rises.size() > 400);
        const qsizetype hertz = (std::ssize(rises) - 1) * 44'100 / (rises.back() - rises.front());
        QVERIFY2(std::abs(hertz - 440) < 5, qPrintable(QString::number(hertz)));
    }

    void theMicrocassetteIsNeverLostUnasked() {
        ide_->clickButton("Plug In the Microcassette Drive");
        QVERIFY(startBasic());
        QVERIFY(enter("10 ?111*3\nSAVE\"CAS0:A\"\nCLS:?5*5\n", " 25"));
        const auto& files = ide_->find<MediaList>("microcassetteFiles");
        QTRY_COMPARE_WITH_TIMEOUT(files.topLevelItemCount(), 1, patience);
        QVERIFY(ide_->pressAndAwaitStop("F5"));
        ide_->answerNextQuestion(QMessageBox::Cancel);
        ide_->clickButton("Blank Cassette");
        ide_->answerNextQuestion(QMessageBox::Cancel);
        QVERIFY(!ide_->window().close());

        folder_->write("a.wav", "older");
        ide_->onNextDialog([this](QDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(folder_->path("a.wav"));
            dynamic_cast<QFileDialog&>(dialog).setOption(QFileDialog::DontConfirmOverwrite);
            dialog.accept();
        });
        ide_->clickButton("Save Cassette…");
        QCOMPARE(folder_->read("a.wav.bak"), "older");
        const std::vector<Hx20File> saved = findHx20Files(*readWav(folder_->path("a.wav"), TapeFormat::Hx20));
        QVERIFY(saved.size() == 1 && saved.front().sound() && saved.front().name.text().starts_with("A"));
        QVERIFY(ide_->window().close());
    }

    void theDeckWaitsForItsMotor() {
        QVERIFY(startBasic());
        ide_->clickButton("Record");
        QTRY_VERIFY(ide_->find<QLabel>("tapeActivity").text().startsWith("Remote off: ready to record"));
        QVERIFY(enter("10 ?111*3\nSAVE\"CAS1:B\"\nNEW\nCLS:?5*5\n", " 25"));
        QTRY_COMPARE_WITH_TIMEOUT(ide_->find<MediaList>("tapeFiles").topLevelItemCount(), 1, patience);
        ide_->clickButton("Rewind");
        ide_->clickButton("Play");
        QVERIFY(enter("LOAD\"CAS1:B\"\nRUN\n", "333"));
    }

    void aListingComesFromACartridgeAndCrossesTheRs232Line() {
        ide_->clickButton("Plug In a ROM Cartridge");
        ide_->answerNextFileDialog(folder_->write("game.bas", "10 PRINT 111*3\n"));
        ide_->clickButton("Build from Files…");
        ide_->choose({"Run", "Reset"});
        QVERIFY(startBasic());
        const QString name = ide_->find<MediaList>("cartridgeFiles").topLevelItem(0)->text(0);
        QVERIFY(enter("LOAD\"PAC0:" + name + "\"\nLIST\"COM0:\"\nRUN\n", "333"));
        auto& screen = ide_->find<TerminalScreen>();
        QTRY_VERIFY(!screen.visibleRegion().isEmpty());
        QVERIFY(screen.toPlainText().contains("10 PRINT 111*3"));

        QVERIFY(enter("LOAD\"COM0:\"\n", "COM0"));
        QTRY_COMPARE(ide_->find<QLabel>("lampDTR").accessibleDescription(), "on");
        ide_->clickButton("Local echo");
        QApplication::clipboard()->setText("10 PRINT 111*4\n\x1A");
        ide_->clickButton("Paste");
        QTRY_COMPARE_WITH_TIMEOUT(ide_->find<QLabel>("lampDTR").accessibleDescription(), "off", patience);
        QVERIFY(enter("RUN\n", "444"));
        QVERIFY(!screen.toPlainText().contains("111*4"));
    }

    void aMachineThatIsOffSaysSoAndRunSwitchesItOn() {
        QVERIFY(shows("2 BASIC"));
        ide_->choose({"Machine", "Switches", "POWER"});
        QTRY_VERIFY_WITH_TIMEOUT(ide_->stateText().startsWith("The machine is off"), patience);
        QVERIFY(ide_->pressAndAwaitStop("F5"));
        QVERIFY(ide_->stateText().startsWith("The program has returned"));
    }

    void ramThatStopsTheFirmwareIsNoticed() {
        QVERIFY(shows("2 BASIC"));
        const MachineDescription& machine = ide_->window().machine().description();
        ide_.reset();
        // An endless loop with a menu header, and automatic keys that choose it.
        const QFileInfo file = QDir(folder_->path("data/ram")).entryInfoList({"*dumps*.json"}).front();
        std::vector<Segment> memory = *readKeptMemory(file.filePath(), machine);
        memory.push_back({0x013C, {':', 'A', 0x10, 0x00}});
        memory.push_back({0x1000, {0xBA, 'A', 0xFF, 0xFF, 0x10, 0x08, 'X', 0x00, 0x0F, 0x20, 0xFE}});
        memory.push_back({0x0165, {0x0A, 1}});
        memory.push_back({0x016F, {'3'}});
        QVERIFY(!writeKeptMemory(file.filePath(), machine, memory));
        openWindow();
        auto& coldStart = ide_->find<QAbstractButton>("coldStart");
        QTRY_VERIFY_WITH_TIMEOUT(coldStart.isVisible(), patience);
        ide_->answerNextQuestion(QMessageBox::Yes);
        coldStart.click();
        QVERIFY(shows("2 BASIC"));
        QVERIFY(!coldStart.isVisible());
    }
};

HEXBENCH_TEST(OriginalBasicTest)

} // namespace hexbench

#include "original_basic_test.moc"
