#pragma once

#include "app/docks/inspector/frame_model.h"

#include <QTableView>

namespace hexbench {

/// The list of frames. It follows the newest unless it has been scrolled back, and its selection stays with a
/// frame while the rows around it change.
class FrameTable : public QTableView {
    Q_OBJECT

public:
    using Test = std::function<bool(std::size_t row)>;

    explicit FrameTable(FrameModel& model, QWidget* parent = nullptr);

    /// The selected frame, or the request of the selected transaction.
    std::optional<std::size_t> chosenRow() const;
    void choose(int row);
    /// Opens its transaction if need be. False if the frame is not among those on show.
    bool goTo(epsp::FrameNumber frame);
    /// Goes to the next frame on show that passes, round the end once. sought() follows.
    void seek(Test test, bool backwards);
    /// Forgets the selection, for another capture.
    void startAfresh(bool atEnd);
    void setEmptyText(const QString& text);

signals:
    /// The selection, or perhaps what is known of its frame.
    void chosen();
    void sought(bool found);

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void updateGeometries() override;

private:
    struct Search {
        Test test;
        bool backwards = false;
        int row = 0;
        int rowsSeen = 0;
    };

    void sizeColumns();
    void widenForLastRow();
    void restoreChoice();
    void seekSome();
    std::optional<epsp::FrameNumber> matchIn(int row, const Search& search) const;

    FrameModel& model_;
    std::optional<FrameEntry> chosen_;
    bool listing_ = false;
    bool following_ = true;
    bool lostChoice_ = false; ///< The list is being made afresh, and has not got to the selected frame.
    std::optional<Search> search_;
    QTimer searchTimer_;
    QString emptyText_;
};

} // namespace hexbench
