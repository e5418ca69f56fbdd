#pragma once

#include <QObject>

#include <optional>
#include <string>

namespace hexbench {

class SourceEditor;

/// Makes an editor take hex-label source as the Junior does: it spaces the digits that are typed, and starts
/// a new line when the opcode has its operands. Whoever types the spaces and Return gets the same text.
class HexTyping : public QObject {
public:
    /// Becomes a child of the editor.
    explicit HexTyping(SourceEditor& editor);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// A line that was started without Return, while nothing has happened since.
    struct OpenedLine {
        std::size_t from = 0; ///< The end of the line before.
        std::size_t caret = 0;
        std::size_t textSize = 0;
    };

    bool takeKey(char key);
    bool takeKeyAfterOpening(char key, OpenedLine opened);
    bool takeDigit(char digit);
    void add(const std::string& text);

    SourceEditor& editor_;
    std::optional<OpenedLine> opened_;
    int freshLine_ = 0; ///< Typed from its first digit. Finishing any other line is a correction.
};

} // namespace hexbench
