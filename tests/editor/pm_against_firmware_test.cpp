#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "core/hexlabel/pm_editor.h"
#include "core/hexlabel/typed_program.h"
#include "editor/pm/pm_mode.h"
#include "emulator/debug/script_player.h"
#include "emulator/machines/registry.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>
#include <QTest>

namespace hexbench {

/// Gives the same keys to PM mode and to the PM Editor of the emulated Junior.
class PmAgainstFirmwareTest : public QObject {
    Q_OBJECT

    static constexpr Address begad = 0x0200;
    static constexpr Address curadPointer = 0xE6;
    static constexpr Address cendPointer = 0xE8;
    static constexpr std::array<Address, 4> entryPoints{0x1500, 0x1533, 0x1667, 0x17C5};

    struct Twins {
        Twins() {
            editor.setLanguage({.hexLabels = true});
            mode.setEditor(&editor);
            junior.boot();
            startTerminalMonitor(junior);
        }

        void settle() {
            const Machine& machine = junior.machine();
            const SerialTerminal& terminal = *machine.attachments().terminal;
            const Cycles limit = machine.now() + 60'000'000;
            do {
                junior.advance(machine.now() + 2000);
            } while (machine.now() < limit &&
                     (terminal.waiting(machine.now()) > 0 || !terminal.listening(machine.now())));
        }

        void press(char key) {
            const bool prints = key == 'P' && pm().waiting() == PmWait::Command;
            history += key;
            test::type(editor, {&key, 1});
            junior.apply(TerminalTextInput{{lowByte(key == '\n' ? '\r' : key)}});
            settle();
            adrift = pm().pastEnd() && (adrift || prints || cendIsRaised());
        }

        void start(PmStart kind) {
            history += '<' + toHex(entryPoints.at(static_cast<std::size_t>(kind)), 4) + '>';
            mode.start(kind);
            junior.apply(CallInput{entryPoints.at(static_cast<std::size_t>(kind))});
            settle();
            for (const char key : kind == PmStart::Warm ? "" : "200," + toHex(endad, 3) + '\n') {
                press(key);
            }
        }

        const PmEditor& pm() const { return *mode.model(); }

        std::vector<Byte> documentBytes() const {
            const std::string text = editor.sourceText();
            std::vector<Byte> bytes;
            for (const hexlabel::TypedLine& line : hexlabel::readTypedProgram(text).lines) {
                for (const Byte byte : line.values()) {
                    bytes.push_back(byte);
                }
            }
            return bytes;
        }

        std::vector<Byte> memory(Address first, std::size_t count) const {
            std::vector<Byte> bytes(count);
            std::generate(bytes.begin(), bytes.end(), [&] { return junior.machine().peek(first++); });
            return bytes;
        }

        Address pointer(Address place) const { return makeWord(memory(place, 2)[1], memory(place, 2)[0]); }
        bool cendIsRaised() const { return pm().pointers().cend != begad + documentBytes().size(); }
        bool endsWithItsMarker() const { return pm().text().find("\n77\n") + 4 == pm().text().size(); }

        /// Whether the Junior would now act on memory beyond the last line, which a document does not have.
        bool needsStrayMemory(char key) const {
            if (pm().waiting() != PmWait::Command) {
                return false;
            }
            if (documentBytes().empty()) {
                return key != 'I';
            }
            if (key == 'S' || !pm().pastEnd()) {
                return key == 'S' && cendIsRaised();
            }
            const bool atCend = !adrift && pm().pointers().curad == pm().pointers().cend;
            return key == 'K' || hexDigitValue(key) || (key == 'I' && !atCend) || (key == 'Z' && adrift);
        }

        SourceEditor editor;
        PmMode mode;
        Debugger junior{findMachineType("junior")->create({})};
        Address endad = 0;
        bool adrift = false; ///< Past the end by a number of lines that depends on what lies there.
        std::string history;
    };

    /// Mostly whole commands, with few different lines so that searches find them and labels are used.
    static std::string randomKeys(QRandomGenerator& random) {
        constexpr std::string_view singles = "KK    ZZZTTLPYY0AFG,\n";
        if (random.bounded(2) == 0) {
            return {singles[random.bounded(static_cast<quint32>(singles.size()))]};
        }
        const std::array<int, 7> opcodes{
            0xFF, 0x20, 0x4C, 0xD0, 0xCA, random.bounded(256), random.bounded(256)};
        std::vector<Byte> line{lowByte(opcodes.at(random.bounded(7U))), lowByte(random.bounded(0x10, 0x13)),
                               0};
        line.resize(hexlabel::instructionLength(line[0]));
        constexpr std::array prefixes{"", "", "I", "I", "S"};
        return prefixes.at(random.bounded(5U)) + toHex(line);
    }

    static void compare(const Twins& twins) {
        const std::vector<Byte> bytes = twins.documentBytes();
        const PmPointers pointers = twins.pm().pointers();
        QVERIFY2(twins.memory(begad, bytes.size()) == bytes, twins.history.c_str());
        QVERIFY2(twins.pointer(cendPointer) == pointers.cend, twins.history.c_str());
        QVERIFY2(twins.pm().pastEnd() || twins.pointer(curadPointer) == pointers.curad,
                 twins.history.c_str());
    }

    static void playRound(Twins& twins, QRandomGenerator& random, bool sparesMarker) {
        for (int count = 0; count < 60 && !QTest::currentTestFailed(); ++count) {
            if (const auto kind = static_cast<PmStart>(random.bounded(1, 100));
                kind <= PmStart::WarmCend && twins.endsWithItsMarker()) {
                twins.start(kind);
            }
            for (const char key : randomKeys(random)) {
                const bool spoilsMarker = twins.pm().waiting() == PmWait::Command &&
                                          (twins.pm().onEndMarker() ? key == 'K' || hexDigitValue(key)
                                                                    : key == 'I' && twins.pm().pastEnd());
                if (twins.needsStrayMemory(key) || (sparesMarker && spoilsMarker) ||
                    QTest::currentTestFailed()) {
                    break;
                }
                twins.press(key);
                compare(twins);
            }
        }
    }

private slots:
    void randomKeysGiveTheSameBytes() {
        QRandomGenerator random(13);
        int assembled = 0;
        int filled = 0;
        for (int round = 0; round < 24; ++round) {
            Twins twins;
            // An ENDAD that ends in 00 or 01 would meet the original's faulty room check.
            twins.endad = lowWord(begad + random.bounded(0x08, round % 3 == 0 ? 0x18 : 0xFF));
            twins.start(PmStart::Cold);
            playRound(twins, random, round % 2 == 0);
            if (QTest::currentTestFailed()) {
                return;
            }
            const std::deque<PmRow>& rows = twins.pm().transcript();
            filled +=
                std::any_of(rows.begin(), rows.end(), [](const PmRow& row) { return row.printed == "FULL"; })
                    ? 1
                    : 0;
            if (twins.endsWithItsMarker()) {
                twins.start(PmStart::WarmCend);
                twins.junior.apply(TerminalTextInput{{'X'}});
                twins.junior.advance(twins.junior.machine().now() + 1'000'000);
                const Image image = assembleHexLabels({"t.hxl", twins.editor.sourceText()}).program.image;
                QCOMPARE(toHex(twins.memory(begad, image.size() + 1)),
                         toHex(image.bytes(begad, image.size())) + "77");
                ++assembled;
            }
        }
        QVERIFY(assembled >= 8);
        QVERIFY(filled >= 4);
    }
};

HEXBENCH_TEST(PmAgainstFirmwareTest)

} // namespace hexbench

#include "pm_against_firmware_test.moc"
