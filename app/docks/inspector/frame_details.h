#pragma once

#include "core/epsp/dissector.h"

#include <QSplitter>

#include <set>

class QTreeWidget;
class QTreeWidgetItem;

namespace hexbench {

class ByteView;

/// One frame's field tree, its bytes and the waveform of one of them, each following the others.
class FrameDetails : public QSplitter {
    Q_OBJECT

public:
    explicit FrameDetails(QWidget* parent = nullptr);

    QTreeWidget& tree() const { return *tree_; }
    ByteView& bytes() const { return *bytes_; }
    void showFrame(const epsp::Dissector& dissector, std::optional<std::size_t> row);
    /// The filter for the selected field's value; empty if there is none.
    QString fieldFilter() const;

signals:
    void linkFollowed(hexbench::epsp::FrameNumber frame);
    /// The field or the byte.
    void selectionChanged();

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fillTree();
    void addField(QTreeWidgetItem* parent, const epsp::Field& field);
    const epsp::Field* fieldOf(const QTreeWidgetItem* item) const;
    void selectFieldAt(std::size_t offset);

    QTreeWidget* tree_;
    ByteView* bytes_;
    std::optional<epsp::Frame> frame_;
    std::vector<epsp::Field> fields_;
    std::vector<std::pair<QTreeWidgetItem*, const epsp::Field*>> items_;
    std::set<QString> closedGroups_;
    QString lastField_; ///< The user's choice, which is selected in the next frame that has it too.
};

} // namespace hexbench
