#include "app/docks/host_keys.h"

#include "emulator/debug/key_script.h"

#include <QKeyEvent>

#include <algorithm>

namespace hexbench {
namespace {

Qt::Key qtKey(HostKey key) {
    switch (key) {
    case HostKey::None: break;
    case HostKey::Return: return Qt::Key_Return;
    case HostKey::Tab: return Qt::Key_Tab;
    case HostKey::Backspace: return Qt::Key_Backspace;
    case HostKey::Escape: return Qt::Key_Escape;
    case HostKey::Insert: return Qt::Key_Insert;
    case HostKey::Home: return Qt::Key_Home;
    case HostKey::End: return Qt::Key_End;
    case HostKey::PageUp: return Qt::Key_PageUp;
    case HostKey::Left: return Qt::Key_Left;
    case HostKey::Right: return Qt::Key_Right;
    case HostKey::Pause: return Qt::Key_Pause;
    case HostKey::CapsLock: return Qt::Key_CapsLock;
    }
    return Qt::Key_unknown;
}

/// Qt's codes for the keys that type ASCII characters are those characters, in upper case.
bool standsFor(const KeyCap& cap, int key, bool alt) {
    return alt == cap.withAlt &&
           (cap.hostKey != HostKey::None ? key == qtKey(cap.hostKey)
                                         : cap.hostCharacter != '\0' && key == cap.hostCharacter);
}

std::vector<KeyId> withModifiers(const MachineDescription& description, std::vector<KeyId> keys, bool shift,
                                 bool control) {
    for (const auto& [held, kind] :
         {std::pair(shift, KeyKind::Shift), std::pair(control, KeyKind::Control)}) {
        const auto modifier = description.keyOfKind(kind);
        if (held && modifier && !keys.empty() &&
            std::find(keys.begin(), keys.end(), *modifier) == keys.end()) {
            keys.insert(keys.begin(), *modifier);
        }
    }
    return keys;
}

} // namespace

std::vector<KeyId> keysForHostKey(const MachineDescription& description, const QKeyEvent& event) {
    if (!description.face) {
        return {};
    }
    int key = event.key() == Qt::Key_Enter ? Qt::Key_Return : event.key();
    bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    // A keyboard with two arrow keys has the other two directions on them, with SHIFT.
    if ((key == Qt::Key_Up || key == Qt::Key_Down) && description.keyOfKind(KeyKind::Shift)) {
        key = key == Qt::Key_Up ? Qt::Key_Left : Qt::Key_Right;
        shift = true;
    }
    const bool control = event.modifiers().testFlag(Qt::ControlModifier);
    const bool alt = event.modifiers().testFlag(Qt::AltModifier);
    for (const KeyCap& cap : description.face->keyCaps) {
        if (standsFor(cap, key, alt)) {
            return withModifiers(description, {description.keyNamed(cap.key).value()}, shift, control);
        }
    }
    if (alt || key < Qt::Key_Space || key > Qt::Key_AsciiTilde) {
        return {};
    }
    const bool letter = key >= Qt::Key_A && key <= Qt::Key_Z;
    return withModifiers(description, keysForCharacter(description, static_cast<char>(key)), letter && shift,
                         control);
}

bool isEditorShortcut(const QKeyEvent& event) {
    constexpr std::string_view letters = "ACFGHMVXYZ";
    return event.modifiers().testFlag(Qt::ControlModifier) &&
           std::find(letters.begin(), letters.end(), event.key()) != letters.end();
}

QString hostKeyName(const KeyCap& cap) {
    if (cap.hostKey == HostKey::None && cap.hostCharacter == '\0') {
        return {};
    }
    const Qt::Key key =
        cap.hostKey != HostKey::None ? qtKey(cap.hostKey) : static_cast<Qt::Key>(cap.hostCharacter);
    return QKeySequence(QKeyCombination(cap.withAlt ? Qt::AltModifier : Qt::NoModifier, key))
        .toString(QKeySequence::NativeText);
}

} // namespace hexbench
