#include "editor/outline.h"

#include "core/base/text.h"
#include "editor/assist/symbols.h"

#include <QAbstractTableModel>
#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScrollBar>
#include <QTreeView>
#include <QVBoxLayout>

#include <algorithm>

namespace hexbench {

class SymbolTable : public QAbstractTableModel {
public:
    enum Column : std::uint8_t { NameColumn, ValueColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setRows(std::shared_ptr<const Build> build, std::vector<const Symbol*> rows) {
        beginResetModel();
        build_ = std::move(build);
        rows_ = std::move(rows);
        endResetModel();
    }

    const Program& program() const { return build_->program; }
    const Symbol* symbolAt(int row) const {
        return row >= 0 && row < std::ssize(rows_) ? rows_[static_cast<std::size_t>(row)] : nullptr;
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        if (role != Qt::DisplayRole) {
            return {};
        }
        return section == NameColumn ? Outline::tr("Name") : Outline::tr("Value");
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const Symbol& symbol = *symbolAt(index.row());
        if (role == Qt::DisplayRole) {
            return index.column() == NameColumn
                       ? QString::fromStdString(symbol.name)
                       : valueText(program().cpu.value_or(Cpu::Mos6502), symbol.value);
        }
        if (role == Qt::FontRole && index.column() == NameColumn) {
            QFont font;
            font.setBold(symbol.kind == SymbolKind::Label);
            return font;
        }
        return role == Qt::ToolTipRole ? symbolCard(program(), symbol) : QVariant();
    }

private:
    std::shared_ptr<const Build> build_;
    std::vector<const Symbol*> rows_;
};

namespace {

bool comesBefore(const Symbol& left, const Symbol& right, int column) {
    if (column == SymbolTable::NameColumn) {
        return std::lexicographical_compare(
            left.name.begin(), left.name.end(), right.name.begin(), right.name.end(),
            [](char first, char second) { return upperCase(first) < upperCase(second); });
    }
    if (column == SymbolTable::ValueColumn) {
        return left.value < right.value;
    }
    return std::tie(left.definition.file, left.definition.line) <
           std::tie(right.definition.file, right.definition.line);
}

} // namespace

Outline::Outline(QWidget* parent)
    : QWidget(parent), filter_(new QLineEdit(this)), view_(new QTreeView(this)),
      table_(new SymbolTable(this)) {
    filter_->setPlaceholderText(tr("Filter"));
    filter_->setAccessibleName(tr("Filter symbols by name or value"));
    filter_->setClearButtonEnabled(true);
    filter_->installEventFilter(this);
    setFocusProxy(filter_);
    view_->setAccessibleName(tr("Symbols"));
    view_->setModel(table_);
    view_->setRootIsDecorated(false);
    view_->setUniformRowHeights(true);
    view_->setAllColumnsShowFocus(true);
    view_->setFrameShape(QFrame::NoFrame);

    QHeaderView* header = view_->header();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(SymbolTable::NameColumn, QHeaderView::Stretch);
    header->resizeSection(SymbolTable::ValueColumn, fontMetrics().horizontalAdvance("$DDDD000"));
    header->setSectionsClickable(true);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorShown(true);
    header->setSortIndicatorClearable(true);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(filter_);
    layout->addWidget(view_);

    connect(header, &QHeaderView::sortIndicatorChanged, this, &Outline::refill);
    connect(filter_, &QLineEdit::textChanged, this, &Outline::refill);
    connect(filter_, &QLineEdit::returnPressed, this,
            [this] { activate(std::max(0, view_->currentIndex().row())); });
    connect(view_, &QTreeView::activated, this, [this](const QModelIndex& index) { activate(index.row()); });
}

void Outline::showBuild(std::shared_ptr<const Build> build, std::optional<int> file) {
    build_ = std::move(build);
    file_ = file;
    if (isVisible()) {
        refill();
    }
}

bool Outline::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    return (key == Qt::Key_Down || key == Qt::Key_Up) && QCoreApplication::sendEvent(view_, event);
}

void Outline::showEvent(QShowEvent* /*event*/) {
    refill();
}

void Outline::refill() {
    std::vector<const Symbol*> rows;
    const QString wanted = filter_->text().trimmed();
    for (const Symbol& symbol : build_ ? std::span(build_->program.symbols) : std::span<const Symbol>()) {
        if (symbol.definition.file == file_.value_or(symbol.definition.file) &&
            (wanted.isEmpty() || QString::fromStdString(symbol.name).contains(wanted, Qt::CaseInsensitive) ||
             valueText(build_->program.cpu.value_or(Cpu::Mos6502), symbol.value)
                 .startsWith(wanted, Qt::CaseInsensitive))) {
            rows.push_back(&symbol);
        }
    }
    const int column = view_->header()->sortIndicatorSection();
    std::stable_sort(rows.begin(), rows.end(), [column](const Symbol* left, const Symbol* right) {
        return comesBefore(*left, *right, column);
    });
    if (column >= 0 && view_->header()->sortIndicatorOrder() == Qt::DescendingOrder) {
        std::reverse(rows.begin(), rows.end());
    }

    const Symbol* chosen = table_->symbolAt(view_->currentIndex().row());
    const auto kept = std::find_if(rows.begin(), rows.end(), [chosen](const Symbol* symbol) {
        return chosen != nullptr && symbol->name == chosen->name;
    });
    const int keptRow = kept == rows.end() ? -1 : static_cast<int>(kept - rows.begin());
    const int scroll = view_->verticalScrollBar()->value();
    table_->setRows(build_, std::move(rows));
    view_->setCurrentIndex(table_->index(keptRow, 0));
    view_->verticalScrollBar()->setValue(scroll);
}

void Outline::activate(int row) {
    if (const Symbol* symbol = table_->symbolAt(row)) {
        emit activated(definitionOf(table_->program(), *symbol));
    }
}

} // namespace hexbench
