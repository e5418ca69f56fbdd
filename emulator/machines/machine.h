#pragma once

#include "emulator/chips/date_time.h"
#include "emulator/machines/description.h"
#include "emulator/peripherals/cassette_deck.h"
#include "emulator/peripherals/picture.h"
#include "emulator/peripherals/serial_terminal.h"
#include "emulator/peripherals/user_ports.h"
#include "emulator/state/state_archive.h"

#include <bitset>
#include <string>
#include <vector>

namespace hexbench {

using AddressSet = std::bitset<addressSpaceSize>;

/// What is fitted to a machine when it is made.
struct MachineOptions {
    /// Counts only where it lies in one of the description's expansion slots.
    std::vector<AddressRange> expansionRam;
    /// Bytes that replace our firmware at their addresses.
    std::vector<Segment> roms;
    /// The same, for a second processor.
    std::vector<Segment> slaveRoms;
    /// What is in the socket for an option ROM.
    std::vector<Byte> optionRom;
    /// The expansion unit, as the ROM of its second bank, which may be empty. It fills the expansion slots
    /// with RAM.
    std::optional<std::vector<Byte>> expansionUnit;
    /// What the battery has kept: Machine::keptMemory() of an earlier life.
    std::vector<Segment> keptMemory;
    /// A second machine with the same ROMs stands at the far end of the serial link.
    bool peer = false;
};

class BarcodeWand;
class Machine;
class Microprinter;
class Piezo;
class PlugInSlot;
class SerialLink;

/// The devices beside a machine. They are part of its state; those that it lacks are null.
template <template <typename> typename Access>
struct AttachmentSet {
    Access<SerialTerminal>* terminal = nullptr;
    Access<CassetteDeck>* deck = nullptr;
    Access<UserPorts>* ports = nullptr;
    Access<Microprinter>* printer = nullptr;
    Access<Piezo>* speaker = nullptr;
    Access<PlugInSlot>* slot = nullptr;
    Access<BarcodeWand>* wand = nullptr;
    Access<SerialLink>* link = nullptr;
    Access<TrafficLog>* traffic = nullptr;
    Access<Machine>* peer = nullptr;
};

using Attachments = AttachmentSet<std::type_identity_t>;
using ConstAttachments = AttachmentSet<std::add_const_t>;

struct RunResult {
    StepResult result = StepResult::Done;
    Address lastStep = 0; ///< The program counter before the last step that was made.
};

/// A computer, just switched on. It is a pure function of its state and of the inputs that it is given
/// between runs: it knows no host time, and how a stretch of time is cut into runs makes no difference.
class Machine {
public:
    Machine() = default;
    Machine(const Machine&) = delete;
    Machine& operator=(const Machine&) = delete;
    virtual ~Machine() = default;

    virtual const MachineDescription& description() const = 0;

    /// Makes at least one step, and goes on until the clock has reached `until`, the program counter is one
    /// of `stops`, or a step halts or faults. A waiting CPU skips ahead, but not past `until`, which must lie
    /// in the future.
    virtual RunResult run(Cycles until, const AddressSet& stops) = 0;

    // Looking. None of these changes any state.

    /// Cycles since power-on.
    virtual Cycles now() const = 0;
    virtual NextStep nextStep() const = 0;
    /// `index` is into the description's registers.
    virtual Word readRegister(std::size_t index) const = 0;
    /// What a read would give, without what else the read would do.
    virtual Byte peek(Address address) const = 0;
    virtual Picture picture() const { return {}; }
    /// The rows of text that a person would read from the picture.
    virtual std::vector<std::string> displayText() const { return {}; }
    /// Whether the firmware has finished starting and waits for the user. Told from the hardware alone.
    virtual bool firmwareIdle() const { return true; }
    /// Whether the firmware, now idle, finds its RAM blank and needs the description's coldStartKeys.
    virtual bool needsColdStart() const { return false; }
    /// Whether a device is still at work on what a program has left it: a tone, a line to print.
    virtual bool devicesBusy() const { return false; }
    virtual bool powered() const { return true; }
    /// The RAM that a battery keeps while the machine is off.
    virtual std::vector<Segment> keptMemory() const { return {}; }
    ConstAttachments attachments() const;

    // Inputs. They take effect at now().

    /// Writing the program counter also ends a wait.
    virtual void writeRegister(std::size_t index, Word value) = 0;
    /// Writes RAM or an I/O register as the CPU would, but in no time. ROM stays as it is.
    virtual void poke(Address address, Byte value) = 0;
    virtual void setKey(KeyId /*key*/, bool /*down*/) {}
    virtual void setClock(const DateTime& /*time*/) {}
    /// For inputs to the attachments. Reaching them changes nothing.
    virtual Attachments reachAttachments() { return {}; }
    /// Follows each such input.
    virtual void attachmentsChanged() {}
    /// Lets time pass for the devices alone, while the main CPU is held. Only for when they are busy.
    virtual void holdCpu(Cycles /*length*/) {}
    /// Pulses the reset line. Memory and now() are kept.
    virtual void reset() = 0;
    /// Leaves the idle firmware and calls `entry` as a subroutine that returns to the description's
    /// returnAddress. It takes no time, and the next step is the instruction at `entry`.
    virtual void call(Address entry) = 0;

    virtual void transferState(StateArchive& archive) = 0;

    Address programCounter() const { return readRegister(indexOf(RegisterRole::ProgramCounter)); }
    Word stackPointer() const { return readRegister(indexOf(RegisterRole::StackPointer)); }

    /// Where the main CPU is, for a device that it is writing to at this moment.
    Origin origin() const;

    std::vector<Byte> saveState();
    /// Returns false, and changes nothing, if `state` is not a whole state of this machine.
    bool restoreState(std::span<const Byte> state);

private:
    std::size_t indexOf(RegisterRole role) const { return description().cpu.indexOf(role); }
};

/// The body of Machine::run, for a `system` with `Cycles now()`, `Address pc()` and `StepResult step(until)`.
template <typename System>
RunResult runSteps(System& system, Cycles until, const AddressSet& stops) {
    RunResult run;
    do {
        run.lastStep = system.pc();
        run.result = system.step(until);
    } while (run.result == StepResult::Done && system.now() < until && !stops[system.pc()]);
    return run;
}

} // namespace hexbench
