#pragma once

#include "core/base/diagnostic.h"

#include <QString>

#include <functional>

namespace hexbench {

struct PlainText {
    std::string text; ///< With CR for each line end.
    std::vector<Diagnostic> errors;
};

/// Makes ASCII of `text`, and undoes what a word processor makes of quotes, dashes and spaces. Each of the
/// first few characters that is not ASCII or not `allowed` gives the error `refusal`, with its line and
/// column.
PlainText plainText(const QString& text, const QString& sourceName, MessageId refusal,
                    const std::function<bool(char)>& allowed);

} // namespace hexbench
