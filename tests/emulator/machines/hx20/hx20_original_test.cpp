#include "emulator/machines/hx20/firmware_font.h"
#include "emulator/machines/hx20/hx20_description.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

namespace hexbench {
namespace {

/// The board with a stand-in for the slave processor, which always has the answer $01 ready.
class BoardWithStandIn {
public:
    explicit BoardWithStandIn(const MachineOptions& options)
        : board_(hx20::Memory({}, options), hx20::lcdCharacters()) {}

    void run(Cycles cycles) {
        constexpr Address trcsr = 0x11;
        constexpr Byte receiverFull = 0x80;
        constexpr Word bitTime = 16;
        Hd6301<hx20::Board>& master = board_.master();
        for (const Cycles end = master.now() + cycles; master.now() < end;) {
            if ((master.peek(trcsr) & receiverFull) == 0) {
                master.receive({master.now() + 200, bitTime, 0x01});
            }
            board_.run(master.now() + 400, {});
        }
    }

    void tap(const std::vector<std::string_view>& chord) {
        for (const bool down : {true, false}) {
            for (const std::string_view name : chord) {
                board_.setKey(hx20::describe().keyNamed(name).value(), down);
            }
            run(hx20::describe().keyTime);
        }
    }

    void type(std::string_view keys) {
        for (std::size_t index = 0; index < keys.size(); ++index) {
            tap({keys.substr(index, 1)});
        }
    }

    std::vector<std::string> text() const {
        return hx20::readText(board_.lcd().picture(), runningFont(board_));
    }

private:
    hx20::Board board_;
};

} // namespace

/// Epson's ROMs know nothing of our model, so they test it from outside.
class Hx20OriginalTest : public QObject {
    Q_OBJECT

private slots:
    void basicStartsAndCalculates() {
        MachineOptions options;
        for (int index = 0; index < 4; ++index) {
            QFile rom(test::peerPath(QString("hx20/rom%1.bin").arg(index)));
            if (rom.fileName().isEmpty() || !rom.open(QIODevice::ReadOnly)) {
                QSKIP("Needs Epson's ROMs as $PEERS/hx20/rom0.bin ($E000) to rom3.bin ($8000)");
            }
            const QByteArray bytes = rom.readAll();
            options.roms.push_back({lowWord(0xE000 - 0x2000 * index), {bytes.begin(), bytes.end()}});
        }
        BoardWithStandIn hx(options);
        hx.run(1'500'000);
        QCOMPARE(hx.text()[1], "1 MONITOR           ");
        hx.tap({"CTRL", "@"});
        hx.run(600'000);
        hx.type("010226123456");
        hx.tap({"RETURN"});
        hx.run(3'000'000);
        hx.type("2");
        hx.run(5'000'000);
        hx.type("PRINTDATE");
        hx.tap({"SHIFT", "4"});
        hx.type(";84/2");
        hx.tap({"RETURN"});
        hx.run(500'000);
        QCOMPARE(hx.text()[2], "01/02/26 42         ");
    }
};

HEXBENCH_TEST(Hx20OriginalTest)

} // namespace hexbench

#include "hx20_original_test.moc"
