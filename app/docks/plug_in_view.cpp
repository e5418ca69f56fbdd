#include "app/docks/plug_in_view.h"

#include "app/docks/button_row.h"
#include "app/docks/cartridge_view.h"
#include "app/docks/microcassette_view.h"

#include <QStackedLayout>

namespace hexbench {

PlugInView::PlugInView(QWidget* parent)
    : SnapshotView(parent), microcassette_(new MicrocassetteView), cartridge_(new CartridgeView),
      pages_(new QStackedLayout(this)) {
    pages_->addWidget(makeEmptyBay());
    pages_->addWidget(microcassette_);
    pages_->addWidget(cartridge_);
    const auto unplug = [this] { emit plugWanted(PlugIn::Nothing); };
    connect(microcassette_, &MicrocassetteView::unplugWanted, this, unplug);
    connect(cartridge_, &CartridgeView::unplugWanted, this, unplug);
    connect(microcassette_, &SnapshotView::edited, this, &SnapshotView::edited);
}

QWidget* PlugInView::makeEmptyBay() {
    auto* page = new QWidget;
    auto* text = new QLabel(
        tr("The bay is empty. Plugging an option in switches the machine off and on, and starts a running "
           "program again."));
    text->setWordWrap(true);
    text->setAlignment(Qt::AlignCenter);
    auto* row = new QHBoxLayout;
    row->addStretch();
    addButton(*row, tr("Plug In the Microcassette Drive"),
              tr("A tape drive that the machine works by itself"),
              [this] { emit plugWanted(PlugIn::Microcassette); });
    addButton(*row, tr("Plug In a ROM Cartridge"), tr("Up to 32 KB of files to read"),
              [this] { emit plugWanted(PlugIn::Cartridge); });
    row->addStretch();
    auto* layout = new QVBoxLayout(page);
    layout->addStretch();
    layout->addWidget(text);
    layout->addLayout(row);
    layout->addStretch();
    return page;
}

void PlugInView::present(const Snapshot* /*previous*/) {
    if (const std::optional<SlotSnapshot>& slot = snapshot()->attachments.slot) {
        microcassette_->setSnapshot(snapshot());
        cartridge_->setSnapshot(snapshot());
        pages_->setCurrentIndex(static_cast<int>(slot->plugged));
    }
}

} // namespace hexbench
