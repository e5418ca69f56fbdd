#include "core/base/hex.h"
#include "core/formats/byte_text.h"
#include "core/formats/program_format.h"
#include "tests/support/diagnostic_places.h"
#include "tests/support/test_registry.h"

#include <QProcess>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <QTest>

namespace hexbench {

using namespace std::string_literals;

class ProgramFormatTest : public QObject {
    Q_OBJECT

    static constexpr std::array addressedFormats{ProgramFormat::IntelHex, ProgramFormat::SRecords,
                                                 ProgramFormat::PaperTape, ProgramFormat::LoadModule};

    static Program randomProgram(QRandomGenerator& random, int longestStretch) {
        Program program;
        for (int stretch = random.bounded(1, 5); stretch > 0; --stretch) {
            // Some wrap round, and so fill both the first address and the last.
            Address address = lowWord(random.bounded(4) == 0 ? 0xFFF0 : random.generate());
            for (int count = random.bounded(1, longestStretch); count > 0; --count) {
                program.image.write(address++, lowByte(random.generate()));
            }
        }
        program.entry = lowWord(random.bounded(1, 0x10000));
        return program;
    }

    static Program smallProgram() {
        Program program;
        program.image.write(0x1000, std::vector<Byte>{0x86, 0x01, 0x39});
        program.entry = 0x1002;
        return program;
    }

    static std::string written(const Program& program, ProgramFormat format) {
        return std::string(asText(*writeProgram(program, format)));
    }

    static Build recognisedAndRead(std::span<const Byte> bytes, const std::string& name = "t.txt") {
        return readProgram(bytes, recogniseProgramFormat(bytes, name).value(), name);
    }

    static QString summaryOf(const Program& program) {
        std::string text;
        for (const Segment& segment : program.image.segments()) {
            text += toHex(segment.start, 4) + '=' + toHex(segment.bytes) + ' ';
        }
        return QString::fromStdString(text + (program.entry ? '>' + toHex(*program.entry, 4) : "")).trimmed();
    }

    static std::vector<Byte> throughSrecCat(std::span<const Byte> input, const char* from, const char* to) {
        QProcess process;
        process.start("srec_cat", {"-", from, "-o", "-", to});
        process.write(asText(input).data(), static_cast<qint64>(input.size()));
        process.closeWriteChannel();
        process.waitForFinished();
        return toBytes(process.readAllStandardOutput().toStdString());
    }

private slots:
    void writesEachFormat() {
        const Program program = smallProgram();
        QCOMPARE(written(program, ProgramFormat::IntelHex), ":031000008601392D\n:00100201ED\n");
        QCOMPARE(written(program, ProgramFormat::SRecords), "S0030000FC\nS106100086013929\nS9031002EA\n");
        QCOMPARE(written(program, ProgramFormat::PaperTape), ";03100086013900D3\r\n;0000010001\r\n");
        QCOMPARE(toHex(*writeProgram(program, ProgramFormat::LoadModule)), "0310008601392D001002EE");
    }

    void binaryFillsGapsAndMustFit() {
        Program program = smallProgram();
        program.image.write(0x1005, 0);
        const std::vector<Byte> bytes = *writeProgram(program, ProgramFormat::Binary);
        QCOMPARE(toHex(bytes), "860139000000");
        QCOMPARE(summaryOf(readProgram(bytes, ProgramFormat::Binary, "", 0xFFFA).program),
                 "FFFA=860139000000");
        QVERIFY(!readProgram(bytes, ProgramFormat::Binary, "", 0xFFFB).succeeded());
        QVERIFY(!recognisedAndRead(toBytes("RIFF\0\0\0\0WAVEfmt "s), "t.wav").succeeded());
    }

    void keepsAStartThatIsNotTheLowestAddress() {
        Program program = smallProgram();
        program.entry.reset();
        QVERIFY(written(program, ProgramFormat::IntelHex).ends_with(":00000001FF\n"));
        program.placements = {{.address = 0x1002, .size = 1}};
        QVERIFY(written(program, ProgramFormat::IntelHex).ends_with(":00100201ED\n"));
    }

    void anyProgramComesBackRecognisedAndUnchanged() {
        QRandomGenerator random(3);
        for (int round = 0; round < 40; ++round) {
            const Program program = randomProgram(random, round == 0 ? 60000 : 300);
            for (const ProgramFormat format : addressedFormats) {
                const Build build = recognisedAndRead(*writeProgram(program, format), "misnamed.bin");
                QCOMPARE(test::placesOf(build.diagnostics), "");
                QVERIFY(build.program.image == program.image);
                QCOMPARE(build.program.entry,
                         format == ProgramFormat::PaperTape ? std::nullopt : program.entry);
            }
        }
    }

    void noChangedOrCutFileLoadsOtherBytesInSilence() {
        QRandomGenerator random(4);
        const Program program = randomProgram(random, 40);
        for (const ProgramFormat format : addressedFormats) {
            const std::vector<Byte> whole = *writeProgram(program, format);
            for (std::size_t index = 0; index < whole.size(); ++index) {
                std::vector<Byte> changed = whole;
                changed[index] ^= lowByte(1 << random.bounded(8));
                for (const auto bytes : {std::span<const Byte>(changed), std::span(whole).first(index)}) {
                    const Build build = readProgram(bytes, format, "t");
                    QVERIFY2(!build.diagnostics.empty() || build.program.image == program.image,
                             std::string(asText(bytes)).c_str());
                }
            }
        }
    }

    void reads_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("summary");
        QTest::addColumn<QString>("places");
        const auto row = [](const char* name, const std::string& file, const char* summary,
                            const char* places = "") {
            QTest::newRow(name) << QByteArray::fromStdString(file) << summary << places;
        };
        const std::string data = ":031000008601392D\n";
        const std::string end = ":00000001FF\n";
        const char* const loaded = "1000=860139";
        row("untidy", "\xEF\xBB\xBF\r\n\u00A0:031000008601392d ; code\r# note\r:00000001ff\x1A\x1A", loaded);
        row("UTF-16",
            std::string(
                asText(std::span(reinterpret_cast<const Byte*>(u":031000008601392D\r\n:00000001FF"), 60))),
            loaded);
        row("CP/M end", data + ":0000000000\r\n\x1Aold text", loaded);
        row("segments", ":020000020100FB\n:030000008601393D\n:0400000301000002F6\n" + end,
            "1000=860139 >1002");
        row("linear start", data + ":0400000500001002E5\n" + end, "1000=860139 >1002");
        row("title", "My program\nby me\nin 1983\n" + data + end + "Thanks", loaded, "W1:1");
        row("no end", data, loaded, "W1:1");
        row("after the end", data + end + ":01200000EAF5\n", loaded, "W3:1");
        row("overlap", data + ":01100000EA05\n" + end, "1000=EA0139", "W2:4");
        row("S2 and S8", "S20700100086013928\nS804001002E9\n", "1000=860139 >1002");
        row("bare S9", "s106100086013929\nS9\n", loaded, "W2:1");
        row("tape run together", "\0\0;03100086013900D3;0000010001\x13"s, loaded);
        row("tape after a prompt", "1000 86 Q;03100086013900D3\r\n;0000000000", loaded);
        row("tape in spaced fields", ";03 1000 860139 00D3\n;03100086013900D3\n;0000020002\n", loaded);
        std::string marked = ";03100086013900D3\r\n;0000010001\r\n";
        std::transform(marked.begin(), marked.end(), marked.begin(),
                       [](char each) { return static_cast<char>(each | 0x80); });
        row("tape with parity", marked, loaded);
        row("padded module", "\x03\x10\x00\x86\x01\x39\x2D\x00\x10\x02\xEE\x1A\x1A"s, "1000=860139 >1002");
    }

    void reads() {
        QFETCH(QByteArray, file);
        const Build build = recognisedAndRead(toBytes(file.toStdString()));
        QTEST(test::placesOf(build.diagnostics), "places");
        QTEST(summaryOf(build.program), "summary");
    }

    void refuses_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("places");
        const auto row = [](const char* name, const char* file, const char* places) {
            QTest::newRow(name) << name << file << places;
        };
        row("sum.hex", "\n:031000008601392E\n:00000001FF", "E2:16");
        row("digit.hex", ":0310000086O1392D\n:00000001FF", "E1:12");
        row("cut.hex", ":031000008601392D\n:0310", "E2:6");
        row("long.hex", ":031000008601392D00", "E1:18");
        row("colon.hex", ":031000008601392D\n01200000EAF5\n:00000001FF", "E2:1");
        row("type.hex", ":00000006FA", "E1:8");
        row("high.hex", ":020000040001F9\n:031000008601392D", "E2:4");
        row("wraps.hex", ":02FFFF000102FD", "E1:4");
        row("entry.hex", ":0400000500010000F6", "E1:2");
        row("prose.hex", "Not found", "E1:1");
        row("lost.s19", "S106100086013929\nS5030002FA", "E2:5");
        row("type.s19", "S4030000FC", "E1:3");
        row("short.s19", "S101FE", "E1:3");
        row("lost.ptp", ";03100086013900D3\n;0000020002", "E2:4");
        row("sum.ptp", ";03100086013901D3\n;0000010001", "E1:14");
        row("loader.bas", "10 END", "E0:0");
    }

    void refuses() {
        QFETCH(QString, name);
        QFETCH(QString, file);
        QTEST(test::placesOf(recognisedAndRead(toBytes(file.toStdString()), name.toStdString()).diagnostics),
              "places");
    }

    void moduleFaultsNameTheirOffset() {
        std::vector<Byte> module = *writeProgram(smallProgram(), ProgramFormat::LoadModule);
        module.back() ^= 1;
        QCOMPARE(recognisedAndRead(module, "t.LM").diagnostics.at(0).message.arguments,
                 (std::vector<std::string>{"7", "EF", "EE"}));
        module.pop_back();
        QVERIFY(!recognisedAndRead(module, "t.lm").succeeded());
        module.resize(7);
        QCOMPARE(test::placesOf(recognisedAndRead(module, "t.lm").diagnostics), "W0:0");
    }

    void sourceAndRawBytesAreNotTakenForRecords() {
        QVERIFY(!recogniseProgramFormat(toBytes(";0000000000\nSTART lda #1\n rts\n"), "t.txt"));
        QVERIFY(!recogniseProgramFormat(toBytes(";03100086013900D3\n rts\n"), "t.asm"));
        QVERIFY(!recogniseProgramFormat(toBytes("A900\n8D0003\n"), "t.hxl"));
        QCOMPARE(recogniseProgramFormat(toBytes("HELLO"), "t.BIN"), ProgramFormat::Binary);
        QCOMPARE(recogniseProgramFormat(std::vector<Byte>(64), "t"), ProgramFormat::Binary);
    }

    void basicLoaderReservesChecksAndCalls() {
        const std::string text = written(smallProgram(), ProgramFormat::BasicLoader);
        QVERIFY(text.starts_with("10 MEMSET &H1003\r\n20 FOR L=100 TO 100 STEP 10\r\n"));
        QVERIFY(text.ends_with("80 EXEC &H1002\r\n90 END\r\n100 DATA 1000,860139,4403\r\n"));
    }

    void basicLoaderRefusesWhatBasicCannotHold() {
        for (const int address : {0x0A3F, 0x7FF0}) {
            Program program = smallProgram();
            program.image.write(lowWord(address), 0);
            QVERIFY(!writeProgram(program, ProgramFormat::BasicLoader));
        }
        Program otherCpu = smallProgram();
        otherCpu.cpu = Cpu::Mos6502;
        QVERIFY(!writeProgram(otherCpu, ProgramFormat::BasicLoader));
        QVERIFY(!writeProgram({}, ProgramFormat::BasicLoader));
    }

    void agreesWithSrecCat() {
        if (QStandardPaths::findExecutable("srec_cat").isEmpty()) {
            QSKIP("srec_cat is not installed");
        }
        const std::array peers{std::pair{ProgramFormat::IntelHex, "-intel"},
                               std::pair{ProgramFormat::SRecords, "-motorola"},
                               std::pair{ProgramFormat::PaperTape, "-mos_tech"}};
        QRandomGenerator random(5);
        for (const auto& [from, fromFlag] : peers) {
            for (const auto& [to, toFlag] : peers) {
                const Program program = randomProgram(random, 9000);
                const Build build =
                    recognisedAndRead(throughSrecCat(*writeProgram(program, from), fromFlag, toFlag));
                QCOMPARE(test::placesOf(build.diagnostics).count('E'), 0);
                QVERIFY(build.program.image == program.image);
                if (from != ProgramFormat::PaperTape && to != ProgramFormat::PaperTape) {
                    QCOMPARE(build.program.entry, program.entry);
                }
            }
        }
    }
};

HEXBENCH_TEST(ProgramFormatTest)

} // namespace hexbench

#include "program_format_test.moc"
