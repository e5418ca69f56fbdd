#pragma once

#include "core/epsp/filter.h"

#include <QLineEdit>
#include <QTimer>

class QCompleter;
class QStandardItemModel;

namespace hexbench {

/// Takes a filter. It is checked at each key, names are completed, and a sound one applies after a pause.
class FilterBox : public QLineEdit {
    Q_OBJECT

public:
    explicit FilterBox(QWidget* parent = nullptr);

    /// Empty if the text is a filter.
    const QString& problem() const { return problem_; }
    /// The last sound filter, and its text.
    const epsp::Filter& filter() const { return filter_; }
    const QString& expression() const { return expression_; }
    /// Puts this in the box, and applies it at once.
    void setFilter(const QString& expression);

signals:
    void checked();
    void applied();

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void check();
    void apply();
    int wordStart() const;
    void offerWords(bool evenIfEmpty);
    void insertWord(const QString& word);

    QStandardItemModel* words_;
    QCompleter* completer_;
    QAction* errorMark_;
    QTimer pause_;
    epsp::Filter filter_;
    QString expression_;
    QString problem_;
    Position errorPlace_;
};

} // namespace hexbench
