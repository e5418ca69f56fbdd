#include "core/base/hex.h"
#include "emulator/state/state_archive.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {
namespace {

struct ArchivedChip {
    Word counter = 0;
    std::int16_t offset = 0;
    bool running = false;
    std::array<Byte, 2> ram{};
    Byte divider = 0;

    void transferState(StateArchive& archive) {
        archive(counter, offset, running, ram);
        archive.bounded(divider, 3);
    }
    bool operator==(const ArchivedChip&) const = default;
};

bool restoresWhole(const std::vector<Byte>& bytes, ArchivedChip& chip) {
    StateArchive archive(bytes);
    archive(chip);
    return archive.restoredWhole();
}

} // namespace

class StateArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void savesLowByteFirstAndRestores() {
        ArchivedChip chip{0x1234, -2, true, {5, 6}, 3};
        StateArchive archive;
        archive(chip);
        const std::vector<Byte> bytes = archive.takeSaved();
        QCOMPARE(toHex(bytes), "3412FEFF01050603");
        ArchivedChip copy;
        QVERIFY(restoresWhole(bytes, copy));
        QVERIFY(copy == chip);
    }

    void refusesWrongLengthsAndRanges() {
        ArchivedChip chip;
        QVERIFY(!restoresWhole(std::vector<Byte>(7), chip));
        QVERIFY(!restoresWhole(std::vector<Byte>(9), chip));
        QVERIFY(!restoresWhole(std::vector<Byte>(8, 4), chip));
        QCOMPARE(chip.divider, 3);
    }
};

HEXBENCH_TEST(StateArchiveTest)

} // namespace hexbench

#include "state_archive_test.moc"
