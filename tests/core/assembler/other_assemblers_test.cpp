#include "core/isa/opcode.h"
#include "tests/core/assembler/assembling.h"
#include "tests/core/assembler/samples.h"
#include "tests/support/test_registry.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

namespace hexbench {

/// Compares our bytes with those of dasm, ca65 and pasmo.
class OtherAssemblersTest : public QObject {
    Q_OBJECT

    /// The commands that turn in.s into out.bin; none for a dialect whose assembler Debian does not package.
    static QStringList commandsFor(Dialect dialect) {
        switch (dialect) {
        case Dialect::Dasm: return {"dasm in.s -f3 -oout.bin"};
        case Dialect::Ca65: return {"ca65 in.s -o in.o", "ld65 -t none in.o -o out.bin"};
        case Dialect::Zilog: return {"pasmo --bin in.s out.bin"};
        default: return {};
        }
    }

    static void addRow(Dialect dialect, const char* name, const std::string& source) {
        QTest::addRow("%s: %s", std::string(dialectName(dialect)).c_str(), name)
            << commandsFor(dialect) << QByteArray::fromStdString(source + "\n");
    }

    static std::string everyOpcode(Cpu cpu, Dialect dialect) {
        std::string source;
        Address address = 0x1000;
        for (const Opcode& opcode : opcodes(cpu)) {
            // dasm knows neither `ASL A` nor the two operands of AIM and its like.
            const bool unknownToDasm =
                opcode.operands[0] == Operand::A || opcode.operands[1] != Operand::None;
            if (!opcode.redundant && !(dialect == Dialect::Dasm && unknownToDasm)) {
                source += " " +
                          formatInstruction(cpu, address, encodeInstruction(cpu, opcode, {0x1234, 0x56F8})) +
                          "\n";
                address += opcode.size;
            }
        }
        return source;
    }

private slots:
    void giveTheSameBytes_data() {
        QTest::addColumn<QStringList>("commands");
        QTest::addColumn<QByteArray>("source");
        addRow(Dialect::Ca65, "every opcode", ".org $1000\n" + everyOpcode(Cpu::Mos6502, Dialect::Ca65));
        addRow(Dialect::Dasm, "every 6502 opcode",
               " processor 6502\n org $1000\n" + everyOpcode(Cpu::Mos6502, Dialect::Dasm));
        addRow(Dialect::Dasm, "every 6301 opcode",
               " processor hd6303\n org $1000\n" + everyOpcode(Cpu::Hd6301, Dialect::Dasm));
        addRow(Dialect::Zilog, "every opcode", " org 1000h\n" + everyOpcode(Cpu::Z80, Dialect::Zilog));
        for (const test::Sample& sample : test::dialectSamples()) {
            if (!sample.extension && !commandsFor(sample.dialect).isEmpty()) {
                addRow(sample.dialect, sample.name, sample.source);
            }
        }
    }

    void giveTheSameBytes() {
        QFETCH(QStringList, commands);
        QFETCH(QByteArray, source);
        const QTemporaryDir folder;
        QFile input(folder.filePath("in.s"));
        QVERIFY(input.open(QIODevice::WriteOnly) && input.write(source) == source.size() && input.flush());
        for (const QString& command : commands) {
            const QString tool = command.section(' ', 0, 0);
            if (QStandardPaths::findExecutable(tool).isEmpty()) {
                QSKIP(qPrintable(tool + " is not installed"));
            }
            QProcess process;
            process.setWorkingDirectory(folder.path());
            process.setProcessChannelMode(QProcess::MergedChannels);
            process.startCommand(command);
            QVERIFY(process.waitForFinished());
            QVERIFY2(process.exitCode() == 0, process.readAll().constData());
        }
        QFile output(folder.filePath("out.bin"));
        QVERIFY(output.open(QIODevice::ReadOnly));

        const Build build = test::assembleText(source.toStdString());
        QCOMPARE(test::diagnosticsText(build), "");
        const std::vector<Byte> ours = build.program.image.segments().at(0).bytes;
        QCOMPARE(QByteArray::fromStdString({ours.begin(), ours.end()}).toHex(' '),
                 output.readAll().toHex(' '));
    }
};

HEXBENCH_TEST(OtherAssemblersTest)

} // namespace hexbench

#include "other_assemblers_test.moc"
