#include "tests/emulator/machines/hx20/on_each_firmware.h"

#include <QTest>

namespace hexbench::test {

void OnEachFirmware::initTestCase_data() {
    QTest::addColumn<bool>("masterIsEpsons");
    QTest::addColumn<bool>("slaveIsEpsons");
    QTest::newRow("ours") << false << false;
    QTest::newRow("epson") << true << true;
    QTest::newRow("epson-slave") << false << true;
    QTest::newRow("epson-master") << true << false;
}

void OnEachFirmware::init() {
    QFETCH_GLOBAL(bool, masterIsEpsons);
    QFETCH_GLOBAL(bool, slaveIsEpsons);
    if ((masterIsEpsons || slaveIsEpsons) && !epsonRoms()) {
        QSKIP(needsEpsonRoms);
    }
}

MachineOptions OnEachFirmware::firmware() {
    QFETCH_GLOBAL(bool, masterIsEpsons);
    QFETCH_GLOBAL(bool, slaveIsEpsons);
    MachineOptions options = epsonRoms().value_or(MachineOptions{});
    if (!masterIsEpsons) {
        options.roms.clear();
    }
    if (!slaveIsEpsons) {
        options.slaveRoms.clear();
    }
    return options;
}

} // namespace hexbench::test
