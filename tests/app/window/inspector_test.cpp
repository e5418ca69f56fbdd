#include "app/docks/inspector/byte_view.h"
#include "app/docks/inspector/counts_view.h"
#include "app/docks/inspector/filter_box.h"
#include "app/docks/inspector/frame_table.h"
#include "app/docks/inspector/inspector.h"
#include "app/docks/inspector/sequence_view.h"
#include "app/docks/inspector/waveform_view.h"
#include "core/formats/disk_image.h"
#include "tests/app/window/ide_driver.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QScrollBar>
#include <QSpinBox>

namespace hexbench {

using test::IdeDriver;
using test::ScratchFolder;

/// The Serial dock, on files and on the live line.
class InspectorTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    /// An open whose text is damaged and sent again, and its reply.
    static QByteArray damagedOpen() {
        return "1.000 > 04\n1.001 > 31 31 20 05\n1.003 < 06\n"
               "1.004 > 01 00 31 20 0F 0E 91\n1.007 < 06\n"
               "1.008 > 02 00 01 01 41 42 44 20 20 20 20 20 42 41 53 00 03 BD\n1.014 < 15\n"
               "1.015 > 02 00 01 01 41 42 43 20 20 20 20 20 42 41 53 00 03 BD\n1.021 < 06\n1.022 > 04\n"
               "1.030 < 01 01 20 31 0F 00 9E\n1.033 > 06\n1.034 < 02 FF 03 FC\n1.036 > 06\n1.037 < 04\n";
    }
    static void openCapture(IdeDriver& ide, const QString& path) {
        ide.choose({"View", "Serial Layout"});
        ide.answerNextFileDialog(path);
        ide.choose({"Serial", "Open Capture…"});
    }
    static MachineController& machineOf(IdeDriver& ide) {
        return const_cast<MachineController&>(ide.window().machine());
    }
    static void attachDrive(IdeDriver& ide) {
        machineOf(ide).edit(PartnersInput{{1, false}});
        machineOf(ide).edit(DiskInput{0, DiskImage().bytes()});
    }
    /// Runs the program in front until the machine stops, with a blank disk in drive A.
    [[nodiscard]] static bool runWithDrive(IdeDriver& ide) {
        if (!ide.pressAndAwaitStop("F10")) {
            return false;
        }
        attachDrive(ide);
        return ide.pressAndAwaitStop("F5");
    }
    static QString summaryAt(const IdeDriver& ide, int row) {
        return ide.find<FrameTable>()
            .model()
            ->index(row, static_cast<int>(FrameModel::Column::Summary))
            .data()
            .toString();
    }
    static QStringList summaries(const IdeDriver& ide) {
        QStringList rows;
        for (int row = 0; row < ide.find<FrameTable>().model()->rowCount(); ++row) {
            rows += summaryAt(ide, row);
        }
        return rows;
    }
    static QString chosenSummary(const IdeDriver& ide) {
        return summaryAt(ide, ide.find<FrameTable>().currentIndex().row());
    }
    static int chosenNumber(const IdeDriver& ide) {
        return ide.find<FrameTable>().currentIndex().siblingAtColumn(0).data().toInt();
    }
    static QString stateOf(const IdeDriver& ide) { return ide.find<QLabel>("captureState").text(); }
    static void enter(IdeDriver& ide, const QString& shortcut, const QString& text) {
        ide.press(shortcut + ", Del");
        ide.type(text);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    }
    static void filter(IdeDriver& ide, const QString& text) { enter(ide, "Ctrl+Shift+F", text); }
    static void search(IdeDriver& ide, const QString& text) { enter(ide, "Ctrl+F3", text); }
    static void clickByte(IdeDriver& ide, std::size_t offset) {
        auto& bytes = ide.find<ByteView>();
        QTest::mouseClick(bytes.viewport(), Qt::LeftButton, {}, bytes.areaOf(offset).center());
    }
    static QString cursorText(IdeDriver& ide) {
        return ide.document().text(ide.document().cursorLine() - 1).simplified();
    }

private slots:
    void aFieldMarksItsBytesAndAByteSelectsItsField() {
        const ScratchFolder folder;
        IdeDriver ide("junior");
        openCapture(ide, folder.write("line.txt", damagedOpen()));
        QCOMPARE(summaries(ide).size(), 15);
        ide.press("Ctrl+F8");
        QCOMPARE(chosenSummary(ide), "Open A:ABD.BAS [bad checksum]");

        auto& tree = ide.find<QTreeWidget>("frameFields");
        QTreeWidgetItem* name = tree.findItems(": ABD.BAS", Qt::MatchEndsWith | Qt::MatchRecursive).value(0);
        QVERIFY(name != nullptr);
        tree.setCurrentItem(name);
        const std::vector<Byte> marked = ide.find<ByteView>().markedBytes();
        QCOMPARE(std::string(marked.begin(), marked.end()), std::string("ABD     BAS"));
        QCOMPARE(ide.find<WaveformView>().accessibleDescription(),
                 "Start 0, D0 1, D1 0, D2 0, D3 0, D4 0, D5 0, D6 1, D7 0, Stop 1");

        clickByte(ide, 17);
        QVERIFY(tree.currentItem()->text(0).contains("should be 0xBC"));
        ide.choose({"Serial", "Filter on This Field"});
        QCOMPARE(ide.find<FilterBox>().text(), "checksum == 0xBD");
        QCOMPARE(summaries(ide).size(), 2);
        QCOMPARE(chosenNumber(ide), 6);

        ide.find<FrameTable>().choose(1);
        ide.choose({"Serial", "Go to Request or Reply"});
        QCOMPARE(chosenSummary(ide), "Open A:ABC.BAS -> not found");
        QCOMPARE(ide.find<FilterBox>().text(), "");
    }

    void aFilterIsCheckedAndCompletedAsItIsTyped() {
        const ScratchFolder folder;
        IdeDriver ide("hx20");
        openCapture(ide, folder.write("line.txt", damagedOpen()));
        ide.press("Ctrl+Shift+F");
        ide.type("fnc == 0x0F && !checksum_o");
        QVERIFY2(stateOf(ide).contains("column 17"), qPrintable(stateOf(ide)));
        QCOMPARE(summaries(ide).size(), 15);

        QWidget* names = QApplication::activePopupWidget();
        QVERIFY(names != nullptr);
        QTest::keyClick(names, Qt::Key_Down);
        QTest::keyClick(names, Qt::Key_Return);
        QCOMPARE(ide.find<FilterBox>().text(), "fnc == 0x0F && !checksum_ok");
        QTRY_COMPARE(summaries(ide), QStringList{"Open A:ABD.BAS [bad checksum]"});

        ide.answerNextFileDialog(folder.path("bad.csv"));
        ide.choose({"Serial", "Export Frames…"});
        QCOMPARE(folder.read("bad.csv").count('\n'), 2);
        QVERIFY(folder.read("bad.csv").contains("ABD.BAS"));
    }

    void framesFoldAndTheOtherViewsFollow() {
        const ScratchFolder folder;
        IdeDriver ide("hx20");
        openCapture(ide, folder.write("line.txt", damagedOpen()));
        ide.choose({"Serial", "Fold into Transactions"});
        QCOMPARE(summaries(ide).size(), 1);
        QVERIFY(summaryAt(ide, 0).startsWith("Open A:ABC.BAS -> not found"));
        ide.choose({"Serial", "Show", "Frames"});
        ide.press("Home, Right");
        QCOMPARE(summaries(ide).size(), 16);
        ide.press("Down, Down, Left");
        QCOMPARE(summaries(ide).size(), 1);
        search(ide, "02 FF");
        QCOMPARE(chosenNumber(ide), 13);
        ide.choose({"Serial", "Fold into Transactions"});
        QCOMPARE(chosenNumber(ide), 13);

        ide.choose({"Serial", "Show", "Diagram"});
        auto& diagram = ide.find<SequenceView>();
        QCOMPARE(diagram.accessibleDescription(), "Floppy A/B to HX-20: Open A:ABC.BAS -> not found");
        QTest::mouseClick(diagram.viewport(), Qt::LeftButton, {}, diagram.areaOf(11).center());
        QCOMPARE(chosenNumber(ide), 12);

        ide.choose({"Serial", "Show", "Counts"});
        QCOMPARE(ide.find<CountsView>().findItems("kind == ack", Qt::MatchRecursive, 2).at(0)->text(1), "5");
    }

    void aFrameLeadsToItsCodeAndIsSavedAndOpened() {
        const ScratchFolder folder;
        QStringList live;
        {
            IdeDriver ide("hx20");
            ide.choose({"File", "Open Example", "Epson HX-20: Floppy"});
            QVERIFY(runWithDrive(ide));
            ide.reveal("serialDock");
            QTRY_VERIFY(summaries(ide).filter("Close").size() > 2 && summaries(ide).back().startsWith("EOT"));
            QVERIFY(stateOf(ide).contains("Hidden traffic: Slave MCU"));
            const QScrollBar* bar = ide.find<FrameTable>().verticalScrollBar();
            QTRY_VERIFY(bar->value() > 0 && bar->value() == bar->maximum());
            live = summaries(ide);

            search(ide, "HELLO");
            ide.choose({"Serial", "Go to Call in Program"});
            QCOMPARE(cursorText(ide), "JSR SEROUT");
            ide.choose({"Serial", "Go to Sending Instruction"});
            QVERIFY(ide.document().kind() == DocumentKind::Firmware);
            QVERIFY2(cursorText(ide).contains("TDR", Qt::CaseInsensitive), qPrintable(cursorText(ide)));

            // What has been kept outlasts a power-on, and is not closed without a question.
            ide.choose({"Serial", "Stop and Keep"});
            machineOf(ide).coldStart();
            machineOf(ide).awaitSettled();
            QCOMPARE(summaries(ide), live);
            ide.answerNextQuestion(QMessageBox::Cancel);
            QVERIFY(!ide.window().close());
            ide.answerNextFileDialog(folder.path("run.pcapng"));
            ide.choose({"Serial", "Save Capture As…"});
            ide.choose({"Serial", "Back to Live Line"});
            QCOMPARE(summaries(ide).filter("HELLO"), QStringList());
            QCOMPARE(ide.find<QComboBox>("captures").count(), 2);
        }
        IdeDriver ide(StartOptions{{folder.path("run.pcapng")}, findMachineType("kim1")});
        QTRY_VERIFY(!ide.find<Inspector>().visibleRegion().isEmpty());
        QTRY_COMPARE(summaries(ide), live);
    }

    void theLayoutsKeepTheWindowsSize() {
        IdeDriver ide("hx20");
        const QSize size = ide.window().size();
        ide.choose({"View", "Serial Layout"});
        QTRY_VERIFY(ide.find<Inspector>().width() == size.width() &&
                    ide.find<Inspector>().height() > size.height() * 2 / 5);
        QVERIFY(ide.find<WaveformView>().isVisible());
        ide.choose({"View", "Reset Layout"});
        QTRY_VERIFY(ide.find<Inspector>().visibleRegion().isEmpty());
        QCOMPARE(ide.window().size(), size);
    }

    void theDockComesForwardOnEpspTraffic() {
        IdeDriver ide("hx20");
        QVERIFY(ide.find<Inspector>().visibleRegion().isEmpty());
        machineOf(ide).edit(LinkInput{{epsp::eot}, Sender::Machine});
        QTRY_VERIFY(!ide.find<Inspector>().visibleRegion().isEmpty());
    }

    void aFilterStopsTheMachineAtEachFrameThatItMatches() {
        IdeDriver ide("hx20");
        ide.choose({"File", "Open Example", "Epson HX-20: Floppy"});
        filter(ide, "kind == text && fnc == 0x21");
        ide.choose({"Serial", "Break on Filter"});
        filter(ide, "");
        QVERIFY(runWithDrive(ide));
        for (const Sender sender : {Sender::Machine, Sender::Partner}) {
            QVERIFY2(ide.stateText().contains(QString("frame %1 ").arg(chosenNumber(ide))),
                     qPrintable(ide.stateText()));
            const epsp::Capture& capture = ide.find<Inspector>().captures().live()->capture;
            const std::size_t row = ide.find<FrameTable>().chosenRow().value();
            QVERIFY(capture.frame(row).sender == sender && capture.frame(row).header.fnc == 0x21);
            const std::uint64_t late = nanosecondsOf(ide.snapshot().now, *ide.snapshot().description) -
                                       capture.events(row).back().nanoseconds;
            QVERIFY(static_cast<double>(late) < 3 * epsp::characterTime({38'400}));
            QVERIFY(ide.pressAndAwaitStop("F5"));
        }
        QVERIFY(ide.snapshot().state == RunState::Finished);

        ide.choose({"Run", "Remove All Breakpoints"});
        QVERIFY(runWithDrive(ide));
        QVERIFY(ide.snapshot().state == RunState::Finished);
    }

    void aBreakpointOnATimeOutStopsAtTheUnansweredFrame() {
        IdeDriver ide("hx20");
        ide.choose({"File", "Open Example", "Epson HX-20: Floppy"});
        filter(ide, "timeout");
        ide.choose({"Serial", "Break on Filter"});
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QVERIFY(ide.snapshot().state == RunState::Paused);
        QCOMPARE(chosenSummary(ide), "Select Floppy A/B [time-out]");
    }

    void aBreakpointThatIsSetLateKnowsWhatCameBefore() {
        IdeDriver ide("hx20");
        ide.choose({"File", "Open Example", "Epson HX-20: Floppy"});
        filter(ide, "fnc == 0x22");
        ide.choose({"Serial", "Break on Filter"});
        QVERIFY(runWithDrive(ide));
        // Only the earlier Create names the file that is closed.
        filter(ide, "fnc == 0x10 && file == \"HELLO.TXT\"");
        ide.choose({"Serial", "Break on Filter"});
        ide.choose({"Serial", "Break on Filter"});
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(chosenSummary(ide), "Close A:HELLO.TXT");
    }

    void aFaultIsPlannedForTheRightByteAroundADroppedOne() {
        Traffic traffic;
        std::vector<LineEvent> events;
        for (const Byte data : epsp::headerBlock({0, 0x31, 0x20, 0x0F, 0x0E})) {
            events.push_back({events.size() * 260'417, data});
        }
        events[2].details.faults = linefault::dropped;
        traffic.linkBytes = {100, 0};
        traffic.append(events, 0);
        for (std::size_t index = 0; index < events.size(); ++index) {
            QCOMPARE(traffic.numberOfByte(events[index]), 100 + index);
        }
    }

    void aCorruptedByteIsRefusedAndSentAgainAtEveryRun() {
        IdeDriver ide("hx20");
        ide.choose({"File", "Open Example", "Epson HX-20: Floppy"});
        ide.choose({"View", "Serial Layout"});
        QVERIFY(runWithDrive(ide));
        ide.choose({"View", "Serial Layout"});
        QTRY_VERIFY(!summaries(ide).filter("Close").isEmpty());
        search(ide, "HELLO");
        clickByte(ide, 4);
        ide.choose({"Serial", "Corrupt This Byte on Next Run"});
        QCOMPARE(ide.find<QListWidget>("plannedFaults").count(), 1);

        filter(ide, "corrupted || nak || retry");
        for (int run = 0; run < 2; ++run) {
            QVERIFY(runWithDrive(ide));
            QTRY_COMPARE(summaries(ide).size(), 3);
            QVERIFY2(summaryAt(ide, 0).contains("IELLO.TXT"), qPrintable(summaryAt(ide, 0)));
            QVERIFY(summaryAt(ide, 1).startsWith("NAK"));
            QVERIFY(summaryAt(ide, 2).endsWith("HELLO.TXT [retry]"));
            QVERIFY(ide.display().front().startsWith("This text"));
        }
        ide.clickButton("Remove Fault");
        QVERIFY(runWithDrive(ide));
        ide.find<Inspector>().captures().flush();
        QCOMPARE(summaries(ide), QStringList());
    }

    void theComposerAsksTheDrive_data() {
        QTest::addColumn<bool>("finished");
        QTest::newRow("idle") << false;
        QTest::newRow("finished") << true;
    }

    void theComposerAsksTheDrive() {
        QFETCH(bool, finished);
        IdeDriver ide("hx20");
        QVERIFY(!finished || ide.pressAndAwaitStop("F5"));
        attachDrive(ide);
        ide.choose({"View", "Serial Layout"});
        ide.choose({"Serial", "Show", "Compose"});
        ide.clickButton("Send");
        QTRY_COMPARE_WITH_TIMEOUT(summaries(ide).size(), 13, patience);
        QVERIFY2(summaryAt(ide, 10).startsWith("Free space on A: ->"), qPrintable(summaryAt(ide, 10)));
        QCOMPARE(summaries(ide).filter("["), QStringList());

        ide.choose({"Serial", "Clear Live Capture"});
        ide.clickButton("Wrong checksum");
        ide.clickButton("Send");
        QTRY_COMPARE_WITH_TIMEOUT(summaries(ide).size(), 7, patience);
        QVERIFY(summaryAt(ide, 5).contains("bad checksum") && summaryAt(ide, 6).startsWith("NAK"));

        ide.choose({"Serial", "Show", "Inject"});
        ide.find<QSpinBox>("faultyByte").setValue(2);
        ide.clickButton("Add Fault");
        ide.choose({"Serial", "Show", "Compose"});
        ide.find<QComboBox>("composedPart").setCurrentText("Raw bytes");
        ide.find<QLineEdit>("composedData").setText("41 4");
        QVERIFY(ide.find<QLabel>("composedBytes").text().contains("column 4"));
        ide.find<QLineEdit>("composedData").setText("41 \"BD\"");
        ide.clickButton("Send");
        filter(ide, "bytes == 41:43:44");
        QTRY_COMPARE_WITH_TIMEOUT(summaries(ide).size(), 1, patience);

        ide.find<QComboBox>("composedSender").setCurrentIndex(1);
        ide.find<QComboBox>("composedPart").setCurrentText("Select");
        ide.clickButton("Send");
        filter(ide, "direction == \"<\" && bytes contains 31:20:31:05");
        QTRY_COMPARE_WITH_TIMEOUT(summaries(ide).size(), 1, patience);
        QCOMPARE(ide.snapshot().state == RunState::Finished, finished);
    }

    void theKimsTerminalLineIsShown() {
        IdeDriver ide("kim1");
        ide.clickButton("Start Monitor");
        ide.choose({"View", "Serial Layout"});
        QTRY_VERIFY_WITH_TIMEOUT(!summaries(ide).filter("KIM").isEmpty(), patience);
        search(ide, "KIM");
        QVERIFY(ide.find<ByteView>().currentByte().value().line == SerialLine::Terminal);
    }

    void noByteIsLostWhileTheWindowIsBusy() {
        constexpr std::size_t count = 50'000; // Three times what the machine's own log holds.
        IdeDriver ide("hx20");
        std::vector<Byte> heard;
        connect(&machineOf(ide), &MachineController::trafficHeard, &ide.window(),
                [&](const TrafficBatch& batch) {
                    for (const LineEvent& event : batch.events) {
                        if (event.line == SerialLine::HighSpeed) {
                            heard.push_back(event.data);
                        }
                    }
                });
        std::vector<Byte> sent(count);
        for (std::size_t index = 0; index < count; ++index) {
            sent[index] = lowByte(0x80 + index % 101);
        }
        machineOf(ide).setSpeed({Speed::Unit::FlatOut});
        machineOf(ide).edit(LinkInput{sent, Sender::Machine});
        QTest::qSleep(1000);
        QTRY_VERIFY_WITH_TIMEOUT(heard.size() >= count, patience);
        QVERIFY(heard == sent);
        CaptureShelf& captures = ide.find<Inspector>().captures();
        captures.flush();
        epsp::Counts counts;
        for (const std::size_t row :
             epsp::Filter::compile("line == epsp")->select(captures.live()->dissector())) {
            counts.add(captures.live()->capture.frame(row));
        }
        QCOMPARE(counts.bytes, count);
    }

    void anOutsideCaptureIsFollowedUntilScrolledBackAndIsKept() {
        IdeDriver ide("hx20");
        ide.choose({"View", "Serial Layout"});
        CaptureShelf& captures = ide.find<Inspector>().captures();
        captures.beginOutside("ttyUSB0");
        std::uint64_t now = 0;
        const auto hear = [&] {
            for (int frame = 0; frame < 100; ++frame) {
                const LineEvent event{now += epsp::nanosecondsPerSecond / 100, epsp::eot};
                captures.addOutside({&event, 1}, now);
            }
        };
        QScrollBar* bar = ide.find<FrameTable>().verticalScrollBar();
        hear();
        QTRY_VERIFY(bar->value() > 50 && bar->value() == bar->maximum());
        bar->triggerAction(QScrollBar::SliderPageStepSub);
        const int place = bar->value();
        hear();
        QTRY_VERIFY(bar->maximum() > 150);
        QCOMPARE(bar->value(), place);

        captures.endOutside();
        QCOMPARE(summaries(ide).size(), 200);
        ide.answerNextQuestion(QMessageBox::Discard);
        ide.choose({"Serial", "Close Capture"});
        QCOMPARE(captures.all().size(), std::size_t{1});
    }
};

HEXBENCH_TEST(InspectorTest)

} // namespace hexbench

#include "inspector_test.moc"
