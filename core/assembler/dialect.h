#pragma once

#include "core/base/message.h"

#include <array>
#include <cstdint>
#include <optional>

namespace hexbench {

/// The assembler that a source was written for.
enum class Dialect : std::uint8_t { As, Motorola, A09, Dasm, Ca65, Junior, Zilog };

inline constexpr std::array allDialects{Dialect::As,   Dialect::Motorola, Dialect::A09,  Dialect::Dasm,
                                        Dialect::Ca65, Dialect::Junior,   Dialect::Zilog};

/// As the command line and project files spell it.
std::string_view dialectName(Dialect dialect);
std::optional<Dialect> dialectNamed(std::string_view name);

/// For a menu.
MessageId dialectTitle(Dialect dialect);

} // namespace hexbench
