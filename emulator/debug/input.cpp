#include "emulator/debug/input.h"

namespace hexbench {
namespace {

struct Delivery {
    Machine& machine;

    void operator()(const KeyInput& input) const { machine.setKey(input.key, input.down); }
    void operator()(const RegisterInput& input) const { machine.writeRegister(input.index, input.value); }
    void operator()(const ClockInput& input) const { machine.setClock(input.time); }
    void operator()(const ResetInput& /*input*/) const { machine.reset(); }
    void operator()(const CallInput& input) const { machine.call(input.entry); }
    void operator()(const MemoryInput& input) const {
        Address address = input.segment.start;
        for (const Byte byte : input.segment.bytes) {
            machine.poke(address++, byte);
        }
    }
};

} // namespace

void deliver(const Input& input, Machine& machine) {
    std::visit(Delivery{machine}, input);
}

} // namespace hexbench
