#pragma once

#include <QWidget>

class QLabel;
class QTreeView;

namespace hexbench {

class PmMode;
class PmTranscript;

/// The transcript, the key card, the pointers and the four starts of a PmMode, which must outlive it. All
/// typing goes to the editor, so a click here leaves the focus there.
class PmPanel : public QWidget {
    Q_OBJECT

public:
    explicit PmPanel(PmMode& mode, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeKeyCard();
    QWidget* makeStarts();
    void refresh();

    PmMode& mode_;
    PmTranscript* transcript_;
    QTreeView* view_;
    QLabel* pointers_;
    QLabel* inputKey_ = nullptr;
    QWidget* starts_ = nullptr;
};

} // namespace hexbench
