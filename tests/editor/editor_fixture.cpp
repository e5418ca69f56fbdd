#include "tests/editor/editor_fixture.h"

#include "core/assembler/assembler.h"
#include "core/hexlabel/assembler.h"
#include "core/isa/instruction.h"

#include <QTest>

namespace hexbench::test {

void loadMarked(SourceEditor& editor, std::string marked) {
    const std::size_t first = marked.find('|');
    const std::size_t last = marked.rfind('|');
    std::erase(marked, '|');
    editor.loadText(marked);
    if (first != std::string::npos) {
        scintilla::send(editor, scintilla::Sci::SCI_SETSEL, first, first == last ? first : last - 1);
    }
}

std::shared_ptr<const Build> loadAssembled(SourceEditor& editor, Language language, const std::string& marked,
                                           const std::string& part) {
    const SourceFile standard{"machine.inc",
                              "; ---- Heading\n\n; Shows a <character>.\n; Takes: A\nSHOWCH = $FF4C\n"
                              "PORT1 = $02 ; The first port.\n"};
    loadMarked(editor, marked);
    const SourceFile source{"main.asm", editor.sourceText()};
    AssemblyOptions options{.cpu = language.cpu, .standardIncludes = {&standard, 1}};
    options.includes.text = [&part](const std::string& path) {
        return path == "part.inc" ? Result(SourceFile{path, part}) : Diagnostic();
    };
    std::shared_ptr<const Build> build;
    if (language.hexLabels) {
        build = std::make_shared<Build>(assembleHexLabels(source));
    } else {
        const auto assembly = std::make_shared<Assembly>(assemble(source, options));
        language.dialect = assembly->dialect;
        build = assembly;
    }
    editor.setLanguage(language);
    editor.setStandardInclude(standard);
    editor.showBuild(build, 0);
    return build;
}

Language languageOfRow() {
    const std::string name = QString(QTest::currentDataTag()).section(' ', 0, 0).toStdString();
    return {cpuNamed(name).value_or(Cpu::Mos6502), name == "hxl"};
}

QString markedText(const SourceEditor& editor) {
    return QString::fromStdString(editor.sourceText().insert(scintilla::caret(editor), "|"));
}

void type(QWidget& widget, std::string_view keys) {
    for (const char key : keys) {
        switch (key) {
        case '\n': QTest::keyClick(&widget, Qt::Key_Return); break;
        case '\t': QTest::keyClick(&widget, Qt::Key_Tab); break;
        case '\b': QTest::keyClick(&widget, Qt::Key_Backspace); break;
        default: QTest::keyClick(&widget, key);
        }
    }
}

bool activate(QWidget& window) {
    window.resize(850, 400);
    window.show();
    window.activateWindow();
    return QTest::qWaitForWindowActive(&window);
}

QString markedBy(const SourceEditor& editor, scintilla::Indicator indicator) {
    const std::string text = editor.sourceText();
    std::string marked;
    bool inside = false;
    for (std::size_t offset = 0; offset < text.size(); ++offset) {
        const bool wasInside = std::exchange(inside, scintilla::isMarked(editor, indicator, offset));
        if (inside) {
            marked.append(wasInside || marked.empty() ? "" : "|").push_back(text[offset]);
        }
    }
    return QString::fromStdString(marked);
}

std::string numberedLines(int count) {
    std::string text;
    for (int line = 1; line <= count; ++line) {
        text += "        NOP ; " + std::to_string(line) + "\n";
    }
    return text;
}

} // namespace hexbench::test
