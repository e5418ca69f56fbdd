#include "app/controller/battery_store.h"
#include "app/files/kept_memory_file.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::ScratchFolder;

class BatteryStoreTest : public QObject {
    Q_OBJECT

    static MachineSetup plain() { return {findMachineType("hx20"), {}}; }
    static std::vector<Segment> ram(Byte value) { return {{0x1000, {value}}}; }
    static std::vector<Segment> stored(const QString& path) {
        return *readKeptMemory(path, plain().type->description());
    }
    static void keep(BatteryStore& store, const MachineSetup& setup, Byte value) {
        store.note(setup, ram(value));
        store.flush();
    }

private slots:
    void eachFirmwareAndSizeOfRamHasItsOwn() {
        const ScratchFolder folder;
        std::vector<MachineSetup> setups(4, plain());
        setups[1].options.roms = {{0x8000, {1}}, {0xA000, {2}}};
        setups[2].options.roms = {{0x8000, {3}}};
        setups[3].options.expansionUnit.emplace();
        {
            BatteryStore store({folder.path("ram")});
            for (std::size_t each = 0; each < setups.size(); ++each) {
                keep(store, setups[each], lowByte(each));
            }
        }
        std::swap(setups[1].options.roms.front(), setups[1].options.roms.back());
        setups[0].plugIn = PlugIn::Cartridge;
        BatteryStore store({folder.path("ram")});
        for (std::size_t each = 0; each < setups.size(); ++each) {
            QVERIFY(store.recall(setups[each]) == ram(lowByte(each)));
        }
        QVERIFY(!store.problem());
    }

    void aDamagedFileIsReportedAndLeftAloneUntilAColdStart() {
        const ScratchFolder folder;
        const QString path = folder.write("hx20-own.json", "{ broken");
        BatteryStore store({folder.path(".")});
        QVERIFY(store.recall(plain()).empty());
        QVERIFY(store.problem());
        keep(store, plain(), 1);
        QCOMPARE(folder.read("hx20-own.json"), "{ broken");
        QVERIFY(store.recall(plain()) == ram(1));

        store.clear(plain());
        keep(store, plain(), 2);
        QCOMPARE(folder.read("hx20-own.json.bak"), "{ broken");
        QVERIFY(stored(path) == ram(2));
    }

    void aSecondHexbenchLosesNothingOfTheFirst() {
        const ScratchFolder folder;
        std::optional<BatteryStore> first(BatterySettings{folder.path(".")});
        keep(*first, plain(), 1);
        BatteryStore second({folder.path(".")});
        QVERIFY(second.recall(plain()) == ram(1));
        keep(*first, plain(), 2);
        keep(second, plain(), 3);
        QVERIFY(second.problem());
        QVERIFY(stored("hx20-own.json") == ram(2));

        first.reset();
        second.flush();
        QVERIFY(stored("hx20-own.json") == ram(3));
        QVERIFY(stored("hx20-own.json.bak") == ram(2));
    }

    void keepingAgainAfterABlankStartLeavesASafeCopy() {
        const ScratchFolder folder;
        BatteryStore store({folder.path(".")});
        keep(store, plain(), 1);
        store.setKeeping(false);
        QVERIFY(store.recall(plain()).empty());
        keep(store, plain(), 2);
        QVERIFY(stored("hx20-own.json") == ram(1));
        store.setKeeping(true);
        keep(store, plain(), 3);
        QVERIFY(stored("hx20-own.json") == ram(3));
        QVERIFY(stored("hx20-own.json.bak") == ram(1));
    }
};

HEXBENCH_TEST(BatteryStoreTest)

} // namespace hexbench

#include "battery_store_test.moc"
