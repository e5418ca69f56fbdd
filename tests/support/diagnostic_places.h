#pragma once

#include "core/base/diagnostic.h"

#include <QStringList>

namespace hexbench::test {

/// Such as "E3:4 W5:1": the severity, line and column of each diagnostic.
inline QString placesOf(std::span<const Diagnostic> diagnostics) {
    QStringList places;
    for (const Diagnostic& each : diagnostics) {
        places << QString(each.severity == Severity::Error ? "E%1:%2" : "W%1:%2")
                      .arg(each.position.line)
                      .arg(each.position.column);
    }
    return places.join(' ');
}

} // namespace hexbench::test
