#pragma once

#include <QKeyEvent>

namespace hexbench {

/// What a key would send from a terminal, with CR for Return. Empty for a shortcut or a cursor key.
inline QString plainKeyText(const QKeyEvent& key) {
    const Qt::KeyboardModifiers held =
        key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const bool printable = !key.text().isEmpty() && key.text().front().category() != QChar::Other_Control;
    if (held != Qt::NoModifier) {
        // Windows reports AltGr as Ctrl and Alt.
        return printable && held == (Qt::ControlModifier | Qt::AltModifier) ? key.text() : QString();
    }
    switch (key.key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter: return "\r";
    case Qt::Key_Backspace: return "\b";
    case Qt::Key_Tab: return "\t";
    case Qt::Key_Escape: return "\x1B";
    case Qt::Key_Delete: return key.modifiers().testFlag(Qt::ShiftModifier) ? "" : "\x7F";
    default: return printable && key.key() < Qt::Key_Escape ? key.text() : QString();
    }
}

} // namespace hexbench
