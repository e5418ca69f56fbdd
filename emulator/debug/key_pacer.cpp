#include "emulator/debug/key_pacer.h"

#include <algorithm>

namespace hexbench {

TimedInput KeyPacer::pace(KeyInput input, Cycles now) {
    latest_ = std::max(latest_, now);
    if (description_->key(input.key).kind == KeyKind::Switch) {
        return {latest_, input};
    }
    if (input.down) {
        latest_ = std::max(latest_, nextPress_);
        pressedAt_[input.key] = latest_;
    } else {
        latest_ = std::max(latest_, pressedAt_[input.key] + description_->keyTime);
        nextPress_ = latest_ + description_->keyTime;
    }
    return {latest_, input};
}

} // namespace hexbench
