#include "app/docks/wand_view.h"

#include "app/docks/button_row.h"
#include "app/docks/view_colours.h"
#include "editor/text/message_text.h"
#include "emulator/peripherals/code39.h"

#include <QLineEdit>

namespace hexbench {

WandView::WandView(QWidget* parent)
    : SnapshotView(parent), text_(new QLineEdit(this)), error_(makeNote(this)), state_(makeNote(this)) {
    text_->setObjectName("wandText");
    text_->setAccessibleName(tr("Text of the label"));
    text_->setPlaceholderText(tr("Text of a Code 39 label: letters, digits, space and - . $ / + %"));
    error_->setObjectName("wandError");
    error_->setAutoFillBackground(true);
    error_->setMargin(3);
    error_->hide();
    state_->setObjectName("wandState");
    auto* row = new QHBoxLayout;
    row->addWidget(text_, 1);
    addButton(*row, tr("Scan"), tr("Draw the wand across this label"), [this] { scan(); });
    QVBoxLayout* layout = makeColumn(this);
    layout->addLayout(row);
    layout->addWidget(error_);
    layout->addWidget(state_);
    layout->addStretch();
    setFocusProxy(text_);
    connect(text_, &QLineEdit::returnPressed, this, &WandView::scan);
    connect(text_, &QLineEdit::textChanged, error_, &QWidget::hide);
}

void WandView::scan() {
    const Result<std::vector<Byte>> widths = code39Pattern(text_->text().toStdString());
    error_->setVisible(!widths);
    if (widths) {
        emit edited(BarcodeInput{*widths});
        return;
    }
    QPalette colours;
    colours.setColor(QPalette::Window, attentionBackground(palette()));
    error_->setPalette(colours);
    error_->setText(translated(widths.error().message));
    text_->setFocus();
    if (const int column = widths.error().position.column; column > 0) {
        text_->setSelection(column - 1, 1);
    }
}

void WandView::present(const Snapshot* /*previous*/) {
    const WandSnapshot wand = snapshot()->attachments.wand.value_or(WandSnapshot{});
    if (wand.powered) {
        state_->setText(wand.busy ? tr("Scanning…") : tr("The wand has power, and is ready."));
    } else {
        state_->setText(wand.busy
                            ? tr("The wand has no power. The label waits until a program switches it on.")
                            : tr("The wand has no power. A program must switch it on."));
    }
}

} // namespace hexbench
