#include "app/files/diagnostic_text.h"
#include "app/files/file_io.h"
#include "app/files/program_files.h"
#include "core/base/hex.h"
#include "tests/support/diagnostic_places.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <sys/stat.h>

namespace hexbench {

class FilesTest : public QObject {
    Q_OBJECT

    static QString refusalOf(const QString& path) { return diagnosticText(readBytes(path).error()); }

private slots:
    void diagnosticsLeaveOutWhatIsNotKnown() {
        const Message message{TRANSLATABLE("Test", "no %1"), {"%1"}};
        QCOMPARE(diagnosticText({Severity::Warning, {"%1.s", 3, 7}, message}), "%1.s:3:7: warning: no %1");
        QCOMPARE(diagnosticText({Severity::Error, {"a.s", 3}, message}), "a.s:3:1: error: no %1");
        QCOMPARE(diagnosticText({Severity::Error, {"a.lm"}, message}), "a.lm: error: no %1");
        QCOMPARE(diagnosticText({Severity::Error, {}, {message.id, {"\x1B[2J\n"}}}),
                 R"(error: no \x1B[2J\x0A)");
    }

    void onlyOrdinaryFilesWithinTheLimitAreRead() {
        const test::ScratchFolder folder;
        QCOMPARE(mkfifo("pipe", S_IRUSR | S_IWUSR), 0);
        QVERIFY(refusalOf("pipe").contains("pipe, not"));
        QVERIFY(writeBytes("pipe", {}));
        QVERIFY(refusalOf(".").contains("folder"));
        QCOMPARE(refusalOf("absent"), "absent: error: there is no such file");
        folder.write("big", {});
        QVERIFY(QFile::resize("big", largestFileSize));
        QCOMPARE(readBytes("big")->size(), largestFileSize);
        QVERIFY(QFile::resize("big", largestFileSize + 1));
        QVERIFY(refusalOf("big").contains("8 MB"));
    }

    void aFailedSaveLeavesTheFileAsItWas() {
        const test::ScratchFolder folder;
        folder.write("a.asm", "; caf\xE9\r\n");
        TextFile file = *readTextFile("a.asm");
        file.text += "; é\n";
        QVERIFY(!writeTextFile("a.asm", file));
        file.text += "; あ\n";
        QCOMPARE(writeTextFile("a.asm", file).value().position.line, 3);
        QCOMPARE(folder.read("a.asm"), "; caf\xE9\r\n; \xE9\r\n");
        QVERIFY(writeBytes("absent/a.bin", {}));
        QCOMPARE(folder.files(), QStringList{"a.asm"});
    }

    void includesAreFoundAsDosNamesThem() {
        const test::ScratchFolder folder;
        folder.write("src/main.s", " .org $200\n .include \"..\\LIB\\Io.INC\"\n .incbin \"FONT.BIN\"\n");
        folder.write("lib/io.inc", " lda #1\r\n\x1A");
        folder.write("src/font.bin", "AB");
        const Build build = loadProgram("src/main.s", {.assembly = {.cpu = Cpu::Mos6502}});
        QCOMPARE(test::placesOf(build.diagnostics), "");
        QCOMPARE(toHex(build.program.image.segments().at(0).bytes), "A9014142");
    }

    void programsAreSavedByExtensionAndLoadedByContent() {
        const test::ScratchFolder folder;
        folder.write("A.HXL", "A9 01\n60\n");
        QVERIFY(!programFormatOfFile("A.HXL"));
        const Program program = loadProgram("A.HXL", {}).program;
        QVERIFY(!saveProgram("A.S19", program));
        QVERIFY(QFile::rename("A.S19", "a.txt"));
        QCOMPARE(programFormatOfFile("a.txt"), ProgramFormat::SRecords);
        const std::vector<Segment> expected{{0x0200, {0xA9, 0x01, 0x60}}};
        QCOMPARE(loadProgram("a.txt", {}).program.image.segments(), expected);
        QVERIFY(QFile::rename("A.HXL", "b.txt"));
        QCOMPARE(loadProgram("b.txt", {}).program.image.segments(), expected);
        QVERIFY(!saveProgram("a.bin", program));
        QCOMPARE(loadProgram("a.bin", {.loadAddress = 0x0200}).program.image.segments(), expected);
        QVERIFY(saveProgram("a.doc", program));
    }
};

HEXBENCH_TEST(FilesTest)

} // namespace hexbench

#include "files_test.moc"
