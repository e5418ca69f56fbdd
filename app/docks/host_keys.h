#pragma once

#include "emulator/machines/description.h"

#include <QString>

class QKeyEvent;

namespace hexbench {

/// The machine's keys to hold down for a key of the host's keyboard, modifiers first; none if it means
/// nothing. Letters go key for key, so SHIFT does what it does on the machine. Other characters go by what
/// they type, which suits every host layout.
std::vector<KeyId> keysForHostKey(const MachineDescription& description, const QKeyEvent& event);

/// Whether this is a shortcut of the editor that, while the user types on a machine, is meant for the
/// machine.
bool isEditorShortcut(const QKeyEvent& event);

/// What to press on the host for a key that types no character; empty if there is nothing.
QString hostKeyName(const KeyCap& cap);

} // namespace hexbench
