#include "app/docks/memory_model.h"

#include "app/docks/view_colours.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

namespace hexbench {

MemoryModel::MemoryModel(const QFont& font, QObject* parent) : QAbstractTableModel(parent), font_(font) {}

void MemoryModel::setSnapshot(const SnapshotPtr& snapshot) {
    snapshot_ = snapshot;
}

QModelIndex MemoryModel::indexOf(Address address) const {
    return index(address / bytesInARow, address % bytesInARow);
}

Address MemoryModel::addressOf(const QModelIndex& index) {
    return lowWord(index.row() * bytesInARow + index.column() % bytesInARow);
}

int MemoryModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(addressSpaceSize) / bytesInARow;
}

int MemoryModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : bytesInARow + 1;
}

QVariant MemoryModel::data(const QModelIndex& index, int role) const {
    if (!snapshot_) {
        return {};
    }
    if (index.column() == bytesInARow) {
        return role == Qt::DisplayRole ? rowText(index.row()) : QVariant();
    }
    const Address address = addressOf(index);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return toQString(toHex(snapshot_->values->memory[address], 2));
    case Qt::TextAlignmentRole: return Qt::AlignCenter;
    case Qt::ToolTipRole: return describe(address);
    case Qt::BackgroundRole: return changed(address) ? attentionBackground(QPalette()) : QVariant();
    case Qt::FontRole: {
        QFont font = font_;
        font.setBold(changed(address));
        return font;
    }
    default: return {};
    }
}

QVariant MemoryModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        return toQString(toHex(static_cast<unsigned>(section * bytesInARow), 4));
    }
    return section == bytesInARow ? tr("Text") : toQString(toHex(static_cast<unsigned>(section), 1));
}

Qt::ItemFlags MemoryModel::flags(const QModelIndex& index) const {
    if (!snapshot_ || index.column() == bytesInARow) {
        return Qt::ItemIsEnabled;
    }
    const bool isRom = snapshot_->description->regionAt(addressOf(index)).kind == RegionKind::Rom;
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (isRom ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

bool MemoryModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const auto typed = parseHexWord(value.toString().toStdString());
    if (role != Qt::EditRole || !typed || *typed > 0xFF) {
        return false;
    }
    emit edited(MemoryInput{{addressOf(index), {lowByte(*typed)}}});
    return true;
}

QString MemoryModel::rowText(int row) const {
    QString text;
    for (int column = 0; column < bytesInARow; ++column) {
        const Byte byte = snapshot_->values->memory[lowWord(row * bytesInARow + column)];
        text += byte >= ' ' && byte <= '~' ? QChar(byte) : QChar(u'·');
    }
    return text;
}

QString MemoryModel::describe(Address address) const {
    const MachineDescription& machine = *snapshot_->description;
    QStringList lines{
        tr("$%1 holds %2 in decimal")
            .arg(toQString(toHex(address, 4)), QString::number(snapshot_->values->memory[address])),
        translated(machine.regionAt(address).name)};
    for (const IoRegister& port : machine.ioRegisters) {
        if (port.address == address) {
            lines += tr("%1: %2").arg(toQString(port.name), translated(port.meaning));
        }
    }
    if (changed(address)) {
        lines += tr("It was $%1").arg(toQString(toHex(snapshot_->before->memory[address], 2)));
    }
    return lines.join('\n');
}

bool MemoryModel::changed(Address address) const {
    return snapshot_->before && snapshot_->before->memory[address] != snapshot_->values->memory[address];
}

} // namespace hexbench
