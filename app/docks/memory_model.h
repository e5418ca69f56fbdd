#pragma once

#include "app/controller/snapshot.h"

#include <QAbstractTableModel>
#include <QFont>

namespace hexbench {

/// The address space as rows of 16 bytes, with a last column that shows them as text.
class MemoryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int bytesInARow = 16;

    MemoryModel(const QFont& font, QObject* parent);

    void setSnapshot(const SnapshotPtr& snapshot);
    QModelIndex indexOf(Address address) const;
    static Address addressOf(const QModelIndex& index);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void edited(const hexbench::Input& input);

private:
    QString rowText(int row) const;
    QString describe(Address address) const;
    bool changed(Address address) const;

    QFont font_;
    SnapshotPtr snapshot_;
};

} // namespace hexbench
