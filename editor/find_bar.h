#pragma once

#include "editor/find/text_search.h"

#include <QPointer>
#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace hexbench {

class SourceEditor;

/// Finds and replaces in one editor at a time. It is hidden until it is asked for.
class FindBar : public QWidget {
    Q_OBJECT

public:
    explicit FindBar(QWidget* parent = nullptr);

    /// Null for none.
    void setEditor(SourceEditor* editor);

public slots:
    void showFind();
    void showReplace();
    void findNext();
    void findPrevious();
    /// Replaces the selected match, if one is, and selects the next.
    void replace();
    void replaceAll();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool event(QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum class Direction : std::uint8_t { Here, Forward, Backward };

    void layOut();
    void open(bool replacing);
    void dismiss();
    void search(Direction direction);
    /// Marks and counts the matches, and selects none.
    void refresh();
    void report(const std::vector<SearchMatch>& matches, bool wrapped);
    TextSearch currentSearch() const;
    std::vector<SearchMatch> currentMatches() const;

    QPointer<SourceEditor> editor_;
    QLineEdit* pattern_;
    QLineEdit* replacement_;
    QCheckBox* matchCase_;
    QCheckBox* wholeWord_;
    QCheckBox* regularExpression_;
    QLabel* status_;
    QWidget* replaceButtons_;
    QTimer refreshTimer_;
};

} // namespace hexbench
