#include "app/docks/memory_view.h"

#include "app/docks/memory_model.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QFontDatabase>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QVBoxLayout>

namespace hexbench {
namespace {

constexpr int mostChangesListed = 5;

/// Takes two hex digits and moves on, as a monitor does.
class HexByteDelegate : public QStyledItemDelegate {
public:
    explicit HexByteDelegate(QTableView* table) : QStyledItemDelegate(table), table_(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* editor = new QLineEdit(parent);
        editor->setFrame(false);
        editor->setAlignment(Qt::AlignCenter);
        editor->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9A-Fa-f]{0,2}"), editor));
        const Address next = lowWord(MemoryModel::addressOf(index) + 1);
        connect(editor, &QLineEdit::textEdited, table_, [table = table_, next](const QString& text) {
            if (text.size() == 2) {
                table->setCurrentIndex(static_cast<MemoryModel*>(table->model())->indexOf(next));
            }
        });
        return editor;
    }

    /// Merely opening a cell must not write it: a write to an I/O register has effects.
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        if (static_cast<QLineEdit*>(editor)->isModified()) {
            QStyledItemDelegate::setModelData(editor, model, index);
        }
    }

private:
    QTableView* table_;
};

} // namespace

MemoryView::MemoryView(QWidget* parent)
    : SnapshotView(parent),
      model_(new MemoryModel(QFontDatabase::systemFont(QFontDatabase::FixedFont), this)),
      table_(new QTableView(this)), address_(new QLineEdit(this)), note_(new QLabel(this)) {
    setUpTable();
    address_->setObjectName("memoryAddress");
    address_->setPlaceholderText(tr("Go to address or label"));
    address_->setAccessibleName(address_->placeholderText());
    address_->setFixedWidth(fontMetrics().horizontalAdvance(address_->placeholderText()) + 20);
    note_->setObjectName("memoryNote");
    note_->setTextFormat(Qt::RichText);
    note_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* bar = new QHBoxLayout;
    bar->setSpacing(8);
    bar->addWidget(address_);
    bar->addWidget(note_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 2, 0);
    layout->setSpacing(2);
    layout->addLayout(bar);
    layout->addWidget(table_);

    connect(model_, &MemoryModel::edited, this, &MemoryView::edited);
    connect(address_, &QLineEdit::returnPressed, this, &MemoryView::goToTyped);
    connect(note_, &QLabel::linkActivated, this,
            [this](const QString& link) { goTo(parseHexWord(link.toStdString()).value()); });
}

void MemoryView::setUpTable() {
    const QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    const QFontMetrics metrics(fixed);
    table_->setModel(model_);
    table_->setItemDelegate(new HexByteDelegate(table_));
    table_->setAccessibleName(tr("Memory"));
    table_->setFont(fixed);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTextElideMode(Qt::ElideNone);
    table_->setCornerButtonEnabled(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    for (QHeaderView* header : {table_->horizontalHeader(), table_->verticalHeader()}) {
        header->setFont(fixed);
        header->setMinimumSectionSize(1);
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setSectionsClickable(false);
    }
    const int digit = metrics.horizontalAdvance('0');
    table_->verticalHeader()->setDefaultSectionSize(metrics.height() + 2);
    table_->horizontalHeader()->setFixedHeight(metrics.height() + 4);
    table_->horizontalHeader()->setDefaultSectionSize(3 * digit + 2);
    table_->horizontalHeader()->resizeSection(MemoryModel::bytesInARow,
                                              (MemoryModel::bytesInARow + 2) * digit);
    table_->horizontalHeader()->setStretchLastSection(true);
}

QSize MemoryView::sizeHint() const {
    return {table_->fontMetrics().horizontalAdvance('0') * 80, 160};
}

void MemoryView::setProgram(std::shared_ptr<const Program> program) {
    program_ = std::move(program);
}

void MemoryView::goTo(Address address) {
    table_->setCurrentIndex(model_->indexOf(address));
    table_->scrollTo(model_->indexOf(address), QAbstractItemView::PositionAtTop);
}

void MemoryView::attach(const MachineDescription& description) {
    // Queued, since the table cannot scroll before it has been laid out.
    QMetaObject::invokeMethod(
        this, [this, origin = description.programOrigin] { goTo(origin); }, Qt::QueuedConnection);
}

void MemoryView::present(const Snapshot* previous) {
    if (previous == nullptr || previous->values != snapshot()->values ||
        previous->before != snapshot()->before) {
        // A repaint and not dataChanged(), which would overwrite a byte that is being typed.
        model_->setSnapshot(snapshot());
        table_->viewport()->update();
        if (snapshot()->before || previous == nullptr || previous->before) {
            note_->setText(changesText());
        }
    }
}

QString MemoryView::changesText() const {
    if (!snapshot()->before) {
        return {};
    }
    QStringList links;
    int count = 0;
    for (std::size_t at = 0; at < addressSpaceSize; ++at) {
        if (snapshot()->before->memory[at] == snapshot()->values->memory[at]) {
            continue;
        }
        // Timers change with every step, and mirrors only repeat what is listed already.
        const RegionKind kind = snapshot()->description->regionAt(lowWord(at)).kind;
        if (kind != RegionKind::Io && kind != RegionKind::Mirror && ++count <= mostChangesListed) {
            links += QString("<a href='%1'>%1</a>").arg(toQString(toHex(lowWord(at), 4)));
        }
    }
    if (count > mostChangesListed) {
        return tr("Changed: %1 and %L2 more").arg(links.join(' ')).arg(count - mostChangesListed);
    }
    return count > 0 ? tr("Changed: %1").arg(links.join(' ')) : QString();
}

void MemoryView::goToTyped() {
    const QString typed = address_->text().trimmed();
    if (const auto address = addressNamed(typed.toStdString())) {
        goTo(*address);
        note_->setText(changesText());
        table_->setFocus();
    } else {
        note_->setText(tr("“%1” is neither a label nor a hex address.").arg(typed.toHtmlEscaped()));
    }
}

std::optional<Address> MemoryView::addressNamed(const std::string& text) const {
    const auto valueIn = [&text](const Program* program) -> std::optional<Address> {
        const Symbol* symbol = program != nullptr ? program->findSymbol(text) : nullptr;
        return symbol != nullptr ? std::optional(lowWord(symbol->value)) : std::nullopt;
    };
    for (const auto address :
         {valueIn(program_.get()), parseHexWord(text), valueIn(snapshot()->description->firmware)}) {
        if (address) {
            return address;
        }
    }
    return std::nullopt;
}

} // namespace hexbench
