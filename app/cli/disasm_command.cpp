#include "app/cli/command.h"
#include "app/cli/program_input.h"
#include "editor/text/message_text.h"

namespace hexbench::cli {
namespace {

ExitStatus printDisassembly(Arguments& arguments, Console& console) {
    const MachineType* type = arguments.machine();
    const MachineDescription* machine = type != nullptr ? &type->description() : nullptr;
    const InputRequest request{arguments.file(0), arguments.cpu(), machine, arguments.address("load")};
    const std::optional<Cpu> cpu = request.cpu || machine == nullptr ? request.cpu : machine->cpu.cpu;
    if (!arguments.has("cpu") && !arguments.has("machine")) {
        arguments.refuse({TRANSLATABLE("Cli", "--cpu is needed; it takes 6502, 6301 or z80")});
    }
    if (!arguments.valid() || !cpu) {
        return ExitStatus::WrongUsage;
    }
    const std::optional<ProgramInput> input = readInput(request, console);
    if (!input) {
        return ExitStatus::Failure;
    }
    console.print(toQString(disassembleFor(input->program, *cpu, machine)));
    return ExitStatus::Success;
}

} // namespace

Command disasmCommand() {
    return {"disasm",
            TRANSLATABLE("Cli", "Print source that assembles back to the same bytes."),
            {"IMAGE"},
            {cpuOption(), machineOption(), loadOption()},
            printDisassembly};
}

} // namespace hexbench::cli
