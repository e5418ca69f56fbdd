#include "app/window/import_dialog.h"

#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace hexbench {

ImportDialog::ImportDialog(const QString& fileName, const MachineType& suggestion, bool asksAddress,
                           QWidget* parent)
    : QDialog(parent), machines_(new QComboBox(this)), address_(new QLineEdit(this)) {
    setWindowTitle(tr("Open Program File"));
    auto* text = new QLabel(
        tr("%1 holds machine code. It opens as disassembled source, which assembles to the same bytes.")
            .arg(fileName),
        this);
    text->setTextFormat(Qt::PlainText);
    text->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel, this);
    auto* form = new QFormLayout(this);
    form->addRow(text);
    form->addRow(tr("For &machine:"), machines_);
    form->addRow(tr("Load &address (hex):"), address_);
    form->setRowVisible(address_, asksAddress);
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(address_, &QLineEdit::textChanged, this, [this, buttons] {
        buttons->button(QDialogButtonBox::Open)->setEnabled(loadAddress().has_value());
    });
    connect(machines_, &QComboBox::currentIndexChanged, this, [this] {
        if (!address_->isModified()) {
            address_->setText(toQString(toHex(machine().description().programOrigin, 4)));
        }
    });
    for (const MachineType& type : machineTypes()) {
        machines_->addItem(translated(type.description().name));
    }
    machines_->setCurrentIndex(static_cast<int>(&suggestion - machineTypes().data()));
}

const MachineType& ImportDialog::machine() const {
    return machineTypes()[static_cast<std::size_t>(machines_->currentIndex())];
}

std::optional<Address> ImportDialog::loadAddress() const {
    return parseHexWord(address_->text().trimmed().toStdString());
}

} // namespace hexbench
