#include "tests/editor/editor_fixture.h"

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
