#pragma once

#include "core/base/types.h"

#include <QPlainTextEdit>

#include <span>

namespace hexbench {

/// The paper and keyboard of a printing terminal. A lone CR goes back to the start of the line, which is then
/// written over.
class TerminalScreen : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit TerminalScreen(QWidget* parent = nullptr);

    void print(std::span<const Byte> characters);
    void wipe();

signals:
    void keyStruck(char character);
    void pasteWanted();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<char> characterOf(const QKeyEvent& event) const;

    QString line_;
    qsizetype column_ = 0;
};

} // namespace hexbench
