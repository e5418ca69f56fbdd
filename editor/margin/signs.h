#pragma once

#include "editor/highlight/theme.h"

class QPainter;
class QRectF;

namespace hexbench {

/// Each has a shape of its own, so that none depends on its colour.
enum class Sign : std::uint8_t { Breakpoint, Execution, Error, Warning, Stale };

void paintSign(QPainter& painter, const QRectF& square, Sign sign, const Theme& theme);

} // namespace hexbench
