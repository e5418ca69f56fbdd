#include "emulator/peripherals/barcode_wand.h"

namespace hexbench {
namespace {

constexpr Byte marginWidth = 20;
/// The time before each label, in narrow bars. No element of a label is as wide.
constexpr Byte liftedWidth = 250;
constexpr std::size_t mostQueuedWidths = 1 << 16;

} // namespace

void BarcodeWand::setPower(bool on, Cycles now) {
    if (on && !powered_) {
        nextEdge_ = now + liftedWidth * narrowTime();
    }
    powered_ = on;
}

void BarcodeWand::passEdge() {
    black_ = !black_;
    nextEdge_ += widths_.front() * narrowTime();
    widths_.pop_front();
}

void BarcodeWand::sweep(std::span<const Byte> widths, Cycles now) {
    if (widths.size() % 2 == 0 || widths_.size() + widths.size() + 3 > mostQueuedWidths) {
        return;
    }
    if (widths_.empty()) {
        nextEdge_ = std::max(nextEdge_, now + marginWidth * narrowTime());
    }
    widths_.push_back(marginWidth);
    widths_.insert(widths_.end(), widths.begin(), widths.end());
    widths_.push_back(marginWidth);
    widths_.push_back(liftedWidth);
}

void BarcodeWand::transferState(StateArchive& archive) {
    archive(powered_, black_, nextEdge_);
    archive.sequence(widths_, mostQueuedWidths);
}

} // namespace hexbench
