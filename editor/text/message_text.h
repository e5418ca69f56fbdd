#pragma once

#include "core/base/message.h"

#include <QString>

namespace hexbench {

/// A text of the core or the emulator, in the interface's language.
QString translated(MessageId id);
QString translated(const Message& message);

inline QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

} // namespace hexbench
