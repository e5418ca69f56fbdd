#include "core/base/hex.h"
#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20FirmwareTest : public QObject {
    Q_OBJECT

    static Address wordAt(const Program& firmware, int address) {
        return makeWord(firmware.image.at(lowWord(address)), firmware.image.at(lowWord(address + 1)));
    }

    static std::vector<Address> tableSlots() {
        std::vector<Address> all{0xDFEE, 0xDFF1, 0xDFF4, 0xDFF7, 0xDFFA, 0xDFFD};
        for (Address slot = 0xFED1; slot < 0xFFD0; slot += 3) {
            all.push_back(slot);
        }
        return all;
    }

    /// Where a slot leads, by way of the second ROM's table if need be.
    static Address targetOf(const Program& firmware, Address slot) {
        const Address target = wordAt(firmware, slot + 1);
        return AddressRange{0xDFEE, 0xDFFF}.contains(target) ? wordAt(firmware, target + 1) : target;
    }

    /// The entry points that hx20.inc names, by the code that is behind each.
    static std::map<Address, const Symbol*> publicEntries(const Program& firmware) {
        std::map<Address, const Symbol*> entries;
        for (const Symbol& symbol : firmware.symbols) {
            const SourceFile& file = firmware.files.at(static_cast<std::size_t>(symbol.definition.file));
            if (file.name.ends_with("hx20.inc") && symbol.value >= 0x8000) {
                const Symbol* code = firmware.findSymbol("DO_" + symbol.name);
                entries[code != nullptr ? lowWord(code->value) : Address{0}] = &symbol;
            }
        }
        return entries;
    }

private slots:
    void jumpTableAgreesWithTheInclude() {
        const Program& firmware = *Hx20Bench().machine().description().firmware;
        const auto entries = publicEntries(firmware);
        QCOMPARE(entries.size(), 85U);
        for (const auto& [code, symbol] : entries) {
            QVERIFY2((symbol->value - 0xFED1) % 3 == 0, symbol->name.c_str());
            QVERIFY2(targetOf(firmware, lowWord(symbol->value)) == code, symbol->name.c_str());
        }
    }

    void everySlotIsANamedEntry() {
        Hx20Bench hx;
        const Program& firmware = *hx.machine().description().firmware;
        const auto entries = publicEntries(firmware);
        for (const Address slot : tableSlots()) {
            QCOMPARE(hx.bytes(slot), "7E");
            QVERIFY2(entries.contains(targetOf(firmware, slot)), toHex(slot, 4).c_str());
        }
    }

    void registersHaveTheNamesOfTheInclude() {
        const MachineDescription& description = Hx20Bench().machine().description();
        int named = 0;
        for (const IoRegister& port : description.ioRegisters) {
            if (const Symbol* symbol = description.firmware->findSymbol(port.name)) {
                QCOMPARE(symbol->value, port.address);
                ++named;
            }
        }
        QCOMPARE(named, 31);
    }

    void resetSetsHooksPointersAndRamSize() {
        Hx20Bench hx({.expansionRam = {{0x4000, 0x5FFF}}});
        QCOMPARE(hx.bytes(0xFFD0, 22), "0145019601E801FF01C202200378027D02D003240169");
        QCOMPARE(hx.bytes(0xFFEE, 18), "01060109010C010F011201150118011BE000");
        QCOMPARE(hx.bytes(0x012C, 2) + hx.bytes(0x0134, 2) + hx.bytes(0x4000), "6000600000");
        QCOMPARE(Hx20Bench().bytes(0x012C, 2), "4000");
        hx.fill(0x0115, "111111222222");
        hx.machine().reset();
        hx.boot();
        QCOMPARE(hx.bytes(0x0100, 27), hx.bytes(0xFFB5, 24) + "222222");
    }

    void trapShowsPlaceAndRegisters_data() {
        QTest::addColumn<QString>("ending");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QString>("stack");
        QTest::newRow("undefined") << "CLC | FCB $00"
                                   << "Trap at 1007"
                                   << " C=C0 S=04AD";
        QTest::newRow("bad hooks") << "STD INTIRQ | SEI | FCB $87"
                                   << "Trap at 100A"
                                   << " C=D0 S=04AD";
        QTest::newRow("own stack") << "LDS #$3FFF | FCB $02"
                                   << "Trap at 1009"
                                   << " C=C0 S=3FFF";
        QTest::newRow("into the ports") << "JMP $0010"
                                        << "Trap at 0010"
                                        << " C=C0 S=04AD";
        QTest::newRow("SWI") << "SEC | SWI"
                             << "SWI at 1007"
                             << " C=C1 S=04AD";
    }

    void trapShowsPlaceAndRegisters() {
        QFETCH(QString, ending);
        QFETCH(QString, title);
        QFETCH(QString, stack);
        Hx20Bench hx;
        QCOMPARE(hx.call("LDD #$12AB | LDX #$5678 |" + ending.toStdString()), "no return");
        QCOMPARE(hx.row(1), title.leftJustified(20).toStdString());
        QCOMPARE(hx.row(2), " A=12 B=AB   X=5678 ");
        QCOMPARE(hx.row(3), (stack + " P=" + title.right(4) + ' ').toStdString());
        hx.type("B RETURN");
        hx.run(100000);
        QCOMPARE(hx.row(1), "1 MONITOR           ");
    }

    void hexbin_data() {
        QTest::addColumn<QString>("program");
        QTest::addColumn<QString>("expected"); // A, B, X, and Z if it is set.
        const auto row = [](const char* digits, const char* expected) {
            QTest::addRow("HEXBIN %s", digits)
                << QString("LDX #1 | LDAA #'%1' | LDAB #'%2' | JMP HEXBIN").arg(digits[0]).arg(digits[1])
                << expected;
        };
        row("4A", "4A 00 0001Z");
        row("F9", "F9 00 0001Z");
        row("00", "00 00 0001Z");
        for (const char* digits : {"G0", "0G", "/0", "0:", "@0", "a0"}) {
            row(digits, " 01 0001");
        }
    }

    void hexbin() {
        QFETCH(QString, program);
        QFETCH(QString, expected);
        Hx20Bench hx;
        std::string result = hx.call(program.toStdString());
        result += hx.flags("Z");
        QVERIFY2(result.ends_with(expected.toStdString()), result.c_str());
    }

    void bindecWritesFiveDigits() {
        Hx20Bench hx;
        for (const int number : {0, 9, 10, 99, 100, 909, 1000, 9999, 10000, 12345, 59999, 65535}) {
            QVERIFY(
                hx.call("LDX #$2000 | LDD #" + std::to_string(number) + " | JMP BINDEC").ends_with("2005"));
            QCOMPARE(QByteArray::fromHex(hx.bytes(Hx20Bench::results, 6).c_str()),
                     QByteArray::number(number).rightJustified(5, '0') + '\0');
        }
    }

    void wrtp26ChangesOnlyTheMaskedBits() {
        Hx20Bench hx;
        QCOMPARE(hx.call("LDX #7 | LDD #$31E0 | JMP WRTP26"), "31 E0 0007");
        QCOMPARE(hx.bytes(0x4F), "28");
        QCOMPARE(hx.flags("I"), "");
        hx.hold("A");
        QCOMPARE(hx.machine().peek(0x02) & 0x20, 0x20);
    }

    void clockIsSetAndRead() {
        Hx20Bench hx;
        hx.call("OIM #$10,RTCB | LDX #time | JMP SETCLK | time: FCB $12,$31,$99,$23,$59,$59");
        QCOMPARE(hx.bytes(0x4B), "12");
        QVERIFY(hx.call("LDX #$2000 | JMP GETCLK").ends_with("2000"));
        QCOMPARE(hx.bytes(Hx20Bench::results, 6), "123199235959");
        hx.call("wait: TST RTCA | BPL wait | LDX #$2000 | JMP GETCLK");
        QCOMPARE(hx.bytes(Hx20Bench::results, 6), "010100000000");
    }

    void sleepEndsWithTheAlarm() {
        Hx20Bench hx;
        hx.machine().setClock({});
        hx.start("LDAA #2 | STAA ALMSEC | OIM #$20,RTCB | LDD #$1234 | LDX #5 | SEI | JMP SLEEP");
        QVERIFY(!hx.finish(2 * Hx20Bench::second - 100));
        QVERIFY(hx.finish(300));
        QCOMPARE(hx.flags("I") + hx.bytes(0x7D) + hx.bytes(0x4B, 2), "082200");
        QCOMPARE(hx.call("RTS"), "12 34 0005");
    }

    void clockHookGetsTheFlags() {
        Hx20Bench hx;
        hx.start("LDX #tick | STX INTCLK+1 | LDAA #$2F | STAA RTCA | OIM #$40,RTCB | BRA * |"
                 "tick: INC $2000 | ANDA #$C0 | STAA $2001 | RTI");
        hx.run(3 * Hx20Bench::second);
        QCOMPARE(hx.bytes(Hx20Bench::results, 2), "06C0");
    }

    void unclaimedInterruptsDoNoHarm() {
        Hx20Bench hx;
        QVERIFY(hx.call("LDAA #$04 | STAA TCSR | JSR SLEEP | JSR SLEEP | JMP SLEEP") != "no return");
        QCOMPARE(hx.machine().peek(0x08) & 0x24, 0x04);
        QVERIFY(hx.call("LDAA #$06 | STAA TRCSR | NOP | NOP | RTS") != "no return");
        QCOMPARE(hx.machine().peek(0x11) & 0x06, 0x02);
    }
};

HEXBENCH_TEST(Hx20FirmwareTest)

} // namespace hexbench

#include "hx20_firmware_test.moc"
