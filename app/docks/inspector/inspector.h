#pragma once

#include "app/docks/inspector/capture_shelf.h"
#include "app/docks/inspector/frame_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;
class QSplitter;
class QTabWidget;
class QToolBar;
class QToolButton;

namespace hexbench {

class Composer;
class FaultPlanner;
class FilterBox;
class FrameDetails;
class FrameTable;

/// The Serial dock. It joins the captures, the list of frames and the views beside it.
class Inspector : public QWidget {
    Q_OBJECT

public:
    /// Those that need files, dialogs or the editor, and which the window carries out.
    struct WindowActions {
        QAction* open = nullptr;
        QAction* save = nullptr;
        QAction* exportFrames = nullptr;
        QAction* close = nullptr;
        QAction* goToSender = nullptr;
        QAction* goToCaller = nullptr;
    };

    explicit Inspector(MachineController& machine, QWidget* parent = nullptr);
    ~Inspector() override;

    /// A real port's traffic goes in here too.
    CaptureShelf& captures() { return shelf_; }
    /// Every action of the dock, for the menu bar.
    QMenu& menu() const { return *menu_; }
    const WindowActions& windowActions() const { return windowActions_; }
    /// Puts an action of the window's at the end of the tool bar and of the menu.
    void addTool(QAction* action);
    /// Offers this action while the dock is low or narrow.
    void setEnlargingAction(QAction* action);
    /// It is so low that it shows the list of frames alone.
    bool isCramped() const;

    /// What the filter box and the choice of lines let through.
    epsp::Filter filterOnShow() const;
    std::optional<LineEvent> chosenByte() const;
    /// Takes away a filter or a choice of lines that hides it.
    void goTo(epsp::FrameNumber frame);
    void removeBreakpoint();

signals:
    /// The dock should come to the front, with room for all its panes.
    void wanted();
    void notice(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    // In inspector_actions.cpp.
    QAction* addCommand(const QString& text, const QString& shortText, const QString& explanation,
                        const std::function<void()>& handler, const char* shortcut = "");
    void addCaptureCommands();
    void addViewCommands();
    void addFindCommands();
    void addFrameCommands();
    void addFaultCommands();
    void fillToolBar();
    void updateActions();
    void showTab(QWidget* page);
    void search(bool backwards);
    void seekFault(bool backwards);
    void planFault(MishapKind kind);
    void setBreakpoint(bool on);

    void layOut();
    void connectParts();
    void showCaptures();
    void changeChoice(const std::function<void(FrameChoice&)>& change);
    void sendBreakpoint();
    void followMachine(const Snapshot& snapshot);
    static QString lineName(SerialLine line);
    QStringList hiddenLines() const;
    QString emptyText() const;
    void showState();

    MachineController& machine_;
    CaptureShelf shelf_;
    FrameModel model_;
    QMenu* menu_;
    QToolBar* tools_;
    QComboBox* sources_;
    FilterBox* filter_;
    QLineEdit* search_;
    QToolButton* enlarge_;
    QSplitter* panes_;
    FrameTable* table_;
    QTabWidget* tabs_;
    FrameDetails* details_;
    FaultPlanner* faults_;
    Composer* composer_;
    QLabel* state_;

    WindowActions windowActions_;
    QAction* live_ = nullptr;
    QAction* keep_ = nullptr;
    QAction* clear_ = nullptr;
    QAction* fold_ = nullptr;
    QAction* linesMenu_ = nullptr;
    std::array<QAction*, epsp::lineCount> lines_{};
    QAction* nextFault_ = nullptr;
    QAction* breakpoint_ = nullptr;
    QAction* goToLinked_ = nullptr;
    QAction* filterOnField_ = nullptr;
    QList<QAction*> byteFaults_;

    epsp::Filter breakFilter_;
    QString breakExpression_; ///< Empty while there is no breakpoint.
    std::uint64_t shownStop_ = 0;
    QString notFound_; ///< What to say if the search under way finds nothing.
};

} // namespace hexbench
