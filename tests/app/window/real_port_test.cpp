#include "app/docks/inspector/inspector.h"
#include "app/ports/host_port.h"
#include "tests/app/window/ide_driver.h"
#include "tests/support/test_registry.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QRadioButton>

namespace hexbench {

/// The far end is a pseudo-terminal that the test makes.
class RealPortTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    std::unique_ptr<HostPort> farEnd_;
    std::unique_ptr<QObject> context_; ///< What is still queued from one test must not reach the next.
    QByteArray received_;

    void connectAs(test::IdeDriver& ide, const QString& mode) const {
        ide.onNextDialog([&](QDialog& dialog) {
            for (QRadioButton* button : dialog.findChildren<QRadioButton*>()) {
                if (button->text().startsWith('&' + mode)) {
                    button->click();
                }
            }
            dialog.findChild<QComboBox*>("port")->setCurrentText(farEnd_->name());
            dialog.accept();
        });
        ide.choose({"Serial", "Real Port…"});
    }

private slots:
    void init() {
        context_ = std::make_unique<QObject>();
        received_.clear();
        farEnd_ = std::make_unique<HostPort>(QElapsedTimer());
        connect(farEnd_.get(), &HostPort::received, context_.get(),
                [this](const QByteArray& bytes) { received_ += bytes; });
        QCOMPARE(farEnd_->open({}, {}), "");
    }
    void cleanup() {
        context_.reset();
        farEnd_.reset();
    }

    void aJoinedProgramsSelectGoesOutAndItsAnswerComesIn() {
        test::IdeDriver ide("hx20");
        connectAs(ide, "Join");
        QCOMPARE(ide.find<QLabel>("portState").text(), "Joined to " + farEnd_->name());
        ide.typeProgram({" ORG $1000", " LDAA #1", " JSR $FF73", "L LDX #P", " JSR $FF70", " BRA L",
                         "P FCB 0,$31,$20,$0E,0,0"});
        ide.press("F5");
        connect(farEnd_.get(), &HostPort::received, context_.get(), [this] { farEnd_->write("\x06"); });
        QTRY_VERIFY_WITH_TIMEOUT(received_.contains(QByteArray::fromHex("010031200E00A0")), patience);
        ide.choose({"Serial", "Disconnect Real Port"});
        QVERIFY(ide.find<QLabel>("portState").isHidden());
    }

    void theDisplayIsServed() {
        test::IdeDriver ide("hx20");
        const_cast<MachineController&>(ide.window().machine()).edit(PartnersInput{{0, true}});
        connectAs(ide, "Serve");
        farEnd_->write(QByteArray::fromHex("0431302005"));
        QTRY_COMPARE_WITH_TIMEOUT(received_, "\x06", patience);
    }

    void unpluggingGivesAMessageAndKeepsTheCapture() {
        test::IdeDriver ide("kim1");
        connectAs(ide, "Listen");
        farEnd_->write(QByteArray::fromHex("04 31312005 06"));
        const TrafficPtr traffic = ide.find<Inspector>().captures().shown();
        QTRY_COMPARE_WITH_TIMEOUT(traffic->capture.size(), 3U, patience);
        farEnd_.reset();
        QTRY_VERIFY_WITH_TIMEOUT(ide.window().findChild<QMessageBox*>() != nullptr, patience);
        QVERIFY(ide.find<QMessageBox>().text().contains("unplugged"));
        QVERIFY(ide.find<Inspector>().captures().shown() == traffic && !traffic->growing);
        QCOMPARE(traffic->capture.size(), 3U);
    }
};

HEXBENCH_TEST(RealPortTest)

} // namespace hexbench

#include "real_port_test.moc"
