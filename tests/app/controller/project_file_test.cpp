#include "app/controller/project_file.h"
#include "app/files/diagnostic_text.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QStringEncoder>
#include <QTest>

namespace hexbench {

using test::ScratchFolder;

class ProjectFileTest : public QObject {
    Q_OBJECT

    /// A file of the first released version. It must open in every later one.
    static constexpr const char* version1 = R"({
    "attachments": [
        {
            "device": "ram",
            "range": "4000-7FFF"
        }
    ],
    "breakpoints": {
        "../lib/lcd.inc": [
            7
        ],
        "src/main.asm": [
            3,
            12
        ]
    },
    "dialect": "a09",
    "format": "hexbench-project",
    "machine": "hx20",
    "main": "src/main.asm",
    "version": 1
}
)";

    static Project version1In(const ScratchFolder& folder) {
        return {{findMachineType("hx20"), {.expansionRam = {{0x4000, 0x7FFF}}}},
                folder.path("game/src/main.asm"),
                Dialect::A09,
                {{folder.path("game/src/main.asm"), {3, 12}}, {folder.path("lib/lcd.inc"), {7}}}};
    }

private slots:
    void version1OpensWholeAndIsWrittenAlike() {
        const ScratchFolder folder;
        const Result<Project> project = readProject(folder.write("game/a.hexbench", version1));
        QVERIFY(project && *project == version1In(folder));
        QVERIFY(!writeProject(folder.path("game/b.hexbench"), *project));
        QCOMPARE(folder.read("game/b.hexbench"), version1);
    }

    void optionsAreKeptWithPathsRelativeToTheProject() {
        const ScratchFolder folder;
        Project project = version1In(folder);
        project.setup.plugIn = PlugIn::Cartridge;
        project.setup.options.expansionUnit.emplace();
        project.setup.expansionRomFile = folder.write("game/bank.bin", "1");
        project.setup.optionRomFile = folder.write("roms/option.bin", "2");
        QVERIFY(!writeProject(folder.path("game/a.hexbench"), project));
        QVERIFY(folder.read("game/a.hexbench").contains("\"../roms/option.bin\""));
        const Result<Project> read = readProject(folder.path("game/a.hexbench"));
        QVERIFY(read && *read == project && *read != version1In(folder));
    }

    void aFileSavedOnWindowsIsTheSame() {
        const ScratchFolder folder;
        const QString text = QString(version1)
                                 .replace('\n', "\r\n")
                                 .replace("src/", "src\\\\")
                                 .replace("hx20", "HX20")
                                 .replace("a09", "A09");
        const QByteArray bytes =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text);
        const Result<Project> project = readProject(folder.write("game/a.hexbench", bytes));
        QVERIFY(project && *project == version1In(folder));
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("error");
        const auto row = [](const char* from, const char* to, const char* error) {
            QTest::newRow(to) << from << to << error;
        };
        row("\"version\": 1", "\"version\": 2", "of version 2 and needs a newer Hexbench");
        row("hexbench-project", "other", "does not have \"format\"");
        row("\"a09\",", "\"a09\";", "a.hexbench:17:");
        row("hx20", "pdp8", "no machine 'pdp8'");
        row("a09", "masm", "no dialect 'masm'");
        row("\"ram\"", "\"toaster\"", "no device 'toaster'");
        row("\"ram\"", "\"option-rom\"", "must name a ROM");
        row("\"ram\"", R"("cartridge"}, {"device": "Microcassette")", "'Microcassette' is a second");
        row("4000-7FFF", "4000-FFFF", "'4000-FFFF' is not a range");
        row("12", "-1", "line numbers");
        row("\"main\":", "\"mane\":", "\"main\" must name");
    }

    void faultsAreNamed() {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, error);
        const ScratchFolder folder;
        const Result<Project> project =
            readProject(folder.write("a.hexbench", QString(version1).replace(from, to).toUtf8()));
        QVERIFY(!project);
        QVERIFY2(diagnosticText(project.error()).contains(error),
                 qPrintable(diagnosticText(project.error())));
    }
};

HEXBENCH_TEST(ProjectFileTest)

} // namespace hexbench

#include "project_file_test.moc"
