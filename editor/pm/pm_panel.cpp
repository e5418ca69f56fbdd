#include "editor/pm/pm_panel.h"

#include "core/base/hex.h"
#include "core/hexlabel/pm_editor.h"
#include "editor/pm/pm_mode.h"
#include "editor/text/message_text.h"

#include <QAbstractTableModel>
#include <QFontDatabase>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QToolButton>
#include <QTreeView>

namespace hexbench {

/// The rows of the mode's present model, which it reads in place.
class PmTranscript : public QAbstractTableModel {
public:
    PmTranscript(const PmMode& mode, QObject* parent) : QAbstractTableModel(parent), mode_(mode) {}

    void reload() {
        beginResetModel();
        count_ = mode_.model() != nullptr ? static_cast<int>(mode_.model()->transcript().size()) : 0;
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : count_; }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 2; }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override {
        if (role != Qt::DisplayRole) {
            return {};
        }
        return section == 0 ? PmPanel::tr("PM Editor prints") : PmPanel::tr("You type");
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const PmEditor* pm = mode_.model();
        if (pm == nullptr || index.row() >= std::ssize(pm->transcript())) {
            return {};
        }
        const PmRow& row = pm->transcript()[static_cast<std::size_t>(index.row())];
        const bool prompts = index.row() + 1 == count_ && mode_.active();
        const QString text =
            index.column() == 0 ? printedIn(row) : toQString(row.typed) + (prompts ? "_" : "");
        if (role == Qt::ToolTipRole && !text.isEmpty()) {
            return QString("<p>" + text.toHtmlEscaped() + "</p>");
        }
        return role == Qt::DisplayRole ? text : QVariant();
    }

private:
    static QString printedIn(const PmRow& row) {
        if (!row.problem) {
            return toQString(row.printed);
        }
        const Position& place = row.problem->position;
        const QString wording = row.problem->severity == Severity::Error
                                    ? PmPanel::tr("Error in line %1: %2")
                                    : PmPanel::tr("Warning in line %1: %2");
        const QString text = wording.arg(QString::number(place.line), translated(row.problem->message));
        return place.file.empty() ? text : toQString(place.file) + ": " + text;
    }

    const PmMode& mode_;
    int count_ = 0;
};

PmPanel::PmPanel(PmMode& mode, QWidget* parent)
    : QWidget(parent), mode_(mode), transcript_(new PmTranscript(mode, this)), view_(new QTreeView),
      pointers_(new QLabel) {
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setStyleHint(QFont::Monospace);
    view_->setObjectName("transcript");
    view_->setAccessibleName(tr("PM Editor transcript"));
    view_->setModel(transcript_);
    view_->setFont(fixed);
    view_->header()->setFont(font());
    view_->header()->setSectionsMovable(false);
    view_->setRootIsDecorated(false);
    view_->setUniformRowHeights(true);
    view_->setSelectionMode(QAbstractItemView::NoSelection);
    view_->setFocusPolicy(Qt::NoFocus);
    pointers_->setObjectName("pointers");
    pointers_->setToolTip(tr("The workspace runs from BEGAD to ENDAD; a start sets them. CEND is one past "
                             "the end of the program."));

    auto* side = new QVBoxLayout;
    side->setSpacing(4);
    side->addLayout(makeKeyCard());
    side->addStretch();
    side->addWidget(pointers_);
    side->addWidget(starts_ = makeStarts());
    auto* whole = new QHBoxLayout(this);
    whole->setContentsMargins(4, 4, 4, 4);
    whole->setSpacing(8);
    whole->addWidget(view_, 1);
    whole->addLayout(side);

    connect(&mode, &PmMode::statusChanged, this, &PmPanel::refresh);
    refresh();
}

void PmPanel::showEvent(QShowEvent* /*event*/) {
    view_->scrollToBottom();
}

QLayout* PmPanel::makeKeyCard() {
    struct Key {
        QString name;
        QString meaning;
        QString hint;
    };
    const std::vector<Key> keys{
        {"", tr("input"), tr("Enter a line after the current one.")},
        {"I", tr("insert"), tr("Enter a line before the current one.")},
        {"K", tr("delete"), tr("Delete the current line.")},
        {"X", tr("assemble"), tr("List the labels and the problems. The labels stay in the document.")},
        {tr("Space"), tr("next"), tr("Go to the next line.")},
        {"Z", tr("back"), tr("Go to the line before.")},
        {"T", tr("top"), tr("Go to the first line.")},
        {tr("Esc"), tr("leave"), tr("Leave PM mode.")},
        {"L", tr("list all"), tr("Print every line.")},
        {"P", tr("15 lines"), tr("Print the next 15 lines.")},
        {"S", tr("search"), tr("Search from the top for what you type next.")},
        {"Y", tr("next hit"), tr("Go on with the search.")},
    };
    constexpr int rows = 4;
    auto* card = new QGridLayout;
    card->setHorizontalSpacing(6);
    card->setVerticalSpacing(1);
    QFont bold;
    bold.setBold(true);
    int place = 0;
    for (const Key& key : keys) {
        auto* name = new QLabel(key.name);
        auto* meaning = new QLabel(key.meaning);
        name->setFont(bold);
        name->setToolTip(key.hint);
        meaning->setToolTip(key.hint);
        card->addWidget(name, place % rows, place / rows * 2, Qt::AlignRight);
        card->addWidget(meaning, place % rows, place / rows * 2 + 1);
        inputKey_ = place++ == 0 ? name : inputKey_;
    }
    return card;
}

QWidget* PmPanel::makeStarts() {
    auto* starts = new QWidget;
    auto* row = new QHBoxLayout(starts);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(3);
    row->addWidget(new QLabel(tr("Start:")));
    const auto add = [&](PmStart kind, const QString& name, const QString& hint) {
        auto* button = new QToolButton;
        button->setText(name);
        button->setToolTip(hint);
        button->setFocusPolicy(Qt::TabFocus);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, [this, kind] { mode_.start(kind); });
        row->addWidget(button);
    };
    add(PmStart::Cold, tr("Cold"),
        tr("1500: ask for the range, and empty the document. Undo brings it back."));
    add(PmStart::Warm, tr("Warm"), tr("1533: go on with everything as it is."));
    add(PmStart::Lukewarm, tr("Lukewarm"), tr("1667: ask for the range, and browse from the top."));
    add(PmStart::WarmCend, tr("Warm CEND"),
        tr("17C5: ask for the range, and go to the end marker. This makes room again after FULL."));
    return starts;
}

void PmPanel::refresh() {
    const PmEditor* pm = mode_.model();
    const bool hex = pm == nullptr || pm->isHex();
    inputKey_->setText(hex ? "0-F" : tr("Return"));
    starts_->setEnabled(mode_.available());
    if (mode_.active()) {
        const PmPointers pointers = pm->pointers();
        const auto word = [](Address address) { return toQString(toHex(address, 4)); };
        pointers_->setText(QStringLiteral("BEGAD <b>%1</b> &nbsp;ENDAD <b>%2</b> &nbsp;CEND <b>%3</b>")
                               .arg(word(pointers.begad), word(pointers.endad), word(pointers.cend)));
    } else {
        pointers_->setText(tr("PM mode is off."));
    }

    transcript_->reload();
    const int characters = hex ? 20 : 34;
    view_->setColumnWidth(0, view_->fontMetrics().horizontalAdvance('0') * characters);
    // A list of labels or a problem runs across both columns.
    for (int index = 0; pm != nullptr && index + 1 < std::ssize(pm->transcript()); ++index) {
        const PmRow& row = pm->transcript()[static_cast<std::size_t>(index)];
        if (row.typed.empty() && (row.problem || std::ssize(row.printed) >= characters)) {
            view_->setFirstColumnSpanned(index, {}, true);
        }
    }
    view_->scrollToBottom();
}

} // namespace hexbench
