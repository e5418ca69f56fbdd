#include "app/docks/printer_view.h"

#include "app/docks/button_row.h"
#include "app/docks/paper_roll.h"

#include <QClipboard>
#include <QGuiApplication>

namespace hexbench {

PrinterView::PrinterView(QWidget* parent)
    : SnapshotView(parent), roll_(new PaperRoll(this)), note_(new QLabel(this)) {
    auto* row = new QHBoxLayout;
    buttons_ = {addButton(*row, tr("Save as PNG…"), tr("Write the paper as a picture"),
                          [this] { emit saveWanted(roll_->image()); }),
                addButton(*row, tr("Copy"), tr("Put a picture of the paper on the clipboard"),
                          [this] { QGuiApplication::clipboard()->setImage(roll_->image()); }),
                addButton(*row, tr("Tear Off"), tr("Throw away what has been printed"), [this] {
                    roll_->tearOff();
                    updateButtons();
                })};
    row->addStretch();
    note_->setWordWrap(true);
    note_->setObjectName("printerNote");
    auto* side = new QVBoxLayout;
    side->addLayout(row);
    side->addWidget(note_);
    side->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addWidget(roll_, 1);
    layout->addLayout(side);
}

void PrinterView::present(const Snapshot* /*previous*/) {
    roll_->showPaper(snapshot()->attachments.printed);
    updateButtons();
}

void PrinterView::updateButtons() {
    for (QToolButton* button : buttons_) {
        button->setEnabled(roll_->length() > 0);
    }
    const auto printerSwitch = snapshot()->description->keyNamed("PRINTER");
    if (printerSwitch && !snapshot()->switchesOn.contains(*printerSwitch)) {
        note_->setText(tr("The PRINTER switch is off."));
    } else {
        note_->setText(roll_->length() == 0 ? tr("What the machine prints comes out here.") : QString());
    }
}

} // namespace hexbench
