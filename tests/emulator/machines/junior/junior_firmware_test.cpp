#include "core/base/text.h"
#include "emulator/machines/junior/junior_description.h"
#include "tests/emulator/machines/junior/junior_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::JuniorBench;

/// Our monitor against its contracts in junior.inc.
class JuniorFirmwareTest : public QObject {
    Q_OBJECT

    static const Program& firmware() { return *juniorDescription().firmware; }

    static const SourceFile& fileOf(const SourceLine& line) {
        return firmware().files.at(static_cast<std::size_t>(line.file));
    }

    /// The operand of the last `.org` before the statement that begins at `address`.
    static std::string originBefore(Address address) {
        std::string origin;
        for (const Placement& placement : firmware().placements) {
            if (placement.address != address) {
                continue;
            }
            const std::vector<std::string_view> lines = splitLines(fileOf(placement.source).text);
            for (const auto line : std::span(lines).first(static_cast<std::size_t>(placement.source.line))) {
                if (trimmed(line).starts_with(".org ")) {
                    origin = trimmed(line).substr(5);
                }
            }
        }
        return origin;
    }

private slots:
    void eachPublicNameIsWhereItsRoutineLies() {
        int routines = 0;
        for (const Symbol& symbol : firmware().symbols) {
            const Address address = lowWord(symbol.value);
            if (fileOf(symbol.definition).name.ends_with("junior.inc") &&
                juniorDescription().regionAt(address).kind == RegionKind::Rom) {
                QCOMPARE(originBefore(address), symbol.name);
                ++routines;
            }
        }
        QCOMPARE(routines, 90);
    }

    void agreesWithTheMachinesDescription() {
        for (const IoRegister& io : juniorDescription().ioRegisters) {
            QCOMPARE(JuniorBench::symbol(QString::fromUtf8(io.name)), io.address);
        }
        QCOMPARE(JuniorBench::symbol("SAVE"), junior::monitorSave);
        QCOMPARE(JuniorBench::symbol("START"), junior::monitorStart);
        QCOMPARE(JuniorBench::symbol("STEP"), junior::printerMonitorStep);
        QCOMPARE(JuniorBench::symbol("NMIL"), junior::nmiPointer);
        QCOMPARE(JuniorBench::symbol("IRQL"), junior::irqPointer);
    }

    /// Otherwise a dump of one ROM could not replace it.
    void partsKeepToTheirRoomAndUseOnlyEachOthersPublicNames() {
        const auto roomOf = [](const std::string& file) -> AddressRange {
            const auto is = [&](const char* prefix) { return file.find(prefix) != std::string::npos; };
            if (is("/pm")) {
                return is("/pm_") ? AddressRange{0x1000, 0x14F3} : AddressRange{0x1500, 0x17FF};
            }
            return is("/tape_") ? junior::tapeRom : junior::monitorRom;
        };
        std::set<Address> published;
        for (const Symbol& symbol : firmware().symbols) {
            if (fileOf(symbol.definition).name.ends_with("junior.inc")) {
                published.insert(lowWord(symbol.value));
            }
        }
        for (const Placement& each : firmware().placements) {
            const AddressRange room = roomOf(fileOf(each.source).name);
            QVERIFY(room.contains(each.address) && room.contains(lowWord(each.address + each.size - 1)));
            if (each.kind == PlacementKind::Instruction && each.size == 3) {
                const std::span<const Byte> bytes = firmware().image.bytes(each.address, each.size);
                const Address operand = makeWord(bytes[2], bytes[1]);
                QVERIFY2(operand < 0x100 || room.contains(operand) || published.contains(operand),
                         qPrintable(QString::number(each.address, 16)));
            }
        }
    }

    void obeysKeys_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("display");
        QTest::newRow("address") << "12345"
                                 << "234500";
        QTest::newRow("data") << "0200{DA}6789"
                              << "020089";
        QTest::newRow("+ keeps the mode") << "02FF{DA}AB+CD"
                                          << "0300CD";
        QTest::newRow("AD") << "0200{DA}EF{AD}0201{AD}0200"
                            << "0200EF";
        QTest::newRow("ROM stays") << "1F0F{DA}12"
                                   << "1F0F40";
        QTest::newRow("PC") << "00EF{DA}0F+1F{PC}"
                            << "1F0F40";
        QTest::newRow("GO") << "00F3{DA}77{AD}0200{DA}85+FA+4C+33+1C{AD}0200{GO}"
                            << "027700";
        QTest::newRow("BRANCH back") << "1FD5{GO}1205"
                                     << "1205F1";
        QTest::newRow("BRANCH on") << "1FD5{GO}12053440"
                                   << "34400A";
        QTest::newRow("BRANCH cleared") << "1FD5{GO}12053+"
                                        << "000000";
    }

    void obeysKeys() {
        QFETCH(QString, keys);
        JuniorBench junior;
        junior.type(keys);
        QTEST(junior.display(), "display");
    }

    void brkSavesAndGoRestoresEveryRegisterInDecimalModeToo() {
        JuniorBench junior;
        junior.load(0x0200, "A911 A222 A033 38 F8 00EA 8500 8601 8402 08 68 8503 60");
        junior->call(0x0200);
        junior.type("{AD}0203{PC}");
        QCOMPARE(junior.display(), "020A85");
        QCOMPARE(junior.memory(JuniorBench::symbol("PCL"), 7), "0A023DFD113322");
        junior.type("{GO}");
        QCOMPARE(junior.memory(0x0000, 4), "1122333D");
        QCOMPARE(junior.display(), "020A85");
    }

    void scandsLightsAsManyPairsAsBytesSays() {
        const QStringList shown{"AB    ", "ABCD  ", "ABCDEF"};
        for (Byte pairs = 1; pairs <= 3; ++pairs) {
            JuniorBench junior;
            junior.load(0x0200, "208E1D 4C0002");
            junior->call(0x0200);
            junior.load(JuniorBench::symbol("INH"), "EFCDAB");
            junior->poke(JuniorBench::symbol("BYTES"), pairs);
            junior.wait(40'000);
            QCOMPARE(junior.display(), shown[pairs - 1]);
        }
    }

    void takesTheDocumentedTime() {
        for (const auto& [name, cycles] : {std::pair{"CONVD", 675U}, {"SHOW", 1391U}, {"SCANDS", 4309U}}) {
            JuniorBench junior;
            junior->call(JuniorBench::symbol(name));
            QCOMPARE(junior.finishCall(), Cycles{cycles});
        }
    }

    void getkeyKnowsEveryKey() {
        JuniorBench junior;
        for (Byte code = 0; code <= 0x15; ++code) {
            junior->call(JuniorBench::symbol("GETKEY"));
            junior->setKey(KeyId{code}, code < 0x15);
            QVERIFY(junior.finishCall() != 0);
            QCOMPARE(junior.reg("A"), code);
            junior->setKey(KeyId{code}, false);
        }
    }

    void getbytTellsBytesFromCommands_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<int>("a");
        QTest::addColumn<bool>("negative");
        QTest::newRow("byte") << "1C" << 0x1C << true;
        QTest::newRow("the same key twice") << "00" << 0x00 << true;
        QTest::newRow("command") << "{AD}" << 0x10 << false;
        QTest::newRow("digit, then command") << "F{PC}" << 0x14 << false;
    }

    void getbytTellsBytesFromCommands() {
        QFETCH(QString, keys);
        JuniorBench junior;
        junior->call(JuniorBench::symbol("GETBYT"));
        QVERIFY(junior.finishCall(keys) != 0);
        QTEST(int{junior.reg("A")}, "a");
        QTEST(junior.reg("P") >= 0x80, "negative");
    }
};

HEXBENCH_TEST(JuniorFirmwareTest)

} // namespace hexbench

#include "junior_firmware_test.moc"
