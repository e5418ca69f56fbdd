#pragma once

#include "tests/emulator/machines/hx20/hx20_bench.h"

#include <QObject>

namespace hexbench::test {

/// A test class with this base runs each of its functions four times: with our firmware, with Epson's, and
/// with one in each processor. The rows that need Epson's ROMs skip where those are absent.
class OnEachFirmware : public QObject {
    Q_OBJECT

protected:
    /// The firmware of the current row, to be completed and given to a bench.
    static MachineOptions firmware();
    static bool epsonMaster() { return !firmware().roms.empty(); }
    static bool epsonSlave() { return !firmware().slaveRoms.empty(); }

private slots:
    void initTestCase_data();
    void init();
};

} // namespace hexbench::test
