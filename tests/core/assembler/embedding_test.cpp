#include "core/assembler/listing.h"
#include "resources/firmware/hx20_firmware.h"
#include "resources/firmware/junior_firmware.h"
#include "resources/firmware/standard_includes.h"
#include "tests/core/assembler/assembling.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class EmbeddingTest : public QObject {
    Q_OBJECT

private slots:
    void firmwareIsWhatItsSourceAssemblesTo() {
        for (const Program* firmware : {&hx20Firmware(), &juniorFirmware()}) {
            std::map<std::string, std::string> files;
            for (const SourceFile& file : firmware->files) {
                QVERIFY(file.name.starts_with("firmware/"));
                files["src/" + file.name.substr(file.name.rfind('/') + 1)] = file.text;
            }
            Build again = test::assembleText(firmware->files.front().text, {}, files);
            QCOMPARE(test::diagnosticsText(again), "");
            again.program.files.front().name = firmware->files.front().name;
            QVERIFY(again.program.image == firmware->image);
            QCOMPARE(again.program.cpu, firmware->cpu);
            QCOMPARE(listingText(again.program), listingText(*firmware));
        }
    }

    void standardIncludesSuitEveryDialect() {
        QVERIFY(standardIncludes().size() >= 2);
        for (const SourceFile& file : standardIncludes()) {
            for (const Dialect dialect : allDialects) {
                const Build build =
                    test::assembleText(" include \"" + file.name + "\"",
                                       {.dialect = dialect, .standardIncludes = standardIncludes()});
                QCOMPARE(test::diagnosticsText(build), "");
                QCOMPARE(symbolFileText(build.program),
                         symbolFileText(test::assembleText(file.text).program));
                QVERIFY(!build.program.symbols.empty());
            }
        }
    }
};

HEXBENCH_TEST(EmbeddingTest)

} // namespace hexbench

#include "embedding_test.moc"
