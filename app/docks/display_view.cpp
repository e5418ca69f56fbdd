#include "app/docks/display_view.h"

#include "app/docks/button_row.h"
#include "app/docks/television_screen.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace hexbench {
namespace {

constexpr int savedTelevisionScale = 2;

} // namespace

DisplayView::DisplayView(QWidget* parent) : SnapshotView(parent), screen_(new TelevisionScreen(this)) {
    auto* row = new QHBoxLayout;
    addButton(*row, tr("Save as PNG…"), tr("Write the television's picture to a file"), [this] {
        emit saveWanted(screen_->image(savedTelevisionScale));
    })->setObjectName("saveTelevision");
    addButton(*row, tr("Copy"), tr("Put the picture and its text on the clipboard"), [this] {
        auto* both = new QMimeData;
        both->setImageData(screen_->image(savedTelevisionScale));
        if (!screen_->text().trimmed().isEmpty()) {
            both->setText(screen_->text());
        }
        QGuiApplication::clipboard()->setMimeData(both);
    })->setObjectName("copyTelevision");
    row->addStretch();
    QVBoxLayout* layout = makeColumn(this);
    layout->addLayout(row);
    layout->addWidget(screen_, 1);
}

void DisplayView::present(const Snapshot* /*previous*/) {
    screen_->showDisplay(snapshot()->partners.display);
}

} // namespace hexbench
