#include "emulator/peripherals/user_ports.h"

namespace hexbench {

void UserPorts::show(Word levels, Word outputs, Cycles now) {
    outputs_ = outputs;
    if (levels != this->levels()) {
        log_.push_back({now, levels});
        if (log_.size() > longestLog) {
            log_.pop_front();
        }
    }
}

void UserPorts::transferState(StateArchive& archive) {
    archive(switches_, outputs_);
    archive.sequence(log_, longestLog);
}

} // namespace hexbench
