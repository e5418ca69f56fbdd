#include "core/epsp/capture.h"
#include "emulator/peripherals/serial_link.h"
#include "emulator/peripherals/tf20.h"
#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/disk_contents.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

namespace hexbench {

using test::diskListing;
using test::Hx20Bench;

class Hx20DiskBasicTest : public QObject {
    Q_OBJECT

    /// With empty disks in B and C. Tells whether the files for that are there.
    bool boot(const QString& basic) {
        DiskImage system;
        for (const QString& name : {QString("BOOT80.SYS"), basic}) {
            QFile file(test::peerPath("hx20-disk/" + name));
            if (!test::epsonRoms() || file.fileName().isEmpty() || !file.open(QIODevice::ReadOnly)) {
                return false;
            }
            const QByteArray bytes = file.readAll();
            system.write(test::diskName(name.toStdString()), std::vector<Byte>(bytes.begin(), bytes.end()),
                         {true, true});
        }
        hx_ = std::make_unique<Hx20Bench>(
            *test::epsonRoms(),
            std::vector<Input>{PartnersInput{{2, false}}, DiskInput{0, system.bytes()},
                               DiskInput{1, DiskImage().bytes()}, DiskInput{2, DiskImage().bytes()}});
        hx_->hold("DIP4");
        hx_->keys("2");
        hx_->run(6 * Hx20Bench::second);
        listen();
        return true;
    }

    void listen() {
        const TrafficLog& log = *hx_->parts().traffic;
        for (const LineByte& byte : log.from(std::exchange(heard_, log.count()))) {
            if (byte.line == SerialLine::HighSpeed) {
                events_.push_back({byte.start * epsp::nanosecondsPerSecond / Hx20Bench::second, byte.data,
                                   byte.line, byte.sender, byte.details});
            }
        }
    }

    /// Gives the last line that it prints, or else its own first 20 characters.
    QString enter(const std::string& line, Cycles seconds = 2) {
        hx_->keys(line + "{RETURN}");
        hx_->run(seconds * Hx20Bench::second);
        listen();
        return QString::fromStdString(hx_->row(2)).simplified();
    }

    DiskImage diskIn(std::size_t drive) const { return DiskImage(hx_->parts().link->floppy().image(drive)); }

    static constexpr const char* needs = "Needs Epson's ROMs, and the boot files in $PEERS/hx20-disk";
    std::unique_ptr<Hx20Bench> hx_;
    std::uint64_t heard_ = 0;
    std::vector<LineEvent> events_;

private slots:
    /// The inspector follows every frame of each session, and finds fault with none.
    void cleanup() {
        heard_ = 0;
        if (events_.empty()) {
            return;
        }
        epsp::Capture capture;
        QVERIFY(capture.load(std::exchange(events_, {})));
        capture.finish();
        QVERIFY(capture.transactionCount() > 35);
        for (std::size_t row = 0; row < capture.size(); ++row) {
            const epsp::Frame& frame = capture.frame(row);
            const epsp::Outcome outcome = capture.transaction(frame.transaction).outcome;
            QVERIFY2(frame.kind != epsp::FrameKind::Junk && !frame.findings.any() &&
                         (outcome == epsp::Outcome::Ok || outcome == epsp::Outcome::Failed),
                     qPrintable(QString("row %1, function %2").arg(row).arg(frame.header.fnc, 0, 16)));
        }
    }

    void savesListsAndLoads_data() {
        QTest::addColumn<QString>("basic");
        QTest::newRow("relocatable") << "DBASIC.SYS";
        QTest::newRow("relocated") << "DBASIC40.SYS";
    }

    void savesListsAndLoads() {
        QFETCH(QString, basic);
        if (!boot(basic)) {
            QSKIP(needs);
        }
        enter("10 ?6*7");
        enter(R"(SAVE"A:ABC.BAS")");
        QCOMPARE(enter(R"(FILES"A:")"), "ABC BAS");
        enter("NEW");
        enter(R"(LOAD"A:ABC.BAS")");
        QCOMPARE(enter("RUN"), "42");
        enter(R"(NAME"A:ABC.BAS" AS "A:D")");
        QCOMPARE(enter(R"(FILES"A:")"), "D");
        QCOMPARE(enter(R"(?DSKF("A:"))"), "268");
        enter(R"(KILL"A:D")");
        QCOMPARE(diskListing(diskIn(0)), "BOOT80.SYS " + basic.toStdString() + ' ');
        enter("RESET");
        enter(R"(SAVE"C:T",A)");
        const std::vector<Byte> text = test::diskContent(diskIn(2), "T");
        QVERIFY(std::string(text.begin(), text.end()).starts_with("\r\n10 PRINT6*7\r\n"));
    }

    void randomFilesAndErrors() {
        if (!boot("DBASIC.SYS")) {
            QSKIP(needs);
        }
        enter(R"(OPEN"R",1,"B:R":FIELD#1,3 AS A$)");
        enter(R"(LSET A$="FAR":PUT#1,300)");
        enter(R"(LSET A$="ONE":PUT#1,1)");
        QCOMPARE(enter("GET#1,300:?A$;LOF(1):CLOSE"), "FAR 300");
        QCOMPARE(enter(R"(?DSKF("B:"))"), "274");
        QCOMPARE(enter(R"(FILES"D:")"), "Read Error");
        QCOMPARE(enter(R"(LOAD"B:NONE")"), "NE Error");
        hx_->apply(DiskProtectInput{1, true});
        QCOMPARE(enter(R"(SAVE"B:P")"), "Disk Write Protected");
        DiskImage full;
        full.write(test::diskName("ALL"), test::diskNoise(139 * disk::blockSize));
        hx_->apply(DiskInput{2, full.bytes()});
        QCOMPARE(enter(R"(SAVE"C:P")"), "Disk Full Error");
    }

    void copiesFormatsAndMakesSystemDisks() {
        if (!boot("DBASIC.SYS")) {
            QSKIP(needs);
        }
        // No statement copies a disk, so BSCINT is called: LDX $0A3E, PSHX, LDX #$0A90, RTS.
        enter("MEMSET &HB00");
        hx_->fill(0x0A80, "FE0A3E 3C CE0A90 39");
        hx_->fill(0x0A90, "0F FF 00 41");
        enter("EXEC &HA80", 20);
        QCOMPARE(hx_->bytes(0x0A91), "00");
        QVERIFY(diskIn(1) == diskIn(0));
        enter(R"(FRMAT"B:")");
        enter("Y", 20);
        QVERIFY(diskIn(1) == DiskImage());
        enter("SYSGEN");
        enter("Y", 4);
        QCOMPARE(diskListing(diskIn(1)), "BOOT80.SYS DBASIC.SYS ");
        QCOMPARE(enter(R"(?DSKF("B:"))"), "270");
    }
};

HEXBENCH_TEST(Hx20DiskBasicTest)

} // namespace hexbench

#include "hx20_disk_basic_test.moc"
