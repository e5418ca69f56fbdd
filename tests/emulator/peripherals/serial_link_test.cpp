#include "core/base/hex.h"
#include "emulator/peripherals/serial_link.h"
#include "emulator/peripherals/tf20.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class SerialLinkTest : public QObject {
    Q_OBJECT

    static constexpr Cycles second = 614'400;

private slots:
    void conversations_data() {
        // Each step is what the master sends, `>`, and all that it hears in the next 60 ms. `~` waits 1.5 s.
        QTest::addColumn<QString>("script");
        QTest::addColumn<unsigned>("served");
        const QString select = "0431312005>06 ";
        const QString header = select + "010031207E0030>06 ";
        const QString text = "020103FA>06 ";
        const QString replyHeader = "010120317E012E ";
        const QString turned = header + text + "04>" + replyHeader;
        const QString replyText = "028B000370 ";
        const QString ending = "06>" + replyText + "06>04 04>";
        const QString reply = "04>" + replyHeader + ending;
        QTest::newRow("reset") << select +
                                      "010031200E00A0>06 020003FB>06 04>010120310E009F 06>020003FB 06>04 04>"
                               << 0U;
        QTest::newRow("open") << select + "010031200F0E91>06 02000101414243202020202042415300"
                                          "03BD>06 "
                                          "04>010120310F009E 06>02FF03FC 06>04 04>"
                              << 1U;
        QTest::newRow("nobody there") << "0431322005> 010032207E002F> 020103FA> 04>" << 0U;
        QTest::newRow("select with no EOT") << "31312005>06" << 0U;
        QTest::newRow("bad header") << select + "010031207E0031>15 05>15 010031207E0030>06 " + text + reply
                                    << 1U;
        QTest::newRow("header for another") << select + "010032207E002F>15" << 0U;
        QTest::newRow("bad text") << header + "020103FB>15 020102FB>15 " + text + reply << 1U;
        QTest::newRow("ACKs not heard") << header + "05>06 " + text + "05>06 " + reply << 1U;
        QTest::newRow("ACK heard as NAK") << header + text + text + reply << 1U;
        QTest::newRow("header left out") << header + text + reply + ' ' + text + reply << 2U;
        QTest::newRow("text cut short") << header + "0201> ~> 05>15 " + text + reply << 1U;
        QTest::newRow("ENQ in a text with no STX") << header + "0503F6> ~> 05>15 " + text + reply << 1U;
        QTest::newRow("select in a text with no STX") << header + "043131200503> ~> 05>15" << 0U;
        QTest::newRow("reply refused")
            << turned + "15>" + replyHeader + "06>" + replyText + "15>" + replyText + "06>04" << 1U;
        QTest::newRow("refused three times")
            << turned + "15>" + replyHeader + "15>" + replyHeader + "15>04 04>" << 1U;
        QTest::newRow("reply not answered") << turned + "~>05 " + ending << 1U;
        QTest::newRow("master gone") << turned + "~>05 ~>05 ~>04 ~> " + select << 1U;
        QTest::newRow("reply not wanted") << header + text + select + "04> ~>" << 1U;
    }

    /// Once straight, and once with the link replaced by a restored one at every event.
    void conversations() {
        QFETCH(QString, script);
        QFETCH(unsigned, served);
        for (const bool restoring : {false, true}) {
            auto link = std::make_unique<SerialLink>(second);
            link->connect({1, false});
            link->floppy().insert(0, DiskImage().bytes());
            TrafficLog log;
            Cycles now = 0;
            for (const QString& step : script.split(' ', Qt::SkipEmptyParts)) {
                const QByteArray sent = QByteArray::fromHex(step.section('>', 0, 0).toLatin1());
                link->send(std::vector<Byte>(sent.begin(), sent.end()), Sender::Machine, now);
                now += step.startsWith('~') ? second * 3 / 2 : second * 6 / 100;
                std::string heard;
                while (link->nextEvent() <= now) {
                    const std::optional<LineByte> byte = link->passEvent(log);
                    heard += byte ? toHex(byte->data, 2) : "";
                    if (restoring) {
                        StateArchive saving;
                        link->transferState(saving);
                        const std::vector<Byte> state = saving.takeSaved();
                        StateArchive archive(state);
                        link = std::make_unique<SerialLink>(second);
                        link->transferState(archive);
                        QVERIFY(archive.restoredWhole());
                    }
                }
                QCOMPARE(step.section('>', 0, 0) + '>' + QString::fromStdString(heard), step);
            }
            QCOMPARE(link->floppy().status(0).accesses, served);
        }
    }
};

HEXBENCH_TEST(SerialLinkTest)

} // namespace hexbench

#include "serial_link_test.moc"
