#pragma once

#include <QTimer>
#include <QTreeWidget>

namespace hexbench {

class SourceEditor;

/// Offers the ends of the word being typed. It comes up by itself only after a pause, and then with nothing
/// chosen, so every key but Down and Esc does what it would do without it.
class CompletionList : public QTreeWidget {
    Q_OBJECT

public:
    explicit CompletionList(SourceEditor& editor);

    /// Opens at once, with the first entry chosen.
    void request();
    void dismiss();
    /// Comes before the editor handles a key. Returns whether the list used it.
    bool takeKey(const QKeyEvent& key);
    /// Comes after the editor has handled a key.
    void keyHandled(const QKeyEvent& key);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refill();
    void place(std::size_t wordStart);
    void choose(int row);
    int chosenRow() const;
    void accept(const QTreeWidgetItem* item);

    SourceEditor& editor_;
    QTimer pause_;
    bool requested_ = false;
    std::size_t caret_ = 0; ///< Where the caret was when the list was filled.
};

} // namespace hexbench
