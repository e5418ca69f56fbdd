#include "app/ports/port_bridge.h"
#include "core/assembler/assembler.h"
#include "core/epsp/capture.h"
#include "core/formats/disk_image.h"
#include "emulator/debug/script_player.h"
#include "emulator/debug/traffic_reader.h"
#include "emulator/machines/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTest>

namespace hexbench::ports {

bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, 60'000);
}

/// Two pseudo-terminals that socat joins, as a null-modem cable joins two ports.
class Cable {
public:
    Cable(QString one, QString other) : one_(std::move(one)), other_(std::move(other)) {
        socat_.start("socat", {"pty,raw,echo=0,link=" + one_, "pty,raw,echo=0,link=" + other_});
        if (!eventually([this] { return QFileInfo::exists(one_) && QFileInfo::exists(other_); })) {
            qFatal("socat did not start");
        }
    }
    Cable(const Cable&) = delete;
    Cable& operator=(const Cable&) = delete;
    ~Cable() { unplug(); }

    const QString& one() const { return one_; }
    const QString& other() const { return other_; }
    void unplug() {
        socat_.terminate();
        socat_.waitForFinished();
    }

private:
    QString one_;
    QString other_;
    QProcess socat_;
};

/// Whatever is at the far end of a cable.
struct FarEnd {
    explicit FarEnd(const QString& name) {
        QObject::connect(&port, &HostPort::received, &context,
                         [this](const QByteArray& bytes) { received += bytes; });
        failure = port.open(name, {38'400});
    }

    HostPort port{QElapsedTimer()};
    QObject context;
    QByteArray received;
    QString failure;
};

struct BridgedMachine {
    explicit BridgedMachine(std::string_view id) : debugger(findMachineType(id)->create({})) {
        QObject::connect(&bridge, &PortBridge::inputArrived,
                         [this](const Input& input) { debugger.apply(input); });
    }

    void call(const std::string& source) {
        const Build build = assemble({"test.asm", " CPU 6301\n ORG $1000\n" + source}, {});
        debugger.load(build.program.image);
        debugger.call(0x1000);
    }

    /// Gives true once the program has returned.
    bool runAMoment() {
        const Machine& machine = debugger.machine();
        const auto stop = debugger.advance(machine.now() + machine.description().cyclesPerSecond / 500);
        bridge.forward(reader.read(machine));
        return stop == StopReason::Returned;
    }

    Debugger debugger;
    TrafficReader reader;
    PortBridge bridge;
};

struct Listener {
    Listener() {
        QObject::connect(&bridge, &PortBridge::heard, [this](const std::vector<LineEvent>& events) {
            capture.append(events);
            bytes += events.size();
        });
    }

    std::string directions() const {
        std::string text;
        for (std::size_t row = 0; row < capture.size(); ++row) {
            text += capture.events(row).front().sender == Sender::Machine ? '>' : '<';
        }
        return text;
    }

    PortBridge bridge;
    epsp::Capture capture;
    std::size_t bytes = 0;
};

class PortBridgeTest : public QObject {
    Q_OBJECT

    std::optional<test::ScratchFolder> folder_;

    Cable cable(const QString& name = "a") const {
        return {folder_.value().path(name + '1'), folder_.value().path(name + '2')};
    }

    /// A disk reset; the two sides take turns, the master first.
    static QList<QByteArray> exchange() {
        QList<QByteArray> turns;
        for (const char* hex : {"0431312005", "06", "010031200E00A0", "06", "020003FB", "06", "04",
                                "010120310E009F", "06", "020003FB", "06", "04"}) {
            turns << QByteArray::fromHex(hex);
        }
        return turns;
    }

private slots:
    void init() {
        if (QStandardPaths::findExecutable("socat").isEmpty()) {
            QSKIP("Needs socat");
        }
        folder_.emplace();
    }
    void cleanup() { folder_.reset(); }

    void aJoinedMachineUsesTheDriveThatAnotherServes() {
        const Cable line = cable();
        BridgedMachine client("hx20");
        BridgedMachine server("hx20");
        server.debugger.apply(PartnersInput{{1, false}});
        server.debugger.apply(DiskInput{0, DiskImage().bytes()});
        client.debugger.boot();
        server.debugger.boot();
        QVERIFY(!client.bridge.start({.mode = PortMode::Join, .ports = {line.one()}}));
        QVERIFY(!server.bridge.start({.mode = PortMode::Serve, .ports = {line.other()}}));
        client.call(" LDAA #1\n JSR $FF73\n LDX #$1100\n LDAA #1\n JSR $FF70\n STAA $1110\n RTS\n"
                    " ORG $1100\n FCB 0,$31,$20,$7E,0,1\n");
        QVERIFY(eventually([&] { return server.runAMoment() || client.runAMoment(); }));
        QCOMPARE(client.debugger.machine().peek(0x1110), 0);
        QCOMPARE(client.debugger.machine().peek(0x1105), 139); // The free blocks of an empty disk.
    }

    void aKimTalksThroughANewPseudoTerminal() {
        BridgedMachine kim("kim1");
        fitTerminal(kim.debugger);
        kim.debugger.boot();
        QVERIFY(!kim.bridge.start({PortMode::Join, SerialLine::Terminal, {1200}, {""}}));
        FarEnd terminal(kim.bridge.plan().ports.front());
        QCOMPARE(terminal.failure, "");
        terminal.port.write("\x7F");
        QVERIFY(eventually([&] { return !kim.runAMoment() && terminal.received.contains("KIM"); }));
    }

    void twoPortsEachHearOneSide() {
        const Cable fromMaster = cable("a");
        const Cable fromSlave = cable("b");
        Listener listener;
        QVERIFY(
            !listener.bridge.start({.mode = PortMode::Listen, .ports = {fromMaster.one(), fromSlave.one()}}));
        std::array<FarEnd, 2> sides{FarEnd(fromMaster.other()), FarEnd(fromSlave.other())};
        std::size_t sent = 0;
        std::size_t turn = 0;
        for (const QByteArray& bytes : exchange()) {
            sides.at(turn++ % 2).port.write(bytes);
            sent += static_cast<std::size_t>(bytes.size());
            QVERIFY(eventually([&] { return listener.bytes == sent; }));
        }
        QCOMPARE(listener.directions(), ">><><><><><><");
        QCOMPARE(sides[0].received + sides[1].received, "");
    }

    void onePortHearsBothAndUnpluggingKeepsWhatItHeard() {
        Cable line = cable();
        Listener listener;
        std::optional<Diagnostic> problem;
        connect(&listener.bridge, &PortBridge::lost, this, [&](const Diagnostic& lost) { problem = lost; });
        QVERIFY(!listener.bridge.start({.mode = PortMode::Listen, .ports = {line.one()}}));
        FarEnd both(line.other());
        const QByteArray bytes = exchange().join().repeated(500);
        both.port.write(bytes);
        QVERIFY(eventually([&] { return listener.bytes == static_cast<std::size_t>(bytes.size()); }));
        line.unplug();
        QVERIFY(eventually([&] { return problem.has_value(); }));
        QCOMPARE(problem.value().position.file, line.one().toStdString());
        QVERIFY(!listener.bridge.active());
        QCOMPARE(listener.directions(), QByteArray(">><><><><><><").repeated(500).toStdString());
    }

    void whatIsNoPortIsRefusedByName() {
        const Cable line = cable();
        const QString file = folder_.value().write("notes.txt", "precious");
        for (const QStringList& names :
             {QStringList{folder_.value().path("missing")}, {file}, {line.one(), line.one()}}) {
            PortBridge bridge;
            const std::optional<Diagnostic> problem =
                bridge.start({.mode = PortMode::Listen, .ports = names});
            QVERIFY(problem && !bridge.active());
            QCOMPARE(problem.value().position.file, names.back().toStdString());
        }
        QCOMPARE(folder_.value().read("notes.txt"), "precious");
    }
};

HEXBENCH_TEST(PortBridgeTest)

} // namespace hexbench::ports

#include "port_bridge_test.moc"
