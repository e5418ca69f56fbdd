#include "app/docks/media_list.h"
#include "app/docks/plug_in_view.h"
#include "app/files/wav_file.h"
#include "core/formats/hx20_tape.h"
#include "tests/app/window/ide_driver.h"
#include "tests/support/outside_files.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QToolButton>

namespace hexbench {

using test::IdeDriver;
using test::ScratchFolder;

/// The HX-20's battery, switches and options in the window, on our own firmware.
class Hx20DevicesTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;
    static constexpr const char* counter = " CPU 6301\n ORG $1000\n INC $2000\n LDAA $2000\n RTS\n";

    static QString countAfterRun(IdeDriver& ide) {
        return ide.pressAndAwaitStop("F5") ? ide.registerText("A") : QString();
    }
    static bool isOn(IdeDriver& ide, std::string_view name) {
        return ide.snapshot().switchesOn.contains(*ide.snapshot().description->keyNamed(name));
    }

private slots:
    void ramOutlastsRunAndTheWindowUntilAColdStart() {
        const ScratchFolder folder;
        const StartOptions options{
            {folder.write("a.asm", counter)}, nullptr, folder.path("s"), folder.path("d")};
        {
            IdeDriver ide(options);
            QCOMPARE(countAfterRun(ide), "01");
            QCOMPARE(countAfterRun(ide), "02");
            // Hexbench may be killed.
            QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(folder.path("d/ram/hx20-own.json")), patience);
            QCOMPARE(countAfterRun(ide), "03");
        }
        {
            IdeDriver ide(options);
            ide.answerNextQuestion(QMessageBox::Cancel);
            ide.choose({"Machine", "Cold Start…"});
            QCOMPARE(countAfterRun(ide), "04");
            ide.answerNextQuestion(QMessageBox::Yes);
            ide.choose({"Machine", "Cold Start…"});
            QCOMPARE(countAfterRun(ide), "01");
            QVERIFY(QFile::exists(folder.path("d/ram/hx20-own.json.bak")));
            ide.choose({"Machine", "Keep RAM While Off"});
        }
        IdeDriver ide(options);
        QCOMPARE(countAfterRun(ide), "01");
        QCOMPARE(countAfterRun(ide), "01");
    }

    void switchesStayAsTheyAreButRunSwitchesOn() {
        IdeDriver ide("hx20");
        ide.clickMachineKey("PRINTER");
        ide.choose({"Machine", "Switches", "DIP4"});
        ide.clickButton("CTS");
        ide.clickMachineKey("POWER");
        QTRY_VERIFY(!isOn(ide, "POWER"));
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QVERIFY(isOn(ide, "POWER") && isOn(ide, "DIP1") && isOn(ide, "DIP4") && isOn(ide, "DSR"));
        QVERIFY(!isOn(ide, "PRINTER") && !isOn(ide, "CTS"));
    }

    void theTerminalKeepsItsFormat() {
        IdeDriver ide("hx20");
        ide.reveal("terminalDock");
        const auto& button = ide.find<QToolButton>("lineFormat");
        QTRY_VERIFY(button.text().endsWith("as the machine"));
        ide.choose(*button.menu(), {"Baud", "300"});
        QTRY_VERIFY(button.text().startsWith("300 "));
        ide.choose(*button.menu(), {"Parity", "Odd"});
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QVERIFY2(button.text().contains(QRegularExpression("^300 .O.$")), qPrintable(button.text()));
    }

    void aMicrocassetteIsListedAndStaysAsItIsThroughRun() {
        const ScratchFolder folder;
        Recording tape = recordHx20File({.name = Hx20Name::of("GOOD"), .data = {1, 2, 3}});
        appendHx20File(tape, {.name = Hx20Name::of("TORN"), .data = std::vector<Byte>(1024)});
        for (const Hx20Block& block : findHx20Blocks(tape)) {
            if (block.type == Hx20BlockType::Data && block.number == 3) {
                const auto at = [&](TapeTime time) {
                    return (std::lower_bound(tape.crossings.begin(), tape.crossings.end(), time) -
                            tape.crossings.begin()) &
                           ~1;
                };
                tape.crossings.erase(tape.crossings.begin() + at(block.start),
                                     tape.crossings.begin() + at(block.end));
            }
        }
        QVERIFY(!writeWav(folder.path("a.wav"), tape, TapeFormat::Hx20));

        IdeDriver ide("hx20");
        ide.clickButton("Plug In the Microcassette Drive");
        ide.answerNextFileDialog(folder.path("a.wav"));
        ide.clickButton("Open Cassette…");
        auto& files = ide.find<MediaList>("microcassetteFiles");
        QTRY_COMPARE_WITH_TIMEOUT(files.topLevelItemCount(), 2, patience);
        QCOMPARE(files.topLevelItem(0)->text(0), "GOOD");
        QCOMPARE(files.topLevelItem(0)->text(3), "Good");
        QVERIFY2(files.topLevelItem(1)->text(3).contains("block 3"),
                 qPrintable(files.topLevelItem(1)->text(3)));

        ide.clickButton("Write-protect");
        ide.find<PlugInView>().findChild<QSlider*>()->setValue(123);
        QVERIFY(ide.pressAndAwaitStop("F5"));
        const SlotSnapshot slot = ide.snapshot().attachments.slot.value();
        QVERIFY(slot.plugged == PlugIn::Microcassette && slot.drive.writeProtected);
        QCOMPARE(slot.drive.position, TapeTime{12'300'000});
        QCOMPARE(slot.recordings, std::uint64_t{0});

        ide.clickButton("Eject");
        QTRY_COMPARE(files.topLevelItemCount(), 0);
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QVERIFY(!ide.snapshot().attachments.slot->drive.loaded);
    }

    void aCartridgeIsBuiltSavedAndOpened() {
        const ScratchFolder folder;
        IdeDriver ide("hx20");
        ide.choose({"Machine", "Plug-in Bay", "ROM Cartridge"});
        ide.answerNextFileDialog(folder.write("notes.txt", "HELLO\n"));
        ide.clickButton("Build from Files…");
        auto& files = ide.find<MediaList>("cartridgeFiles");
        QTRY_COMPARE(files.topLevelItemCount(), 1);
        QVERIFY(files.topLevelItem(0)->text(0).startsWith("NOTES"));
        QVERIFY(ide.pressAndAwaitStop("F5"));
        ide.answerNextFileDialog(folder.path("made"));
        ide.clickButton("Save Image…");
        QByteArray image = folder.read("made.rom");
        QVERIFY(image.startsWith("NOTES") && image.contains("HELLO"));

        // The file now ends beyond the ROM.
        ide.answerNextFileDialog(folder.write("cut.rom", image.replace(20, 4, "7000")));
        ide.clickButton("Open Image…");
        QTRY_VERIFY(ide.find<QLabel>("cartridgeNote").text().startsWith("cut.rom"));
        QCOMPARE(files.topLevelItemCount(), 1);
        QVERIFY(files.topLevelItem(0)->text(3) != "Good");
    }

    void theMicrocassetteExampleOffersTheDriveAndGoesOnWithIt() {
        IdeDriver ide(StartOptions{{test::projectPath("resources/examples/hx20/microcassette.asm")}});
        const auto& bay = ide.find<PlugInView>();
        QVERIFY(bay.visibleRegion().isEmpty());
        ide.press("F5");
        QTRY_VERIFY(!bay.visibleRegion().isEmpty());
        ide.clickButton("Plug In the Microcassette Drive");
        QTRY_VERIFY_WITH_TIMEOUT(ide.stateText().startsWith("The program has returned"), patience);
        QTRY_COMPARE(ide.find<MediaList>("microcassetteFiles").topLevelItemCount(), 1);
    }

    void anExampleBringsUpTheDockOfItsDevice_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<QString>("dock");
        for (const auto& [example, dock] :
             {std::pair("barcode", "wandDock"), std::pair("cartridge", "plugInDock"),
              std::pair("cassette", "cassetteDock"), std::pair("chat", "terminalDock"),
              std::pair("printer", "printerDock")}) {
            QTest::newRow(example) << example << dock;
        }
    }

    void anExampleBringsUpTheDockOfItsDevice() {
        QFETCH(QString, example);
        QFETCH(QString, dock);
        IdeDriver ide(StartOptions{{test::projectPath("resources/examples/hx20/" + example + ".asm")}});
        const QWidget* view = ide.find<QDockWidget>(dock).widget();
        QVERIFY(view->visibleRegion().isEmpty());
        ide.press("F5");
        QTRY_VERIFY_WITH_TIMEOUT(!view->visibleRegion().isEmpty(), patience);
    }

    void fittedRomsAreReadRefusedAndRemembered() {
        const ScratchFolder folder;
        const StartOptions options{.stateFolder = folder.path("state")};
        {
            IdeDriver ide(options);
            ide.answerNextFileDialog(folder.write("option.bin", QByteArray(0x2000, '\x5A')));
            ide.choose({"Machine", "Option ROM", "From a File…"});
            ide.choose({"Machine", "Expansion Unit", "RAM Only"});
            ide.answerNextFileDialog(folder.write("large.bin", QByteArray(0x4001, '\0')));
            ide.choose({"Machine", "Expansion Unit", "RAM and a ROM File…"});
            QVERIFY(ide.find<QMessageBox>().text().contains("16385 bytes"));
            ide.find<QMessageBox>().accept();
            QVERIFY(ide.window().close());
        }
        IdeDriver ide(options);
        QTRY_COMPARE(ide.snapshot().values->memory[0x6000], 0x5A);
        QCOMPARE(ide.snapshot().values->memory[0x5000], 0x00);
        QVERIFY(ide.window().machine().setup().expansionRomFile.isEmpty());
    }

    void theWandNamesWhatItCannotScan() {
        IdeDriver ide("hx20");
        auto& text = ide.find<QLineEdit>("wandText");
        text.setText("AB#C");
        ide.clickButton("Scan");
        QVERIFY(ide.find<QLabel>("wandError").text().startsWith("Code 39 has only"));
        QCOMPARE(text.selectedText(), "#");
        text.setText("ABC");
        ide.clickButton("Scan");
        QVERIFY(ide.find<QLabel>("wandError").isHidden());
        QTRY_VERIFY(ide.find<QLabel>("wandState").text().contains("no power. The label waits"));
    }

    void textThatCannotBeTypedIsRefusedByLineAndColumn() {
        IdeDriver ide("hx20");
        QApplication::clipboard()->setText("10 A=1\r\n20 \u201CB~\r\U0001F600\u00E9");
        ide.press("F4, Ctrl+Shift+V");
        const QString report = ide.find<QMessageBox>().text();
        QCOMPARE(report.count('\n'), 2);
        QVERIFY2(report.contains("Clipboard:2:6:") && report.contains("'~'") &&
                     report.contains("Clipboard:3:2:"),
                 qPrintable(report));
        QVERIFY(!ide.window().machine().used());
    }

    void typingWaitsForASlowReaderAndCanBeStopped() {
        const ScratchFolder folder;
        // It stores each key from $2000 on, and spends three seconds on each RETURN.
        IdeDriver ide(StartOptions{{folder.write("a.asm", R"( CPU 6301
 ORG $1000
 LDX #$2000
NEXT JSR $FF9A
 STAA 0,X
 INX
 CMPA #13
 BNE NEXT
 PSHX
 LDAB #7
WAIT DEX
 BNE WAIT
 DECB
 BNE WAIT
 PULX
 BRA NEXT
)")}});
        ide.press("F5");
        ide.answerNextFileDialog(folder.write("text", "Aa\r\n0123456789 \"{}\"\r\nxx"));
        ide.choose({"Machine", "Type File as Keys…"});
        const auto received = [&ide] {
            return QByteArray(reinterpret_cast<const char*>(&ide.snapshot().values->memory[0x2000]));
        };
        QTRY_COMPARE_WITH_TIMEOUT(received(), "Aa\r0123456789 \"{}\"\rxx\r", patience);

        QVERIFY(ide.pressAndAwaitStop("F6"));
        QApplication::clipboard()->setText("MORE");
        ide.choose({"Machine", "Paste as Keys"});
        auto& stop = ide.find<QAbstractButton>("stopTyping");
        QTRY_VERIFY(stop.isVisible());
        stop.click();
        QTRY_VERIFY(!stop.isVisible());
    }

    void itAllFitsASmallScreen() {
        IdeDriver ide("hx20");
        ide.choose({"Machine", "Plug-in Bay", "Microcassette Drive"});
        for (const char* dock : {"terminalDock", "cassetteDock", "printerDock", "plugInDock", "wandDock"}) {
            ide.reveal(dock);
            QTRY_VERIFY(ide.window().machine().settled());
            QCoreApplication::processEvents();
        }
        const QSize least = ide.window().minimumSizeHint();
        QVERIFY2(least.width() <= 1366 && least.height() <= 700,
                 qPrintable(QString("%1 by %2").arg(least.width()).arg(least.height())));
    }

    void upAndDownAreTheShiftedArrows() {
        test::IdeDriver ide("hx20");
        ide.typeProgram({" ORG $1000", " JSR $FF9A", " PSHA", " JSR $FF9A", " PULB", " RTS"});
        ide.press("F5");
        QTRY_VERIFY(ide.snapshot().state == RunState::Running);
        ide.press("Up");
        QVERIFY(ide.pressAndAwaitStop("Down"));
        QCOMPARE(ide.registerText("B") + ide.registerText("A"), "1E1F");
    }
};

HEXBENCH_TEST(Hx20DevicesTest)

} // namespace hexbench

#include "hx20_devices_test.moc"
