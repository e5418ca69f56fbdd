#pragma once

#include "editor/lines/text_edit.h"

#include <QString>

namespace hexbench {

/// UTF-8 text as a QString, with the way back from an index in that to an offset in bytes.
class Utf8Offsets {
public:
    explicit Utf8Offsets(std::string_view utf8)
        : utf8_(utf8), text_(QString::fromUtf8(utf8.data(), std::ssize(utf8))) {}

    const QString& text() const { return text_; }

    /// Indices must be asked for in rising order.
    std::size_t of(qsizetype index) {
        while (index_ < index && offset_ < utf8_.size()) {
            const std::size_t start = offset_++;
            while (offset_ < utf8_.size() && continuesCharacter(utf8_[offset_])) {
                ++offset_;
            }
            index_ += offset_ - start == 4 ? 2 : 1; // Four bytes make a surrogate pair.
        }
        return offset_;
    }

private:
    std::string_view utf8_;
    QString text_;
    qsizetype index_ = 0;
    std::size_t offset_ = 0;
};

} // namespace hexbench
