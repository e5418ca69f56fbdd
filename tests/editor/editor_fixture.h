#pragma once

#include "editor/source_editor.h"

namespace hexbench::test {

/// Loads text in which `|` stands for the caret, and a second `|` for the other end of a selection.
void loadMarked(SourceEditor& editor, std::string marked);

/// The same, then assembles it as main.asm and shows the build. It can include part.inc, and the standard
/// include machine.inc, which has SHOWCH at $FF4C and PORT1 at $02.
std::shared_ptr<const Build> loadAssembled(SourceEditor& editor, Language language, const std::string& marked,
                                           const std::string& part = {});

/// What the first word of the present data row's name says: 6502, 6301, z80 or hxl.
Language languageOfRow();

/// The text with `|` at the caret.
QString markedText(const SourceEditor& editor);

/// Presses a key for each character; `\n`, `\t` and `\b` are Return, Tab and Backspace.
void type(QWidget& widget, std::string_view keys);

/// Shows a window, and waits until its shortcuts and focus work.
bool activate(QWidget& window);

/// The stretches that an indicator marks, joined by `|`.
QString markedBy(const SourceEditor& editor, scintilla::Indicator indicator);

/// `count` lines, each different.
std::string numberedLines(int count);

} // namespace hexbench::test
