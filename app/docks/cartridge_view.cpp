#include "app/docks/cartridge_view.h"

#include "app/docks/button_row.h"
#include "app/docks/media_list.h"
#include "editor/text/message_text.h"

namespace hexbench {

CartridgeView::CartridgeView(QWidget* parent)
    : SnapshotView(parent), note_(makeNote(this)), files_(new MediaList(this)) {
    auto* top = new QHBoxLayout;
    addButton(*top, tr("Open Image…"), tr("Put a ROM image into the cartridge"),
              [this] { emit openWanted(); });
    addButton(*top, tr("Build from Files…"), tr("Make a ROM of sources, programs, BASIC listings and data"),
              [this] { emit buildWanted(); });
    save_ = addButton(*top, tr("Save Image…"), tr("Write the ROM, ready for an EPROM programmer"),
                      [this] { emit saveWanted(); });
    top->addStretch();
    addButton(*top, tr("Unplug Cartridge"), tr("Empty the bay. The cartridge keeps its ROM."),
              [this] { emit unplugWanted(); });
    note_->setObjectName("cartridgeNote");
    files_->setObjectName("cartridgeFiles");
    QVBoxLayout* layout = makeColumn(this);
    layout->addLayout(top);
    layout->addWidget(note_);
    layout->addWidget(files_, 1);
}

void CartridgeView::present(const Snapshot* previous) {
    const std::optional<SlotSnapshot>& slot = snapshot()->attachments.slot;
    if (!slot || (previous != nullptr && slot->cartridge == image_)) {
        return;
    }
    image_ = slot->cartridge;
    save_->setEnabled(!image_->empty());
    files_->showCartridge({});
    if (image_->empty()) {
        note_->setText(tr("The cartridge has no ROM. Open an image, or build one from files."));
    } else if (const Result<std::vector<CartridgeEntry>> entries = readCartridge(*image_, {})) {
        note_->setText(tr("%1, %2 bytes").arg(imageName_, locale().toString(qulonglong{image_->size()})));
        files_->showCartridge(*entries);
    } else {
        note_->setText(imageName_ + ": " + translated(entries.error().message));
    }
}

} // namespace hexbench
