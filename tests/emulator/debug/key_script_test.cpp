#include "emulator/debug/key_pacer.h"
#include "emulator/debug/key_script.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class KeyScriptTest : public QObject {
    Q_OBJECT

    const MachineDescription machine_{.id = "toy",
                                      .keys = {{"A", 'A', 'a'},
                                               {"B", 'B'},
                                               {"+", '+', '}'},
                                               {"GO"},
                                               {.name = "SHIFT", .kind = KeyKind::Shift},
                                               {.name = "CTRL", .kind = KeyKind::Control},
                                               {.name = "STEP", .kind = KeyKind::Switch}},
                                      .keyTime = 10};

    QString played(const QString& script) const {
        const auto inputs = parseKeyScript(script.toStdString(), machine_);
        if (!inputs) {
            return QString("column %1: %2")
                .arg(inputs.error().position.column)
                .arg(QString::fromStdString(inputs.error().message.english()));
        }
        QStringList events;
        for (const TimedInput& each : inputs->inputs) {
            const auto& input = std::get<KeyInput>(each.input);
            events += QString("%1%2%3").arg(each.time).arg(input.down ? "v" : "^",
                                                           machine_.key(input.key).name.data());
        }
        return events.join(' ');
    }

private slots:
    void scripts_data() {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("events");
        const auto row = [](const char* script, const char* events) {
            QTest::newRow(script) << script << events;
        };
        row("AA", "10vA 20^A 30vA 40^A");
        row("a", "10vSHIFT 10vA 20^A 20^SHIFT");
        row("b", "10vB 20^B");
        row("{go}{+}", "10vGO 20^GO 30v+ 40^+");
        row("{CTRL++}", "10vCTRL 10v+ 20^+ 20^CTRL");
        row("{}}", "10vSHIFT 10v+ 20^+ 20^SHIFT");
        row("A{WAIT 100}B", "10vA 20^A 130vB 140^B");
        row("{STEP}A{STEP}", "10vSTEP 20vA 30^A 40vSTEP");
        row("Aé", "column 2: machine toy has no key that types 'é'");
        row("AB{STOP}", "column 3: machine toy has no key {STOP}; its named keys are: GO SHIFT CTRL STEP");
        row("A{GO", "column 2: this '{' has no closing '}'");
        row("{WAIT -1}",
            "column 1: WAIT takes a decimal number of cycles up to 1000000000000, as in {WAIT 50000}");
    }

    void scripts() {
        QFETCH(QString, script);
        QFETCH(QString, events);
        QCOMPARE(played(script), events);
    }

    void keysStruckWhilePausedAreSpreadOut() {
        KeyPacer pacer(machine_);
        std::vector<Cycles> times;
        for (const bool down : {true, false, true, false}) {
            times.push_back(pacer.pace({KeyId{0}, down}, 500).time);
        }
        QCOMPARE(times, (std::vector<Cycles>{500, 510, 520, 530}));
        QCOMPARE(pacer.pace({KeyId{0}, true}, 900).time, Cycles{900});
    }
};

HEXBENCH_TEST(KeyScriptTest)

} // namespace hexbench

#include "key_script_test.moc"
