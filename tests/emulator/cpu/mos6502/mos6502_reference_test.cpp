#include "emulator/machines/bare/bare6502.h"
#include "tests/emulator/cpu/mos6502/rig.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <zlib.h>

namespace hexbench {

using test::Mos6502Rig;

/// Checks the core against other people's tests.
class Mos6502ReferenceTest : public QObject {
    Q_OBJECT

    static QList<QByteArray> gzippedLines(const QString& path) {
        QList<QByteArray> lines;
        gzFile file = gzopen(QFile::encodeName(path).constData(), "rb");
        std::array<char, 8192> line{};
        while (gzgets(file, line.data(), static_cast<int>(line.size())) != nullptr) {
            lines.append(line.data());
        }
        gzclose(file);
        return lines;
    }

    static Mos6502Rig rigFrom(const QJsonObject& state) {
        Mos6502Rig rig;
        std::size_t index = 0;
        for (const char* name : {"pc", "a", "x", "y", "s", "p"}) {
            rig.cpu.writeRegister(index++, lowWord(state[name].toInt()));
        }
        for (const QJsonValue cell : state["ram"].toArray()) {
            rig.ram[lowWord(cell[0].toInt())] = lowByte(cell[1].toInt());
        }
        return rig;
    }

    static std::string traceFrom(const QJsonArray& cycles) {
        std::string trace;
        for (const QJsonValue cycle : cycles) {
            trace += Mos6502Rig::describe(cycle[2].toString() == "read" ? 'r' : 'w',
                                          lowWord(cycle[0].toInt()), lowByte(cycle[1].toInt()));
        }
        return trace;
    }

private slots:
    void passesTheSingleStepVectors() {
        const QString path = test::sharedPath("vectors/6502.jsonl.gz");
        if (path.isEmpty()) {
            QSKIP("../shared/vectors/6502.jsonl.gz is absent");
        }
        const QList<QByteArray> lines = gzippedLines(path);
        QCOMPARE(lines.size(), 9060);
        for (const QByteArray& line : lines) {
            const QJsonObject vector = QJsonDocument::fromJson(line).object();
            Mos6502Rig rig = rigFrom(vector["initial"].toObject());
            const Mos6502Rig expected = rigFrom(vector["final"].toObject());
            QCOMPARE(rig.step(), StepResult::Done);
            QCOMPARE(rig.trace, traceFrom(vector["cycles"].toArray()));
            QVERIFY2(rig.ram == expected.ram, line.constData());
            for (std::size_t index = 0; index < mos6502Description().registers.size(); ++index) {
                QVERIFY2(rig.cpu.readRegister(index) == expected.cpu.readRegister(index), line.constData());
            }
        }
    }

    void passesKlausDormannsFunctionalTest() {
        constexpr Address success = 0x3469;
        const QString path = test::peerPath("6502/6502_functional_test.bin");
        if (path.isEmpty()) {
            QSKIP("$PEERS/6502/6502_functional_test.bin is absent");
        }
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const std::unique_ptr<Machine> machine = bare6502Type().create({});
        machine->call(0x0400);
        Address address = 0;
        for (const char value : file.readAll()) {
            machine->poke(address++, lowByte(value));
        }
        machine->run(100'000'000, AddressSet().set(success));
        QCOMPARE(machine->programCounter(), success);
        QCOMPARE(machine->now(), Cycles{96'241'364});
    }
};

HEXBENCH_TEST(Mos6502ReferenceTest)

} // namespace hexbench

#include "mos6502_reference_test.moc"
